//! Judging numbers, and tables of them, by their exact value.

use serde_json::Value as Json;

use super::{Given, Judge, Judgement};
use crate::graph::{Graph, Length};

impl Judge<'_> {
    /// `claimed` is a number, a pair of bounds, or a table of either. `verb` introduces it.
    pub(super) fn numbers(&self, given: &Given, claimed: &Json, verb: &str) -> Judgement {
        let reason = || format!("the verified {verb} {}", Given::from(claimed));
        let Some(entries) = claimed.as_object() else {
            // The eccentricities of a disconnected graph are claimed in one word.
            let is_all_infinite = || {
                let values = by_vertex(self.answer.graph(), given).unwrap_or_default();
                !values.is_empty()
                    && values.iter().all(|value| value.length() == Some(Length::INFINITE))
            };
            return match given {
                Given::Word(_) => self.number(given, claimed, reason),
                _ if claimed == "infinite" && is_all_infinite() => Judgement::Right,
                _ => Judgement::Wrong(reason()),
            };
        };
        let graph = self.selected_graph();
        let values = match by_vertex(&graph, given) {
            Ok(values) => values,
            Err(cause) => return Judgement::Wrong(cause),
        };
        let mut worst = Judgement::Right;
        for (name, value) in graph.vertices().map(|v| graph.name(v)).zip(values) {
            let entry = &entries[&*name];
            match self.number(value, entry, || {
                format!("at {name} the verified {verb} {}", Given::from(entry))
            }) {
                Judgement::Right => {}
                wrong @ Judgement::Wrong(_) => return wrong,
                undecided => worst = undecided,
            }
        }
        worst
    }

    fn number(&self, given: &Given, claimed: &Json, reason: impl Fn() -> String) -> Judgement {
        let (Some(value), Some([low, high])) = (given.length(), Given::from(claimed).range())
        else {
            return Judgement::Wrong(reason());
        };
        let may_have_decimals = self.answer.graph().measure().is_weighted() || self.factor > 1.0;
        let is_possible = may_have_decimals || value.is_infinite() || value.whole().is_some();
        if !is_possible || self.exceeds(value, high) || self.exceeds(low, value) {
            Judgement::Wrong(reason())
        } else if self.factor.is_infinite() && [low, high] != [value; 2] {
            // Such a factor would confirm any number at all.
            Judgement::Undecided(reason())
        } else if self.exceeds(value, low) || self.exceeds(high, value) {
            Judgement::Undecided(reason())
        } else {
            Judgement::Right
        }
    }

    /// The least and the greatest value that the answer allows for the claim with this key.
    pub(super) fn range(&self, key: &str) -> Option<[Length; 2]> {
        let bounds = || self.find(&format!("{key}_bounds"), None);
        Given::from(self.find(key, None).or_else(bounds)?).range()
    }

    /// Another program's bounds are wrong if they cannot hold the number with this key.
    pub(super) fn refuted_bounds(&self, key: &str, given: &Given) -> Option<Judgement> {
        let ([low, high], [least, most]) = (given.range()?, self.range(key)?);
        (low.max(least) > high.min(most)).then(|| Judgement::Wrong(verified(key, [least, most])))
    }

    /// Whether `first` is greater than `second`, by more than the factor that is allowed.
    pub(super) fn exceeds(&self, first: Length, second: Length) -> bool {
        // The last term leaves room for the rounding of the product. With an infinite factor,
        // the limit above 0 is no number, and nothing finite exceeds it.
        let limit = || second.to_f64() * self.factor * (1.0 + 4.0 * f64::EPSILON);
        first > second && (self.factor == 1.0 || first.is_infinite() || first.to_f64() > limit())
    }
}

/// The values of a table with every vertex. A list will do if the vertices are named from 0.
pub(super) fn by_vertex<'v>(graph: &Graph, given: &'v Given) -> Result<Vec<&'v Given>, String> {
    let is_numbered = || graph.vertices().all(|v| graph.name(v) == v.to_string());
    match given {
        Given::Table(entries) => {
            if let Some(name) = entries.keys().find(|name| graph.vertex(name).is_none()) {
                return Err(format!("there is no vertex {name:?}"));
            }
            let value = |name: &str| entries.get(name).ok_or(format!("it has no value for {name}"));
            graph.vertices().map(|v| value(&graph.name(v))).collect()
        }
        Given::List(items) if items.len() == graph.vertex_count() && is_numbered() => {
            Ok(items.iter().collect())
        }
        _ => Err("it is not a table with a value for each vertex".to_owned()),
    }
}

pub(super) fn verified(key: &str, [low, high]: [Length; 2]) -> String {
    let range = if low == high { low.to_string() } else { format!("from {low} to {high}") };
    format!("the verified {key} is {range}")
}
