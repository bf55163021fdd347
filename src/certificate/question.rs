//! What can be asked about a graph.

use std::ops::Not;

use serde::{Deserialize, Serialize};

use super::{Rename, VertexMap, each, strict};
use crate::graph::Vertex;

/// A class of graphs. A disconnected graph is in a class when each component is.
///
/// ```
/// use graphcert::Class;
///
/// assert_eq!("dually-chordal".parse(), Ok(Class::DuallyChordal));
/// assert_eq!(Class::AtFree.to_string(), "AT-free");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Class {
    /// Every cycle of four or more vertices has a chord.
    Chordal,
    /// Some spanning forest has every closed neighbourhood as a subtree. Dragan's HT-graphs.
    DuallyChordal,
    /// Chordal and dually chordal.
    DoublyChordal,
    /// Chordal, and every even cycle of six or more vertices has an odd chord.
    StronglyChordal,
    /// Chordal and distance-hereditary.
    Ptolemaic,
    /// Every induced path is a shortest path.
    DistanceHereditary,
    /// The intersection graph of intervals on a line.
    Interval,
    /// No three vertices have each two joined by a path that avoids the neighbours of the third.
    AtFree,
}

impl Class {
    /// Every class, in the order in which answers list them.
    pub const ALL: &'static [Self] = &[
        Self::Chordal,
        Self::DuallyChordal,
        Self::DoublyChordal,
        Self::StronglyChordal,
        Self::Ptolemaic,
        Self::DistanceHereditary,
        Self::Interval,
        Self::AtFree,
    ];

    /// The classes that are recognised in near-linear time, which [`Question::analyze`] covers.
    pub const DEFAULT: &'static [Self] = Self::ALL.split_at(7).0;

    /// The key of the claim in JSON, such as `dually_chordal`.
    pub fn key(self) -> &'static str {
        self.spellings().0
    }

    fn spellings(self) -> (&'static str, &'static str) {
        match self {
            Self::Chordal => ("chordal", "chordal"),
            Self::DuallyChordal => ("dually_chordal", "dually chordal"),
            Self::DoublyChordal => ("doubly_chordal", "doubly chordal"),
            Self::StronglyChordal => ("strongly_chordal", "strongly chordal"),
            Self::Ptolemaic => ("ptolemaic", "Ptolemaic"),
            Self::DistanceHereditary => ("distance_hereditary", "distance-hereditary"),
            Self::Interval => ("interval", "interval"),
            Self::AtFree => ("at_free", "AT-free"),
        }
    }
}

impl std::fmt::Display for Class {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.pad(self.spellings().1)
    }
}

/// Takes the key in any letter case, with hyphens or underscores. The error lists the classes.
impl std::str::FromStr for Class {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let key = text.trim().to_lowercase().replace(['-', ' '], "_");
        Self::ALL.iter().copied().find(|class| class.key() == key).ok_or_else(|| {
            let known: Vec<String> =
                Self::ALL.iter().map(|class| class.key().replace('_', "-")).collect();
            format!("unknown class {text:?}; the classes are {}", known.join(", "))
        })
    }
}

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
    pub fn analyze() -> Self {
        Self::new(Command::Analyze)
    }

    /// Whether the graph is in each of `classes`, of which there must be at least one.
    pub fn classify(classes: impl IntoIterator<Item = Class>) -> Self {
        Self { classes: Some(sorted_set(classes)), ..Self::new(Command::Classify) }
    }

    /// `radius` and `central_vertex`.
    pub fn radius() -> Self {
        Self::new(Command::Radius)
    }

    /// `radius` and `central_vertex`, counting only distances to the vertices of a non-empty
    /// `subset`. The central vertex may lie outside it.
    pub fn radius_of(subset: impl IntoIterator<Item = Vertex>) -> Self {
        Self { of: Some(sorted_set(subset)), ..Self::radius() }
    }

    /// `diameter` and `diametral_pair`.
    pub fn diameter() -> Self {
        Self::new(Command::Diameter)
    }

    /// `radius` and `center`.
    pub fn center() -> Self {
        Self::new(Command::Center)
    }

    /// `eccentricities`.
    pub fn eccentricities() -> Self {
        Self::new(Command::Eccentricities)
    }

    /// `tree`, `estimates` and `max_error`, which is at most 2 on a chordal graph.
    pub fn eccentricity_tree() -> Self {
        Self::new(Command::EccTree)
    }

    /// The 2-sweep LexBFS from `start`, or from the first vertex: `sweep`, `end_eccentricity`,
    /// and `diameter` or `diameter_bounds`.
    pub fn sweep(start: Option<Vertex>) -> Self {
        Self { start, ..Self::new(Command::Sweep) }
    }

    /// [`sweep`](Self::sweep) with the exact `diameter` and, if the sweep missed it on a chordal
    /// or AT-free graph, an `obstruction`.
    pub fn explained_sweep(start: Option<Vertex>) -> Self {
        Self { explain: true, ..Self::sweep(start) }
    }

    /// `dominating_pair`, which every connected AT-free graph has.
    pub fn dominating_pair() -> Self {
        Self::new(Command::DominatingPair)
    }

    /// On a chordal graph: `maximal_cliques`, `clique_tree`, `clique_number`, `chromatic_number`,
    /// `coloring`, `independence_number`, `independent_set` and `treewidth`.
    pub fn cliques() -> Self {
        Self::new(Command::Cliques)
    }

    /// `dominating_set` and `domination_number`: the fewest vertices such that every vertex is
    /// within its radius of one. `radii` gives some vertices their own; the rest take `radius`.
    pub fn dominate(radius: u32, radii: impl IntoIterator<Item = (Vertex, u32)>) -> Self {
        let radii = Some(sorted_set(radii)).filter(|radii| !radii.is_empty()).map(VertexMap);
        Self { radius: Some(radius), radii, ..Self::new(Command::Dominate) }
    }

    /// [`dominate`](Self::dominate) by a set that induces a connected subgraph.
    pub fn dominate_connected(radius: u32, radii: impl IntoIterator<Item = (Vertex, u32)>) -> Self {
        Self { connected: true, ..Self::dominate(radius, radii) }
    }

    /// `steiner_tree` and `steiner_length`, for at least one terminal.
    pub fn steiner(terminals: impl IntoIterator<Item = Vertex>) -> Self {
        Self { terminals: Some(sorted_set(terminals)), ..Self::new(Command::Steiner) }
    }

    /// `centers` and `covering_radius`, for `p` of at least 1.
    pub fn p_center(p: u32) -> Self {
        Self { p: Some(p), ..Self::new(Command::PCenter) }
    }

    /// On a connected Ptolemaic graph: `centroid` and `centroid_number`.
    pub fn centroid() -> Self {
        Self::new(Command::Centroid)
    }

    /// [`centroid`](Self::centroid) with all `weights`.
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
