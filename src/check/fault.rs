//! Why a certificate is rejected.

use std::fmt;

use crate::certificate::VERSION;
use crate::graph::Length;

/// Why a certificate was not accepted. It refutes the certificate, not necessarily its claims.
///
/// The message names the rule and the vertex or edge at fault, in the graph's own names.
/// See [`check`](crate::check()) for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejection {
    rule: Option<&'static str>,
    fault: Box<Fault>,
}

impl Rejection {
    pub(super) fn in_rule(rule: &'static str, fault: Fault) -> Self {
        Self { rule: Some(rule), fault: Box::new(fault) }
    }

    /// The rule whose proof failed, or `None` if the fault lies elsewhere.
    pub fn rule(&self) -> Option<&'static str> {
        self.rule
    }

    /// A short name for the broken condition, such as `chord` or `other_graph`.
    pub fn code(&self) -> &'static str {
        (&*self.fault).into()
    }

    /// Whether the certificate could not be judged at all, because it is of a later format
    /// version or past a limit.
    pub fn is_unsupported(&self) -> bool {
        matches!(
            *self.fault,
            Fault::LaterVersion { .. }
                | Fault::CertificateTooLarge { .. }
                | Fault::GraphTooLarge { .. }
                | Fault::TooCostly { .. }
        )
    }
}

impl From<Fault> for Rejection {
    fn from(fault: Fault) -> Self {
        Self { rule: None, fault: Box::new(fault) }
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.rule {
            Some(rule) => write!(formatter, "rule {rule}: {}", self.fault),
            None => self.fault.fmt(formatter),
        }
    }
}

impl std::error::Error for Rejection {}

/// One variant for each condition that can break. Vertices are given by name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub(super) enum Fault {
    // The envelope.
    #[error("the certificate is malformed: {cause}")]
    Malformed { cause: String },
    #[error("this is not a graphcert certificate")]
    NotACertificate,
    #[error("the certificate has format version {version}, and this release reads up to {VERSION}")]
    LaterVersion { version: u64 },
    #[error("the certificate is longer than {limit} bytes, the limit for this graph")]
    CertificateTooLarge { limit: usize },
    #[error("the certificate is about another graph ({stated}); this one has {actual}")]
    OtherGraph { stated: String, actual: String },
    #[error("the graph has no vertex {name}")]
    UnknownVertex { name: String },
    #[error("{vertex} is not in the largest component")]
    OutsideComponent { vertex: String },

    // The question and the claims.
    #[error("the question has `{option}`, which is no option of {command}")]
    ForeignOption { option: &'static str, command: String },
    #[error("the question's `{option}` is missing or empty")]
    MissingOption { option: &'static str },
    #[error("the claim `{claim}` does not answer this {command} question")]
    ForeignClaim { claim: &'static str, command: String },
    #[error("the claim `{claim}` needs the claim `{subject}`")]
    DanglingClaim { claim: &'static str, subject: &'static str },
    #[error(
        "lengths are claimed in `Claims::lengths` exactly when there are weights or directions"
    )]
    MisplacedLength,
    #[error("the certificate claims nothing")]
    NothingClaimed,
    #[error("no proof establishes the claim `{claim}`")]
    Unproved { claim: &'static str },
    #[error("the claim `{claim}` needs a lower bound of {low}, which no proof establishes")]
    LowerBoundUnproved { claim: &'static str, low: Length },
    #[error("the claim `{claim}` needs an upper bound of {high}, which no proof establishes")]
    UpperBoundUnproved { claim: &'static str, high: Length },
    #[error("the claim `{claim}` does not list every vertex exactly once")]
    IncompleteTable { claim: &'static str },
    #[error("no proof establishes what is claimed of the eccentricity of {vertex}")]
    EccentricityUnproved { vertex: String },

    // Any rule.
    #[error("a certificate may use each rule once")]
    RepeatedRule,
    #[error("it does not apply to a graph with weights or directions")]
    NotPlain,
    #[error("the question does not have the directions and weights that the graph has")]
    OtherMeasure,
    #[error("the certificate says version {version}, but uses what only version {needed} has")]
    OtherVersion { version: u64, needed: u64 },
    #[error("{length} cannot stand for a length here: it has the wrong form, or too many digits")]
    NotALength { length: Length },
    #[error("it does not apply to this question")]
    OtherQuestion,
    #[error("it is limited to graphs of {limit} vertices")]
    GraphTooLarge { limit: usize },
    #[error("its {what} take more than {limit} steps, the limit for this graph")]
    TooCostly { what: &'static str, limit: u64 },
    #[error("{what} number {number} is not below {limit}")]
    OutOfRange { what: &'static str, number: u32, limit: usize },
    #[error("`{list}` has {length} entries instead of {needed}")]
    WrongLength { list: &'static str, length: usize, needed: usize },
    #[error("`{list}` has {length} entries and needs at least {needed}")]
    TooShort { list: &'static str, length: usize, needed: usize },
    #[error("`{list}` has {length} entries and may have at most {limit}")]
    TooLong { list: &'static str, length: usize, limit: usize },
    #[error("{vertex} is listed twice")]
    RepeatedVertex { vertex: String },
    #[error("{from} and {to} are not adjacent")]
    NotAdjacent { from: String, to: String },
    #[error("{from} and {to} are adjacent, and must not be")]
    Chord { from: String, to: String },
    #[error("a path does not run from {from} to {to}")]
    WrongEnds { from: String, to: String },
    #[error("no path joins {from} and {to}")]
    NoPath { from: String, to: String },
    #[error("the graph is not connected")]
    Disconnected,
    #[error("no path leads from {from} to {to}")]
    Unreachable { from: String, to: String },
    #[error("the graph is not strongly connected")]
    NotStronglyConnected,
    #[error("the edges do not form a tree")]
    NotATree,
    #[error("{vertex} is not adjacent to all the rest of its clique")]
    NotAClique { vertex: String },
    #[error("the parent of {vertex} does not come before it")]
    ParentAfterChild { vertex: String },
    #[error("the parent of node {node} does not come before it")]
    ParentNotEarlier { node: u32 },
    #[error("the disks about {first} and {second} share {vertex}")]
    DisksMeet { first: String, second: String, vertex: String },

    // Distances.
    #[error("{vertex} is not in the subset that the question is about")]
    NotATarget { vertex: String },
    #[error("{vertex} reaches every vertex listed")]
    ReachesAllLandmarks { vertex: String },
    #[error("{vertex} is within {depth} of every vertex listed")]
    NearAllLandmarks { vertex: String, depth: Length },
    #[error("{from} and {to} are only {distance} apart, too near for radius {radius}")]
    PairTooClose { from: String, to: String, distance: u32, radius: u32 },
    #[error("the witness {vertex} must be off the middle slice, at distance {height} from it")]
    WitnessAtWrongHeight { vertex: String, height: u32 },
    #[error("the cones of two witnesses share {vertex}")]
    ConesMeet { vertex: String },
    #[error("{vertex} is not in the middle slice, or has a witness already")]
    NotInSlice { vertex: String },
    #[error("{vertex} is too near its witness {witness}")]
    WitnessTooNear { vertex: String, witness: String },
    #[error("{vertex} is in the middle slice and has no witness")]
    NoWitness { vertex: String },
    #[error("no source shows that {vertex} is within {bound} of every vertex")]
    Unsettled { vertex: String, bound: Length },
    #[error("{vertex} is farther than {reach} from the source {from}")]
    BeyondReach { vertex: String, from: String, reach: Length },
    #[error("{vertex} is in the disk of no source")]
    Uncovered { vertex: String },
    #[error("no closed neighbourhood holds the core")]
    EmptyCenter,
    #[error("an order does not start at {start}")]
    WrongStart { start: String },
    #[error("{chosen} comes before {better}, although only {better} is adjacent to {because}")]
    NotLexbfs { chosen: String, better: String, because: String },

    // Classes.
    #[error("{first} and {second} are later neighbours of {vertex}, and are not adjacent")]
    NotSimplicial { vertex: String, first: String, second: String },
    #[error("the nodes that belong to {vertex} are not connected in the tree")]
    NotASubtree { vertex: String },
    #[error("the order does not follow the tree at {vertex}")]
    NotExtremal { vertex: String },
    #[error("{vertex} is within 1 of two vertices of the cycle that are not consecutive")]
    SquareChord { vertex: String },
    #[error("{from} and {to} are farther apart than 2")]
    FarApart { from: String, to: String },
    #[error("the closed neighbourhood of {vertex} holds all that two of the triple share")]
    HellyHolds { vertex: String },
    #[error("node {node} is no home and has fewer than two arcs in")]
    IdleNode { node: u32 },
    #[error("{from} and {to} are adjacent, but not in the model")]
    EdgeNotModelled { from: String, to: String },
    #[error("the 1 in row {row} and column {column} is the corner of a Γ")]
    Gamma { row: String, column: String },
    #[error("row {row} does not have ones in just its two columns")]
    NotACycleMatrix { row: String },
    #[error("the later neighbours of {vertex} do not follow it directly")]
    IntervalGap { vertex: String },
    #[error("a path passes {vertex}, which is {third} or adjacent to it")]
    PathTouches { vertex: String, third: String },
    #[error("{first}, {second} and {third} are an asteroidal triple")]
    AsteroidalTriple { first: String, second: String, third: String },
    #[error("a path between the pair misses {vertex} and all its neighbours")]
    PathMisses { vertex: String },
    #[error("{vertex} has more than one neighbour left")]
    NotPendant { vertex: String },
    #[error("{twin} is not a remaining twin of {vertex}")]
    NotTwins { vertex: String, twin: String },

    // Cliques.
    #[error("{vertex} is in no clique")]
    InNoClique { vertex: String },
    #[error("clique {clique} is not maximal")]
    NotMaximal { clique: u32 },
    #[error("clique {clique} is not {vertex} with its neighbours among the vertices listed so far")]
    WrongClique { vertex: String, clique: u32 },
    #[error("{from} and {to} are adjacent and have the same colour")]
    SameColor { from: String, to: String },

    // Location.
    #[error("{vertex} is too far from the set")]
    Undominated { vertex: String },
    #[error("the solution does not connect {vertex} to the rest")]
    SetNotConnected { vertex: String },
    #[error("{vertex} is not a terminal")]
    NotATerminal { vertex: String },
    #[error(
        "the edge between {from} and {to} joins parts that are neither parent and child nor siblings"
    )]
    EdgeSkipsParts { from: String, to: String },
    #[error("the disk about {center} leaves its part at {vertex}")]
    DiskLeavesPart { center: String, vertex: String },
    #[error("part {part} is the root or a leaf, and holds no disk")]
    PartWithoutDisk { part: usize },
    #[error("{what} must not be 0")]
    Zero { what: &'static str },
    #[error("{vertex} must be its own substitute")]
    NotKept { vertex: String },
    #[error("the disk about {center} holds {vertex}, but not its substitute")]
    WorseSubstitute { center: String, vertex: String },
    #[error("{vertex} is in disks of two groups")]
    GroupsMeet { vertex: String },
    #[error("{vertex} is branched on, but is no kept vertex of its group, or is decided already")]
    NotOpen { vertex: String },
    #[error("the cases of a group are not the leaves of one tree")]
    CasesMissing,
    #[error("the disk about {center} has weight, but holds {vertex}, which is taken")]
    DiskIsMet { center: String, vertex: String },
    #[error("the disks that hold {vertex} weigh more than the scale")]
    Overloaded { vertex: String },
    #[error("the bound of the packing is {bound}, and must be more than p, which is {p}")]
    PackingTooLight { bound: u128, p: u32 },
    #[error("{vertex} belongs to the root, but has a potential")]
    PotentialAtRoot { vertex: String },
    #[error("the potentials add up to more than 128 bits hold")]
    SumTooLarge,

    // Treewidth.
    #[error("{vertex} has more than {width} neighbours left when it is eliminated")]
    TooWide { vertex: String, width: u32 },
    #[error("{vertex} has no neighbour before it in its part")]
    PartNotConnected { vertex: String },
    #[error("the added edges must all differ, and be no loops or edges of the graph")]
    NotNewEdges,

    // The g-centroid.
    #[error("the gate {vertex} differs from another of its branch in its neighbours in the clique")]
    GatesDiffer { vertex: String },
    #[error("two attachments that overlap without nesting part at {vertex}")]
    AttachmentsCross { vertex: String },
    #[error("the forest must list exactly the gates, and is wrong about {vertex}")]
    NotTheGates { vertex: String },
    #[error("the gate {first} must be an ancestor of {second}")]
    GatesUnrelated { first: String, second: String },
    #[error("the root path of the gate {vertex} is too heavy")]
    HeavyPath { vertex: String },
}
