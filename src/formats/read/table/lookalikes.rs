//! Names that differ as text but were probably meant as one vertex, or as none.

use std::collections::HashSet;

use unicode_normalization::UnicodeNormalization;

use crate::formats::error::quote;
use crate::formats::read::numbers::whole_number;
use crate::graph::{GraphBuilder, as_number};

/// What R, data frames, databases and spreadsheets write for a missing value.
const MISSING: [&str; 8] = ["NA", "NaN", "nan", "<NA>", "NULL", "null", "\\N", "#N/A"];

/// Reads `2.0` as `2` where a data frame has written the numbers as floats, unless the file quotes
/// its numerals. Other lookalikes stay distinct and get a note.
pub(crate) fn review(
    builder: GraphBuilder,
    quoted_numerals: bool,
    notes: &mut Vec<String>,
) -> GraphBuilder {
    let words = builder.words();
    let odd = || words.iter().filter(|word| as_number(word).is_none());
    let Some(example) = odd().next().map(quote) else { return builder };
    if !quoted_numerals && odd().all(|word| word.contains('.') && whole_number(word).is_some()) {
        notes.push(format!(
            "took names such as {example} as whole numbers; a name in quotes stays as it is"
        ));
        return builder
            .rename_words(|word| whole_number(word).map_or(word.into(), |x| x.to_string()));
    }
    let numbers = builder.numbers();
    let twin = |word: &str| whole_number(word).filter(|value| numbers.binary_search(value).is_ok());
    if let Some((word, value)) = odd().find_map(|word| Some((quote(word), twin(word)?))) {
        notes.push(format!("kept {word} and \"{value}\" as two vertices, since names are text"));
    } else if let count @ 1..=2 = odd().count()
        && numbers.len() > count
    {
        notes
            .push(format!("took {example} as a vertex, though nearly all other names are numbers"));
    } else if let Some(word) = words.iter().find(|word| MISSING.contains(word)) {
        notes.push(format!("took {} as a vertex, though it may mark a missing value", quote(word)));
    }
    let mut composed = HashSet::new();
    let respelt = words
        .iter()
        .find(|word| !word.is_ascii() && !composed.insert(word.nfc().collect::<String>()))
        .map(quote);
    notes.extend(respelt.map(|word| {
        format!(
            "kept two spellings of {word} as two vertices; their accents are encoded differently"
        )
    }));
    builder
}
