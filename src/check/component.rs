//! The largest component: finding it, and confirming the one that a solver has found.
//! In a digraph, components are strong.

use super::search::{Components, Ways, levels};
use super::strong::largest_strong_component;
use crate::graph::{Direction, Graph, Vertex};

/// The vertices of the component with the most vertices, in increasing order.
/// Of several such components, the one with the first vertex.
pub(crate) fn largest_component(graph: &Graph) -> Vec<Vertex> {
    // Most networks have one component with more than half of the vertices, and it has their hub.
    let hub = graph.vertices().max_by_key(|&v| graph.neighbors(v).len());
    let Some(around_hub) = hub.map(|hub| component_of(graph, hub)) else { return Vec::new() };
    if 2 * around_hub.len() > graph.vertex_count() {
        return around_hub;
    }
    if graph.measure().directed {
        return largest_strong_component(graph);
    }
    let components = Components::new(graph, |_| true);
    // `max_by_key` keeps the last of equals.
    let largest = components.iter().rev().max_by_key(|vertices| vertices.len());
    largest.map(|vertices| component_of(graph, vertices[0])).unwrap_or_default()
}

/// The vertices that `vertex` reaches and that reach it, in increasing order.
fn component_of(graph: &Graph, vertex: Vertex) -> Vec<Vertex> {
    let reached = |direction| levels(Ways::new(graph, direction), &[vertex], u32::MAX, |_, _| {});
    let ahead = reached(Direction::Forward);
    let behind = graph.measure().directed.then(|| reached(Direction::Backward));
    let behind = behind.as_ref().unwrap_or(&ahead);
    graph.vertices().filter(|&v| ahead[v as usize] && behind[v as usize]).collect()
}

pub(super) fn is_connected(graph: &Graph) -> bool {
    graph.vertex_count() == 0 || component_of(graph, 0).len() == graph.vertex_count()
}

/// Whether `vertices`, which are distinct, are the largest component provided that they induce a
/// connected subgraph. They must be more than half of all, so that no other component is as large.
/// And no path may leave them and come back, so that their component has no other vertex.
/// Cost: O(n), and the edges of the other vertices.
pub(super) fn is_largest_if_connected(graph: &Graph, vertices: &[Vertex]) -> bool {
    let Ways { ahead, behind } = Ways::new(graph, Direction::Forward);
    let mut is_inside = vec![false; graph.vertex_count()];
    vertices.iter().for_each(|&v| is_inside[v as usize] = true);
    let meets_inside = |list: &[Vertex]| list.iter().any(|&w| is_inside[w as usize]);
    let outside = graph.vertices().filter(|&v| !is_inside[v as usize]);
    let mut pending: Vec<Vertex> = outside.filter(|&v| meets_inside(behind.neighbors(v))).collect();
    let mut is_seen = vec![false; graph.vertex_count()];
    while let Some(v) = pending.pop() {
        if is_inside[v as usize] {
            return false;
        }
        if !std::mem::replace(&mut is_seen[v as usize], true) {
            pending.extend(ahead.neighbors(v));
        }
    }
    2 * vertices.len() > graph.vertex_count()
}

#[cfg(test)]
mod tests {
    use crate::certificate::{Certificate, Claims, ComponentHint, GraphSummary, Proof, Question};
    use crate::graph::{Graph, GraphBuilder, Measure, Subgraph};

    fn graph(measure: Measure, edges: &str) -> Graph {
        let mut builder = GraphBuilder::with_measure(measure);
        edges.split(' ').for_each(|edge| builder.add_edge(&edge[..1], &edge[1..]));
        builder.build().unwrap()
    }

    /// The component that the checker selects when it is given `hint`, and a claim that is true of any
    /// one, or else the code of its rejection.
    fn selected(graph: &Graph, hint: ComponentHint, claims: Claims, proof: Proof) -> String {
        let question = Question::diameter().in_largest_component();
        let certificate = Certificate {
            graph: GraphSummary::of(graph),
            question: Question { measure: graph.measure().clone(), ..question },
            claims,
            proofs: vec![proof],
            component: Some(hint),
        };
        match crate::verify(graph, certificate) {
            Ok(verified) => format!("{:?}", verified.component()),
            Err(rejection) => rejection.code().to_owned(),
        }
    }

    fn part(graph: &Graph, vertices: &[u32]) -> ComponentHint {
        ComponentHint::Part(Box::new(Subgraph::new(graph, vertices.to_vec())))
    }

    #[test]
    fn no_hint_changes_the_component() {
        let (plain, directed) = (Measure::default, || Measure::default().directed());
        for (measure, edges, largest) in [
            (plain(), "01 23 34 45", "Some([2, 3, 4, 5])"),
            (plain(), "01 12 34 45", "Some([0, 1, 2])"),
            (plain(), "01 12 23 34 45", "None"),
            (directed(), "01 12 23 30 34 45", "Some([0, 1, 2, 3])"),
            (directed(), "01 12 23 30 34 45 50", "None"),
            (directed(), "01 10 12 23 34 45 52", "Some([2, 3, 4, 5])"),
        ] {
            let graph = graph(measure, edges);
            let mut claims = Claims::default();
            match graph.measure().directed {
                true => claims.strongly_connected = Some(true),
                false => claims.connected = Some(true),
            }
            let subsets =
                (0..64u32).map(|bits| Vec::from_iter((0..6).filter(|v| bits >> v & 1 == 1)));
            for hint in
                subsets.map(|vertices| part(&graph, &vertices)).chain([ComponentHint::Whole])
            {
                let proof = Proof::Distance { pair: [0, 0] };
                assert_eq!(selected(&graph, hint, claims.clone(), proof), largest, "{edges}");
            }
        }
    }

    #[test]
    fn half_of_the_vertices_need_not_be_the_largest_component() {
        let apart = Graph::from_edges(2, []).unwrap();
        let claims = Claims { connected: Some(true), ..Claims::default() };
        let proof = Proof::Distance { pair: [0, 0] };
        assert_eq!(selected(&apart, part(&apart, &[1]), claims, proof), "Some([0])");
    }

    #[test]
    fn a_hint_is_not_taken_if_it_is_disconnected_or_from_another_graph() {
        let paths = graph(Measure::default(), "01 12 23 45 67");
        let apart = Claims { connected: Some(false), ..Claims::default() };
        for hint in [ComponentHint::Whole, part(&paths, &[0, 1, 2, 3, 4, 5])] {
            let proof = Proof::Distance { pair: [0, 4] };
            assert_eq!(selected(&paths, hint, apart.clone(), proof), "out_of_range");
        }

        let tailed = graph(Measure::default().directed(), "01 12 23 30 34 45");
        let one_way = Claims { strongly_connected: Some(false), ..Claims::default() };
        let proof = Proof::Distance { pair: [5, 0] };
        assert_eq!(selected(&tailed, ComponentHint::Whole, one_way, proof), "out_of_range");

        let [path, square] =
            ["01 12 23 45", "01 12 23 30 45"].map(|edges| graph(Measure::default(), edges));
        let holed = Claims { chordal: Some(false), ..Claims::default() };
        let verdict = |graph| {
            let hole = Proof::Hole { cycle: vec![0, 1, 2, 3] };
            selected(graph, part(&square, &[0, 1, 2, 3]), holed.clone(), hole)
        };
        assert_eq!(verdict(&square), "Some([0, 1, 2, 3])");
        assert_eq!(verdict(&path), "not_adjacent");
    }

    #[test]
    #[should_panic(expected = "increasing")]
    fn no_hint_can_count_a_vertex_twice() {
        part(&graph(Measure::default(), "01 23 34"), &[0, 1, 1]);
    }
}
