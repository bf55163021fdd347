//! Choosing the two columns of the ends by what they hold, where their names do not tell.

use super::columns::{Choice, Columns, Standing};
use super::names::is_id;
use super::profile::{Column, Kind, Pair};
use crate::formats::read::table::fields::bare_name;

impl Columns<'_> {
    /// Weighs the first choice against the other pairs of columns.
    pub(super) fn by_content(&self, columns: [usize; 2]) -> Choice {
        let (pair, rival) = (self.pair(columns), self.rival(columns));
        self.against_measures(columns, &pair, rival)
            .or_else(|| self.against_numbered_rows(columns, &pair, rival))
            .or_else(|| self.against_rival(columns, &pair, rival?))
            .or_else(|| self.against_shape(columns, &pair))
            .unwrap_or(Choice { columns, standing: Standing::Evident })
    }

    /// The first other pair that looks like edges. Words go before numbers, and no loops before a few.
    fn rival(&self, columns: [usize; 2]) -> Option<[usize; 2]> {
        let usable: Vec<usize> =
            (columns[0]..self.profiles.len()).filter(|&at| !self.is_measure(at)).collect();
        let pairs = usable
            .iter()
            .flat_map(|&b| usable.iter().take_while(move |&&a| a < b).map(move |&a| [a, b]));
        let is_rival =
            |&other: &[usize; 2]| other != columns && self.pair(other).looks_like_edges();
        pairs.filter(is_rival).min_by_key(|&other| {
            let pair = self.pair(other);
            (!pair.are_words(), pair.loops > 0)
        })
    }

    /// One of the columns holds dates or fractions, or is named like a weight.
    fn against_measures(
        &self,
        columns: [usize; 2],
        pair: &Pair,
        rival: Option<[usize; 2]>,
    ) -> Option<Choice> {
        let is_weight = |&column: &usize| bare_name(self.name(column)) == "weight";
        let odd = columns
            .into_iter()
            .find(|&column| self.is_measure(column) && self.profiles[column].kind != Kind::Empty)?;
        let are_alike =
            pair.first.kind == pair.second.kind && (pair.shares_names() || self.rows.len() < 5);
        if !columns.iter().any(is_weight) && (are_alike || (self.width == 2 && self.rows.len() < 3))
        {
            return None;
        }
        let mut usable = (columns[0]..self.profiles.len()).filter(|&at| !self.is_measure(at));
        let reason = format!("column {} seems to hold times or measurements", odd + 1);
        let is_first_odd = odd == columns[0];
        Some(
            match rival.or_else(|| Some([usable.next()?, usable.next()?]).filter(|_| is_first_odd))
            {
                Some(other) => self.take(other, columns, &format!("since {reason}")),
                // Years and the like are one kind of vertex in some two-mode tables.
                None if pair.may_name() && !columns.iter().any(is_weight) => {
                    self.doubt(columns, &reason)
                }
                None => self.refuse(
                    columns,
                    &format!("{reason}, and no two columns look like the ends of edges"),
                ),
            },
        )
    }

    /// The first column counts the rows. It numbers the edges, unless the graph is a path, or a
    /// tree that is listed by child and parent.
    fn against_numbered_rows(
        &self,
        columns: [usize; 2],
        pair: &Pair,
        rival: Option<[usize; 2]>,
    ) -> Option<Choice> {
        let next = [columns[1], columns[1] + 1];
        if next[1] >= self.profiles.len() || !pair.first.counts_rows() {
            return None;
        }
        let reason = format!("column {} counts the rows", columns[0] + 1);
        let later = self.pair(next);
        let roots = pair.second.names.len() - pair.shared;
        let steps =
            pair.first.cells.iter().skip(1).zip(&pair.second.cells).filter(|(a, b)| a == b).count();
        let is_path = pair.loops == 0
            && (5 * steps >= 4 * (self.rows.len() - 1) || pair.second.counts_rows())
            && pair.shares_names();
        let is_tree = pair.loops == 0 && roots == 1;
        if let Some(other) = rival.filter(|&other| {
            self.pair(other).are_words() && (pair.loops > 0 || !pair.shares_names())
        }) {
            return Some(self.take(other, columns, &format!("since {reason}")));
        }
        let reaches_as_far =
            later.first.range().zip(later.second.range()).is_some_and(|(a, b)| 2.0 * b.1 >= a.1);
        let could_be_ends = !self.is_measure(next[1])
            && later.has_few_loops()
            && (reaches_as_far
                || later.looks_like_edges()
                || (later.second.kind == Kind::Words && !pair.shares_names()));
        let is_likely = if is_tree {
            later.looks_like_edges()
                && (later.ascends() || (self.width > next[1] + 1 && later.have_one_range()))
        } else {
            later.second.names.len() > 1
                && (pair.loops > 0
                    || is_id(self.name(columns[0]))
                    || later.are_words()
                    || later.looks_like_edges()
                    || (!self.whole && later.have_one_range()))
        };
        match (could_be_ends && !is_path, is_likely) {
            (true, true) => Some(self.refuse_both(columns, next, &reason)),
            (true, false) => Some(self.take(columns, next, &format!("though {reason}"))),
            (false, _) => None,
        }
    }

    /// Another pair shares its names, as the ends of edges mostly do.
    fn against_rival(&self, columns: [usize; 2], pair: &Pair, rival: [usize; 2]) -> Option<Choice> {
        let other = self.pair(rival);
        let is_next = rival == [columns[1], columns[1] + 1];
        let is_first_a_key = is_next
            && (pair.first.may_be_times() || pair.first.is_sparse_series())
            && !pair.have_one_range();
        // Numbers that are no ends are equal now and then by chance, while ends seldom are.
        let is_loose = (is_next || other.have_one_range())
            && other.loops == 0
            && pair.loops > 0
            && self.rows.len() > 8;
        if pair.shares_names() && !is_first_a_key && !is_loose {
            return None;
        }
        let has_column_in_common = rival.iter().any(|column| columns.contains(column));
        let has_relation_between = rival == [columns[0], columns[1] + 1]
            && is_relation(pair.second, other.second)
            && other.have_one_range();
        let is_telling = other.loops == 0 || self.rows.len() > 50;
        if other.are_words() && has_column_in_common {
            Some(self.take(rival, columns, "which share few names"))
        } else if other.are_words() || (is_telling && (is_first_a_key || has_relation_between)) {
            Some(self.refuse_both(
                columns,
                rival,
                &format!("{} share their names", self.describe(rival)),
            ))
        } else {
            let is_likely = has_column_in_common
                && !other.second.counts_rows()
                && other.loops == 0
                && other.have_one_range()
                && self.rows.len() > 4
                && pair.first.names.len() > 1;
            is_likely.then(|| self.take(columns, rival, "though those share more of their names"))
        }
    }

    /// The columns share no names, which is right for two kinds of vertex, but the rest of the
    /// table does not look like the attributes of edges.
    fn against_shape(&self, columns: [usize; 2], pair: &Pair) -> Option<Choice> {
        let rows = self.rows.len();
        let is_flags = |column: &Column| column.names.iter().all(|name| ["0", "1"].contains(name));
        if self.width > columns[1] + 2
            && rows > 2
            && self.profiles[columns[1]..].iter().all(is_flags)
            && pair.second.names.len() < 3
            && (!pair.shares_names() || 3 * pair.loops >= rows)
        {
            let reason = "the cells are 0 and 1, as in an adjacency matrix (--format matrix) or a two-mode matrix (--format two-mode)";
            return Some(self.refuse(columns, reason));
        }
        if pair.shares_names() || rows < 3 {
            return None;
        }
        let is_node_list = is_id(self.name(columns[0]))
            && (["label", "name"].contains(&bare_name(self.name(columns[1])).as_str())
                || (self.whole && rows > 4 && pair.shared == 0 && self.width > columns[1] + 1));
        let is_key = pair.first.never_repeats();
        let once = format!("no name occurs twice in column {}", columns[0] + 1);
        let are_mixed = pair.first.kind != pair.second.kind;
        if is_key
            && (is_node_list
                || (rows > 4 && pair.shared == 0 && pair.second.never_repeats() && are_mixed))
        {
            return Some(
                self.refuse(
                    columns,
                    &format!("{once}, as in a list of vertices with their labels"),
                ),
            );
        }
        if let Some(choice) = self.against_third(columns, pair) {
            return Some(choice);
        }
        let is_wide = self.width > columns[1] + 6;
        let are_values = pair.first.kind == Kind::Words
            && self.width > columns[1] + 3
            && self.profiles[columns[1]..].iter().all(|column| column.numbers.is_some());
        let wide = format!("the table has {} columns", self.width);
        if self.whole
            && ((is_key && are_values)
                || (is_wide && rows > 4 && (is_key || pair.second.never_repeats())))
        {
            let reason = format!(
                "{wide}, and no two look like the ends of edges (a two-mode matrix needs --format two-mode)"
            );
            return Some(self.refuse(columns, &reason));
        }
        // Such a graph is a set of stars, and the table more often one of vertices and their traits.
        let are_stars = self.whole && rows > 4 && is_key && pair.shared == 0;
        let is_headed = !self.name(columns[0]).is_empty();
        (is_wide || (are_stars && (is_headed || pair.second.never_repeats())))
            .then(|| self.doubt(columns, if is_wide { &wide } else { &once }))
    }

    /// The column after the two could hold an end, with a relation before it or a time before both.
    fn against_third(&self, columns: [usize; 2], pair: &Pair) -> Option<Choice> {
        let [first, middle] = columns;
        let third = self.profiles.get(middle + 1).filter(|_| !self.is_measure(middle + 1))?;
        let (outer, next) = ([first, middle + 1], [middle, middle + 1]);
        if is_relation(pair.second, third) {
            let reason = format!("column {} has few values, like a relation", middle + 1);
            let has_blanks = |column: &Column| column.names.iter().any(|name| name.contains(' '));
            let are_named =
                third.kind == Kind::Words && (has_blanks(pair.first) || !has_blanks(third));
            // Numbers there are weights or times, unless they are drawn like those in the first.
            let ends = self.pair(outer);
            let are_numbered = third.numbers.is_some()
                && !third.may_be_times()
                && ends.loops == 0
                && (ends.have_one_range() || ends.shared > 0);
            let are_very_few = 10 * pair.second.names.len() <= third.names.len();
            if are_named || (are_numbered && are_very_few && !third.counts_rows()) {
                return Some(self.refuse_both(columns, outer, &reason));
            } else if are_numbered {
                return Some(self.take(columns, outer, &format!("though {reason}")));
            }
        }
        let later = self.pair(next);
        let is_timed = pair.first.may_be_times()
            && !pair.second.may_be_times()
            && pair.first.is_sparse_series();
        (is_timed && later.have_one_range() && later.has_few_loops()).then(|| {
            self.refuse_both(columns, next, &format!("column {} could hold times", first + 1))
        })
    }
}

/// Whether `middle` has few words, compared with the names in the column after it.
fn is_relation(middle: &Column, next: &Column) -> bool {
    middle.kind == Kind::Words && 2 * middle.names.len() <= next.names.len()
}
