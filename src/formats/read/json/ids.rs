//! The values that refer to nodes, and finding them among the members of an object.

use std::borrow::Cow;

use super::cursor::Cursor;
use crate::formats::error::Result;
use crate::formats::read::numbers::whole_number;

/// What refers to a node.
pub(crate) struct Id<'a> {
    pub(crate) text: Cow<'a, str>,
    pub(crate) is_number: bool,
    /// Whether it is one level down in its object.
    pub(crate) nested: bool,
}

impl<'a> Id<'a> {
    /// `None` stands for `null`.
    pub(crate) fn read(cursor: &mut Cursor<'a>) -> Result<Option<Self>> {
        let first = cursor.peek();
        let is_number = matches!(first, Some(b'0'..=b'9'));
        let text = match first {
            Some(b'[') => tuple(cursor)?.into(),
            Some(b'n' | b'N' | b'{') => return cursor.skip().map(|_| None),
            _ => cursor.text()?,
        };
        let whole =
            (is_number && text.contains(['.', 'e', 'E'])).then(|| whole_number(&text)).flatten();
        Ok(Some(Self {
            text: whole.map_or(text, |number| number.to_string().into()),
            is_number,
            nested: false,
        }))
    }

    /// Like [`Self::read`], but D3 replaces the id in a link by the whole node.
    pub(crate) fn read_end(cursor: &mut Cursor<'a>) -> Result<Option<Self>> {
        if cursor.peek() != Some(b'{') {
            return Self::read(cursor);
        }
        let [id, name] = members(cursor, ["id", "name"], Self::read, skip_member)?;
        Ok(id.or(name))
    }
}

/// NetworkX writes a tuple as an array here, and as `(0, 1)` in the other formats.
fn tuple(cursor: &mut Cursor<'_>) -> Result<String> {
    let mut items = Vec::new();
    cursor.array(|cursor| {
        items.push(match cursor.peek() {
            Some(b'"') => format!("'{}'", cursor.text()?),
            _ => cursor
                .skip()?
                .split_ascii_whitespace()
                .collect::<String>()
                .replace('[', "(")
                .replace(']', ")")
                .replace(',', ", "),
        });
        Ok(())
    })?;
    Ok(format!("({})", items.join(", ")))
}

/// The values of `keys` in an object. Cytoscape keeps them one level down, in `data`. A key at the
/// top wins over one below, and then the exact spelling. `other` must read every other value.
pub(crate) fn members<'a, const N: usize>(
    cursor: &mut Cursor<'a>,
    keys: [&str; N],
    read: fn(&mut Cursor<'a>) -> Result<Option<Id<'a>>>,
    mut other: impl FnMut(&mut Cursor<'a>, &str) -> Result<()>,
) -> Result<[Option<Id<'a>>; N]> {
    let mut found = [const { (usize::MAX, None) }; N];
    let mut member = |cursor: &mut Cursor<'a>, key: &str, depth: usize| {
        let exact = keys.iter().position(|known| key == *known);
        let Some(at) =
            exact.or_else(|| keys.iter().position(|known| key.eq_ignore_ascii_case(known)))
        else {
            return other(cursor, key);
        };
        let (rank, value) = (2 * depth + usize::from(exact.is_none()), read(cursor)?);
        if rank < found[at].0 {
            found[at] = (rank, value.map(|id| Id { nested: depth > 0, ..id }));
        }
        Ok(())
    };
    cursor.object(|cursor, key| match cursor.peek() {
        Some(b'{') if key == "data" || key == "attributes" => {
            cursor.object(|cursor, key| member(cursor, key, 1))
        }
        _ => member(cursor, key, 0),
    })?;
    Ok(found.map(|(_, value)| value))
}

pub(crate) fn skip_member(cursor: &mut Cursor<'_>, _key: &str) -> Result<()> {
    cursor.skip().map(drop)
}
