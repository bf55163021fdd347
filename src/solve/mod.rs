//! The solvers. Nothing here is trusted: an answer counts only once the checker accepts it.

mod answer;
mod budget;
mod centroid;
mod classes;
mod cliques;
mod distance;
mod location;
mod search;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

pub use budget::Progress;
pub(crate) use search::WORTH_A_THREAD;

use crate::certificate::{Certificate, Class, Command, GraphSummary, Question, Rename};
use crate::graph::{Adjacency, Graph, Vertex};
use answer::Answer;
use budget::{Budget, Observer};

/// Which algorithm finds the radius, diameter, center or eccentricities. Other questions ignore it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// A few searches first; if they do not settle it, the method of the graph's class.
    #[default]
    Auto,
    /// Refine bounds on the eccentricities. Exact on any graph.
    General,
    /// For the radius and the diameter of a chordal graph. Any other graph gets a hole.
    Chordal,
    /// For a dually chordal graph, in linear time. Any other graph gets a proof that it is not.
    DuallyChordal,
}

/// Why a question got no answer at all.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// The question does not fit the graph or the method. The text says how.
    #[error("{0}")]
    InvalidQuestion(String),
    /// The checker rejected the solver's certificate, which is a bug in graphcert.
    #[error("the solver's own certificate was rejected, which is a bug: {0}")]
    Rejected(#[from] crate::Rejection),
}

/// Settings for solving: the method, a time limit and progress reports.
///
/// ```
/// use std::time::Duration;
/// use graphcert::{Distance, Graph, Method, Question, Solver};
///
/// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)])?;
/// let solver = Solver::new().method(Method::Chordal).time_limit(Duration::from_secs(60));
/// let answer = solver.solve(&path, &Question::radius())?;
/// assert_eq!(answer.claims().radius, Some(Distance::Finite(2)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Default)]
pub struct Solver {
    method: Method,
    time_limit: Option<Duration>,
    stop: Option<Arc<AtomicBool>>,
    observer: Option<Arc<Observer>>,
}

impl Solver {
    /// [`Method::Auto`], with no time limit. Threads come from the current rayon pool.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the algorithm for distance questions.
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// After this long, a solver that is not linear stops at its next step and certifies what it
    /// has, such as bounds. Checking comes on top, and can take as long again.
    #[must_use]
    pub fn time_limit(self, limit: Duration) -> Self {
        Self { time_limit: Some(limit), ..self }
    }

    /// Setting `flag`, from any thread, has the same effect as the time running out.
    #[must_use]
    pub fn stop_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { stop: Some(flag), ..self }
    }

    /// Calls `observer` between the steps of a distance computation.
    #[must_use]
    pub fn on_progress(self, observer: impl Fn(&Progress) + Send + Sync + 'static) -> Self {
        Self { observer: Some(Arc::new(observer)), ..self }
    }

    /// Answers `question` with a certificate, which has yet to pass [`verify`](crate::verify).
    pub fn certify(&self, graph: &Graph, question: &Question) -> Result<Certificate, SolveError> {
        self.validate(graph, question).map_err(SolveError::InvalidQuestion)?;
        let budget = Budget::new(self);
        let whole = graph.adjacency();
        let component = question.largest_component.then(|| search::largest_component(whole));
        let Answer { claims, proofs } = match component
            .filter(|vertices| vertices.len() < graph.vertex_count())
        {
            None => self.answer(whole, question, &budget),
            Some(vertices) => {
                let inside = question.rename(&mut |v| {
                    let outside =
                        |_| format!("vertex {:?} is not in the largest component", graph.name(*v));
                    vertices.binary_search(v).map(|index| index as Vertex).map_err(outside)
                });
                let answer = self.answer(
                    &whole.induced(&vertices),
                    &inside.map_err(SolveError::InvalidQuestion)?,
                    &budget,
                );
                Answer { claims: answer.claims.renamed(|&v| vertices[v as usize]), ..answer }
            }
        };
        Ok(Certificate {
            graph: GraphSummary::of(graph),
            question: question.clone(),
            claims,
            proofs,
        })
    }

    fn validate(&self, graph: &Graph, question: &Question) -> Result<(), String> {
        let count = graph.vertex_count();
        question.rename(&mut |&v| {
            if (v as usize) < count {
                Ok(v)
            } else {
                Err(format!("there is no vertex {v} among {count} vertices"))
            }
        })?;
        if let Some(pair) = question
            .radii
            .iter()
            .flat_map(|radii| radii.0.windows(2))
            .find(|pair| pair[0].0 == pair[1].0)
        {
            return Err(format!("vertex {:?} is given two different radii", graph.name(pair[0].0)));
        }
        let no_method = match self.method {
            Method::Chordal => {
                matches!(question.command, Command::Center | Command::Eccentricities)
            }
            Method::DuallyChordal => question.of.is_some(),
            Method::Auto | Method::General => false,
        };
        if no_method {
            let subset = if question.of.is_some() { " of a subset" } else { "" };
            return Err(format!(
                "there is no {} method for the {}{subset}; use auto or general",
                self.method, question.command
            ));
        }
        let empty = [
            (question.classes.as_ref().is_some_and(Vec::is_empty), "name at least one class"),
            (
                question.of.as_ref().is_some_and(Vec::is_empty),
                "the subset needs at least one vertex",
            ),
            (
                question.terminals.as_ref().is_some_and(Vec::is_empty),
                "a Steiner tree needs at least one terminal",
            ),
            (question.p == Some(0), "p must be at least 1"),
        ];
        empty
            .iter()
            .find(|(empty, _)| *empty)
            .map_or(Ok(()), |(_, message)| Err((*message).to_owned()))
    }

    fn answer(&self, graph: &Adjacency, question: &Question, budget: &Budget<'_>) -> Answer {
        let mut answer = Answer::default();
        match question.command {
            Command::Analyze => {
                let mut recognized = classes::classify(graph, Class::DEFAULT, budget, &mut answer);
                answer.claims.connected = Some(true);
                if graph.vertex_count() > 0 {
                    distance::answer(&mut recognized, question, self.method, budget, &mut answer);
                }
            }
            Command::Classify => drop(classes::classify(
                graph,
                question.classes.as_deref().unwrap_or_default(),
                budget,
                &mut answer,
            )),
            Command::Cliques => cliques::answer(graph, &mut answer),
            Command::Dominate => location::dominate(graph, question, budget, &mut answer),
            // No vertices: no distance exists, so there is nothing to claim.
            _ if graph.vertex_count() == 0 => {}
            Command::Radius
            | Command::Diameter
            | Command::Center
            | Command::Eccentricities
            | Command::EccTree
            | Command::Sweep => {
                distance::answer(
                    &mut classes::Recognized::new(graph),
                    question,
                    self.method,
                    budget,
                    &mut answer,
                );
            }
            Command::DominatingPair => {
                classes::at_free::dominating_pair(graph, budget, &mut answer)
            }
            Command::Steiner => location::steiner(
                graph,
                question.terminals.as_deref().unwrap_or_default(),
                budget,
                &mut answer,
            ),
            Command::PCenter => {
                location::p_center(graph, question.p.unwrap_or(1), budget, &mut answer)
            }
            Command::Centroid => centroid::answer(graph, question.weights, &mut answer),
        }
        answer
    }
}

impl std::fmt::Debug for Solver {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = formatter.debug_struct("Solver");
        fields
            .field("method", &self.method)
            .field("time_limit", &self.time_limit)
            .finish_non_exhaustive()
    }
}
