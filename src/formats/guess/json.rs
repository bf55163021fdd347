//! Finding the keys that hold the ends of a link in JSON.

use crate::formats::ReadOptions;
use crate::formats::error::Result;
use crate::formats::read::input::Input;

/// The keys of the ends, unless the links are not objects.
pub(super) fn link_keys(
    _input: &mut Input,
    options: &ReadOptions,
    _doubts: &mut Vec<String>,
) -> Result<Option<[String; 2]>> {
    Ok(options.columns.clone())
}
