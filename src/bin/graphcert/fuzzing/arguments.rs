//! The options of `fuzz`: those of the command that it tests, and its own.

use std::ffi::OsString;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches, Subcommand};
use graphcert::Length;
use graphcert::formats::Format;
use graphcert::generate::Family;

use crate::arguments::{Asked, family, writable_format};

/// The options of a command that mean something for a generated graph.
const USABLE: [&str; 14] = [
    "classes",
    "connected",
    "radius",
    "p",
    "fill",
    "weights",
    "weighted",
    "directed",
    "reverse",
    "largest_component",
    "method",
    "effort",
    "json",
    "time_limit",
];

const HEADING: &str = "Fuzzing";

pub struct Fuzzing {
    pub asked: Asked,
    pub options: Options,
    pub json: bool,
}

#[derive(Args)]
pub struct Options {
    /// Draw only graphs of this family, and shrink within it; `generate --help` lists them
    #[arg(long, value_name = "FAMILY", help_heading = HEADING, hide_possible_values = true, value_parser = family())]
    pub family: Option<Family>,
    /// How many graphs to try
    #[arg(long, value_name = "N", default_value_t = 500, help_heading = HEADING, value_parser = clap::value_parser!(u32).range(1..))]
    pub runs: u32,
    /// The same seed and options give the same graphs
    #[arg(long, value_name = "S", default_value_t = 1, help_heading = HEADING)]
    pub seed: u64,
    /// How many vertices a graph may have
    #[arg(long, value_name = "LOW..HIGH", default_value = "1..40", help_heading = HEADING, value_parser = sizes)]
    pub vertices: RangeInclusive<usize>,
    /// Also draw graphs that are not connected, or not strongly
    #[arg(long, help_heading = HEADING)]
    pub disconnected: bool,
    /// Draw only these weights; implies --weighted [default: whole numbers, zeros and short decimals]
    #[arg(long, value_name = "A,B,C", value_delimiter = ',', help_heading = HEADING, value_parser = weight)]
    pub weights_from: Vec<Length>,
    /// Let an answer be off by this factor: 2 for a 2-approximation, inf for any valid witness
    #[arg(long, value_name = "FACTOR", default_value_t = 1.0, help_heading = HEADING)]
    pub within: f64,
    /// Send the graph as edgelist, csv, graph6, sparse6, graphml or dot [default: `n m`, then the edges]
    #[arg(long, value_name = "FORMAT", help_heading = HEADING, value_parser = writable_format)]
    pub to: Option<Format>,
    /// Store a counterexample in this folder, with its certificate and the report
    #[arg(long, value_name = "FOLDER", help_heading = HEADING)]
    pub save: Option<PathBuf>,
    /// It reads a graph on standard input, and prints one value or a JSON object of claims
    #[arg(last = true, required = true, value_name = "PROGRAM")]
    pub program: Vec<OsString>,
}

impl Args for Fuzzing {
    fn augment_args(fuzz: Command) -> Command {
        let json = Arg::new("json").long("json").action(ArgAction::SetTrue);
        let about = fuzz.get_about().cloned().unwrap_or_default();
        Asked::augment_subcommands(fuzz)
            .about(about)
            .long_about(None)
            .arg(json.help("Print one line of JSON"))
            .subcommand_required(true)
            .disable_help_subcommand(true)
            .mut_subcommands(|command| {
                let about = command.get_about().cloned().unwrap_or_default();
                let is_hidden = ["sweep", "ecc-tree"].contains(&command.get_name());
                Options::augment_args(command.mut_args(adapted))
                    .about(about)
                    .after_help(None)
                    .hide(is_hidden)
            })
    }

    fn augment_args_for_update(fuzz: Command) -> Command {
        Self::augment_args(fuzz)
    }
}

/// An option of a solving command, as `fuzz` has it. Those that it has no use for are hidden, and
/// refused once they are parsed.
fn adapted(argument: Arg) -> Arg {
    match argument.get_id().as_str() {
        "graph" => argument.long("graph").required(false).default_value("-").hide(true),
        "json" => argument.help("Print one line of JSON"),
        "weighted" => argument.help("Give each edge a decimal weight"),
        "directed" => argument.help("Draw digraphs; eccentricities are outward"),
        "time_limit" => argument
            .alias("timeout")
            .help("End the program after this long on one graph, as a fault [default: 10]"),
        id if USABLE.contains(&id) => argument,
        _ => argument.hide(true),
    }
}

impl FromArgMatches for Fuzzing {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let (name, given) =
            matches.subcommand().ok_or(clap::Error::new(ErrorKind::MissingSubcommand))?;
        let commands = Asked::augment_subcommands(Command::new("fuzz"));
        let options = commands.find_subcommand(name).into_iter().flat_map(Command::get_arguments);
        let mut unusable = options.filter(|option| !USABLE.contains(&option.get_id().as_str()));
        let is_given = |option: &&Arg| {
            given.value_source(option.get_id().as_str()) == Some(ValueSource::CommandLine)
        };
        if let Some(option) = unusable.find(is_given) {
            let flag = option.get_long().unwrap_or("graph");
            let message = format!("fuzz draws its own graphs, and has no use for --{flag}");
            return Err(clap::Error::raw(ErrorKind::ArgumentConflict, message));
        }
        Ok(Self {
            asked: Asked::from_arg_matches(matches)?,
            options: Options::from_arg_matches(given)?,
            json: matches.get_flag("json") || given.get_flag("json"),
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|parsed| *self = parsed)
    }
}

fn sizes(text: &str) -> Result<RangeInclusive<usize>, &'static str> {
    let (low, high) = text.split_once("..").unwrap_or(("1", text));
    let ends = low.parse().ok().zip(high.parse().ok());
    ends.map(|(low, high)| low..=high).ok_or("write LOW..HIGH or HIGH, such as 2..100")
}

fn weight(text: &str) -> Result<Length, String> {
    text.trim().parse().map_err(|error| format!("it {error}"))
}
