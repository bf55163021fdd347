//! Whether the claims of an answer are true, by brute force from their definitions.

use std::cell::LazyCell;

use graphcert::{Graph, Verified};
use serde_json::Value;

use super::distances::Distances;
use super::oracle::lengths::{ENDLESS, Lengths};
use super::oracle::{self, INFINITE, Oracle};

/// Claims that take exponential time are judged up to this many vertices.
pub const SMALL: usize = 11;

pub fn assert_true(answer: &Verified<'_>) {
    if let Some(key) = false_claim(answer.graph(), &serde_json::to_value(answer).unwrap()) {
        let arcs = answer.graph().arcs().map(|(u, v, length)| (u, v, length.to_string()));
        panic!("FALSE claim {key} on {:?}:\n{}", Vec::from_iter(arcs), answer.certificate_json());
    }
}

/// The key of the first claim that is false, in an answer as JSON.
pub fn false_claim<'a>(graph: &Graph, line: &'a Value) -> Option<&'a str> {
    let selected =
        (line["question"]["largest_component"] == true).then(|| largest_component(graph));
    let graph = selected.as_ref().unwrap_or(graph);
    let (question, claims) = (&line["question"], &line["claims"]);
    let distances = Distances::new(graph, question, claims);
    // Only the claims about lengths are judged on graphs that are too large for the oracle.
    let judge = LazyCell::new(|| Judge { graph, oracle: Oracle::new(graph), question, claims });
    let holds = |key, value| distances.holds(key, value).unwrap_or_else(|| judge.holds(key, value));
    claims
        .as_object()
        .unwrap()
        .iter()
        .find(|(key, value)| !holds(key, value))
        .map(|(key, _)| &**key)
}

fn largest_component(graph: &Graph) -> Graph {
    let lengths = Lengths::new(graph);
    let are_joined = |v, w| lengths.distance(v, w).max(lengths.distance(w, v)) != ENDLESS;
    let component = |v| graph.vertices().filter(|&w| are_joined(v, w)).collect::<Vec<_>>();
    induced(
        graph,
        &graph
            .vertices()
            .rev()
            .map(component)
            .min_by_key(|set| (std::cmp::Reverse(set.len()), set[0]))
            .unwrap_or_default(),
    )
}

pub fn induced(graph: &Graph, vertices: &[u32]) -> Graph {
    let mut builder = graphcert::GraphBuilder::with_measure(graph.measure().clone());
    vertices.iter().for_each(|&v| builder.add_vertex(&graph.name(v)));
    for (u, v, length) in
        graph.arcs().filter(|(u, v, _)| vertices.contains(u) && vertices.contains(v))
    {
        builder.add_weighted_edge(&graph.name(u), &graph.name(v), length);
    }
    builder.build().unwrap()
}

/// The graph that an obstruction's `kind` names.
fn pattern(kind: &str, size: u32) -> Graph {
    let ladder = (0..size.saturating_sub(2))
        .map(|v| (v, v + 2))
        .chain((0..size / 2).map(|i| (2 * i, 2 * i + 1)));
    match kind {
        "3-sun" => oracle::graph6("E}Y_"),
        "4-sun" => oracle::graph6("G~p`c_"),
        "corneil-figure-6" => oracle::graph6("J~~~~bAUDG?"),
        "ladder" => Graph::from_edges(size as usize, ladder).unwrap(),
        _ => Graph::from_edges(size as usize, ladder.chain([(1, 2)])).unwrap(),
    }
}

fn number(value: &Value) -> u32 {
    if value == "infinite" { INFINITE } else { value.as_u64().unwrap() as u32 }
}

fn items(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn sorted<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort();
    items
}

struct Judge<'a> {
    graph: &'a Graph,
    oracle: Oracle,
    question: &'a Value,
    claims: &'a Value,
}

impl Judge<'_> {
    fn vertex(&self, name: &Value) -> u32 {
        self.graph.vertex(name.as_str().unwrap()).unwrap()
    }

    fn vertices(&self, names: &Value) -> Vec<u32> {
        items(names).iter().map(|name| self.vertex(name)).collect()
    }

    fn table(&self, table: &Value) -> Vec<u32> {
        self.graph.vertices().map(|v| number(&table[&*self.graph.name(v)])).collect()
    }

    /// The subgraph with these edges, if they are edges and all differ.
    fn subgraph(&self, edges: &Value) -> Option<Graph> {
        let edges: Vec<(u32, u32)> = items(edges)
            .iter()
            .map(|edge| (self.vertex(&edge[0]), self.vertex(&edge[1])))
            .collect();
        let subgraph = Graph::from_edges(self.graph.vertex_count(), edges.clone()).unwrap();
        (subgraph.edge_count() == edges.len()
            && edges.iter().all(|&(u, v)| self.graph.has_edge(u, v)))
        .then_some(subgraph)
    }

    fn radii(&self) -> Vec<u32> {
        self.graph
            .vertices()
            .map(|v| {
                number(
                    self.question["radii"]
                        .get(&*self.graph.name(v))
                        .unwrap_or(&self.question["radius"]),
                )
            })
            .collect()
    }

    /// The claimed upper bound on an optimum, which its solution must meet.
    fn upper(&self, key: &str) -> u32 {
        self.claims
            .get(key)
            .or(self.claims[format!("{key}_bounds")].get(1))
            .map_or(INFINITE, number)
    }

    /// The true value of a number, unless the graph is too large to find it.
    fn exact(&self, key: &str) -> Option<u32> {
        let oracle = &self.oracle;
        let clique_number =
            || oracle.maximal_cliques().iter().map(|clique| clique.len() as u32).max().unwrap_or(0);
        Some(match key {
            "end_eccentricity" => oracle.eccentricity(self.vertex(&self.claims["sweep"][2])),
            _ if self.graph.vertex_count() > SMALL => return None,
            "clique_number" => clique_number(),
            "treewidth" => oracle.treewidth(),
            "chromatic_number" => oracle.chromatic_number(),
            "independence_number" => oracle.independence_number(),
            "domination_number" => {
                oracle.domination_number(&self.radii(), self.question["connected"] == true)
            }
            "centroid_number" => oracle.g_weights().into_iter().min().unwrap(),
            _ => panic!("no way to judge the claim {key}"),
        })
    }

    fn holds(&self, key: &str, value: &Value) -> bool {
        let (graph, oracle) = (self.graph, &self.oracle);
        let is_large = graph.vertex_count() > SMALL;
        let eccentricities = |graph: &Graph| {
            graph.vertices().map(|v| Oracle::new(graph).eccentricity(v)).collect::<Vec<_>>()
        };
        let least = |values: Vec<u32>| {
            graph
                .vertices()
                .filter(|&v| values.iter().all(|&other| values[v as usize] <= other))
                .collect::<Vec<_>>()
        };
        let optimal =
            |key: &str, size: usize| self.exact(key).is_none_or(|optimum| optimum as usize == size);
        match key {
            "chordal" => *value == oracle.is_chordal(),
            "dually_chordal" => *value == oracle.is_dually_chordal(),
            "doubly_chordal" => *value == oracle.is_doubly_chordal(),
            "strongly_chordal" => *value == oracle.is_strongly_chordal(),
            "ptolemaic" => *value == oracle.is_ptolemaic(),
            "distance_hereditary" => *value == oracle.is_distance_hereditary(),
            "interval" => *value == oracle.is_interval(),
            "at_free" => *value == oracle.is_at_free(),
            "tree" => self.subgraph(value).is_some_and(|tree| {
                tree.edge_count() + 1 == graph.vertex_count() && Oracle::new(&tree).is_connected()
            }),
            "estimates" => self
                .subgraph(&self.claims["tree"])
                .is_some_and(|tree| eccentricities(&tree) == self.table(value)),
            "max_error" => self.subgraph(&self.claims["tree"]).is_some_and(|tree| {
                graph
                    .vertices()
                    .zip(eccentricities(&tree))
                    .all(|(v, estimate)| estimate - oracle.eccentricity(v) <= number(value))
            }),
            "sweep" => {
                self.question.get("start").is_none_or(|start| *start == value[0])
                    && self
                        .vertices(value)
                        .windows(2)
                        .all(|hop| oracle.distance(hop[0], hop[1]) == oracle.eccentricity(hop[0]))
            }
            "obstruction" => {
                let vertices = self.vertices(&value["vertices"]);
                oracle::is_isomorphic(
                    &induced(graph, &vertices),
                    &pattern(value["kind"].as_str().unwrap(), vertices.len() as u32),
                )
            }
            "dominating_pair" => {
                oracle.is_connected()
                    && oracle.is_dominating_pair(self.vertex(&value[0]), self.vertex(&value[1]))
            }
            "maximal_cliques" => {
                is_large
                    || sorted(
                        items(value).iter().map(|clique| sorted(self.vertices(clique))).collect(),
                    ) == sorted(oracle.maximal_cliques())
            }
            "clique_tree" => {
                let cliques = items(&self.claims["maximal_cliques"]);
                let tree = Graph::from_edges(
                    cliques.len(),
                    items(value).iter().map(|edge| (number(&edge[0]), number(&edge[1]))),
                )
                .unwrap();
                let holding = |v| {
                    tree.vertices()
                        .filter(|&i| self.vertices(&cliques[i as usize]).contains(&v))
                        .collect::<Vec<_>>()
                };
                let nodes = Oracle::new(&tree);
                items(value).len() == cliques.len().saturating_sub(1)
                    && nodes.is_connected()
                    && graph.vertices().all(|v| nodes.induces_connected(&holding(v)))
            }
            "coloring" => {
                let colors = self.table(value);
                graph.edges().all(|(u, v)| colors[u as usize] != colors[v as usize])
                    && optimal(
                        "chromatic_number",
                        colors.iter().max().map_or(0, |&last| last as usize + 1),
                    )
            }
            "independent_set" => {
                oracle.is_independent(&self.vertices(value))
                    && optimal("independence_number", items(value).len())
            }
            "dominating_set" => {
                let set = self.vertices(value);
                let is_joined =
                    self.question["connected"] != true || oracle.induces_connected(&set);
                oracle.dominates(&set, &self.radii())
                    && is_joined
                    && set.len() as u32 <= self.upper("domination_number")
            }
            "elimination_order" => {
                let order = self.vertices(value);
                graph.vertices().eq(sorted(order.clone()))
                    && oracle.width(&order) <= self.upper("treewidth")
            }
            "fill_edges" => {
                let fill: Vec<(u32, u32)> = items(value)
                    .iter()
                    .map(|edge| (self.vertex(&edge[0]), self.vertex(&edge[1])))
                    .collect();
                let without = |left_out: usize| {
                    let kept = fill.iter().enumerate().filter(|(index, _)| *index != left_out);
                    let edges = graph.edges().chain(kept.map(|(_, &edge)| edge));
                    Graph::from_edges(graph.vertex_count(), edges).unwrap()
                };
                let filled = without(fill.len());
                filled.edge_count() == graph.edge_count() + fill.len()
                    && Oracle::new(&filled).is_chordal()
                    && (0..fill.len()).all(|index| !Oracle::new(&without(index)).is_chordal())
            }
            "centroid" => is_large || sorted(self.vertices(value)) == least(oracle.g_weights()),
            "weights" => is_large || self.table(value) == oracle.g_weights(),
            _ => match key.strip_suffix("_bounds") {
                Some(key) => self
                    .exact(key)
                    .is_none_or(|exact| (number(&value[0])..=number(&value[1])).contains(&exact)),
                None => self.exact(key).is_none_or(|exact| exact == number(value)),
            },
        }
    }
}
