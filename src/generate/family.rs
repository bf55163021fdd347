//! The table of families: names, descriptions and sizes.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::{GenerateError, MAX_VERTICES, disjoint_sets};

/// What `n` may be for a family, and what it means.
pub(super) struct Size {
    /// The upper end keeps the graph within `MAX_VERTICES` and, if it is dense, `MAX_EDGES`.
    /// `None` if `n` is ignored.
    pub(super) range: Option<RangeInclusive<usize>>,
    default: usize,
    /// Increases with `n`.
    vertex_count: fn(u32) -> u32,
    /// Whether the vertices are numbered at random.
    shuffled: bool,
}

fn random(min: usize) -> Size {
    Size { shuffled: true, ..named(min..=MAX_VERTICES, 20, |n| n) }
}

fn named(range: RangeInclusive<usize>, default: usize, vertex_count: fn(u32) -> u32) -> Size {
    Size { range: Some(range), default, vertex_count, shuffled: false }
}

fn fixed<const VERTICES: u32>() -> Size {
    Size { range: None, default: VERTICES as usize, vertex_count: |_| VERTICES, shuffled: false }
}

/// Writes the enum and its table from one list, so that neither can miss a family.
macro_rules! families {
    ($($variant:ident, $name:literal, $size:expr, $description:literal;)*) => {
        /// A family of graphs that [`generate`](super::generate) can build.
        ///
        /// ```
        /// use graphcert::generate::Family;
        ///
        /// assert_eq!("k-tree".parse(), Ok(Family::KTree));
        /// for family in Family::all() {
        ///     println!("{family}: {} (default {})", family.description(), family.default_size());
        /// }
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Family {
            $(#[doc = concat!("`", $name, "`: ", $description, ".")] $variant,)*
        }

        impl Family {
            /// Every family, the random ones first. Later releases may add more.
            pub fn all() -> &'static [Family] {
                &[$(Self::$variant),*]
            }

            /// One line that says what the graphs are and what `n` means.
            pub fn description(self) -> &'static str {
                match self {
                    $(Self::$variant => $description,)*
                }
            }

            fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            pub(super) fn size(self) -> Size {
                match self {
                    $(Self::$variant => $size,)*
                }
            }
        }
    };
}

families! {
    Tree, "tree", random(1), "a random tree on n vertices";
    KTree, "k-tree", random(1), "a random 3-tree on n vertices";
    Chordal, "chordal", random(1), "a random chordal graph on n vertices";
    DeepChordal, "deep-chordal", random(1),
        "a random chordal graph on n vertices, with diameter in proportion to n";
    Interval, "interval", random(1), "a random interval graph on n vertices";
    Split, "split", random(1), "a random split graph on n vertices";
    RootedDirectedPath, "rooted-directed-path", random(1),
        "a random rooted directed path graph on n vertices";
    StronglyChordal, "strongly-chordal", random(1), "a random strongly chordal graph on n vertices";
    DuallyChordal, "dually-chordal", random(1), "a random dually chordal graph on n vertices";
    Ptolemaic, "ptolemaic", random(1), "a random Ptolemaic graph on n vertices";
    DistanceHereditary, "distance-hereditary", random(1),
        "a random distance-hereditary graph on n vertices";
    Cocomparability, "cocomparability", random(1), "a random cocomparability graph on n vertices";
    Random, "random", random(1), "a random sparse graph on n vertices, perhaps disconnected";
    RandomCubic, "random-cubic", random(4), "a random Hamiltonian cubic graph on n vertices, n even";
    DisjointSetsSplit, "disjoint-sets-split",
        named(1..=2_000_000, 6, |n| disjoint_sets::random_universe(n) + n),
        "a split graph from n random sets, of diameter 3 just when two are disjoint";
    DisjointSetsCocomparability, "disjoint-sets-cocomparability",
        named(1..=9_000, 6, |n| disjoint_sets::random_universe(n) + 2 * n),
        "a cocomparability graph from n random sets, of diameter 3 just when two are disjoint";
    Path, "path", named(1..=MAX_VERTICES, 10, |n| n), "the path on n vertices";
    Cycle, "cycle", named(3..=MAX_VERTICES, 10, |n| n), "the cycle on n vertices";
    Star, "star", named(1..=MAX_VERTICES, 10, |n| n), "the star on n vertices";
    Complete, "complete", named(1..=14_000, 5, |n| n), "the complete graph on n vertices";
    Grid, "grid", named(1..=4_400, 5, |n| n * n), "the n by n grid";
    Torus, "torus", named(3..=4_400, 5, |n| n * n), "the n by n grid with its sides wrapped around";
    Sun, "sun", named(3..=14_000, 3, |n| 2 * n),
        "the n-sun: an n-clique, and a triangle on each edge of a cycle through it";
    AntimatchingSun, "antimatching-sun", named(3..=8_000, 4, |n| 2 * n),
        "an n-clique and n outer vertices, each adjacent to all of it but its own partner";
    Ladder, "ladder", named(1..=9_000_000, 2, |n| 2 * n + 2), "the ladder of n squares";
    StarLadder, "star-ladder", named(1..=9_000_000, 2, |n| 2 * n + 2),
        "the ladder of n squares with a diagonal in the first";
    CorneilG, "corneil-g", named(2..=20, 4, |i| ((i + 1) << (i - 1)) + 1),
        "G_n of Corneil et al.: diameter 2^n - 1, of which the 2-sweep can find about half";
    CorneilFigure6, "corneil-figure-6", fixed::<11>(),
        "Figure 6 of Corneil et al.: strongly chordal, defeats the 2-sweep; n is ignored";
    CorneilFigure6Second, "corneil-figure-6-second", fixed::<11>(),
        "corneil-figure-6 with one more edge: has a 3-sun, defeats the 2-sweep; n is ignored";
    CorneilFigure9Like, "corneil-figure-9-like", fixed::<16>(),
        "a strongly chordal graph that defeats three sweeps; n is ignored";
    CorneilFigure10Like, "corneil-figure-10-like", fixed::<6>(),
        "an AT-free graph whose dominating pairs are no Cartesian product; n is ignored";
    CorneilFigure12LikeChordal, "corneil-figure-12-like-chordal", fixed::<15>(),
        "a chordal graph that defeats any number of sweeps; n is ignored";
    CorneilFigure12LikeAtFree, "corneil-figure-12-like-at-free", fixed::<10>(),
        "an AT-free graph that defeats any number of sweeps; n is ignored";
    ChepoiDraganFigure3Like, "chepoi-dragan-figure-3-like", fixed::<10>(),
        "a chordal graph with a farthest vertex whose eccentricity is the diameter less 2; n is ignored";
}

impl Family {
    /// A size that gives a graph small enough to draw.
    pub fn default_size(self) -> usize {
        self.size().default
    }

    /// `n` itself if the family has a graph of that size, and 0 if the family ignores it.
    pub(super) fn checked_size(self, n: usize) -> Result<u32, GenerateError> {
        let Some(range) = self.size().range else { return Ok(0) };
        if !range.contains(&n) {
            let (min, max) = range.into_inner();
            Err(GenerateError::SizeOutOfRange { family: self, n, min, max })
        } else if !n.is_multiple_of(self.size_step()) {
            Err(GenerateError::OddSize { family: self, n })
        } else {
            Ok(n as u32)
        }
    }

    pub(super) fn size_step(self) -> usize {
        if self == Self::RandomCubic { 2 } else { 1 }
    }

    pub(super) fn vertex_count(self, n: u32) -> u32 {
        (self.size().vertex_count)(n)
    }

    pub(super) fn is_shuffled(self) -> bool {
        self.size().shuffled
    }
}

pub(super) fn names() -> String {
    Family::all().iter().map(|family| family.name()).collect::<Vec<_>>().join(", ")
}

impl fmt::Display for Family {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Family {
    type Err = GenerateError;

    fn from_str(name: &str) -> Result<Self, GenerateError> {
        let found = Self::all().iter().copied().find(|family| family.name() == name);
        found.ok_or_else(|| GenerateError::UnknownFamily { name: name.to_owned() })
    }
}
