//! The g-centroid, from one clique K and a forest on its gates.
//!
//! A *branch* is a component of the graph without K. Its *attachment* is the set of its
//! neighbours in K, and its *gates* are its vertices that have a neighbour in K. The *load* of a
//! vertex of K is the total size of the branches attached to it.

use super::Outcome;
use crate::check::fact::Fact;
use crate::check::fault::Fault;
use crate::check::input::{Label, NONE, VertexSet, at_least, in_range, positions};
use crate::check::search::Components;
use crate::graph::{Graph, Vertex};

/// Proves, on any graph: the g-centroid and its weight. Each u in K has weight n - 1 - load(u),
/// and every other vertex has more than some vertex of K.
/// Sound because: a shortest path never leaves a clique and returns, so deleting branches leaves a
/// convex set. Deleting those attached to u makes u simplicial, so it can go too; and deleting just
/// the branch of a vertex outside K leaves more. For the upper bound, let a convex set S miss u and
/// meet a branch C attached to u. Gates see their whole attachment, so u is on a shortest path from
/// C to the other branches at u and to the vertices that `far` counts, and S misses all those. The
/// gates of C in S are neighbours of u, hence a clique, hence on one root path of the forest. S is
/// connected, so that path's weight bounds S within C; if S has no gate, it lies in one component
/// beyond them, which some path weighs too. We test that each weight is at most `far`.
/// Cost: O(n + m), and a sort of the branches.
pub(super) fn centroid_clique(
    graph: &Graph,
    clique: &[Vertex],
    forest: &[[Vertex; 2]],
) -> Outcome<'static> {
    at_least(1, "clique", clique)?;
    let members = VertexSet::new(graph, clique)?;
    if let Some(&v) = clique.iter().find(|&&v| members.neighbors_of(graph, v) + 1 != clique.len()) {
        return Err(Fault::NotAClique { vertex: graph.label(v) });
    }
    let branches = Components::new(graph, |v| !members.contains(v));
    let attachments = attachments(graph, &members, &branches)?;
    let sizes: Vec<usize> = branches.iter().map(<[Vertex]>::len).collect();
    let far = far(graph, &attachments, &sizes)?;

    let forest = GateForest::new(graph, &members, forest)?;
    for (&[gate, _], weight) in forest.pairs.iter().zip(forest.path_weights(graph, &members)?) {
        if weight > far[branches.label[gate as usize] as usize] {
            return Err(Fault::HeavyPath { vertex: graph.label(gate) });
        }
    }

    let mut load = vec![0; graph.vertex_count()];
    for (attachment, size) in attachments.iter().zip(sizes) {
        attachment.iter().for_each(|&u| load[u as usize] += size);
    }
    let most = load.iter().copied().fold(0, usize::max);
    let centroid =
        graph.vertices().filter(|&v| members.contains(v) && load[v as usize] == most).collect();
    Ok(vec![
        Fact::Connected(true),
        Fact::Centroid(centroid, (graph.vertex_count() - 1 - most) as u32),
    ])
}

/// The attachment of each branch. It must not be empty, and each gate must be adjacent to all of it.
fn attachments(
    graph: &Graph,
    clique: &VertexSet,
    branches: &Components,
) -> Result<Vec<Vec<Vertex>>, Fault> {
    let attachment = |branch: &[Vertex]| {
        let seen_from =
            |v: Vertex| graph.neighbors(v).iter().copied().filter(|&w| clique.contains(w));
        let mut gates = branch.iter().copied().filter(|&v| seen_from(v).next().is_some());
        let attachment: Vec<Vertex> = seen_from(gates.next().ok_or(Fault::Disconnected)?).collect();
        match gates.find(|&gate| !seen_from(gate).eq(attachment.iter().copied())) {
            Some(gate) => Err(Fault::GatesDiffer { vertex: graph.label(gate) }),
            None => Ok(attachment),
        }
    };
    branches.iter().map(attachment).collect()
}

/// For each branch, how many vertices lie neither in its attachment nor in a branch whose
/// attachment meets it. Attachments must be nested or disjoint.
fn far(graph: &Graph, attachments: &[Vec<Vertex>], sizes: &[usize]) -> Result<Vec<usize>, Fault> {
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    order.sort_by_key(|&branch| std::cmp::Reverse(attachments[branch].len()));
    // The branches form a forest, in which the parent has the next larger attachment.
    let mut innermost: Vec<Option<usize>> = vec![None; graph.vertex_count()];
    let mut parent = vec![None; sizes.len()];
    let mut ancestors = vec![0; sizes.len()];
    for &branch in &order {
        parent[branch] = innermost[attachments[branch][0] as usize];
        for &u in &attachments[branch] {
            if innermost[u as usize].replace(branch) != parent[branch] {
                return Err(Fault::AttachmentsCross { vertex: graph.label(u) });
            }
        }
        ancestors[branch] =
            parent[branch].map_or(0, |above: usize| ancestors[above] + sizes[above]);
    }
    let mut subtree = sizes.to_vec();
    for &branch in order.iter().rev() {
        if let Some(above) = parent[branch] {
            subtree[above] += subtree[branch];
        }
    }
    Ok((0..sizes.len())
        .map(|branch| {
            graph.vertex_count() - attachments[branch].len() - ancestors[branch] - subtree[branch]
        })
        .collect())
}

/// A rooted forest on exactly the gates, in which adjacent gates are ancestor and descendant.
/// Gates go by their index in `pairs`, where parents come first.
struct GateForest<'p> {
    pairs: &'p [[Vertex; 2]],
    /// By vertex: its index, or [`NONE`].
    index: Vec<u32>,
    /// The preorder numbers of each subtree.
    span: Vec<std::ops::Range<usize>>,
}

impl<'p> GateForest<'p> {
    fn new(graph: &Graph, clique: &VertexSet, pairs: &'p [[Vertex; 2]]) -> Result<Self, Fault> {
        in_range(graph, pairs.as_flattened())?;
        let index = positions(graph, &pairs.iter().map(|pair| pair[0]).collect::<Vec<_>>())?;
        let is_gate = |v: Vertex| !clique.contains(v) && clique.neighbors_of(graph, v) > 0;
        if let Some(v) = graph.vertices().find(|&v| is_gate(v) != (index[v as usize] != NONE)) {
            return Err(Fault::NotTheGates { vertex: graph.label(v) });
        }
        if let Some(&[gate, _]) =
            pairs.iter().find(|&&[gate, parent]| index[parent as usize] > index[gate as usize])
        {
            return Err(Fault::ParentAfterChild { vertex: graph.label(gate) });
        }
        let mut forest = Self { pairs, index, span: Vec::new() };

        let mut size = vec![1; pairs.len()];
        for gate in (0..pairs.len()).rev() {
            if let Some(parent) = forest.parent(gate) {
                size[parent] += size[gate];
            }
        }
        // The next preorder number that is free under each gate, and last, among the roots.
        let mut free = vec![0; pairs.len() + 1];
        for gate in 0..pairs.len() {
            let slot = forest.parent(gate).unwrap_or(pairs.len());
            let start = free[slot];
            (free[slot], free[gate]) = (start + size[gate], start + 1);
            forest.span.push(start..start + size[gate]);
        }

        for (gate, &[v, _]) in pairs.iter().enumerate() {
            if let Some(other) = forest
                .gates_beside(graph, v)
                .find(|&other| other < gate && !forest.is_ancestor(other, gate))
            {
                return Err(Fault::GatesUnrelated {
                    first: graph.label(pairs[other][0]),
                    second: graph.label(v),
                });
            }
        }
        Ok(forest)
    }

    /// The weight of each gate's root path. A gate weighs 1, plus the size of each component
    /// beyond the gates whose highest neighbouring gate it is; that gate must be above the others.
    fn path_weights(&self, graph: &Graph, clique: &VertexSet) -> Result<Vec<usize>, Fault> {
        let mut weight = vec![1; self.pairs.len()];
        for beyond in
            Components::new(graph, |v| !clique.contains(v) && self.index[v as usize] == NONE).iter()
        {
            let gates = || beyond.iter().flat_map(|&v| self.gates_beside(graph, v));
            let highest = gates().min().ok_or(Fault::Disconnected)?;
            if let Some(other) = gates().find(|&other| !self.is_ancestor(highest, other)) {
                return Err(Fault::GatesUnrelated {
                    first: graph.label(self.pairs[highest][0]),
                    second: graph.label(self.pairs[other][0]),
                });
            }
            weight[highest] += beyond.len();
        }
        for gate in 0..weight.len() {
            weight[gate] += self.parent(gate).map_or(0, |parent| weight[parent]);
        }
        Ok(weight)
    }

    fn parent(&self, gate: usize) -> Option<usize> {
        Some(self.index[self.pairs[gate][1] as usize] as usize).filter(|&parent| parent != gate)
    }

    fn is_ancestor(&self, upper: usize, lower: usize) -> bool {
        self.span[upper].contains(&self.span[lower].start)
    }

    fn gates_beside<'a>(&'a self, graph: &'a Graph, v: Vertex) -> impl Iterator<Item = usize> + 'a {
        graph
            .neighbors(v)
            .iter()
            .map(|&w| self.index[w as usize])
            .filter(|&index| index != NONE)
            .map(|index| index as usize)
    }
}
