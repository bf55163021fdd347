//! Radius, diameter, center and eccentricities of a dually chordal graph in O(n + m).
//!
//! The *core* for a radius R is the least subtree of the compatible tree that meets every ball of
//! radius R - 1. A vertex has eccentricity at most R exactly when its closed neighbourhood holds the
//! core. Each leaf of the core is there for one ball, and those balls are disjoint, which is the
//! proof. By Lemma 5 of Dragan, "HT-graphs: centers, connected r-domination and Steiner trees", two
//! sweeps leave only two values of R to try.

use crate::certificate::{Command, Distance, Eccentricities, Proof};
use crate::graph::{Adjacency, Vertex};
use crate::solve::answer::{Answer, by_vertex};
use crate::solve::classes::dually_chordal::{CompatibleTree, Demands, RootedTree};
use crate::solve::search::{Bfs, closed};

/// The graph is connected and has two or more vertices.
pub(super) fn answer(
    graph: &Adjacency,
    tree: &CompatibleTree,
    command: Command,
    answer: &mut Answer,
) {
    let mut bfs = Bfs::new(graph);
    let (end, _) = farthest(&mut bfs, 0);
    let mut radius = farthest(&mut bfs, end).1.div_ceil(2);
    let (core, center) = loop {
        let core = Core::new(graph, tree.rooted(), radius);
        let center = core.common_neighbors(graph);
        if !center.is_empty() {
            break (core, center);
        }
        radius += 1;
    };

    match command {
        Command::Diameter => {
            let outer = core.leaves.iter().position(|leaf| center.binary_search(leaf).is_err());
            let from = core.witnesses[outer.unwrap_or(0)];
            let (to, diameter) = farthest(&mut bfs, from);
            answer.claims.diameter = Some(Distance::Finite(diameter));
            answer.claims.diametral_pair = Some([from, to]);
            answer.prove(Proof::Distance { pair: [from, to] });
        }
        Command::Eccentricities => {
            let table = by_vertex(bfs.distances(&center).into_iter().map(|steps| radius + steps));
            answer.claims.eccentricities = Some(Eccentricities::Finite(table));
            answer.prove(tree.proof());
        }
        Command::Center => {
            answer.claims.radius = Some(Distance::Finite(radius));
            answer.claims.center = Some(center);
        }
        _ => {
            answer.claims.radius = Some(Distance::Finite(radius));
            answer.claims.central_vertex = Some(center[0]);
        }
    }
    let Core { vertices, witnesses, .. } = core;
    answer.prove(Proof::DuallyChordalCenter { radius, core: vertices, witnesses });
}

fn farthest(bfs: &mut Bfs<'_>, from: Vertex) -> (Vertex, u32) {
    let distance = bfs.distances(&[from]);
    let last = bfs.order().last().copied().unwrap_or(from);
    (last, distance[last as usize])
}

struct Core {
    vertices: Vec<Vertex>,
    leaves: Vec<Vertex>,
    /// For each leaf, the center of a ball that meets the core only there.
    witnesses: Vec<Vertex>,
}

impl Core {
    fn new(graph: &Adjacency, tree: &RootedTree, radius: u32) -> Self {
        let radii = vec![radius - 1; graph.vertex_count()];
        let (tree, first_witness) = tree.anchored(graph, &radii);
        let root = tree.top_down[0];
        let mut core =
            Self { vertices: vec![root], leaves: vec![root], witnesses: vec![first_witness] };
        let mut demands = Demands::new(&radii);
        let mut has_child_in_core = vec![false; graph.vertex_count()];
        for &x in tree.top_down[1..].iter().rev() {
            if !has_child_in_core[x as usize] {
                if demands.radius(x) > 0 {
                    demands.hand_over(x, tree.up[x as usize]);
                    continue;
                }
                core.leaves.push(x);
                core.witnesses.push(demands.source(x));
            }
            core.vertices.push(x);
            has_child_in_core[tree.parents[x as usize] as usize] = true;
        }
        core
    }

    /// The vertices whose closed neighbourhood holds the core, in increasing order.
    fn common_neighbors(&self, graph: &Adjacency) -> Vec<Vertex> {
        let mut held = vec![0u32; graph.vertex_count()];
        self.vertices.iter().flat_map(|&v| closed(graph, v)).for_each(|w| held[w as usize] += 1);
        graph.vertices().filter(|&v| held[v as usize] as usize == self.vertices.len()).collect()
    }
}
