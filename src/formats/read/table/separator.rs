//! Finding what separates the fields of a table.

use super::fields::{Separator, is_comment, whole_rows};
use crate::formats::Format;
use crate::formats::read::numbers::is_numeral;

/// How many rows decide.
const SAMPLE_ROWS: usize = 200;

/// The separator that a line `sep=;` names for spreadsheets.
pub(crate) fn declared(line: &str) -> Option<char> {
    let line = line.trim_matches(['"', ' ']);
    let mark = line.strip_prefix("sep=").or(line.strip_prefix("SEP="))?.chars().next()?;
    ",;|\t".contains(mark).then_some(mark)
}

/// The separator, and a note if another would fit as well.
pub(crate) fn choose(head: &str, format: Option<Format>) -> (Separator, Option<String>) {
    if let Some(mark) = head.lines().next().and_then(declared) {
        return (Separator::Mark(mark), None);
    }
    let rows: Vec<&str> = whole_rows(head)
        .map(|(_, row)| row)
        .filter(|line| !line.trim().is_empty() && !is_comment(line))
        .take(SAMPLE_ROWS)
        .map(|line| &line[..line.floor_char_boundary(1 << 18)])
        .collect();
    // A header that names both ends shows the separator, whatever the rows hold.
    let header_mark = rows.first().and_then(|row| {
        ['\t', ';', ',', '|'].into_iter().find(|&mark| super::header::names_the_ends(row, mark))
    });
    if let (Some(mark), false) = (header_mark, format == Some(Format::Tsv)) {
        return (Separator::Mark(mark), None);
    }
    let covered = |mark: char| rows.iter().filter(|row| separates(mark, row)).count();
    let counts = ['\t', ';', ',', '|'].map(|mark| (mark, covered(mark)));
    let most = counts.iter().map(|&(_, count)| count).max().unwrap_or(0);
    let best: Vec<char> =
        counts.iter().filter(|entry| entry.1 == most).map(|entry| entry.0).collect();
    let mark = match (format, &best[..]) {
        (Some(Format::Tsv), _) => '\t',
        _ if most == 0 => ',',
        (_, [';', ',', ..]) if comma_comes_first(&rows) => ',',
        _ => best[0],
    };
    let marked: Vec<&str> = rows.iter().copied().filter(|row| separates(mark, row)).collect();
    let all = |test: &dyn Fn(&[&str]) -> bool| {
        marked.iter().all(|row| test(&row.split_whitespace().take(8).collect::<Vec<_>>()))
    };
    // Rows of one word say nothing either way: they are titles or isolated vertices.
    let only_blanks =
        rows.iter().filter(|row| separates(' ', row) && !separates(mark, row)).count();
    let titles = rows.iter().take(10).take_while(|row| !separates(mark, row));
    let titles = titles.filter(|row| !row.split_whitespace().all(is_numeral)).count();
    let headed = marked.first().is_some_and(|row| super::header::names_the_ends(row, mark));
    let use_blanks = match format {
        Some(Format::Csv | Format::Tsv) => false,
        _ if most == 0 => true,
        _ if headed => false,
        _ if mark == '\t' => only_blanks > most + titles || tabs_are_blanks(&marked),
        Some(Format::EdgeList) if all(&|words| words.len() > 1 && !words[0].ends_with(mark)) => {
            true
        }
        _ => {
            only_blanks >= most + if most > 1 { titles } else { 0 }
                || all(&|words| mark_is_inside_words(words, mark))
        }
    };
    if use_blanks {
        return (Separator::Blanks, None);
    }
    let rival = best.iter().find(|&&other| other != mark && mark != '\t' && most > 0 && !headed);
    let note = rival.map(|other| {
        format!(
            "took \"{mark}\" as the separator, not \"{other}\"; a first line sep={other} settles it"
        )
    });
    (Separator::Mark(mark), note)
}

/// Whether `mark` occurs in `row` outside quotes, brackets and a trailing comment.
fn separates(mark: char, row: &str) -> bool {
    let row = if mark == ' ' { row.trim() } else { row };
    let (mut in_quotes, mut depth, mut previous) = (false, 0u32, ' ');
    for c in row.chars() {
        match c {
            '"' if in_quotes || !previous.is_alphanumeric() => in_quotes = !in_quotes,
            _ if in_quotes => {}
            '(' | '{' if mark != '\t' => depth += 1,
            ')' | '}' => depth = depth.saturating_sub(1),
            ' ' if previous == '#' && mark != ' ' => return false,
            _ if depth == 0 && (c == mark || (mark == ' ' && c == '\t')) => return true,
            _ => {}
        }
        previous = c;
    }
    false
}

/// Tells `a,b,x;y` from `a;b;1,5` and from `Li, A;Wu, B`.
fn comma_comes_first(rows: &[&str]) -> bool {
    rows.iter()
        .all(|row| row.split(';').next().is_some_and(|start| start.replace(", ", "").contains(',')))
}

/// Whether the rows are numbers set apart by tabs, or by a mix of tabs and spaces.
fn tabs_are_blanks(rows: &[&str]) -> bool {
    let cells = |row: &&str| {
        row.trim_start().split('\t').take(2).flat_map(str::split_whitespace).all(is_numeral)
    };
    // A name that is followed by nothing but tabs says nothing about what stands between names.
    let padded = |row: &&str| !row.trim().contains('\t') && row.trim().contains(' ');
    // Tabs that line up columns leave empty cells between two names.
    let aligned = |row: &&str| {
        row.trim().contains("\t\t")
            && !row.trim().contains(' ')
            && row.split_whitespace().count() == 2
    };
    let weight_only = |row: &&str| {
        row.split_once('\t').is_some_and(|(ends, rest)| {
            ends.split_whitespace().count() == 2 && rest.contains('.') && is_numeral(rest.trim())
        })
    };
    rows.iter().all(cells)
        || rows.iter().all(padded)
        || rows.iter().any(aligned)
        || rows.iter().all(weight_only)
}

/// Whether `mark` is part of a weight or a name, as in `a b 0,5`, `0,0 0,1` and `sp|P1 sp|P2`.
fn mark_is_inside_words(words: &[&str], mark: char) -> bool {
    let [first, second, rest @ ..] = words else { return false };
    let inside = |word: &str| !word.starts_with(mark) && !word.ends_with(mark);
    let numerical = |word: &str| word.split(mark).all(is_numeral);
    match (first.contains(mark), second.contains(mark)) {
        (false, false) => {
            (is_numeral(first) && is_numeral(second) && !rest.contains(&"|"))
                || rest.iter().all(|word| is_numeral(word))
        }
        (true, true) if mark == '|' => inside(first) && inside(second),
        (true, true) => numerical(first) && numerical(second),
        _ => false,
    }
}
