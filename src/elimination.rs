//! Elimination orders and their tree decompositions, for the solver and for reports.
//!
//! To *eliminate* a vertex is to make a clique of the neighbours that it has left, and delete it.
//! The first of those neighbours, its *parent*, inherits the others, so no edge is ever added.

use std::ops::ControlFlow;

use crate::graph::{Adjacency, Vertex};

/// Calls `visit` with each position in `order` and the positions of the neighbours that its vertex
/// has left, the parent's first. It takes O(n + m) memory, and a few steps for each such neighbour.
pub(crate) fn eliminate<B>(
    graph: &Adjacency,
    order: &[Vertex],
    mut visit: impl FnMut(u32, &[u32]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let mut position = vec![0; order.len()];
    (0..).zip(order).for_each(|(place, &v)| position[v as usize] = place);
    let mut inherited: Vec<Vec<u32>> = vec![Vec::new(); order.len()];
    let mut seen_at = vec![u32::MAX; order.len()];
    for (place, &v) in (0..).zip(order) {
        let mut left = std::mem::take(&mut inherited[place as usize]);
        left.extend(graph.neighbors(v).iter().map(|&w| position[w as usize]));
        left.retain(|&later| {
            later > place && std::mem::replace(&mut seen_at[later as usize], place) != place
        });
        if let Some(first) = (0..left.len()).min_by_key(|&index| left[index]) {
            left.swap(0, first);
        }
        visit(place, &left)?;
        if let [parent, others @ ..] = &left[..] {
            inherited[*parent as usize].extend(others);
        }
    }
    ControlFlow::Continue(())
}

/// A maximal clique of the graph with the edges that an order adds.
pub(crate) struct Bag {
    /// In the order of elimination. The first `own` of them are in no bag above.
    pub(crate) members: Vec<Vertex>,
    pub(crate) own: usize,
    /// A later bag that holds all the other members. The last bag of a component has none.
    pub(crate) parent: Option<usize>,
}

impl Bag {
    /// The members that it shares with its parent.
    pub(crate) fn separator(&self) -> &[Vertex] {
        &self.members[self.own..]
    }
}

/// The tree decomposition of `order`, children first, unless the graph has more than `most_edges`
/// with those that are added.
pub(crate) fn decompose(
    graph: &Adjacency,
    order: &[Vertex],
    most_edges: usize,
) -> Option<Vec<Bag>> {
    let mut bags: Vec<Bag> = Vec::new();
    // By position, the bag of the child that had the most neighbours left, with their number.
    let mut widest_child = vec![(0, 0); order.len()];
    let (mut owners, mut edges) = (vec![0; order.len()], 0);
    let is_whole = eliminate(graph, order, |place, left| {
        edges += left.len();
        if edges > most_edges {
            return ControlFlow::Break(());
        }
        let (size, mut bag) = widest_child[place as usize];
        if size != left.len() + 1 {
            let mut places = [&[place], left].concat();
            places.sort_unstable();
            let members = places.into_iter().map(|place| order[place as usize]).collect();
            bag = bags.len();
            bags.push(Bag { members, own: 0, parent: None });
        }
        bags[bag].own += 1;
        owners[order[place as usize] as usize] = bag;
        if let Some(&parent) = left.first() {
            widest_child[parent as usize] = widest_child[parent as usize].max((left.len(), bag));
        }
        ControlFlow::Continue(())
    });
    is_whole.continue_value()?;

    // A bag is finished with the last of its own vertices, and so before its parent.
    let is_last = |&&v: &&Vertex| {
        let bag = &bags[owners[v as usize]];
        bag.members[bag.own - 1] == v
    };
    let mut ranks = vec![0; bags.len()];
    order.iter().filter(is_last).zip(0..).for_each(|(&v, rank)| ranks[owners[v as usize]] = rank);
    for bag in &mut bags {
        bag.parent = bag.separator().first().map(|&v| ranks[owners[v as usize]]);
    }
    bags.sort_by_key(|bag| ranks[owners[bag.members[0] as usize]]);
    Some(bags)
}
