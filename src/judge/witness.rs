//! Judging a witness by its meaning: it must be valid, and as good as the verified optimum.
//! Where the checker has a rule for the witness, that rule finds its value or its fault.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::numbers::{by_vertex, verified};
use super::{Given, Judge, Judgement};
use crate::certificate::{Claim, Class, Proof, Question, Rename, Role};
use crate::check::value_of;
use crate::elimination::eliminate;
use crate::graph::{Graph, Length, Vertex};

/// `None` if `claim` is no witness of the question, or there is nothing to hold it to.
pub(super) fn judge(judge: &Judge<'_>, claim: &Claim, given: &Given) -> Option<Judgement> {
    let asked = judge.answer.question();
    let (full, optional) = asked.task.claims();
    full.iter().chain(optional).find(|key| **key == claim.key)?;
    let graph = judge.selected_graph();
    let inside = |v: &Vertex| graph.vertex(&judge.answer.graph().name(*v)).ok_or(());
    let selected = Selected { question: asked.rename(&mut |v| inside(v)).ok()?, graph: &graph };
    let outcome = match (claim.key, claim.role) {
        ("dominating_pair", _) => selected.dominating_pair(given).map(|()| Judgement::Right),
        ("fill_edges", _) => selected.minimal_completion(given).map(|()| Judgement::Right),
        ("centroid", _) => return None,
        (key, Role::Attains(number, _) | Role::Achieves(number, _)) => {
            let range = judge.range(number)?;
            let value = selected.value(key, given, |width| judge.exceeds(width, range[1]));
            value.map(|(measure, value)| judge.optimum(claim, number, range, measure, value))
        }
        _ => return None,
    };
    Some(outcome.unwrap_or_else(Judgement::Wrong))
}

impl Judge<'_> {
    /// The graph that the question selects.
    pub(super) fn selected_graph(&self) -> Cow<'_, Graph> {
        let graph = self.answer.graph();
        self.answer.component().map_or(Cow::Borrowed(graph), |part| Cow::Owned(graph.induced(part)))
    }

    /// Holds the `value` of a valid witness to the bounds on the claim with the key `number`.
    fn optimum(
        &self,
        witness: &Claim,
        number: &str,
        [low, high]: [Length; 2],
        measure: &str,
        value: Length,
    ) -> Judgement {
        let is_greatest = matches!(number, "diameter" | "independence_number");
        let is_worse = |bound| match is_greatest {
            true => self.exceeds(bound, value),
            false => self.exceeds(value, bound),
        };
        let reason = format!("its {measure} is {value}, and {}", verified(number, [low, high]));
        match [low, high].map(is_worse) {
            [false, false] => Judgement::Right,
            [true, true] => {
                let better = self.find(witness.key, None).map(|better| format!(", with {better}"));
                Judgement::Wrong(reason + &better.unwrap_or_default())
            }
            _ => Judgement::Undecided(reason),
        }
    }
}

/// The selected graph, and the question in its numbers. Each error says why a witness is none.
struct Selected<'a> {
    graph: &'a Graph,
    question: Question,
}

impl Selected<'_> {
    /// What is measured, and its value. An order is followed only until it `is_too_wide`.
    fn value(
        &self,
        key: &str,
        given: &Given,
        is_too_wide: impl Fn(Length) -> bool,
    ) -> Result<(&'static str, Length), String> {
        let by_rule = |proof| value_of(self.graph, &self.question, &proof);
        Ok(match key {
            "central_vertex" => {
                let [vertex] = self.exactly(given, "one vertex")?;
                // The rule fails only if some vertex is out of reach.
                (
                    "eccentricity",
                    by_rule(Proof::Eccentricity { vertex }).unwrap_or(Length::INFINITE),
                )
            }
            "diametral_pair" => (
                "distance",
                by_rule(Proof::Distance { pair: self.exactly(given, "two vertices")? })?,
            ),
            "dominating_set" => {
                ("size", by_rule(Proof::DominatingSet { vertices: self.set(given)? })?)
            }
            "steiner_tree" => {
                ("length", by_rule(Proof::SteinerTree { edges: self.edges(given)? })?)
            }
            "centers" => {
                ("covering radius", by_rule(Proof::CoveringCenters { centers: self.set(given)? })?)
            }
            "coloring" => {
                ("number of colours", by_rule(Proof::Coloring { colors: self.colors(given)? })?)
            }
            "independent_set" => ("size", self.independent_set(given)?.into()),
            "elimination_order" => ("width", self.width(given, is_too_wide)?.into()),
            _ => unreachable!("{key} is a witness that has no value"),
        })
    }

    fn vertex(&self, given: &Given) -> Result<Vertex, String> {
        let find = |name: &Given| self.graph.vertex(name.word()?);
        let place = if self.question.largest_component { " in the largest component" } else { "" };
        find(given)
            .or_else(|| find(&given.by_value()))
            .ok_or_else(|| format!("there is no vertex {:?}{place}", given.to_string()))
    }

    fn vertices(&self, given: &Given) -> Result<Vec<Vertex>, String> {
        given.items().iter().map(|item| self.vertex(item)).collect()
    }

    fn exactly<const COUNT: usize>(
        &self,
        given: &Given,
        what: &str,
    ) -> Result<[Vertex; COUNT], String> {
        self.vertices(given)?.try_into().map_err(|_| format!("{given} is not {what}"))
    }

    fn set(&self, given: &Given) -> Result<Vec<Vertex>, String> {
        let (vertices, mut is_listed) =
            (self.vertices(given)?, vec![false; self.graph.vertex_count()]);
        match vertices.iter().find(|&&v| std::mem::replace(&mut is_listed[v as usize], true)) {
            Some(&v) => Err(format!("{} is listed twice", self.graph.name(v))),
            None => Ok(vertices),
        }
    }

    fn edges(&self, given: &Given) -> Result<Vec<[Vertex; 2]>, String> {
        given.items().iter().map(|edge| self.exactly(edge, "a pair of vertices")).collect()
    }

    /// Colours may have any names.
    fn colors(&self, given: &Given) -> Result<Vec<u32>, String> {
        let mut numbers = BTreeMap::new();
        let number = |color| {
            let next = numbers.len() as u32;
            *numbers.entry(color).or_insert(next)
        };
        Ok(by_vertex(self.graph, given)?.into_iter().map(number).collect())
    }

    fn independent_set(&self, given: &Given) -> Result<u32, String> {
        let mut set = self.set(given)?;
        set.sort_unstable();
        let is_inside = |v| set.binary_search(&v).is_ok();
        match self.graph.edges().find(|&(u, v)| is_inside(u) && is_inside(v)) {
            Some((u, v)) => Err(format!("{} are adjacent", self.pair([u, v]))),
            None => Ok(set.len() as u32),
        }
    }

    fn width(&self, given: &Given, is_too_wide: impl Fn(Length) -> bool) -> Result<u32, String> {
        let (order, mut width) = (self.set(given)?, 0);
        if order.len() < self.graph.vertex_count() {
            return Err(format!(
                "it has only {} of {} vertices",
                order.len(),
                self.graph.vertex_count()
            ));
        }
        let outcome = eliminate(self.graph.adjacency(), &order, |place, left| {
            width = width.max(left.len() as u32);
            match is_too_wide(width.into()) {
                true => ControlFlow::Break(self.graph.name(order[place as usize])),
                false => ControlFlow::Continue(()),
            }
        });
        outcome.break_value().map_or(Ok(width), |name| {
            Err(format!(
                "{name} has {width} neighbours left in its turn, more than the verified order needs"
            ))
        })
    }

    fn dominating_pair(&self, given: &Given) -> Result<(), String> {
        let pair = self.exactly(given, "two vertices")?;
        value_of(self.graph, &self.question, &Proof::DominatingPair { pair }).map(drop)
    }

    /// An edge can be left out of a chordal graph exactly if the common neighbours of its ends form a
    /// clique, since a hole without it would be a square with it for its only chord.
    fn minimal_completion(&self, given: &Given) -> Result<(), String> {
        let fill = self.edges(given)?;
        let edges = self.graph.edges().chain(fill.iter().map(|&[u, v]| (u, v)));
        let filled = self.graph.with_edges(edges).map_err(|error| error.to_string())?;
        if filled.edge_count() != self.graph.edge_count() + fill.len() {
            return Err("it has a loop, a repeat or an edge of the graph".to_owned());
        }
        let class = crate::solve(&filled, &Question::classify([Class::Chordal]));
        if let Some(hole) = class.map_err(|error| error.to_string())?.hole() {
            let names = Vec::from_iter(hole.into_iter().map(|v| filled.name(v)));
            return Err(format!("it leaves the chordless cycle {}", names.join(", ")));
        }
        let is_spare = |&[u, v]: &[Vertex; 2]| {
            let common = filled.neighbors(u).iter().copied().filter(|&w| filled.has_edge(v, w));
            let common = Vec::from_iter(common);
            (0..common.len())
                .all(|last| common[..last].iter().all(|&w| filled.has_edge(w, common[last])))
        };
        let spare = fill.into_iter().find(is_spare);
        spare.map_or(Ok(()), |ends| {
            Err(format!("the edge between {} can be left out", self.pair(ends)))
        })
    }

    fn pair(&self, [u, v]: [Vertex; 2]) -> String {
        format!("{} and {}", self.graph.name(u), self.graph.name(v))
    }
}
