//! One picture of a whole network that is too large for names, with all that a figure marks in it.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

use super::figure::Figure;
use super::labels::Labels;
use super::page::Report;
use super::panel::{LABEL_LENGTH, MARKED, PLAIN, Panel, RELATED, WIDTH, dot};
use super::pen::{self, Point};
use super::pivots;
use super::placing::{self, Place, apart};
use super::question::other_components;
use super::scale::Scale;
use super::words::{LONGEST_NAME, sentences, shortened};
use crate::check::Verified;
use crate::graph::{Adjacency, Vertex};

/// Beyond these, the layout would take more than a few seconds.
const MOST_VERTICES: usize = 500_000;
const MOST_EDGES: usize = 20_000_000;
/// All overviews of a page share these: the dots that can be told apart, and the bytes of their paths.
const DOTS: usize = 120_000;
const BYTES: usize = 2_400_000;
/// Long edges of a much greater length in all, in pixels, would run together into one blot.
const INK: f64 = 120_000.0;
const LONG: f64 = 8.0;
/// Up to this many marked vertices get a name, and up to that many a tooltip.
const LABELLED: usize = 24;
const NAMED: usize = 200;

const MARGIN: f64 = 26.0;
const TALLEST: f64 = 620.0;

pub(super) fn has_room(answer: &Verified<'_>) -> bool {
    answer.selected_count() <= MOST_VERTICES && answer.graph().edge_count() <= MOST_EDGES
}

/// A picture for each of `figures`, all with the same places.
pub(super) fn panels(report: &Report<'_, '_>, figures: &[&Figure<'_>]) -> Vec<Panel> {
    let network = Network::new(report, DOTS / figures.len());
    figures.iter().map(|figure| network.panel(figure, BYTES / figures.len())).collect()
}

/// The selected graph on the page. Its vertices count from 0, as in a proof.
struct Network<'a> {
    answer: &'a Verified<'a>,
    lists: Adjacency,
    places: Vec<Place>,
    /// Where they come from.
    note: String,
    /// Those that can be told apart.
    edges: Vec<(Vertex, Vertex)>,
    height: f64,
    /// The pixels between two lines of the grid to which paths keep.
    grid: f64,
}

impl<'a> Network<'a> {
    fn new(report: &Report<'a, 'a>, most_dots: usize) -> Self {
        let answer = report.answer;
        let vertices: Vec<Vertex> =
            (0..answer.selected_count() as Vertex).map(|v| answer.proof_vertex(v)).collect();
        let lists = answer.graph().adjacency().induced(&vertices);
        let given = report
            .coordinates
            .and_then(|coordinates| placing::from_file(coordinates, &vertices, &lists));
        let (mut places, note) = given.unwrap_or_else(|| {
            (
                pivots::places(&lists),
                "The layout is from the number of steps between vertices.".to_owned(),
            )
        });
        let [[left, top], [right, bottom]] = placing::extent(&places);
        let scale = ((WIDTH - 2.0 * MARGIN) / (right - left)).min(TALLEST / (bottom - top));
        for [x, y] in &mut places {
            (*x, *y) =
                (WIDTH / 2.0 + scale * (*x - left.midpoint(right)), MARGIN + scale * (*y - top));
        }
        let grid = if places.len() <= 20_000 { 0.25 } else { 0.5 };
        let mut network = Self {
            answer,
            edges: legible_edges(&lists, &places),
            lists,
            places,
            note,
            height: scale * (bottom - top) + 2.0 * MARGIN,
            grid,
        };
        while HashSet::<Point>::from_iter(network.lists.vertices().map(|v| network.point(v))).len()
            > most_dots
        {
            network.grid += 0.25;
        }
        network
    }

    /// Its number for a vertex of the whole graph.
    fn own(&self, vertex: Vertex) -> Vertex {
        self.answer
            .component()
            .map_or(vertex, |inside| inside.partition_point(|&v| v < vertex) as Vertex)
    }

    fn point(&self, v: Vertex) -> Point {
        let [x, y] = self.places[v as usize].map(|along| (along / self.grid).round() as i32);
        [y, x]
    }

    fn panel(&self, figure: &Figure<'_>, bytes: usize) -> Panel {
        let scale = Scale::of(self.answer.graph(), figure);
        let step = |v| scale.as_ref().map_or(0, |scale| scale.step(self.answer.proof_vertex(v)));
        let steps: Vec<usize> = self.lists.vertices().map(step).collect();
        let colors: Vec<String> = match &scale {
            Some(scale) => (0..=scale.steps()).map(|step| scale.color(step)).collect(),
            None => vec![PLAIN.to_owned()],
        };
        let size = (110.0 / (self.places.len() as f64).sqrt()).clamp(0.55, 3.5);
        let (mut labels, mut circles) = (Labels::default(), String::new());
        let dots = self.plain_dots(figure, &steps, &colors, size)
            + &self.marked_dots(figure, size, &mut circles, &mut labels);
        let bytes = bytes.saturating_sub(dots.len());
        let (marked_edges, is_witness_whole) =
            thinned(bytes, |stride| self.marked_edges(figure, stride, size));
        let (plain_edges, are_all_drawn) =
            thinned(bytes.saturating_sub(marked_edges.len()), |stride| {
                self.plain_edges(&steps, &colors, stride, size)
            });
        let are_all_drawn = are_all_drawn && self.edges.len() == self.lists.edges().count();

        // A short path must show among the dots, and a spanning tree must not hide them.
        let [lower, upper] = if figure.edges.len() > self.places.len() / 4 {
            [marked_edges, dots]
        } else {
            [dots, marked_edges]
        };
        let mut body = format!(
            "<g transform=\"scale({})\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n{plain_edges}{lower}{upper}</g>\n{circles}{}",
            self.grid, labels.body
        );
        let mut height = self.height;
        scale.iter().for_each(|scale| scale.draw(&mut body, &mut height));
        let say = |holds: bool, sentence: &str| holds.then(|| sentence.to_owned());
        let omission = sentences([
            other_components(self.answer),
            Some(self.note.clone()),
            say(self.answer.graph().measure().directed, "Directions are not drawn."),
            say(!are_all_drawn, "Only a sample of the unmarked lines is drawn."),
            say(!is_witness_whole, "The witness is shown in part."),
        ]);
        Panel { title: figure.title.clone(), omission, height, body }
    }

    /// One path, whose line is this many pixels wide.
    fn path(&self, color: &str, width: f64, opacity: f64, data: &str) -> String {
        let mut element = String::new();
        if !data.is_empty() {
            let width = width / self.grid;
            let _ = writeln!(
                element,
                r#"<path stroke="{color}" stroke-width="{width:.1}" opacity="{opacity}" d="{data}"/>"#
            );
        }
        element
    }

    fn plain_dots(
        &self,
        figure: &Figure<'_>,
        steps: &[usize],
        colors: &[String],
        size: f64,
    ) -> String {
        // Each point is drawn once, which bounds the size of the page.
        let mut is_taken: HashSet<Point> =
            figure.marked.iter().chain(&figure.related).map(|&v| self.point(self.own(v))).collect();
        let mut points = vec![Vec::new(); colors.len()];
        for v in self.lists.vertices().filter(|&v| is_taken.insert(self.point(v))) {
            points[steps[v as usize]].push(self.point(v));
        }
        let layers = colors.iter().zip(points).rev();
        layers
            .map(|(color, points)| self.path(color, 2.0 * size, 1.0, &pen::dots(points)))
            .collect()
    }

    /// Many marked vertices go into the paths that it returns, and few into `circles`.
    fn marked_dots(
        &self,
        figure: &Figure<'_>,
        least: f64,
        circles: &mut String,
        labels: &mut Labels,
    ) -> String {
        let layers = [(&figure.related, RELATED), (&figure.marked, MARKED)];
        let size =
            |vertices: &[Vertex]| (50.0 / (vertices.len() as f64).sqrt()).clamp(1.2 * least, 6.0);
        let place = |v: Vertex| self.places[self.own(v) as usize];
        let name = |v: Vertex, length| shortened(&self.answer.graph().name(v), length);
        let mut paths = String::new();
        for (vertices, color) in layers {
            if vertices.len() > NAMED {
                let points = vertices.iter().map(|&v| self.point(self.own(v))).collect();
                paths += &self.path(color, 2.0 * size(vertices), 1.0, &pen::dots(points));
                continue;
            }
            for &v in vertices {
                dot(circles, place(v), size(vertices), color, &name(v, LONGEST_NAME));
                labels.avoid(place(v));
            }
        }
        for (vertices, color) in
            layers.into_iter().rev().filter(|(vertices, _)| vertices.len() <= LABELLED)
        {
            vertices.iter().for_each(|&v| {
                labels.add_beside(place(v), size(vertices), color, &name(v, LABEL_LENGTH))
            });
        }
        paths
    }

    fn marked_edges(&self, figure: &Figure<'_>, stride: usize, size: f64) -> String {
        let data = pen::lines(
            figure.edges.iter().step_by(stride).map(|edge| edge.map(|v| self.point(self.own(v)))),
        );
        match figure.edges.len() {
            ..5000 if figure.edges.len() <= self.places.len() / 4 => {
                self.path("white", 4.6, 1.0, &data) + &self.path(MARKED, 2.6, 1.0, &data)
            }
            _ => self.path(MARKED, (0.6 * size).max(0.5), 1.0, &data),
        }
    }

    /// One in `stride` of the edges, in the colour of an end.
    fn plain_edges(&self, steps: &[usize], colors: &[String], stride: usize, size: f64) -> String {
        let mut segments = vec![Vec::new(); colors.len()];
        for &(u, v) in self.edges.iter().step_by(stride) {
            segments[steps[u as usize].min(steps[v as usize])].push([self.point(u), self.point(v)]);
        }
        let layers = colors.iter().zip(segments).rev();
        layers
            .map(|(color, own)| {
                self.path(color, (0.4 * size).clamp(0.5, 1.0), 0.6, &pen::lines(own.into_iter()))
            })
            .collect()
    }
}

/// All short edges, and as many long ones as there is ink for. Those with an end in an empty part of the
/// picture come first, or its dots would seem to be joined to nothing. Of the others it takes a sample.
fn legible_edges(lists: &Adjacency, places: &[Place]) -> Vec<(Vertex, Vertex)> {
    let length = |&(u, v): &(Vertex, Vertex)| apart(places[u as usize], places[v as usize]);
    let cell = |place: &Place| place.map(|along| (along / (2.0 * LONG)) as i32);
    let mut counts: HashMap<[i32; 2], u32> = HashMap::new();
    places.iter().for_each(|place| *counts.entry(cell(place)).or_default() += 1);
    let crowds: Vec<u32> = places.iter().map(|place| counts[&cell(place)]).collect();

    let (mut long, mut kept): (Vec<_>, Vec<_>) =
        lists.edges().partition(|edge| length(edge) > LONG);
    long.sort_by_key(|&(u, v)| crowds[u as usize].min(crowds[v as usize]));
    let mut ink = 0.0;
    let fitting = long.iter().take_while(|edge| {
        ink += length(edge);
        ink <= INK / 2.0
    });
    let (lonely, others) = long.split_at(fitting.count());
    let stride = (others.iter().map(length).sum::<f64>() / INK) as usize + 1;
    kept.extend(lonely.iter().chain(others.iter().step_by(stride)));
    kept
}

/// What `draw` makes of every item, or else of one in two, four or more, within `bytes`; and whether
/// that is all of them.
fn thinned(bytes: usize, draw: impl Fn(usize) -> String) -> (String, bool) {
    let (mut stride, mut drawn) = (1, draw(1));
    while drawn.len() > bytes.max(50_000) {
        stride *= drawn.len() / bytes.max(50_000) + 1;
        drawn = draw(stride);
    }
    (drawn, stride == 1)
}
