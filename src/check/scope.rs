//! Which options and claims belong to each command, and when an answer is complete.

use super::fault::Fault;
use crate::certificate::{Claims, Class, Command, Distance, Question};
use crate::graph::Graph;

/// Rejects an option of another command, a missing one, and an empty set or `p`.
pub(super) fn options_fit(question: &Question) -> Result<(), Fault> {
    let Question {
        command,
        largest_component: _,
        classes,
        of,
        start,
        explain,
        connected,
        radius,
        radii,
        terminals,
        p,
        weights,
    } = question;
    // The option, whether it is given, its command, and whether that command needs it.
    let options = [
        ("classes", classes.is_some(), Command::Classify, true),
        ("of", of.is_some(), Command::Radius, false),
        ("start", start.is_some(), Command::Sweep, false),
        ("explain", *explain, Command::Sweep, false),
        ("connected", *connected, Command::Dominate, false),
        ("radius", radius.is_some(), Command::Dominate, true),
        ("radii", radii.is_some(), Command::Dominate, false),
        ("terminals", terminals.is_some(), Command::Steiner, true),
        ("p", p.is_some(), Command::PCenter, true),
        ("weights", *weights, Command::Centroid, false),
    ];
    for (option, given, owner, needed) in options {
        if given && owner != *command {
            return Err(Fault::ForeignOption { option, command: command.to_string() });
        }
        if !given && needed && owner == *command {
            return Err(Fault::MissingOption { option });
        }
    }
    let empty = [
        ("classes", classes.as_ref().is_some_and(Vec::is_empty)),
        ("of", of.as_ref().is_some_and(Vec::is_empty)),
        ("terminals", terminals.as_ref().is_some_and(Vec::is_empty)),
        ("p", *p == Some(0)),
    ];
    empty
        .iter()
        .find(|(_, empty)| *empty)
        .map_or(Ok(()), |&(option, _)| Err(Fault::MissingOption { option }))
}

/// The claims of a full answer on a connected graph, and those that it may hold besides.
fn keys(question: &Question) -> (&'static [&'static str], &'static [&'static str]) {
    match question.command {
        Command::Analyze => (
            &["connected", "radius", "central_vertex", "diameter", "diametral_pair"],
            &["radius_bounds", "diameter_bounds"],
        ),
        Command::Classify => (&[], &[]),
        Command::Radius => (&["radius", "central_vertex"], &["radius_bounds"]),
        Command::Diameter => (&["diameter", "diametral_pair"], &["diameter_bounds"]),
        Command::Center => (&["radius", "center"], &["radius_bounds"]),
        Command::Eccentricities => (&["eccentricities"], &["eccentricities_bounds"]),
        Command::EccTree => (&["tree", "estimates", "max_error"], &[]),
        Command::Sweep if question.explain => (
            &["sweep", "end_eccentricity", "diameter"],
            &["diameter_bounds", "diametral_pair", "obstruction"],
        ),
        Command::Sweep => (&["sweep", "end_eccentricity"], &["diameter", "diameter_bounds"]),
        Command::DominatingPair => (&["dominating_pair"], &[]),
        Command::Cliques => (
            &[
                "maximal_cliques",
                "clique_tree",
                "clique_number",
                "chromatic_number",
                "coloring",
                "independence_number",
                "independent_set",
                "treewidth",
            ],
            &[],
        ),
        Command::Dominate => {
            (&["dominating_set", "domination_number"], &["domination_number_bounds"])
        }
        Command::Steiner => (&["steiner_tree", "steiner_length"], &["steiner_length_bounds"]),
        Command::PCenter => (&["centers", "covering_radius"], &["covering_radius_bounds"]),
        Command::Centroid if question.weights => (&["centroid", "centroid_number", "weights"], &[]),
        Command::Centroid => (&["centroid", "centroid_number"], &[]),
    }
}

/// Rejects a claim that answers some other question. Any answer may state connectivity and classes.
pub(super) fn claims_fit(graph: &Graph, question: &Question, claims: &Claims) -> Result<(), Fault> {
    let (full, optional) = keys(question);
    let made = claims.keys();
    let fits = |key: &&str| {
        *key == "connected"
            || full.contains(key)
            || optional.contains(key)
            || Class::ALL.iter().any(|class| class.key() == *key)
    };
    if let Some(claim) = made.iter().find(|key| !fits(key)) {
        return Err(Fault::ForeignClaim { claim, command: question.command.to_string() });
    }
    // These say something about another claim, and would be empty words without it.
    for (claim, subject) in [
        ("estimates", "tree"),
        ("max_error", "tree"),
        ("end_eccentricity", "sweep"),
        ("clique_tree", "maximal_cliques"),
    ] {
        if made.contains(&claim) && !made.contains(&subject) {
            return Err(Fault::DanglingClaim { claim, subject });
        }
    }
    if made.is_empty() && graph.vertex_count() > 0 {
        return Err(Fault::NothingClaimed);
    }
    Ok(())
}

/// Whether verified claims answer the whole question.
pub(super) fn is_complete(graph: &Graph, question: &Question, claims: &Claims) -> bool {
    let classes = match question.command {
        Command::Analyze => Class::DEFAULT,
        _ => question.classes.as_deref().unwrap_or_default(),
    };
    let made = claims.keys();
    let has = |key: &&str| made.contains(key);
    let infinite = |value: Option<Distance>| value == Some(Distance::Infinite);
    // An infinite value is attained by nothing, so it needs no vertex, pair or set beside it.
    let unattained = match question.command {
        Command::Analyze => {
            has(&"connected") && infinite(claims.radius) && infinite(claims.diameter)
        }
        _ => [
            claims.radius,
            claims.diameter,
            claims.domination_number,
            claims.steiner_length,
            claims.covering_radius,
        ]
        .into_iter()
        .any(infinite),
    };
    let bracketed =
        question.command != Command::Sweep || has(&"diameter") || has(&"diameter_bounds");
    classes.iter().all(|&class| claims.class(class).is_some())
        && (graph.vertex_count() == 0
            || unattained
            || (keys(question).0.iter().all(has) && bracketed))
}
