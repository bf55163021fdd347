//! Solve and check time beside a textbook breadth-first search of the same graph.
//!
//! `cargo bench` runs each command on a generated graph of its class with a million vertices,
//! and the distance commands on their worst cases.
//! `cargo bench -- FILE...` runs `analyze` on the largest component of each file instead.

use std::collections::VecDeque;
use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

use graphcert::generate::{Family, generate};
use graphcert::{Class, Graph, Method, Question, Solver};

const VERTICES: usize = 1_000_000;
const REPEATS: usize = 3;

fn main() -> Result<(), Box<dyn Error>> {
    println!("| Graph | Edges | Command | Solve, ms | Check, ms | BFS, ms | BFS runs |");
    println!("|---|--:|---|--:|--:|--:|--:|");
    // Cargo passes `--bench`.
    let files: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with("--")).collect();
    for file in &files {
        let name = file.rsplit(['/', '\\']).next().unwrap_or(file);
        compare(
            name,
            &graphcert::formats::read_graph(file)?,
            "analyze",
            Method::Auto,
            &Question::analyze().in_largest_component(),
        )?;
    }
    if files.is_empty() {
        generated()?;
    }
    Ok(())
}

fn generated() -> Result<(), Box<dyn Error>> {
    use Method::{Auto, Chordal, DuallyChordal};
    let class = |class| Question::classify([class]);
    let everywhere = || (0..VERTICES as u32).step_by(100);
    let distances = || {
        vec![
            ("analyze", Auto, Question::analyze()),
            ("radius --method chordal", Chordal, Question::radius()),
        ]
    };
    let chordal = || {
        let mut jobs = distances();
        jobs.extend([
            ("classify --class chordal", Auto, class(Class::Chordal)),
            ("ecc-tree", Auto, Question::eccentricity_tree()),
            ("sweep", Auto, Question::sweep(None)),
            ("cliques", Auto, Question::cliques()),
        ]);
        jobs
    };
    let dually_chordal = vec![
        ("classify --class dually-chordal", Auto, class(Class::DuallyChordal)),
        ("radius --method dually-chordal", DuallyChordal, Question::radius()),
        ("diameter --method dually-chordal", DuallyChordal, Question::diameter()),
        ("center --method dually-chordal", DuallyChordal, Question::center()),
        ("eccentricities --method dually-chordal", DuallyChordal, Question::eccentricities()),
        ("dominate", Auto, Question::dominate(1, [])),
        ("dominate --connected", Auto, Question::dominate_connected(1, [])),
        ("steiner, 10,000 terminals", Auto, Question::steiner(everywhere())),
        ("p-center -p 10", Auto, Question::p_center(10)),
    ];
    let ptolemaic = vec![
        ("classify --class ptolemaic", Auto, class(Class::Ptolemaic)),
        ("centroid", Auto, Question::centroid()),
        ("centroid --weights", Auto, Question::centroid_with_weights()),
    ];
    let strongly_chordal = vec![
        ("classify --class strongly-chordal", Auto, class(Class::StronglyChordal)),
        ("classify --class doubly-chordal", Auto, class(Class::DoublyChordal)),
    ];
    let worst_case =
        || vec![("radius", Auto, Question::radius()), ("diameter", Auto, Question::diameter())];
    let hereditary =
        vec![("classify --class distance-hereditary", Auto, class(Class::DistanceHereditary))];
    for (family, size, jobs) in [
        (Family::AntimatchingSun, 1000, distances()),
        (Family::Cycle, 10_000, worst_case()),
        (Family::Torus, 100, worst_case()),
        (Family::Chordal, VERTICES, chordal()),
        (Family::DeepChordal, VERTICES, chordal()),
        (Family::DuallyChordal, VERTICES, dually_chordal),
        (Family::Ptolemaic, VERTICES, ptolemaic),
        (Family::StronglyChordal, VERTICES, strongly_chordal),
        (
            Family::Interval,
            VERTICES,
            vec![("classify --class interval", Auto, class(Class::Interval))],
        ),
        (Family::DistanceHereditary, VERTICES, hereditary),
    ] {
        let graph = generate(family, size, 1)?;
        for (command, method, question) in jobs {
            compare(&family.to_string(), &graph, command, method, &question)?;
        }
    }
    Ok(())
}

fn compare(
    name: &str,
    graph: &Graph,
    command: &str,
    method: Method,
    question: &Question,
) -> Result<(), Box<dyn Error>> {
    // The digest belongs to reading.
    graph.sha256();
    let (mut solve, mut check, mut search) = (Vec::new(), Vec::new(), Vec::new());
    for repeat in 0..REPEATS {
        let certificate =
            timed(&mut solve, || Solver::new().method(method).certify(graph, question))?;
        let answer = timed(&mut check, || graphcert::verify(graph, certificate))?;
        assert!(answer.is_complete(), "{command} on {name} was not fully answered");
        timed(&mut search, || {
            black_box(textbook_search(graph, (repeat * graph.vertex_count() / REPEATS) as u32))
        });
    }
    let [solve, check, search] = [solve, check, search].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[REPEATS / 2]
    });
    let runs = (solve + check) / search;
    println!(
        "| {name} | {} | `{command}` | {solve:.1} | {check:.1} | {search:.2} | {runs:.1} |",
        graph.edge_count()
    );
    Ok(())
}

fn timed<T>(milliseconds: &mut Vec<f64>, work: impl FnOnce() -> T) -> T {
    let started = Instant::now();
    let result = work();
    milliseconds.push(1000.0 * started.elapsed().as_secs_f64());
    result
}

fn textbook_search(graph: &Graph, source: u32) -> Vec<u32> {
    let mut distance = vec![u32::MAX; graph.vertex_count()];
    distance[source as usize] = 0;
    let mut queue = VecDeque::from([source]);
    while let Some(v) = queue.pop_front() {
        for &w in graph.neighbors(v) {
            if distance[w as usize] == u32::MAX {
                distance[w as usize] = distance[v as usize] + 1;
                queue.push_back(w);
            }
        }
    }
    distance
}
