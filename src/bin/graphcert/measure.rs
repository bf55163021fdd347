//! The options that say how distances are measured.

use clap::Args;
use graphcert::Measure;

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

fn decimals(text: &str) -> Result<u32, &'static str> {
    text.parse().map_err(|_| "give a number of decimals, such as 3, or 0 for whole numbers")
}

/// The flags that ask for `measure`.
pub fn flags(measure: &Measure) -> String {
    let weight = measure.field().map(|field| format!("--weight {:?}", format!("{field:.100}")));
    let flags = [
        measure.is_directed().then(|| "--directed".to_owned()),
        weight.or_else(|| measure.is_weighted().then(|| "--weighted".to_owned())),
        measure.decimals().map(|decimals| format!("--round {decimals}")),
    ];
    Vec::from_iter(flags.into_iter().flatten()).join(" ")
}
