//! Tests of cliques.
