//! The strong components of a digraph, after Gabow, "Path-based depth-first search for strong and
//! biconnected components".

use super::NONE;
use super::metric::Steps;
use crate::graph::Vertex;

/// Calls `found` with each strong component. No arc leads from one to a later one.
fn strong_components(steps: Steps<'_>, mut found: impl FnMut(&[Vertex])) {
    const DONE: u32 = NONE - 1;
    let lists = steps.ahead;
    // For a vertex whose component is still open, its place in `open`.
    let mut place = vec![NONE; lists.vertex_count()];
    // The places at which the components along the path start, as far as is known.
    let (mut open, mut starts, mut path) = (Vec::new(), Vec::new(), Vec::new());
    for root in lists.vertices() {
        let mut entering = (place[root as usize] == NONE).then_some(root);
        loop {
            if let Some(v) = entering.take() {
                place[v as usize] = open.len() as u32;
                starts.push(open.len() as u32);
                open.push(v);
                path.push((v, lists.neighbors(v).iter()));
            }
            let Some((v, onward)) = path.last_mut() else { break };
            match onward.next() {
                Some(&w) if place[w as usize] == NONE => entering = Some(w),
                Some(&w) => while starts.pop_if(|start| *start > place[w as usize]).is_some() {},
                None => {
                    if let Some(start) = starts.pop_if(|start| *start == place[*v as usize]) {
                        found(&open[start as usize..]);
                        open.drain(start as usize..).for_each(|w| place[w as usize] = DONE);
                    }
                    path.pop();
                }
            }
        }
    }
}

/// The vertices of the strong component with the most vertices.
/// Of several such components, the one with the first vertex.
pub(super) fn largest_strong_component(steps: Steps<'_>) -> Vec<Vertex> {
    let mut largest = Vec::new();
    strong_components(steps, |component| {
        let is_earlier = || component.iter().min() < largest.iter().min();
        if component.len() > largest.len() || (component.len() == largest.len() && is_earlier()) {
            largest = component.to_vec();
        }
    });
    largest
}

/// A vertex of a strong component that no arc enters. If any vertex reaches all, this one does.
pub(in crate::solve) fn in_source_component(steps: Steps<'_>) -> Vertex {
    let mut last = 0;
    strong_components(steps, |component| last = component[0]);
    last
}
