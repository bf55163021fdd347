//! Lists of vertices, with or without a number for each, that refer to a graph already read.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use super::ReadOptions;
use super::error::{ReadError, Result, counted, quote};
use super::guess::table::sample::whole_rows;
use super::guess::table::separator;
use super::read::input::Input;
use super::read::numbers::{is_numeral, whole_number};
use super::read::table::fields::{Field, Separator, bare_name, is_comment};
use super::read::table::rows::Row;
use super::reader::open_file;
use crate::graph::{Graph, Vertex};

const VERTEX_COLUMNS: [&str; 14] = [
    "vertex",
    "vertices",
    "node",
    "nodes",
    "name",
    "names",
    "terminal",
    "terminals",
    "label",
    "nodeid",
    "vertexid",
    "id",
    "ids",
    "v",
];
const RADIUS_COLUMNS: [&str; 5] = ["radius", "radii", "r", "range", "distance"];
/// At most this many rows stand above a header.
const MAX_PREAMBLE: usize = 12;

/// Finds vertices by names that may have passed through another program.
struct Lookup<'g> {
    graph: &'g Graph,
    /// The names with accents, in composed form. `None` stands for several vertices.
    composed: OnceCell<HashMap<String, Option<Vertex>>>,
}

impl<'g> Lookup<'g> {
    fn new(graph: &'g Graph) -> Self {
        Self { graph, composed: OnceCell::new() }
    }

    fn find(&self, name: &str) -> Option<Vertex> {
        let as_integer = || whole_number(name).filter(|_| name.contains('.'));
        let graph = self.graph;
        graph.vertex(name).or_else(|| graph.vertex(&as_integer()?.to_string())).or_else(|| {
            if name.is_ascii() {
                return None;
            }
            let composed = self.composed.get_or_init(|| {
                let mut composed = HashMap::new();
                for v in graph.vertices().filter(|&v| !graph.name(v).is_ascii()) {
                    let entry = composed.entry(graph.name(v).nfc().collect());
                    entry.and_modify(|several| *several = None).or_insert(Some(v));
                }
                composed
            });
            *composed.get(&name.nfc().collect::<String>())?
        })
    }

    fn require(&self, name: &str) -> Result<Vertex> {
        self.find(name)
            .ok_or_else(|| ReadError::new(format!("the graph has no vertex named {}", quote(name))))
    }
}

/// Reads a list such as `a,b,"c, d"`, with the quoting of CSV. Repeats are dropped.
///
/// ```
/// let graph = graphcert::Graph::from_named_edges([("Li, A", "Wu")])?;
/// assert_eq!(graphcert::formats::parse_vertices("\"Li, A\", Wu", &graph)?, [1, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn parse_vertices(text: &str, graph: &Graph) -> Result<Vec<Vertex>> {
    let lookup = Lookup::new(graph);
    let parse = || {
        let fields = Separator::Mark(',').split_closed(text)?;
        let names = fields.iter().map(Field::as_str).filter(|name| !name.is_empty());
        names.map(|name| lookup.require(name)).collect::<Result<Vec<_>>>()
    };
    let whole = |error| lookup.find(text.trim()).map(|vertex| vec![vertex]).ok_or(error);
    distinct(parse().or_else(whole)?, graph)
}

fn distinct(mut vertices: Vec<Vertex>, graph: &Graph) -> Result<Vec<Vertex>> {
    let mut seen = vec![false; graph.vertex_count()];
    vertices.retain(|&v| !std::mem::replace(&mut seen[v as usize], true));
    if vertices.is_empty() {
        return Err(ReadError::new("the list names no vertex"));
    }
    Ok(vertices)
}

/// Runs `read` on the text of a file, and names the file in its errors.
fn with_text<T>(
    path: &Path,
    read: impl FnOnce(&str, &mut Vec<String>) -> Result<T>,
) -> Result<(T, Vec<String>)> {
    let (source, name) = open_file(path)?;
    let run = || {
        let mut input = Input::new(source, &ReadOptions::default())?;
        let text = input.whole_text()?;
        let mut notes = Vec::from_iter(input.encoding_note);
        Ok((read(&text, &mut notes)?, notes))
    };
    run().map_err(|error: ReadError| error.in_file(&name))
}

impl Row<'_> {
    /// The column with the earliest of `names`, perhaps followed by more, as in `radius (hops)`.
    fn column(&self, names: &[&str]) -> Option<usize> {
        let is_named = |field: &Field, name: &str| {
            let plain = bare_name(&field.text);
            plain == name
                || (name == "radius"
                    && plain.contains(name)
                    && !field.text.contains(char::is_numeric))
        };
        names.iter().find_map(|name| self.fields.iter().position(|field| is_named(field, name)))
    }
}

/// The rows that are neither blank nor comments. A vertex may have a name such as `#rust`.
fn rows<'a>(text: &'a str, separator: Separator, lookup: &Lookup) -> Vec<Row<'a>> {
    let lines = whole_rows(text, true)
        .filter(|&(line, text)| line > 1 || separator::declared(text).is_none());
    let rows = lines.map(|(line, text)| {
        let unsplit = || (vec![Field { text: text.trim().into(), quoted: false }], 1);
        let (fields, cells) = separator.split_and_count(text, true).unwrap_or_else(unsplit);
        Row { line, text: text.trim(), fields, cells }
    });
    let is_vertex = |row: &Row| lookup.find(row.cell(0)).or(lookup.find(row.text)).is_some();
    rows.filter(|row| !row.fields.is_empty() && (!is_comment(row.text) || is_vertex(row))).collect()
}

fn note_skipped(above: &[Row], notes: &mut Vec<String>) {
    if let Some(Row { line, text, .. }) = above.first() {
        let (count, text) = (counted(above.len(), "line"), quote(text));
        notes.push(format!("skipped {count} at the top as a header, from line {line}, {text}"));
    }
}

/// Reads a file with a vertex name on each line, and returns the vertices and notes for the user.
///
/// The file may be compressed or encoded like a graph file, and may be a table with a column named
/// `vertex`, `node`, `name` or `id`. Repeats are dropped. A name that `graph` lacks is an error.
///
/// ```
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("terminals.txt");
/// let graph = graphcert::Graph::from_named_edges([("Oslo", "New York")])?;
/// std::fs::write(&path, "New York\n")?;
/// let (vertices, _notes) = graphcert::formats::read_vertices(&path, &graph)?;
/// assert_eq!(vertices, [1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn read_vertices(path: impl AsRef<Path>, graph: &Graph) -> Result<(Vec<Vertex>, Vec<String>)> {
    with_text(path.as_ref(), |text, notes| {
        let lookup = Lookup::new(graph);
        let rows = rows(text, separator::choose(text, None).0, &lookup);
        let is_vertex = |row: &Row| lookup.find(row.text).or(lookup.find(row.cell(0))).is_some();
        let mut top =
            rows.iter().enumerate().take(MAX_PREAMBLE).take_while(|(_, row)| !is_vertex(row));
        let header = top.find_map(|(at, row)| {
            let is_header = row.fields.len() == 1
                || rows.get(at + 1).is_some_and(|next| next.fields.len() + 1 >= row.fields.len());
            Some((at + 1, row.column(&VERTEX_COLUMNS).filter(|_| is_header)?))
        });
        // Any other first line may be a misspelt name, unless a gap sets it apart as a title.
        let title = matches!(&rows[..], [first, next, ..]
            if !is_vertex(first) && first.text.contains(' ') && next.line > first.line + 1);
        let start = header.map_or(usize::from(title), |(start, _)| start);
        note_skipped(&rows[..start], notes);
        let mut vertices = Vec::new();
        for row in &rows[start..] {
            let located = |error: ReadError| error.on_line(row.line);
            match (lookup.find(row.text), header) {
                (Some(vertex), _) if header.is_none_or(|_| rows[start - 1].fields.len() == 1) => {
                    vertices.push(vertex)
                }
                (_, Some((_, column))) if rows[start - 1].fields.len() > 1 => {
                    vertices.push(lookup.require(row.cell(column)).map_err(located)?);
                }
                // On a file's only line, the fields are a list. On one of many they could be columns.
                _ if row.fields.len() == 1 || rows.len() == start + 1 => {
                    for field in &row.fields {
                        vertices.push(lookup.require(&field.text).map_err(located)?);
                    }
                }
                _ => {
                    let hint = "give one name on each line, or a header with a column named vertex";
                    vertices.push(
                        lookup.require(row.text).map_err(|error| located(error.with_hint(hint)))?,
                    );
                }
            }
        }
        distinct(vertices, graph)
    })
}

/// Reads a file with a vertex name and a radius on each line, and returns these pairs and notes
/// for the user.
///
/// The file may be saved in any of the ways that an edge list may. An unknown name, a radius that
/// is not a whole number of at least 0, and two different radii for one vertex are errors.
///
/// ```
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("radii.csv");
/// let graph = graphcert::Graph::from_named_edges([("a", "b")])?;
/// std::fs::write(&path, "radius;vertex\n2;b\n")?;
/// let (radii, _notes) = graphcert::formats::read_radii(&path, &graph)?;
/// assert_eq!(radii, [(1, 2)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[expect(clippy::type_complexity, reason = "a name for a list of pairs would say no more")]
pub fn read_radii(
    path: impl AsRef<Path>,
    graph: &Graph,
) -> Result<(Vec<(Vertex, u32)>, Vec<String>)> {
    with_text(path.as_ref(), |text, notes| {
        let lookup = Lookup::new(graph);
        let separator = separator::choose(text, None).0;
        let rows = rows(text, separator, &lookup);
        let has_number = |row: &Row| row.fields.iter().any(|field| is_numeral(&field.text));
        let is_data = |row: &Row| {
            has_number(row) && row.fields.iter().any(|f| lookup.find(&f.text).is_some())
        };
        let mut top =
            rows.iter().enumerate().take(MAX_PREAMBLE).take_while(|(_, row)| !is_data(row));
        let named = top.by_ref().filter_map(|(at, row)| {
            let radius = row.column(&RADIUS_COLUMNS).filter(|_| row.fields.len() > 1)?;
            let other = || (0..row.fields.len()).find(|&c| c != radius && !row.cell(c).is_empty());
            Some((at + 1, [row.column(&VERTEX_COLUMNS).or_else(other)?, radius]))
        });
        let (mut start, columns) =
            named.last().map_or((0, None), |(start, columns)| (start, Some(columns)));
        let [name_column, radius_column] = columns.unwrap_or([0, 1]);
        let is_words =
            |row: &&Row| !has_number(row) && lookup.find(row.cell(name_column)).is_none();
        start += rows[start..].iter().take(MAX_PREAMBLE).take_while(is_words).count();
        if rows.is_empty() || (start == rows.len() && columns.is_none()) {
            return Err(ReadError::new("no line holds a vertex and a radius"));
        }
        if start > usize::from(columns.is_some()) {
            note_skipped(&rows[..start], notes);
        }

        let (mut radii, mut given, mut further) = (Vec::new(), HashMap::new(), false);
        for row in &rows[start..] {
            // Without quotes, a name with blanks shows by being all of the line but its last word.
            let spaced = row.text.rsplit_once(char::is_whitespace).filter(|(name, _)| {
                row.fields.len() != 2 && name_column == 0 && lookup.find(name.trim_end()).is_some()
            });
            let (name, radius) = spaced
                .map_or((row.cell(name_column), row.cell(radius_column)), |(name, radius)| {
                    (name.trim_end(), radius)
                });
            further |= spaced.is_none() && row.fields.len() > 2 && columns.is_none();
            let vertex = lookup.require(name).map_err(|error| error.on_line(row.line))?;
            let radius = parse_radius(name, radius).map_err(|error| error.on_line(row.line))?;
            match given.entry(vertex) {
                Entry::Vacant(entry) => {
                    entry.insert((radius, row.line));
                    radii.push((vertex, radius));
                }
                Entry::Occupied(entry) if entry.get().0 == radius => {}
                Entry::Occupied(entry) => {
                    let (name, (earlier, line)) = (quote(name), entry.get());
                    let cause =
                        format!("{name} has radius {radius} here, but {earlier} on line {line}");
                    return Err(ReadError::at(row.line, cause));
                }
            }
        }
        if further {
            notes.push("took the first two columns as vertex and radius; a header with those names chooses others".into());
        }
        Ok(radii)
    })
}

fn parse_radius(name: &str, text: &str) -> Result<u32> {
    // `2,0` has a decimal comma, but `2,000` and `2.000` may be thousands.
    let grouped = text.rsplit_once([',', '.']).is_some_and(|(_, end)| end == "000");
    let value = whole_number(&text.replacen(',', ".", 1)).filter(|_| !grouped);
    let fault = match value.map(u32::try_from) {
        Some(Ok(radius)) => return Ok(radius),
        _ if text.is_empty() => {
            return Err(ReadError::new(format!("{} has no radius", quote(name))));
        }
        Some(Err(_)) => "is too large",
        None if text.starts_with('-') && is_numeral(text) => "is negative",
        None => "is not a plain whole number",
    };
    Err(ReadError::new(format!("the radius {} of {} {fault}", quote(text), quote(name))))
}
