//! The two reductions from the disjoint sets problem to the diameter, in Corneil, Dragan, Habib
//! and Paul, "Diameter determination on restricted graph families", Figures 1 and 2.

use super::{Edges, GenerateError, MAX_EDGES, MAX_VERTICES, assemble, named, pairs};
use crate::graph::Graph;
use crate::random::Random;

/// A split graph whose diameter is 3 if two of the sets are disjoint, and at most 2 otherwise.
///
/// The first vertices are the elements that occur, in increasing order; they form a clique. Then
/// comes a vertex for each set, adjacent to its elements. No set may be empty.
///
/// ```
/// let graph = graphcert::generate::disjoint_sets_split(&[vec![10, 20], vec![20, 30]])?;
/// assert_eq!(graph.neighbors(4), [1, 2]);
/// # Ok::<(), graphcert::generate::GenerateError>(())
/// ```
pub fn disjoint_sets_split(sets: &[Vec<u32>]) -> Result<Graph, GenerateError> {
    given_sets(sets, 1)
}

/// A cocomparability graph whose diameter is 3 if two of the sets are disjoint, and at most 2
/// otherwise.
///
/// It is [`disjoint_sets_split`] with the vertices of the sets made a clique, followed by a second
/// such clique. No set may be empty.
///
/// ```
/// let graph = graphcert::generate::disjoint_sets_cocomparability(&[vec![10, 20], vec![20, 30]])?;
/// assert_eq!(graph.neighbors(6), [1, 2, 5]);
/// # Ok::<(), graphcert::generate::GenerateError>(())
/// ```
pub fn disjoint_sets_cocomparability(sets: &[Vec<u32>]) -> Result<Graph, GenerateError> {
    given_sets(sets, 2)
}

fn given_sets(sets: &[Vec<u32>], copies: u32) -> Result<Graph, GenerateError> {
    if let Some(index) = sets.iter().position(Vec::is_empty) {
        return Err(GenerateError::EmptySet { index });
    }
    let mut elements = sets.concat();
    let memberships = elements.len() as u64;
    elements.sort_unstable();
    elements.dedup();
    let (universe, count) = (elements.len() as u64, sets.len() as u64);
    let vertex_count = universe + u64::from(copies) * count;
    let among_sets = || if copies > 1 { pairs(count) } else { 0 };
    if vertex_count > MAX_VERTICES as u64
        || pairs(universe) + u64::from(copies) * (memberships + among_sets()) > MAX_EDGES as u64
    {
        return Err(GenerateError::TooLarge);
    }
    let rank = |element: &u32| elements.partition_point(|other| other < element) as u32;
    let members = (0..).zip(sets).flat_map(|(i, set)| set.iter().map(move |x| (i, rank(x))));
    assemble(vertex_count as u32, reduction(universe as u32, count as u32, copies, members))
}

/// About `2 log2(count)`: with sets of 70% of the elements, a disjoint pair is then a toss-up.
pub(super) fn random_universe(count: u32) -> u32 {
    2 * (count.ilog2() + 1)
}

pub(super) fn random_sets(count: u32, copies: u32, random: &mut Random) -> Edges {
    let (universe, member_percent) = (random_universe(count), random.between(45, 85));
    let members = (0..count).flat_map(|i| {
        let mut set: Vec<u32> = (0..universe).filter(|_| random.chance(member_percent)).collect();
        if set.is_empty() {
            set.push(random.below(universe));
        }
        set.into_iter().map(move |element| (i, element))
    });
    reduction(universe, count, copies, members)
}

/// One copy of the sets gives the split graph, and two the cocomparability graph.
fn reduction(
    universe: u32,
    count: u32,
    copies: u32,
    members: impl Iterator<Item = (u32, u32)>,
) -> Edges {
    let starts = || (0..copies).map(|copy| universe + copy * count);
    let mut edges: Edges = named::clique(0..universe).collect();
    edges.extend(members.flat_map(|(set, element)| starts().map(move |at| (element, at + set))));
    if copies > 1 {
        edges.extend(starts().flat_map(|at| named::clique(at..at + count)));
    }
    edges
}
