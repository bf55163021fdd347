//! Matching every claim against the facts.

use super::fact::{Established, Fact, Quantity, Theorem};
use super::fault::Fault;
use super::input::Label;
use crate::certificate::{Bounds, Claims, Class, Distance, Eccentricities, Lengths, VertexMap};
use crate::graph::{Graph, INFINITE_UNITS, Length, Vertex};

/// One fact that a claim rests on.
#[derive(Clone, Debug)]
pub(crate) struct Support {
    pub(crate) claim: &'static str,
    pub(crate) rules: (&'static str, Option<&'static str>),
    pub(crate) theorems: &'static [Theorem],
}

/// Proves each claim from `facts`, or rejects the first that does not follow.
///
/// The pattern below names every field, so a claim cannot be added without being matched here.
pub(super) fn claims(
    graph: &Graph,
    claims: &Claims,
    facts: &[Established<'_>],
) -> Result<Vec<Support>, Fault> {
    let Claims {
        connected,
        strongly_connected,
        chordal,
        dually_chordal,
        doubly_chordal,
        strongly_chordal,
        ptolemaic,
        distance_hereditary,
        interval,
        at_free,
        radius,
        radius_bounds,
        central_vertex,
        sweep,
        end_eccentricity,
        diameter,
        diameter_bounds,
        diametral_pair,
        obstruction,
        center,
        periphery,
        eccentricities,
        eccentricities_bounds,
        tree,
        estimates,
        max_error,
        dominating_pair,
        maximal_cliques,
        clique_tree,
        clique_number,
        chromatic_number,
        coloring,
        independence_number,
        independent_set,
        treewidth,
        treewidth_bounds,
        elimination_order,
        fill_edges,
        dominating_set,
        domination_number,
        domination_number_bounds,
        steiner_tree,
        steiner_length,
        steiner_length_bounds,
        centers,
        covering_radius,
        covering_radius_bounds,
        centroid,
        centroid_number,
        weights,
        lengths,
    } = claims;
    let none = Lengths::default();
    let Lengths {
        radius: measured_radius,
        radius_bounds: measured_radius_bounds,
        diameter: measured_diameter,
        diameter_bounds: measured_diameter_bounds,
        steiner_length: measured_steiner_length,
        steiner_length_bounds: measured_steiner_length_bounds,
        covering_radius: measured_covering_radius,
        covering_radius_bounds: measured_covering_radius_bounds,
        eccentricities: measured_eccentricities,
        eccentricities_bounds: measured_eccentricities_bounds,
    } = lengths.as_deref().unwrap_or(&none);
    let mut cover = Cover { graph, facts, supports: Vec::new() };

    // A graph without vertices is connected, and has nothing to start a search from.
    let open = |claimed: &Option<bool>, directed: bool| {
        claimed.filter(|&holds| {
            !(holds && graph.vertex_count() == 0 && directed == graph.measure().directed)
        })
    };
    cover.claim(
        "connected",
        &open(connected, false),
        |claimed, fact| matches!(fact, Fact::Connected(proved) if proved == claimed),
    )?;
    cover.claim(
        "strongly_connected",
        &open(strongly_connected, true),
        |claimed, fact| matches!(fact, Fact::StronglyConnected(proved) if proved == claimed),
    )?;
    for (class, claimed) in [
        (Class::Chordal, chordal),
        (Class::DuallyChordal, dually_chordal),
        (Class::DoublyChordal, doubly_chordal),
        (Class::StronglyChordal, strongly_chordal),
        (Class::Ptolemaic, ptolemaic),
        (Class::DistanceHereditary, distance_hereditary),
        (Class::Interval, interval),
        (Class::AtFree, at_free),
    ] {
        cover.claim(class.key(), claimed, |claimed, fact| matches!(fact, Fact::Class(of, proved) if (*of, proved) == (class, claimed)))?;
    }

    let exactly = |value: Option<Length>| value.map(|value| [value; 2]);
    let distance = |value: &Option<Distance>| exactly(value.map(Length::from));
    let count = |value: &Option<u32>| exactly(value.map(Length::from));
    let between = |Bounds { low, high }| [low, high].map(Length::from);
    for (key, quantity, bounds) in [
        ("radius", Quantity::Radius, distance(radius)),
        ("radius", Quantity::Radius, exactly(*measured_radius)),
        ("diameter", Quantity::Diameter, distance(diameter)),
        ("diameter", Quantity::Diameter, exactly(*measured_diameter)),
        ("clique_number", Quantity::CliqueNumber, count(clique_number)),
        ("chromatic_number", Quantity::ChromaticNumber, count(chromatic_number)),
        ("independence_number", Quantity::IndependenceNumber, count(independence_number)),
        ("treewidth", Quantity::Treewidth, count(treewidth)),
        ("domination_number", Quantity::DominationNumber, distance(domination_number)),
        ("steiner_length", Quantity::SteinerLength, distance(steiner_length)),
        ("covering_radius", Quantity::CoveringRadius, distance(covering_radius)),
        ("steiner_length", Quantity::SteinerLength, exactly(*measured_steiner_length)),
        ("covering_radius", Quantity::CoveringRadius, exactly(*measured_covering_radius)),
        ("radius_bounds", Quantity::Radius, radius_bounds.map(between)),
        ("radius_bounds", Quantity::Radius, *measured_radius_bounds),
        ("diameter_bounds", Quantity::Diameter, diameter_bounds.map(between)),
        ("diameter_bounds", Quantity::Diameter, *measured_diameter_bounds),
        (
            "domination_number_bounds",
            Quantity::DominationNumber,
            domination_number_bounds.map(between),
        ),
        ("steiner_length_bounds", Quantity::SteinerLength, steiner_length_bounds.map(between)),
        ("covering_radius_bounds", Quantity::CoveringRadius, covering_radius_bounds.map(between)),
        ("steiner_length_bounds", Quantity::SteinerLength, *measured_steiner_length_bounds),
        ("covering_radius_bounds", Quantity::CoveringRadius, *measured_covering_radius_bounds),
        ("treewidth_bounds", Quantity::Treewidth, treewidth_bounds.map(between)),
    ] {
        if let Some(bounds) = bounds {
            let [low, high] = cover.units(bounds)?;
            cover.at_least(key, quantity, low)?;
            cover.at_most(key, quantity, high)?;
        }
    }

    cover.central_vertex(*central_vertex)?;
    cover.diametral_pair(*diametral_pair)?;
    cover.claim(
        "center",
        center,
        |claimed, fact| matches!(fact, Fact::Center(proved) if same_set(claimed, proved)),
    )?;
    cover.claim(
        "periphery",
        periphery,
        |claimed, fact| matches!(fact, Fact::Periphery(proved) if same_set(claimed, proved)),
    )?;
    match eccentricities {
        Some(Eccentricities::Finite(table)) => {
            cover.eccentricities("eccentricities", table, |value| [value.into(); 2])?
        }
        Some(Eccentricities::Infinite) => cover
            .need("eccentricities", |fact| matches!(fact, Fact::Connected(false)).then_some(()))?,
        None => {}
    }
    if let Some(table) = eccentricities_bounds {
        cover.eccentricities("eccentricities_bounds", table, between)?;
    }
    if let Some(table) = measured_eccentricities {
        cover.eccentricities("eccentricities", table, |value| [value; 2])?;
    }
    if let Some(table) = measured_eccentricities_bounds {
        cover.eccentricities("eccentricities_bounds", table, |bounds| bounds)?;
    }

    cover.claim(
        "tree",
        tree,
        |edges, fact| matches!(fact, Fact::Tree { parents, .. } if is_forest_of(edges, parents)),
    )?;
    cover.claim(
        "estimates",
        estimates,
        |table, fact| matches!(fact, Fact::Tree { estimates, .. } if lists(table, estimates)),
    )?;
    cover.claim(
        "max_error",
        max_error,
        |claimed, fact| matches!(fact, Fact::Tree { error, .. } if error <= claimed),
    )?;
    cover.claim(
        "sweep",
        sweep,
        |claimed, fact| matches!(fact, Fact::Sweep(proved, _) if proved == claimed),
    )?;
    cover.claim(
        "end_eccentricity",
        end_eccentricity,
        |claimed, fact| matches!(fact, Fact::Sweep(_, proved) if proved == claimed),
    )?;
    cover.claim("obstruction", obstruction, |claimed, fact| {
        matches!(fact, Fact::Obstruction(kind, vertices) if *kind == claimed.kind && *vertices == claimed.vertices)
    })?;
    cover.claim(
        "dominating_pair",
        dominating_pair,
        |claimed, fact| matches!(fact, Fact::DominatingPair(proved) if same_set(claimed, proved)),
    )?;

    cover.claim(
        "maximal_cliques",
        maximal_cliques,
        |claimed, fact| matches!(fact, Fact::CliqueTree(cliques, _) if cliques == claimed),
    )?;
    cover.claim(
        "clique_tree",
        clique_tree,
        |edges, fact| matches!(fact, Fact::CliqueTree(_, parents) if is_forest_of(edges, parents)),
    )?;
    if let Some(table) = coloring {
        let used = cover.need("coloring", |fact| match fact {
            Fact::Coloring(colors, used) if lists(table, colors) => Some(*used),
            _ => None,
        })?;
        cover.at_least("coloring", Quantity::ChromaticNumber, used.into())?;
    }
    cover.claim(
        "independent_set",
        independent_set,
        |claimed, fact| matches!(fact, Fact::IndependentSet(proved) if same_set(claimed, proved)),
    )?;

    // The upper bound on the treewidth may have come from another proof.
    let widths = || treewidth.iter().copied().chain(treewidth_bounds.map(|bounds| bounds.high));
    cover.claim("elimination_order", elimination_order, |claimed, fact| {
        matches!(fact, Fact::EliminationOrder(proved, width) if proved == claimed && widths().all(|high| *width <= high))
    })?;
    cover.claim("fill_edges", fill_edges, |claimed, fact| {
        matches!(fact, Fact::Fill(proved) if proved.iter().map(|[u, v, ..]| [*u, *v]).eq(claimed.iter().copied()))
    })?;

    // The upper bound on each of these optima can only have come from the same proof.
    cover.claim(
        "dominating_set",
        dominating_set,
        |claimed, fact| matches!(fact, Fact::DominatingSet(proved) if same_set(claimed, proved)),
    )?;
    cover.claim(
        "steiner_tree",
        steiner_tree,
        |claimed, fact| matches!(fact, Fact::SteinerTree(proved) if proved == claimed),
    )?;
    cover.claim(
        "centers",
        centers,
        |claimed, fact| matches!(fact, Fact::Centers(proved) if same_set(claimed, proved)),
    )?;

    cover.claim(
        "centroid",
        centroid,
        |claimed, fact| matches!(fact, Fact::Centroid(proved, _) if same_set(claimed, proved)),
    )?;
    cover.claim(
        "centroid_number",
        centroid_number,
        |claimed, fact| matches!(fact, Fact::Centroid(_, proved) if proved == claimed),
    )?;
    cover.claim(
        "weights",
        weights,
        |table, fact| matches!(fact, Fact::Weights(proved) if lists(table, proved)),
    )?;
    Ok(cover.supports)
}

struct Cover<'a, 'p> {
    graph: &'a Graph,
    facts: &'a [Established<'p>],
    supports: Vec<Support>,
}

impl<'a, 'p> Cover<'a, 'p> {
    /// Finds a fact that `pick` accepts, trusting as few theorems as possible, and records it.
    fn need<T>(
        &mut self,
        claim: &'static str,
        pick: impl Fn(&'a Fact<'p>) -> Option<T>,
    ) -> Result<T, Fault> {
        let accepted = self
            .facts
            .iter()
            .filter_map(|established| Some((established, pick(&established.fact)?)));
        let (established, value) = accepted
            .min_by_key(|(established, _)| established.theorems.len())
            .ok_or(Fault::Unproved { claim })?;
        self.supports.push(Support {
            claim,
            rules: established.rules,
            theorems: established.theorems,
        });
        Ok(value)
    }

    /// If the claim is made, one fact must imply it.
    fn claim<T>(
        &mut self,
        claim: &'static str,
        value: &Option<T>,
        implies: impl Fn(&T, &Fact<'p>) -> bool,
    ) -> Result<(), Fault> {
        value
            .as_ref()
            .map_or(Ok(()), |value| self.need(claim, |fact| implies(value, fact).then_some(())))
    }

    fn units(&self, bounds: [Length; 2]) -> Result<[u128; 2], Fault> {
        let [low, high] =
            bounds.map(|length| self.graph.units(length).ok_or(Fault::NotALength { length }));
        Ok([low?, high?])
    }

    fn at_least(
        &mut self,
        claim: &'static str,
        quantity: Quantity,
        low: u128,
    ) -> Result<(), Fault> {
        if low == 0 {
            return Ok(());
        }
        self.need(claim, |fact| {
            matches!(fact, Fact::AtLeast(of, proved) if *of == quantity && *proved >= low)
                .then_some(())
        })
        .map_err(|_| Fault::LowerBoundUnproved { claim, low: self.graph.length(low) })
    }

    fn at_most(
        &mut self,
        claim: &'static str,
        quantity: Quantity,
        high: u128,
    ) -> Result<(), Fault> {
        if high == INFINITE_UNITS {
            return Ok(());
        }
        self.need(claim, |fact| {
            matches!(fact, Fact::AtMost(of, proved) if *of == quantity && *proved <= high)
                .then_some(())
        })
        .map_err(|_| Fault::UpperBoundUnproved { claim, high: self.graph.length(high) })
    }

    /// The vertex is in a proved center, or no vertex reaches the targets sooner than it does.
    fn central_vertex(&mut self, vertex: Option<Vertex>) -> Result<(), Fault> {
        let Some(vertex) = vertex else { return Ok(()) };
        let still_needed = self.need("central_vertex", |fact| match fact {
            Fact::Center(center) if center.contains(&vertex) => Some(0),
            Fact::Reach(from, reach) if *from == vertex => Some(*reach),
            _ => None,
        })?;
        self.at_least("central_vertex", Quantity::Radius, still_needed)
    }

    fn diametral_pair(&mut self, pair: Option<[Vertex; 2]>) -> Result<(), Fault> {
        let Some(pair) = pair else { return Ok(()) };
        let is_symmetric = !self.graph.measure().directed;
        let distance = self.need("diametral_pair", |fact| match fact {
            Fact::Distance(ends, distance)
                if *ends == pair || (is_symmetric && same_set(ends, &pair)) =>
            {
                Some(*distance)
            }
            _ => None,
        })?;
        self.at_most("diametral_pair", Quantity::Diameter, distance)
    }

    /// The table has every vertex once, and one fact puts each eccentricity within its entry.
    fn eccentricities<T: Copy>(
        &mut self,
        claim: &'static str,
        table: &VertexMap<T>,
        bounds: impl Fn(T) -> [Length; 2],
    ) -> Result<(), Fault> {
        if !table.iter().map(|(v, _)| v).eq(self.graph.vertices()) {
            return Err(Fault::IncompleteTable { claim });
        }
        let claimed = table
            .iter()
            .map(|(_, value)| self.units(bounds(value)))
            .collect::<Result<Vec<_>, _>>()?;
        // For a fact about eccentricities: the first vertex that it leaves unproved, if any.
        let gap = |fact: &Fact<'_>| {
            let Fact::Eccentricities { lower, upper } = fact else { return None };
            let proved = |v: usize| claimed[v][0] <= lower[v] && upper[v] <= claimed[v][1];
            Some((0..claimed.len() as Vertex).find(|&v| !proved(v as usize)))
        };
        self.need(claim, |fact| (gap(fact) == Some(None)).then_some(())).map_err(|unproved| {
            let culprit =
                self.facts.iter().find_map(|established| gap(&established.fact).flatten());
            culprit
                .map_or(unproved, |v| Fault::EccentricityUnproved { vertex: self.graph.label(v) })
        })
    }
}

/// Equality up to order. A repeat on one side alone makes the lists differ.
fn same_set(first: &[Vertex], second: &[Vertex]) -> bool {
    let sorted = |vertices: &[Vertex]| {
        let mut copy = vertices.to_vec();
        copy.sort_unstable();
        copy
    };
    sorted(first) == sorted(second)
}

/// Whether `table` has every vertex once, with its entry of `values`.
fn lists(table: &VertexMap<u32>, values: &[u32]) -> bool {
    table.iter().eq((0..).zip(values.iter().copied()))
}

/// Whether `edges` has each edge of the forest once, in any order and direction.
fn is_forest_of(edges: &[[u32; 2]], parents: &[u32]) -> bool {
    let mut pending: Vec<bool> = (0..).zip(parents).map(|(node, &parent)| node != parent).collect();
    let mut take = |child: u32, parent: u32| {
        parents.get(child as usize) == Some(&parent) && std::mem::take(&mut pending[child as usize])
    };
    edges.iter().all(|&[a, b]| take(a, b) || take(b, a)) && !pending.contains(&true)
}
