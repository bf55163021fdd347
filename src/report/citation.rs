//! A statement for a paper, and BibTeX for the methods behind it.

use super::rows::rows;
use super::text::{question, size};
use super::words::Speller;
use crate::certificate::{Proof, VERSION};
use crate::check::{Theorem, Verified};
use crate::graph::sha256_of;

/// How many items of a list the statement spells out.
const ITEMS: usize = 12;

/// A paragraph with the claims, both digests, the version and the `command` that checks them
/// again, and then BibTeX. `stored` is the certificate as it stands in its file.
///
/// ```
/// # #[cfg(feature = "solve")] {
/// let graph = graphcert::Graph::from_named_edges([("a", "b")])?;
/// let answer = graphcert::solve(&graph, &graphcert::Question::diameter())?;
/// let stored = answer.certificate_json();
/// let text = graphcert::report::citation(&answer, stored.as_bytes(), "graphcert check g.txt g.json");
/// assert!(text.contains("diameter: 1") && text.contains("@software{graphcert"));
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn citation(answer: &Verified<'_>, stored: &[u8], command: &str) -> String {
    let version = env!("CARGO_PKG_VERSION");
    let claims = rows(Speller { answer, limit: ITEMS }).into_iter().map(|row| {
        match (row.value.is_empty(), row.detail.is_empty() || row.is_evidence) {
            (true, _) => format!("{}: {}", row.label, row.detail),
            (false, true) => format!("{}: {}", row.label, row.value),
            (false, false) => format!("{}: {} ({})", row.label, row.value, row.detail),
        }
    });
    let claims = claims
        .reduce(|first, second| format!("{first}; {second}"))
        .unwrap_or_else(|| "no distance exists".to_owned());
    let trusts = answer.trusts();
    let trusted = if trusts.is_empty() {
        "no published theorem".to_owned()
    } else {
        trusts.join("; and on ")
    };
    let mut text = format!(
        "For the graph with {size} and SHA-256 digest {digest}, and the question \"{question}\", the following holds: {claims}. \
         This was verified by the checker of graphcert {version} from a certificate (format version {VERSION}) with SHA-256 digest \
         {stored}. The check relies on {trusted}. It can be repeated with: {command}\n\n\
         @software{{graphcert,\n  author = {{{{The graphcert developers}}}},\n  title = {{graphcert: graph algorithms that prove their answers}},\n  version = {{{version}}}\n}}\n",
        size = size(answer.graph()),
        digest = answer.graph().sha256(),
        question = question(answer, ITEMS),
        stored = sha256_of(stored),
    );
    let mut entries: Vec<&str> = answer
        .proofs()
        .iter()
        .flat_map(methods)
        .copied()
        .chain(answer.theorems().into_iter().map(source))
        .collect();
    entries.sort_unstable();
    entries.dedup();
    entries.into_iter().for_each(|entry| text.extend(["\n", entry, "\n"]));
    text
}

fn methods(proof: &Proof) -> &'static [&'static str] {
    match proof {
        Proof::Landmarks { .. }
        | Proof::DiameterCover { .. }
        | Proof::EccentricityBounds { .. } => &[DRAGAN_HABIB_VIENNOT],
        Proof::MiddleSlice { .. } => &[CHEPOI_DRAGAN],
        Proof::EccentricityTree { .. } => &[DRAGAN_TREE],
        Proof::LexbfsSweep { .. } | Proof::Obstruction { .. } | Proof::DominatingPair { .. } => {
            &[CORNEIL]
        }
        Proof::EliminationOrder { .. } | Proof::Hole { .. } | Proof::CliqueTree { .. } => {
            &[ROSE_TARJAN_LUEKER]
        }
        Proof::CompatibleTree { .. } | Proof::SquareHole { .. } | Proof::HellyTriple { .. } => {
            &[DRAGAN_HT, TARJAN_YANNAKAKIS]
        }
        Proof::DuallyChordalCenter { .. }
        | Proof::PartTree { .. }
        | Proof::DisjointDisks { .. }
        | Proof::DisjointBalls { .. } => &[DRAGAN_HT],
        Proof::CentroidClique { .. } => &[VEERARAGHAVAN],
        _ => &[],
    }
}

fn source(theorem: Theorem) -> &'static str {
    match theorem {
        Theorem::ChordalLexbfs | Theorem::IntervalLexbfs => CORNEIL,
        Theorem::Farber => FARBER,
        Theorem::Howorka => HOWORKA,
        Theorem::Weights => VEERARAGHAVAN,
    }
}

const CHEPOI_DRAGAN: &str = "@inproceedings{ChepoiDragan1994,
  author = {Chepoi, Victor D. and Dragan, Feodor F.},
  title = {A linear-time algorithm for finding a central vertex of a chordal graph},
  booktitle = {Algorithms -- {ESA} '94},
  series = {LNCS}, volume = {855}, pages = {159--170}, publisher = {Springer}, year = {1994}
}";

const CORNEIL: &str = "@article{CorneilDraganHabibPaul2001,
  author = {Corneil, Derek G. and Dragan, Feodor F. and Habib, Michel and Paul, Christophe},
  title = {Diameter determination on restricted graph families},
  journal = {Discrete Applied Mathematics}, volume = {113}, number = {2--3}, year = {2001},
  doi = {10.1016/S0166-218X(00)00281-X}
}";

const DRAGAN_HABIB_VIENNOT: &str = "@misc{DraganHabibViennot2018,
  author = {Dragan, Feodor F. and Habib, Michel and Viennot, Laurent},
  title = {Revisiting radius, diameter, and all eccentricity computation in graphs through certificates},
  eprint = {1803.04660}, archiveprefix = {arXiv}, year = {2018}
}";

const DRAGAN_HT: &str = "@article{Dragan1993,
  author = {Dragan, Feodor F.},
  title = {{HT}-graphs: centers, connected $r$-domination and {S}teiner trees},
  journal = {Computer Science Journal of Moldova}, year = {1993}
}";

const DRAGAN_TREE: &str = "@article{Dragan2020,
  author = {Dragan, Feodor F.},
  title = {An eccentricity 2-approximating spanning tree of a chordal graph is computable in linear time},
  journal = {Information Processing Letters}, pages = {105873}, year = {2020},
  doi = {10.1016/j.ipl.2019.105873}
}";

const FARBER: &str = "@article{Farber1983,
  author = {Farber, M.},
  title = {Characterizations of strongly chordal graphs},
  journal = {Discrete Mathematics}, volume = {43}, pages = {173--189}, year = {1983}
}";

const HOWORKA: &str = "@article{Howorka1981,
  author = {Howorka, E.},
  title = {A characterization of {P}tolemaic graphs},
  journal = {Journal of Graph Theory}, volume = {5}, pages = {323--331}, year = {1981}
}";

const ROSE_TARJAN_LUEKER: &str = "@article{RoseTarjanLueker1976,
  author = {Rose, D. and Tarjan, R. E. and Lueker, G.},
  title = {Algorithmic aspects of vertex elimination on graphs},
  journal = {SIAM Journal on Computing}, volume = {5}, pages = {266--283}, year = {1976}
}";

const TARJAN_YANNAKAKIS: &str = "@article{TarjanYannakakis1984,
  author = {Tarjan, R. E. and Yannakakis, M.},
  title = {Simple linear-time algorithms to test chordality of graphs, test acyclicity of hypergraphs, and selectively reduce acyclic hypergraphs},
  journal = {SIAM Journal on Computing}, volume = {13}, pages = {566--579}, year = {1984}
}";

const VEERARAGHAVAN: &str = "@misc{Veeraraghavan,
  author = {Veeraraghavan, Prakash},
  title = {An improved g-centroid location algorithm for {P}tolemaic graphs}
}";
