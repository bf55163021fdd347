//! Graphs with weights and directions, and the questions that they take.

use graphcert::{Graph, GraphBuilder, Length, Measure, Question};

use super::forge::Random;

/// Many ties; many zeros; sums that floats get wrong; and weights that need 128 bits.
const WEIGHTS: [&[&str]; 4] = [
    &["1", "2", "3", "7"],
    &["0", "0", "1", "2"],
    &["0.1", "0.2", "0.3", "0.7", "2.5", "11"],
    &["0.30000000000000004", "0.1", "0.2", "1234.5", "2e-3"],
];

/// The three measures that are not plain.
pub fn measures() -> [Measure; 3] {
    let plain = Measure::default;
    [plain().weighted(), plain().directed(), plain().directed().weighted()]
}

/// The graph on `0..n` with these arcs.
pub fn network(
    measure: &Measure,
    n: usize,
    arcs: impl IntoIterator<Item = (u32, u32, Length)>,
) -> Graph {
    let mut builder = GraphBuilder::with_measure(measure.clone());
    (0..n).for_each(|v| builder.add_vertex(&v.to_string()));
    for (u, v, length) in arcs {
        builder.add_weighted_edge(&u.to_string(), &v.to_string(), length);
    }
    builder.build().unwrap()
}

/// `graph` with drawn weights. In a digraph, a drawn share of its edges run one way only.
pub fn measured(graph: &Graph, measure: &Measure, random: &mut Random) -> Graph {
    let (weights, one_way) = (WEIGHTS.get(random.below(5)), [1, 3, 10][random.below(3)]);
    let mut arcs = Vec::new();
    for (u, v) in graph.edges() {
        let mut both = [(u, v), (v, u)];
        both.rotate_left(random.below(2));
        for &(u, v) in &both[usize::from(random.below(10) < one_way)..] {
            let weight = match weights {
                Some(weights) => weights[random.below(weights.len())].parse().unwrap(),
                None => Length::from(random.below(10_000) as u32),
            };
            arcs.push((u, v, weight));
        }
    }
    network(measure, graph.vertex_count(), arcs)
}

/// Every question about the distances in `graph`, with options that `random` varies.
pub fn questions(graph: &Graph, random: &mut Random) -> Vec<Question> {
    let n = graph.vertex_count();
    let mut all = vec![
        Question::analyze(),
        Question::radius(),
        Question::diameter(),
        Question::center(),
        Question::periphery(),
        Question::eccentricities(),
    ];
    all.extend(all.clone().into_iter().map(Question::in_largest_component));
    if n > 0 {
        all.push(Question::radius_of((0..=random.below(n)).map(|_| random.below(n) as u32)));
    }
    let reverses = |question: Question| match graph.measure().is_directed() && random.below(2) == 0
    {
        true => question.reversed(),
        false => question,
    };
    all.into_iter().map(reverses).collect()
}
