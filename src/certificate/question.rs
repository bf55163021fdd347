//! What can be asked about a graph.

use std::ops::Not;

use serde::{Deserialize, Serialize};

use super::{Class, Rename, VertexMap, each, strict};
use crate::graph::Vertex;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Command {
    Analyze,
    Classify,
    Radius,
    Diameter,
    Center,
    Eccentricities,
    EccTree,
    Sweep,
    DominatingPair,
    Cliques,
    Dominate,
    Steiner,
    PCenter,
    Centroid,
}

/// A question about a graph. Each constructor names the [`Claims`](super::Claims) that answer it.
///
/// ```
/// use graphcert::Question;
///
/// let question = Question::diameter().in_largest_component();
/// assert_ne!(question, Question::diameter());
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, bound(deserialize = "V: Deserialize<'de>"))]
pub struct Question<V = Vertex> {
    #[serde(deserialize_with = "strict::keyword")]
    pub(crate) command: Command,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(crate) largest_component: bool,
    #[serde(
        default,
        deserialize_with = "strict::keywords",
        skip_serializing_if = "Option::is_none"
    )]
    pub(crate) classes: Option<Vec<Class>>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(crate) of: Option<Vec<V>>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(crate) start: Option<V>,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(crate) explain: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(crate) connected: bool,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(crate) radius: Option<u32>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(crate) radii: Option<VertexMap<u32, V>>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(crate) terminals: Option<Vec<V>>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(crate) p: Option<u32>,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(crate) weights: bool,
}

impl Question {
    fn new(command: Command) -> Self {
        Self {
            command,
            largest_component: false,
            classes: None,
            of: None,
            start: None,
            explain: false,
            connected: false,
            radius: None,
            radii: None,
            terminals: None,
            p: None,
            weights: false,
        }
    }

    /// `connected`, the classes of [`Class::DEFAULT`], and the claims of [`radius`](Self::radius)
    /// and [`diameter`](Self::diameter).
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::analyze()).unwrap();
    /// assert_eq!(answer.claims().interval, Some(true));
    /// # }
    /// ```
    pub fn analyze() -> Self {
        Self::new(Command::Analyze)
    }

    /// Whether the graph is in each of `classes`, of which there must be at least one.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::classify([Class::Chordal])).unwrap();
    /// assert_eq!(answer.claims().chordal, Some(true));
    /// # }
    /// ```
    pub fn classify(classes: impl IntoIterator<Item = Class>) -> Self {
        Self { classes: Some(sorted_set(classes)), ..Self::new(Command::Classify) }
    }

    /// `radius` and `central_vertex`.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::radius()).unwrap();
    /// assert_eq!(answer.claims().central_vertex, Some(2));
    /// # }
    /// ```
    pub fn radius() -> Self {
        Self::new(Command::Radius)
    }

    /// `radius` and `central_vertex`, counting only distances to the vertices of a non-empty
    /// `subset`. The central vertex may lie outside it.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::radius_of([0, 2])).unwrap();
    /// assert_eq!(answer.claims().central_vertex, Some(1));
    /// # }
    /// ```
    pub fn radius_of(subset: impl IntoIterator<Item = Vertex>) -> Self {
        Self { of: Some(sorted_set(subset)), ..Self::radius() }
    }

    /// `diameter` and `diametral_pair`.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::diameter()).unwrap();
    /// assert_eq!(answer.claims().diameter, Some(Distance::Finite(4)));
    /// # }
    /// ```
    pub fn diameter() -> Self {
        Self::new(Command::Diameter)
    }

    /// `radius` and `center`.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::center()).unwrap();
    /// assert_eq!(answer.claims().center, Some(vec![2]));
    /// # }
    /// ```
    pub fn center() -> Self {
        Self::new(Command::Center)
    }

    /// `eccentricities`.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::eccentricities()).unwrap();
    /// let Some(Eccentricities::Finite(table)) = &answer.claims().eccentricities else { panic!() };
    /// assert_eq!(table.get(1), Some(3));
    /// # }
    /// ```
    pub fn eccentricities() -> Self {
        Self::new(Command::Eccentricities)
    }

    /// `tree`, `estimates` and `max_error`, which is at most 2 on a chordal graph.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::eccentricity_tree()).unwrap();
    /// assert_eq!(answer.claims().max_error, Some(0));
    /// # }
    /// ```
    pub fn eccentricity_tree() -> Self {
        Self::new(Command::EccTree)
    }

    /// The 2-sweep LexBFS from `start`, or from the first vertex: `sweep`, `end_eccentricity`,
    /// and `diameter` or `diameter_bounds`.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::sweep(Some(1))).unwrap();
    /// assert_eq!(answer.claims().sweep, Some([1, 4, 0]));
    /// # }
    /// ```
    pub fn sweep(start: Option<Vertex>) -> Self {
        Self { start, ..Self::new(Command::Sweep) }
    }

    /// [`sweep`](Self::sweep) with the exact `diameter` and, if the sweep missed it on a chordal
    /// or AT-free graph, an `obstruction`.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::explained_sweep(None)).unwrap();
    /// assert_eq!(answer.claims().obstruction, None);
    /// # }
    /// ```
    pub fn explained_sweep(start: Option<Vertex>) -> Self {
        Self { explain: true, ..Self::sweep(start) }
    }

    /// `dominating_pair`, which every connected AT-free graph has.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::dominating_pair()).unwrap();
    /// assert!(matches!(answer.claims().dominating_pair, Some([0, 4] | [4, 0])));
    /// # }
    /// ```
    pub fn dominating_pair() -> Self {
        Self::new(Command::DominatingPair)
    }

    /// On a chordal graph: `maximal_cliques`, `clique_tree`, `clique_number`, `chromatic_number`,
    /// `coloring`, `independence_number`, `independent_set` and `treewidth`.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::cliques()).unwrap();
    /// assert_eq!(answer.claims().treewidth, Some(1));
    /// # }
    /// ```
    pub fn cliques() -> Self {
        Self::new(Command::Cliques)
    }

    /// `dominating_set` and `domination_number`: the fewest vertices such that every vertex is
    /// within its radius of one. `radii` gives some vertices their own; the rest take `radius`.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::dominate(1, [(4, 0)])).unwrap();
    /// assert_eq!(answer.claims().dominating_set, Some(vec![1, 4]));
    /// # }
    /// ```
    pub fn dominate(radius: u32, radii: impl IntoIterator<Item = (Vertex, u32)>) -> Self {
        let radii = Some(sorted_set(radii)).filter(|radii| !radii.is_empty()).map(VertexMap);
        Self { radius: Some(radius), radii, ..Self::new(Command::Dominate) }
    }

    /// [`dominate`](Self::dominate) by a set that induces a connected subgraph.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::dominate_connected(1, [])).unwrap();
    /// assert_eq!(answer.claims().dominating_set, Some(vec![1, 2, 3]));
    /// # }
    /// ```
    pub fn dominate_connected(radius: u32, radii: impl IntoIterator<Item = (Vertex, u32)>) -> Self {
        Self { connected: true, ..Self::dominate(radius, radii) }
    }

    /// `steiner_tree` and `steiner_length`, for at least one terminal.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::steiner([1, 3])).unwrap();
    /// assert_eq!(answer.claims().steiner_tree, Some(vec![[1, 2], [2, 3]]));
    /// # }
    /// ```
    pub fn steiner(terminals: impl IntoIterator<Item = Vertex>) -> Self {
        Self { terminals: Some(sorted_set(terminals)), ..Self::new(Command::Steiner) }
    }

    /// `centers` and `covering_radius`, for `p` of at least 1.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::p_center(2)).unwrap();
    /// assert_eq!(answer.claims().covering_radius, Some(Distance::Finite(1)));
    /// # }
    /// ```
    pub fn p_center(p: u32) -> Self {
        Self { p: Some(p), ..Self::new(Command::PCenter) }
    }

    /// On a connected Ptolemaic graph: `centroid` and `centroid_number`.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::centroid()).unwrap();
    /// assert_eq!(answer.claims().centroid, Some(vec![2]));
    /// # }
    /// ```
    pub fn centroid() -> Self {
        Self::new(Command::Centroid)
    }

    /// [`centroid`](Self::centroid) with all `weights`.
    ///
    /// ```
    /// # #[cfg(feature = "solve")] { use graphcert::*;
    /// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
    /// let answer = solve(&path, &Question::centroid_with_weights()).unwrap();
    /// assert_eq!(answer.claims().weights.as_ref().unwrap().get(0), Some(4));
    /// # }
    /// ```
    pub fn centroid_with_weights() -> Self {
        Self { weights: true, ..Self::centroid() }
    }

    /// Asks about the component with the most vertices; of several, the one with the first
    /// vertex. The question and the claims still use the numbers of the whole graph.
    #[must_use]
    pub fn in_largest_component(self) -> Self {
        Self { largest_component: true, ..self }
    }
}

impl<V, W> Rename<V, W> for Question<V> {
    type Renamed = Question<W>;
    fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Question<W>, E> {
        Ok(Question {
            command: self.command,
            largest_component: self.largest_component,
            classes: self.classes.clone(),
            of: self.of.as_ref().map(|of| each(of, &mut *to)).transpose()?,
            start: self.start.as_ref().map(&mut *to).transpose()?,
            explain: self.explain,
            connected: self.connected,
            radius: self.radius,
            radii: self.radii.as_ref().map(|radii| radii.rename(to)).transpose()?,
            terminals: self.terminals.as_ref().map(|terminals| each(terminals, to)).transpose()?,
            p: self.p,
            weights: self.weights,
        })
    }
}

/// Equal questions give equal certificates, whatever the order in which a set was listed.
fn sorted_set<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort_unstable();
    items.dedup();
    items
}
