//! The sheets of an xlsx workbook, as CSV in which every cell keeps its row and column.

use std::collections::{BTreeMap, HashMap};
use std::io::{BufReader, Cursor};
use std::iter::repeat_n;

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use quick_xml::events::Event;

use super::archive::{Stored, Zip, damaged};
use super::content::{Content, refuse_foreign};
use super::size::SizeLimit;
use crate::formats::error::{ReadError, Result};

/// Other documents that are zip archives, each with two members that it always has.
const FOREIGN: [([&str; 2], &str); 4] = [
    (
        ["_rels/.rels", "xl/workbook.bin"],
        "an xlsb workbook, which is not read; save it as xlsx or CSV",
    ),
    (
        ["mimetype", "content.xml"],
        "an OpenDocument file such as ods, which is not read; save the sheet as xlsx or CSV",
    ),
    (["_rels/.rels", "word/document.xml"], "a Word document, not a format that is read"),
    (["_rels/.rels", "ppt/presentation.xml"], "a PowerPoint file, not a format that is read"),
];

/// As many as the format allows.
const MAX_ROWS: u32 = 1 << 20;
/// Rows are filled up to one width only if that takes no more commas than this.
const MAX_PADDING_BYTES: u64 = 1 << 26;

pub(crate) struct Workbook {
    xlsx: Xlsx<Cursor<Stored>>,
    compression: Option<&'static str>,
    limit: SizeLimit,
}

pub(crate) struct Sheet {
    pub(crate) name: String,
    pub(crate) is_hidden: bool,
}

impl Workbook {
    /// `None` if `zip` is an ordinary archive.
    pub(crate) fn open(zip: &mut Zip) -> Result<Option<Self>> {
        let names: Vec<String> = zip.names().iter().map(|name| name.to_lowercase()).collect();
        let has = |parts: [&str; 2]| parts.iter().all(|part| names.iter().any(|name| name == part));
        if let Some((_, what)) = FOREIGN.iter().find(|(parts, _)| has(*parts)) {
            return Err(refuse_foreign(what));
        }
        if !has(["_rels/.rels", "xl/workbook.xml"]) {
            return Ok(None);
        }
        // The library knows no limit, and stops reading a part before it reaches the checksum.
        let mut size = 0;
        for (index, name) in names.iter().enumerate() {
            size += zip.verify(index)?;
            zip.limit.check(size)?;
            if name.ends_with("styles.xml") {
                check_styles(zip, index)?;
            }
        }
        let xlsx = Xlsx::new(Cursor::new(zip.stored.clone())).map_err(describe)?;
        Ok(Some(Self { xlsx, compression: zip.compression, limit: zip.limit.clone() }))
    }

    /// The sheets that have cells, and so not those that are charts.
    pub(crate) fn sheets(&self) -> Vec<Sheet> {
        let sheets = self.xlsx.sheets_metadata().iter();
        let sheets = sheets.filter(|sheet| sheet.typ == SheetType::WorkSheet).map(|sheet| Sheet {
            name: sheet.name.clone(),
            is_hidden: sheet.visible != SheetVisible::Visible,
        });
        sheets.collect()
    }

    /// The first rows of a sheet, up to about `bytes`, for telling what it holds.
    pub(crate) fn start_of(&mut self, sheet: &str, bytes: usize) -> Result<String> {
        let mut csv = Csv::new(&self.limit, HashMap::new());
        let mut cells = self.xlsx.worksheet_cells_reader(sheet).map_err(describe)?;
        while let Some(cell) = cells.next_cell().map_err(describe)? {
            csv.add(cell.get_position(), cell.get_value())?;
            if csv.text.len() > bytes + csv.lines.len() {
                return Ok(csv.padded(16 * bytes as u64));
            }
        }
        csv.end_row()?;
        Ok(csv.padded(16 * bytes as u64))
    }

    pub(crate) fn read(mut self, sheet: &str) -> Result<Content> {
        let merged = self.xlsx.merge_cells_by_sheet_name(sheet).map_err(describe)?;
        let merged = merged.iter().map(|cells| (cells.start, cells.end.0)).collect();
        let mut csv = Csv::new(&self.limit, merged);
        let mut cells = self.xlsx.worksheet_cells_reader(sheet).map_err(describe)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(describe)? {
            if cell.formula.is_some() && cell.value == DataRef::Empty {
                return Err(ReadError::at(
                    u64::from(cell.pos.0) + 1,
                    format!(
                        "the formula in column {} was never calculated; open the workbook in a spreadsheet program and save it",
                        cell.pos.1 + 1
                    ),
                ));
            }
            csv.add(cell.pos, &cell.value)?;
        }
        csv.end_row()?;
        let source = Box::new(Cursor::new(csv.padded(MAX_PADDING_BYTES)));
        Ok(Content { source, compression: self.compression, limit: self.limit.clone() })
    }
}

fn describe(error: XlsxError) -> ReadError {
    damaged("xlsx", &error.to_string())
}

/// The library copies a font and a number format into every style, which can take far more memory
/// than the text of the styles does.
fn check_styles(zip: &mut Zip, index: usize) -> Result<()> {
    const BYTES_PER_STYLE: u64 = 512;
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(zip.unverified(index)?));
    xml.config_mut().check_end_names = false;
    let (mut buffer, mut tags, mut longest) = (Vec::new(), 0u64, 0);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer) {
            Ok(Event::Start(tag) | Event::Empty(tag)) => match tag.local_name().as_ref() {
                "name" | "numFmt" => longest = longest.max(tag.len() as u64),
                "xf" | "font" | "fill" | "border" => tags += 1,
                _ => {}
            },
            Ok(Event::Eof) => break,
            Ok(_) => {}
            Err(error) => return Err(damaged("xlsx", &error.to_string())),
        }
    }
    zip.limit.check_ratio(tags.saturating_mul(BYTES_PER_STYLE + 2 * longest))
}

/// Takes in cells row by row.
struct Csv<'a> {
    /// The finished rows, each only up to its last value.
    text: String,
    /// The length of each in bytes, and its last column.
    lines: Vec<(usize, u32)>,
    limit: &'a SizeLimit,
    /// The last row that each merged cell covers. It counts in each of its rows.
    merged: HashMap<(u32, u32), u32>,
    /// The row that is being filled, counted from 0.
    row: u32,
    /// Its fields by column, each with the last row that it covers.
    fields: BTreeMap<u32, (String, u32)>,
    field_bytes: usize,
}

impl<'a> Csv<'a> {
    fn new(limit: &'a SizeLimit, merged: HashMap<(u32, u32), u32>) -> Self {
        let (text, lines, fields) = Default::default();
        Self { text, lines, limit, merged, row: 0, fields, field_bytes: 0 }
    }

    fn add(&mut self, (row, column): (u32, u32), value: &DataRef<'_>) -> Result<()> {
        let field = field(value);
        if field.is_empty() {
            return Ok(());
        }
        if row < self.row || row >= MAX_ROWS {
            return Err(damaged("xlsx", "a row is out of place"));
        }
        while self.row < row {
            self.end_row()?;
        }
        self.field_bytes += field.len();
        self.limit.check((self.text.len() + self.field_bytes) as u64)?;
        let last_row = self.merged.get(&(row, column)).copied().unwrap_or(row);
        // What lies under a merged cell cannot be seen.
        self.fields.entry(column).or_insert((field, last_row));
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        let (start, mut commas) = (self.text.len(), 0);
        for (&column, (field, _)) in &self.fields {
            self.text.extend(repeat_n(',', (column - commas) as usize));
            self.text.push_str(field);
            commas = column;
        }
        self.lines.push((self.text.len() - start, commas));
        self.text.push('\n');
        self.row += 1;
        self.fields.retain(|_, (_, last_row)| *last_row >= self.row);
        self.field_bytes = 0;
        self.limit.check(self.text.len() as u64)
    }

    /// The finished rows, all as wide as the widest, as a spreadsheet program saves them. They are
    /// left as they are if a far cell would make that cost more than `max_padding` bytes.
    fn padded(self, max_padding: u64) -> String {
        let widest = self.lines.iter().map(|&(_, commas)| commas).max().unwrap_or(0);
        let padding: u64 = self.lines.iter().map(|&(_, commas)| u64::from(widest - commas)).sum();
        if padding == 0 || padding > max_padding {
            return self.text;
        }
        let mut padded = String::with_capacity(self.text.len() + padding as usize);
        let mut start = 0;
        for (length, commas) in self.lines {
            padded.push_str(&self.text[start..start + length]);
            padded.extend(repeat_n(',', (widest - commas) as usize));
            padded.push('\n');
            start += length + 1;
        }
        padded
    }
}

fn field(value: &DataRef<'_>) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => numeral(*number),
        DataRef::Bool(true) => "TRUE".to_owned(),
        DataRef::Bool(false) => "FALSE".to_owned(),
        DataRef::DateTime(moment) => iso_text(moment),
        DataRef::Error(error) => text_field(&error.to_string()),
        DataRef::SharedString(text) => text_field(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text_field(text)
        }
    }
}

/// With no exponent, no `.0` and no sign on 0.
fn numeral(number: f64) -> String {
    (number + 0.0).to_string()
}

/// Blanks around the text of a cell cannot be seen, and are dropped as they are in CSV.
fn text_field(text: &str) -> String {
    let text = text.trim();
    // Without quotes, the table reader may take `2.0` for `2`.
    let spells_a_whole_number = text.contains(['.', 'e', 'E'])
        && text.parse::<f64>().is_ok_and(|number| number.fract() == 0.0);
    if text.contains([',', '"', '\n', '\r']) || spells_a_whole_number {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text.to_owned()
    }
}

fn iso_text(moment: &ExcelDateTime) -> String {
    /// About the end of the year 9999, beyond which the library gives all days the same date.
    const LAST_DAY: f64 = 2_957_003.0;
    let days = moment.as_f64();
    if moment.is_duration() {
        return format!("PT{}S", numeral((days * 86_400_000.0).round() / 1000.0));
    }
    if !(0.0..=LAST_DAY).contains(&days) {
        return numeral(days);
    }
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    let fraction = if milli == 0 { String::new() } else { format!(".{milli:03}") };
    let time = format!("{hour:02}:{minute:02}:{second:02}{fraction}");
    match (days < 1.0, time == "00:00:00") {
        (true, _) => time,
        (false, true) => date,
        (false, false) => format!("{date}T{time}"),
    }
}
