//! The length of a path, as callers see it.

use std::fmt;

use super::Distance;

/// The exact length of a shortest path, which is infinite where there is none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Length(Distance);

impl Length {
    /// Whether there is no path.
    pub fn is_infinite(self) -> bool {
        self.0 == Distance::Infinite
    }

    /// The length, if it is a whole number.
    pub fn whole(self) -> Option<u128> {
        self.0.finite().map(u128::from)
    }
}

impl From<Distance> for Length {
    fn from(distance: Distance) -> Self {
        Self(distance)
    }
}

impl PartialEq<u32> for Length {
    fn eq(&self, steps: &u32) -> bool {
        self.whole() == Some(u128::from(*steps))
    }
}

impl fmt::Display for Length {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
