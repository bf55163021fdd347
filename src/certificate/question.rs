//! What can be asked about a graph.

use serde::{Deserialize, Serialize};

use super::task::{Form, Misfit};
use super::{Class, Command, Object, Rename, Task, VertexMap};
use crate::graph::{Direction, Graph, Measure, Vertex};

/// A question about a graph. Each constructor names the [`Claims`](super::Claims) that answer it.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// use graphcert::{Class, Distance, Eccentricities, Graph, Question, solve};
///
/// let path = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4)]).unwrap();
/// let ask = |question| solve(&path, &question).unwrap().claims().clone();
/// assert_eq!(ask(Question::analyze()).interval, Some(true));
/// assert_eq!(ask(Question::classify([Class::Chordal])).chordal, Some(true));
/// assert_eq!(ask(Question::radius()).central_vertex, Some(2));
/// assert_eq!(ask(Question::radius_of([0, 2])).central_vertex, Some(1));
/// assert_eq!(ask(Question::diameter()).diameter, Some(Distance::Finite(4)));
/// assert_eq!(ask(Question::center()).center, Some(vec![2]));
/// let Some(Eccentricities::Finite(table)) = ask(Question::eccentricities()).eccentricities else { panic!() };
/// assert_eq!(table.get(1), Some(3));
/// assert_eq!(ask(Question::eccentricity_tree()).max_error, Some(0));
/// assert_eq!(ask(Question::sweep(Some(1))).sweep, Some([1, 4, 0]));
/// assert_eq!(ask(Question::explained_sweep(None)).obstruction, None);
/// assert!(matches!(ask(Question::dominating_pair()).dominating_pair, Some([0, 4] | [4, 0])));
/// assert_eq!(ask(Question::cliques()).treewidth, Some(1));
/// assert_eq!(ask(Question::treewidth_with_fill()).fill_edges, Some(vec![]));
/// assert_eq!(ask(Question::dominate(1, [(4, 0)])).dominating_set, Some(vec![1, 4]));
/// assert_eq!(ask(Question::dominate_connected(1, [])).dominating_set, Some(vec![1, 2, 3]));
/// assert_eq!(ask(Question::steiner([1, 3])).steiner_tree, Some(vec![[1, 2], [2, 3]]));
/// assert_eq!(ask(Question::p_center(2)).covering_radius, Some(Distance::Finite(1)));
/// assert_eq!(ask(Question::centroid()).centroid, Some(vec![2]));
/// assert_eq!(ask(Question::centroid_with_weights()).weights.as_ref().unwrap().get(0), Some(4));
/// # }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question<V = Vertex> {
    pub(crate) task: Task<V>,
    pub(crate) largest_component: bool,
    /// That of the graph. A solver fills it in.
    pub(crate) measure: Measure,
    pub(crate) reverse: bool,
}

/// Why some JSON is not a question about a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct QuestionError(String);

impl Question {
    fn new(task: Task<Vertex>) -> Self {
        Self { task, largest_component: false, measure: Measure::default(), reverse: false }
    }

    /// Reads a question in the form that certificates have, with vertices by name.
    ///
    /// ```
    /// let graph = graphcert::Graph::from_named_edges([("a", "b")])?;
    /// let question = graphcert::Question::from_json(r#"{"command": "radius", "of": ["b"]}"#, &graph)?;
    /// assert_eq!((question.command(), question.subset()), ("radius", Some(&[1][..])));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_json(json: &str, graph: &Graph) -> Result<Self, QuestionError> {
        let Object::<Question<String>>(named) =
            serde_json::from_str(json).map_err(|error| QuestionError(error.to_string()))?;
        let unknown = |name: &String| QuestionError(format!("the graph has no vertex {name:?}"));
        Ok(named.rename(&mut |name| graph.vertex(name).ok_or_else(|| unknown(name)))?.sorted())
    }

    /// Equal questions give equal certificates, whatever the order in which a set was listed.
    fn sorted(mut self) -> Self {
        fn tidy<T: Ord>(set: &mut Vec<T>) {
            set.sort_unstable();
            set.dedup();
        }
        match &mut self.task {
            Task::Classify { classes } => tidy(classes),
            Task::Radius { of: Some(set) } | Task::Steiner { terminals: set } => tidy(set),
            Task::Dominate { radii, .. } => {
                radii.iter_mut().for_each(|radii| tidy(&mut radii.0));
                radii.take_if(|radii| radii.0.is_empty());
            }
            _ => {}
        }
        self
    }

    /// `connected`, the classes of [`Class::DEFAULT`], and the claims of [`radius`](Self::radius)
    /// and [`diameter`](Self::diameter).
    pub fn analyze() -> Self {
        Self::new(Task::Analyze)
    }

    /// Whether the graph is in each of `classes`, of which there must be at least one.
    pub fn classify(classes: impl IntoIterator<Item = Class>) -> Self {
        Self::new(Task::Classify { classes: Vec::from_iter(classes) }).sorted()
    }

    /// `radius` and `central_vertex`.
    pub fn radius() -> Self {
        Self::new(Task::Radius { of: None })
    }

    /// `radius` and `central_vertex`, counting only distances to the vertices of a non-empty
    /// `subset`. The central vertex may lie outside it.
    pub fn radius_of(subset: impl IntoIterator<Item = Vertex>) -> Self {
        Self::new(Task::Radius { of: Some(Vec::from_iter(subset)) }).sorted()
    }

    /// `diameter` and `diametral_pair`.
    pub fn diameter() -> Self {
        Self::new(Task::Diameter)
    }

    /// `radius` and `center`.
    pub fn center() -> Self {
        Self::new(Task::Center)
    }

    /// `diameter` and `periphery`.
    pub fn periphery() -> Self {
        Self::new(Task::Periphery)
    }

    /// `eccentricities`.
    pub fn eccentricities() -> Self {
        Self::new(Task::Eccentricities)
    }

    /// `tree`, `estimates` and `max_error`, which is at most 2 on a chordal graph.
    pub fn eccentricity_tree() -> Self {
        Self::new(Task::EccTree)
    }

    /// The 2-sweep LexBFS from `start`, or from the first vertex: `sweep`, `end_eccentricity`,
    /// and `diameter` or `diameter_bounds`.
    pub fn sweep(start: Option<Vertex>) -> Self {
        Self::new(Task::Sweep { start, explain: false })
    }

    /// [`sweep`](Self::sweep) with the exact `diameter` and, if the sweep missed it on a chordal
    /// or AT-free graph, an `obstruction`.
    pub fn explained_sweep(start: Option<Vertex>) -> Self {
        Self::new(Task::Sweep { start, explain: true })
    }

    /// `dominating_pair`, which every connected AT-free graph has.
    pub fn dominating_pair() -> Self {
        Self::new(Task::DominatingPair)
    }

    /// On a chordal graph: `maximal_cliques`, `clique_tree`, `clique_number`, `chromatic_number`,
    /// `coloring`, `independence_number`, `independent_set` and `treewidth`.
    pub fn cliques() -> Self {
        Self::new(Task::Cliques)
    }

    /// `dominating_set` and `domination_number`: the fewest vertices such that every vertex is
    /// within its radius of one. `radii` gives some vertices their own; the rest take `radius`.
    pub fn dominate(radius: u32, radii: impl IntoIterator<Item = (Vertex, u32)>) -> Self {
        let radii = Some(VertexMap(Vec::from_iter(radii)));
        Self::new(Task::Dominate { connected: false, radius, radii }).sorted()
    }

    /// [`dominate`](Self::dominate) by a set that induces a connected subgraph.
    pub fn dominate_connected(radius: u32, radii: impl IntoIterator<Item = (Vertex, u32)>) -> Self {
        let radii = Some(VertexMap(Vec::from_iter(radii)));
        Self::new(Task::Dominate { connected: true, radius, radii }).sorted()
    }

    /// `steiner_tree` and `steiner_length`, for at least one terminal.
    pub fn steiner(terminals: impl IntoIterator<Item = Vertex>) -> Self {
        Self::new(Task::Steiner { terminals: Vec::from_iter(terminals) }).sorted()
    }

    /// `centers` and `covering_radius`, for `p` of at least 1.
    pub fn p_center(p: u32) -> Self {
        Self::new(Task::PCenter { p })
    }

    /// On a connected Ptolemaic graph: `centroid` and `centroid_number`.
    pub fn centroid() -> Self {
        Self::new(Task::Centroid { weights: false })
    }

    /// [`centroid`](Self::centroid) with all `weights`.
    pub fn centroid_with_weights() -> Self {
        Self::new(Task::Centroid { weights: true })
    }

    /// `treewidth` and `elimination_order`, on any graph.
    pub fn treewidth() -> Self {
        Self::new(Task::Treewidth { fill: false })
    }

    /// [`treewidth`](Self::treewidth) with `fill_edges`.
    pub fn treewidth_with_fill() -> Self {
        Self::new(Task::Treewidth { fill: true })
    }

    /// Asks about the component, or in a directed graph the strong component, with the most
    /// vertices; of several, the one with the first
    /// vertex. The question and the claims still use the numbers of the whole graph.
    #[must_use]
    pub fn in_largest_component(self) -> Self {
        Self { largest_component: true, ..self }
    }

    /// In a directed graph, measures each eccentricity by the distances to the vertex, and not from it.
    #[must_use]
    pub fn reversed(self) -> Self {
        Self { reverse: true, ..self }
    }
}

impl<V> Question<V> {
    pub(crate) fn from_form(form: Form<V>) -> Result<Self, Misfit> {
        let Form { largest_component, directed, reverse, weighted, round, .. } = form;
        if reverse && !directed {
            return Err(Misfit::Missing { option: "directed" });
        }
        if (form.weight.is_some() || round.is_some()) && !weighted {
            return Err(Misfit::Missing { option: "weighted" });
        }
        let measure = Measure { directed, weighted, field: form.weight.clone(), round };
        Ok(Self { task: form.into_task()?, largest_component, measure, reverse })
    }

    pub(crate) fn form(&self) -> Form<&V> {
        let Self { ref task, largest_component, ref measure, reverse } = *self;
        let Measure { directed, weighted, round, .. } = *measure;
        let directed = directed || reverse;
        Form {
            largest_component,
            directed,
            reverse,
            weighted,
            weight: measure.field.clone(),
            round,
            ..Form::new(task)
        }
    }

    /// The name of the command, such as `"p-center"`.
    pub fn command(&self) -> &'static str {
        Command::from(&self.task).into()
    }

    /// Whether the question is about the largest component alone.
    pub fn is_about_largest_component(&self) -> bool {
        self.largest_component
    }

    /// The way in which eccentricities are measured.
    pub(crate) fn direction(&self) -> Direction {
        if self.reverse { Direction::Backward } else { Direction::Forward }
    }

    /// How the question of a certificate measures distances.
    pub fn measure(&self) -> &Measure {
        &self.measure
    }

    /// Whether eccentricities are inward.
    pub fn is_reversed(&self) -> bool {
        self.reverse
    }

    /// The classes that a full answer decides.
    pub fn classes(&self) -> &[Class] {
        match &self.task {
            Task::Analyze if self.measure.is_plain() => Class::DEFAULT,
            Task::Classify { classes } => classes,
            _ => &[],
        }
    }

    /// The vertices that a radius is measured to, unless it is measured to all.
    pub fn subset(&self) -> Option<&[V]> {
        if let Task::Radius { of } = &self.task { of.as_deref() } else { None }
    }

    /// The vertex that a sweep must start from.
    pub fn start(&self) -> Option<&V> {
        if let Task::Sweep { start, .. } = &self.task { start.as_ref() } else { None }
    }

    /// Whether a dominating set must be connected.
    pub fn wants_connected_set(&self) -> bool {
        matches!(self.task, Task::Dominate { connected: true, .. })
    }

    /// The common radius of a domination question, and the vertices that have their own.
    pub fn radii(&self) -> Option<(u32, &[(V, u32)])> {
        let Task::Dominate { radius, radii, .. } = &self.task else { return None };
        Some((*radius, radii.as_ref().map_or(&[], |radii| &radii.0)))
    }

    /// The terminals of a Steiner tree.
    pub fn terminals(&self) -> Option<&[V]> {
        if let Task::Steiner { terminals } = &self.task { Some(terminals) } else { None }
    }

    /// How many centers there may be.
    pub fn p(&self) -> Option<u32> {
        if let Task::PCenter { p } = self.task { Some(p) } else { None }
    }
}

impl<'de, V: Deserialize<'de>> Deserialize<'de> for Question<V> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_form(Form::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}

impl<V: Serialize> Serialize for Question<V> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.form().serialize(serializer)
    }
}

impl<V, W> Rename<V, W> for Question<V> {
    type Renamed = Question<W>;
    fn rename<E>(&self, to: &mut impl FnMut(&V) -> Result<W, E>) -> Result<Question<W>, E> {
        Ok(Question::from_form(self.form().rename(&mut |v| to(v))?)
            .expect("renaming keeps the options"))
    }
}
