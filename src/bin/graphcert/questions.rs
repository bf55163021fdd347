//! From a command's options to a question about one graph.

use std::path::Path;

use graphcert::formats::{self, Document};
use graphcert::{Class, Graph, Measure, Method, Question, Vertex};
use serde_json::{Value, json};

use crate::arguments::{Asked, Common, Measured};
use crate::measure::Measuring;
use crate::outcome::Failure;

impl Asked {
    pub fn settings(&self) -> (&Common, Method) {
        match self {
            Self::Radius { common: with, .. }
            | Self::Diameter(with)
            | Self::Center(with)
            | Self::Periphery(with)
            | Self::Eccentricities(with) => (&with.measured.common, with.method),
            Self::Analyze(Measured { common, .. })
            | Self::EccTree(common)
            | Self::DominatingPair(common)
            | Self::Cliques(common)
            | Self::Classify { common, .. }
            | Self::Sweep { common, .. }
            | Self::Dominate { common, .. }
            | Self::Steiner { common, .. }
            | Self::PCenter { common, .. }
            | Self::Treewidth { common, .. }
            | Self::Centroid { common, .. } => (common, Method::Auto),
        }
    }

    fn measuring(&self) -> Option<&Measuring> {
        match self {
            Self::Radius { common: with, .. }
            | Self::Diameter(with)
            | Self::Center(with)
            | Self::Periphery(with)
            | Self::Eccentricities(with) => Some(&with.measured.measuring),
            Self::Analyze(measured) => Some(&measured.measuring),
            _ => None,
        }
    }

    /// How the graph is to be read.
    pub fn measure(&self) -> Measure {
        match self {
            Self::Steiner { weights, .. } | Self::PCenter { weights, .. } => weights.measure(),
            _ => self.measuring().map(Measuring::measure).unwrap_or_default(),
        }
    }

    pub fn effort(&self) -> f64 {
        match self {
            Self::Dominate { hard, .. }
            | Self::Steiner { hard, .. }
            | Self::PCenter { hard, .. }
            | Self::Treewidth { hard, .. } => hard.effort,
            _ => 1.0,
        }
    }

    /// Where the tree decomposition is to be written.
    pub fn td(&self) -> Option<&Path> {
        if let Self::Treewidth { td, .. } = self { td.as_deref() } else { None }
    }

    /// The question in JSON, with no vertices in it yet.
    fn outline(&self) -> Value {
        let mut json = json!(self);
        json["largest_component"] = self.settings().0.largest_component.into();
        let measure = self.measure();
        json["directed"] = measure.is_directed().into();
        json["reverse"] = self.measuring().is_some_and(|measuring| measuring.reverse).into();
        json["weighted"] = measure.is_weighted().into();
        measure.field().into_iter().for_each(|field| json["weight"] = field.into());
        measure.decimals().into_iter().for_each(|decimals| json["round"] = decimals.into());
        match self {
            Self::Classify { .. } => json["classes"] = json!(self.classes()),
            Self::Radius { of: Some(_), .. } => json["of"] = json!([]),
            Self::Steiner { .. } => json["terminals"] = json!([]),
            _ => {}
        }
        json
    }

    /// The question as far as it is known before any graph is read.
    pub fn general_question(&self) -> Result<Question, Failure> {
        Ok(serde_json::from_value(self.outline())?)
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

    /// The question about one graph, if it names any vertices. `notes` gets what the readers of
    /// vertex lists have to say.
    pub fn question_with_vertices(
        &self,
        document: &Document,
        notes: &mut Vec<String>,
    ) -> Result<Option<Question>, Failure> {
        let graph = document.graph();
        let names = |vertices: &[Vertex]| vertices.iter().map(|&v| graph.name(v)).collect();
        let (option, value): (&str, Value) = match self {
            Self::Radius { of: Some(list), .. } => ("of", names(&vertices(list, graph, notes)?)),
            Self::Steiner { terminals: Some(list), .. } => {
                ("terminals", names(&vertices(list, graph, notes)?))
            }
            Self::Steiner { .. } => {
                let missing = || {
                    Failure::could_not_run(
                        "the file lists no terminals; name them with --terminals",
                    )
                };
                ("terminals", names(document.terminals().ok_or_else(missing)?))
            }
            Self::Sweep { start: Some(name), .. } if graph.vertex(name).is_none() => {
                return Err(Failure::could_not_run(format!(
                    "--start: the graph has no vertex {name:?}"
                )));
            }
            Self::Sweep { start: Some(name), .. } => ("start", json!(name)),
            Self::Dominate { radii: Some(path), .. } => {
                let (radii, said) = formats::read_radii(path, graph)?;
                notes.extend(said.iter().map(|note| format!("{}: {note}", path.display())));
                ("radii", radii.into_iter().map(|(v, radius)| (graph.name(v), radius)).collect())
            }
            _ => return Ok(None),
        };
        let mut json = self.outline();
        json[option] = value;
        Ok(Some(Question::from_json(&json.to_string(), graph)?))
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
