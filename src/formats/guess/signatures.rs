//! The formats that announce themselves.

use quick_xml::events::Event;

use crate::formats::Format;
use crate::formats::read::dimacs::{self, DIMACS_KINDS, OTHER_KINDS, problem_kind};
use crate::formats::read::json::cursor::Cursor;
use crate::formats::read::numbers::{is_numeral, whole_number};
use crate::formats::read::{dot, gml, matrix_market, pajek, stp, words::starts_with_keyword};

type Signature = fn(&str) -> bool;

/// Those known by their very first word come before those that allow a title, which could be a
/// name in one of them. DOT may hold GML's `graph [` too.
const SIGNATURES: [(Format, Signature); 10] = [
    (Format::MatrixMarket, is_matrix_market),
    (Format::Tntp, is_tntp),
    (Format::Gexf, is_gexf),
    (Format::GraphMl, is_xml),
    (Format::Gdf, is_gdf),
    (Format::Json, is_json),
    (Format::Dot, is_dot),
    (Format::Stp, is_stp),
    (Format::Pajek, is_pajek),
    (Format::Gml, is_gml),
];

const PACE_KINDS: [&str; 8] = ["tw", "td", "tdp", "ds", "vc", "cep", "tww", "ocr"];

pub(super) fn format(head: &str) -> Option<Format> {
    let signed = SIGNATURES.iter().find(|(_, detect)| detect(head)).map(|(format, _)| *format);
    signed.or_else(|| dimacs_or_pace(head))
}

fn filled_lines(head: &str) -> impl Iterator<Item = &str> {
    head.lines().map(str::trim).filter(|line| !line.is_empty())
}

fn is_matrix_market(head: &str) -> bool {
    use matrix_market::{is_banner, is_comment};
    head.lines().take_while(|line| is_comment(line) || is_banner(line)).any(is_banner)
}

/// The files of trips, flows and coordinates count too, so that the reader refuses them by name.
fn is_tntp(head: &str) -> bool {
    let is_metadata = |line| starts_with_keyword(line, "<number of ");
    let heads_coordinates = |line: &str| {
        let words = line.split_whitespace().take(5).map(str::to_ascii_lowercase);
        words.eq(["node", "x", "y", ";"])
    };
    filled_lines(head).take_while(|line| line.starts_with(['<', '~'])).take(100).any(is_metadata)
        || filled_lines(head).next().is_some_and(heads_coordinates)
}

/// The name of the first element, if `head` opens with markup.
fn root_element(head: &str) -> Option<String> {
    let mut reader =
        quick_xml::Reader::from_str(Some(head.trim_start()).filter(|head| head.starts_with('<'))?);
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) => {
                return Some(tag.local_name().into_inner().to_owned());
            }
            Event::Eof => return None,
            _ => {}
        }
    }
}

fn is_gexf(head: &str) -> bool {
    root_element(head).is_some_and(|name| name.eq_ignore_ascii_case("gexf"))
}

/// If it is XML of another kind than GraphML, the reader says so.
fn is_xml(head: &str) -> bool {
    let Some(tag) = head.trim_start().strip_prefix('<') else { return false };
    let name = tag.split(|c: char| c.is_whitespace() || c == '>').next().unwrap_or("");
    let name = name.to_ascii_lowercase();
    name.starts_with(['?', '!'])
        || name.ends_with("graphml")
        || ["gexf", "graph", "gxl", "svg"].contains(&name.as_str())
}

fn is_gdf(head: &str) -> bool {
    let first = filled_lines(head).find(|line| !line.starts_with('#')).unwrap_or("");
    starts_with_keyword(first, "nodedef>") || starts_with_keyword(first, "edgedef>")
}

fn is_json(head: &str) -> bool {
    let mut cursor = Cursor::new(head);
    if cursor.accept(b'{') {
        matches!(cursor.peek(), Some(b'"' | b'\'' | b'}') | None)
    } else {
        cursor.accept(b'[')
            && matches!(cursor.peek(), Some(b'[' | b'{' | b']' | b'"' | b'0'..=b'9') | None)
    }
}

fn is_dot(head: &str) -> bool {
    let mut lexer = dot::lexer::Lexer::new(head);
    // A name that is not valid DOT, as in `digraph my-graph {`, is for the reader to report.
    lexer.advance().is_ok()
        && ["strict", "graph", "digraph"].iter().any(|keyword| lexer.token.is_keyword(keyword))
        && (head[lexer.start..].lines().next().is_some_and(|line| line.trim_end().ends_with('{'))
            || dot::opening(&mut lexer).is_ok())
}

fn is_stp(head: &str) -> bool {
    let lines = || filled_lines(head).map(stp::without_comment).filter(|line| !line.is_empty());
    let opens =
        |line: &str, name: &str| line.to_ascii_lowercase().split_whitespace().eq(["section", name]);
    lines().next().is_some_and(|line| starts_with_keyword(line, "33d32945"))
        || (lines()
            .take(3)
            .any(|line| ["graph", "comment", "comments"].iter().any(|name| opens(line, name)))
            && lines().any(|line| starts_with_keyword(line, "nodes")))
}

fn is_pajek(head: &str) -> bool {
    let lines = filled_lines(head).filter(|line| !pajek::is_comment(line));
    lines.take(3).filter_map(|line| line.strip_prefix('*')).any(|line| {
        ["vertices", "network", "partition"]
            .iter()
            .any(|word| starts_with_keyword(line.trim_start(), word))
    })
}

fn is_gml(head: &str) -> bool {
    use gml::Token::{Close, End, Open, Quoted, Word};
    /// So many tokens of any kind may come before the graph. More must all look like GML.
    const FREE_TOKENS: usize = 40;
    let is_key = |word: &str| {
        word.starts_with(char::is_alphabetic)
            && word.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let has_list = head.contains('[');
    let mut lexer = gml::Lexer::new(head);
    let (mut last, mut nested) = ([End; 2], false);
    for count in 0.. {
        let Ok(token) = lexer.next() else { break };
        match (last, token) {
            ([_, Word(key)], Open) if key.eq_ignore_ascii_case("graph") => return true,
            // The credits alone mark a file that is cut off before its graph.
            ([Word("Creator"), Quoted(_)], End) if count == 2 => return true,
            (_, End) => break,
            ([Open, Word(key)], Word(_) | Quoted(_) | Open) if is_key(key) => nested = true,
            _ => {}
        }
        let fits = match token {
            Word(word) => !word.contains([',', ';', '%', '|']) || is_numeral(word),
            Open => matches!(last[1], Word(key) if is_key(key)),
            Quoted(_) | Close | End => true,
        };
        if count >= FREE_TOKENS && !(has_list && fits) {
            return false;
        }
        last = [last[1], token];
    }
    // Lists that fill all that is seen of the file may still come before a graph.
    nested
        && head.lines().any(|line| {
            line.trim()
                .strip_suffix('[')
                .is_some_and(|key| is_key(key.trim_end()) || key.is_empty())
        })
}

fn dimacs_or_pace(head: &str) -> Option<Format> {
    let mut lines = head.lines().filter(|line| !dimacs::is_comment(line));
    // Nothing but sentences after a `c` is a file cut off in its comments, not a star around `c`.
    let is_sentence = |line: &str| {
        line.split_whitespace().skip(2).any(|word| word.starts_with(char::is_alphabetic))
    };
    if head.lines().all(|line| matches!(line.split_whitespace().next(), None | Some("c")))
        && head.lines().any(is_sentence)
    {
        return Some(Format::Dimacs);
    }
    let (place, problem) =
        lines.by_ref().take(3).enumerate().find(|(_, line)| problem_kind(line).is_some())?;
    let kind = problem_kind(problem)?;
    let mut counts = problem.split_whitespace().skip(2).map(whole_number);
    let (n, m) = (counts.next().flatten(), counts.next().flatten());
    let next: Vec<&str> = lines.next().unwrap_or("").split_whitespace().take(3).collect();
    let numbers_from = |at: usize| {
        next.get(at..at + 2).is_some_and(|pair| pair.iter().all(|w| whole_number(w).is_some()))
    };
    let known = |kinds: &[&str]| kinds.contains(&kind.as_str()) && (place == 0 || m.is_some());
    let unknown = place == 0 && n.is_some() && m.is_some();
    if known(&DIMACS_KINDS) || known(&OTHER_KINDS) {
        Some(Format::Dimacs)
    } else if known(&PACE_KINDS) || (unknown && numbers_from(0)) {
        Some(Format::Pace)
    } else {
        (unknown && numbers_from(1) && matches!(next[0], "e" | "a")).then_some(Format::Dimacs)
    }
}
