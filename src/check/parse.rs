//! From JSON to a [`Certificate`] about a given graph.

use serde::Deserialize;

use super::fault::Fault;
use super::input::quoted;
use crate::certificate::{
    Certificate, Eccentricities, FORMAT, GraphSummary, Misfit, Object, Proof, Question, Rename,
    Stored, Task, VERSION,
};
use crate::graph::Graph;

/// A certificate may have this many bytes, and [`BYTES_PER_ELEMENT`] more for each vertex, edge
/// and byte of a name.
const BYTES_ALLOWED: usize = 16 << 20;
const BYTES_PER_ELEMENT: usize = 512;

/// The two keys that every version of the format has.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

pub(super) fn certificate(graph: &Graph, json: &[u8]) -> Result<Certificate, Fault> {
    // The limit takes a pass over the names, which a short certificate can do without.
    if json.len() > BYTES_ALLOWED && json.len() > certificate_size_limit(graph) {
        return Err(Fault::CertificateTooLarge { limit: certificate_size_limit(graph) });
    }
    let stored: Stored<String, Vec<Object<Proof>>> = match serde_json::from_slice(json) {
        Ok(Object(stored)) => stored,
        Err(error) => {
            // A later version may have keys that this one lacks, and deserves its own message.
            if let Ok(Object(Header { format, version })) = serde_json::from_slice(json) {
                known_format(&format, version)?;
            }
            let cause = abridged(&error.to_string()).escape_debug().to_string();
            return Err(Fault::Malformed { cause: cause.replace("\\\"", "\"") });
        }
    };
    known_format(&stored.format, stored.version)?;
    same_graph(graph, &stored.graph.0)?;
    let mut number = |name: &String| {
        graph.vertex(name).ok_or_else(|| Fault::UnknownVertex { name: quoted(&abridged(name)) })
    };
    let question = stored.question.0.rename(&mut number)?;
    let mut claims = stored.claims.0.rename(&mut number)?;

    let mut question = Question::from_form(question).map_err(|misfit| match misfit {
        Misfit::Foreign { option, command } => {
            Fault::ForeignOption { option, command: command.to_string() }
        }
        Misfit::Missing { option } => Fault::MissingOption { option },
    })?;

    // The keys of a JSON object may come in any order.
    if let Task::Dominate { radii: Some(radii), .. } = &mut question.task {
        radii.sort();
    }
    let eccentricities = match &mut claims.eccentricities {
        Some(Eccentricities::Finite(table)) => Some(table),
        _ => None,
    };
    let tables = [&mut claims.estimates, &mut claims.coloring, &mut claims.weights];
    tables.into_iter().flatten().chain(eccentricities).for_each(|table| table.sort());
    claims.eccentricities_bounds.iter_mut().for_each(|table| table.sort());

    let proofs = stored.proofs.into_iter().map(|proof| proof.0).collect();
    Ok(Certificate { graph: stored.graph.0, question, claims, proofs })
}

/// The most bytes that [`check`](crate::check()) accepts as a certificate about `graph`, for
/// callers that must bound what they read. It is far above what any solver writes.
///
/// ```
/// let graph = graphcert::Graph::from_edges(2, [(0, 1)])?;
/// assert!(graphcert::certificate_size_limit(&graph) > 16_000_000);
/// # Ok::<(), graphcert::GraphError>(())
/// ```
pub fn certificate_size_limit(graph: &Graph) -> usize {
    let names: usize = graph.vertices().map(|v| graph.name(v).len()).sum();
    let elements = names.saturating_add(graph.vertex_count() + graph.edge_count());
    elements.saturating_mul(BYTES_PER_ELEMENT).saturating_add(BYTES_ALLOWED)
}

/// Text from a certificate may be megabytes long. This keeps its start, and its end, where a
/// parser's message has the line and column.
fn abridged(text: &str) -> String {
    let mut characters = text.chars();
    let start: String = characters.by_ref().take(120).collect();
    let end: Vec<char> = characters.by_ref().rev().take(40).collect();
    let gap = characters.next().map(|_| '…');
    start.chars().chain(gap).chain(end.into_iter().rev()).collect()
}

fn known_format(format: &str, version: u64) -> Result<(), Fault> {
    if format != FORMAT || version == 0 {
        Err(Fault::NotACertificate)
    } else if version > VERSION {
        Err(Fault::LaterVersion { version })
    } else {
        Ok(())
    }
}

pub(super) fn same_graph(graph: &Graph, stated: &GraphSummary) -> Result<(), Fault> {
    let counts = [graph.vertex_count() as u64, graph.edge_count() as u64];
    if [stated.vertices, stated.edges] == counts && stated.sha256 == graph.sha256() {
        return Ok(());
    }
    let describe = |summary: &GraphSummary| {
        format!(
            "{} vertices, {} edges, digest {}",
            summary.vertices,
            summary.edges,
            quoted(&abridged(&summary.sha256))
        )
    };
    Err(Fault::OtherGraph { stated: describe(stated), actual: describe(&GraphSummary::of(graph)) })
}
