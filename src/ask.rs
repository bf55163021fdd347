//! Solving and then checking. The solvers never call the checker, so the two meet only here.

use crate::certificate::{Bounds, Class, Question};
use crate::check::{Verified, verify};
use crate::graph::{Graph, Length, Vertex};
use crate::solve::{SolveError, Solver, WORTH_A_THREAD};

/// Answers `question` and verifies the answer, with the default [`Solver`].
///
/// ```
/// use graphcert::{Graph, Question};
///
/// let path = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3)])?;
/// let answer = graphcert::solve(&path, &Question::center())?;
/// assert_eq!(answer.claims().center, Some(vec![1, 2]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn solve<'g>(graph: &'g Graph, question: &Question) -> Result<Verified<'g>, SolveError> {
    Solver::new().solve(graph, question)
}

impl Solver {
    /// [`certify`](Self::certify), then [`verify`].
    pub fn solve<'g>(
        &self,
        graph: &'g Graph,
        question: &Question,
    ) -> Result<Verified<'g>, SolveError> {
        let work = || Ok(verify(graph, self.certify(graph, question)?)?);
        // Entering the thread pool once is cheaper than once for each parallel step.
        if graph.edge_count() > WORTH_A_THREAD { rayon::scope(|_| work()) } else { work() }
    }
}

/// The greatest distance in a graph.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diameter<'g> {
    /// Infinite if some vertex cannot reach another.
    pub length: Length,
    /// Two vertices that far apart, unless the length is infinite.
    pub pair: Option<[Vertex; 2]>,
    /// The answer with its certificate.
    pub proof: Verified<'g>,
}

/// The least eccentricity in a graph.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Radius<'g> {
    /// Infinite if no vertex reaches all others.
    pub length: Length,
    /// A vertex of that eccentricity, unless it is infinite.
    pub central_vertex: Option<Vertex>,
    /// The answer with its certificate.
    pub proof: Verified<'g>,
}

/// The vertices of least eccentricity.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Center<'g> {
    /// Their eccentricity.
    pub radius: Length,
    /// In increasing order. None is listed if the radius is infinite.
    pub vertices: Vec<Vertex>,
    /// The answer with its certificate.
    pub proof: Verified<'g>,
}

/// The treewidth of a graph, as far as it could be proved.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Treewidth<'g> {
    /// They meet if the graph is chordal or has at most 16 vertices, and may on any other.
    pub bounds: Bounds,
    /// An elimination order whose width is at most the upper bound.
    pub order: Vec<Vertex>,
    /// The answer with its certificate, which also gives a
    /// [tree decomposition](crate::report::tree_decomposition).
    pub proof: Verified<'g>,
}

/// Whether a graph is chordal, with the evidence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Chordality {
    /// It is: in this order, the later neighbours of each vertex form a clique.
    Order(Vec<Vertex>),
    /// It is not: this cycle has four or more vertices, and no chord.
    Hole(Vec<Vertex>),
}

/// The diameter of a graph that has a vertex.
///
/// ```
/// let path = graphcert::Graph::from_edges(4, [(0, 1), (1, 2), (2, 3)])?;
/// assert_eq!(graphcert::diameter(&path)?.length, 3);
/// assert_eq!(graphcert::radius(&path)?.length.whole(), Some(2));
/// assert_eq!(graphcert::center(&path)?.vertices, [1, 2]);
///
/// let apart = graphcert::Graph::from_edges(2, [])?;
/// assert!(graphcert::diameter(&apart)?.length.is_infinite());
/// assert!(graphcert::diameter(&graphcert::Graph::from_edges(0, [])?).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn diameter(graph: &Graph) -> Result<Diameter<'_>, SolveError> {
    let proof = solve(graph, &Question::diameter())?;
    Ok(Diameter {
        length: existing(proof.claims().diameter_length(), "distance")?,
        pair: proof.claims().diametral_pair,
        proof,
    })
}

/// The radius of a graph that has a vertex.
pub fn radius(graph: &Graph) -> Result<Radius<'_>, SolveError> {
    let proof = solve(graph, &Question::radius())?;
    Ok(Radius {
        length: existing(proof.claims().radius_length(), "distance")?,
        central_vertex: proof.claims().central_vertex,
        proof,
    })
}

/// The center of a graph that has a vertex.
pub fn center(graph: &Graph) -> Result<Center<'_>, SolveError> {
    let proof = solve(graph, &Question::center())?;
    let vertices = proof.claims().center.clone().unwrap_or_default();
    Ok(Center { radius: existing(proof.claims().radius_length(), "distance")?, vertices, proof })
}

fn existing<T>(value: Option<T>, what: &str) -> Result<T, SolveError> {
    let message = || format!("the graph has no vertices, so no {what} exists");
    value.ok_or_else(|| SolveError::InvalidQuestion(message()))
}

/// Bounds on the treewidth of a graph that has a vertex. For closer ones, give
/// [`Question::treewidth`] to a [`Solver`] with more [`effort`](Solver::effort).
///
/// ```
/// let square = graphcert::Graph::from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])?;
/// let graphcert::Treewidth { bounds, order, .. } = graphcert::treewidth(&square)?;
/// assert_eq!((bounds.low, bounds.high, order.len()), (2, 2, 4));
/// assert!(graphcert::treewidth(&graphcert::Graph::from_edges(0, [])?).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn treewidth(graph: &Graph) -> Result<Treewidth<'_>, SolveError> {
    let proof = solve(graph, &Question::treewidth())?;
    let claims = proof.claims();
    let exact = claims.treewidth.map(|width| Bounds { low: width, high: width });
    let found = exact.or(claims.treewidth_bounds).zip(claims.elimination_order.clone());
    let (bounds, order) = existing(found, "treewidth")?;
    Ok(Treewidth { bounds, order, proof })
}

/// A perfect elimination order or a hole, which the checker has verified.
///
/// ```
/// let square = graphcert::Graph::from_edges(4, [(0, 1), (1, 2), (2, 3), (3, 0)])?;
/// assert!(matches!(graphcert::chordality(&square)?, graphcert::Chordality::Hole(cycle) if cycle.len() == 4));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn chordality(graph: &Graph) -> Result<Chordality, SolveError> {
    let proof = solve(graph, &Question::classify([Class::Chordal]))?;
    let order =
        || Chordality::Order(proof.elimination_order().expect("the class has no other proof"));
    Ok(proof.hole().map_or_else(order, Chordality::Hole))
}
