//! Ptolemaic graphs in O(n + m): a tree model, or a gem.
//!
//! A model is a forest of arcs, which point *up*, and a *home* node for each vertex. Two vertices
//! are adjacent exactly when some node lies above both homes. It is the idea of Uehara and Uno's
//! clique laminar tree, without the demand that the tree be canonical.
//!
//! The model grows with a breadth-first search, one layer at a time. The *parents* of a vertex are
//! its neighbours in the layer before, and its *peers* those in its own. A chordal graph has no gem
//! exactly when, in every layer,
//!
//! 1. peers have the same parents;
//! 2. the closed sets of peers of two peers are nested, so the layer is the comparability graph of
//!    a forest, whose roots we call *tops*;
//! 3. the parents of a vertex are twins within their own layer;
//! 4. any two sets of parents are nested or disjoint.
//!
//! The first layer that breaks one of these yields a gem, and the rest of the graph is not read.

use crate::certificate::Proof;
use crate::graph::{Adjacency, Vertex};
use crate::solve::search::NONE;

/// The arc between a node and an earlier one. A tree's first node has none.
#[derive(Clone, Copy)]
pub(in crate::solve) enum Link {
    Root,
    /// The node lies directly above this one.
    Above(u32),
    /// The node lies directly below this one.
    Below(u32),
}

/// Each node is a home or has two arcs in, so there are fewer than 2n.
pub(in crate::solve) struct TreeModel {
    /// By node.
    pub(in crate::solve) links: Vec<Link>,
    /// By vertex.
    pub(in crate::solve) homes: Vec<u32>,
}

impl TreeModel {
    pub(in crate::solve) fn into_proof(self) -> Proof {
        let arcs = (0..).zip(&self.links).filter_map(|(node, &link)| match link {
            Link::Root => None,
            Link::Above(lower) => Some([lower, node]),
            Link::Below(upper) => Some([node, upper]),
        });
        Proof::TreeModel { nodes: self.links.len() as u32, arcs: arcs.collect(), homes: self.homes }
    }
}

/// A tree model, or a gem. The graph must be chordal.
pub(in crate::solve) fn recognize(graph: &Adjacency) -> Result<TreeModel, Proof> {
    let n = graph.vertex_count();
    let mut builder = Builder {
        graph,
        places: vec![Place::UNSEEN; n],
        model: TreeModel { links: Vec::new(), homes: vec![NONE; n] },
        made_for: Vec::new(),
    };
    let (mut layer, mut next, mut tops) = (Vec::new(), Vec::new(), Vec::new());
    for root in graph.vertices() {
        if builder.places[root as usize].layer != NONE {
            continue;
        }
        builder.places[root as usize].layer = 0;
        builder.model.homes[root as usize] = builder.add_node(Link::Root, NONE);
        builder.scan(&[root], &mut layer)?;
        while !layer.is_empty() {
            builder.scan(&layer, &mut next)?;
            sort_by_falling(&mut layer, |v| builder.place(v).peers);
            builder.find_forest(&layer, &mut tops)?;
            tops.iter().try_for_each(|&top| builder.require_twin_parents(top))?;
            sort_by_falling(&mut tops, |v| builder.place(v).parents);
            tops.iter().try_for_each(|&top| builder.house_top(top))?;
            builder.house_others(&layer);
            std::mem::swap(&mut layer, &mut next);
        }
    }
    Ok(builder.model)
}

/// A stable counting sort, in time linear in the length and the greatest key.
pub(in crate::solve) fn sort_by_falling(vertices: &mut [Vertex], key: impl Fn(Vertex) -> u32) {
    if vertices.len() < 2 {
        return;
    }
    let keyed: Vec<(u32, Vertex)> = vertices.iter().map(|&v| (key(v), v)).collect();
    let mut ends = vec![0; keyed.iter().map(|entry| entry.0).fold(0, u32::max) as usize + 1];
    keyed.iter().for_each(|&(key, _)| ends[key as usize] += 1);
    for key in (1..ends.len()).rev() {
        ends[key - 1] += ends[key];
    }
    for &(key, v) in keyed.iter().rev() {
        ends[key as usize] -= 1;
        vertices[ends[key as usize]] = v;
    }
}

/// Where a vertex stands in the search.
#[derive(Clone, Copy)]
struct Place {
    layer: u32,
    parents: u32,
    peers: u32,
    /// Its position in the layer, by falling number of peers.
    rank: u32,
    /// Its last peer of lower rank, which is its parent in the forest of the layer.
    superior: Vertex,
    /// The last vertex that found this one among its peers of lower rank.
    seen_by: Vertex,
}

impl Place {
    const UNSEEN: Self =
        Self { layer: NONE, parents: 0, peers: 0, rank: NONE, superior: NONE, seen_by: NONE };
}

struct Builder<'g> {
    graph: &'g Adjacency,
    places: Vec<Place>,
    model: TreeModel,
    /// By node: the top whose parents it was made to house, or [`NONE`].
    made_for: Vec<Vertex>,
}

impl Builder<'_> {
    /// Counts the peers of `layer`, finds the next layer, and tests condition 1. In a chordal graph
    /// the parents of peers are nested, so it is enough to count them.
    fn scan(&mut self, layer: &[Vertex], next: &mut Vec<Vertex>) -> Result<(), Proof> {
        next.clear();
        for &v in layer {
            let own = self.place(v);
            for &w in self.graph.neighbors(v) {
                let other = &mut self.places[w as usize];
                if other.layer == NONE {
                    other.layer = own.layer + 1;
                    next.push(w);
                }
                if other.layer > own.layer {
                    other.parents += 1;
                } else if other.layer == own.layer {
                    other.peers += 1;
                    if other.parents > own.parents {
                        return Err(self.gem(self.parent(v), self.parent_only_of(w, v), w));
                    }
                }
            }
        }
        Ok(())
    }

    /// Tests condition 2: the peers of lower rank of each vertex must be its chain of superiors.
    fn find_forest(&mut self, layer: &[Vertex], tops: &mut Vec<Vertex>) -> Result<(), Proof> {
        tops.clear();
        for (rank, &v) in (0..).zip(layer) {
            let own = self.place(v);
            let (mut earlier, mut last) = (0, None);
            for &w in self.graph.neighbors(v) {
                let other = &mut self.places[w as usize];
                if other.layer == own.layer && other.rank != NONE {
                    other.seen_by = v;
                    earlier += 1;
                    last = last.max(Some((other.rank, w)));
                }
            }
            self.places[v as usize].rank = rank;
            let Some((_, superior)) = last else {
                tops.push(v);
                continue;
            };
            self.places[v as usize].superior = superior;
            let mut link = superior;
            while link != NONE {
                if self.place(link).seen_by != v {
                    return Err(self.gem(self.parent(v), link, superior));
                }
                earlier -= 1;
                link = self.place(link).superior;
            }
            if earlier > 0 {
                return Err(self.gem(self.parent(v), superior, v));
            }
        }
        Ok(())
    }

    /// Tests condition 3. Parents are a clique, so by condition 2 it is enough to count their peers.
    fn require_twin_parents(&self, top: Vertex) -> Result<(), Proof> {
        let (first, peers) = (self.parent(top), |v| self.place(v).peers);
        let Some(other) = self.parents(top).find(|&v| peers(v) != peers(first)) else {
            return Ok(());
        };
        let (more, fewer) =
            if peers(first) > peers(other) { (first, other) } else { (other, first) };
        Err(self.gem(more, self.parent(more), fewer))
    }

    /// Gives the parents of `top` a home to themselves, and `top` a home above it. Larger sets of
    /// parents come first, so condition 4 holds if each set still shares one home at its turn.
    fn house_top(&mut self, top: Vertex) -> Result<(), Proof> {
        let (first, home) = (self.parent(top), |v: Vertex| self.model.homes[v as usize]);
        if let Some(other) = self.parents(top).find(|&v| home(v) != home(first)) {
            let (moved, left) =
                if home(first) > home(other) { (first, other) } else { (other, first) };
            let rival = self.made_for[home(moved) as usize];
            return Err(self.gem(moved, self.parent_only_of(rival, top), left));
        }
        let (own, mut shared) = (self.place(top), home(first));
        let owner = self.made_for[shared as usize];
        let fits = own.layer == 1 || (owner != NONE && self.place(owner).parents == own.parents);
        if !fits {
            shared = self.add_node(Link::Below(shared), top);
            for &v in self.graph.neighbors(top) {
                if self.place(v).layer < own.layer {
                    self.model.homes[v as usize] = shared;
                }
            }
        }
        self.model.homes[top as usize] = self.add_node(Link::Above(shared), NONE);
        Ok(())
    }

    /// A vertex lives with its superior if they are twins within the layer, and else above it.
    fn house_others(&mut self, layer: &[Vertex]) {
        for &v in layer {
            let Place { superior, peers, .. } = self.place(v);
            if superior != NONE {
                let mut home = self.model.homes[superior as usize];
                if self.place(superior).peers != peers {
                    home = self.add_node(Link::Above(home), NONE);
                }
                self.model.homes[v as usize] = home;
            }
        }
    }

    fn add_node(&mut self, link: Link, made_for: Vertex) -> u32 {
        self.model.links.push(link);
        self.made_for.push(made_for);
        self.made_for.len() as u32 - 1
    }

    fn place(&self, vertex: Vertex) -> Place {
        self.places[vertex as usize]
    }

    fn parents(&self, vertex: Vertex) -> impl Iterator<Item = Vertex> {
        let layer = self.place(vertex).layer;
        self.graph.neighbors(vertex).iter().copied().filter(move |&v| self.place(v).layer < layer)
    }

    fn parent(&self, vertex: Vertex) -> Vertex {
        self.parents(vertex).next().expect("only a root has no parent")
    }

    fn parent_only_of(&self, vertex: Vertex, other: Vertex) -> Vertex {
        let found = self.parents(vertex).find(|&v| !self.graph.has_edge(other, v));
        found.expect("the other vertex has no more parents, and not the same ones")
    }

    /// Extends a triangle to a gem whose path has `b` and `c` in the middle. The ends are not
    /// adjacent, or the path would close to a hole.
    fn gem(&self, apex: Vertex, b: Vertex, c: Vertex) -> Proof {
        let mut adjacent = vec![0u8; self.graph.vertex_count()];
        for (bit, v) in [(1, b), (2, c)] {
            adjacent[v as usize] |= bit;
            self.graph.neighbors(v).iter().for_each(|&w| adjacent[w as usize] |= bit);
        }
        let end = |bit| {
            let found = self.graph.neighbors(apex).iter().find(|&&v| adjacent[v as usize] == bit);
            *found.expect("in a chordal graph, each broken condition gives both ends")
        };
        Proof::Gem { apex, path: [end(1), b, c, end(2)] }
    }
}
