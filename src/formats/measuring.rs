//! How a reader hands over the directions and weights of its edges, and the flags that ask for them.
//!
//! A reader lists its edges as it does for a plain graph, and fills in a [`Measuring`] beside
//! them. A measure for which it has filled in nothing is refused.

use std::collections::BTreeSet;

use super::document::Remarks;
use super::error::{ReadError, Result, quote};
use super::read::weights::{Extremes, WeightColumn};
use crate::graph::{Length, Measure, Vertex};

/// A column or attribute of the edges.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Field {
    /// The number that follows the ends, where nothing names it.
    Unnamed,
    Named(String),
}

impl Field {
    pub(super) fn is_named(&self, name: &str) -> bool {
        matches!(self, Self::Named(own) if own == name)
    }
}

#[derive(Default)]
pub(super) struct Measuring {
    /// Whether an edge is an arc, from its first end to its second, unless it says otherwise.
    pub(super) arcs_by_default: Option<bool>,
    /// What the edges say of themselves, as far as the last one that does.
    pub(super) own_directions: Vec<Option<bool>>,
    /// The field that was asked for, if the file has it, and its value on each edge.
    pub(super) weights: Option<(Field, WeightColumn)>,
    /// The field that `--weighted` takes, if the file has it.
    pub(super) own_weight: Option<Field>,
    /// What `--weight` takes for numbers that the file does not name.
    pub(super) other_choices: Vec<String>,
    /// The fields that are known to be missing or no weight on some edge.
    pub(super) unfit: BTreeSet<Field>,
}

impl Measuring {
    /// Says whether the edge with this index is an arc.
    pub(super) fn orient(&mut self, index: usize, is_arc: bool) {
        self.own_directions.resize(self.own_directions.len().max(index + 1), None);
        self.own_directions[index] = Some(is_arc);
    }
}

impl Remarks {
    /// The weight of each of `edges`, if `measure` has weights. If it has directions, each edge
    /// that is no arc is added the other way round.
    pub(super) fn measure_edges(
        &mut self,
        edges: &mut Vec<[Vertex; 2]>,
        measure: &Measure,
    ) -> Result<(Vec<Length>, Extremes)> {
        self.close_edge_fields();
        let (mut lengths, extremes) = match self.measuring.weights.take() {
            Some((field, column)) if measure.weighted => {
                match &field {
                    Field::Named(name) => _ = self.fields.remove(name),
                    Field::Unnamed => self.weighted = false,
                }
                column.finish()?
            }
            None if measure.weighted && !edges.is_empty() => return Err(self.no_weights(measure)),
            _ => Default::default(),
        };
        if measure.weighted && lengths.len() != edges.len() {
            return Err(ReadError::new("not every edge of this file has a weight"));
        }
        if measure.directed {
            let Measuring { arcs_by_default, own_directions, .. } = &self.measuring;
            let count = edges.len();
            for index in 0..count {
                let is_arc = own_directions.get(index).copied().flatten().or(*arcs_by_default);
                if !is_arc.ok_or_else(|| ReadError::new("this format gives no directions"))? {
                    let [u, v] = edges[index];
                    edges.push([v, u]);
                    lengths.extend(lengths.get(index).copied());
                }
            }
            if count > 0 && edges.len() == 2 * count {
                self.notes.push("the edges have no direction; took each as two arcs".into());
            }
            self.directed = false;
        }
        Ok((lengths, extremes))
    }

    /// Each numeric field that is not in use, with the flag that takes it as the weight.
    fn weight_choices(&self, measure: &Measure) -> Vec<(Field, String)> {
        let Measuring { own_weight, other_choices, .. } = &self.measuring;
        let others = other_choices.iter().filter(|name| Some(name.as_str()) != measure.field());
        let named = self.fields.iter().chain(others).cloned().map(Field::Named);
        let flag = |field: &Field| match field {
            Field::Named(name) if own_weight.as_ref() != Some(field) || measure.field.is_some() => {
                weight_flag(name)
            }
            _ => (own_weight.as_ref() == Some(field)).then(|| "--weighted".to_owned()),
        };
        let fields = self.weighted.then_some(Field::Unnamed).into_iter().chain(named);
        let mut choices: Vec<_> =
            fields.filter_map(|field| flag(&field).map(|flag| (field, flag))).collect();
        choices.sort_by_key(|(field, _)| own_weight.as_ref() != Some(field));
        choices
    }

    /// The flags for those of them that are not known to fail.
    pub(super) fn weight_flags(&self, measure: &Measure) -> Vec<String> {
        let choices = self.weight_choices(measure).into_iter();
        let fit = choices.filter(|(field, _)| !self.measuring.unfit.contains(field));
        fit.map(|(_, flag)| flag).collect()
    }

    /// The error for a file that lacks the weights that `measure` asks for.
    pub(super) fn no_weights(&self, measure: &Measure) -> ReadError {
        const SHOWN: usize = 20;
        let mut choices = self.weight_choices(measure);
        choices.sort_by_key(|(field, _)| self.measuring.unfit.contains(field));
        let flags: Vec<String> = choices.into_iter().map(|(_, flag)| flag).collect();
        let fault = match measure.field() {
            Some(name) => format!("no edge has a field {}", quote(name)),
            None if flags.is_empty() => "the edges have no weights".to_owned(),
            None => "no field of the edges is the weight by default".to_owned(),
        };
        ReadError::new(match flags.len() {
            0 if measure.field.is_some() => {
                format!("{fault}, nor any other that is a weight; leave out --weight")
            }
            0 => format!("{fault}; leave out --weighted to count each edge as one step"),
            1..=SHOWN => format!("{fault}; choose a numeric one with {}", flags.join(" or ")),
            count => format!(
                "{fault}; choose a numeric one with {}, or one of {} more",
                flags[..SHOWN].join(" or "),
                count - SHOWN
            ),
        })
    }
}

/// `--weight NAME` as it is typed in a shell, unless the name cannot be shown as it is.
fn weight_flag(name: &str) -> Option<String> {
    const LONGEST: usize = 200;
    let is_shown = |c: char| "'\"\\".contains(c) || c.escape_debug().len() == 1;
    if name.is_empty() || name.len() > LONGEST || !name.chars().all(is_shown) {
        return None;
    }
    let joint = if name.starts_with('-') { '=' } else { ' ' };
    Some(if name.chars().all(|c| c.is_alphanumeric() || "_-.:/".contains(c)) {
        format!("--weight{joint}{name}")
    } else {
        format!("--weight{joint}'{}'", name.replace('\'', r"'\''"))
    })
}
