//! Tests of dually_chordal.
