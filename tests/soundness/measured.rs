//! Drawn proofs about graphs with weights and directions, judged by Floyd and Warshall's algorithm.

use std::collections::BTreeMap;

use graphcert::{Graph, GraphBuilder, Measure, check};

use crate::support::forge::Random;
use crate::{rounds, table};

pub const INFINITE: u128 = u128::MAX;
/// Whole weights, so that a unit is 1. The last need 128 bits.
const WEIGHTS: [[u128; 3]; 3] = [[1, 2, 7], [0, 0, 1], [1, 1 << 62, (1 << 64) + 1]];

pub struct Network {
    pub graph: Graph,
    reverse: bool,
    /// The vertices of `of`. If there are none, the question has no such option.
    subset: Vec<usize>,
    /// Along the arcs.
    pub distance: Vec<Vec<u128>>,
}

impl Network {
    pub fn draw(random: &mut Random) -> Self {
        let (n, weights, kind) = (1 + random.below(5), WEIGHTS[random.below(3)], random.below(4));
        let (directed, weighted) = (kind & 1 == 1, kind & 2 == 2);
        let measure = if directed { Measure::default().directed() } else { Measure::default() };
        let mut builder =
            GraphBuilder::with_measure(if weighted { measure.weighted() } else { measure });
        let mut distance = vec![vec![INFINITE; n]; n];
        (0..n).for_each(|v| builder.add_vertex(&v.to_string()));
        for _ in 0..random.below(4 * n) {
            let (u, v, weight) = (
                random.below(n),
                random.below(n),
                if weighted { weights[random.below(3)] } else { 1 },
            );
            builder.add_weighted_edge(
                &u.to_string(),
                &v.to_string(),
                weight.to_string().parse().unwrap(),
            );
            distance[u][v] = distance[u][v].min(weight);
            if !directed {
                distance[v][u] = distance[u][v];
            }
        }
        (0..n).for_each(|v| distance[v][v] = 0);
        for via in 0..n {
            for (u, v) in (0..n).flat_map(|u| (0..n).map(move |v| (u, v))) {
                distance[u][v] =
                    distance[u][v].min(distance[u][via].saturating_add(distance[via][v]));
            }
        }
        Self {
            graph: builder.build().unwrap(),
            reverse: directed && random.below(2) == 0,
            subset: if random.below(4) == 0 {
                (0..n).filter(|_| random.below(2) == 0).collect()
            } else {
                Vec::new()
            },
            distance,
        }
    }

    fn eccentricities(&self) -> Vec<u128> {
        let n = self.distance.len();
        let of = |v: usize| {
            (0..n)
                .filter(|w| self.subset.is_empty() || self.subset.contains(w))
                .map(|w| if self.reverse { self.distance[w][v] } else { self.distance[v][w] })
                .max()
        };
        (0..n).filter_map(of).collect()
    }

    pub fn spell(&self, length: u128) -> String {
        match length {
            INFINITE => "infinite".to_owned(),
            _ if self.graph.measure().is_weighted() => format!("\"{length}\""),
            _ => length.to_string(),
        }
    }

    /// A distance, or a sum of two, or one more or less than that.
    fn length(&self, random: &mut Random) -> String {
        let n = self.distance.len();
        let mut one = || self.distance[random.below(n)][random.below(n)];
        let (first, second) = (one(), one());
        let length = [first, first.max(second), first.saturating_add(second)][random.below(3)];
        let shift = [0, 0, 0, 1, -1][random.below(5)];
        self.spell(if length == INFINITE { length } else { length.saturating_add_signed(shift) })
    }

    fn proof(&self, rule: &str, random: &mut Random) -> String {
        let (n, eccentricities) = (self.distance.len(), self.eccentricities());
        let mut sources: Vec<usize> = (0..n).filter(|_| random.below(3) > 0).collect();
        let first = random.below(n).min(sources.len());
        sources.rotate_left(first);
        if rule == "diameter_cover" {
            sources.extend_from_within(..first);
        }
        let reach = |&v: &usize| {
            let reach = if random.below(2) == 0 {
                self.spell(if rule == "eccentricity_cover" { 0 } else { eccentricities[v] })
            } else {
                self.length(random)
            };
            format!("[{v}, {reach}]")
        };
        let reaches = sources.iter().map(reach).collect::<Vec<_>>().join(", ");
        let fields = match rule {
            "distance" => format!("pair: [{}, {}]", random.below(n), random.below(n)),
            "eccentricity" => format!("vertex: {}", random.below(n)),
            "landmarks" => format!("radius: {}, sources: {sources:?}", self.length(random)),
            "diameter_cover" => format!("bound: {}, sources: [{reaches}]", self.length(random)),
            _ => format!("sources: [{reaches}]"),
        };
        format!("{{rule: {rule}, {fields}}}")
    }

    /// The weakest false claims, each with a command that may make it.
    fn false_claims(&self, random: &mut Random) -> Vec<(&'static str, String)> {
        let (n, eccentricities) = (self.distance.len(), self.eccentricities());
        let (radius, diameter) =
            (*eccentricities.iter().min().unwrap(), *eccentricities.iter().max().unwrap());
        let is_plain = self.graph.measure().is_plain();
        // Bounds that leave out the value, from above and from below.
        let top = if is_plain { u32::MAX.into() } else { INFINITE };
        let around = |value: u128| {
            let below =
                (value > 0).then(|| [0, if value == INFINITE { 1 << 31 } else { value - 1 }]);
            let above = (value != INFINITE).then(|| [value + 1, top]);
            below
                .into_iter()
                .chain(above)
                .map(|[low, high]| format!("[{}, {}]", self.spell(low), self.spell(high)))
        };
        let connected =
            if self.graph.measure().is_directed() { "strongly_connected" } else { "connected" };
        let is_apart = self.distance.iter().any(|row| row.contains(&INFINITE));
        let mut claims = vec![("radius", format!("{connected}: {is_apart}"))];
        claims.extend(around(radius).map(|bounds| ("radius", format!("radius_bounds: {bounds}"))));
        claims.extend(
            around(diameter).map(|bounds| ("periphery", format!("diameter_bounds: {bounds}"))),
        );
        claims.extend((radius != INFINITE).then(|| ("radius", "radius: infinite".to_owned())));
        claims.extend(
            (radius != INFINITE).then(|| ("eccentricities", "eccentricities: infinite".to_owned())),
        );
        let (u, v) = (random.below(n), random.below(n));
        claims.extend(
            (eccentricities[v] != radius).then(|| ("radius", format!("central_vertex: \"{v}\""))),
        );
        claims.extend(
            (self.distance[u][v] != diameter)
                .then(|| ("diameter", format!("diametral_pair: [\"{u}\", \"{v}\"]"))),
        );
        for (key, value) in [("center", radius), ("periphery", diameter)] {
            let set: Vec<String> = (0..n)
                .filter(|&w| (eccentricities[w] == value) != (w == v))
                .map(|w| w.to_string())
                .collect();
            claims.push((key, format!("{key}: {set:?}")));
        }
        for bounds in around(eccentricities[v]) {
            let anything = format!("[{}, {}]", self.spell(0), self.spell(top));
            let entries: Vec<String> = (0..n)
                .map(|w| format!("\"{w}\": {}", if w == v { &bounds } else { &anything }))
                .collect();
            claims.push((
                "eccentricities",
                format!("eccentricities_bounds: {{{}}}", entries.join(", ")),
            ));
        }
        claims.retain(|(command, _)| self.subset.is_empty() || *command == "radius");
        claims
    }

    /// The first of the largest sets of vertices that all reach each other.
    fn largest_component(&self) -> Vec<usize> {
        let n = self.distance.len();
        let around = |v: usize| {
            (0..n).filter(|&w| self.distance[v][w].max(self.distance[w][v]) != INFINITE).collect()
        };
        (0..n).rev().map(around).max_by_key(Vec::len).unwrap()
    }

    fn certificate(&self, command: &str, claims: &str, proofs: &str) -> String {
        let (measure, reverse) = (self.graph.measure(), self.reverse);
        let (directed, weighted) = (measure.is_directed(), measure.is_weighted());
        let mut question =
            format!("{command}, directed: {directed}, weighted: {weighted}, reverse: {reverse}");
        if !self.subset.is_empty() {
            question +=
                &format!(", of: {:?}", Vec::from_iter(self.subset.iter().map(usize::to_string)));
        }
        table::certificate(&self.graph, &question, claims, proofs)
    }
}

#[test]
fn no_drawn_proof_supports_a_false_claim() {
    const RULES: [&str; 6] = [
        "distance",
        "eccentricity",
        "landmarks",
        "diameter_cover",
        "eccentricity_bounds",
        "eccentricity_cover",
    ];
    let (mut random, mut passed) = (Random(14), BTreeMap::new());
    for _ in 0..2500 * rounds() {
        let network = Network::draw(&mut random);
        let trivial = format!("radius_bounds: [{0}, {0}]", network.spell(0));
        let passes = |proof: &String| {
            let outcome = check(&network.graph, network.certificate("radius", &trivial, proof));
            outcome.err().is_none_or(|rejection| {
                rejection.rule().is_none() && rejection.code() != "malformed"
            })
        };
        let mut proofs = Vec::new();
        for rule in RULES {
            proofs.extend((0..4).map(|_| network.proof(rule, &mut random)).find(passes).inspect(
                |_| {
                    let measure = network.graph.measure();
                    *passed
                        .entry((rule, measure.is_directed(), measure.is_weighted()))
                        .or_insert(0) += 1;
                },
            ));
        }
        for (command, claim) in network.false_claims(&mut random) {
            let certificate = network.certificate(command, &claim, &proofs.join(", "));
            let Err(rejection) = check(&network.graph, &certificate) else {
                panic!("accepted for {:?}: {certificate}", Vec::from_iter(network.graph.arcs()));
            };
            assert!(rejection.code().ends_with("unproved"), "{rejection}: {certificate}");
        }
    }
    assert!(
        passed.len() == 4 * RULES.len() && passed.values().all(|&count| count > 100),
        "{passed:?}"
    );
}

#[test]
fn the_largest_component_has_the_distances_of_the_whole_graph() {
    let mut random = Random(2);
    for _ in 0..2500 * rounds() {
        let network = Network::draw(&mut random);
        let component = network.largest_component();
        let network = Network { subset: component.clone(), ..network };
        let eccentricities = network.eccentricities();
        let network = Network { subset: Vec::new(), ..network };
        let entries =
            component.iter().map(|&v| format!("\"{v}\": {}", network.spell(eccentricities[v])));
        let sources = (0..component.len()).map(|index| format!("[{index}, {}]", network.spell(0)));
        let certificate = network.certificate(
            "eccentricities, largest_component: true",
            &format!("eccentricities: {{{}}}", Vec::from_iter(entries).join(", ")),
            &format!(
                "{{rule: eccentricity_bounds, sources: [{}]}}",
                Vec::from_iter(sources).join(", ")
            ),
        );
        if let Err(rejection) = check(&network.graph, &certificate) {
            panic!("{rejection} for {:?}: {certificate}", Vec::from_iter(network.graph.arcs()));
        }
    }
}
