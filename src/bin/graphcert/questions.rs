//! From a command's options to a question about one graph.

use graphcert::formats::{self, Document};
use graphcert::{Class, Graph, Method, Question, Solver, Vertex};

use crate::arguments::{Asked, Common};
use crate::outcome::Failure;

impl Asked {
    pub fn settings(&self) -> (&Common, Method) {
        match self {
            Self::Radius { common: with, .. }
            | Self::Diameter(with)
            | Self::Center(with)
            | Self::Eccentricities(with) => (&with.common, with.method),
            Self::Analyze(common)
            | Self::EccTree(common)
            | Self::DominatingPair(common)
            | Self::Cliques(common)
            | Self::Classify { common, .. }
            | Self::Sweep { common, .. }
            | Self::Dominate { common, .. }
            | Self::Steiner { common, .. }
            | Self::PCenter { common, .. }
            | Self::Centroid { common, .. } => (common, Method::Auto),
        }
    }

    /// Refuses a method that the command lacks, before any graph is read. The library knows which
    /// those are, so this puts the question to it about a single vertex.
    pub fn admit_method(&self, solver: &Solver) -> Result<(), Failure> {
        let question = match self {
            Self::Radius { of: Some(_), .. } => Question::radius_of([0]),
            Self::Center(_) => Question::center(),
            Self::Eccentricities(_) => Question::eccentricities(),
            _ => return Ok(()),
        };
        solver.certify(&Graph::from_edges(1, [])?, &question)?;
        Ok(())
    }

    /// The classes that `classify` is asked about, in the order in which answers list them.
    pub fn classes(&self) -> Vec<Class> {
        let Self::Classify { classes, select, .. } = self else { return Vec::new() };
        let named: Vec<Class> = Class::ALL
            .iter()
            .copied()
            .filter(|class| classes.contains(class) || *select == Some(*class))
            .collect();
        if named.is_empty() { Class::DEFAULT.to_vec() } else { named }
    }

    /// `notes` gets what the readers of vertex lists have to say.
    pub fn question(
        &self,
        document: &Document,
        notes: &mut Vec<String>,
    ) -> Result<Question, Failure> {
        let graph = document.graph();
        let question = match self {
            Self::Analyze(_) => Question::analyze(),
            Self::Classify { .. } => Question::classify(self.classes()),
            Self::Radius { of: None, .. } => Question::radius(),
            Self::Radius { of: Some(subset), .. } => {
                Question::radius_of(vertices(subset, graph, notes)?)
            }
            Self::Diameter(_) => Question::diameter(),
            Self::Center(_) => Question::center(),
            Self::Eccentricities(_) => Question::eccentricities(),
            Self::EccTree(_) => Question::eccentricity_tree(),
            Self::Sweep { start, explain, .. } => {
                let find = |name: &String| {
                    graph.vertex(name).ok_or_else(|| {
                        Failure::could_not_run(format!("--start: the graph has no vertex {name:?}"))
                    })
                };
                let start = start.as_ref().map(find).transpose()?;
                if *explain { Question::explained_sweep(start) } else { Question::sweep(start) }
            }
            Self::DominatingPair(_) => Question::dominating_pair(),
            Self::Cliques(_) => Question::cliques(),
            Self::Dominate { connected, radius, radii, .. } => {
                let mut own = Vec::new();
                if let Some(path) = radii {
                    let (read, said) = formats::read_radii(path, graph)?;
                    notes.extend(said.iter().map(|note| format!("{}: {note}", path.display())));
                    own = read;
                }
                if *connected {
                    Question::dominate_connected(*radius, own)
                } else {
                    Question::dominate(*radius, own)
                }
            }
            Self::Steiner { terminals: Some(list), .. } => {
                Question::steiner(vertices(list, graph, notes)?)
            }
            Self::Steiner { terminals: None, .. } => {
                let listed = document.terminals().ok_or_else(|| {
                    Failure::could_not_run(
                        "the file lists no terminals; name them with --terminals",
                    )
                })?;
                Question::steiner(listed.iter().copied())
            }
            Self::PCenter { p, .. } => Question::p_center(*p),
            Self::Centroid { weights: true, .. } => Question::centroid_with_weights(),
            Self::Centroid { weights: false, .. } => Question::centroid(),
        };
        Ok(if self.settings().0.largest_component {
            question.in_largest_component()
        } else {
            question
        })
    }
}

/// Reads `a,b,c` or `@FILE`.
fn vertices(
    argument: &str,
    graph: &Graph,
    notes: &mut Vec<String>,
) -> Result<Vec<Vertex>, Failure> {
    let Some(path) = argument.strip_prefix('@') else {
        return Ok(formats::parse_vertices(argument, graph)?);
    };
    let (vertices, said) = formats::read_vertices(path, graph)?;
    notes.extend(said.iter().map(|note| format!("{path}: {note}")));
    Ok(vertices)
}
