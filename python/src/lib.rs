//! The native half of the Python package. Vertices cross the boundary by name, answers as JSON.

mod fuzz;
mod generate;
mod worker;

use std::io::{Cursor, Read};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use graphcert::formats::{self, Coordinates, Document, Format, ReadOptions, Reader};
use graphcert::report::Report;
use graphcert::{
    Class, GraphBuilder, GraphError, Length, Measure, Method, Question, SolveError, Solver,
    Verified, WeightError, report,
};
use pyo3::create_exception;
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;

create_exception!(graphcert, ReadError, PyValueError, "A graph file could not be read.");
create_exception!(graphcert, Rejected, PyValueError, "The checker did not accept a certificate.");
create_exception!(graphcert, BadWeight, PyValueError, "The place of a bad weight, and its fault.");

fn invalid(error: impl ToString) -> PyErr {
    PyValueError::new_err(error.to_string())
}

fn unreadable(error: impl ToString) -> PyErr {
    ReadError::new_err(error.to_string())
}

fn rejected(error: impl ToString) -> PyErr {
    Rejected::new_err(error.to_string())
}

/// Whether a measure is directed and whether weighted, its field, and its decimals.
type Settings = (bool, bool, Option<String>, Option<u32>);

fn measure((directed, weighted, field, decimals): Settings) -> Measure {
    let measure = if directed { Measure::default().directed() } else { Measure::default() };
    let measure = if weighted { measure.weighted() } else { measure };
    let measure = field.iter().fold(measure, |measure, field| measure.weight(field));
    decimals.into_iter().fold(measure, Measure::round)
}

fn settings(measure: &Measure) -> Settings {
    let field = measure.field().map(str::to_owned);
    (measure.is_directed(), measure.is_weighted(), field, measure.decimals())
}

/// How the graph that `certificate` is about was measured.
#[pyfunction]
fn measure_of(python: Python<'_>, certificate: Vec<u8>) -> PyResult<Settings> {
    worker::run(python, move |_| Ok(settings(&graphcert::measure_of(certificate))))
}

/// The text of a stored certificate, which may be compressed.
#[pyfunction]
fn decompressed(python: Python<'_>, stored: Vec<u8>) -> PyResult<Vec<u8>> {
    worker::run(python, move |_| {
        let (mut source, _) = formats::decompressed(Cursor::new(stored)).map_err(unreadable)?;
        let mut text = Vec::new();
        source.read_to_end(&mut text).map_err(unreadable)?;
        Ok(text)
    })
}

/// Python words the error, since it has the caller's own objects.
fn weight(place: usize, text: &str, decimals: Option<u32>) -> PyResult<Length> {
    decimals.map_or_else(|| text.parse(), |decimals| Length::rounded(text, decimals)).map_err(
        |error| {
            let cause = match error {
                WeightError::Negative => "negative",
                WeightError::TooManyDigits => "too many digits",
                _ => "unreadable",
            };
            BadWeight::new_err((place, cause))
        },
    )
}

/// The answer as JSON, its certificate, its text, and whether it is complete.
type Answer = (String, String, String, bool);

/// The bags of a tree decomposition, and the edges between them.
type Tree = (Vec<Vec<String>>, Vec<[usize; 2]>);

/// The witnesses that are proofs and not claims.
#[derive(IntoPyObject)]
struct Witnesses {
    hole: Option<Vec<String>>,
    order: Option<Vec<String>>,
    asteroidal_triple: Option<Vec<String>>,
    intervals: Option<Vec<(String, [u32; 2])>>,
}

fn describe(answer: &Verified<'_>) -> PyResult<Answer> {
    let text = format!("{}\n{answer}{}", report::size(answer.graph()), report::verdict(answer));
    Ok((
        serde_json::to_string(answer).map_err(invalid)?,
        answer.certificate_json(),
        text,
        answer.is_complete(),
    ))
}

/// The JSON keys of the named classes, or of those that are decided by default.
#[pyfunction]
fn class_keys(names: Option<Vec<String>>) -> PyResult<Vec<&'static str>> {
    let parse = |names: Vec<String>| names.iter().map(|name| name.parse()).collect();
    let classes: Vec<Class> = names.map_or(Ok(Class::DEFAULT.to_vec()), parse).map_err(invalid)?;
    Ok(classes.into_iter().map(Class::key).collect())
}

fn solver(method: &str, time_limit: Option<f64>, effort: f64) -> PyResult<Solver> {
    if !(effort.is_finite() && effort >= 0.0) {
        return Err(invalid("effort must be a finite number that is not negative"));
    }
    let methods = "the methods are auto, general, chordal and dually-chordal";
    let unknown = |_| invalid(format!("unknown method {method:?}; {methods}"));
    let method = method.replace('_', "-").parse::<Method>().map_err(unknown)?;
    let solver = Solver::new().method(method).effort(effort);
    match time_limit.map(Duration::try_from_secs_f64) {
        None => Ok(solver),
        Some(Ok(limit)) => Ok(solver.time_limit(limit)),
        Some(Err(_)) => Err(invalid("time_limit must be a number of seconds that is not negative")),
    }
}

/// What a file says besides its graph, and how it was read.
#[derive(IntoPyObject)]
struct Account {
    /// The reading as JSON.
    reading: String,
    /// The reading in words, if there is more to say than the format.
    sentences: String,
    /// The doubts, and the notes that the reading does not repeat.
    notes: Vec<String>,
    terminals: Option<Vec<String>>,
}

impl Account {
    fn of(document: &Document) -> PyResult<Self> {
        let reading = document.reading();
        let notes: Vec<String> =
            reading.doubts().iter().chain(document.further_notes()).cloned().collect();
        Ok(Self {
            reading: serde_json::to_string(reading).map_err(invalid)?,
            sentences: if reading.is_plain() { String::new() } else { reading.to_string() },
            notes,
            terminals: document.terminals().map(|terminals| {
                terminals.iter().map(|&v| document.graph().name(v).into_owned()).collect()
            }),
        })
    }
}

#[pyclass(frozen, module = "graphcert._native")]
struct Graph {
    graph: Arc<graphcert::Graph>,
    /// Where its file puts the vertices.
    coordinates: Option<Arc<Coordinates>>,
}

impl Graph {
    fn with_verified<T: Send + 'static>(
        &self,
        python: Python<'_>,
        certificate: Vec<u8>,
        work: impl FnOnce(&Verified<'_>) -> PyResult<T> + Send + 'static,
    ) -> PyResult<T> {
        let graph = Arc::clone(&self.graph);
        worker::run(python, move |_| {
            work(&graphcert::check(&graph, certificate).map_err(rejected)?)
        })
    }
}

#[pymethods]
impl Graph {
    /// `ends` holds indices into `names`, two for each edge. If the measure is weighted, `weights`
    /// holds a decimal for each edge.
    #[new]
    #[pyo3(signature = (names, ends, weights = Vec::new(), settings = Settings::default()))]
    fn new(
        python: Python<'_>,
        names: Vec<String>,
        ends: Vec<u32>,
        weights: Vec<String>,
        settings: Settings,
    ) -> PyResult<Self> {
        worker::run(python, move |_| {
            let measure = measure(settings);
            let decimals = measure.decimals();
            let mut builder = GraphBuilder::with_measure(measure);
            names.iter().for_each(|name| builder.add_vertex(name));
            let name = |end: u32| {
                names.get(end as usize).ok_or_else(|| invalid("an edge ends at no vertex"))
            };
            for (place, &[u, v]) in ends.as_chunks().0.iter().enumerate() {
                let (u, v) = (name(u)?, name(v)?);
                match weights.get(place) {
                    Some(text) => builder.add_weighted_edge(u, v, weight(place, text, decimals)?),
                    None => builder.add_edge(u, v),
                }
            }
            match builder.build() {
                Ok(graph) => Ok(Self { graph: Arc::new(graph), coordinates: None }),
                Err(error @ GraphError::WeightsTooLarge) => {
                    Err(invalid(format!("{error}, as with round=6")))
                }
                Err(error) => Err(invalid(error)),
            }
        })
    }

    /// The graph in a file. `flags` are the command's, with their values. `columns` stand apart,
    /// since a name may hold a comma.
    #[staticmethod]
    fn read(
        python: Python<'_>,
        path: PathBuf,
        flags: Vec<(String, String)>,
        columns: Option<(String, String)>,
        strict: bool,
        settings: Settings,
    ) -> PyResult<(Self, Account)> {
        let mut options = ReadOptions::default().strict(strict).measure(measure(settings));
        for (flag, value) in &flags {
            options = options.flag(flag, value).map_err(invalid)?;
        }
        if let Some((first, second)) = columns {
            options = options.columns(&first, &second);
        }
        worker::run(python, move |_| {
            let mut reader = Reader::open(&path, &options).map_err(unreadable)?;
            let (Some(record), None) = (reader.next(), reader.next()) else {
                return Err(unreadable(format!(
                    "{}: the file must hold exactly one graph",
                    path.display()
                )));
            };
            let document = record.and_then(formats::Record::parse).map_err(unreadable)?;
            let account = Account::of(&document)?;
            let coordinates = document.coordinates().cloned().map(Arc::new);
            Ok((Self { graph: Arc::new(document.into_graph()), coordinates }, account))
        })
    }

    /// The arguments that build this graph again.
    fn __getnewargs__(&self) -> (Vec<String>, Vec<u32>, Vec<String>, Settings) {
        let graph = &self.graph;
        let weighted_arcs = graph.arcs().take_while(|_| graph.measure().is_weighted());
        (
            graph.vertices().map(|v| graph.name(v).into_owned()).collect(),
            graph.arcs().flat_map(|(u, v, _)| [u, v]).collect(),
            weighted_arcs.map(|(_, _, weight)| weight.to_string()).collect(),
            settings(graph.measure()),
        )
    }

    fn solve(
        &self,
        python: Python<'_>,
        question: &str,
        method: &str,
        time_limit: Option<f64>,
        effort: f64,
    ) -> PyResult<Answer> {
        let question = Question::from_json(question, &self.graph).map_err(invalid)?;
        let (graph, solver) = (Arc::clone(&self.graph), solver(method, time_limit, effort)?);
        worker::run(python, move |stop| {
            let certificate =
                solver.stop_flag(Arc::clone(stop)).certify(&graph, &question).map_err(invalid)?;
            if stop.load(Ordering::Relaxed) {
                return Err(PyRuntimeError::new_err("interrupted"));
            }
            describe(&graphcert::verify(&graph, certificate).map_err(|rejection| {
                PyRuntimeError::new_err(SolveError::from(rejection).to_string())
            })?)
        })
    }

    fn check(&self, python: Python<'_>, certificate: Vec<u8>) -> PyResult<Answer> {
        self.with_verified(python, certificate, describe)
    }

    /// Checks `certificate` again, since only a verified answer can be drawn.
    fn render(
        &self,
        python: Python<'_>,
        certificate: String,
        kind: String,
        reading: String,
    ) -> PyResult<String> {
        let coordinates = self.coordinates.clone();
        self.with_verified(python, certificate.into(), move |answer| {
            let page = Report::new(answer, reading).coordinates(coordinates.as_deref());
            match kind.as_str() {
                "html" => Ok(page.html("Graph")),
                "svg" => Ok(page.svg("Graph")),
                "dot" => Ok(page.dot("Graph")),
                "witnesses" => Ok(report::witnesses(answer)),
                _ => Err(invalid("the name of a report must end in .html, .svg or .dot")),
            }
        })
    }

    fn witnesses(&self, python: Python<'_>, certificate: String) -> PyResult<Witnesses> {
        self.with_verified(python, certificate.into(), |answer| {
            let name = |v| answer.graph().name(v).into_owned();
            let names = |vertices: Vec<u32>| vertices.into_iter().map(name).collect();
            let named = |(v, interval)| (name(v), interval);
            Ok(Witnesses {
                hole: answer.hole().map(names),
                order: answer.elimination_order().map(names),
                asteroidal_triple: answer.asteroidal_triple().map(Vec::from).map(names),
                intervals: answer.intervals().map(|all| all.into_iter().map(named).collect()),
            })
        })
    }

    /// `command` repeats the check.
    fn cite(
        &self,
        python: Python<'_>,
        certificate: String,
        reading: String,
        command: String,
        latex: bool,
    ) -> PyResult<String> {
        self.with_verified(python, certificate.clone().into(), move |answer| {
            let cite = if latex { Report::latex_citation } else { Report::citation };
            Ok(cite(&Report::new(answer, reading), certificate.as_bytes(), &command))
        })
    }

    fn tree_decomposition(&self, python: Python<'_>, certificate: String) -> PyResult<Tree> {
        self.with_verified(python, certificate.into(), |answer| {
            let tree = report::tree_decomposition(answer).map_err(invalid)?;
            let name = |&v| answer.graph().name(v).into_owned();
            Ok((tree.bags.iter().map(|bag| bag.iter().map(name).collect()).collect(), tree.edges))
        })
    }

    /// The tree decomposition in PACE's format.
    fn td(&self, python: Python<'_>, certificate: String) -> PyResult<Vec<u8>> {
        self.with_verified(python, certificate.into(), |answer| {
            let mut text = Vec::new();
            report::write_tree_decomposition(answer, &mut text).map_err(invalid)?;
            Ok(text)
        })
    }

    /// A certificate names the field of its weights, so the list must too: it is then CSV.
    fn edge_list(&self) -> PyResult<Vec<u8>> {
        let mut text = Vec::new();
        let Some(field) = self.graph.measure().field() else {
            formats::write_graph(&self.graph, Format::EdgeList, &mut text)?;
            return Ok(text);
        };
        formats::write_graph(&self.graph, Format::Csv, &mut text)?;
        let header_length = text.iter().take_while(|&&byte| byte != b'\n').count();
        let header = format!("source,target,\"{}\"", field.replace('"', "\"\""));
        text.splice(..header_length, header.bytes());
        Ok(text)
    }
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Graph>()?;
    module.add_function(wrap_pyfunction!(class_keys, module)?)?;
    module.add_function(wrap_pyfunction!(decompressed, module)?)?;
    module.add_function(wrap_pyfunction!(fuzz::fuzz, module)?)?;
    module.add_function(wrap_pyfunction!(generate::generate, module)?)?;
    module.add_function(wrap_pyfunction!(measure_of, module)?)?;
    module.add("BadWeight", module.py().get_type::<BadWeight>())?;
    module.add("ReadError", module.py().get_type::<ReadError>())?;
    module.add("Rejected", module.py().get_type::<Rejected>())?;
    module.add("__version__", env!("CARGO_PKG_VERSION"))
}
