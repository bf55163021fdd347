//! The commands and their options.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Args, CommandFactory, Parser, Subcommand};
use graphcert::formats::Format;
use graphcert::generate::Family;
use graphcert::{Class, Method};
use serde::Serialize;

use crate::expect::Expectation;
use crate::fuzzing::Fuzzing;
use crate::measure::{Measuring, RandomMeasure, Weighing};
use crate::reading::Input;

const EXIT_STATUS: &str = "\
Exit status:
  0  answered and verified; a proved \"no\" too
  1  a certificate is rejected, or an answer refutes --expect or a fuzzed program
  2  could not run: usage, an unreadable graph, a limit, a later certificate version
  3  not fully answered; what could be proved is still printed and certified

Example:
  graphcert analyze roads.gr.gz -c roads.json && graphcert check roads.gr.gz roads.json";

const FUZZ_HELP: &str = "\
The program, given after --, reads a line `n m` and then m lines `u v`, with vertices from 0. With
--weighted each ends in a weight, and for steiner a last line lists the terminals. It prints one
value, or a JSON object of claims. `graphcert fuzz diameter --help` lists the options.

Exit status:
  0  no fault
  1  a wrong answer, a crash or a time-out
  2  could not run: usage, or the program could not be started
  3  no answer could be judged

Example:
  graphcert fuzz diameter --family chordal -- python3 my_diameter.py";

/// Answers questions about graphs, and proves each answer.
#[derive(Parser)]
#[command(name = "graphcert", version, after_help = EXIT_STATUS, max_term_width = 100)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// How many threads to use [default: all cores]
    #[arg(long, global = true, value_name = "N", display_order = 900, value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

impl Arguments {
    /// Those of this process. It exits if they are wrong, or ask for help.
    pub fn given() -> Self {
        Self::try_parse().unwrap_or_else(|mut error| {
            if error.kind() == ErrorKind::UnknownArgument
                && let Some(ContextValue::String(flag)) = error.get(ContextKind::InvalidArg)
                && let commands = Self::commands_with(flag)
                && !commands.is_empty()
            {
                let tip = format!("'{flag}' is an option only of {}", commands.join(", "));
                error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
            }
            error.exit()
        })
    }

    /// The commands that take `flag`, such as `--directed`.
    pub fn commands_with(flag: &str) -> Vec<String> {
        let Some(name) = flag.strip_prefix("--") else { return Vec::new() };
        Self::command()
            .get_subcommands()
            .filter(|command| command.get_arguments().any(|option| option.get_long() == Some(name)))
            .map(|command| command.get_name().to_owned())
            .collect()
    }
}

#[derive(Subcommand)]
pub enum Command {
    #[command(flatten)]
    Solve(Asked),
    /// Verify a stored certificate; runs no solver
    #[command(after_help = "Example:\n  graphcert check roads.gr.gz roads.json")]
    Check {
        #[command(flatten)]
        stored: Stored,
        #[command(flatten)]
        output: Output,
    },
    /// Verify a certificate, then draw and explain it
    #[command(after_help = "Example:\n  graphcert report roads.gr.gz roads.json -o roads.html")]
    Report {
        #[command(flatten)]
        stored: Stored,
        /// The file to write; its name ends in .html, .svg or .dot
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
    /// Verify a certificate, then print a statement for a paper, and BibTeX
    #[command(after_help = "Example:\n  graphcert cite roads.gr.gz roads.json")]
    Cite {
        #[command(flatten)]
        stored: Stored,
        /// Write the statement in LaTeX, with the names escaped
        #[arg(long)]
        latex: bool,
    },
    /// Print the graph as it was read
    #[command(after_help = "Example:\n  graphcert convert network.graphml --to edgelist")]
    Convert {
        #[command(flatten)]
        input: Input,
        /// edgelist, csv, graph6, sparse6, graphml or dot
        #[arg(long, value_name = "FORMAT", default_value = "edgelist", value_parser = writable_format)]
        to: Format,
        /// Print only the component with the most vertices
        #[arg(long)]
        largest_component: bool,
        #[command(flatten)]
        measuring: Measuring,
    },
    /// Print a graph of a named family
    #[command(after_help = "Example:\n  graphcert generate chordal -n 1000 --seed 7")]
    Generate {
        /// The family; --help describes each
        #[arg(value_parser = family())]
        family: Family,
        /// The size, as the family defines it
        #[arg(short)]
        n: Option<usize>,
        /// The same seed always gives the same graph
        #[arg(long, value_name = "S", default_value_t = 1)]
        seed: u64,
        /// edgelist, csv, graph6, sparse6, graphml or dot
        #[arg(long, value_name = "FORMAT", default_value = "edgelist", value_parser = writable_format)]
        to: Format,
        #[command(flatten)]
        random: RandomMeasure,
    },
    /// Test another program against verified answers, and shrink what it gets wrong
    #[command(after_help = FUZZ_HELP)]
    Fuzz(Box<Fuzzing>),
    /// Print a script that completes commands in a shell
    #[command(after_help = "Example:\n  source <(graphcert completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// The commands that solve, check their own certificate, and print what was verified.
/// Each serializes as its question, but for the options that name vertices.
#[derive(Subcommand, Serialize)]
#[serde(tag = "command", rename_all = "kebab-case")]
pub enum Asked {
    /// Connectivity, graph classes, radius and diameter
    #[command(after_help = "Example:\n  graphcert analyze roads.gr.gz -c roads.json")]
    Analyze(#[serde(skip)] Measured),
    /// Which classes the graph is in, with a witness for yes and for no
    #[command(
        after_help = "Examples:\n  graphcert classify network.txt --class chordal,at-free\n  nauty-geng -c 8 | graphcert classify - --count"
    )]
    Classify {
        #[command(flatten)]
        #[serde(skip)]
        common: Common,
        /// chordal, dually-chordal, doubly-chordal, strongly-chordal, ptolemaic,
        /// distance-hereditary, interval, at-free [default: all but at-free, which takes cubic time]
        #[arg(long = "class", value_name = "CLASSES", value_delimiter = ',')]
        classes: Vec<Class>,
        /// Print only the totals over all graphs
        #[arg(long, conflicts_with = "witness")]
        #[serde(skip)]
        count: bool,
        /// Print only the graph6 or sparse6 lines whose graph is in this class
        #[arg(long, value_name = "CLASS", conflicts_with_all = ["count", "json", "witness"])]
        #[serde(skip)]
        select: Option<Class>,
    },
    /// The radius and a central vertex
    #[command(after_help = "Example:\n  graphcert radius network.txt --of depot,harbour,airport")]
    Radius {
        #[command(flatten)]
        #[serde(skip)]
        common: WithMethod,
        /// Count only distances to these: a,b,c or @FILE with a name on each line
        #[arg(long, value_name = "VERTICES", allow_hyphen_values = true)]
        #[serde(skip)]
        of: Option<String>,
    },
    /// The diameter and two vertices that far apart
    #[command(
        after_help = "Example:\n  graphcert diameter network.txt --largest-component --time-limit 60"
    )]
    Diameter(#[serde(skip)] WithMethod),
    /// The radius and every central vertex
    #[command(after_help = "Example:\n  graphcert center network.txt --witness")]
    Center(#[serde(skip)] WithMethod),
    /// The diameter and every vertex whose eccentricity it is
    #[command(after_help = "Example:\n  graphcert periphery roads.csv --weight km")]
    Periphery(#[serde(skip)] WithMethod),
    /// The eccentricity of every vertex
    #[command(after_help = "Example:\n  graphcert eccentricities network.txt --json")]
    Eccentricities(#[serde(skip)] WithMethod),
    /// A spanning tree that estimates all eccentricities, within 2 on a chordal graph
    #[command(after_help = "Example:\n  graphcert ecc-tree network.txt --json")]
    EccTree(#[serde(skip)] Common),
    /// Bounds on the diameter from two LexBFS sweeps, in linear time
    #[command(
        after_help = "Example:\n  graphcert generate corneil-figure-6 | graphcert sweep - --start 6 --explain"
    )]
    Sweep {
        #[command(flatten)]
        #[serde(skip)]
        common: Common,
        /// The vertex to start from [default: the first]
        #[arg(long, value_name = "V", allow_hyphen_values = true)]
        #[serde(skip)]
        start: Option<String>,
        /// Settle the diameter and, if the sweep missed it, show the induced subgraph to blame
        #[arg(long)]
        explain: bool,
    },
    /// Two vertices such that every path between them dominates; checking takes O(nm)
    #[command(
        after_help = "Example:\n  graphcert generate cocomparability | graphcert dominating-pair -"
    )]
    DominatingPair(#[serde(skip)] Common),
    /// Maximal cliques, clique tree, colouring, independent set and treewidth of a chordal graph
    #[command(after_help = "Example:\n  graphcert generate k-tree | graphcert cliques -")]
    Cliques(#[serde(skip)] Common),
    /// A smallest dominating set, or a small one with proved bounds
    #[command(after_help = "Example:\n  graphcert dominate network.txt --connected --radius 2")]
    Dominate {
        #[command(flatten)]
        #[serde(skip)]
        common: Common,
        #[command(flatten)]
        #[serde(skip)]
        hard: Hard,
        /// The set must induce a connected subgraph
        #[arg(long)]
        connected: bool,
        /// How near to the set each vertex must be
        #[arg(long, value_name = "R", default_value_t = 1, allow_negative_numbers = true, value_parser = radius)]
        radius: u32,
        /// Lines of a vertex and its own radius; the rest take R
        #[arg(long, value_name = "FILE")]
        #[serde(skip)]
        radii: Option<PathBuf>,
    },
    /// A shortest tree that joins the terminals, or a short one with proved bounds
    #[command(after_help = "Example:\n  graphcert steiner network.txt --terminals @offices.txt")]
    Steiner {
        #[command(flatten)]
        #[serde(skip)]
        common: Common,
        #[command(flatten)]
        #[serde(skip)]
        hard: Hard,
        #[command(flatten)]
        #[serde(skip)]
        weights: Weighing,
        /// a,b,c or @FILE with a name on each line [default: those in an STP file]
        #[arg(long, value_name = "VERTICES", allow_hyphen_values = true)]
        #[serde(skip)]
        terminals: Option<String>,
    },
    /// P centers of least covering radius, or good ones with proved bounds
    #[command(after_help = "Example:\n  graphcert p-center network.txt -p 3")]
    PCenter {
        #[command(flatten)]
        #[serde(skip)]
        common: Common,
        #[command(flatten)]
        #[serde(skip)]
        hard: Hard,
        #[command(flatten)]
        #[serde(skip)]
        weights: Weighing,
        /// How many centers there may be
        #[arg(short, allow_negative_numbers = true, value_parser = clap::value_parser!(u32).range(1..))]
        p: u32,
    },
    /// The treewidth, or proved bounds on it, with an elimination order
    #[command(after_help = "Example:\n  graphcert treewidth network.txt --td network.td")]
    Treewidth {
        #[command(flatten)]
        #[serde(skip)]
        common: Common,
        #[command(flatten)]
        #[serde(skip)]
        hard: Hard,
        /// Also give edges that make the graph chordal, none of which can be left out
        #[arg(long)]
        fill: bool,
        /// Write the order's tree decomposition to this file, in PACE's .td format
        #[arg(long, value_name = "FILE")]
        #[serde(skip)]
        td: Option<PathBuf>,
    },
    /// The g-centroid of a Ptolemaic graph
    #[command(
        after_help = "Example:\n  graphcert generate ptolemaic | graphcert centroid - --weights"
    )]
    Centroid {
        #[command(flatten)]
        #[serde(skip)]
        common: Common,
        /// Also give the g-weight of every vertex
        #[arg(long)]
        weights: bool,
    },
}

#[derive(Args)]
pub struct Measured {
    #[command(flatten)]
    pub common: Common,
    #[command(flatten)]
    pub measuring: Measuring,
}

#[derive(Args)]
pub struct WithMethod {
    #[command(flatten)]
    pub measured: Measured,
    /// The algorithm; a class's method exits 3 on a graph outside the class
    #[arg(long, default_value = "auto", value_parser = PossibleValuesParser::new(["auto", "general", "chordal", "dually-chordal"]).try_map(|name| name.parse::<Method>()))]
    pub method: Method,
}

#[derive(Args)]
pub struct Common {
    #[command(flatten)]
    pub input: Input,
    /// Store the certificate here, a line for each graph
    #[arg(short, long, value_name = "FILE", display_order = 100)]
    pub certificate: Option<PathBuf>,
    /// Ask about the component with the most vertices
    #[arg(long, display_order = 100)]
    pub largest_component: bool,
    /// Stop solving each graph after this long, and prove what is known; the check comes on top
    #[arg(long, value_name = "SECONDS", display_order = 100, allow_negative_numbers = true, value_parser = seconds)]
    pub time_limit: Option<Duration>,
    #[command(flatten)]
    pub output: Output,
}

/// The options of the questions that are NP-hard.
#[derive(Args)]
pub struct Hard {
    /// Take up to this many times the usual steps, for closer bounds; the result is the same on any machine
    #[arg(long, value_name = "FACTOR", default_value = "1", display_order = 100, allow_negative_numbers = true, value_parser = factor)]
    pub effort: f64,
}

#[derive(Args)]
pub struct Output {
    /// Print one line of JSON for each graph
    #[arg(long, display_order = 200)]
    pub json: bool,
    /// Show claims and evidence in full
    #[arg(long, display_order = 200)]
    pub witness: bool,
    /// Exit 1, and show the proof, if this claim (or `question`, or `complete`) is wrong; any right witness
    /// passes. May be repeated, or be @FILE with a JSON object of claims
    #[arg(long, value_name = "KEY=VALUE", display_order = 200)]
    pub expect: Vec<Expectation>,
}

#[derive(Args)]
pub struct Stored {
    #[command(flatten)]
    pub input: Input,
    /// The certificate file, which may be compressed, or - for standard input
    pub certificate: PathBuf,
}

pub fn family() -> impl TypedValueParser<Value = Family> {
    // Clap wants static names, and this list is built once.
    let described = |family: &Family| {
        PossibleValue::new(&*family.to_string().leak()).help(family.description())
    };
    PossibleValuesParser::new(Family::all().iter().map(described))
        .try_map(|name| name.parse::<Family>())
}

pub fn writable_format(text: &str) -> Result<Format, String> {
    let format = text.parse::<Format>().ok().filter(|format| format.is_writable());
    format.ok_or_else(|| {
        "the formats that can be written are edgelist, csv, graph6, sparse6, graphml and dot"
            .to_owned()
    })
}

fn radius(text: &str) -> Result<u32, String> {
    text.parse().map_err(|_| {
        format!("a radius is a whole number from 0 to {}, and cannot be negative", u32::MAX)
    })
}

fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or_else(|| {
        "give a number of seconds that is not negative, such as 60 or 0.5".to_owned()
    })
}

fn factor(text: &str) -> Result<f64, &'static str> {
    let factor = text.parse().ok().filter(|factor: &f64| factor.is_finite() && *factor >= 0.0);
    factor.ok_or("give a finite number that is not negative, such as 10 or 0.5")
}
