//! Input beyond a limit is refused before memory is spent on it.

use std::io;

use graphcert::formats::{ReadOptions, Reader};

use crate::{assert_refused, outline, read, read_with};

#[test]
fn a_huge_declared_size_is_refused_in_every_format() {
    for n in ["100000001", "4000000000"] {
        assert_refused(&format!("p tw {n} 0\n"), 1, "--max-vertices");
        assert_refused(&format!("{n} 1\n2\n1\n"), 1, "--max-vertices");
        assert_refused(&format!("{n} 1\n0 1\n"), 1, "--max-vertices");
        assert_refused(&format!("*Vertices {n}\n"), 1, "--max-vertices");
        assert_refused(&format!("SECTION Graph\nNodes {n}\n"), 2, "--max-vertices");
        assert_refused(&format!("% sym\n% 1 {n} {n}\n1 2\n"), 2, "--max-vertices");
        assert_refused(
            &format!("%%MatrixMarket matrix array real general\n{n} {n}\n"),
            2,
            "--max-vertices",
        );
    }
    assert_refused(":~~~~~~~~\n", 1, "--max-vertices");
}

#[test]
fn the_limit_on_vertices_is_exact() {
    let limited = |limit| read_with("a b\nb c\n", &ReadOptions::default().max_vertices(limit));
    assert!(limited(3).is_ok());
    assert!(
        limited(2).unwrap_err().to_string().contains("3 vertices are more than the limit of 2")
    );
}

#[test]
fn endless_input_stops_at_the_limit_on_bytes() {
    let error =
        Reader::new(io::repeat(b'1'), "-", &ReadOptions::default().max_bytes(1000)).unwrap_err();
    assert!(error.to_string().contains("--max-bytes"));
}

#[test]
fn deep_nesting_is_refused() {
    for (start, level) in
        [("graph [", "a ["), ("graph {", "{"), ("{\"a\":", "["), ("<graphml>", "<a>")]
    {
        assert_refused(&format!("{start}{}", level.repeat(100_000)), 1, "nesting");
    }
}

#[test]
fn a_long_name_is_refused() {
    assert_refused(&format!("a b\nb {}\n", "x".repeat(70_000)), 2, "longer than the limit");
}

#[test]
fn a_small_dot_file_cannot_expand_without_bound() {
    let group = (0..10_000).map(|v| format!("{v} ")).collect::<String>();
    assert_refused(&format!("graph {{ {{{group}}} -- {{{group}}} }}"), 1, "expand");
}

#[test]
fn a_decompression_bomb_is_refused_long_before_the_limit_on_size() {
    use std::io::Write;

    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::best());
    encoder.write_all(&vec![b'a'; 1 << 20]).unwrap();
    let bomb = encoder.finish().unwrap().repeat(5000);
    let error = read_with(bomb, &ReadOptions::default()).unwrap_err().to_string();
    assert!(error.contains("200 times") && error.contains("--max-bytes"), "{error}");
}

/// The header of a zstd frame whose window has `2^window_log` bytes.
fn zstd_header(window_log: u8) -> [u8; 6] {
    [0x28, 0xb5, 0x2f, 0xfd, 0, (window_log - 10) << 3]
}

#[test]
fn a_zstd_window_is_read_up_to_a_limit_that_is_named() {
    let frame = |window_log| [&zstd_header(window_log)[..], &[4 << 3 | 1, 0, 0], b"a b\n"].concat();
    assert_eq!(outline(read(frame(31)).graph()), "a~b");
    for bytes in [frame(32), [frame(20), frame(32)].concat()] {
        let error = read_with(bytes, &ReadOptions::default()).unwrap_err().to_string();
        assert!(error.contains("4096 MiB is larger than the limit of 2 GiB"), "{error}");
        assert!(error.contains("zstd -dc") && !error.contains("damaged"), "{error}");
    }
}

#[test]
fn a_bomb_cannot_hide_in_a_long_zstd_window() {
    // Each block repeats one byte 128 Ki times. The frame is cut off long before its window is full.
    let bomb = [&zstd_header(31)[..], &[2, 0, 0x10, b'a'].repeat(3000)].concat();
    let error = read_with(bomb, &ReadOptions::default()).unwrap_err().to_string();
    assert!(error.contains("200 times") && !error.contains("damaged"), "{error}");
}

#[test]
fn an_xz_dictionary_is_read_up_to_a_limit_that_is_named() {
    let with_dictionary = |code: u8| {
        let mut bytes = include_bytes!("samples/paw.gr.xz").to_vec();
        // The header of the first block has the size after the LZMA2 filter, and ends in a checksum.
        let header = &mut bytes[12..];
        let end = 4 * usize::from(header[0]);
        let filter = header.windows(2).position(|pair| pair == [0x21, 1]).unwrap();
        header[filter + 2] = code;
        let mut checksum = flate2::Crc::new();
        checksum.update(&header[..end]);
        header[end..end + 4].copy_from_slice(&checksum.sum().to_le_bytes());
        read_with(bytes, &ReadOptions::default())
    };
    let (two_gibibytes, three_gibibytes) = (38, 39);
    assert!(with_dictionary(two_gibibytes).is_ok());
    let error = with_dictionary(three_gibibytes).unwrap_err().to_string();
    assert!(error.contains("limit of 2 GiB") && !error.contains("damaged"), "{error}");
}
