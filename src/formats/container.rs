//! From the bytes of a file to the text that holds its graph: through compression, then an archive,
//! then a workbook, any of which may be missing.

use std::io::Read;

use super::ReadOptions;
use super::error::{ReadError, Result, quote};
use super::guess::member::{Choice, Part, Survey};
use super::read::archive::{Tar, Zip};
use super::read::compression::{Recording, Source};
use super::read::content::{Content, Kind, refuse_foreign};
use super::read::input::Input;
use super::read::workbook::Workbook;

/// The text of a graph, and where in the file it was found.
pub(super) struct Opened {
    pub(super) input: Input,
    /// The file in an archive.
    pub(super) member: Option<String>,
    /// The sheet in a workbook, whose text is CSV.
    pub(super) sheet: Option<String>,
    pub(super) doubts: Vec<String>,
}

/// A file, or a member of an archive, by what it holds.
enum Layer {
    Text(Content),
    Workbook(Box<Workbook>),
    Zip(Zip),
    Tar(Content),
}

impl Layer {
    fn of(kind: Kind, content: Content) -> Result<Self> {
        match kind {
            Kind::Text => Ok(Self::Text(content)),
            Kind::Tar => Ok(Self::Tar(content)),
            Kind::Zip => {
                let mut zip = Zip::open(content)?;
                let workbook = Workbook::open(&mut zip)?;
                Ok(workbook.map_or(Self::Zip(zip), |workbook| Self::Workbook(Box::new(workbook))))
            }
            Kind::Foreign(what) => Err(refuse_foreign(what)),
        }
    }
}

/// The bytes of `source`, decompressed if they are in gzip, xz, bzip2 or zstd, and the name of that
/// compression. It serves for certificates. The limits on expansion are those of a graph file.
///
/// ```
/// let (mut text, compression) = graphcert::formats::decompressed(&b"{}"[..])?;
/// assert_eq!((std::io::read_to_string(&mut text)?.as_str(), compression), ("{}", None));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn decompressed(
    source: impl Read + Send + 'static,
) -> Result<(impl Read + Send, Option<&'static str>)> {
    let content = Content::new(Box::new(source), &ReadOptions::default())?;
    let compression = content.compression;
    Ok((content.guarded(), compression))
}

pub(super) fn open(source: Source, options: &ReadOptions) -> Result<Opened> {
    // Only a tar archive is read twice, but it is known as one only after some decompression.
    let (recording, source) = Recording::start(source);
    let (kind, content) = Content::new(Box::new(source), options)?.identify()?;
    if kind != Kind::Tar {
        recording.stop();
    }
    let wanted = options.member.as_deref();
    let (member, content) = match Layer::of(kind, content)? {
        Layer::Zip(mut zip) => {
            let member = choose_in_zip(&mut zip, wanted)?;
            let content = zip.member(member.index)?;
            (member, content)
        }
        Layer::Tar(content) => {
            let (member, tar) = choose_in_tar(content, wanted)?;
            let content = tar.member(member.index, recording.stop())?;
            (member, content)
        }
        _ if wanted.is_some() => {
            return Err(ReadError::new("--member is for zip and tar archives, and this is none"));
        }
        layer => return open_text(layer, options),
    };
    let mut opened = (content.identify())
        .and_then(|(kind, content)| open_text(Layer::of(kind, content)?, options))
        .map_err(|error| error.with_hint(&format!("in the member {}", quote(&member.name))))?;
    opened.member = Some(member.name);
    opened.doubts.splice(0..0, member.doubt);
    Ok(opened)
}

/// Opens what is left once any archive has been entered.
fn open_text(layer: Layer, options: &ReadOptions) -> Result<Opened> {
    let wanted = options.sheet.as_deref();
    let (content, sheet, doubt) = match layer {
        Layer::Zip(_) | Layer::Tar(_) => {
            return Err(ReadError::new(
                "an archive in an archive is not read; unpack the outer one",
            ));
        }
        Layer::Text(_) if wanted.is_some() => {
            return Err(ReadError::new("--sheet is for xlsx workbooks, and this is none"));
        }
        Layer::Text(content) => (content, None, None),
        Layer::Workbook(mut workbook) => {
            let Choice { name, doubt, .. } = choose_sheet(&mut workbook, wanted)?;
            let content = (workbook.read(&name))
                .map_err(|error| error.with_hint(&format!("in the sheet {}", quote(&name))))?;
            (content, Some(name), doubt)
        }
    };
    Ok(Opened { input: Input::of(content)?, member: None, sheet, doubts: Vec::from_iter(doubt) })
}

fn choose_in_zip(zip: &mut Zip, wanted: Option<&str>) -> Result<Choice> {
    let names = zip.names();
    if let Some(wanted) = wanted {
        return Part::Member.named(&names, wanted);
    }
    let mut survey = Survey::default();
    for (index, name) in names.iter().enumerate() {
        survey.add_member(index, name, || zip.unverified(index));
    }
    survey.likeliest(Part::Member)
}

fn choose_in_tar(content: Content, wanted: Option<&str>) -> Result<(Choice, Tar)> {
    let mut survey = Survey::default();
    let tar = Tar::scan(content, |index, name, bytes| {
        if wanted.is_none() {
            survey.add_member(index, name, || Ok(bytes));
        }
    })?;
    let choice = match wanted {
        Some(wanted) => Part::Member.named(&tar.names(), wanted)?,
        None => survey.likeliest(Part::Member)?,
    };
    Ok((choice, tar))
}

fn choose_sheet(workbook: &mut Workbook, wanted: Option<&str>) -> Result<Choice> {
    let sheets = workbook.sheets();
    if let Some(wanted) = wanted {
        let names: Vec<String> = sheets.into_iter().map(|sheet| sheet.name).collect();
        return Part::Sheet.named(&names, wanted);
    }
    let mut survey = Survey::default();
    for (index, sheet) in sheets.iter().enumerate() {
        survey.add_sheet(index, sheet, workbook);
    }
    survey.likeliest(Part::Sheet)
}
