//! The entities that a document type declares. Short plain text is expanded. Any other entity could
//! hold a part of the graph, or lie in another file, so it is refused where it would matter.

use std::borrow::Cow;
use std::collections::HashMap;

use crate::formats::error::{ReadError, Result, quote};
use crate::formats::read::labels::{decode_entities, entity};

/// This bounds how much a file can grow by its entities.
const MAX_ENTITY_BYTES: usize = 256;

#[derive(Default)]
pub(super) struct Entities {
    /// Without a document type, an ampersand that opens no known entity is plain text.
    has_document_type: bool,
    /// The text of each entity, or `None` if it is not expanded.
    declared: HashMap<String, Option<String>>,
}

impl Entities {
    pub(super) fn declare(&mut self, document_type: &str) {
        self.has_document_type = true;
        // A parameter entity may bring in declarations that win over the later ones.
        let mut overridden = false;
        for declaration in document_type.split("<!ENTITY").skip(1) {
            let Some((name, rest)) = declaration.trim_start().split_once(char::is_whitespace)
            else {
                continue;
            };
            overridden |= name == "%";
            let text = plain_text(rest.trim_start()).filter(|_| !overridden);
            self.declared.entry(name.to_owned()).and_modify(|text| *text = None).or_insert(text);
        }
    }

    /// Appends what `&name;` stands for.
    pub(super) fn append(&self, name: &str, text: &mut String) -> Result<()> {
        let predefined = ["amp", "lt", "gt", "quot", "apos"].contains(&name);
        match (self.declared.get(name).filter(|_| !predefined), entity(name)) {
            (Some(Some(declared)), _) => text.push_str(declared),
            (None, Some(character)) => text.push(character),
            (None, None) if !self.has_document_type => text.extend(["&", name, ";"]),
            _ => {
                return Err(ReadError::new(format!(
                    "the entity {} is not expanded, since this file does not declare it as plain \
                     text of at most {MAX_ENTITY_BYTES} bytes; write out what it stands for",
                    quote(&format!("&{name};"))
                )));
            }
        }
        Ok(())
    }

    /// The value of an attribute, with its entities replaced.
    pub(super) fn expand<'a>(&self, value: Cow<'a, str>) -> Result<Cow<'a, str>> {
        if !value.bytes().any(|byte| matches!(byte, b'&' | b'\n' | b'\t')) {
            return Ok(value);
        }
        let value = value.replace(['\n', '\t'], " ");
        let mut parts = value.split('&');
        let mut text = parts.next().unwrap_or("").to_owned();
        for part in parts {
            match part.split_once(';').filter(|(name, _)| !name.contains(' ')) {
                Some((name, after)) => {
                    self.append(name, &mut text)?;
                    text.push_str(after);
                }
                None => text.extend(["&", part]),
            }
        }
        Ok(text.into())
    }
}

/// The text in quotes that opens `definition`, if it is short and holds no markup or other entity.
fn plain_text(definition: &str) -> Option<String> {
    let mark = definition.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    let (text, _) = definition[1..].split_once(mark)?;
    let only_characters = text.split('&').skip(1).all(|reference| reference.starts_with('#'));
    let text = decode_entities(text);
    (only_characters && text.len() <= MAX_ENTITY_BYTES && !text.contains(['<', '&']))
        .then(|| text.into_owned())
}
