//! Tests of centroid.
