//! The solvers. Nothing here is trusted: an answer counts only once the checker accepts it.

mod answer;
mod budget;
mod centroid;
mod classes;
mod cliques;
mod distance;
mod exhaustive;
mod location;
mod search;
mod treewidth;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

pub use budget::Progress;
pub(crate) use search::WORTH_A_THREAD;

use crate::certificate::{Certificate, ComponentHint, GraphSummary, Question, Rename, Task};
use crate::graph::{Graph, Subgraph, Vertex};
use answer::Answer;
use budget::{Budget, Observer};
use search::{Opening, Steps};

/// Which algorithm finds the radius, diameter, center or eccentricities. Other questions ignore it.
/// The methods of the classes serve neither the periphery, nor weights or directions.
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
    effort: Option<f64>,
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

    /// Multiplies the steps that the solvers of the NP-hard questions may take. More steps may give
    /// closer bounds. Unlike a time limit, it gives the same certificate on every machine. A factor
    /// that is not positive leaves only the first, linear steps.
    #[must_use]
    pub fn effort(self, factor: f64) -> Self {
        Self { effort: Some(factor), ..self }
    }

    /// Setting `flag`, from any thread, has the same effect as the time running out.
    #[must_use]
    pub fn stop_flag(self, flag: Arc<AtomicBool>) -> Self {
        Self { stop: Some(flag), ..self }
    }

    /// Calls `observer` between the steps of a computation that is not linear.
    #[must_use]
    pub fn on_progress(self, observer: impl Fn(&Progress) + Send + Sync + 'static) -> Self {
        Self { observer: Some(Arc::new(observer)), ..self }
    }

    /// Refuses a question for which the chosen method does not exist, whatever the graph.
    pub fn admit<V>(&self, question: &Question<V>) -> Result<(), SolveError> {
        let subject = match (self.method, &question.task) {
            (Method::Auto | Method::General, _) => return Ok(()),
            (_, task) if task.takes_directions() && !question.measure.is_plain() => {
                "distances with weights or directions"
            }
            (_, Task::Periphery) | (Method::Chordal, Task::Center | Task::Eccentricities) => {
                question.command()
            }
            (Method::DuallyChordal, Task::Radius { of: Some(_) }) => "radius of a subset",
            _ => return Ok(()),
        };
        let message =
            format!("there is no {} method for the {subject}; use auto or general", self.method);
        Err(SolveError::InvalidQuestion(message))
    }

    /// Answers `question` with a certificate, which has yet to pass [`verify`](crate::verify).
    pub fn certify(&self, graph: &Graph, question: &Question) -> Result<Certificate, SolveError> {
        Self::validate(graph, question).map_err(SolveError::InvalidQuestion)?;
        let question = &Question { measure: graph.measure().clone(), ..question.clone() };
        self.admit(question)?;
        let budget = Budget::new(self, graph);
        let (vertices, opening) = match question.largest_component {
            true => search::largest_component(Steps::new(graph, question.direction())),
            false => (None, None),
        };
        let (Answer { claims, proofs }, component) = match vertices {
            None => (self.answer(graph, question, opening, &budget), ComponentHint::Whole),
            Some(vertices) => {
                let part = Box::new(Subgraph::new(graph, vertices));
                let vertices = part.vertices();
                let kind = if question.measure.directed { "strong component" } else { "component" };
                let inside = question.rename(&mut |v| {
                    let outside =
                        |_| format!("vertex {:?} is not in the largest {kind}", graph.name(*v));
                    vertices.binary_search(v).map(|index| index as Vertex).map_err(outside)
                });
                let inside = inside.map_err(SolveError::InvalidQuestion)?;
                let answer = self.answer(part.graph(), &inside, opening, &budget);
                let claims = answer.claims.renamed(|&v| vertices[v as usize]);
                (Answer { claims, ..answer }, ComponentHint::Part(part))
            }
        };
        Ok(Certificate {
            graph: GraphSummary::of(graph),
            question: question.clone(),
            claims,
            proofs,
            component: question.largest_component.then_some(component),
        })
    }

    fn validate(graph: &Graph, question: &Question) -> Result<(), String> {
        let (asked, own) = (&question.measure, graph.measure());
        for (is_asked, is_there, is_taken, what) in [
            (
                asked.directed || question.reverse,
                own.directed,
                question.task.takes_directions(),
                "directions",
            ),
            (asked.weighted, own.weighted, question.task.takes_weights(), "weights"),
        ] {
            if is_asked && !is_there {
                return Err(format!("the question needs {what}, and the graph was made without"));
            }
            if is_there && !is_taken {
                return Err(format!("{} takes no graph with {what}", question.command()));
            }
        }
        let count = graph.vertex_count();
        question.rename(&mut |&v| {
            if (v as usize) < count {
                Ok(v)
            } else {
                Err(format!("there is no vertex {v} among {count} vertices"))
            }
        })?;
        let own = question.radii().unwrap_or_default().1;
        if let Some(pair) = own.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(format!("vertex {:?} is given two different radii", graph.name(pair[0].0)));
        }
        question.task.empty_option().map_or(Ok(()), |(_, message)| Err(message.to_owned()))
    }

    fn answer(
        &self,
        measured: &Graph,
        question: &Question,
        opening: Option<Opening>,
        budget: &Budget<'_>,
    ) -> Answer {
        let (graph, mut answer) = (measured.adjacency(), Answer::default());
        let distances = |known: &mut classes::Recognized<'_>, answer: &mut Answer| {
            distance::answer(measured, known, question, opening, self.method, budget, answer)
        };
        match &question.task {
            Task::Analyze => {
                let mut known = classes::classify(graph, question.classes(), budget, &mut answer);
                if question.measure.directed {
                    answer.claims.strongly_connected = Some(true);
                } else {
                    answer.claims.connected = Some(true);
                }
                if graph.vertex_count() > 0 {
                    distances(&mut known, &mut answer);
                }
            }
            Task::Classify { classes } => {
                drop(classes::classify(graph, classes, budget, &mut answer))
            }
            Task::Cliques => cliques::answer(graph, &mut answer),
            Task::Dominate { .. } => location::dominate(graph, question, budget, &mut answer),
            // No vertices: no distance exists, so there is nothing to claim.
            _ if graph.vertex_count() == 0 => {}
            Task::Radius { .. }
            | Task::Diameter
            | Task::Center
            | Task::Periphery
            | Task::Eccentricities
            | Task::EccTree
            | Task::Sweep { .. } => distances(&mut classes::Recognized::new(graph), &mut answer),
            Task::DominatingPair => classes::at_free::dominating_pair(graph, budget, &mut answer),
            Task::Steiner { terminals } => {
                location::steiner(measured, terminals, budget, &mut answer)
            }
            Task::PCenter { p } => location::p_center(measured, *p, budget, &mut answer),
            Task::Treewidth { .. } => treewidth::answer(graph, budget, &mut answer),
            Task::Centroid { weights } => centroid::answer(graph, *weights, &mut answer),
        }
        exhaustive::close_gap(measured, question, &mut answer);
        if let Task::Treewidth { fill: true } = question.task {
            treewidth::complete(graph, budget, &mut answer);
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
