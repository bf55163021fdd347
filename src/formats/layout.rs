//! Everything that a reader must be told about a file. Flags can give all of it.

use std::fmt;

use super::Format;

/// Where the graph is in a file, and how it is written.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    /// The file in an archive.
    pub(crate) member: Option<String>,
    /// The sheet in a workbook.
    pub(crate) sheet: Option<String>,
    pub(crate) format: Format,
    /// The keys that hold the ends of a link in JSON.
    pub(crate) keys: Option<[String; 2]>,
    /// How the rows are written, in the formats that have rows of fields.
    pub(crate) table: Option<Table>,
}

/// The layout of a table of edges, of adjacency lists, or of a matrix.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub(crate) separator: Separator,
    /// Whether double quotes enclose a field.
    pub(crate) quotes: bool,
    pub(crate) comments: Comments,
    /// How many lines at the top are passed over.
    pub(crate) skip: u64,
    /// Whether the first row after those names the columns, or counts the vertices and edges.
    pub(crate) header: bool,
    /// Whether the first column names the rows. The header needs no cell above it.
    pub(crate) row_names: bool,
    /// The columns that hold the ends, counted from 0.
    pub(crate) columns: [usize; 2],
    /// What stands for an end that is not known.
    pub(crate) missing: Option<String>,
    /// Where each row has its weight, if weights are kept.
    pub(crate) weight: Option<Weight>,
    /// The column that says which way each edge runs, if directions are kept.
    pub(crate) direction: Option<usize>,
}

/// A place for the weight in a row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Weight {
    /// Counted from 0.
    Column(usize),
    /// In a dictionary such as `{'weight': 2}`.
    Key(String),
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Column(column) => write!(f, "column {}", column + 1),
            Self::Key(key) => f.write_str(key),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    /// Any run of white space.
    Blanks,
    Mark(char),
}

/// Which of the lines that open with `#` or `%`, and have as many fields as a row, are comments.
/// Such a line with another number of fields always is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Comments {
    All,
    /// `# a note` is a comment, and `#rust` a name.
    Spaced,
    None,
}

impl Layout {
    pub(crate) fn of(format: Format) -> Self {
        Self { member: None, sheet: None, format, keys: None, table: None }
    }
}

impl Table {
    /// Pairs of names from the first line on.
    pub(crate) fn plain(separator: Separator) -> Self {
        Self {
            separator,
            quotes: true,
            comments: Comments::All,
            skip: 0,
            header: false,
            row_names: false,
            columns: [0, 1],
            missing: None,
            weight: None,
            direction: None,
        }
    }
}

impl Separator {
    /// Each separator with its name for `--separator`.
    pub(crate) const NAMED: [(Self, &str); 5] = [
        (Self::Blanks, "blank"),
        (Self::Mark('\t'), "tab"),
        (Self::Mark(','), "comma"),
        (Self::Mark(';'), "semicolon"),
        (Self::Mark('|'), "bar"),
    ];

    pub(crate) fn name(self) -> &'static str {
        let named = Self::NAMED.iter().find(|(separator, _)| *separator == self);
        named.expect("only the named separators are ever chosen").1
    }
}
