//! Telling graph6 and sparse6 from words.

use crate::formats::Format;
use crate::formats::read::graph6::{HEADERS, bytes_for, is_data, payload, split_size};

/// With `exact`, most lines must have the right length; without, the right alphabet is enough
/// if the first line has it too.
pub(super) fn detect(head: &str, exact: bool) -> Option<Format> {
    let fits = |line: &[u8]| {
        let body = line.strip_prefix(b":").or(line.strip_prefix(b"&")).unwrap_or(line);
        let right_length = |(n, rest): (u64, &[u8])| match line[0] {
            b':' => true,
            b'&' => bytes_for(n, true) == rest.len() as u128,
            _ => bytes_for(n, false) == rest.len() as u128,
        };
        body.iter().all(is_data) && (!exact || split_size(body).is_some_and(right_length))
    };
    let lines: Vec<&[u8]> = head.lines().filter_map(payload).take(50).collect();
    let fitting = lines.iter().filter(|line| fits(line)).count();
    let headed = HEADERS.iter().any(|header| head.trim_start().starts_with(header));
    let found = headed
        || (2 * fitting > lines.len() && (exact || fits(lines[0])))
        || (exact && 2 * fitting == lines.len() && fitting > 0 && fits(lines[0]));
    let sparse = lines.first().is_some_and(|line| line[0] == b':');
    found.then_some(if sparse { Format::Sparse6 } else { Format::Graph6 })
}
