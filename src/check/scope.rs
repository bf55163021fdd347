//! Which claims belong to a question, and when an answer is complete.

use super::fault::Fault;
use crate::certificate::{Claims, Class, Distance, Question, Role, Task, Value};
use crate::graph::Graph;

/// Rejects a claim that answers some other question. Any answer may state connectivity and classes.
pub(super) fn claims_fit(graph: &Graph, question: &Question, claims: &Claims) -> Result<(), Fault> {
    let (full, optional) = question.task.claims();
    let made = claims.made();
    let fits = |key: &str| {
        key == "connected"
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
    let infinite =
        made.iter().filter(|(_, value)| matches!(value, Value::Distance(Distance::Infinite)));
    // An infinite value is attained by nothing, so it needs no vertex, pair or set beside it.
    let unattained = match question.task {
        Task::Analyze => has(&"connected") && infinite.count() == 2,
        _ => infinite.count() > 0,
    };
    let bracketed =
        !matches!(question.task, Task::Sweep { .. }) || has(&"diameter") || has(&"diameter_bounds");
    question.classes().iter().all(|&class| claims.class(class).is_some())
        && (graph.vertex_count() == 0
            || unattained
            || (question.task.claims().0.iter().all(has) && bracketed))
}
