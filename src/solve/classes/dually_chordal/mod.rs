//! Dually chordal graphs, the HT-graphs of Dragan, "HT-graphs: centers, connected r-domination and
//! Steiner trees".
//!
//! A graph is dually chordal if it has a *compatible tree*: a spanning forest in which every closed
//! neighbourhood, and so every ball, is a subtree. The paper's Algorithm 1 finds one in O(n + m).
//! If there is none, a witness costs O(log n) passes over the part of the graph that the search had
//! reached when it went wrong, which on an ordinary network is very little. The square of the
//! graph is never built.

mod order;
mod refutation;
mod rooted;
mod search;

use crate::certificate::Proof;
use crate::graph::{Adjacency, Vertex};
pub(in crate::solve) use rooted::{Demands, RootedTree};
use search::Search;

/// The search is tested each time its work has grown by this factor.
const GROWTH: usize = 8;

/// A compatible tree, with the elimination order that it gives.
pub(in crate::solve) struct CompatibleTree {
    rooted: RootedTree,
    order: Vec<Vertex>,
}

impl CompatibleTree {
    /// An extremal elimination order, which is also perfect if the graph is chordal.
    pub(in crate::solve) fn order(&self) -> &[Vertex] {
        &self.order
    }

    pub(in crate::solve) fn rooted(&self) -> &RootedTree {
        &self.rooted
    }

    pub(in crate::solve) fn proof(&self) -> Proof {
        Proof::CompatibleTree {
            parents: self.rooted.parents.clone(),
            top_down: self.rooted.top_down.clone(),
            order: self.order.clone(),
        }
    }
}

/// A compatible tree; or a hole in the square, or a triple that breaks the Helly property.
pub(in crate::solve) fn recognize(graph: &Adjacency) -> Result<CompatibleTree, Proof> {
    let mut search = Search::new(graph);
    let (mut sound_steps, mut work) = (0, GROWTH);
    while sound_steps < graph.vertex_count() as u32 {
        search.run_until(work);
        if let Some(conflict) = search.conflict() {
            return Err(refutation::find(search, sound_steps, conflict));
        }
        sound_steps = search.steps;
        // A test of most of the graph would only be repeated at the end.
        work = search.work.saturating_mul(GROWTH);
        if work > graph.edge_count() {
            work = usize::MAX;
        }
    }
    let up = search.step_of.iter().map(|&step| search.picks[step as usize]).collect();
    let rooted = RootedTree { parents: search.parents(), top_down: search.picks, up };
    let order = order::extremal_order(graph, &rooted.up, search.numbered);
    Ok(CompatibleTree { rooted, order })
}
