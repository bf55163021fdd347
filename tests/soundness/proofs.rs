//! Random proofs, shaped just enough that each rule accepts some of them.

use graphcert::Graph;

use crate::support::forge::Random;
use crate::support::oracle::{INFINITE, Oracle};
use crate::{bounds, by_vertex, names};

/// The kind of question that a proof is offered for.
#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    Classes,
    Distances,
    Subset,
    Eccentricities,
    Domination {
        connected: bool,
    },
    Steiner,
    Covering,
    Treewidth,
    /// A command, whose claims come with the proof.
    Other(&'static str),
}

use Topic::{Classes, Covering, Distances, Eccentricities, Other, Steiner, Subset, Treewidth};

const PLAIN: Topic = Topic::Domination { connected: false };
const CONNECTED: Topic = Topic::Domination { connected: true };
const CENTER: Topic = Other("center");
const WEIGHTS: Topic = Other("centroid, weights: true");

/// Each rule, its topics, and how many proofs to draw for each graph and topic.
pub const RULES: &[(&str, &[Topic], usize)] = &[
    ("distance", &[Distances, Subset, CONNECTED, PLAIN, Steiner], 2),
    ("eccentricity", &[Distances, Subset], 2),
    ("landmarks", &[Distances, Subset], 8),
    ("middle_slice", &[Distances, Subset], 12),
    ("diameter_cover", &[Distances], 20),
    ("eccentricity_bounds", &[Distances, Eccentricities, CENTER], 4),
    ("eccentricity_cover", &[Distances, Eccentricities, CENTER], 4),
    ("eccentricity_tree", &[Other("ecc-tree")], 3),
    ("lexbfs_sweep", &[Distances, Other("sweep")], 12),
    ("obstruction", &[Other("sweep, explain: true")], 30),
    ("dually_chordal_center", &[Distances, Eccentricities, CENTER], 16),
    ("elimination_order", &[Classes], 4),
    ("hole", &[Classes], 8),
    ("compatible_tree", &[Classes], 8),
    ("square_hole", &[Classes], 8),
    ("helly_triple", &[Classes], 8),
    ("tree_model", &[Classes, WEIGHTS], 30),
    ("gem", &[Classes], 20),
    ("strong_order", &[Classes], 12),
    ("unbalanced_submatrix", &[Classes], 20),
    ("interval_order", &[Classes], 8),
    ("asteroidal_triple", &[Classes], 20),
    ("no_asteroidal_triple", &[Classes], 1),
    ("dominating_pair", &[Other("dominating-pair")], 3),
    ("pruning_sequence", &[Classes], 12),
    ("detour", &[Classes], 20),
    ("clique_tree", &[Classes, Other("cliques")], 4),
    ("coloring", &[Other("cliques")], 4),
    ("independent_set", &[Other("cliques")], 16),
    ("dominating_set", &[PLAIN, CONNECTED], 4),
    ("disjoint_disks", &[PLAIN, CONNECTED], 4),
    ("part_tree", &[CONNECTED, Steiner], 30),
    ("steiner_tree", &[Steiner], 6),
    ("covering_centers", &[Covering], 3),
    ("disjoint_balls", &[Covering], 6),
    ("centroid_clique", &[Other("centroid")], 20),
    ("disk_packing", &[PLAIN, CONNECTED], 30),
    ("ball_packing", &[Covering], 40),
    ("potentials", &[CONNECTED, Steiner], 12),
    ("exhaustive_search", &[PLAIN, CONNECTED, Steiner, Covering, Treewidth], 1),
    ("elimination_width", &[Treewidth], 8),
    ("minor", &[Treewidth], 12),
    ("minimal_completion", &[Treewidth], 12),
];

pub struct Drawn {
    pub proofs: String,
    /// Claims that the proofs must establish if they are accepted.
    pub must_follow: Vec<String>,
    /// Claims that must be true if the proofs establish them.
    pub may_follow: Vec<String>,
}

pub struct Draw<'a> {
    pub graph: &'a Graph,
    pub oracle: &'a Oracle,
    random: Random,
    cliques: Vec<Vec<u32>>,
    weights: Vec<u32>,
    /// The targets or the terminals of the question.
    pub subset: Vec<u32>,
    /// Those of the question, by vertex.
    pub radii: Vec<u32>,
}

impl<'a> Draw<'a> {
    pub fn new(graph: &'a Graph, oracle: &'a Oracle, seed: u64) -> Self {
        let (cliques, weights) = (oracle.maximal_cliques(), oracle.g_weights());
        let (subset, radii) = Default::default();
        Self { graph, oracle, random: Random(seed), cliques, weights, subset, radii }
    }

    pub fn below(&mut self, limit: u32) -> u32 {
        self.random.below(limit as usize) as u32
    }

    fn vertex(&mut self) -> u32 {
        self.below(self.graph.vertices().end)
    }

    /// One of `choices`, or any vertex if there is none.
    fn one_of(&mut self, choices: impl IntoIterator<Item = u32>) -> u32 {
        let choices: Vec<u32> = choices.into_iter().collect();
        choices.get(self.random.below(choices.len())).copied().unwrap_or_else(|| self.vertex())
    }

    fn shuffled<T>(&mut self, items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut items: Vec<T> = items.into_iter().collect();
        (1..items.len()).for_each(|last| items.swap(last, self.random.below(last + 1)));
        items
    }

    fn order(&mut self) -> Vec<u32> {
        self.shuffled(self.graph.vertices())
    }

    /// Distinct vertices: `least` or more if there are as many, and more often few than many.
    pub fn some(&mut self, least: usize) -> Vec<u32> {
        let mut order = self.order();
        let most = 1 + self.random.below(order.len());
        order.truncate(least + self.random.below(most));
        order
    }

    fn tuple<const K: usize>(&mut self) -> [u32; K] {
        let order = self.order();
        std::array::from_fn(|i| order[i % order.len()])
    }

    /// A walk that visits no vertex twice until it is stuck.
    fn walk(&mut self, length: u32) -> Vec<u32> {
        let mut walk = vec![self.vertex()];
        for _ in 1..length {
            let onward = self.graph.neighbors(walk[walk.len() - 1]).iter().copied();
            walk.push(self.one_of(onward.filter(|v| !walk.contains(v))));
        }
        walk
    }

    /// A shortest path, or just its ends if there is none.
    fn path(&mut self, mut from: u32, to: u32) -> Vec<u32> {
        let (oracle, mut path) = (self.oracle, vec![from]);
        while (2..64).contains(&oracle.distance(from, to)) {
            let nearer = |&v: &u32| oracle.distance(v, to) < oracle.distance(from, to);
            from = self.one_of(self.graph.neighbors(from).iter().copied().filter(nearer));
            path.push(from);
        }
        path.extend((from != to).then_some(to));
        path
    }

    /// The order and the parents of a search from `start` that is mostly breadth-first.
    fn search(&mut self, start: u32) -> (Vec<u32>, Vec<u32>) {
        let (mut order, mut parents) = (vec![start], self.graph.vertices().collect::<Vec<_>>());
        for head in 0..parents.len() {
            if head == order.len() {
                order.push(self.one_of(self.graph.vertices().filter(|v| !order.contains(v))));
            }
            let ahead = if self.below(4) == 0 { self.random.below(order.len() - head) } else { 0 };
            order.swap(head, head + ahead);
            for &w in self.shuffled(self.graph.neighbors(order[head])) {
                if !order.contains(&w) {
                    parents[w as usize] = order[head];
                    order.push(w);
                }
            }
        }
        (order, parents)
    }

    /// A tree on `0..nodes` with parents first.
    fn tree(&mut self, nodes: u32) -> Vec<u32> {
        (0..nodes).map(|node| self.below(node)).collect()
    }

    fn labels(&mut self, limit: u32) -> Vec<u32> {
        self.graph.vertices().map(|_| self.below(limit)).collect()
    }

    fn sources(&mut self) -> Vec<[u32; 2]> {
        let sources = self.some(1).into_iter();
        sources.map(|v| [v, self.oracle.eccentricity(v).saturating_sub(self.below(2))]).collect()
    }

    pub fn proof(&mut self, rule: &str, topic: Topic) -> Drawn {
        let (graph, oracle, n) = (self.graph, self.oracle, self.graph.vertices().end);
        let (mut must, mut may, mut with) = (Vec::new(), Vec::new(), String::new());
        let start = self.vertex();
        let (search, parents) = self.search(start);
        let reversed = |order: &[u32]| order.iter().rev().copied().collect::<Vec<_>>();
        let edges = graph.vertices().map(|v| [v, parents[v as usize]]).filter(|[v, w]| v != w);
        let named = |lists: &mut dyn Iterator<Item = Vec<u32>>| {
            format!("[{}]", lists.map(names).collect::<Vec<_>>().join(", "))
        };
        let least = |values: Vec<u32>| {
            names(graph.vertices().filter(|&v| Some(&values[v as usize]) == values.iter().min()))
        };
        let eccentricities = || graph.vertices().map(|v| oracle.eccentricity(v)).collect();
        let compatible_tree =
            format!("parents: {parents:?}, top_down: {search:?}, order: {:?}", reversed(&search));
        let radius = 1 + self.below(3);
        let fields = match rule {
            "distance" | "dominating_pair" => {
                let pair = [start, self.vertex()];
                match topic {
                    Distances => may.push(format!("diametral_pair: {}", names(pair))),
                    Other(_) => must.push(format!("dominating_pair: {}", names(pair))),
                    _ => {}
                }
                format!("pair: {pair:?}")
            }
            "eccentricity" => format!("vertex: {start}"),
            "landmarks" => format!("radius: {radius}, sources: {:?}", self.some(1)),
            "middle_slice" => {
                let ([x, y], t) = (self.tuple(), radius - 1);
                let is_midway = |&v: &u32| oracle.distance(x, v) == t && oracle.distance(y, v) == t;
                let slice = graph.vertices().filter(is_midway);
                let witnesses: Vec<_> =
                    slice.map(|v| format!("[{}, [{v}]]", self.vertex())).collect();
                format!("radius: {radius}, pair: [{x}, {y}], witnesses: [{}]", witnesses.join(", "))
            }
            "diameter_cover" => {
                let sources = [self.sources(), self.sources()].concat();
                format!("bound: {}, sources: {sources:?}", self.below(5))
            }
            "eccentricity_bounds" | "eccentricity_cover" => {
                if topic == CENTER {
                    let subset = |set: u32| graph.vertices().filter(move |v| set >> v & 1 == 1);
                    may.extend((0..1 << n).map(|set| format!("center: {}", names(subset(set)))));
                }
                let mut sources = self.sources();
                if rule == "eccentricity_cover" {
                    sources
                        .iter_mut()
                        .for_each(|[_, radius]| *radius = self.below((*radius).min(n) + 1));
                }
                format!("sources: {sources:?}")
            }
            "eccentricity_tree" => {
                let tree = Graph::from_edges(n as usize, edges.clone().map(|[v, w]| (v, w)));
                let tree = Oracle::new(&tree.unwrap());
                let estimates = by_vertex(graph.vertices().map(|v| tree.eccentricity(v)));
                let tree = named(&mut edges.map(Vec::from));
                must.push(format!("tree: {tree}, estimates: {estimates}"));
                may.extend((0..3).map(|error| format!("tree: {tree}, max_error: {error}")));
                format!("parents: {parents:?}, landmarks: {:?}", self.some(1))
            }
            "lexbfs_sweep" => {
                let second = self.search(search[n as usize - 1]).0;
                let (first_end, end) = (second[0], second[n as usize - 1]);
                if topic == Distances {
                    let class = ["elimination_order", "interval_order"][self.random.below(2)];
                    let order =
                        if class == "interval_order" { &second } else { &reversed(&second) };
                    with = format!(", {{rule: {class}, order: {order:?}}}");
                } else if oracle.is_lexbfs_order(&search) && oracle.is_lexbfs_order(&second) {
                    let (sweep, last) = (names([start, first_end, end]), oracle.eccentricity(end));
                    must.push(format!("sweep: {sweep}, end_eccentricity: {last}"));
                } else {
                    // No graph has this, so the test fails if the orders are accepted.
                    must.push("connected: true, diameter: infinite".into());
                }
                format!("orders: [{search:?}, {second:?}]")
            }
            "obstruction" => {
                let kind = ["3-sun", "ladder", "star-ladder"][self.random.below(3)];
                let vertices = names(search.clone());
                must.push(format!("obstruction: {{kind: \"{kind}\", vertices: {vertices}}}"));
                format!("kind: \"{kind}\", vertices: {search:?}")
            }
            "dually_chordal_center" => {
                if topic == CENTER {
                    must.push(format!("center: {}", least(eccentricities())));
                } else if topic == Eccentricities {
                    with = format!(", {{rule: compatible_tree, {compatible_tree}}}");
                    must.push(format!("eccentricities: {}", by_vertex(eccentricities())));
                }
                let radius = oracle.radius().min(3) + self.below(5) / 4;
                let core = if radius == 1 { self.order() } else { self.some(1) };
                format!("radius: {radius}, core: {core:?}, witnesses: {:?}", self.some(2))
            }
            "elimination_order" | "interval_order" => format!("order: {:?}", self.order()),
            "hole" => format!("cycle: {:?}", self.walk(3 + radius)),
            "compatible_tree" => {
                if self.below(2) == 0 {
                    with = format!(", {{rule: elimination_order, order: {:?}}}", reversed(&search));
                }
                compatible_tree
            }
            "square_hole" => {
                let mut cycle = vec![start];
                for _ in 0..3 + radius / 3 {
                    let last = cycle[cycle.len() - 1];
                    let onward = |&v: &u32| {
                        oracle.distance(last, v) <= 2
                            && !cycle.contains(&v)
                            && cycle.iter().rev().nth(1).is_none_or(|&w| oracle.distance(v, w) > 2)
                    };
                    cycle.push(self.one_of(graph.vertices().filter(onward)));
                }
                format!("cycle: {cycle:?}")
            }
            "helly_triple" => format!("triple: {:?}", [start, self.vertex(), self.vertex()]),
            "tree_model" => {
                if topic == WEIGHTS {
                    must.push(format!("weights: {}", by_vertex(&self.weights)));
                }
                self.model(&search, &parents)
            }
            "gem" => {
                let path = self.walk(4);
                let apex = self.one_of(graph.vertices().filter(|v| !path.contains(v)));
                format!("apex: {apex}, path: {path:?}")
            }
            "strong_order" => format!("rows: {:?}, columns: {:?}", reversed(&search), self.order()),
            "unbalanced_submatrix" => {
                let columns = self.some(3);
                let mut rows = Vec::new();
                for (&left, &right) in columns.iter().zip(columns.iter().cycle().skip(1)) {
                    let sees_both =
                        |&v: &u32| oracle.distance(v, left).max(oracle.distance(v, right)) < 2;
                    rows.push(self.one_of(graph.vertices().filter(sees_both)));
                }
                format!("rows: {rows:?}, columns: {columns:?}")
            }
            "asteroidal_triple" => {
                let [a, b, c] = self.tuple();
                let paths = [self.path(a, b), self.path(b, c), self.path(c, a)];
                format!("triple: [{a}, {b}, {c}], paths: {paths:?}")
            }
            "no_asteroidal_triple" | "exhaustive_search" => String::new(),
            "pruning_sequence" => {
                let order = self.order();
                let steps: Vec<_> = (0..order.len())
                    .map(|i| [order[i], self.one_of(order[i..].to_vec())])
                    .collect();
                format!("steps: {steps:?}")
            }
            "detour" => {
                let path = self.walk(2 + radius);
                format!("path: {path:?}, shortcut: {:?}", self.path(path[0], path[path.len() - 1]))
            }
            "clique_tree" | "coloring" => {
                let mut cliques = self.shuffled(self.cliques.clone());
                match self.below(6) {
                    0 => cliques.push(self.some(1)),
                    1 => cliques[0] = self.some(1),
                    _ => {}
                }
                let above = self.tree(cliques.len() as u32);
                let fields = format!("cliques: {cliques:?}, parents: {above:?}");
                if rule == "coloring" {
                    with = format!(", {{rule: clique_tree, {fields}}}");
                    let colors = self.labels(1 + radius);
                    may.push(format!("coloring: {}", by_vertex(&colors)));
                    may.extend((0..=n).map(|count| format!("chromatic_number: {count}")));
                    format!("colors: {colors:?}")
                } else {
                    if topic != Classes {
                        let size = cliques.iter().map(Vec::len).max().unwrap();
                        let tree: Vec<_> = (0..).zip(above).skip(1).map(<[u32; 2]>::from).collect();
                        let cliques = named(&mut cliques.into_iter());
                        must.push(format!("maximal_cliques: {cliques}, clique_tree: {tree:?}"));
                        must.push(format!("clique_number: {size}, treewidth: {}", size - 1));
                    }
                    fields
                }
            }
            "independent_set" => {
                let set = self.some(1);
                let near =
                    |v: u32| (0..).zip(&set).filter(move |&(_, &w)| oracle.distance(v, w) < 2);
                let cover: Vec<_> =
                    graph.vertices().map(|v| self.one_of(near(v).map(|(i, _)| i))).collect();
                let (size, listed) = (set.len(), names(set.clone()));
                must.push(format!("independence_number: {size}, independent_set: {listed}"));
                format!("vertices: {set:?}, cover: {cover:?}")
            }
            "dominating_set" => {
                let set = self.some(1);
                must.push(format!("dominating_set: {}", names(set.clone())));
                format!("vertices: {set:?}")
            }
            "disjoint_disks" => format!("centers: {:?}", self.some(1)),
            "part_tree" => {
                let count = 2 + self.below(3);
                let centers = if topic == Steiner { self.subset.clone() } else { self.some(2) };
                let (parts, above) = (self.labels(count), self.tree(count));
                format!("parts: {parts:?}, above: {above:?}, centers: {centers:?}")
            }
            "steiner_tree" => {
                let mut edges: Vec<[u32; 2]> = edges.filter(|_| self.below(4) > 0).collect();
                edges.extend((self.below(4) == 0).then(|| self.tuple()));
                must.push(format!("steiner_tree: {}", named(&mut edges.iter().map(Vec::from))));
                format!("edges: {edges:?}")
            }
            "covering_centers" => {
                let centers = self.some(1);
                must.push(format!("centers: {}", names(centers.clone())));
                format!("centers: {centers:?}")
            }
            "disjoint_balls" => {
                format!("radius: {}, centers: {:?}", [0, 1, n][radius as usize - 1], self.some(2))
            }
            "centroid_clique" => {
                let weights = self.weights.clone();
                must.push(format!("centroid_number: {}", weights.iter().min().unwrap()));
                must.push(format!("centroid: {}", least(weights)));
                let mut clique = self.shuffled(self.cliques.clone()).swap_remove(0);
                clique.retain(|_| self.below(6) > 0);
                let is_gate =
                    |&v: &u32| clique.iter().map(|&u| oracle.distance(u, v)).min() == Some(1);
                let gates = self.shuffled(graph.vertices().filter(is_gate));
                let forest: Vec<_> =
                    (0..gates.len()).map(|i| [gates[i], gates[self.random.below(i + 1)]]).collect();
                format!("clique: {clique:?}, forest: {forest:?}")
            }
            "disk_packing" => {
                let disks = bounds::disks(&self.distances(), |v| self.radii[v].into());
                bounds::packing(&mut self.random, &disks)
            }
            "ball_packing" => {
                let disks = bounds::disks(&self.distances(), |_| (radius - 1).into());
                format!("radius: {radius}, {}", bounds::packing(&mut self.random, &disks))
            }
            "potentials" => {
                let centers = if topic == Steiner { self.subset.clone() } else { self.some(2) };
                let centers = Vec::from_iter(centers.into_iter().map(|v| v as usize));
                let distance = self.distances();
                let radius = |v: usize| if topic == Steiner { 0 } else { self.radii[v].into() };
                let regions = bounds::disks(&distance, radius);
                let spell = |length: u128| length.to_string();
                bounds::potentials(&mut self.random, &centers, &regions, &distance, spell)
            }
            "elimination_width" => {
                let order = self.order();
                let width = oracle.width(&order).saturating_sub(self.below(2));
                let listed = names(order.clone());
                must.push(format!("treewidth_bounds: [0, {width}], elimination_order: {listed}"));
                format!("width: {width}, order: {order:?}")
            }
            "minor" => {
                let mut parts: Vec<Vec<u32>> = Vec::new();
                for v in search.iter().copied().chain((self.below(8) == 0).then_some(start)) {
                    match parts.get_mut(self.random.below(n as usize + 2)) {
                        Some(part) => part.push(v),
                        None => parts.extend((self.below(8) > 0).then(|| vec![v])),
                    }
                }
                format!("parts: {parts:?}")
            }
            "minimal_completion" => {
                let order = self.order();
                let fill = self.fill(&order);
                let mut edges = fill.iter().map(|entry| entry[..2].to_vec());
                must.push(format!("fill_edges: {}", named(&mut edges)));
                format!("fill: {fill:?}, order: {order:?}")
            }
            _ => panic!("no way to draw a proof of {rule}"),
        };
        let comma = if fields.is_empty() { "" } else { ", " };
        let proofs = format!("{{rule: {rule}{comma}{fields}}}{with}");
        Drawn { proofs, must_follow: must, may_follow: may }
    }

    fn distances(&self) -> Vec<Vec<u128>> {
        let length = |u, v| match self.oracle.distance(u, v) {
            INFINITE => u128::MAX,
            steps => steps.into(),
        };
        let from = |u| self.graph.vertices().map(|v| length(u, v)).collect();
        self.graph.vertices().map(from).collect()
    }

    /// Most of the edges that `order` adds, each with two vertices that are adjacent to its ends.
    fn fill(&mut self, order: &[u32]) -> Vec<[u32; 4]> {
        let mut edges = Vec::from_iter(self.graph.edges());
        let has = |edges: &[(u32, u32)], u, v| edges.contains(&(u, v)) || edges.contains(&(v, u));
        for (index, &v) in order.iter().enumerate() {
            let left = Vec::from_iter(order[index..].iter().filter(|&&w| has(&edges, v, w)));
            for (&a, &b) in left.iter().flat_map(|&a| left.iter().map(move |&b| (a, b))) {
                if a < b && !has(&edges, a, b) && self.below(12) > 0 {
                    edges.push((a, b));
                }
            }
        }
        let added = &edges[self.graph.edge_count()..];
        let with_cycle = |&(u, v): &(u32, u32)| {
            let common = order.iter().copied().filter(|&w| has(&edges, u, w) && has(&edges, v, w));
            let a = self.one_of(common.clone());
            [u, v, a, self.one_of(common.filter(|&w| w != a))]
        };
        added.iter().map(with_cycle).collect()
    }

    /// A model in which each vertex shares its parent's home, or is one arc away from it, or lies
    /// under a node that is above an earlier neighbour.
    fn model(&mut self, order: &[u32], parents: &[u32]) -> String {
        let (mut nodes, mut arcs, mut homes) = (0, Vec::<[u32; 2]>::new(), vec![0; order.len()]);
        for (index, &v) in order.iter().enumerate() {
            let earlier = order[..index].iter().copied().filter(|&w| self.graph.has_edge(v, w));
            let beside = homes[self.one_of(earlier) as usize];
            let above = arcs.iter().filter(|arc| arc[0] == beside).map(|arc| arc[1]).next_back();
            let home = nodes;
            homes[v as usize] = home;
            nodes += 1;
            match self.below(5) {
                _ if parents[v as usize] == v => {}
                0 => (nodes, homes[v as usize]) = (home, beside),
                1 => arcs.push([beside, home]),
                2 => arcs.push([home, above.unwrap_or(beside)]),
                _ => {
                    arcs.extend([[beside, nodes], [home, nodes]]);
                    nodes += 1;
                }
            }
        }
        format!("nodes: {nodes}, arcs: {arcs:?}, homes: {homes:?}")
    }
}
