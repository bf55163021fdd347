//! Each question, declared once: its options, its JSON form, and the claims that answer it.

use std::mem::take;
use std::ops::Not;

use serde::{Deserialize, Serialize};

use super::{Class, Rename, VertexMap, each, strict};

/// A command with its own options. [`Command`] is the same without them.
#[derive(Clone, Debug, PartialEq, Eq, strum::EnumDiscriminants)]
#[strum_discriminants(
    name(Command),
    derive(Serialize, Deserialize, strum::Display, strum::IntoStaticStr)
)]
#[strum_discriminants(serde(rename_all = "kebab-case"), strum(serialize_all = "kebab-case"))]
#[cfg_attr(test, strum_discriminants(derive(schemars::JsonSchema)))]
pub(crate) enum Task<V> {
    Analyze,
    Classify { classes: Vec<Class> },
    Radius { of: Option<Vec<V>> },
    Diameter,
    Center,
    Periphery,
    Eccentricities,
    EccTree,
    Sweep { start: Option<V>, explain: bool },
    DominatingPair,
    Cliques,
    Dominate { connected: bool, radius: u32, radii: Option<VertexMap<u32, V>> },
    Steiner { terminals: Vec<V> },
    PCenter { p: u32 },
    Centroid { weights: bool },
    Treewidth { fill: bool },
}

impl<V> Task<V> {
    /// The claims of a full answer on a connected graph, and those that it may hold besides. The
    /// bounds on a number may be claimed wherever the number may.
    pub(crate) fn claims(&self) -> (&'static [&'static str], &'static [&'static str]) {
        match self {
            Self::Analyze => {
                (&["connected", "radius", "central_vertex", "diameter", "diametral_pair"], &[])
            }
            Self::Classify { .. } => (&[], &[]),
            Self::Radius { .. } => (&["radius", "central_vertex"], &[]),
            Self::Diameter => (&["diameter", "diametral_pair"], &[]),
            Self::Center => (&["radius", "center"], &[]),
            Self::Periphery => (&["diameter", "periphery"], &[]),
            Self::Eccentricities => (&["eccentricities"], &[]),
            Self::EccTree => (&["tree", "estimates", "max_error"], &[]),
            Self::Sweep { explain: false, .. } => (&["sweep", "end_eccentricity"], &["diameter"]),
            Self::Sweep { .. } => {
                (&["sweep", "end_eccentricity", "diameter"], &["diametral_pair", "obstruction"])
            }
            Self::DominatingPair => (&["dominating_pair"], &[]),
            Self::Cliques => (
                &[
                    "maximal_cliques",
                    "clique_tree",
                    "clique_number",
                    "chromatic_number",
                    "coloring",
                    "independence_number",
                    "independent_set",
                    "treewidth",
                ],
                &[],
            ),
            Self::Dominate { .. } => (&["dominating_set", "domination_number"], &[]),
            Self::Steiner { .. } => (&["steiner_tree", "steiner_length"], &[]),
            Self::PCenter { .. } => (&["centers", "covering_radius"], &[]),
            Self::Centroid { weights: false } => (&["centroid", "centroid_number"], &[]),
            Self::Centroid { .. } => (&["centroid", "centroid_number", "weights"], &[]),
            Self::Treewidth { fill: false } => (&["treewidth", "elimination_order"], &[]),
            Self::Treewidth { .. } => (&["treewidth", "elimination_order", "fill_edges"], &[]),
        }
    }

    /// Whether it can be asked of a graph with weights.
    pub(crate) fn takes_weights(&self) -> bool {
        self.takes_directions() || matches!(self, Self::Steiner { .. } | Self::PCenter { .. })
    }

    /// Whether it can be asked of a graph with directions.
    pub(crate) fn takes_directions(&self) -> bool {
        matches!(
            self,
            Self::Analyze
                | Self::Radius { .. }
                | Self::Diameter
                | Self::Center
                | Self::Periphery
                | Self::Eccentricities
        )
    }

    /// An option that is empty or 0 though it must not be, and what to tell whoever asked.
    pub(crate) fn empty_option(&self) -> Option<(&'static str, &'static str)> {
        match self {
            Self::Classify { classes } if classes.is_empty() => {
                Some(("classes", "name at least one class"))
            }
            Self::Radius { of: Some(of) } if of.is_empty() => {
                Some(("of", "the subset needs at least one vertex"))
            }
            Self::Steiner { terminals } if terminals.is_empty() => {
                Some(("terminals", "a Steiner tree needs at least one terminal"))
            }
            Self::PCenter { p: 0 } => Some(("p", "p must be at least 1")),
            _ => None,
        }
    }
}

/// A question as JSON has it, where any command may stand beside any option.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename = "Question", deny_unknown_fields, bound(deserialize = "V: Deserialize<'de>"))]
pub(crate) struct Form<V> {
    #[serde(deserialize_with = "strict::keyword")]
    pub(super) command: Command,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(super) largest_component: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(super) directed: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(super) reverse: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(super) weighted: bool,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(super) weight: Option<String>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(super) round: Option<u32>,
    #[serde(
        default,
        deserialize_with = "strict::keywords",
        skip_serializing_if = "Option::is_none"
    )]
    pub(super) classes: Option<Vec<Class>>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(super) of: Option<Vec<V>>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(super) start: Option<V>,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(super) explain: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(super) connected: bool,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(super) radius: Option<u32>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(super) radii: Option<VertexMap<u32, V>>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(super) terminals: Option<Vec<V>>,
    #[serde(
        default,
        deserialize_with = "strict::present",
        skip_serializing_if = "Option::is_none"
    )]
    pub(super) p: Option<u32>,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(super) weights: bool,
    #[serde(default, skip_serializing_if = "Not::not")]
    pub(super) fill: bool,
}

/// Why a [`Form`] is no question.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Misfit {
    #[error("`{option}` is not an option of {command}")]
    Foreign { option: &'static str, command: Command },
    #[error("the question lacks `{option}`")]
    Missing { option: &'static str },
}

impl<'a, V> Form<&'a V> {
    pub(super) fn new(task: &'a Task<V>) -> Self {
        let command = Command::from(task);
        let (classes, of, start, explain, connected, radius, radii, terminals, p, weights, fill) =
            Default::default();
        let (largest_component, directed, reverse, weighted, weight, round) = Default::default();
        let bare = Self {
            command,
            largest_component,
            directed,
            reverse,
            weighted,
            weight,
            round,
            classes,
            of,
            start,
            explain,
            connected,
            radius,
            radii,
            terminals,
            p,
            weights,
            fill,
        };
        match *task {
            Task::Classify { ref classes } => Self { classes: Some(classes.clone()), ..bare },
            Task::Radius { ref of } => Self { of: of.as_ref().map(Vec::from_iter), ..bare },
            Task::Sweep { ref start, explain } => Self { start: start.as_ref(), explain, ..bare },
            Task::Dominate { connected, radius, ref radii } => {
                let radii = radii
                    .as_ref()
                    .map(|own| VertexMap(own.0.iter().map(|(v, radius)| (v, *radius)).collect()));
                Self { connected, radius: Some(radius), radii, ..bare }
            }
            Task::Steiner { ref terminals } => {
                Self { terminals: Some(Vec::from_iter(terminals)), ..bare }
            }
            Task::PCenter { p } => Self { p: Some(p), ..bare },
            Task::Centroid { weights } => Self { weights, ..bare },
            Task::Treewidth { fill } => Self { fill, ..bare },
            _ => bare,
        }
    }
}

impl<V> Form<V> {
    pub(crate) fn is_plain(&self) -> bool {
        !self.directed && !self.weighted
    }

    /// The command takes its own options, and any that is left over is refused.
    pub(super) fn into_task(mut self) -> Result<Task<V>, Misfit> {
        let missing = |option| Misfit::Missing { option };
        let task = match self.command {
            Command::Analyze => Task::Analyze,
            Command::Classify => {
                Task::Classify { classes: self.classes.take().ok_or(missing("classes"))? }
            }
            Command::Radius => Task::Radius { of: self.of.take() },
            Command::Diameter => Task::Diameter,
            Command::Center => Task::Center,
            Command::Periphery => Task::Periphery,
            Command::Eccentricities => Task::Eccentricities,
            Command::EccTree => Task::EccTree,
            Command::Sweep => {
                Task::Sweep { start: self.start.take(), explain: take(&mut self.explain) }
            }
            Command::DominatingPair => Task::DominatingPair,
            Command::Cliques => Task::Cliques,
            Command::Dominate => Task::Dominate {
                connected: take(&mut self.connected),
                radius: self.radius.take().ok_or(missing("radius"))?,
                radii: self.radii.take(),
            },
            Command::Steiner => {
                Task::Steiner { terminals: self.terminals.take().ok_or(missing("terminals"))? }
            }
            Command::PCenter => Task::PCenter { p: self.p.take().ok_or(missing("p"))? },
            Command::Centroid => Task::Centroid { weights: take(&mut self.weights) },
            Command::Treewidth => Task::Treewidth { fill: take(&mut self.fill) },
        };
        let left = [
            ("classes", self.classes.is_some()),
            ("of", self.of.is_some()),
            ("start", self.start.is_some()),
            ("explain", self.explain),
            ("connected", self.connected),
            ("radius", self.radius.is_some()),
            ("radii", self.radii.is_some()),
            ("terminals", self.terminals.is_some()),
            ("p", self.p.is_some()),
            ("weights", self.weights),
            ("fill", self.fill),
        ];
        let foreign = left.into_iter().find(|(_, is_left)| *is_left);
        foreign
            .map_or(Ok(task), |(option, _)| Err(Misfit::Foreign { option, command: self.command }))
    }
}

impl<V, W> Rename<V, W> for Form<V> {
    type Renamed = Form<W>;
    fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Form<W>, E> {
        let Self { command, largest_component, explain, connected, radius, p, weights, .. } = *self;
        let Self { directed, reverse, weighted, round, fill, .. } = *self;
        let (classes, weight) = (self.classes.clone(), self.weight.clone());
        let of = self.of.as_ref().map(|of| each(of, &mut *to)).transpose()?;
        let start = self.start.as_ref().map(&mut *to).transpose()?;
        let radii = self.radii.as_ref().map(|radii| radii.rename(to)).transpose()?;
        let terminals = self.terminals.as_ref().map(|terminals| each(terminals, to)).transpose()?;
        Ok(Form {
            command,
            largest_component,
            directed,
            reverse,
            weighted,
            weight,
            round,
            classes,
            of,
            start,
            explain,
            connected,
            radius,
            radii,
            terminals,
            p,
            weights,
            fill,
        })
    }
}
