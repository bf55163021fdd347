//! Which claims belong to a question, and when an answer is complete.

use super::fault::Fault;
use crate::certificate::{Claims, Class, Eccentricities, Question, Role, Task};
use crate::graph::Graph;

/// Rejects an empty set or `p`, and a question that does not measure distances as the graph does.
pub(super) fn question_fits(graph: &Graph, question: &Question) -> Result<(), Fault> {
    if let Some((option, _)) = question.task.empty_option() {
        return Err(Fault::MissingOption { option });
    }
    let (asked, own) = (&question.measure, graph.measure());
    // A question with `reverse` is written with `directed` too.
    if (asked.directed || question.reverse, asked.weighted) != (own.directed, own.weighted) {
        return Err(Fault::OtherMeasure);
    }
    for (option, is_there, is_taken) in [
        ("directed", own.directed, question.task.takes_directions()),
        ("weighted", own.weighted, question.task.takes_weights()),
    ] {
        if is_there && !is_taken {
            return Err(Fault::ForeignOption { option, command: question.command().to_owned() });
        }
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
    if has_misplaced_length(graph, claims) {
        return Err(Fault::MisplacedLength);
    }
    Ok(())
}

/// JSON has one key for a length, and [`Claims`] two fields. A length in the wrong one would be
/// hidden from the caller, or written in a form that cannot be read. Only a solver can put it there.
fn has_misplaced_length(graph: &Graph, claims: &Claims) -> bool {
    if graph.measure().is_plain() {
        return claims.lengths.is_some();
    }
    claims.radius.or(claims.diameter).is_some()
        || claims.radius_bounds.or(claims.diameter_bounds).is_some()
        || claims.steiner_length.or(claims.covering_radius).is_some()
        || claims.steiner_length_bounds.or(claims.covering_radius_bounds).is_some()
        || claims.eccentricities_bounds.is_some()
        || matches!(claims.eccentricities, Some(Eccentricities::Finite(_)))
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

/// Certificates that no JSON gives, so that `tests/rules` cannot hold them.
#[cfg(test)]
mod tests {
    use crate::certificate::{
        Bounds, Certificate, Distance, GraphSummary, Lengths, Proof, VertexMap,
    };
    use crate::graph::{GraphBuilder, Length, Measure};

    use super::{Claims, Eccentricities, Question};

    /// The verdict on true claims about a single vertex.
    fn verdict(measure: Measure, question: Question, claims: Claims) -> &'static str {
        let mut builder = GraphBuilder::with_measure(measure.clone());
        builder.add_vertex("a");
        let graph = builder.build().unwrap();
        let certificate = Certificate {
            graph: GraphSummary::of(&graph),
            question: Question { measure, ..question },
            claims,
            proofs: vec![Proof::EccentricityBounds { sources: vec![(0, 0.into())] }],
            component: None,
        };
        crate::verify(&graph, certificate).map_or_else(|rejection| rejection.code(), |_| "verified")
    }

    fn in_lengths() -> Claims {
        let lengths = Lengths { radius: Some(Length::from(0)), ..Lengths::default() };
        Claims { lengths: Some(Box::new(lengths)), ..Claims::default() }
    }

    #[test]
    fn a_length_has_one_place_among_the_claims() {
        let (plain, directed) = (Measure::default, || Measure::default().directed());
        assert_eq!(verdict(directed(), Question::radius(), in_lengths()), "verified");
        assert_eq!(verdict(plain(), Question::radius(), in_lengths()), "misplaced_length");

        let (zero, bounds) = (Some(Distance::Finite(0)), Bounds { low: 0, high: 0 });
        let both = Claims { radius: zero, ..in_lengths() };
        assert_eq!(verdict(directed(), Question::radius(), both), "misplaced_length");

        let (none, table) = (Claims::default, Eccentricities::Finite(VertexMap(vec![(0, 0)])));
        let bounds_table = Some(VertexMap(vec![(0, bounds)]));
        for (question, claims) in [
            (Question::radius(), Claims { radius: zero, ..none() }),
            (Question::radius(), Claims { radius_bounds: Some(bounds), ..none() }),
            (Question::periphery(), Claims { diameter: zero, ..none() }),
            (Question::periphery(), Claims { diameter_bounds: Some(bounds), ..none() }),
            (Question::eccentricities(), Claims { eccentricities: Some(table), ..none() }),
            (Question::eccentricities(), Claims { eccentricities_bounds: bounds_table, ..none() }),
        ] {
            assert_eq!(verdict(plain(), question.clone(), claims.clone()), "verified");
            assert_eq!(verdict(directed(), question, claims), "misplaced_length");
        }
    }

    #[test]
    fn a_weighted_optimum_is_no_number_of_steps() {
        let (zero, bounds) = (Some(Distance::Finite(0)), Some(Bounds { low: 0, high: 0 }));
        let none = Claims::default;
        for (question, claims) in [
            (Question::steiner([0]), Claims { steiner_length: zero, ..none() }),
            (Question::steiner([0]), Claims { steiner_length_bounds: bounds, ..none() }),
            (Question::p_center(1), Claims { covering_radius: zero, ..none() }),
            (Question::p_center(1), Claims { covering_radius_bounds: bounds, ..none() }),
        ] {
            assert_eq!(
                verdict(Measure::default().weighted(), question, claims),
                "misplaced_length"
            );
        }
    }

    #[test]
    fn only_a_question_about_a_digraph_is_reversed() {
        let claims = Claims { connected: Some(true), ..Claims::default() };
        let reversed = || Question::radius().reversed();
        assert_eq!(verdict(Measure::default(), reversed(), claims), "other_measure");
        assert_eq!(verdict(Measure::default().directed(), reversed(), in_lengths()), "verified");
    }
}
