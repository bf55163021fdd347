//! The options that say how to read a graph file.

use std::path::PathBuf;

use clap::Args;
use graphcert::Measure;
use graphcert::formats::{ReadError, ReadOptions};

#[derive(Args)]
pub struct Input {
    /// The graph file, or - for standard input
    pub graph: PathBuf,
    /// The file's format, such as edgelist, csv, matrix, metis or graph6 [default: told by content]
    #[arg(long, value_name = "NAME", help_heading = "Reading", overrides_with = "format")]
    pub format: Option<String>,
    /// The file in a zip or tar archive
    #[arg(
        long,
        value_name = "NAME",
        help_heading = "Reading",
        allow_hyphen_values = true,
        overrides_with = "member"
    )]
    pub member: Option<String>,
    /// The sheet in a workbook
    #[arg(
        long,
        value_name = "NAME",
        help_heading = "Reading",
        allow_hyphen_values = true,
        overrides_with = "sheet"
    )]
    pub sheet: Option<String>,
    /// Whether the first row of a table is a header, or a line of counts
    #[arg(long, value_name = "yes|no", help_heading = "Reading", overrides_with = "header")]
    pub header: Option<String>,
    /// The two columns of a table that hold the ends, by name or from 1; in JSON, the two keys
    #[arg(long, value_name = "A,B", help_heading = "Reading", overrides_with = "columns")]
    pub columns: Option<String>,
    /// What separates the fields of a table: blank, tab, comma, semicolon or bar
    #[arg(
        long,
        value_name = "NAME",
        help_heading = "Reading",
        hide_short_help = true,
        overrides_with = "separator"
    )]
    pub separator: Option<String>,
    /// Pass over this many lines at the top of a table
    #[arg(
        long,
        value_name = "N",
        help_heading = "Reading",
        hide_short_help = true,
        overrides_with = "skip"
    )]
    pub skip: Option<String>,
    /// Whether the first column of a table or matrix names the rows
    #[arg(
        long,
        value_name = "yes|no",
        help_heading = "Reading",
        hide_short_help = true,
        overrides_with = "row_names"
    )]
    pub row_names: Option<String>,
    /// Whether quotes enclose a field, or are plain text
    #[arg(
        long,
        value_name = "yes|no",
        help_heading = "Reading",
        hide_short_help = true,
        overrides_with = "quotes"
    )]
    pub quotes: Option<String>,
    /// Which lines that open with # or %, and would fit as rows, are comments
    #[arg(
        long,
        value_name = "all|spaced|none",
        help_heading = "Reading",
        hide_short_help = true,
        overrides_with = "comments"
    )]
    pub comments: Option<String>,
    /// What stands for an end that is not known, such as NA
    #[arg(
        long,
        value_name = "TEXT",
        help_heading = "Reading",
        hide_short_help = true,
        allow_hyphen_values = true,
        overrides_with = "missing"
    )]
    pub missing: Option<String>,
    /// Refuse a file whose reading leaves any doubt
    #[arg(long, help_heading = "Reading")]
    pub strict: bool,
    /// Raise or lower the limit on vertices
    #[arg(long, value_name = "N", help_heading = "Reading")]
    pub max_vertices: Option<usize>,
    /// Raise or lower the limit on the decompressed size
    #[arg(long, value_name = "N", help_heading = "Reading")]
    pub max_bytes: Option<u64>,
}

impl Input {
    /// Its limit on vertices alone.
    pub fn limited(&self) -> ReadOptions {
        self.max_vertices.into_iter().fold(ReadOptions::default(), ReadOptions::max_vertices)
    }

    pub fn options(&self, measure: Measure) -> Result<ReadOptions, ReadError> {
        let mut options = self.limited().strict(self.strict).measure(measure);
        for (flag, value) in [
            ("--format", &self.format),
            ("--member", &self.member),
            ("--sheet", &self.sheet),
            ("--header", &self.header),
            ("--columns", &self.columns),
            ("--separator", &self.separator),
            ("--skip", &self.skip),
            ("--row-names", &self.row_names),
            ("--quotes", &self.quotes),
            ("--comments", &self.comments),
            ("--missing", &self.missing),
        ] {
            if let Some(value) = value {
                options = options.flag(flag, value)?;
            }
        }
        if let Some(limit) = self.max_bytes {
            options = options.max_bytes(limit);
        }
        Ok(options)
    }
}
