//! The seeded families.

use graphcert::Length;
use graphcert::generate::{Directions, Family, add_directions, add_weights};
use pyo3::prelude::*;

use crate::{invalid, worker};

/// A graph with vertices from 0.
#[derive(IntoPyObject)]
pub struct Numbered {
    vertex_count: usize,
    /// Each edge once, or each arc.
    edges: Vec<(u32, u32)>,
    weights: Option<Vec<String>>,
    directed: bool,
}

impl Numbered {
    pub fn of(graph: &graphcert::Graph) -> Self {
        let weights = || graph.arcs().map(|(_, _, weight)| weight.to_string()).collect();
        Self {
            vertex_count: graph.vertex_count(),
            edges: graph.arcs().map(|(u, v, _)| (u, v)).collect(),
            weights: graph.measure().is_weighted().then(weights),
            directed: graph.measure().is_directed(),
        }
    }
}

pub fn length(text: &str) -> PyResult<Length> {
    text.parse().map_err(|error| invalid(format!("the weight {text} {error}")))
}

fn directions_called(name: &str) -> PyResult<Directions> {
    name.parse().map_err(|_| {
        let kinds = Vec::from_iter(Directions::all().iter().map(Directions::to_string));
        invalid(format!("unknown directions {name:?}; the kinds are {}", kinds.join(", ")))
    })
}

/// `weights` holds the least, the greatest, and their decimals.
#[pyfunction]
pub fn generate(
    python: Python<'_>,
    family: &str,
    n: Option<usize>,
    seed: u64,
    directions: Option<String>,
    weights: Option<(String, String, u32)>,
) -> PyResult<Numbered> {
    let family: Family = family.parse().map_err(invalid)?;
    worker::run(python, move |_| {
        let n = n.unwrap_or(family.default_size());
        let mut graph = graphcert::generate::generate(family, n, seed).map_err(invalid)?;
        // Directions come first, so that opposite arcs get weights of their own.
        if let Some(name) = directions {
            graph = add_directions(&graph, directions_called(&name)?, seed).map_err(invalid)?;
        }
        if let Some((least, most, decimals)) = weights {
            let range = length(&least)?..=length(&most)?;
            graph = add_weights(&graph, range, decimals, seed).map_err(invalid)?;
        }
        Ok(Numbered::of(&graph))
    })
}
