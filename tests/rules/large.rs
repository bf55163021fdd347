//! Cases that are too long for a table: many batches of searches, threads, and limits.

use graphcert::{Graph, GraphBuilder, Measure, check};

use crate::judge;
use crate::table::certificate;

const N: u32 = 140;

/// Each vertex misses only its partner, so every one is needed as a source. It is dense enough
/// for the checker to use threads.
fn cocktail_party() -> Graph {
    let edges = (0..N).flat_map(|v| (0..v).map(move |u| (u, v)));
    Graph::from_edges(N as usize, edges.filter(|(u, v)| u / 2 != v / 2)).unwrap()
}

/// Runs `test` with one thread and with three.
fn with_threads(test: impl Fn() + Sync) {
    for threads in [1, 3] {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(&test);
    }
}

fn message(graph: &Graph, question: &str, proof: &str) -> String {
    check(graph, certificate(graph, question, "connected: true", proof)).unwrap_err().to_string()
}

#[test]
fn every_landmark_of_every_batch_counts() {
    let graph = cocktail_party();
    let proof = |left_out| {
        let sources: Vec<u32> = (0..N).filter(|&v| v != left_out).collect();
        format!("{{rule: landmarks, radius: 2, sources: {sources:?}}}")
    };
    with_threads(|| {
        let proofs = proof(N) + ", {rule: eccentricity, vertex: 0}";
        assert_eq!(judge(&graph, "radius", "radius: 2", &proofs), "partial");
        assert_eq!(
            message(&graph, "radius", &proof(100)),
            "rule landmarks: 101 is within 1 of every vertex listed"
        );
    });
}

#[test]
fn sources_keep_their_order_across_batches() {
    let graph = cocktail_party();
    let proof = |short| {
        let sources: Vec<_> = (0..N).map(|v| [v, if v == short { 1 } else { 2 }]).collect();
        format!("{{rule: diameter_cover, bound: 2, sources: {sources:?}}}")
    };
    with_threads(|| {
        // The partner of 101 is settled by then, and that of 130 is not.
        assert_eq!(judge(&graph, "diameter", "diameter_bounds: [0, 2]", &proof(101)), "partial");
        assert_eq!(
            message(&graph, "diameter", &proof(130)),
            "rule diameter_cover: 131 is farther than 1 from the source 130"
        );
    });
}

/// Sources this far apart are searched one by one, and no longer share a batch.
#[test]
fn scattered_sources_keep_their_order() {
    let cycle = Graph::from_edges(514, (0..514).map(|v| (v, (v + 1) % 514))).unwrap();
    let scattered: Vec<u32> = (0..514).map(|index| index * 101 % 514).collect();
    let landmarks = format!(
        "{{rule: landmarks, radius: 257, sources: {scattered:?}}}, {{rule: eccentricity, vertex: 0}}"
    );
    assert_eq!(judge(&cycle, "radius", "radius: 257", &landmarks), "partial");
    // A reach of 256 misses just the antipode, so it passes only after the antipode's own turn.
    for (first, second) in [(3, 5), (62, 65), (130, 133)] {
        let mut order = scattered.clone();
        let antipode = order.iter().position(|&v| v == (order[first] + 257) % 514).unwrap();
        order.swap(second, antipode);
        for (short, verdict) in [(first, "diameter_cover/beyond_reach"), (second, "partial")] {
            let sources: Vec<_> =
                order.iter().map(|&v| [v, 257 - u32::from(v == order[short])]).collect();
            let proof = format!("{{rule: diameter_cover, bound: 257, sources: {sources:?}}}");
            assert_eq!(judge(&cycle, "diameter", "diameter_bounds: [0, 257]", &proof), verdict);
        }
    }
}

#[test]
fn bounds_from_all_batches_are_combined() {
    let graph = cocktail_party();
    let sources: Vec<_> = (0..N).step_by(2).map(|v| [v, 2]).collect();
    let proof = format!("{{rule: eccentricity_bounds, sources: {sources:?}}}");
    let table: Vec<String> = (0..N).map(|v| format!("\"{v}\": [2, {}]", 2 + v % 2)).collect();
    let claims = format!("eccentricities_bounds: {{{}}}", table.join(", "));
    with_threads(|| {
        assert_eq!(judge(&graph, "eccentricities", &claims, &proof), "partial");
        let tighter = claims.replace("\"139\": [2, 3]", "\"139\": [2, 2]");
        assert_eq!(judge(&graph, "eccentricities", &tighter, &proof), "eccentricity_unproved");
    });
}

#[test]
fn every_disk_of_every_batch_counts() {
    let graph = cocktail_party();
    let proof = |wide, left_out| {
        let disks = (0..N).filter(|&v| v != left_out).map(|v| [v, u32::from(v == wide)]);
        format!("{{rule: eccentricity_cover, sources: {:?}}}", Vec::from_iter(disks))
    };
    let table: Vec<String> = (0..N).map(|v| format!("\"{v}\": 2")).collect();
    let claims = format!("eccentricities: {{{}}}", table.join(", "));
    with_threads(|| {
        let verdict = |proof: String| judge(&graph, "eccentricities", &claims, &proof);
        assert_eq!(verdict(proof(N, N)), "complete");
        for v in [0, 63, 64, N - 1] {
            assert_eq!(verdict(proof(v, N)), "eccentricity_unproved");
            assert_eq!(verdict(proof(N, v)), "eccentricity_cover/uncovered");
        }
    });
}

#[test]
fn a_rejection_does_not_depend_on_the_threads() {
    let star = Graph::from_edges(1100, (1..1100).map(|leaf| (0, leaf))).unwrap();
    with_threads(|| {
        assert_eq!(
            message(
                &star,
                "center",
                "{rule: eccentricity_bounds, sources: [[2, 1], [3, 0], [0, 1]]}"
            ),
            "rule eccentricity_bounds: 1 is farther than 0 from the source 3"
        );
    });
}

/// The digraph on `0..` with these arcs, each of weight 1 if it is `weighted`.
fn digraph(arcs: impl Iterator<Item = (u32, u32)>, weighted: bool) -> Graph {
    let measure = Measure::default().directed();
    let mut builder =
        GraphBuilder::with_measure(if weighted { measure.weighted() } else { measure });
    arcs.for_each(|(u, v)| builder.add_weighted_edge(&u.to_string(), &v.to_string(), 1.into()));
    builder.build().unwrap()
}

/// On a one-way cycle, each vertex is farthest from the next alone, so every one is needed as a source.
#[test]
fn every_source_of_every_batch_counts_in_a_digraph() {
    for weighted in [false, true] {
        let cycle = digraph((0..N).map(|v| (v, (v + 1) % N)), weighted);
        let ask = |command: &str| format!("{command}, directed: true, weighted: {weighted}");
        let spell =
            |length: u32| if weighted { format!("\"{length}\"") } else { length.to_string() };
        let (far, near) = (spell(N - 1), spell(N - 2));
        let all_but = |left_out| (0..N).filter(move |&v| v != left_out);
        let reaches = |sources: &mut dyn Iterator<Item = u32>, short| {
            let entry = |v| format!("[{v}, {}]", if v == short { &near } else { &far });
            sources.map(entry).collect::<Vec<_>>().join(", ")
        };
        let landmarks = |left_out| {
            let sources = Vec::from_iter(all_but(left_out));
            format!("{{rule: landmarks, radius: {far}, sources: {sources:?}}}")
        };
        let cover = |left_out, short| {
            let sources = reaches(&mut all_but(left_out), short);
            format!("{{rule: diameter_cover, bound: {far}, sources: [{sources}]}}")
        };
        let bounds = |short| {
            let sources = reaches(&mut (0..N).step_by(2), short);
            format!("{{rule: eccentricity_bounds, sources: [{sources}]}}")
        };
        let entry = |v| format!("\"{v}\": [{far}, {}]", spell(N - 1 + v % 2));
        let table = (0..N).map(entry).collect::<Vec<_>>().join(", ");
        let table = format!("eccentricities_bounds: {{{table}}}");
        with_threads(|| {
            let (claims, proofs) = (format!("radius_bounds: [{far}, infinite]"), landmarks(N));
            assert_eq!(judge(&cycle, &ask("radius"), &claims, &proofs), "partial");
            assert_eq!(
                judge(&cycle, &ask("radius"), "strongly_connected: true", &cover(N, N)),
                "partial"
            );
            assert_eq!(judge(&cycle, &ask("eccentricities"), &table, &bounds(N)), "partial");
            let tighter = table.replace(&entry(139), &format!("\"139\": [{far}, {far}]"));
            assert_eq!(
                judge(&cycle, &ask("eccentricities"), &tighter, &bounds(N)),
                "eccentricity_unproved"
            );
            for (question, proof, cause) in [
                ("radius", landmarks(100), "101 is within 138 of every vertex listed"),
                (
                    "radius, reverse: true",
                    landmarks(100),
                    "99 is within 138 of every vertex listed",
                ),
                (
                    "diameter",
                    cover(100, N),
                    "no source shows that 100 is within 139 of every vertex",
                ),
                ("diameter", cover(N, 130), "129 is farther than 138 from the source 130"),
                (
                    "diameter, reverse: true",
                    cover(N, 67),
                    "68 is farther than 138 from the source 67",
                ),
                ("center", bounds(130), "129 is farther than 138 from the source 130"),
            ] {
                let message = message(&cycle, &ask(question), &proof);
                assert!(message.ends_with(&format!(": {cause}")), "{message}");
            }
        });
    }
}

/// The sink comes early, so that later batches do reach every vertex.
#[test]
fn one_source_that_misses_a_vertex_spoils_a_cover() {
    let graph = digraph((1..N).map(|v| (v, v % (N - 1) + 1)).chain([(1, 0)]), false);
    let sources: Vec<_> = (0..N).map(|v| [v, N]).collect();
    let proof = format!("{{rule: diameter_cover, bound: {N}, sources: {sources:?}}}");
    with_threads(|| {
        assert_eq!(
            message(&graph, "diameter, directed: true", &proof),
            "rule diameter_cover: the graph is not strongly connected"
        );
    });
}

#[test]
fn a_strong_component_may_be_deeper_than_the_stack() {
    const LAST: u32 = 100_000;
    let graph = digraph((0..LAST).map(|v| (v, v + 1)).chain([(LAST, 1)]), false);
    let question = "radius, directed: true, largest_component: true";
    let claims = format!("radius_bounds: [0, {}]", LAST - 1);
    assert_eq!(judge(&graph, question, &claims, "{rule: eccentricity, vertex: 0}"), "partial");
}

#[test]
fn the_test_of_all_triples_has_a_limit() {
    let graph = Graph::from_edges((1 << 14) + 1, []).unwrap();
    let (question, proof) = ("classify, classes: [at_free]", "{rule: no_asteroidal_triple}");
    let rejection = check(&graph, certificate(&graph, question, "at_free: true", proof));
    let rejection = rejection.unwrap_err();
    assert!(rejection.is_unsupported());
    assert_eq!(
        rejection.to_string(),
        "rule no_asteroidal_triple: it is limited to graphs of 16384 vertices"
    );
}

/// Five gates hang from a clique of six, in every forest, and each two in turn are adjacent.
#[test]
fn gates_may_be_adjacent_exactly_when_one_is_an_ancestor() {
    let graph_with = |upper: u32, lower: u32| {
        let clique = (5..11).flat_map(|v| (5..v).map(move |u| (u, v)));
        let edges = clique.chain((0..5).map(|gate| (gate, 5))).chain([(upper, lower)]);
        (upper, lower, Graph::from_edges(11, edges).unwrap())
    };
    let graphs: Vec<_> = (0..4).map(|upper| graph_with(upper, 4)).collect();
    for number in 0..120 {
        let parents = [0, number % 2, number / 2 % 3, number / 6 % 4, number / 24];
        let forest: Vec<_> = (0..).zip(parents).map(|(gate, parent)| [gate, parent]).collect();
        let proof =
            format!("{{rule: centroid_clique, clique: [5, 6, 7, 8, 9, 10], forest: {forest:?}}}");
        for (upper, lower, graph) in &graphs {
            let root_path = std::iter::successors(Some(*lower), |&v| Some(parents[v as usize]));
            let is_ancestor = root_path.take(5).any(|gate| gate == *upper);
            assert_eq!(
                judge(graph, "centroid", "centroid_number: 5", &proof),
                if is_ancestor { "partial" } else { "centroid_clique/gates_unrelated" },
                "{upper} in {forest:?}"
            );
        }
    }
}

/// A search changes direction when a level is crowded. Here thin levels and crowded ones take
/// turns: vertex `v` lies in layer `layer(v)`, and consecutive layers are completely joined.
#[test]
fn distances_are_right_through_thin_and_crowded_levels() {
    let sizes = [1, 1, 1, 20, 20, 1, 1, 1, 1, 30, 9, 1, 1, 1];
    let layers: Vec<u32> = (0..).zip(sizes).flat_map(|(layer, size)| vec![layer; size]).collect();
    let n = layers.len() as u32;
    let layer = |v: u32| layers[(v * 7 % n) as usize];
    let pairs = (0..n).flat_map(|v| (0..n).map(move |u| (u, v)));
    let graph = Graph::from_edges(n as usize, pairs.filter(|&(u, v)| layer(u) + 1 == layer(v)));
    let graph = graph.unwrap();
    let eccentricity = |v: u32| layer(v).max(13 - layer(v));
    let ends = || (0..n).filter(|&v| eccentricity(v) == 13);
    for count in [0, 1, 3, 62, n as usize] {
        let inner = (0..n).filter(|&v| eccentricity(v) < 13).take(count);
        let sources: Vec<_> = ends().chain(inner).map(|v| [v, 13]).collect();
        let high = |v| if sources.contains(&[v, 13]) { eccentricity(v) } else { 26 };
        let table: Vec<_> =
            (0..n).map(|v| format!("\"{v}\": [{}, {}]", eccentricity(v), high(v))).collect();
        let claims = format!("eccentricities_bounds: {{{}}}", table.join(", "));
        let proof = format!("{{rule: eccentricity_bounds, sources: {sources:?}}}");
        assert_eq!(judge(&graph, "eccentricities", &claims, &proof), "partial");

        let sources: Vec<_> = sources.iter().map(|source| source[0]).collect();
        let proof = |radius| format!("{{rule: landmarks, radius: {radius}, sources: {sources:?}}}");
        assert_eq!(judge(&graph, "radius", "radius: 7", &proof(7)), "upper_bound_unproved");
        assert_eq!(judge(&graph, "radius", "radius: 8", &proof(8)), "landmarks/near_all_landmarks");
    }
}
