//! Whether claims about lengths are true, with any weights and directions.

use graphcert::Graph;
use serde_json::Value;

use super::judge::SMALL;
use super::oracle::lengths::{ENDLESS, Lengths};

pub struct Distances<'a> {
    graph: &'a Graph,
    question: &'a Value,
    claims: &'a Value,
    lengths: Lengths,
    /// By vertex, to the question's targets and in its direction.
    eccentricities: Vec<u128>,
}

impl<'a> Distances<'a> {
    pub fn new(graph: &'a Graph, question: &'a Value, claims: &'a Value) -> Self {
        let mut distances = Self {
            graph,
            question,
            claims,
            lengths: Lengths::new(graph),
            eccentricities: Vec::new(),
        };
        let all = || graph.vertices().collect();
        let targets = question.get("of").map_or_else(all, |of| distances.vertices(of));
        let distance = |u, v| match question["reverse"] == true {
            true => distances.lengths.distance(v, u),
            false => distances.lengths.distance(u, v),
        };
        distances.eccentricities = (graph.vertices())
            .map(|v| targets.iter().map(|&target| distance(v, target)).max().unwrap())
            .collect();
        distances
    }

    fn length(&self, value: &Value) -> u128 {
        assert_eq!(value.is_string(), self.graph.measure().is_weighted() || value == "infinite");
        self.lengths.parse(value.to_string().trim_matches('"'))
    }

    /// `None` if the claim is not about lengths.
    pub fn holds(&self, key: &str, value: &Value) -> Option<bool> {
        let radius = self.eccentricities.iter().copied().min().unwrap_or(0);
        let diameter = self.eccentricities.iter().copied().max().unwrap_or(0);
        let eccentricity = |v: u32| self.eccentricities[v as usize];
        let is_all_with = |extreme: u128| {
            let mut claimed = self.vertices(value);
            claimed.sort_unstable();
            self.graph.vertices().filter(|&v| eccentricity(v) == extreme).eq(claimed)
        };
        let within = |bounds: &Value, exact: u128| {
            (self.length(&bounds[0])..=self.length(&bounds[1])).contains(&exact)
        };
        let entry = |v: u32| &value[&*self.graph.name(v)];
        let mut vertices = self.graph.vertices();
        let reaches_all = |u| self.graph.vertices().all(|v| self.lengths.distance(u, v) != ENDLESS);
        Some(match key {
            "connected" | "strongly_connected" => {
                self.graph.measure().is_directed() == (key == "strongly_connected")
                    && *value == vertices.all(reaches_all)
            }
            "radius" => self.length(value) == radius,
            "diameter" => self.length(value) == diameter,
            "radius_bounds" => within(value, radius),
            "diameter_bounds" => within(value, diameter),
            "central_vertex" => eccentricity(self.vertex(value)) == radius,
            "diametral_pair" => {
                self.lengths.distance(self.vertex(&value[0]), self.vertex(&value[1])) == diameter
            }
            "center" => is_all_with(radius),
            "periphery" => is_all_with(diameter),
            "eccentricities" if value == "infinite" => radius == ENDLESS,
            "eccentricities" => vertices.all(|v| self.length(entry(v)) == eccentricity(v)),
            "eccentricities_bounds" => vertices.all(|v| within(entry(v), eccentricity(v))),
            "steiner_length" | "covering_radius" => {
                self.optimum(key).is_none_or(|optimum| self.length(value) == optimum)
            }
            "steiner_length_bounds" | "covering_radius_bounds" => {
                self.optimum(key).is_none_or(|optimum| within(value, optimum))
            }
            "steiner_tree" => {
                self.tree_length(value).is_some_and(|length| length <= self.upper("steiner_length"))
            }
            "centers" => {
                let centers = self.vertices(value);
                centers.len() as u64 <= self.question["p"].as_u64().unwrap()
                    && self.lengths.covering_radius(centers.into_iter())
                        <= self.upper("covering_radius")
            }
            _ => return None,
        })
    }

    /// `None` if it would take too long to find.
    fn optimum(&self, key: &str) -> Option<u128> {
        if key.starts_with("steiner") {
            let terminals = self.vertices(&self.question["terminals"]);
            (terminals.len() <= 8).then(|| self.lengths.steiner_length(&terminals))
        } else {
            let p = self.question["p"].as_u64().unwrap() as u32;
            (self.graph.vertex_count() <= SMALL).then(|| self.lengths.p_center_radius(p))
        }
    }

    /// The claimed upper bound on an optimum, which its solution must meet.
    fn upper(&self, key: &str) -> u128 {
        let high = self.claims.get(key).or(self.claims[format!("{key}_bounds")].get(1));
        high.map_or(ENDLESS, |high| self.length(high))
    }

    /// `None` unless these are the edges of a tree that holds the terminals.
    fn tree_length(&self, edges: &Value) -> Option<u128> {
        let mut edges: Vec<Vec<u32>> =
            edges.as_array().unwrap().iter().map(|edge| self.vertices(edge)).collect();
        let terminals = self.vertices(&self.question["terminals"]);
        let (mut inside, mut total) = (vec![terminals[0]], 0);
        while let Some(index) =
            edges.iter().position(|edge| inside.contains(&edge[0]) != inside.contains(&edge[1]))
        {
            let edge = edges.swap_remove(index);
            total += self.lengths.arcs[edge[0] as usize].iter().find(|arc| arc.0 == edge[1])?.1;
            inside.extend(edge);
        }
        (edges.is_empty() && terminals.iter().all(|v| inside.contains(v))).then_some(total)
    }

    fn vertex(&self, name: &Value) -> u32 {
        self.graph.vertex(name.as_str().unwrap()).unwrap()
    }

    fn vertices(&self, names: &Value) -> Vec<u32> {
        names.as_array().unwrap().iter().map(|name| self.vertex(name)).collect()
    }
}
