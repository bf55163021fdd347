//! BibTeX for the method behind each rule, and for each trusted theorem.

use crate::certificate::Proof;
use crate::check::{Theorem, Verified};

/// The works that `answer` draws on, each once.
pub(super) fn entries(answer: &Verified<'_>) -> Vec<&'static str> {
    let measure = answer.graph().measure();
    let seeks_strong_component = measure.directed && answer.question().is_about_largest_component();
    let mut entries: Vec<&str> = answer
        .proofs()
        .iter()
        .flat_map(methods)
        .copied()
        .chain(answer.theorems().into_iter().map(source))
        .chain(measure.weighted.then_some(DIJKSTRA))
        .chain(seeks_strong_component.then_some(SHARIR))
        .collect();
    entries.sort_unstable();
    entries.dedup();
    entries
}

fn methods(proof: &Proof) -> &'static [&'static str] {
    match proof {
        Proof::Landmarks { .. }
        | Proof::DiameterCover { .. }
        | Proof::EccentricityBounds { .. }
        | Proof::EccentricityCover { .. } => &[DRAGAN_HABIB_VIENNOT],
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
        Proof::TreeModel { .. } | Proof::Gem { .. } => &[HOWORKA],
        Proof::StrongOrder { .. } | Proof::UnbalancedSubmatrix { .. } => &[LUBIW],
        Proof::IntervalOrder { .. } => &[LI_WU],
        Proof::AsteroidalTriple { .. } | Proof::NoAsteroidalTriple {} => &[LEKKERKERKER_BOLAND],
        Proof::PruningSequence { .. } | Proof::Detour { .. } => &[BANDELT_MULDER],
        Proof::Coloring { .. } | Proof::IndependentSet { .. } => &[GAVRIL],
        Proof::Potentials { .. } => &[WONG],
        Proof::EliminationWidth { .. } => &[TARJAN_YANNAKAKIS],
        Proof::MinimalCompletion { .. } => &[ROSE_TARJAN_LUEKER],
        Proof::Minor { .. } => &[BODLAENDER_WOLLE_KOSTER],
        // Each of these is a count, a measurement or a solution, tested against the definition.
        Proof::DiskPacking { .. }
        | Proof::BallPacking { .. }
        | Proof::ExhaustiveSearch {}
        | Proof::Distance { .. }
        | Proof::Eccentricity { .. }
        | Proof::DominatingSet { .. }
        | Proof::SteinerTree { .. }
        | Proof::CoveringCenters { .. } => &[],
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

const BANDELT_MULDER: &str = "@article{BandeltMulder1986,
  author = {Bandelt, H.-J. and Mulder, H. M.},
  title = {Distance-hereditary graphs},
  journal = {Journal of Combinatorial Theory, Series B}, volume = {41}, pages = {182--208}, year = {1986}
}";

const BODLAENDER_WOLLE_KOSTER: &str = "@article{BodlaenderWolleKoster2006,
  author = {Bodlaender, Hans L. and Wolle, Thomas and Koster, Arie M. C. A.},
  title = {Contraction and treewidth lower bounds},
  journal = {Journal of Graph Algorithms and Applications}, volume = {10}, number = {1}, pages = {5--49}, year = {2006}
}";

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

const DIJKSTRA: &str = "@article{Dijkstra1959,
  author = {Dijkstra, E. W.},
  title = {A note on two problems in connexion with graphs},
  journal = {Numerische Mathematik}, volume = {1}, pages = {269--271}, year = {1959}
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

const GAVRIL: &str = "@article{Gavril1972,
  author = {Gavril, F.},
  title = {Algorithms for minimum coloring, maximum clique, minimum covering by cliques, and maximum independent set of a chordal graph},
  journal = {SIAM Journal on Computing}, volume = {1}, pages = {180--187}, year = {1972}
}";

const HOWORKA: &str = "@article{Howorka1981,
  author = {Howorka, E.},
  title = {A characterization of {P}tolemaic graphs},
  journal = {Journal of Graph Theory}, volume = {5}, pages = {323--331}, year = {1981}
}";

const LEKKERKERKER_BOLAND: &str = "@article{LekkerkerkerBoland1962,
  author = {Lekkerkerker, C. G. and Boland, J. Ch.},
  title = {Representation of a finite graph by a set of intervals on the real line},
  journal = {Fundamenta Mathematicae}, volume = {51}, pages = {45--64}, year = {1962}
}";

const LI_WU: &str = "@article{LiWu2014,
  author = {Li, Peng and Wu, Yaokun},
  title = {A four-sweep {LBFS} recognition algorithm for interval graphs},
  journal = {Discrete Mathematics and Theoretical Computer Science}, volume = {16}, number = {3},
  pages = {23--50}, year = {2014}
}";

const LUBIW: &str = "@article{Lubiw1987,
  author = {Lubiw, Anna},
  title = {Doubly lexical orderings of matrices},
  journal = {SIAM Journal on Computing}, volume = {16}, pages = {854--879}, year = {1987}
}";

const ROSE_TARJAN_LUEKER: &str = "@article{RoseTarjanLueker1976,
  author = {Rose, D. and Tarjan, R. E. and Lueker, G.},
  title = {Algorithmic aspects of vertex elimination on graphs},
  journal = {SIAM Journal on Computing}, volume = {5}, pages = {266--283}, year = {1976}
}";

const SHARIR: &str = "@article{Sharir1981,
  author = {Sharir, M.},
  title = {A strong-connectivity algorithm and its applications in data flow analysis},
  journal = {Computers and Mathematics with Applications}, volume = {7}, number = {1},
  pages = {67--72}, year = {1981}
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

const WONG: &str = "@article{Wong1984,
  author = {Wong, Richard T.},
  title = {A dual ascent approach for {S}teiner tree problems on a directed graph},
  journal = {Mathematical Programming}, volume = {28}, pages = {271--287}, year = {1984}
}";
