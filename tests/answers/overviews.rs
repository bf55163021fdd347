//! The picture of a whole network with which a report opens.

use graphcert::generate::{Family, generate};
use graphcert::{Class, Graph, Question, report};

const MARKED: &str = "#c62828";

fn page(graph: &Graph, question: &Question) -> String {
    report::html(&graphcert::solve(graph, question).unwrap(), "graph")
}

fn first_picture(page: &str) -> &str {
    page.split("<figure>").nth(1).unwrap().split("</figure>").next().unwrap()
}

/// How often `command` occurs in the paths of each colour: `l` for a line, and `h` for a dot.
fn strokes(picture: &str, command: char) -> Vec<(&str, usize)> {
    let paths = picture.lines().filter_map(|line| line.strip_prefix("<path stroke=\""));
    let counts = paths.map(|path| {
        (
            path.split('"').next().unwrap(),
            path.split(" d=").nth(1).unwrap().matches(command).count(),
        )
    });
    counts.filter(|&(_, count)| count > 0).collect()
}

#[test]
fn a_steiner_tree_is_drawn_whole_with_all_its_terminals() {
    let grid = generate(Family::Grid, 40, 0).unwrap();
    let question = Question::steiner((0..16).map(|i| i * 101));
    let answer = graphcert::Solver::new().effort(0.0).solve(&grid, &question).unwrap();
    let page = report::html(&answer, "");
    let picture = first_picture(&page);
    let lines = strokes(picture, 'l');
    assert!(
        lines.contains(&(MARKED, answer.claims().steiner_tree.as_ref().unwrap().len())),
        "{lines:?}"
    );
    assert_eq!(lines[0].1, grid.edge_count());
    assert_eq!(picture.matches(&format!("fill=\"{MARKED}\" stroke=\"white\"><title>")).count(), 16);
}

#[test]
fn every_vertex_has_the_colour_of_its_eccentricity() {
    let grid = generate(Family::Grid, 21, 0).unwrap();
    let page = page(&grid, &Question::eccentricities());
    let picture = first_picture(&page);
    // From the corners inward, up to the one central vertex, which is marked.
    let rings: Vec<usize> = strokes(picture, 'h').into_iter().map(|(_, count)| count).collect();
    assert_eq!(rings, Vec::from_iter((1..=10).chain((1..=10).rev()).map(|ring| 4 * ring)));
    assert!(strokes(picture, 'l').contains(&(MARKED, 40)));
    for legend in [">eccentricity<", ">20<", ">40<"] {
        assert!(picture.contains(legend), "{legend}");
    }
    assert!(page.contains("How many vertices have each eccentricity"));
}

#[test]
fn a_small_witness_follows_the_overview_with_its_surroundings() {
    let page = page(&generate(Family::Grid, 30, 0).unwrap(), &Question::classify([Class::Chordal]));
    assert_eq!(
        strokes(first_picture(&page), 'h').iter().map(|path| path.1).sum::<usize>(),
        900 - 4
    );
    assert!(page.contains("Showing 44 of 900 vertices."));
}

#[test]
fn a_page_of_a_hundred_thousand_vertices_stays_under_three_megabytes() {
    let tangle = generate(Family::Chordal, 100_000, 1).unwrap();
    let page = page(&tangle, &Question::eccentricity_tree());
    assert!(page.len() < 3_000_000, "{}", page.len());
    assert!(first_picture(&page).contains("Only a sample of the unmarked lines is drawn."));
    assert!(!page.contains("shown in part"));
}
