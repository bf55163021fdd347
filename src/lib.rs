//! Graph algorithms that prove their answers.
//!
//! Build a [`Graph`], ask a [`Question`], and read the typed [`Claims`] of the answer. A solver
//! finds the answer with a certificate, and a small checker that shares no code with it has
//! accepted that certificate by the time you hold a [`Verified`].
//!
//! ```
//! # #[cfg(feature = "solve")] {
//! use graphcert::{Distance, Graph, Question};
//!
//! let square = Graph::from_named_edges([("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")])?;
//! let answer = graphcert::solve(&square, &Question::analyze())?;
//! assert_eq!(answer.claims().diameter, Some(Distance::Finite(2)));
//! assert_eq!(answer.claims().chordal, Some(false));
//! assert_eq!(answer.hole().map(|cycle| cycle.len()), Some(4));
//!
//! // Anyone can check the stored certificate later, without a solver.
//! let stored = answer.certificate_json();
//! assert_eq!(graphcert::check(&square, stored)?.claims(), answer.claims());
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The common questions also have functions of their own, with small results: [`diameter`],
//! [`radius`], [`center`], [`chordality`] and [`treewidth`].
//!
//! # Features
//!
//! | Feature | What it adds |
//! |---|---|
//! | none | graphs, [`formats`], the checker and [`report`] |
//! | `solve` | the solvers, the generators, and [`fuzz`] for testing other code |
//! | `cli` (default) | `solve`, and the `graphcert` command |
//! | `arbitrary`, `proptest` | generators for fuzzers and property tests |
//! | `petgraph` | conversions from and to petgraph |

#[cfg(feature = "solve")]
mod ask;
mod certificate;
mod check;
mod derived;
mod elimination;
pub mod formats;
#[cfg(feature = "solve")]
pub mod fuzz;
#[cfg(feature = "solve")]
pub mod generate;
mod graph;
#[cfg(feature = "solve")]
mod judge;
#[cfg(feature = "solve")]
mod random;
pub mod report;
#[cfg(feature = "solve")]
mod solve;

#[cfg(feature = "solve")]
pub use ask::{
    Center, Chordality, Diameter, Radius, Treewidth, center, chordality, diameter, radius, solve,
    treewidth,
};
pub use certificate::{
    Bounds, Certificate, Claims, Class, Distance, Eccentricities, Lengths, Obstruction,
    ObstructionKind, Question, QuestionError, VertexMap,
};
pub use check::{Rejection, Verified, certificate_size_limit, check, measure_of, verify};
pub use graph::{Graph, GraphBuilder, GraphError, Length, Measure, Vertex, WeightError};
#[cfg(feature = "solve")]
pub use judge::Judgement;
#[cfg(feature = "solve")]
pub use solve::{Method, Progress, SolveError, Solver};
