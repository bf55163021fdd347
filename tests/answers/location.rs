//! Tests of location.
