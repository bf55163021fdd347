//! From JSON to a [`Certificate`] about a given graph.

use serde::Deserialize;
use serde::de::value::MapDeserializer;
use serde_json::value::RawValue;

use super::fault::Fault;
use super::input::quoted;
use crate::certificate::{
    Certificate, Claims, Eccentricities, FORMAT, GraphSummary, Lengths, Misfit, Object, Proof,
    Question, Rename, Stored, Task, VERSION, VertexMap,
};
use crate::graph::{Graph, Measure};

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
    if BYTES_ALLOWED < json.len() && json.len() > certificate_size_limit(graph) {
        return Err(Fault::CertificateTooLarge { limit: certificate_size_limit(graph) });
    }
    let stored = stored(json)?;
    known_format(&stored.format, stored.version)?;
    same_graph(graph, &stored.graph.0)?;
    let mut number = |name: &String| {
        graph.vertex(name).ok_or_else(|| Fault::UnknownVertex { name: quoted(&abridged(name)) })
    };
    let question = stored.question.0.rename(&mut number)?;
    let mut claims = stored.claims.0.rename(&mut number)?;

    let mut question = Question::from_form(question).map_err(misfit)?;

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

    if let Some(lengths) = &mut claims.lengths {
        lengths.eccentricities.iter_mut().for_each(|table| table.sort());
        lengths.eccentricities_bounds.iter_mut().for_each(|table| table.sort());
    }

    let proofs = stored.proofs.into_iter().map(|proof| proof.0).collect();
    let certificate =
        Certificate { graph: stored.graph.0, question, claims, proofs, component: None };
    match certificate.version() {
        needed if needed <= stored.version => Ok(certificate),
        needed => Err(Fault::OtherVersion { version: stored.version, needed }),
    }
}

type Parsed<C> = Stored<String, C, Vec<Object<Proof>>>;

/// The certificate as it is written. The measure of its question says what type its lengths have.
fn stored(json: &[u8]) -> Result<Parsed<Claims<String>>, Fault> {
    let malformed = |error: serde_json::Error| {
        let cause = abridged(&error.to_string()).escape_debug().to_string();
        Fault::Malformed { cause: cause.replace("\\\"", "\"") }
    };
    match serde_json::from_slice::<Object<Parsed<Claims<String>>>>(json) {
        Ok(Object(stored)) if stored.question.0.is_plain() => return Ok(stored),
        Ok(_) => {}
        Err(error) => {
            // A later version may have keys that this one lacks, and deserves its own message.
            if let Ok(Object(Header { format, version })) = serde_json::from_slice(json) {
                known_format(&format, version)?;
            }
            if measure_of(json).is_plain() {
                return Err(malformed(error));
            }
        }
    }
    let Object::<Parsed<VertexMap<&RawValue, String>>>(raw) =
        serde_json::from_slice(json).map_err(malformed)?;
    let Stored { format, version, graph, question, claims: Object(VertexMap(entries)), proofs } =
        raw;
    let is_length = |(key, value): &(String, &RawValue)| {
        Lengths::KEYS.contains(&key.as_str())
            && (key != "eccentricities" || value.get().starts_with('{'))
    };
    let (lengths, others): (Vec<_>, Vec<_>) = entries.into_iter().partition(is_length);
    let lengths =
        Lengths::deserialize(MapDeserializer::new(lengths.into_iter())).map_err(malformed)?;
    let others =
        Claims::deserialize(MapDeserializer::new(others.into_iter())).map_err(malformed)?;
    if others.eccentricities.is_some() && lengths.eccentricities.is_some() {
        return Err(malformed(serde::de::Error::duplicate_field("eccentricities")));
    }
    let lengths = (lengths != Lengths::default()).then(|| Box::new(lengths));
    Ok(Stored {
        format,
        version,
        graph,
        question,
        claims: Object(Claims { lengths, ..others }),
        proofs,
    })
}

fn misfit(misfit: Misfit) -> Fault {
    match misfit {
        Misfit::Foreign { option, command } => {
            Fault::ForeignOption { option, command: command.to_string() }
        }
        Misfit::Missing { option } => Fault::MissingOption { option },
    }
}

/// How a stored certificate says that its graph must be read. Nothing is verified, and text that is
/// no certificate gives the default.
///
/// ```
/// let json = r#"{"question": {"command": "radius", "weighted": true, "weight": "km"}}"#;
/// assert_eq!(graphcert::measure_of(json).field(), Some("km"));
/// ```
pub fn measure_of(json: impl AsRef<[u8]>) -> Measure {
    #[derive(Deserialize)]
    struct Asking {
        question: Object<Question<String>>,
    }
    let asking = serde_json::from_slice::<Asking>(json.as_ref());
    asking.map(|asking| asking.question.0.measure).unwrap_or_default()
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
    // A length may have hundreds of decimals, and each vertex may come with three.
    let bytes = if graph.measure().weighted { 4 * BYTES_PER_ELEMENT } else { BYTES_PER_ELEMENT };
    elements.saturating_mul(bytes).saturating_add(BYTES_ALLOWED)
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
    let counts = [graph.vertex_count() as u64, graph.arc_count() as u64];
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
