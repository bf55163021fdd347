//! Tests of obstructions.
