//! The types of questions, claims and proofs. `docs/certificates.md` describes their JSON.
//!
//! Questions and claims are generic in how they refer to a vertex: by number in memory, and by
//! name in a file. Proofs always use numbers.

mod claims;
mod class;
mod lengths;
pub(crate) mod proof;
mod question;
#[cfg(test)]
mod schema;
mod strict;
mod task;
mod values;

use serde::{Deserialize, Serialize};

#[cfg(feature = "solve")]
pub(crate) use claims::CLAIMS;
pub use claims::Claims;
pub(crate) use claims::{Claim, Role, Value};
pub use class::Class;
pub use lengths::Lengths;
pub(crate) use proof::Proof;
pub use question::{Question, QuestionError};
pub(crate) use strict::Object;
pub(crate) use task::{Command, Form, Misfit, Task};
pub use values::{Bounds, Distance, Eccentricities, Obstruction, ObstructionKind, VertexMap};

use crate::graph::{Graph, Subgraph};

/// The value of the `format` key.
pub(crate) const FORMAT: &str = "graphcert";
/// The latest format version. A certificate has the least version that can express it.
pub(crate) const VERSION: u64 = 2;

/// An answer with its proofs, not yet checked. [`verify`](crate::verify) opens it.
#[derive(Clone, Debug)]
pub struct Certificate {
    pub(crate) graph: GraphSummary,
    pub(crate) question: Question,
    pub(crate) claims: Claims,
    pub(crate) proofs: Vec<Proof>,
    /// It is never stored, and can only save the checker time.
    pub(crate) component: Option<ComponentHint>,
}

/// What a solver took for the largest component.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "solve"), allow(dead_code))]
pub(crate) enum ComponentHint {
    Whole,
    Part(Box<Subgraph>),
}

impl Certificate {
    /// The least format version that has everything in this certificate.
    pub(crate) fn version(&self) -> u64 {
        let Self { question, claims, proofs, .. } = self;
        let is_new = !question.measure.is_plain()
            || matches!(question.task, Task::Periphery | Task::Treewidth { .. })
            || claims.strongly_connected.is_some()
            || claims.treewidth_bounds.is_some();
        proofs.iter().map(Proof::version).fold(if is_new { 2 } else { 1 }, u64::max)
    }
}

/// The graph that a certificate is about.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct GraphSummary {
    pub(crate) vertices: u64,
    pub(crate) edges: u64,
    pub(crate) sha256: String,
}

impl GraphSummary {
    pub(crate) fn of(graph: &Graph) -> Self {
        Self {
            vertices: graph.vertex_count() as u64,
            edges: graph.arc_count() as u64,
            sha256: graph.sha256().to_owned(),
        }
    }
}

/// A certificate as it stands in a file. `Proofs` is owned for reading and borrowed for writing.
#[derive(Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Stored<Name, Claims, Proofs> {
    pub(crate) format: String,
    pub(crate) version: u64,
    pub(crate) graph: Object<GraphSummary>,
    pub(crate) question: Object<Form<Name>>,
    pub(crate) claims: Object<Claims>,
    pub(crate) proofs: Proofs,
}

/// Rewrites every vertex in a value: from names to numbers, back, or between numberings.
pub(crate) trait Rename<V, W> {
    type Renamed;
    fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Self::Renamed, E>;

    /// [`Rename::rename`] for a change that cannot fail.
    fn renamed(&self, mut to: impl FnMut(&V) -> W) -> Self::Renamed {
        let Ok(renamed) = self.rename(&mut |v| Ok::<W, std::convert::Infallible>(to(v)));
        renamed
    }
}

/// Applies `to` to each item, keeping the first error.
fn each<T, U, E>(items: &[T], to: impl FnMut(&T) -> Result<U, E>) -> Result<Vec<U>, E> {
    items.iter().map(to).collect()
}
