//! The graph classes.

use serde::{Deserialize, Serialize};

/// A class of graphs. A disconnected graph is in a class when each component is.
///
/// ```
/// use graphcert::Class;
///
/// assert_eq!("dually-chordal".parse(), Ok(Class::DuallyChordal));
/// assert_eq!(Class::AtFree.to_string(), "AT-free");
/// ```
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    strum::IntoStaticStr,
)]
#[strum(serialize_all = "snake_case")]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Class {
    /// Every cycle of four or more vertices has a chord.
    Chordal,
    /// Some spanning forest has every closed neighbourhood as a subtree. Dragan's HT-graphs.
    DuallyChordal,
    /// Chordal and dually chordal.
    DoublyChordal,
    /// Chordal, and every even cycle of six or more vertices has an odd chord.
    StronglyChordal,
    /// Chordal and distance-hereditary.
    Ptolemaic,
    /// Every induced path is a shortest path.
    DistanceHereditary,
    /// The intersection graph of intervals on a line.
    Interval,
    /// No three vertices have each two joined by a path that avoids the neighbours of the third.
    AtFree,
}

impl Class {
    /// Every class, in the order in which answers list them.
    pub const ALL: &'static [Self] = &[
        Self::Chordal,
        Self::DuallyChordal,
        Self::DoublyChordal,
        Self::StronglyChordal,
        Self::Ptolemaic,
        Self::DistanceHereditary,
        Self::Interval,
        Self::AtFree,
    ];

    /// The classes that are recognised in near-linear time, which
    /// [`Question::analyze`](crate::Question::analyze) covers.
    pub const DEFAULT: &'static [Self] = Self::ALL.split_at(7).0;

    /// The key of the claim in JSON, such as `dually_chordal`.
    pub fn key(self) -> &'static str {
        self.into()
    }
}

/// Takes the key in any letter case, with hyphens or underscores. The error lists the classes.
impl std::str::FromStr for Class {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let key = text.trim().to_lowercase().replace(['-', ' '], "_");
        Self::ALL.iter().copied().find(|class| class.key() == key).ok_or_else(|| {
            let known: Vec<String> =
                Self::ALL.iter().map(|class| class.key().replace('_', "-")).collect();
            format!("unknown class {text:?}; the classes are {}", known.join(", "))
        })
    }
}
