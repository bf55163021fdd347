//! Names that differ as text but were probably meant as one vertex, or as none.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use crate::formats::error::quote;
use crate::formats::numbers::whole_number;
use crate::graph::{GraphBuilder, as_number};

/// Merges `2.0` into `2` where a data frame has written one column as floats, unless the file
/// quotes its numerals. Other lookalikes stay distinct and get a note.
pub(super) fn review(
    builder: GraphBuilder,
    quoted_numerals: bool,
    notes: &mut Vec<String>,
) -> GraphBuilder {
    let words = builder.words();
    let odd = || words.iter().filter(|word| as_number(word).is_none());
    if odd().next().is_none() {
        return builder;
    }
    let numbers = builder.numbers();
    let twin = |word: &str| whole_number(word).filter(|value| numbers.binary_search(value).is_ok());
    let twins = odd().find_map(|word| Some((word, twin(word)?)));
    if let Some((word, value)) = twins {
        if !quoted_numerals && odd().all(|word| word.contains('.') && whole_number(word).is_some())
        {
            notes.push(format!("took {word} and {value} as one vertex, and likewise the others; names in quotes stay apart"));
            return builder
                .rename_words(|word| whole_number(word).map_or(word.into(), |x| x.to_string()));
        }
        notes.push(format!(
            "kept {} and \"{value}\" as two vertices, since names are text",
            quote(word)
        ));
    } else if let (count @ 1..=2, Some(word)) = (odd().count(), odd().next())
        && numbers.len() > count
    {
        notes.push(format!(
            "took {} as a vertex, though nearly all other names are numbers",
            quote(word)
        ));
    }
    let mut composed = HashMap::new();
    for word in words.iter().filter(|word| !word.is_ascii()) {
        if composed.insert(word.nfc().collect::<String>(), word).is_some() {
            notes.push(format!(
                "kept two spellings of {} as two vertices; their accents are encoded differently",
                quote(word)
            ));
            break;
        }
    }
    builder
}
