//! The checker: the only code that has to be right for VERIFIED to be true.
//!
//! Each proof in a certificate goes to the rule that it names. A rule returns [facts](fact::Fact)
//! about the graph, or rejects. Then every claim is [matched](cover) against the facts, and one
//! that no fact implies rejects the certificate. A certificate is hostile input throughout.
//!
//! Nothing here uses a solver, `unsafe`, randomness, a clock or recursion.

#![forbid(unsafe_code)]

mod component;
mod cover;
mod disks;
mod fact;
mod fault;
mod input;
mod instance;
mod metric;
mod parse;
mod rules;
mod scope;
mod search;
mod strong;
mod verified;
mod wave;

use rayon::prelude::*;

pub(crate) use component::largest_component;
pub(crate) use fact::Theorem;
pub use fault::Rejection;
pub(crate) use input::quoted;
pub use parse::{certificate_size_limit, measure_of};
pub use verified::Verified;

use crate::certificate::{Certificate, Claims, ComponentHint, Proof, Question, Rename};
use crate::graph::{Graph, Vertex};
use cover::Support;
use fact::{Established, Fact};
use fault::Fault;
use input::Label;
use instance::Instance;

/// Reads a stored certificate and verifies it against `graph`. No solver runs.
///
/// ```
/// use graphcert::Graph;
///
/// let square = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])?;
/// let certificate = |cycle: &str| {
///     format!(
///         r#"{{"format": "graphcert", "version": 1,
///             "graph": {{"vertices": 4, "edges": 4, "sha256": "{}"}},
///             "question": {{"command": "classify", "classes": ["chordal"]}},
///             "claims": {{"chordal": false}},
///             "proofs": [{{"rule": "hole", "cycle": {cycle}}}]}}"#,
///         square.sha256()
///     )
/// };
/// let verified = graphcert::check(&square, certificate("[0, 1, 2, 3]"))?;
/// assert_eq!(verified.claims().chordal, Some(false));
///
/// let rejection = graphcert::check(&square, certificate("[0, 2, 1, 3]")).unwrap_err();
/// assert_eq!(rejection.to_string(), "rule hole: 0 and 2 are not adjacent");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn check(graph: &Graph, json: impl AsRef<[u8]>) -> Result<Verified<'_>, Rejection> {
    verify(graph, parse::certificate(graph, json.as_ref())?)
}

/// Verifies a certificate that a solver has just made.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// use graphcert::{Distance, Graph, Question, Solver};
///
/// let path = Graph::from_edges(3, [(0, 1), (1, 2)])?;
/// let certificate = Solver::new().certify(&path, &Question::diameter())?;
/// let verified = graphcert::verify(&path, certificate)?;
/// assert_eq!(verified.claims().diameter, Some(Distance::Finite(2)));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn verify(graph: &Graph, mut certificate: Certificate) -> Result<Verified<'_>, Rejection> {
    parse::same_graph(graph, &certificate.graph)?;
    let hint = certificate.component.take();
    let Certificate { question, claims, proofs, .. } = &certificate;
    scope::question_fits(graph, question)?;
    scope::claims_fit(graph, question, claims)?;
    let (component, proved) = if !question.largest_component {
        (None, prove(graph, question, claims, proofs)?)
    } else if let Some(found) = hint.and_then(|hint| prove_by_hint(graph, hint, &certificate)) {
        found
    } else {
        match largest_component(graph) {
            all if all.len() == graph.vertex_count() => {
                (None, prove(graph, question, claims, proofs)?)
            }
            some => {
                let proved = prove_inside(graph, &some, &graph.induced(&some), &certificate)?;
                (Some(some), proved)
            }
        }
    };
    Ok(Verified::new(graph, certificate, component, proved.supports))
}

/// What the rules have shown of the selected graph.
struct Proved {
    /// What supports each claim.
    supports: Vec<Support>,
    /// Whether they include that it is connected, or with directions strongly connected.
    is_connected: bool,
}

/// Runs the rules on what a solver took for the largest component, and confirms that it is. That
/// needs no search where the rules show it connected, as those about distances do. Whatever goes
/// wrong, the hint is dropped, so it has no say in the verdict.
fn prove_by_hint(
    graph: &Graph,
    hint: ComponentHint,
    certificate: &Certificate,
) -> Option<(Option<Vec<Vertex>>, Proved)> {
    let if_connected = |selected: &Graph, proved: Result<Proved, Rejection>| {
        proved.ok().filter(|proved| proved.is_connected || component::is_connected(selected))
    };
    match hint {
        ComponentHint::Whole => {
            let Certificate { question, claims, proofs, .. } = certificate;
            Some((None, if_connected(graph, prove(graph, question, claims, proofs))?))
        }
        ComponentHint::Part(part) => {
            let (vertices, selected) = (part.vertices(), part.graph());
            let may_be_largest = part.is_part_of(graph)
                && vertices.len() < graph.vertex_count()
                && component::is_largest_if_connected(graph, vertices);
            let proved =
                may_be_largest.then(|| prove_inside(graph, vertices, selected, certificate));
            let proved = if_connected(selected, proved?)?;
            Some((Some(part.into_vertices()), proved))
        }
    }
}

/// [`prove`] for the subgraph `selected`, which `vertices` induce in `graph`.
fn prove_inside(
    graph: &Graph,
    vertices: &[Vertex],
    selected: &Graph,
    Certificate { question, claims, proofs, .. }: &Certificate,
) -> Result<Proved, Rejection> {
    let mut inside = |v: &Vertex| match vertices.binary_search(v) {
        Ok(index) => Ok(index as Vertex),
        Err(_) => Err(Fault::OutsideComponent { vertex: graph.label(*v) }),
    };
    prove(selected, &question.rename(&mut inside)?, &claims.rename(&mut inside)?, proofs)
}

/// Runs every rule on the selected graph, and matches each claim to the facts.
fn prove(
    graph: &Graph,
    question: &Question,
    claims: &Claims,
    proofs: &[Proof],
) -> Result<Proved, Rejection> {
    // One proof for each rule bounds the time and memory that a certificate can demand.
    for (index, proof) in proofs.iter().enumerate() {
        if proofs[..index].iter().any(|earlier| earlier.rule() == proof.rule()) {
            return Err(Rejection::in_rule(proof.rule(), Fault::RepeatedRule));
        }
    }
    let instance = Instance::new(graph, question)?;
    let apply = |proof| rules::apply(&instance, proof);
    let outcomes: Vec<_> = if instance.is_worth_threads(proofs.len()) {
        proofs.par_iter().map(apply).collect()
    } else {
        proofs.iter().map(apply).collect()
    };
    let mut facts = Vec::new();
    for (proof, outcome) in proofs.iter().zip(outcomes) {
        let found = outcome.map_err(|fault| Rejection::in_rule(proof.rule(), fault))?;
        facts.extend(found.into_iter().map(|fact| Established::by(proof, fact)));
    }
    fact::add_consequences(&mut facts);
    let is_connected = (facts.iter())
        .any(|known| matches!(known.fact, Fact::Connected(true) | Fact::StronglyConnected(true)));
    Ok(Proved { supports: cover::claims(graph, claims, &facts)?, is_connected })
}

/// The distance, size or length that one proof shows, or what is wrong with it. It serves to judge another
/// program's witness, and has no part in verifying. A proof that shows no number has the value 0.
#[cfg(feature = "solve")]
pub(crate) fn value_of(
    graph: &Graph,
    question: &Question,
    proof: &Proof,
) -> Result<crate::Length, String> {
    let facts = Instance::new(graph, question).and_then(|instance| rules::apply(&instance, proof));
    let value = |fact| match fact {
        Fact::AtMost(_, units) | Fact::Distance(_, units) => Some(units),
        _ => None,
    };
    Ok(graph
        .length(facts.map_err(|fault| fault.to_string())?.into_iter().find_map(value).unwrap_or(0)))
}
