//! The formats and their names.

use std::fmt;
use std::str::FromStr;

/// A graph file format. It prints as its usual name and parses from the name that `--format` takes.
///
/// ```
/// use graphcert::formats::Format;
///
/// let format: Format = "mtx".parse()?;
/// assert_eq!(format.to_string(), "Matrix Market");
/// # Ok::<(), graphcert::formats::UnknownFormat>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Two names on each line, separated by blanks. SNAP and KONECT files are of this kind.
    EdgeList,
    /// A table of edges, separated by commas, semicolons or bars.
    Csv,
    /// A table of edges, separated by tabs.
    Tsv,
    /// METIS and Chaco: line `i` lists the neighbours of vertex `i`.
    Metis,
    /// The `.gr` files of the PACE challenges.
    Pace,
    /// DIMACS colouring, clique, flow and shortest path files.
    Dimacs,
    /// A square matrix in Matrix Market form.
    MatrixMarket,
    /// SteinLib STP, with its terminals.
    Stp,
    /// The Graph Modelling Language.
    Gml,
    /// GraphML.
    GraphMl,
    /// Pajek `.net`.
    Pajek,
    /// The language of Graphviz.
    Dot,
    /// Node-link JSON, as NetworkX and D3 write it.
    Json,
    /// A vertex and then its neighbours on each line. It is never detected by content.
    AdjacencyList,
    /// nauty's graph6, with one graph on each line.
    Graph6,
    /// nauty's sparse6, with one graph on each line.
    Sparse6,
    /// Gephi's XML format.
    Gexf,
    /// The format of GUESS and Gephi: a table of nodes, then a table of edges.
    Gdf,
    /// Cytoscape's simple interaction format: a vertex, a relation and its other ends on each line.
    Sif,
    /// An edge table as Cytoscape exports it, with both ends in a name such as `a (pp) b`.
    Cytoscape,
    /// An adjacency matrix, with or without names. Each cell that is not 0 or empty is an edge.
    Matrix,
    /// A matrix whose rows and columns are different vertices.
    TwoMode,
    /// The links of a road network in the form of Transportation Networks for Research.
    Tntp,
}

/// Each format with its usual name and the names that select it, the main one first.
const FORMATS: [(Format, &str, &[&str]); 23] = [
    (Format::EdgeList, "edge list", &["edgelist", "edges", "el", "snap", "konect", "ncol", "txt"]),
    (Format::Csv, "CSV", &["csv"]),
    (Format::Tsv, "TSV", &["tsv", "tab", "biogrid"]),
    (Format::Metis, "METIS", &["metis", "chaco"]),
    (Format::Pace, "PACE", &["pace", "gr"]),
    (Format::Dimacs, "DIMACS", &["dimacs", "col", "clq", "dimacssp"]),
    (Format::MatrixMarket, "Matrix Market", &["mtx", "matrixmarket", "mm"]),
    (Format::Stp, "STP", &["stp", "steinlib"]),
    (Format::Gml, "GML", &["gml"]),
    (Format::GraphMl, "GraphML", &["graphml"]),
    (Format::Pajek, "Pajek", &["pajek", "net"]),
    (Format::Dot, "DOT", &["dot", "gv", "graphviz"]),
    (Format::Json, "node-link JSON", &["json", "nodelink", "nodelinkjson"]),
    (Format::AdjacencyList, "adjacency list", &["adjlist", "adjacencylist", "adj"]),
    (Format::Graph6, "graph6", &["graph6", "g6"]),
    (Format::Sparse6, "sparse6", &["sparse6", "s6"]),
    (Format::Gexf, "GEXF", &["gexf"]),
    (Format::Gdf, "GDF", &["gdf"]),
    (Format::Sif, "SIF", &["sif"]),
    (Format::Cytoscape, "Cytoscape table", &["cytoscape", "cytoscapetable"]),
    (Format::Matrix, "adjacency matrix", &["matrix", "adjacencymatrix"]),
    (Format::TwoMode, "two-mode matrix", &["two-mode", "twomode", "twomodematrix", "biadjacency"]),
    (Format::Tntp, "TNTP", &["tntp"]),
];

impl Format {
    /// The main name of each format, as `--format` takes it.
    pub fn names() -> Vec<&'static str> {
        FORMATS.iter().map(|(_, _, names)| names[0]).collect()
    }

    pub(super) fn name(self) -> &'static str {
        FORMATS[self as usize].2[0]
    }

    /// Whether the format has rows of fields, whose layout may vary.
    pub(super) fn has_rows(self) -> bool {
        use Format::*;
        self.has_end_columns() || matches!(self, AdjacencyList | Sif | Cytoscape | Matrix | TwoMode)
    }

    /// Whether each row is an edge, with its ends in two columns.
    pub(super) fn has_end_columns(self) -> bool {
        matches!(self, Self::EdgeList | Self::Csv | Self::Tsv)
    }

    /// Whether [`write_graph`](super::write_graph) can write this format.
    pub fn is_writable(self) -> bool {
        use Format::*;
        matches!(self, EdgeList | Csv | Graph6 | Sparse6 | GraphMl | Dot)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(FORMATS[*self as usize].1)
    }
}

/// The error for a name that belongs to no [`Format`]. Its message lists the names that do.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no format {0:?}; the formats are {names}", names = Format::names().join(", "))]
pub struct UnknownFormat(String);

impl FromStr for Format {
    type Err = UnknownFormat;

    fn from_str(name: &str) -> Result<Self, UnknownFormat> {
        let plain = name.to_ascii_lowercase().replace(['-', '_', ' ', '.'], "");
        let found = FORMATS.iter().find(|(_, _, names)| names.contains(&plain.as_str()));
        found.map(|entry| entry.0).ok_or_else(|| UnknownFormat(name.to_owned()))
    }
}
