//! The options that say how distances are measured.

use std::ops::RangeInclusive;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use graphcert::generate::{Directions, GenerateError, add_directions, add_weights};
use graphcert::{Graph, Length, Measure};

const HEADING: &str = "Weights and directions";

/// Weights and directions.
#[derive(Args)]
pub struct Measuring {
    #[command(flatten)]
    weights: Weighing,
    /// Follow the arcs; eccentricities are outward, and components are strong
    #[arg(long, help_heading = HEADING)]
    directed: bool,
    /// As --directed, with every arc turned round: eccentricities are inward
    #[arg(long, help_heading = HEADING)]
    pub reverse: bool,
}

/// Weights alone.
#[derive(Args)]
pub struct Weighing {
    /// Take the format's own weight as the length of an edge
    #[arg(long, help_heading = HEADING)]
    weighted: bool,
    /// Take this column or attribute as the length; implies --weighted
    #[arg(long, value_name = "FIELD", help_heading = HEADING, allow_hyphen_values = true, overrides_with = "weight")]
    weight: Option<String>,
    /// Round each weight to this many decimals first; implies --weighted
    #[arg(long, value_name = "DIGITS", help_heading = HEADING, allow_negative_numbers = true, overrides_with = "round", value_parser = decimals)]
    round: Option<u32>,
}

/// Weights and directions for a generated graph.
#[derive(Args)]
pub struct RandomMeasure {
    /// Give each edge or arc a random weight in this range, both ends included
    #[arg(long, value_name = "LOW..HIGH", help_heading = HEADING, allow_hyphen_values = true, value_parser = weight_range)]
    weights: Option<RangeInclusive<Length>>,
    /// How many decimals a weight may have [default: as many as LOW or HIGH has]
    #[arg(long, value_name = "DIGITS", help_heading = HEADING, requires = "weights", allow_negative_numbers = true, value_parser = decimals)]
    decimals: Option<u32>,
    /// Make each edge one arc, two, either at random, or that with strong components
    #[arg(long, value_name = "KIND", help_heading = HEADING, value_parser = directions())]
    directions: Option<Directions>,
}

impl Measuring {
    pub fn measure(&self) -> Measure {
        let measure = self.weights.measure();
        if self.directed || self.reverse { measure.directed() } else { measure }
    }
}

impl Weighing {
    pub fn measure(&self) -> Measure {
        let measure = Measure::default();
        let measure = if self.weighted { measure.weighted() } else { measure };
        let measure = self.weight.iter().fold(measure, |measure, field| measure.weight(field));
        self.round.into_iter().fold(measure, Measure::round)
    }
}

impl RandomMeasure {
    /// Directions come first, so that opposite arcs get weights of their own.
    pub fn add_to(&self, mut graph: Graph, seed: u64) -> Result<Graph, GenerateError> {
        if let Some(directions) = self.directions {
            graph = add_directions(&graph, directions, seed)?;
        }
        match self.weights.clone() {
            Some(range) => add_weights(&graph, range, self.decimals.unwrap_or(0), seed),
            None => Ok(graph),
        }
    }
}

fn weight_range(text: &str) -> Result<RangeInclusive<Length>, String> {
    // In `1...5`, the third point could belong to either end.
    let ends = text.split_once("..").filter(|_| !text.contains("..."));
    let (low, high) = ends.ok_or("write LOW..HIGH, such as 1..100 or 0..0.5")?;
    let weight = |end: &str| end.parse::<Length>().map_err(|error| format!("{end:?} {error}"));
    Ok(weight(low)?..=weight(high)?)
}

fn directions() -> impl TypedValueParser<Value = Directions> {
    // Clap wants static names, and this list is short.
    PossibleValuesParser::new(Directions::all().iter().map(|kind| &*kind.to_string().leak()))
        .try_map(|name| name.parse::<Directions>())
}

fn decimals(text: &str) -> Result<u32, &'static str> {
    text.parse().map_err(|_| "give a number of decimals, such as 3, or 0 for whole numbers")
}

/// The flags that ask for `measure`, with the name of its field `quoted`.
pub fn flags(measure: &Measure, quoted: fn(&str) -> String) -> Vec<String> {
    let weight = measure.field().map(|field| format!("--weight {}", quoted(field)));
    let flags = [
        measure.is_directed().then(|| "--directed".to_owned()),
        weight.or_else(|| measure.is_weighted().then(|| "--weighted".to_owned())),
        measure.decimals().map(|decimals| format!("--round {decimals}")),
    ];
    flags.into_iter().flatten().collect()
}
