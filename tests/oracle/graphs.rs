//! Small graphs to test on, and isomorphism between them.

use std::collections::HashMap;

use graphcert::Graph;

use super::{Set, members, only, set_of};

/// Decodes graph6 with at most 62 vertices.
pub fn graph6(text: &str) -> Graph {
    assert!(text.bytes().all(|byte| (63..=126).contains(&byte)), "{text} is not graph6");
    let (n, body) = (u32::from(text.as_bytes()[0] - 63), &text.as_bytes()[1..]);
    let pairs = || (0..n).flat_map(|v| (0..v).map(move |u| (u, v)));
    assert!(n <= 62 && body.len() == pairs().count().div_ceil(6), "{text} has the wrong length");
    let bits = body.iter().flat_map(|byte| (0..6).rev().map(move |i| (byte - 63) >> i & 1 == 1));
    let edges = pairs().zip(bits).filter_map(|(pair, bit)| bit.then_some(pair));
    Graph::from_edges(n as usize, edges).unwrap()
}

/// The same graph with its vertices numbered at random.
pub fn relabelled(graph: &Graph, seed: u64) -> Graph {
    let mut number: Vec<u32> = graph.vertices().collect();
    let mut state = seed;
    for last in 1..number.len() {
        // Knuth's linear congruential generator, of which only the high bits are any good.
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        number.swap(last, (state >> 33) as usize % (last + 1));
    }
    let edges = graph.edges().map(|(u, v)| (number[u as usize], number[v as usize]));
    Graph::from_edges(number.len(), edges).unwrap()
}

/// One graph of each isomorphism class on `n` vertices, for `n` up to 7.
pub fn all_graphs(n: usize) -> Vec<Graph> {
    assert!(n <= 7, "there are too many graphs on {n} vertices");
    let mut graphs = vec![Graph::from_edges(0, []).unwrap()];
    for new in 0..n as u32 {
        let mut larger: Vec<Graph> = Vec::new();
        let mut alike: HashMap<_, Vec<usize>> = HashMap::new();
        for graph in &graphs {
            for neighbors in 0..only(new) {
                let edges = graph.edges().chain(members(neighbors).map(|v| (v, new)));
                let candidate = Graph::from_edges(new as usize + 1, edges).unwrap();
                let rivals = alike.entry(degree_profile(&candidate)).or_default();
                if !rivals.iter().any(|&index| is_isomorphic(&larger[index], &candidate)) {
                    rivals.push(larger.len());
                    larger.push(candidate);
                }
            }
        }
        graphs = larger;
    }
    graphs
}

pub fn is_isomorphic(a: &Graph, b: &Graph) -> bool {
    assert!(b.vertex_count() <= 64, "the oracle takes at most 64 vertices");
    let neighbors: Vec<Set> = b.vertices().map(|v| set_of(b.neighbors(v))).collect();
    degree_profile(a) == degree_profile(b) && embeds(a, &neighbors)
}

/// Each vertex's degree and the sum of its neighbours' degrees, sorted.
fn degree_profile(graph: &Graph) -> Vec<(usize, usize)> {
    let degree = |&v: &u32| graph.neighbors(v).len();
    let entry = |v| (degree(&v), graph.neighbors(v).iter().map(degree).sum());
    let mut profile: Vec<_> = graph.vertices().map(entry).collect();
    profile.sort_unstable();
    profile
}

/// Whether `pattern` is an induced subgraph of the graph with these neighbourhoods.
pub(super) fn embeds(pattern: &Graph, host: &[Set]) -> bool {
    let Some(spare) = host.len().checked_sub(pattern.vertex_count()) else { return false };
    let images = |v| {
        let degree = pattern.neighbors(v).len();
        let fits =
            |&w: &u32| (degree..=degree + spare).contains(&members(host[w as usize]).count());
        (0..host.len() as u32).filter(fits).fold(0, |set, w| set | only(w))
    };
    // Each entry lists the pattern vertices not yet placed, with the images still open to them.
    let mut stack: Vec<Vec<(u32, Set)>> =
        vec![pattern.vertices().map(|v| (v, images(v))).collect()];
    while let Some(mut open) = stack.pop() {
        open.sort_by_key(|(_, images)| std::cmp::Reverse(images.count_ones()));
        let Some((v, images)) = open.pop() else { return true };
        for image in members(images) {
            let near = host[image as usize];
            let allowed = |u| if pattern.has_edge(u, v) { near } else { !near & !only(image) };
            stack.push(open.iter().map(|&(u, images)| (u, images & allowed(u))).collect());
        }
    }
    false
}
