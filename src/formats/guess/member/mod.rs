//! Finding the graph among the files of an archive, or the sheets of a workbook.
//!
//! Each gets a [`Chance`] from its name and the look of its start. One that cannot be read keeps its
//! chance: its error is better than a proof about the file next to it.

mod look;
mod names;

use std::collections::BTreeMap;
use std::io::Read;

use look::Look;
use names::Hint;

use crate::formats::error::{ReadError, Result, quote};
use crate::formats::read::workbook::{Sheet, Workbook};

/// No more members or sheets than this are looked into.
const MAX_LOOKS: usize = 1000;
/// No more than this are listed in a message.
const SHOWN: usize = 20;

/// What is being chosen. It prints as the name of its flag.
#[derive(Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Part {
    Member,
    Sheet,
}

pub(crate) struct Choice {
    pub(crate) index: usize,
    pub(crate) name: String,
    pub(crate) doubt: Option<String>,
}

/// Of being the graph.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Chance {
    /// Empty, or plainly something else, such as a picture or a README.
    None,
    /// Read only if there is nothing else.
    Slight,
    /// Could be a graph, though nothing speaks for it.
    Possible,
    Likely,
}

impl Chance {
    fn of(hint: Hint, look: Look) -> Self {
        match (hint, look) {
            (Hint::GraphFormat, _) | (_, Look::Graph) => Self::Likely,
            (Hint::Edges, Look::Empty | Look::Other) => Self::Possible,
            (Hint::Edges, _) => Self::Likely,
            (_, Look::Empty) => Self::None,
            (Hint::BinaryData, _) => Self::Possible,
            (_, Look::Other) | (Hint::Companion, Look::Table { is_keyed: true, .. }) => {
                Self::Slight
            }
            (Hint::Companion, _) | (_, Look::Table { has_ends: false, .. }) => Self::Possible,
            (_, Look::Table { has_ends: true, .. } | Look::Unknown) => Self::Likely,
        }
    }
}

/// The name and the chance of each member or sheet, by its index.
#[derive(Default)]
pub(crate) struct Survey {
    parts: BTreeMap<usize, (String, Chance)>,
    looks: usize,
}

impl Survey {
    pub(crate) fn add_member<R: Read>(
        &mut self,
        index: usize,
        path: &str,
        open: impl FnOnce() -> Result<R>,
    ) {
        let chance = match names::of_member(path) {
            None => Chance::None,
            Some(hint) => Chance::of(hint, self.look(|| look::at_member(open()?, path))),
        };
        self.parts.insert(index, (path.to_owned(), chance));
    }

    pub(crate) fn add_sheet(&mut self, index: usize, sheet: &Sheet, workbook: &mut Workbook) {
        let look = self.look(|| look::at_sheet(workbook, &sheet.name));
        let most = if sheet.is_hidden { Chance::Possible } else { Chance::Likely };
        let chance = Chance::of(names::of_words(&sheet.name), look).min(most);
        self.parts.insert(index, (sheet.name.clone(), chance));
    }

    fn look(&mut self, look: impl FnOnce() -> Result<Look>) -> Look {
        self.looks += 1;
        if self.looks > MAX_LOOKS { Look::Unknown } else { look().unwrap_or(Look::Unknown) }
    }

    /// The one that is likelier than all others to be the graph.
    pub(crate) fn likeliest(mut self, part: Part) -> Result<Choice> {
        if self.parts.values().any(|(path, _)| names::is_konect_graph(path)) {
            let parts = self.parts.values_mut();
            parts
                .filter(|(path, _)| names::is_konect_companion(path))
                .for_each(|part| part.1 = Chance::None);
        }
        let with = |least: Chance| -> Vec<(usize, &str)> {
            let parts = self.parts.iter().filter(|(_, (_, chance))| *chance >= least);
            parts.map(|(index, (name, _))| (*index, name.as_str())).collect()
        };
        let flags = |parts: &[(usize, &str)]| part.flags(parts.iter().map(|(_, name)| *name));
        let best = self.parts.values().map(|(_, chance)| *chance).max().unwrap_or(Chance::None);
        // The other sheets may just be empty, but the other files may be the graph in a foreign form.
        let is_alone = part == Part::Sheet || self.parts.len() == 1;
        let least = if is_alone { Chance::Slight } else { Chance::Possible };
        let mut rivals = with(Chance::Possible);
        match with(best)[..] {
            [] => Err(part.none_at_all()),
            _ if best == Chance::None && part == Part::Sheet => {
                Err(ReadError::new("the workbook is empty"))
            }
            [(index, name)] if best >= least => {
                rivals.retain(|rival| rival.0 != index);
                let doubt = (!rivals.is_empty()).then(|| {
                    let (name, own, others) = (quote(name), flags(&[(index, name)]), flags(&rivals));
                    format!(
                        "took the {part} {name} for the graph, though another could be one too; pass {own} to confirm it, or else {others}"
                    )
                });
                Ok(Choice { index, name: name.to_owned(), doubt })
            }
            _ if best >= Chance::Possible => Err(ReadError::new(format!(
                "more than one {part} could be the graph; choose with {}",
                flags(&rivals)
            ))),
            _ => Err(ReadError::new(format!(
                "no {part} looks like a graph; if one is, choose it with {}",
                flags(&with(Chance::None))
            ))),
        }
    }
}

impl Part {
    /// The one that has this name, or else the only member whose path ends with it, or else the
    /// only sheet that has it in another letter case.
    pub(crate) fn named(self, names: &[String], wanted: &str) -> Result<Choice> {
        let matching = |matches: &dyn Fn(&str) -> bool| -> Vec<usize> {
            (0..names.len()).filter(|&index| matches(&names[index])).collect()
        };
        let mut found = matching(&|name| name == wanted);
        if found.is_empty() && self == Self::Member {
            let path = wanted.trim_start_matches("./");
            found = matching(&|name| name == path);
            if found.is_empty() {
                found =
                    matching(&|name| name.strip_suffix(path).is_some_and(|up| up.ends_with('/')));
            }
        } else if found.is_empty() {
            found = matching(&|name| name.to_lowercase() == wanted.to_lowercase());
        }
        let wanted = quote(wanted);
        match found[..] {
            [index] => Ok(Choice { index, name: names[index].clone(), doubt: None }),
            [] if names.is_empty() => Err(self.none_at_all()),
            [] => Err(ReadError::new(format!(
                "there is no {self} {wanted}; choose with {}",
                self.flags(names.iter().map(String::as_str))
            ))),
            _ => Err(ReadError::new(format!(
                "more than one {self} is called {wanted}; choose with {}",
                self.flags(found.iter().map(|&index| names[index].as_str()))
            ))),
        }
    }

    fn none_at_all(self) -> ReadError {
        ReadError::new(match self {
            Self::Member => "the archive holds no file",
            Self::Sheet => "the workbook has no sheet of cells",
        })
    }

    /// Such as `--sheet Edges or --sheet 'Old edges'`, ready to be typed into a shell.
    fn flags<'a>(self, names: impl ExactSizeIterator<Item = &'a str>) -> String {
        let more = names.len().saturating_sub(SHOWN);
        let flag = |name: &str| {
            let joint = if name.starts_with('-') { '=' } else { ' ' };
            format!("--{self}{joint}{}", shell_word(name))
        };
        let mut flags: Vec<String> = names.take(SHOWN).map(flag).collect();
        flags.extend((more > 0).then(|| format!("one of {more} more")));
        flags.join(" or ")
    }
}

fn shell_word(name: &str) -> String {
    const MAX_PATH_BYTES: usize = 4096;
    if name.len() > MAX_PATH_BYTES || name.is_empty() || name.contains(char::is_control) {
        quote(name)
    } else if name.chars().all(|c| c.is_alphanumeric() || "._-+/".contains(c)) {
        name.to_owned()
    } else {
        format!("'{}'", name.replace('\'', "'\\''"))
    }
}
