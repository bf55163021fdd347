//! How a graph was read, to be shown beside whatever is proved about it.

use std::fmt;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::Format;
use super::error::{counted, quote};
use super::layout::{Comments, Layout, Table, Weight};

/// How a file became a graph: the layout that was followed, what was ignored, and the doubts.
///
/// It prints as a sentence on each line, and serializes as the `reading` of `graphcert --json`.
///
/// ```
/// use graphcert::formats::{ReadOptions, Reader};
///
/// let text = "year,from,to\n1999,Ann,Bob\n";
/// let mut reader = Reader::new(text.as_bytes(), "staff.csv", &ReadOptions::default())?;
/// let document = reader.next().unwrap()?.parse()?;
/// assert_eq!(document.reading().ignored(), ["directions", "year"]);
/// assert!(document.reading().doubts().is_empty());
/// # Ok::<(), graphcert::formats::ReadError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reading {
    pub(super) layout: Layout,
    /// The names of the columns, if the table has any.
    pub(super) column_names: Vec<String>,
    /// Whether `--header no` was given, which lets a file have fewer edges than it declares.
    pub(super) waives_counts: bool,
    pub(super) ignored: Vec<String>,
    /// The flags that take an ignored field as the weight.
    pub(super) weight_flags: Vec<String>,
    pub(super) doubts: Vec<String>,
}

impl Reading {
    pub(super) fn of(layout: Layout) -> Self {
        let (column_names, ignored, weight_flags, doubts) = Default::default();
        Self { layout, column_names, waives_counts: false, ignored, weight_flags, doubts }
    }

    /// The format.
    pub fn format(&self) -> Format {
        self.layout.format
    }

    /// Flags that read the file the same way with no guess, each followed by its value.
    /// [`ReadOptions::flag`](super::ReadOptions::flag) takes them too.
    pub fn options(&self) -> Vec<String> {
        let Layout { member, sheet, format, keys, table } = &self.layout;
        let mut flags = Vec::new();
        let mut add = |flag: &str, value: &str| flags.extend([flag.to_owned(), value.to_owned()]);
        let yes_or_no = |value: bool| if value { "yes" } else { "no" };
        member.iter().for_each(|member| add("--member", member));
        sheet.iter().for_each(|sheet| add("--sheet", sheet));
        add("--format", format.name());
        keys.iter().for_each(|keys| add("--columns", &keys.join(",")));
        let Some(table) = table else {
            if self.waives_counts {
                add("--header", "no");
            }
            return flags;
        };
        add("--separator", table.separator.name());
        add("--quotes", yes_or_no(table.quotes));
        add("--comments", &table.comments.to_string());
        add("--skip", &table.skip.to_string());
        add("--header", yes_or_no(table.header));
        add("--row-names", yes_or_no(table.row_names));
        if format.has_end_columns() {
            add("--columns", &table.columns.map(|column| (column + 1).to_string()).join(","));
        }
        table.missing.iter().for_each(|missing| add("--missing", missing));
        flags
    }

    /// What the file says of its edges that the graph lacks: `"directions"`, and each numeric field
    /// by its name, or as `"weights"` if it has none.
    pub fn ignored(&self) -> &[String] {
        &self.ignored
    }

    /// The flags that would use what was [ignored](Self::ignored), each as it is typed in a shell:
    /// `--directed`, and then `--weighted` or `--weight FIELD` for each choice of weight. A field
    /// that was seen to be missing or negative on some edge is left out.
    pub fn flags_for_ignored(&self) -> Vec<String> {
        let has_directions = self.ignored.first().is_some_and(|first| first == DIRECTIONS);
        let directed = has_directions.then(|| "--directed".to_owned());
        directed.into_iter().chain(self.weight_flags.iter().cloned()).collect()
    }

    /// A sentence for each guess that the file did not settle, with what settles it.
    pub fn doubts(&self) -> &[String] {
        &self.doubts
    }

    /// Whether there is nothing to say but the format.
    pub fn is_plain(&self) -> bool {
        self.details().is_empty() && self.ignored.is_empty() && self.doubts.is_empty()
    }

    /// The layout in words, but for the format.
    fn details(&self) -> Vec<String> {
        let Layout { member, sheet, keys, table, .. } = &self.layout;
        let mut details = Vec::new();
        details.extend(member.iter().map(|member| format!("member {}", quote(member))));
        details.extend(sheet.iter().map(|sheet| format!("sheet {}", quote(sheet))));
        details.extend(keys.iter().map(|[a, b]| format!("ends in {} and {}", quote(a), quote(b))));
        details.extend(table.iter().flat_map(|table| self.table_details(table)));
        details
    }

    fn table_details(&self, table: &Table) -> impl Iterator<Item = String> {
        let shown = |column: usize| match self.column_names.get(column) {
            Some(name) if !name.is_empty() => quote(name),
            _ => (column + 1).to_string(),
        };
        let [a, b] = table.columns.map(shown);
        let format = self.layout.format;
        let details = [
            format.has_end_columns().then(|| format!("ends in columns {a} and {b}")),
            table.weight.as_ref().map(|weight| match weight {
                Weight::Column(column) => format!("weights in column {}", shown(*column)),
                Weight::Key(key) => format!("weights under the key {}", quote(key)),
            }),
            table.direction.map(|column| format!("directions in column {}", shown(column))),
            Some(format!("split at {}s", table.separator.name())),
            (table.skip > 0).then(|| format!("{} skipped", counted(table.skip, "line"))),
            Some(if table.header { "a header" } else { "no header" }.to_owned()),
            table.row_names.then(|| "row names".to_owned()),
            (!table.quotes).then(|| "quotes as plain text".to_owned()),
            (table.comments == Comments::None).then(|| "# and % may open a name".to_owned()),
            (table.missing.as_deref().filter(|missing| !missing.is_empty()))
                .map(|missing| format!("{} as a missing end", quote(missing))),
        ];
        details.into_iter().flatten()
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Read as {}", self.layout.format)?;
        match &self.details()[..] {
            [] => write!(f, ".")?,
            details => write!(f, ": {}.", details.join(", "))?,
        }
        if !self.ignored.is_empty() {
            write!(f, "\nIgnored: {}.", list_of_ignored(&self.ignored))?;
        }
        self.doubts.iter().try_for_each(|doubt| write!(f, "\nDoubt: {doubt}."))
    }
}

/// What stands in the list of ignored things for the directions, and for a field without a name.
pub(super) const DIRECTIONS: &str = "directions";
pub(super) const WEIGHTS: &str = "weights";

/// Such as `directions, "length"`. A long list is cut off.
pub(super) fn list_of_ignored(ignored: &[String]) -> String {
    const SHOWN: usize = 12;
    let spell = |name: &String| match name.as_str() {
        DIRECTIONS | WEIGHTS => name.clone(),
        field => quote(field),
    };
    let mut names: Vec<String> = ignored.iter().take(SHOWN).map(spell).collect();
    names.extend((ignored.len() > SHOWN).then(|| format!("and {} more", ignored.len() - SHOWN)));
    names.join(", ")
}

impl Serialize for Reading {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(Some(4))?;
        object.serialize_entry("format", self.layout.format.name())?;
        object.serialize_entry("options", &self.options())?;
        object.serialize_entry("ignored", &self.ignored)?;
        object.serialize_entry("doubts", &self.doubts)?;
        object.end()
    }
}
