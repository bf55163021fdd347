//! The graphs that a test may be given, and how to draw one.

use std::ops::RangeInclusive;

use super::weights::Allowed;
use super::{Directions, Family, add_directions, generate, rebuild};
use crate::graph::{Graph, Length, Measure, Names, Vertex};
use crate::random::Random;

/// Graphs of up to this many vertices are few enough to be drawn from all there are.
pub(crate) const TINY: usize = 7;

/// A graph whose vertices are named from 0, with terminals if it is to have any.
#[derive(Clone, Debug)]
pub(crate) struct Sample {
    pub(crate) graph: Graph,
    /// In increasing order.
    pub(crate) terminals: Vec<Vertex>,
}

impl Sample {
    pub(super) fn new(graph: Graph) -> Self {
        Self { graph, terminals: Vec::new() }
    }

    /// With `count` vertices. Each old one goes to its `image`, or is dropped.
    pub(super) fn mapped(&self, count: usize, image: impl Fn(Vertex) -> Option<Vertex>) -> Self {
        let arcs =
            self.graph.arcs().filter_map(|(u, v, weight)| Some(([image(u)?, image(v)?], weight)));
        let (ends, weights): (Vec<_>, Vec<_>) = arcs.filter(|([u, v], _)| u != v).unzip();
        let (names, measure) = (Names::consecutive(0, count), self.graph.measure().clone());
        let graph = Graph::measured(names, ends, &weights, measure);
        let mut terminals = Vec::from_iter(self.terminals.iter().filter_map(|&v| image(v)));
        terminals.sort_unstable();
        terminals.dedup();
        Self { graph: graph.expect("a part of a graph fits in a graph"), terminals }
    }

    pub(super) fn renumbered(&self, random: &mut Random) -> Self {
        let numbers = random.permutation(self.graph.vertex_count() as u32);
        self.mapped(numbers.len(), |v| Some(numbers[v as usize]))
    }

    pub(super) fn with_arcs(
        &self,
        arcs: impl Iterator<Item = (Vertex, Vertex, Length)>,
    ) -> Option<Self> {
        let graph = rebuild(&self.graph, self.graph.measure().clone(), arcs).ok()?;
        Some(Self { graph, terminals: self.terminals.clone() })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Space {
    pub(crate) family: Option<Family>,
    pub(crate) vertices: RangeInclusive<usize>,
    /// Strongly, if there are directions.
    pub(crate) is_connected: bool,
    pub(crate) measure: Measure,
    pub(crate) weights: Allowed,
    pub(crate) has_terminals: bool,
}

impl Space {
    /// Any plain graphs of these sizes.
    pub(crate) fn new(vertices: RangeInclusive<usize>) -> Self {
        let (measure, weights) = (Measure::default(), Allowed::Any);
        Self { family: None, vertices, is_connected: false, measure, weights, has_terminals: false }
    }

    /// Whether `sample` belongs here. `if_untested` says if it is of a family that has no test.
    pub(super) fn admits(&self, sample: &Sample, if_untested: impl Fn(Family) -> bool) -> bool {
        let graph = &sample.graph;
        let is_member = |family: Family| {
            let plain = graph.with_edges(graph.edges()).expect("the same edges fit again");
            family.contains(&plain).unwrap_or_else(|| if_untested(family))
        };
        self.vertices.contains(&graph.vertex_count())
            && self.has_terminals != sample.terminals.is_empty()
            && (!self.is_connected
                || crate::check::largest_component(graph).len() == graph.vertex_count())
            && self.family.is_none_or(is_member)
    }

    /// One try for a sample with about `size` vertices.
    pub(crate) fn draw(&self, size: usize, random: &mut Random) -> Option<Sample> {
        let family = match self.family {
            _ if size <= TINY && random.chance(50) => None,
            Some(family) => Some(family),
            None if size > TINY && random.chance(50) => Some(*random.choose(Family::all())),
            None => None,
        };
        let mut graph = match family {
            Some(family) => family.member(size, random),
            None => self.of_any_density(size as u32, random),
        };
        // A graph that just misses a class is the hardest to tell from its members.
        let is_changed = family.is_some() && self.family.is_none() && random.chance(30);
        if is_changed {
            graph = with_one_pair_flipped(&graph, random);
        }
        if !self.is_connected && random.chance(40) {
            let sides = Vec::from_iter(graph.vertices().map(|_| random.chance(30)));
            let edges = graph.edges().filter(|&(u, v)| sides[u as usize] == sides[v as usize]);
            graph = graph.with_edges(edges).ok()?;
            return self.dress(graph, None, random);
        }
        self.dress(graph, family, random)
    }

    /// Numbers the plain `graph` at random, and gives it directions, weights and terminals.
    /// `source` is a family that it is known to be in.
    pub(crate) fn dress(
        &self,
        graph: Graph,
        source: Option<Family>,
        random: &mut Random,
    ) -> Option<Sample> {
        let mut sample = Sample::new(graph);
        // The papers' figures are hard in their own numbering.
        if random.chance(75) {
            sample = sample.renumbered(random);
        }
        if self.measure.is_directed() {
            let kind = if self.is_connected {
                Directions::Strong
            } else {
                *random.choose(Directions::all())
            };
            sample.graph = add_directions(&sample.graph, kind, random.next()).ok()?;
        }
        if self.measure.is_weighted() {
            sample.graph = self.weights.weigh(&sample.graph, random).ok()?;
        }
        let count = sample.graph.vertex_count() as u32;
        if self.has_terminals && count > 0 {
            let most = if random.chance(50) { count.min(5) } else { count };
            let least = if random.chance(90) { most.min(3) } else { 1 };
            sample.terminals = random.permutation(count);
            sample.terminals.truncate(random.between(least, most) as usize);
            sample.terminals.sort_unstable();
        }
        self.admits(&sample, |family| source == Some(family)).then_some(sample)
    }

    /// A random tree, with anything from no further edge to all of them.
    fn of_any_density(&self, count: u32, random: &mut Random) -> Graph {
        let mut edges = Vec::from_iter((1..count).map(|v| (v, v - 1 - random.below(v))));
        // The chance of each further pair, in thousandths.
        let most = if count as usize <= TINY || random.chance(40) { 1000 } else { 3000 / count };
        let density = random.below(most + 1);
        let pairs = (0..count).flat_map(|v| (0..v).map(move |u| (u, v)));
        edges.extend(pairs.filter(|_| random.below(1000) < density));
        Graph::from_edges(count as usize, edges).expect("every end is a vertex")
    }
}

impl Family {
    /// One of the largest members with at most `size` vertices, or failing that of the smallest.
    pub(crate) fn member(self, size: usize, random: &mut Random) -> Graph {
        let n = self.size_at(self.sizes_up_to(size).saturating_sub(1));
        generate(self, n, random.next()).expect("every rank is that of a valid size")
    }
}

fn with_one_pair_flipped(graph: &Graph, random: &mut Random) -> Graph {
    let mut edges = Vec::from_iter(graph.edges());
    if !edges.is_empty() && random.chance(50) {
        edges.swap_remove(random.below(edges.len() as u32) as usize);
    } else {
        let mut end = || random.below(graph.vertex_count() as u32);
        edges.push((end(), end()));
    }
    graph.with_edges(edges.into_iter()).expect("every end is a vertex")
}
