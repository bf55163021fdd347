//! The properties behind the fuzz targets of the solvers and the checker, as functions of bytes,
//! so that `cargo test` can run them on seeded input and on what the fuzzer has found.

use arbitrary::{Result, Unstructured};
use graphcert::generate::{self, Family};
use graphcert::{Graph, Judgement, Question, Solver, report};

use super::{all_questions, confirmed_with, forge, judge, networks};

fn draw(
    input: &mut Unstructured<'_>,
    most_vertices: usize,
) -> Result<(Graph, Vec<(Solver, Question)>)> {
    let seed = u64::from(input.arbitrary::<u16>()?);
    let graph = if input.arbitrary()? {
        let family: Family = input.arbitrary()?;
        generate::arbitrary_graph(input, family, most_vertices)?
    } else {
        input.arbitrary()?
    };
    // Numbers for names, so that a forged twin can have the same ones.
    let graph = Graph::from_edges(graph.vertex_count(), graph.edges()).unwrap();
    let graph = match networks::measures().get(seed as usize % 8) {
        Some(measure) => networks::measured(&graph, measure, &mut forge::Random(seed)),
        None => graph,
    };
    let questions = all_questions(&graph, seed);
    Ok((graph, questions))
}

/// Any question about any graph gets an answer that verifies, is true, and can be shown.
pub fn solve_then_check(bytes: &[u8]) -> Result<()> {
    let mut input = Unstructured::new(bytes);
    let [which, size]: [u8; 2] = input.arbitrary()?;
    // Brute force judges small graphs. Larger ones reach the rounds of searches, and the checker judges.
    let (graph, questions) = draw(&mut input, if size < 240 { 24 } else { 200 })?;
    let (solver, question) = &questions[usize::from(which) % questions.len()];
    if graph.vertex_count() > 24 {
        solver.solve(&graph, question).unwrap();
    } else {
        let answer = confirmed_with(solver, &graph, question);
        assert!(!format!("{answer}{}", report::witnesses(&answer)).is_empty());
        // Its own claims are judged right, and no damage to them makes the judge panic.
        for (key, value) in serde_json::to_value(&answer).unwrap()["claims"].as_object().unwrap() {
            let mut text = value.to_string();
            assert_eq!(answer.judge(key, &text), Judgement::Right, "{key}={text}");
            let place = input.choose_index(text.len())?;
            text.replace_range(
                place..=place,
                input.choose(&["", "0", "1", "9", "[", "]", ",", "\""])?,
            );
            answer.judge(key, &text);
        }
    }
    Ok(())
}

/// Whatever damaged certificate the checker accepts states only true things. Says whether it did accept.
pub fn hostile_certificate(bytes: &[u8]) -> Result<bool> {
    let mut input = Unstructured::new(bytes);
    let [first, second, garbling]: [u8; 3] = input.arbitrary()?;
    let choices: [u8; 40] = input.arbitrary()?;
    let (graph, questions) = draw(&mut input, 9)?;
    let [stored, spare] = [first, second].map(|which| {
        let (solver, question) = &questions[usize::from(which) % questions.len()];
        solver.solve(&graph, question).unwrap().certificate_json()
    });
    let mut next = choices.into_iter().chain(std::iter::repeat(0));
    let mut choose = |limit: usize| usize::from(next.next().unwrap()) % limit.max(1);
    let (twin, forged) = forge::forged(&graph, &stored, &spare, &mut choose);
    let mut text = forged.into_bytes();
    if garbling >= 224 {
        let place = (choose(256) * 256 + choose(256)) % text.len();
        let end = (place + choose(8)).min(text.len());
        text.splice(place..end, (0..choose(4)).map(|_| choose(256) as u8));
    }
    match graphcert::check(&twin, text) {
        Ok(answer) => {
            judge::assert_true(&answer);
            assert!(report::dot(&answer, "forged").contains(twin.sha256()));
            Ok(true)
        }
        Err(rejection) => {
            assert!(!rejection.to_string().contains(char::is_control));
            Ok(false)
        }
    }
}
