//! Seeded graph families, for tests, fuzzing and benchmarks.
//!
//! The same family, size and seed give the same graph on every platform and in every release.
//! Vertices are named by their numbers. [`add_weights`] and [`add_directions`] serve any graph, with
//! the same promise. The cargo features `arbitrary` and `proptest` offer all this to those two crates.
//!
//! ```
//! use graphcert::generate::{Family, generate};
//!
//! let family: Family = "strongly-chordal".parse()?;
//! let graph = generate(family, 1000, 7)?;
//! assert_eq!(graph.vertex_count(), 1000);
//! assert_eq!(graph, generate(family, 1000, 7)?);
//! # Ok::<(), graphcert::generate::GenerateError>(())
//! ```

// Any change to the random numbers drawn, or to their order, breaks the promise above.
// A better generator has to be a new family.

mod chordal;
mod directions;
mod disjoint_sets;
mod family;
mod figures;
#[cfg(feature = "arbitrary")]
mod fuzzing;
mod membership;
mod named;
mod shape;
mod shrink;
mod sizes;
mod space;
mod sparse;
#[cfg(feature = "proptest")]
mod strategies;
mod twins;
#[cfg(feature = "proptest")]
mod value_trees;
mod weights;

pub use directions::{Directions, add_directions};
pub use disjoint_sets::{disjoint_sets_cocomparability, disjoint_sets_split};
pub use family::Family;
#[cfg(feature = "arbitrary")]
pub use fuzzing::{arbitrary_directions, arbitrary_graph, arbitrary_weights};
#[cfg(feature = "proptest")]
pub use strategies::{any_graph, strategy, with_directions, with_weights};
pub use weights::add_weights;
pub(crate) use {shrink::Shrinker, space::Sample, space::Space, space::TINY, weights::Allowed};

use crate::graph::{Graph, GraphBuilder, GraphError, Length, Measure, Vertex};
use crate::random::Random;

/// Keeps a mistyped size from exhausting memory.
const MAX_VERTICES: usize = 20_000_000;

/// The same, where the edges can far outnumber the vertices.
const MAX_EDGES: usize = 100_000_000;

/// May hold loops and repeats, which the graph drops.
type Edges = Vec<(Vertex, Vertex)>;

/// Why a graph could not be generated.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GenerateError {
    /// No [`Family`] has this name.
    #[error("there is no family {name:?}; the families are {}", family::names())]
    UnknownFamily {
        /// The name given.
        name: String,
    },
    /// The family has no graph so small, or the graph would be too large.
    #[error("{family} needs n from {min} to {max}, not {n}")]
    SizeOutOfRange {
        /// The family asked for.
        family: Family,
        /// The size given.
        n: usize,
        /// The least size allowed.
        min: usize,
        /// The greatest size allowed.
        max: usize,
    },
    /// The family has graphs of even sizes only.
    #[error("{family} needs an even n, not {n}")]
    OddSize {
        /// The family asked for.
        family: Family,
        /// The size given.
        n: usize,
    },
    /// [`k_tree`] was given `k = 0`.
    #[error("a k-tree needs k of at least 1")]
    ZeroWidth,
    /// The disjoint-sets reductions do not hold for an empty set.
    #[error("the set at index {index} is empty; the reduction needs non-empty sets")]
    EmptySet {
        /// Its place in the list, counted from 0.
        index: usize,
    },
    /// The graph would be too large.
    #[error("the graph would have more than {MAX_VERTICES} vertices or {MAX_EDGES} edges")]
    TooLarge,
    /// The range of weights ends before it starts.
    #[error("there are no weights from {least} to {most}; give the least first")]
    EmptyWeightRange {
        /// Its start.
        least: Length,
        /// Its end.
        most: Length,
    },
    /// The weights would span too many digits for exact sums.
    #[error(
        "the weights would add up to more than 126 bits hold; take smaller ones or fewer decimals"
    )]
    WeightsTooLarge,
}

/// The graph of `family` for this size and seed.
///
/// [`Family::description`] says what `n` means. The figures of papers ignore `n`, and only random
/// families use `seed`.
///
/// ```
/// use graphcert::generate::{Family, generate};
///
/// assert_eq!(generate(Family::Grid, 4, 0)?.vertex_count(), 16);
/// let error = generate(Family::Cycle, 2, 0).unwrap_err();
/// assert_eq!(error.to_string(), "cycle needs n from 3 to 20000000, not 2");
/// # Ok::<(), graphcert::generate::GenerateError>(())
/// ```
pub fn generate(family: Family, n: usize, seed: u64) -> Result<Graph, GenerateError> {
    let n = family.checked_size(n)?;
    let random = &mut Random::new(seed);
    let mut edges = match family {
        Family::Tree => sparse::tree(n, random),
        Family::KTree => chordal::k_tree(n, 3, random),
        Family::Chordal => chordal::chordal(n, random),
        Family::DeepChordal => chordal::deep_chordal(n, random),
        Family::Interval => chordal::interval(n, random),
        Family::Split => chordal::split(n, random),
        Family::RootedDirectedPath => chordal::rooted_directed_path(n, random),
        Family::StronglyChordal => chordal::strongly_chordal(n, random),
        Family::DuallyChordal => sparse::dually_chordal(n, random),
        Family::Ptolemaic => twins::ptolemaic(n, random),
        Family::DistanceHereditary => twins::distance_hereditary(n, random),
        Family::Cocomparability => sparse::cocomparability(n, random),
        Family::Random => sparse::any(n, random),
        Family::RandomCubic => sparse::cubic(n, random),
        Family::Path => named::path(n),
        Family::Cycle => named::cycle(n),
        Family::Star => named::star(n),
        Family::Complete => named::clique(0..n).collect(),
        Family::Grid => named::grid(n),
        Family::Torus => named::torus(n),
        Family::Sun => named::sun(n),
        Family::AntimatchingSun => named::antimatching_sun(n),
        Family::Ladder => named::ladder(n),
        Family::StarLadder => named::star_ladder(n),
        Family::CorneilG => named::corneil_g(n),
        Family::DisjointSetsSplit => disjoint_sets::random_sets(n, 1, random),
        Family::DisjointSetsCocomparability => disjoint_sets::random_sets(n, 2, random),
        Family::CorneilFigure6 => figures::corneil_6(),
        Family::CorneilFigure6Second => figures::corneil_6_second(),
        Family::CorneilFigure9Like => figures::like_corneil_9(),
        Family::CorneilFigure10Like => figures::like_corneil_10(),
        Family::CorneilFigure12LikeChordal => figures::like_corneil_12_chordal(),
        Family::CorneilFigure12LikeAtFree => figures::like_corneil_12_at_free(),
        Family::ChepoiDraganFigure3Like => figures::like_chepoi_dragan_3(),
    };
    if family.is_shuffled() {
        renumber(n, &mut edges, random);
    }
    assemble(family.vertex_count(n), edges)
}

/// A random `k`-tree on `n` vertices; the complete graph if `n <= k + 1`.
///
/// ```
/// let graph = graphcert::generate::k_tree(100, 2, 7)?;
/// assert_eq!(graph.edge_count(), 2 * 100 - 3);
/// # Ok::<(), graphcert::generate::GenerateError>(())
/// ```
pub fn k_tree(n: usize, k: usize, seed: u64) -> Result<Graph, GenerateError> {
    let n = Family::KTree.checked_size(n)?;
    if k == 0 {
        return Err(GenerateError::ZeroWidth);
    }
    let k = k.min(n as usize) as u32;
    if pairs(k.into()) + u64::from(n - k) * u64::from(k) > MAX_EDGES as u64 {
        return Err(GenerateError::TooLarge);
    }
    let random = &mut Random::new(seed);
    let mut edges = chordal::k_tree(n, k, random);
    renumber(n, &mut edges, random);
    assemble(n, edges)
}

fn pairs(count: u64) -> u64 {
    count * count.saturating_sub(1) / 2
}

/// Hides the order of construction, which is often the very order that a solver must find.
fn renumber(n: u32, edges: &mut Edges, random: &mut Random) {
    let number = random.permutation(n);
    for (u, v) in edges {
        (*u, *v) = (number[*u as usize], number[*v as usize]);
    }
}

fn assemble(vertex_count: u32, edges: Edges) -> Result<Graph, GenerateError> {
    Graph::from_edges(vertex_count as usize, edges).map_err(|_| GenerateError::TooLarge)
}

/// The vertices of `graph`, with other arcs.
fn rebuild(
    graph: &Graph,
    measure: Measure,
    arcs: impl Iterator<Item = (Vertex, Vertex, Length)>,
) -> Result<Graph, GenerateError> {
    let mut builder = GraphBuilder::with_measure(measure);
    let names: Vec<_> = graph.vertices().map(|v| graph.name(v)).collect();
    names.iter().for_each(|name| builder.add_vertex(name));
    for (u, v, weight) in arcs {
        builder.add_weighted_edge(&names[u as usize], &names[v as usize], weight);
    }
    builder.build().map_err(|error| match error {
        GraphError::WeightsTooLarge => GenerateError::WeightsTooLarge,
        _ => GenerateError::TooLarge,
    })
}
