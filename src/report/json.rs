//! The answer as JSON.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use crate::certificate::GraphSummary;
use crate::check::Verified;

/// The keys `graph`, `question`, `claims`, `verified`, `complete` and `trusts`, with vertices by name.
impl Serialize for Verified<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(Some(6))?;
        object.serialize_entry("graph", &GraphSummary::of(self.graph()))?;
        object.serialize_entry("question", &self.named(self.question()))?;
        object.serialize_entry("claims", &self.named(self.claims()))?;
        object.serialize_entry("verified", &true)?;
        object.serialize_entry("complete", &self.is_complete())?;
        object.serialize_entry("trusts", &self.trusts())?;
        object.end()
    }
}
