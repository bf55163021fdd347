//! The methods of Dragan, "HT-graphs: centers, connected r-domination and Steiner trees", written
//! for clarity and sharing nothing with the solvers. Each can run as printed or as repaired.

use std::collections::BTreeSet;

use graphcert::Graph;

use crate::support::oracle::Oracle;

#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    Printed,
    Repaired,
}

/// Closed neighbourhoods. That of a deleted vertex is empty.
#[derive(Clone)]
pub struct Shrinking(Vec<BTreeSet<usize>>);

/// Vertices in order of elimination, each with its maximum neighbour.
pub type Elimination = Vec<(usize, usize)>;

impl Shrinking {
    pub fn new(graph: &Graph) -> Self {
        let closed = |v| graph.neighbors(v).iter().chain([&v]).map(|&w| w as usize).collect();
        Self(graph.vertices().map(closed).collect())
    }

    fn left(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.0.len()).filter(|&v| !self.0[v].is_empty())
    }

    pub fn delete(&mut self, v: usize) {
        for w in std::mem::take(&mut self.0[v]) {
            self.0[w].remove(&v);
        }
    }

    /// Algorithm 1 with the plain step 3, on a connected graph.
    pub fn algorithm_1(&self, start: usize) -> Elimination {
        let mut order = vec![(start, start)];
        let (mut numbered, mut unmarked) = (BTreeSet::from([start]), BTreeSet::from([start]));
        while let Some(&u) =
            unmarked.iter().max_by_key(|&&u| self.0[u].intersection(&numbered).count())
        {
            unmarked.remove(&u);
            for &v in self.0[u].iter().filter(|&&v| numbered.insert(v)) {
                unmarked.insert(v);
                order.push((v, u));
            }
        }
        order.reverse();
        order
    }

    /// By the definition, if `order` is an extremal elimination order of the vertices left.
    pub fn extremal(mut self, order: &[usize]) -> Option<Elimination> {
        let mut steps = Vec::new();
        for &v in order {
            let ball: BTreeSet<usize> =
                self.0[v].iter().flat_map(|&w| &self.0[w]).copied().collect();
            let is_maximum = |&&u: &&usize| !ball.is_empty() && self.0[u] == ball;
            steps.push((v, *order.iter().rev().find(is_maximum)?));
            self.delete(v);
        }
        self.left().next().is_none().then_some(steps)
    }
}

/// Theorem 3's weight of a heaviest spanning tree, where an edge weighs the triangles it is in.
pub fn spanning_tree_weight(graph: &Graph) -> usize {
    let triangles = |u, v| graph.neighbors(u).iter().filter(|&&w| graph.has_edge(v, w)).count();
    let mut edges: Vec<_> = graph.edges().map(|(u, v)| (triangles(u, v), u, v)).collect();
    edges.sort_unstable();
    let (mut piece, mut total): (Vec<u32>, _) = (graph.vertices().collect(), 0);
    for (weight, u, v) in edges.into_iter().rev() {
        let (from, to) = (piece[u as usize], piece[v as usize]);
        if from != to {
            total += weight;
            piece.iter_mut().filter(|label| **label == from).for_each(|label| *label = to);
        }
    }
    total
}

/// Algorithm 2: a central vertex and the radius, for two or more vertices.
pub fn algorithm_2(graph: &Graph, order: &Elimination, reading: Reading) -> (u32, u32) {
    let oracle = Oracle::new(graph);
    let from_first = |&v: &u32| oracle.distance(order[0].0 as u32, v);
    let farthest =
        graph.vertices().filter(|v| from_first(v) == oracle.eccentricity(order[0].0 as u32));
    // The paper allows any farthest vertex; this one gives the lowest first guess.
    let mut k = farthest.map(|w| oracle.eccentricity(w)).min().unwrap().div_ceil(2);
    let mut a = vec![0; graph.vertex_count()];
    for &(v, u) in order {
        if a[v] == k - 1 {
            let tested = match reading {
                Reading::Printed => a[u],
                Reading::Repaired => oracle.eccentricity(u as u32),
            };
            if tested <= k {
                return (u as u32, k);
            }
            k += 1;
        }
        a[u] = a[u].max(a[v] + 1);
    }
    panic!("Algorithm 2 found no center")
}

/// Algorithm 3: a least connected r-dominating set. `None` if it asks for the maximum neighbour
/// of the last vertex.
pub fn algorithm_3(graph: &Graph, radii: &[u32], reading: Reading) -> Option<Vec<u32>> {
    let (mut graph, mut r) = (Shrinking::new(graph), radii.to_vec());
    for (v, u) in graph.algorithm_1(0) {
        if graph.left().any(|x| r[x] == 0) {
            break;
        }
        if u == v {
            return (reading == Reading::Repaired).then(|| vec![v as u32]);
        }
        r[u] = r[u].min(r[v] - 1);
        graph.delete(v);
    }
    let order = graph.algorithm_1(graph.left().filter(|&x| r[x] == 0).last().unwrap());
    Some(algorithm_3_main_loop(graph, r, &order, reading))
}

/// The part of Algorithm 3 after `outloop`. The last vertex of `order` has radius 0.
pub fn algorithm_3_main_loop(
    mut graph: Shrinking,
    mut r: Vec<u32>,
    order: &Elimination,
    reading: Reading,
) -> Vec<u32> {
    let (&(last, _), rest) = order.split_last().unwrap();
    let mut set = vec![last as u32];
    for &(v, u) in rest {
        if graph.0[v].is_empty() {
            continue;
        }
        if r[v] == 0 {
            set.push(v as u32);
        }
        let (zeros, others): (Vec<usize>, Vec<usize>) =
            graph.0[v].iter().filter(|&&x| x != v).partition(|&&x| r[x] == 0);
        if zeros.is_empty() {
            r[u] = r[u].min(r[v].saturating_sub(1));
            if reading == Reading::Printed {
                continue;
            }
        } else if r[v] == 0 {
            others.into_iter().filter(|&x| x != u).for_each(|x| graph.delete(x));
            zeros.iter().for_each(|&x| graph.0[x].extend(&zeros));
        }
        graph.delete(v);
    }
    set.sort_unstable();
    set
}
