//! Files as editors, spreadsheets and archivers save them.

use graphcert::formats::ReadOptions;

use crate::samples::{PAW, SAMPLES};
use crate::{outline, read, read_with, reader};

/// Each holds two members, as files compressed in parts do.
const COMPRESSED: [(&str, &[u8]); 4] = [
    ("gzip", include_bytes!("samples/paw.gr.gz")),
    ("xz", include_bytes!("samples/paw.gr.xz")),
    ("bzip2", include_bytes!("samples/paw.gr.bz2")),
    ("zstd", include_bytes!("samples/paw.gr.zst")),
];

#[test]
fn encodings_and_line_ends_do_not_change_the_graph() {
    for (format, text) in SAMPLES {
        let marked = format!("\u{feff}{text}");
        let variants: [Vec<u8>; 10] = [
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', " \n").into(),
            text.trim_end().into(),
            format!("\n{text}\n\n\x1a").into(),
            format!("```text\n{text}```\n").into(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.into(),
        ];
        for (index, bytes) in variants.iter().enumerate() {
            assert_eq!(outline(read(bytes).graph()), PAW, "{format}, variant {index}");
        }
    }
}

#[test]
fn keywords_may_be_in_capitals() {
    for (format, text) in SAMPLES {
        assert_eq!(outline(read(text.to_uppercase()).graph()), PAW, "{format}");
    }
}

#[test]
fn bytes_that_are_not_utf8_are_windows_1252_wherever_they_stand() {
    let document = read(b"a Jos\xc3\xa9\nJos\xe9 \x80\n");
    assert_eq!(outline(document.graph()), "a~José|€~José");
    assert_eq!(document.notes(), ["line 2 is not UTF-8; read all such bytes as Windows-1252"]);
}

#[test]
fn xml_is_read_in_the_encoding_that_it_declares() {
    let document = read(b"<?xml version='1.0' encoding='koi8-r'?><graphml><graph><node id='\xc1'/></graph></graphml>");
    assert_eq!(outline(document.graph()), "\u{430}");
}

#[test]
fn every_member_of_a_compressed_file_is_read() {
    for (name, bytes) in COMPRESSED {
        assert_eq!(reader(bytes, &ReadOptions::default()).unwrap().compression(), Some(name));
        assert_eq!(outline(read(bytes).graph()), PAW);
    }
}

#[test]
fn a_compressed_file_that_is_cut_off_anywhere_is_refused() {
    for (name, bytes) in COMPRESSED {
        for length in 6..bytes.len() {
            let error = read_with(&bytes[..length], &ReadOptions::default()).expect_err(name);
            assert!(error.to_string().contains("cut off"), "{name}, {length}: {error}");
        }
    }
}

#[test]
fn a_wrong_zstd_checksum_is_refused() {
    let mut bytes = COMPRESSED[3].1.to_vec();
    *bytes.last_mut().unwrap() ^= 1;
    assert!(
        read_with(bytes, &ReadOptions::default()).unwrap_err().to_string().contains("checksum")
    );
}

#[test]
fn zeros_may_follow_compressed_data_and_nothing_else_may() {
    for (name, bytes) in COMPRESSED {
        for count in [1, 3, 4, 513, 200_000] {
            let padded = [bytes, &vec![0; count]].concat();
            assert_eq!(outline(read(&padded).graph()), PAW, "{name}, {count}");
            for garbage in [[&padded[..], b"5 6\n"].concat(), [bytes, b"5 6\n"].concat()] {
                let error = read_with(garbage, &ReadOptions::default()).expect_err(name);
                assert!(error.to_string().contains("damaged"), "{name}, {count}: {error}");
            }
        }
    }
}
