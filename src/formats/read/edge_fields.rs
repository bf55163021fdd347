//! The fields of each edge in turn: which are numeric, and which of them is the weight.
//!
//! A reader calls [`Remarks::start_edge`] for each edge, in the order in which it lists them, and
//! then hands over that edge's direction and fields.

use std::collections::BTreeMap;

use super::numbers::is_numeral;
use super::weights::{Parsed, WeightColumn, is_weight};
use crate::formats::ReadOptions;
use crate::formats::document::Remarks;
use crate::formats::error::{counted, quote};
use crate::formats::measuring::Field;

/// The fields that only tell an edge from the others. Cytoscape calls its ids `SUID`.
const IDENTIFYING: [&str; 6] = ["id", "key", "source", "target", "suid", "networkx_key"];
/// The usual name of the weight, as programs spell it.
pub(crate) const WEIGHT: [&str; 3] = ["weight", "Weight", "WEIGHT"];

#[derive(Default)]
pub(crate) struct EdgeFields {
    keeps_directions: bool,
    /// The fields that may be the format's own weight. The first that the file has is.
    own: Vec<Field>,
    /// Whether an edge that lacks the first of those weighs 1.
    one_by_default: bool,
    /// Whether the names are those of the format's specification, and not in the file.
    names_are_implied: bool,
    /// How many edges have started, and where the last one is.
    count: usize,
    place: u64,
    is_open: bool,
    unnamed: Tally,
    named: BTreeMap<String, Tally>,
    /// The fields that may turn out to be the weight that was asked for.
    candidates: Vec<Candidate>,
}

/// What has been seen of one field.
#[derive(Default)]
struct Tally {
    is_numeric: bool,
    /// How many values there were.
    count: usize,
    has_default: bool,
    has_unfit_value: bool,
}

struct Candidate {
    field: Field,
    /// Its value on the open edge, if any, and the weight of an edge that has none.
    value: String,
    default: Option<Parsed>,
    column: WeightColumn,
}

impl Tally {
    fn see(&mut self, value: &str) {
        self.has_unfit_value = self.has_unfit_value || !is_weight(value);
        self.is_numeric = self.is_numeric
            || !self.has_unfit_value
            || is_numeral(value)
            || value.parse().is_ok_and(f64::is_infinite);
    }
}

impl EdgeFields {
    fn candidate(&mut self, name: Option<&str>) -> Option<&mut Candidate> {
        self.candidates.iter_mut().find(|candidate| match &candidate.field {
            Field::Named(own) => name == Some(own),
            Field::Unnamed => name.is_none(),
        })
    }

    fn close_edge(&mut self) {
        if !std::mem::take(&mut self.is_open) {
            return;
        }
        for Candidate { value, default, column, .. } in &mut self.candidates {
            match default {
                Some(weight) if value.is_empty() => column.add(weight.clone(), self.place),
                _ => column.push(value, self.place),
            }
            value.clear();
        }
    }

    fn tally(&self, field: &Field) -> Option<&Tally> {
        match field {
            Field::Named(name) => self.named.get(name),
            Field::Unnamed => Some(&self.unnamed).filter(|tally| tally.count > 0),
        }
    }

    fn implies_one(&self, field: &Field) -> bool {
        self.one_by_default && self.own.first() == Some(field)
    }
}

impl Remarks {
    /// For a format whose own weight is the first of the `own` fields that the file has.
    pub(crate) fn with_fields(options: &ReadOptions, own: impl IntoIterator<Item = Field>) -> Self {
        let (measure, own) = (&options.measure, Vec::from_iter(own));
        let wanted = match measure.field() {
            Some(name) => vec![Field::Named(name.to_owned())],
            None if measure.weighted => own.clone(),
            None => Vec::new(),
        };
        let candidate = |field| {
            let (value, default) = Default::default();
            Candidate { field, value, default, column: WeightColumn::new(measure) }
        };
        let candidates = wanted.into_iter().map(candidate).collect();
        let keeps_directions = measure.directed;
        let mut remarks = Self::default();
        remarks.measuring.arcs_by_default = Some(false);
        remarks.edge_fields =
            EdgeFields { keeps_directions, own, candidates, ..Default::default() };
        remarks
    }

    /// For a format that calls its own weight by one of these `names`.
    pub(crate) fn with_named_fields(options: &ReadOptions, names: &[&str]) -> Self {
        Self::with_fields(options, names.iter().map(|&name| Field::Named(name.to_owned())))
    }

    /// For a format in which an edge weighs 1 unless it says otherwise.
    pub(crate) fn weighing_one_by_default(mut self) -> Self {
        let fields = &mut self.edge_fields;
        fields.one_by_default = true;
        let own = fields.candidates.iter_mut().find(|c| fields.own.first() == Some(&c.field));
        own.into_iter().for_each(|candidate| candidate.default = Some(candidate.column.parse("1")));
        self
    }

    /// Starts the next edge, which is at `place`: a line, or a byte for [`Self::find_lines`].
    pub(crate) fn start_edge(&mut self, place: u64) {
        let fields = &mut self.edge_fields;
        fields.close_edge();
        (fields.count, fields.place, fields.is_open) = (fields.count + 1, place, true);
    }

    /// Takes in `count` edges at once, of which `valued` seem to have a weight after their ends.
    /// That will do only where no weights or directions are kept.
    pub(crate) fn skim_edges(&mut self, count: usize, valued: usize) {
        self.edge_fields.count += count;
        self.edge_fields.unnamed.count += valued;
    }

    /// Takes in a field of an edge in a format where `directed` is one, and gives its direction.
    pub(crate) fn edge_field_or_direction(&mut self, name: &str, value: &str) {
        match name.eq_ignore_ascii_case("directed").then(|| truth(value.trim())).flatten() {
            Some(is_arc) => self.edge_direction(is_arc),
            None => self.edge_field(name, value),
        }
    }

    /// Says whether the edge is an arc.
    pub(crate) fn edge_direction(&mut self, is_arc: bool) {
        self.directed |= is_arc;
        if self.edge_fields.keeps_directions {
            self.measuring.orient(self.edge_fields.count - 1, is_arc);
        }
    }

    /// Takes in the number without a name that follows the ends of the edge.
    pub(crate) fn edge_value(&mut self, value: &str) {
        let fields = &mut self.edge_fields;
        fields.unnamed.count += 1;
        fields.unnamed.see(value);
        self.take_value(None, value);
    }

    /// Takes in the words after the ends of the edge, in a format that has only a weight there.
    pub(crate) fn sole_edge_value<'a>(&mut self, mut words: impl Iterator<Item = &'a str>) {
        words.next().into_iter().for_each(|weight| self.edge_value(weight));
        if words.next().is_some_and(is_numeral) {
            self.refuse_weight(|| "several numbers follow the ends; keep only the weight".into());
        }
    }

    /// Whether the number that follows the ends was seen on any edge.
    pub(crate) fn has_edge_values(&self) -> bool {
        self.edge_fields.unnamed.is_numeric
    }

    /// Takes in a field of the edge. Its value says whether it is numeric, not any declared type.
    pub(crate) fn edge_field(&mut self, name: &str, value: &str) {
        let value = value.trim();
        self.count_field(name, value, 1);
        if !value.is_empty() {
            self.take_value(Some(name), value);
        }
        // The format has its own way to give the direction, which counts.
        let own = self.measuring.own_directions.last().copied().flatten();
        if let Some(own) = own.filter(|_| name.eq_ignore_ascii_case("directed"))
            && truth(value) == Some(!own)
        {
            let doubt = "took the directions that the file declares, though a field \"directed\" \
                         of its edges says otherwise; remove that field, or make the two agree";
            if !self.doubts.iter().any(|other| other == doubt) {
                self.doubts.push(doubt.into());
            }
        }
    }

    /// Takes in a field that has its name from the format's specification.
    pub(crate) fn implied_edge_field(&mut self, name: &str, value: &str) {
        self.edge_fields.names_are_implied = true;
        self.edge_field(name, value);
    }

    /// The first half of [`Self::edge_field`], for a value that `count` edges have.
    pub(crate) fn count_field(&mut self, name: &str, value: &str, count: usize) {
        let value = value.trim();
        if name.eq_ignore_ascii_case("directed") {
            self.directed |= is_true(value);
        } else if !value.is_empty() {
            self.tally(name, value, |tally| tally.count += count);
        }
    }

    /// The other half, which matters only for the [wanted fields](Self::wanted_fields).
    pub(crate) fn take_value(&mut self, name: Option<&str>, value: &str) {
        let place = self.edge_fields.place;
        let Some(candidate) = self.edge_fields.candidate(name) else { return };
        if candidate.value.is_empty() {
            candidate.value.push_str(value);
        } else if candidate.value != value {
            let (first, second) = (quote(&candidate.value), quote(value));
            let cause = format!("this edge has two weights, {first} and {second}; keep one");
            candidate.column.refuse(cause, place);
        }
    }

    /// The names of the fields that may turn out to be the weight that was asked for.
    pub(crate) fn wanted_fields(&self) -> Vec<String> {
        let name = |candidate: &Candidate| match &candidate.field {
            Field::Named(name) => Some(name.clone()),
            Field::Unnamed => None,
        };
        self.edge_fields.candidates.iter().filter_map(name).collect()
    }

    /// Takes in the value of a field on the edges that follow and lack it.
    pub(crate) fn field_default(&mut self, name: &str, value: &str) {
        let value = value.trim();
        if !value.is_empty() {
            self.edge_fields.close_edge();
            self.tally(name, value, |tally| tally.has_default = true);
            if let Some(candidate) = self.edge_fields.candidate(Some(name)) {
                candidate.default = Some(candidate.column.parse(value));
            }
        }
    }

    fn tally(&mut self, name: &str, value: &str, count: impl FnOnce(&mut Tally)) {
        let named = &mut self.edge_fields.named;
        let tally = match named.get_mut(name) {
            Some(tally) => tally,
            None => named.entry(name.to_owned()).or_default(),
        };
        tally.see(value);
        count(tally);
    }

    /// Says that the edge cannot be given a weight, whichever field is asked for.
    pub(crate) fn refuse_weight(&mut self, cause: impl Fn() -> String) {
        let fields = &mut self.edge_fields;
        fields.unnamed.has_unfit_value = true;
        fields.candidates.iter_mut().for_each(|c| c.column.refuse(cause(), fields.place));
    }

    /// Turns the places of the edges into lines.
    pub(crate) fn find_lines(&mut self, line_of: impl Fn(u64) -> u64) {
        self.edge_fields.close_edge();
        self.edge_fields.candidates.iter_mut().for_each(|c| c.column.find_lines(&line_of));
    }

    /// Says which fields are numeric and which would do as weights, and hands over the weights.
    pub(crate) fn close_edge_fields(&mut self) {
        let mut fields = std::mem::take(&mut self.edge_fields);
        fields.close_edge();
        if fields.count == 0 {
            return;
        }
        let is_listed = |name: &str, tally: &Tally| {
            tally.is_numeric && !IDENTIFYING.iter().any(|other| name.eq_ignore_ascii_case(other))
        };
        let numeric = || fields.named.iter().filter(|(name, tally)| is_listed(name, tally));
        let names = numeric().map(|(name, _)| name.clone());
        if fields.names_are_implied {
            let is_wanted =
                |name: &String| fields.candidates.iter().any(|c| c.field.is_named(name));
            self.measuring.other_choices = names.filter(|name| !is_wanted(name)).collect();
            self.weighted |= !self.measuring.other_choices.is_empty();
        } else {
            self.fields.extend(names);
        }
        for field in numeric().map(|(name, _)| Field::Named(name.clone())).chain([Field::Unnamed]) {
            if let Some(tally) = fields.tally(&field) {
                let fills_gaps = tally.has_default || fields.implies_one(&field);
                let has_gaps = tally.count < fields.count && !fills_gaps;
                if tally.has_unfit_value || has_gaps || tally.count > fields.count {
                    self.measuring.unfit.insert(field);
                }
            }
        }
        let is_present = |field: &Field| fields.tally(field).is_some();
        self.measuring.own_weight = fields.own.iter().find(|field| is_present(field)).cloned();

        // Where no edge has a weight but there are other numbers, one of those is meant.
        let is_implied = |field: &Field| fields.implies_one(field) && self.fields.is_empty();
        let wanted = || fields.candidates.iter().map(|candidate| &candidate.field);
        let Some(chosen) = wanted().position(is_present).or_else(|| wanted().position(is_implied))
        else {
            return;
        };
        let field = &fields.candidates[chosen].field;
        let lacking = fields.count.saturating_sub(fields.tally(field).map_or(0, |t| t.count));
        if lacking > 0
            && fields.implies_one(field)
            && !fields.tally(field).is_some_and(|t| t.has_default)
        {
            self.notes
                .push(format!("gave {} without a weight the weight 1", counted(lacking, "edge")));
        }
        let Candidate { field, column, .. } = fields.candidates.swap_remove(chosen);
        self.measuring.weights = Some((field, column));
    }

    pub(crate) fn vertex_weights(&mut self) {
        self.note_once("ignored the weights of the vertices");
    }

    pub(crate) fn note_once(&mut self, note: &str) {
        if !self.notes.iter().any(|other| other == note) {
            self.notes.push(note.to_owned());
        }
    }
}

pub(crate) fn is_true(value: &str) -> bool {
    value == "1" || value.eq_ignore_ascii_case("true")
}

/// `None` if `value` is neither true nor false.
pub(crate) fn truth(value: &str) -> Option<bool> {
    (is_true(value) || value == "0" || value.eq_ignore_ascii_case("false")).then(|| is_true(value))
}
