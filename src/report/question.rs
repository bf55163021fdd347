//! The question in words. A certificate chooses its own, so nothing that bears on the meaning of
//! the claims may get lost, even where a list is cut off.

use super::words::{Speller, counted, grouped};
use crate::certificate::Task;
use crate::check::{Verified, largest_component, quoted};
use crate::graph::Vertex;

/// The command, its options, and the component that it is about.
pub(super) fn question(answer: &Verified<'_>, limit: usize) -> String {
    let place = component(answer).map(|place| format!(" {place}")).unwrap_or_default();
    command_with_options(answer, limit) + &place
}

pub(super) fn command_with_options(answer: &Verified<'_>, limit: usize) -> String {
    let (question, spell) = (answer.question(), Speller { answer, limit });
    let set = |vertices: &[Vertex]| match vertices.len() {
        count if count > limit => format!("{} ({} in all)", spell.names(vertices), grouped(count)),
        _ => spell.names(vertices),
    };
    let parts = [
        Some(question.command().to_owned()),
        question.subset().map(|subset| format!("of {}", set(subset))),
        question.start().map(|&start| format!("from {}", spell.name(start))),
        question.wants_connected_set().then(|| "by a connected set".to_owned()),
        question.radii().map(|(radius, _)| format!("with radius {radius}")),
        exceptions(spell),
        question.terminals().map(|terminals| format!("with terminals {}", set(terminals))),
        question.p().map(|p| format!("with p = {p}")),
        matches!(question.task, Task::Treewidth { fill: true })
            .then(|| "with fill edges".to_owned()),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// Why a graph with no vertices has no claim.
pub(super) fn nothing_to_claim(answer: &Verified<'_>) -> &'static str {
    match answer.question().task {
        Task::Treewidth { .. } => "no treewidth is claimed",
        _ => "no distance exists",
    }
}

/// How distances are measured, unless the graph is plain.
pub(super) fn measure(answer: &Verified<'_>) -> Option<String> {
    let (kind, details) = kind_of_graph(answer);
    (!answer.graph().measure().is_plain()).then(|| kind + &details)
}

/// Such as "directed, weighted", and any details in brackets after a blank. The field and the
/// rounding are those that the graph was read with, since no digest binds those of a certificate.
pub(super) fn kind_of_graph(answer: &Verified<'_>) -> (String, String) {
    let measure = answer.graph().measure();
    let kind = format!(
        "{}, {}",
        if measure.directed { "directed" } else { "undirected" },
        if measure.weighted { "weighted" } else { "unweighted" }
    );
    let way = if answer.question().is_reversed() { "inward" } else { "outward" };
    let field = measure.field().map(|field| format!(" from {}", quoted(field)));
    let rounding = measure.decimals().map(|decimals| match decimals {
        0 => " rounded to whole numbers".to_owned(),
        _ => format!(" rounded to {}", counted(decimals as usize, "decimal", "decimals")),
    });
    let weights =
        field.into_iter().chain(rounding).reduce(|field, rounding| format!("{field},{rounding}"));
    let details = [
        measure.directed.then(|| format!("{way} eccentricities")),
        weights.map(|weights| format!("weights{weights}")),
    ];
    let details =
        details.into_iter().flatten().reduce(|first, second| format!("{first}; {second}"));
    (kind, details.map(|details| format!(" ({details})")).unwrap_or_default())
}

/// What a drawing says if the question selects one component of several.
pub(super) fn other_components(answer: &Verified<'_>) -> Option<String> {
    answer.component().map(|_| format!("Other {}s are left out.", kind_of_component(answer)))
}

/// What `--largest-component` chooses among.
fn kind_of_component(answer: &Verified<'_>) -> &'static str {
    if answer.graph().measure().directed { "strong component" } else { "component" }
}

/// The radii that differ from the common one, if any do.
fn exceptions(spell: Speller<'_, '_>) -> Option<String> {
    let (common, own) = spell.answer.question().radii()?;
    let differing = || own.iter().copied().filter(|&(_, radius)| radius != common);
    let values = || differing().map(|(_, radius)| radius);
    let (low, high) = values().min().zip(values().max())?;
    let list = spell.list(differing().map(|(v, radius)| format!("{}: {radius}", spell.name(v))));
    Some(match differing().count() {
        count if count > spell.limit => {
            format!("except {list} ({} in all, from {low} to {high})", grouped(count))
        }
        _ => format!("except {list}"),
    })
}

/// Which component the claims are about, unless it is the whole graph. A tie is broken by the
/// names of the vertices, so it is disclosed.
pub(super) fn component(answer: &Verified<'_>) -> Option<String> {
    let (graph, chosen) = (answer.graph(), answer.component()?);
    let is_tied = 2 * chosen.len() <= graph.vertex_count() && {
        let others: Vec<Vertex> =
            graph.vertices().filter(|v| chosen.binary_search(v).is_err()).collect();
        largest_component(&graph.induced(&others)).len() == chosen.len()
    };
    let (kind, size) = (kind_of_component(answer), counted(chosen.len(), "vertex", "vertices"));
    Some(if is_tied {
        let member = Speller { answer, limit: 1 }.name(chosen[0]);
        format!("in one of several largest {kind}s, of {size}, the one with {member}")
    } else {
        format!("in the largest {kind}, of {size}")
    })
}
