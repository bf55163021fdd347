//! Finding what separates the fields of a table.

use super::names::is_header_at;
use super::sample::whole_rows;
use crate::formats::Format;
use crate::formats::layout::Separator;
use crate::formats::read::numbers::is_numeral;
use crate::formats::read::table::fields::is_comment;

/// How many rows decide.
const SAMPLE_ROWS: usize = 200;

/// The separator that a line `sep=;` names for spreadsheets.
pub(crate) fn declared(line: &str) -> Option<char> {
    let line = line.trim_matches(['"', ' ']);
    let mark = line.strip_prefix("sep=").or(line.strip_prefix("SEP="))?.chars().next()?;
    ",;|\t".contains(mark).then_some(mark)
}

/// One if `head` opens with such a line, and else zero.
pub(super) fn lines_declaring(head: &str) -> u64 {
    head.lines().next().and_then(declared).is_some().into()
}

/// The separator, and a doubt if another would fit as well.
pub(crate) fn choose(head: &str, format: Option<Format>) -> (Separator, Option<String>) {
    if let Some(mark) = head.lines().next().and_then(declared) {
        return (Separator::Mark(mark), None);
    }
    let rows = first_rows(head, true);
    // In SIF, a single tab anywhere makes tabs the separator.
    let is_sif = format == Some(Format::Sif) && rows.iter().any(|row| row.trim().contains('\t'));
    let has_tabs =
        || is_table_of_tabs(&first_rows(head, false)) || has_commented_tab_header(head, &rows);
    if is_sif || (format != Some(Format::Csv) && has_tabs()) {
        return (Separator::Mark('\t'), None);
    }
    // A header that names both ends shows the separator, whatever the rows hold.
    let header_mark = rows
        .first()
        .and_then(|row| ['\t', ';', ',', '|'].into_iter().find(|&mark| is_header_at(mark, row)));
    let below_prose =
        rows.iter().find(|row| row.matches('\t').count() > 1).filter(|row| is_header_at('\t', row));
    if let (Some(mark), false) =
        (header_mark.or(below_prose.map(|_| '\t')), format == Some(Format::Tsv))
    {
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
    let headed = marked.first().is_some_and(|row| is_header_at(mark, row));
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
    let doubt = rival.map(|&other| {
        let [taken, other] = [mark, other].map(|mark| Separator::Mark(mark).name());
        format!("split the rows at {taken}s, not at {other}s; --separator {taken} or --separator {other} settles it")
    });
    (Separator::Mark(mark), doubt)
}

fn first_rows(head: &str, quotes: bool) -> Vec<&str> {
    let rows = whole_rows(head, quotes).map(|(_, row)| row);
    let rows = rows.filter(|line| !line.trim().is_empty() && !is_comment(line));
    rows.take(SAMPLE_ROWS).map(|line| &line[..line.floor_char_boundary(1 << 18)]).collect()
}

/// Whether all rows have the same number of tabs, at least two, and splitting at blanks would move
/// cells, since some are empty or hold several words.
fn is_table_of_tabs(rows: &[&str]) -> bool {
    let Some(width) = rows.first().map(|row| row.split('\t').count()) else { return false };
    let is_full = |row: &&str| row.split('\t').all(|cell| !cell.trim().is_empty());
    let has_words = |row: &&str| {
        row.split('\t')
            .any(|cell| cell.trim().contains(' ') && !cell.split_whitespace().all(is_numeral))
    };
    // Tabs that only line up two columns leave a gap in every row.
    let has_gaps =
        !rows.iter().all(is_full) && rows.iter().any(|row| row.split_whitespace().count() > 2);
    let are_ends_apart = !rows.iter().all(|row| {
        row.split('\t').next().is_some_and(|cell| {
            cell.trim().contains(' ') && cell.split_whitespace().all(is_numeral)
        })
    });
    width > 2
        && rows.iter().all(|row| row.split('\t').count() == width)
        && are_ends_apart
        && (has_gaps || rows.iter().any(has_words))
}

/// Whether a comment names the ends among several columns, as in BioGRID's tables, and splitting at
/// blanks would cut those names apart.
fn has_commented_tab_header(head: &str, rows: &[&str]) -> bool {
    let tabs = |line: &str| line.matches('\t').count();
    head.lines().take_while(|line| is_comment(line)).last().is_some_and(|header| {
        tabs(header) > 1
            && header.split('\t').skip(1).any(|name| name.trim().contains(' '))
            && rows.iter().all(|row| tabs(row) == tabs(header))
            && is_header_at('\t', header)
    })
}

/// Whether quotes enclose fields. Most writers of TSV know no quoting, which shows when a quote is
/// left open at the end of a line that has as many tabs as all others.
pub(super) fn has_quotes(head: &str, separator: Separator) -> bool {
    if separator != Separator::Mark('\t') {
        return true;
    }
    let lines = || head.lines().filter(|line| !line.is_empty() && !is_comment(line));
    let tabs = |line: &str| line.matches('\t').count();
    let first = lines().next().map(tabs);
    let is_biogrid = head.starts_with("#BioGRID Interaction ID");
    let leaves_quote_open = head.contains('"')
        && lines().any(|line| line.contains('"') && separator.split(line).is_none());
    !(is_biogrid || (leaves_quote_open && lines().all(|line| Some(tabs(line)) == first)))
}

/// Whether `mark` occurs in `row` outside quotes, brackets and a trailing comment.
fn separates(mark: char, row: &str) -> bool {
    let row = if mark == ' ' { row.trim() } else { row };
    let (mut in_quotes, mut depth, mut before, mut previous) = (false, 0u32, ' ', ' ');
    // In a name such as `C# dev`, the mark follows a letter.
    let opens_comment =
        |before: char| before.is_whitespace() && !row.contains('\t') || before.is_ascii_digit();
    for c in row.chars() {
        match c {
            '"' if in_quotes || !previous.is_alphanumeric() => in_quotes = !in_quotes,
            _ if in_quotes => {}
            '(' | '{' if mark != '\t' => depth += 1,
            ')' | '}' => depth = depth.saturating_sub(1),
            ' ' if previous == '#' && opens_comment(before) && mark != ' ' => return false,
            _ if depth == 0 && (c == mark || (mark == ' ' && c == '\t')) => return true,
            _ => {}
        }
        (before, previous) = (previous, c);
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
