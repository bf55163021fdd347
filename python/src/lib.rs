//! The native half of the Python package. Vertices cross the boundary by name, answers as JSON.

mod worker;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use graphcert::formats::{self, Document, ReadOptions, Reader};
use graphcert::{Class, GraphBuilder, Method, Question, SolveError, Solver, Verified, report};
use pyo3::create_exception;
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;

create_exception!(graphcert, ReadError, PyValueError, "A graph file could not be read.");
create_exception!(graphcert, Rejected, PyValueError, "The checker did not accept a certificate.");

fn invalid(error: impl ToString) -> PyErr {
    PyValueError::new_err(error.to_string())
}

fn unreadable(error: impl ToString) -> PyErr {
    ReadError::new_err(error.to_string())
}

fn rejected(error: impl ToString) -> PyErr {
    Rejected::new_err(error.to_string())
}

/// The answer as JSON, its certificate, its text, and whether it is complete.
type Answer = (String, String, String, bool);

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

fn solver(method: &str, time_limit: Option<f64>) -> PyResult<Solver> {
    let methods = "the methods are auto, general, chordal and dually-chordal";
    let unknown = |_| invalid(format!("unknown method {method:?}; {methods}"));
    let solver = Solver::new().method(method.replace('_', "-").parse::<Method>().map_err(unknown)?);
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
    /// The notes on ignored weights and directions.
    losses: Vec<String>,
    /// The other notes, and the doubts.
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
            losses: document.notes().iter().filter(|note| !notes.contains(note)).cloned().collect(),
            notes,
            terminals: document.terminals().map(|terminals| {
                terminals.iter().map(|&v| document.graph().name(v).into_owned()).collect()
            }),
        })
    }
}

#[pyclass(frozen, module = "graphcert._native")]
struct Graph(Arc<graphcert::Graph>);

#[pymethods]
impl Graph {
    /// `ends` holds indices into `names`, two for each edge.
    #[new]
    fn new(python: Python<'_>, names: Vec<String>, ends: Vec<u32>) -> PyResult<Self> {
        worker::run(python, move |_| {
            let mut builder = GraphBuilder::new();
            names.iter().for_each(|name| builder.add_vertex(name));
            let name = |end: u32| {
                names.get(end as usize).ok_or_else(|| invalid("an edge ends at no vertex"))
            };
            for &[u, v] in ends.as_chunks().0 {
                builder.add_edge(name(u)?, name(v)?);
            }
            Ok(Self(Arc::new(builder.build().map_err(invalid)?)))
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
    ) -> PyResult<(Self, Account)> {
        let mut options = ReadOptions::default().strict(strict);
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
            Ok((Self(Arc::new(document.into_graph())), account))
        })
    }

    /// The arguments that build this graph again.
    fn __getnewargs__(&self) -> (Vec<String>, Vec<u32>) {
        let graph = &self.0;
        (
            graph.vertices().map(|v| graph.name(v).into_owned()).collect(),
            graph.edges().flat_map(<[u32; 2]>::from).collect(),
        )
    }

    fn solve(
        &self,
        python: Python<'_>,
        question: &str,
        method: &str,
        time_limit: Option<f64>,
    ) -> PyResult<Answer> {
        let question = Question::from_json(question, &self.0).map_err(invalid)?;
        let (graph, solver) = (Arc::clone(&self.0), solver(method, time_limit)?);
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
        let graph = Arc::clone(&self.0);
        worker::run(python, move |_| {
            describe(&graphcert::check(&graph, certificate).map_err(rejected)?)
        })
    }

    /// Checks `certificate` again, since only a verified answer can be drawn.
    fn render(
        &self,
        python: Python<'_>,
        certificate: String,
        kind: String,
        reading: String,
    ) -> PyResult<String> {
        let graph = Arc::clone(&self.0);
        worker::run(python, move |_| {
            let answer = graphcert::check(&graph, certificate).map_err(rejected)?;
            let page = report::Report::new(&answer, reading);
            match kind.as_str() {
                "html" => Ok(page.html("Graph")),
                "svg" => Ok(page.svg("Graph")),
                "dot" => Ok(page.dot("Graph")),
                "witnesses" => Ok(report::witnesses(&answer)),
                _ => Err(invalid("the name of a report must end in .html, .svg or .dot")),
            }
        })
    }

    fn edge_list(&self) -> PyResult<Vec<u8>> {
        let mut text = Vec::new();
        formats::write_graph(&self.0, "edgelist".parse().map_err(invalid)?, &mut text)?;
        Ok(text)
    }
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Graph>()?;
    module.add_function(wrap_pyfunction!(class_keys, module)?)?;
    module.add("ReadError", module.py().get_type::<ReadError>())?;
    module.add("Rejected", module.py().get_type::<Rejected>())?;
    module.add("__version__", env!("CARGO_PKG_VERSION"))
}
