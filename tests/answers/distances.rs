//! Tests of distances.
