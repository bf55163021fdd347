//! Which claims belong to a question, and when an answer is complete.

use super::fault::Fault;
use crate::certificate::{Claims, Class, Question, Role, Task};
use crate::graph::Graph;

/// Rejects an empty set or `p`, and a question that does not measure distances as the graph does.
pub(super) fn question_fits(graph: &Graph, question: &Question) -> Result<(), Fault> {
    if let Some((option, _)) = question.task.empty_option() {
        return Err(Fault::MissingOption { option });
    }
    let (asked, own) = (&question.measure, graph.measure());
    if (asked.directed, asked.weighted) != (own.directed, own.weighted) {
        return Err(Fault::OtherMeasure);
    }
    if !own.is_plain() && !question.task.takes_any_measure() {
        let option = if own.directed { "directed" } else { "weighted" };
        return Err(Fault::ForeignOption { option, command: question.command().to_owned() });
    }
    Ok(())
}

/// Rejects a claim that answers some other question. Any answer may state connectivity and classes.
pub(super) fn claims_fit(graph: &Graph, question: &Question, claims: &Claims) -> Result<(), Fault> {
    let (full, optional) = question.task.claims();
    let made = claims.made();
    let fits = |key: &str| {
        ["connected", "strongly_connected"].contains(&key)
            || full.contains(&key)
            || optional.contains(&key)
            || Class::ALL.iter().any(|class| class.key() == key)
    };
    if let Some((claim, _)) = made.iter().find(|(claim, _)| !fits(claim.subject())) {
        return Err(Fault::ForeignClaim {
            claim: claim.key,
            command: question.command().to_owned(),
        });
    }
    for (claim, _) in &made {
        if let Role::Describes(subject) = claim.role
            && !made.iter().any(|(other, _)| other.key == subject)
        {
            return Err(Fault::DanglingClaim { claim: claim.key, subject });
        }
    }
    if made.is_empty() && graph.vertex_count() > 0 {
        return Err(Fault::NothingClaimed);
    }
    Ok(())
}

/// Whether verified claims answer the whole question.
pub(super) fn is_complete(graph: &Graph, question: &Question, claims: &Claims) -> bool {
    let made = claims.made();
    let has = |key: &&str| made.iter().any(|(claim, _)| claim.key == *key);
    let is_infinite =
        |key| made.iter().any(|(claim, value)| claim.key == key && value.is_infinite());
    // An infinite value is attained by nothing, so it needs no vertex, pair or set beside it.
    let is_settled = |number, witness| is_infinite(number) || (has(&number) && has(&witness));
    let is_answered = match question.task {
        Task::Analyze => {
            (has(&"connected") || has(&"strongly_connected"))
                && is_settled("radius", "central_vertex")
                && is_settled("diameter", "diametral_pair")
        }
        _ => {
            made.iter().any(|(_, value)| value.is_infinite())
                || question.task.claims().0.iter().all(has)
        }
    };
    let bracketed =
        !matches!(question.task, Task::Sweep { .. }) || has(&"diameter") || has(&"diameter_bounds");
    question.classes().iter().all(|&class| claims.class(class).is_some())
        && (graph.vertex_count() == 0 || (is_answered && bracketed))
}
