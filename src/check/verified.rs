//! A certificate that the checker has accepted.

use std::borrow::Cow;
use std::io::{self, Write};

use super::cover::Support;
use super::{Theorem, scope};
use crate::certificate::{Certificate, Claims, FORMAT, Object, Proof, Question, Rename, Stored};
use crate::graph::{Graph, Vertex};

/// An answer whose every claim the checker has proved about the borrowed graph.
///
/// Only [`check`](crate::check()) and [`verify`](crate::verify) make one:
///
/// ```compile_fail
/// let forged: graphcert::Verified = serde_json::from_str("{}").unwrap();
/// ```
///
/// ```compile_fail
/// fn forge(mut verified: graphcert::Verified) {
///     verified.claims().chordal = Some(true);
/// }
/// ```
#[derive(Clone)]
pub struct Verified<'g> {
    graph: &'g Graph,
    certificate: Certificate,
    /// The vertices of the largest component, if the question selects it and there are others.
    component: Option<Vec<Vertex>>,
    supports: Vec<Support>,
}

impl<'g> Verified<'g> {
    pub(super) fn new(
        graph: &'g Graph,
        certificate: Certificate,
        component: Option<Vec<Vertex>>,
        supports: Vec<Support>,
    ) -> Self {
        Self { graph, certificate, component, supports }
    }

    /// The whole graph, even if the question is about its largest component.
    pub fn graph(&self) -> &'g Graph {
        self.graph
    }

    /// The question that the claims answer.
    pub fn question(&self) -> &Question {
        &self.certificate.question
    }

    /// What has been proved.
    pub fn claims(&self) -> &Claims {
        &self.certificate.claims
    }

    /// Whether the claims answer the whole question. They do not when time ran out, when bounds
    /// do not meet, or when the graph is outside the class that the question needs.
    pub fn is_complete(&self) -> bool {
        scope::is_complete(self.graph, self.question(), self.claims())
    }

    /// Each published theorem that the check leaned on. Usually there is none.
    pub fn trusts(&self) -> Vec<&'static str> {
        self.theorems().into_iter().map(Theorem::statement).collect()
    }

    /// Writes the certificate as one line of JSON, with its line end.
    /// The same graph and question always give the same bytes.
    pub fn write_certificate(&self, mut output: impl Write) -> io::Result<()> {
        let stored = Stored {
            format: FORMAT.to_owned(),
            version: self.version(),
            graph: Object(self.certificate.graph.clone()),
            question: Object(self.question().form().renamed(|&&v| self.graph.name(v))),
            claims: Object(self.named(self.claims())),
            proofs: self.proofs(),
        };
        serde_json::to_writer(&mut output, &stored)?;
        output.write_all(b"\n")
    }

    /// The text that [`write_certificate`](Self::write_certificate) writes.
    pub fn certificate_json(&self) -> String {
        let mut bytes = Vec::new();
        self.write_certificate(&mut bytes).expect("writing to memory cannot fail");
        String::from_utf8(bytes).expect("JSON is UTF-8")
    }

    pub(crate) fn version(&self) -> u64 {
        self.certificate.version()
    }

    pub(crate) fn theorems(&self) -> Vec<Theorem> {
        let mut theorems: Vec<Theorem> =
            self.supports.iter().flat_map(|support| support.theorems).copied().collect();
        theorems.sort_unstable();
        theorems.dedup();
        theorems
    }

    pub(crate) fn proofs(&self) -> &[Proof] {
        &self.certificate.proofs
    }

    /// The proofs that the claim with this key rests on.
    pub(crate) fn proofs_of(&self, claim: &str) -> impl Iterator<Item = &Proof> {
        let supports = move || self.supports.iter().filter(move |support| support.claim == claim);
        let used = move |rule| {
            supports().any(|support| support.rules.0 == rule || support.rules.1 == Some(rule))
        };
        self.proofs().iter().filter(move |proof| used(proof.rule()))
    }

    /// The vertices that the question selects, unless it selects them all.
    pub(crate) fn component(&self) -> Option<&[Vertex]> {
        self.component.as_deref()
    }

    /// The vertex of the whole graph that a number in a proof stands for.
    pub(crate) fn proof_vertex(&self, number: Vertex) -> Vertex {
        self.component().map_or(number, |vertices| vertices[number as usize])
    }

    /// The question or the claims, with names for vertices.
    pub(crate) fn named<T: Rename<Vertex, Cow<'g, str>>>(&self, value: &T) -> T::Renamed {
        value.renamed(|&v| self.graph.name(v))
    }
}

impl std::fmt::Debug for Verified<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = formatter.debug_struct("Verified");
        fields
            .field("question", self.question())
            .field("claims", self.claims())
            .finish_non_exhaustive()
    }
}
