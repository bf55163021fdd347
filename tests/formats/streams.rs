//! Files of many graphs.

use std::io::{self, Read};

use graphcert::formats::{Format, ReadOptions, Reader, Record};

use crate::{assert_reads, outline, reader};

#[test]
fn the_six_bit_formats_are_decoded() {
    assert_reads("?\n", "", "");
    assert_reads("DQc", "0~2|0~4|1~3|3~4", "");
    assert_reads(">>sparse6<<:Fa@x^\n", "0~1|0~2|1~2|5~6|3|4", "");
    assert_reads(":Fa@x^~~\n", "0~1|0~2|1~2|5~6|3|4", "");
    assert_reads("&DI?AO?\n", "0~2|0~4|1~3|3~4", "direction");
}

#[test]
fn a_line_may_start_like_another_format() {
    for first in [b'c', b'p', b'{', b'['] {
        let n = usize::from(first - 63);
        let line = format!("{}{}\n", char::from(first), "?".repeat((n * (n - 1) / 2).div_ceil(6)));
        assert_eq!(reader(line, &ReadOptions::default()).unwrap().format(), Format::Graph6);
    }
}

#[test]
fn a_bad_line_is_the_error_of_its_own_record() {
    let stream = reader(">>graph6<<Bw\r\n\nB\nB w\n:Bc\nBg\nA_", &ReadOptions::default()).unwrap();
    let records: Vec<Record> = stream.map(Result::unwrap).collect();
    assert_eq!(records[0].line(), Some(&b"Bw"[..]));
    let parse = |record: Record| {
        record.parse().map(|document| document.graph().vertex_count()).map_err(|error| error.line())
    };
    let parsed = std::thread::spawn(move || records.into_iter().map(parse).collect::<Vec<_>>());
    assert_eq!(parsed.join().unwrap(), [Ok(3), Err(Some(3)), Err(Some(4)), Ok(3), Ok(3), Ok(2)]);
}

/// Repeats its text for ever, a byte at a time.
struct Trickle(std::iter::Cycle<std::str::Bytes<'static>>);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        buffer[0] = self.0.next().unwrap();
        Ok(1)
    }
}

#[test]
fn an_endless_stream_yields_its_graphs() {
    let stream =
        Reader::new(Trickle("Bg\r\n".bytes().cycle()), "-", &ReadOptions::default()).unwrap();
    let last = stream.take(70_000).map(|record| record.unwrap().parse().unwrap()).last().unwrap();
    assert_eq!(outline(last.graph()), "0~1|1~2");
}

#[test]
fn an_empty_stream_of_a_named_format_has_no_records() {
    assert_eq!(reader("", &ReadOptions::default().format(Format::Graph6)).unwrap().count(), 0);
}
