//! Exact weights, and the digest that covers them.

use std::hash::{BuildHasher, RandomState};

use graphcert::{GraphBuilder, GraphError, Length, Measure, WeightError};

use crate::table::graph;

#[test]
fn a_weight_is_the_decimal_that_is_written() {
    for (text, spelt) in [
        ("1.50", "1.5"),
        ("+007", "7"),
        (".5", "0.5"),
        ("5.", "5"),
        ("2e-3", "0.002"),
        ("1.2E+3", "1200"),
        ("-0.0", "0"),
        ("0e999999999999999999999", "0"),
        ("0e-999", "0"),
        ("1e-400", &format!("0.{:0400}", 1)),
        ("0.30000000000000004", "0.30000000000000004"),
    ] {
        assert_eq!(text.parse::<Length>().unwrap().to_string(), spelt);
    }
    for text in ["", ".", "e5", "1e", "nan", "inf", "1,5", " 1", "0x10", "1_000", "--1"] {
        assert_eq!(text.parse::<Length>(), Err(WeightError::Unreadable), "{text}");
    }
    assert_eq!("-1e-9".parse::<Length>(), Err(WeightError::Negative));
    for text in ["1e999999999", "1e-999999999", "1e-401", "1e39", &"1".repeat(40)] {
        assert_eq!(text.parse::<Length>(), Err(WeightError::TooManyDigits), "{text}");
    }
}

#[test]
fn rounding_goes_to_the_nearest_and_ties_to_the_even_digit() {
    let long = format!("0.{}", "3".repeat(60));
    for (text, decimals, rounded) in [
        ("0.125", 2, "0.12"),
        ("0.135", 2, "0.14"),
        ("0.1251", 2, "0.13"),
        ("0.124", 2, "0.12"),
        ("9.996", 2, "10"),
        ("0.5", 0, "0"),
        ("0.6", 0, "1"),
        ("0.06", 0, "0"),
        ("1500", 0, "1500"),
        ("1e-999999999", 3, "0"),
        (&long, 3, "0.333"),
    ] {
        assert_eq!(Length::rounded(text, decimals).unwrap().to_string(), rounded, "{text}");
    }
    assert_eq!(Length::rounded("1e-401", 500), Err(WeightError::TooManyDigits));
}

#[test]
fn lengths_are_ordered_by_value() {
    let lengths = ["0", "1e-300", "0.09", "0.1", "1", "1.5", "1e38"]
        .map(|text| text.parse::<Length>().unwrap());
    for (index, length) in lengths.iter().enumerate() {
        assert!(
            lengths[..index].iter().all(|less| less < length && length.cmp(less).is_gt())
                && *length < Length::INFINITE
        );
    }
    assert_eq!(lengths[4], Length::from(1));
    assert!(lengths[4] == 1 && lengths[4] != 2 && lengths[4] != lengths[5]);
    let hasher = RandomState::new();
    assert_eq!(hasher.hash_one(lengths[4]), hasher.hash_one(Length::from(1)));
    assert_ne!(hasher.hash_one(lengths[4]), hasher.hash_one(lengths[3]));
    assert_eq!([lengths[5].whole(), lengths[6].whole()], [None, Some(10u128.pow(38))]);
    assert_eq!([lengths[5].to_f64(), Length::INFINITE.to_f64()], [1.5, f64::INFINITY]);
}

#[test]
fn a_measure_keeps_each_of_its_options() {
    let options = |measure: Measure| {
        let field = measure.field().map(str::to_owned);
        (measure.is_directed(), measure.is_weighted(), field, measure.decimals())
    };
    let plain = Measure::default;
    assert_eq!(options(plain()), (false, false, None, None));
    assert_eq!(options(plain().round(3).directed()), (true, true, None, Some(3)));
    assert_eq!(options(plain().weight("km")), (false, true, Some("km".to_owned()), None));
}

/// The second checker gave these.
#[test]
fn the_digest_has_the_bytes_that_are_specified() {
    for (pieces, digest) in [
        ("0-1-2 3", "9a9a3f6634bb5fcf1f39e3c155070a43f2fcde78907ff1ff28c7f23436d9965c"),
        ("0>1>2 2>1 3", "0fe3de12c41b10bfc9b9a8433be3eddf814d8684a68ff25c8f984abb1a3223a0"),
        ("0-1:0.25-2:7-0:0", "73e4d3b578b1f87871c86a5d8230e1ecdb281d74cea147bb8a1582398d5c4e16"),
        (
            "0>1:1>0:18446744073709551617",
            "7b02db724f3f3c37da86b862d1169b860391045068d3262c3b579ab202cc0b77",
        ),
    ] {
        assert_eq!(graph(pieces).sha256(), digest, "{pieces}");
    }
}

#[test]
fn the_digest_covers_each_weight_and_direction() {
    let graphs = [
        "0-1-2",
        "0-1:1-2:1",
        "0-1:1-2:2",
        "0-1:2-2:1",
        "0-1:0.1-2:0.1",
        "0>1>2",
        "0>1 2>1",
        "0-1-2 0>1",
        "0>1:1>2:1",
    ]
    .map(graph);
    for (index, later) in graphs.iter().enumerate() {
        assert!(
            graphs[..index]
                .iter()
                .all(|earlier| earlier.sha256() != later.sha256() && earlier != later)
        );
    }
    assert_eq!(graph("0-1:1.50").sha256(), graph("1-0:1.5-1:7.125-1:0.001").sha256());
}

#[test]
fn weights_that_cannot_be_added_exactly_are_refused() {
    let build = |weights: [Option<&str>; 2]| {
        let mut builder = GraphBuilder::with_measure(Measure::default().weighted());
        for (end, weight) in ["a", "b"].into_iter().zip(weights) {
            match weight {
                Some(weight) => builder.add_weighted_edge(end, "c", weight.parse().unwrap()),
                None => builder.add_edge(end, "c"),
            }
        }
        builder.build().err()
    };
    assert_eq!(build([Some("1e-30"), Some("1e7")]), None);
    assert_eq!(build([Some("1e-30"), Some("1e8")]), Some(GraphError::WeightsTooLarge));
    assert_eq!(build([Some("1e-30"), Some("1e9")]), Some(GraphError::WeightsTooLarge));
    assert_eq!(build([Some("1e-300"), Some("0")]), None);
    let half = (1u128 << 125).to_string();
    assert_eq!(build([Some(&half), Some(&((1u128 << 125) - 1).to_string())]), None);
    assert_eq!(build([Some(&half), Some(&half)]), Some(GraphError::WeightsTooLarge));
    assert_eq!(build([Some("1"), None]), Some(GraphError::MissingWeight));
    let mut builder = GraphBuilder::with_measure(Measure::default().weighted());
    builder.add_weighted_edge("a", "b", Length::INFINITE);
    assert_eq!(builder.build(), Err(GraphError::MissingWeight));
}
