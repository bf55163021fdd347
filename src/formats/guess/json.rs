//! Finding the keys that hold the ends of a link in JSON.

use std::collections::HashSet;

use crate::formats::ReadOptions;
use crate::formats::error::{ReadError, Result};
use crate::formats::read::input::Input;
use crate::formats::read::json::cursor::Cursor;
use crate::formats::read::json::ids::{Id, members, skip_member};
use crate::formats::read::json::parts::{Parts, Search};

/// The keys of ends, a pair after a pair, with the likeliest first.
const KEYS: [&str; 6] = ["source", "target", "from", "to", "src", "dst"];
/// The first three belong together. The others count only if none of those is complete.
const PAIRS: [Pair; 9] = [[0, 1], [2, 3], [4, 5], [0, 3], [0, 5], [2, 1], [2, 5], [4, 1], [4, 3]];
const SAMPLED_LINKS: usize = 1000;

/// Two places in [`KEYS`].
type Pair = [usize; 2];

/// The first links of a file.
#[derive(Default)]
struct Sample<'a> {
    /// The values of [`KEYS`] in each object that has any.
    links: Vec<[Option<Id<'a>>; 6]>,
    has_objects: bool,
    has_arrays: bool,
}

impl<'a> Sample<'a> {
    /// Stops at any fault in the JSON, which is for the reader to report.
    fn take(&mut self, text: &'a str) -> Result<()> {
        let mut cursor = Cursor::new(text);
        let parts = Parts::find(&mut cursor, Search::UntilLinks)?;
        let Some(start) = parts.links.or(parts.elements) else { return Ok(()) };
        cursor.position = start;
        cursor.array_while(|cursor| {
            if cursor.peek() != Some(b'{') {
                self.has_arrays = true;
                return Ok(false);
            }
            self.has_objects = true;
            let mut is_node = false;
            let values = members(cursor, KEYS, Id::read_end, |cursor, key| {
                cursor.skip().map(|value| is_node |= key == "group" && value == "\"nodes\"")
            })?;
            if !is_node && values.iter().any(Option::is_some) {
                self.links.push(values);
            }
            Ok(self.links.len() < SAMPLED_LINKS)
        })
    }

    fn column(&self, key: usize) -> impl Iterator<Item = &Id<'a>> {
        self.links.iter().filter_map(move |link| link[key].as_ref())
    }

    fn values(&self, key: usize) -> HashSet<&str> {
        self.column(key).map(|id| &*id.text).collect()
    }

    fn ends(&self, [a, b]: Pair) -> impl Iterator<Item = &Id<'a>> {
        self.column(a).chain(self.column(b))
    }

    fn is_complete(&self, pair: Pair) -> bool {
        self.ends(pair).count() == 2 * self.links.len()
    }

    /// Whether several links would all be one and the same edge.
    fn is_constant(&self, pair: Pair) -> bool {
        self.links.len() > 1 && pair.iter().all(|&key| self.values(key).len() == 1)
    }

    fn shares_names(&self, [a, b]: Pair) -> bool {
        !self.values(a).is_disjoint(&self.values(b))
    }

    fn is_numeric(&self, pair: Pair) -> bool {
        self.ends(pair).all(|id| id.is_number)
    }
}

/// The ids, names and labels of the declared nodes.
fn node_names(text: &str) -> Result<HashSet<String>> {
    let (mut cursor, mut names) = (Cursor::new(text), HashSet::new());
    let parts = Parts::find(&mut cursor, Search::WholeFile)?;
    let Some(start) = parts.nodes.or(parts.elements) else { return Ok(names) };
    cursor.position = start;
    if cursor.peek() == Some(b'{') {
        cursor.object(|cursor, key| cursor.skip().map(|_| _ = names.insert(key.to_owned())))?;
        return Ok(names);
    }
    cursor.array(|cursor| {
        let [id, key, name, label, source] = match cursor.peek() {
            Some(b'{') => {
                members(cursor, ["id", "key", "name", "label", "source"], Id::read, skip_member)?
            }
            _ => [Id::read(cursor)?, None, None, None, None],
        };
        if parts.nodes.is_some() || source.is_none() {
            names.extend(
                [id, key, name, label].into_iter().flatten().map(|id| id.text.into_owned()),
            );
        }
        Ok(())
    })?;
    Ok(names)
}

fn flag(pair: Pair) -> String {
    format!("--columns {}", pair.map(|key| KEYS[key]).join(","))
}

/// Chooses among several pairs that every link has. Only the declared nodes can settle that.
fn choose(
    sample: &Sample<'_>,
    mut pairs: Vec<Pair>,
    text: &str,
    doubts: &mut Vec<String>,
) -> Result<Pair> {
    let nodes = node_names(text).unwrap_or_default();
    let is_declared = |pair: &Pair| sample.ends(*pair).all(|id| nodes.contains(&*id.text));
    if pairs.iter().any(is_declared) {
        pairs.retain(is_declared);
    }
    pairs.sort_by_key(|&pair| sample.is_constant(pair));
    let (first, Some(&second)) = (pairs[0], pairs.get(1)) else { return Ok(pairs[0]) };
    let (taken, other) = (flag(first), flag(second));
    // Numbers beside names are more often years or positions than ends.
    let is_range = sample.is_numeric(second) && !sample.is_numeric(first);
    if sample.shares_names(second)
        && !sample.shares_names(first)
        && !is_range
        && !sample.is_constant(second)
    {
        return Err(ReadError::new(format!(
            "the links have two pairs of keys that could hold their ends; pass {taken} or {other}"
        )));
    }
    doubts.push(format!(
        "the links have two pairs of keys that could hold their ends; {taken}, which was taken, \
         or {other} settles it"
    ));
    Ok(first)
}

/// Only a matrix of three rows can pass for pairs with weights; longer rows are refused as links.
fn is_matrix(text: &str) -> bool {
    serde_json::from_str::<[[f64; 3]; 3]>(text).is_ok_and(|rows| {
        (0..3).all(|at| rows[at][at] == 0.0)
            || rows.as_flattened().iter().all(|entry| [0.0, 1.0].contains(entry))
    })
}

/// The keys of the ends, unless the links are not objects.
pub(super) fn link_keys(
    input: &mut Input,
    options: &ReadOptions,
    doubts: &mut Vec<String>,
) -> Result<Option<[String; 2]>> {
    let text = input.peek_whole_text()?;
    if options.format.is_none() && is_matrix(text) {
        let cause = "this looks like an adjacency matrix, which is read from a table with --format \
                     matrix, not from JSON; if each row is an edge, pass --format json";
        return Err(ReadError::at(1, cause));
    }
    let mut sample = Sample::default();
    _ = sample.take(text);
    if options.columns.is_some() && sample.has_arrays && !sample.has_objects {
        return Err(ReadError::new(
            "--columns names keys in JSON, but these links are not objects",
        ));
    } else if options.columns.is_some() || sample.links.is_empty() {
        return Ok(options.columns.clone());
    }
    let complete = |pairs: &[Pair]| -> Vec<Pair> {
        pairs.iter().copied().filter(|&pair| sample.is_complete(pair)).collect()
    };
    let (matched, mixed) = PAIRS.split_at(3);
    let pairs = Some(complete(matched)).filter(|pairs| !pairs.is_empty());
    let pairs = pairs.unwrap_or_else(|| complete(mixed));
    let pair = match pairs[..] {
        // The reader names the first link that lacks an end.
        [] => matched
            .iter()
            .copied()
            .rev()
            .max_by_key(|&pair| sample.ends(pair).count())
            .unwrap_or(PAIRS[0]),
        [only] => only,
        _ => choose(&sample, pairs, text, doubts)?,
    };
    Ok(Some(pair.map(|key| KEYS[key].to_owned())))
}
