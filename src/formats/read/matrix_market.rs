//! Matrix Market: a banner, a size line, and the entries of a square matrix. An entry that is
//! stored in coordinate form is an edge even if its value is zero; in array form, zero is no edge.
//! An entry of a general matrix is an arc from its row to its column, and its value is the weight.

use std::borrow::Cow;

use super::entries;
use super::input::Input;
use super::numbers::{self, PairLine};
use super::words::starts_with_keyword;
use crate::formats::document::{DeclaredEdges, Remarks};
use crate::formats::error::{ReadError, Result, quote};
use crate::formats::measuring::Field;
use crate::formats::{Document, ReadOptions};
use crate::graph::Vertex;

pub(crate) fn is_banner(line: &str) -> bool {
    let name = line.trim_start_matches(['%', ' ', '\t']);
    starts_with_keyword(name, "matrixmarket")
        && ["coordinate", "array"].iter().any(|word| name.to_ascii_lowercase().contains(word))
}

pub(crate) fn is_comment(line: &str) -> bool {
    line.trim().is_empty() || line.trim_start().starts_with(['%', '#'])
}

pub(crate) fn read(input: &mut Input, options: &ReadOptions) -> Result<Document> {
    let (mut banner, mut banner_line) = (String::new(), 0);
    let (line, size) = loop {
        match input.next_line()? {
            Some((line, text)) if banner.is_empty() && is_banner(text) => {
                (banner, banner_line) = (text.to_ascii_lowercase(), line);
            }
            Some((_, text)) if is_comment(text) => {}
            Some((line, text)) => break (line, text.to_owned()),
            None => return Err(ReadError::at(input.line(), "the file ends before its size line")),
        }
    };
    let says = |word: &str| banner.split_whitespace().any(|other| other == word);
    let mut words = size.split_whitespace();
    let mut sizes = || {
        if says("vector") {
            return Err(ReadError::new("the file holds a vector, not a matrix"));
        }
        let rows = numbers::count(words.next(), "the number of rows")?;
        let columns = numbers::count(words.next(), "the number of columns")?;
        if rows != columns {
            return Err(ReadError::new(format!(
                "the matrix is {rows} by {columns}: it is not square, so it is no adjacency matrix"
            )));
        }
        let entries =
            (!says("array")).then(|| numbers::count(words.next(), "the number of entries"));
        Ok((options.admit(rows)?, entries.transpose()?))
    };
    let (n, entries) = sizes().map_err(|error| error.on_line(line))?;
    let one_triangle = says("symmetric") || says("skew-symmetric") || says("hermitian");
    let unfit = [
        (says("complex") || says("hermitian"), "the values of the matrix are complex"),
        (says("skew-symmetric"), "half the values of a skew-symmetric matrix are negative"),
        (says("pattern"), "the banner says that the matrix is a pattern, with no values"),
    ];
    let unfit = unfit.into_iter().find_map(|(applies, cause)| applies.then_some(cause));
    if let Some(cause) = unfit.filter(|_| options.measure.weighted) {
        let remedy = "leave out --weighted to count each edge as one step";
        return Err(ReadError::at(banner_line, format!("{cause}; {remedy}")));
    }
    let mut remarks = Remarks::with_fields(options, unfit.is_none().then_some(Field::Unnamed));
    (remarks.directed, remarks.measuring.arcs_by_default) = (!one_triangle, Some(!one_triangle));
    let edges = if let Some(count) = entries {
        remarks.declared = Some(DeclaredEdges { count, line, may_count_arcs: false });
        let usual = PairLine::of_vertices(None, n, true);
        let usual = options.measure.is_plain().then_some(&usual);
        let has_values = !banner.is_empty() && !says("pattern");
        let edges =
            entries::read_all(input, usual, has_values, &mut remarks, |line, text, remarks| {
                if is_comment(text) {
                    return Ok(None);
                }
                let mut words = text.split_whitespace();
                let edge = [numbers::vertex(words.next(), n)?, numbers::vertex(words.next(), n)?];
                remarks.start_edge(line);
                if let Some(value) = words.next() {
                    remarks.weighted = true;
                    remarks.sole_edge_value([&*from_fortran(value)].into_iter().chain(words));
                }
                Ok(Some(edge))
            })?;
        if remarks.weighted && !says("pattern") {
            remarks
                .notes
                .push("took every stored entry as an edge, even one whose value is 0".into());
        }
        edges
    } else {
        let first_row =
            |column| if one_triangle { column + usize::from(says("skew-symmetric")) } else { 0 };
        let places = (0..n).flat_map(|column| {
            (first_row(column)..n).map(move |row| [row as Vertex, column as Vertex])
        });
        let mut dense = Dense::new(places, 1 + usize::from(says("complex")), !one_triangle);
        while let Some((line, text)) = input.next_line()? {
            if !is_comment(text) {
                dense.take_line(line, text, &mut remarks).map_err(|error| error.on_line(line))?;
            }
        }
        dense.finish(&mut remarks).map_err(|error| error.on_line(input.line()))?
    };
    remarks.numbered(1, n, edges, options)
}

/// Fortran writes exponents with a D.
fn from_fortran(number: &str) -> Cow<'_, str> {
    if number.bytes().any(|byte| matches!(byte, b'D' | b'd')) {
        number.replace(['D', 'd'], "e").into()
    } else {
        number.into()
    }
}

/// Reads the values of a full matrix. Each one that is not zero is an edge.
pub(crate) struct Dense<P> {
    places: P,
    /// How many numbers make up a value, and how many of the current one have been read.
    parts: usize,
    parts_read: usize,
    nonzero: bool,
    weighted: bool,
    are_arcs: bool,
    edges: Vec<[Vertex; 2]>,
}

impl<P: Iterator<Item = [Vertex; 2]>> Dense<P> {
    /// `places` gives the row and column of each value in turn.
    pub(crate) fn new(places: P, parts: usize, are_arcs: bool) -> Self {
        Self {
            places,
            parts,
            parts_read: 0,
            nonzero: false,
            weighted: false,
            are_arcs,
            edges: Vec::new(),
        }
    }

    pub(crate) fn take_line(&mut self, line: u64, text: &str, remarks: &mut Remarks) -> Result<()> {
        for word in text.split_whitespace() {
            // Some locales write a decimal comma.
            let value = word.parse().or_else(|_| from_fortran(word).replace(',', ".").parse());
            let value: f64 = value.map_err(|_| {
                ReadError::new(format!("expected a number, but found {}", quote(word)))
            })?;
            self.nonzero |= value != 0.0;
            self.weighted |= value != 0.0 && value != 1.0;
            self.parts_read = (self.parts_read + 1) % self.parts;
            if self.parts_read == 0 {
                let place = self.places.next().ok_or_else(|| {
                    ReadError::new("there are more values than the matrix has entries")
                })?;
                if std::mem::take(&mut self.nonzero) {
                    self.edges.push(place);
                    remarks.start_edge(line);
                    remarks.edge_direction(self.are_arcs);
                    remarks.edge_value(&from_fortran(word));
                }
            }
        }
        Ok(())
    }

    pub(crate) fn finish(mut self, remarks: &mut Remarks) -> Result<Vec<[Vertex; 2]>> {
        if self.parts_read > 0 || self.places.next().is_some() {
            return Err(ReadError::new(
                "the matrix ends before all its entries are given: it seems cut off",
            ));
        }
        remarks.weighted |= self.weighted;
        Ok(self.edges)
    }
}
