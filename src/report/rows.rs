//! The claims of an answer as rows of a table.

use super::evidence;
use super::words::{Speller, counted};
use crate::certificate::{Bounds, Class, Distance, Eccentricities, Proof, VertexMap};

/// One claim, or a number with the vertices that attain it.
pub(super) struct Row {
    /// The keys of the claims that the row states.
    pub(super) keys: Vec<&'static str>,
    pub(super) label: String,
    pub(super) value: String,
    pub(super) detail: String,
    /// Whether the detail is from a proof, and not itself a claim.
    pub(super) is_evidence: bool,
}

/// A claim that names what attains a number.
struct Attained {
    key: &'static str,
    /// Joins the number to `names`, as in "3 at vertex a".
    link: &'static str,
    names: String,
}

fn attained(key: &'static str, link: &'static str, names: String) -> Attained {
    Attained { key, link, names }
}

struct Table<'a, 'g> {
    spell: Speller<'a, 'g>,
    rows: Vec<Row>,
}

pub(super) fn rows(spell: Speller<'_, '_>) -> Vec<Row> {
    let mut table = Table { spell, rows: Vec::new() };
    table.classes();
    table.rows.iter_mut().for_each(|row| row.is_evidence = true);
    table.distances();
    table.cliques();
    table.location();
    table.rows
}

impl Table<'_, '_> {
    fn add(&mut self, key: &'static str, label: &str, value: impl ToString, detail: String) {
        self.rows.push(Row {
            keys: vec![key],
            label: label.to_owned(),
            value: value.to_string(),
            detail,
            is_evidence: false,
        });
    }

    /// A row for a number that may be exact or bracketed, with the claim that attains it.
    fn number(
        &mut self,
        keys: [&'static str; 2],
        label: &str,
        exact: Option<Distance>,
        bounds: Option<Bounds>,
        attained: Option<Attained>,
    ) {
        let number = match (exact, bounds) {
            (Some(exact), _) => Some((keys[0], exact.to_string())),
            (None, Some(Bounds { low, high })) => Some((keys[1], format!("{low} to {high}"))),
            (None, None) => None,
        };
        match (number, attained) {
            (Some((key, value)), None) => self.add(key, label, value, String::new()),
            (Some((key, value)), Some(by)) => self.rows.push(Row {
                keys: vec![key, by.key],
                label: label.to_owned(),
                value,
                detail: if by.names.is_empty() { by.names } else { by.link.to_owned() + &by.names },
                is_evidence: false,
            }),
            (None, Some(Attained { key, names, .. })) => {
                // The other such claims are proved optimal, with or without their number.
                let is_any = ["dominating_set", "steiner_tree", "centers"].contains(&key);
                let label = key.replace('_', " ").replace("steiner", "Steiner");
                self.add(key, &label, if is_any { "not claimed optimal" } else { "" }, names)
            }
            (None, None) => {}
        }
    }

    fn by_vertex(&mut self, key: &'static str, label: &str, table: &VertexMap<u32>) {
        let values = || table.iter().map(|(_, value)| value);
        let range =
            values().min().zip(values().max()).map(|(low, high)| format!("{low} to {high}"));
        let entries = self
            .spell
            .list(table.iter().map(|(v, value)| format!("{}: {value}", self.spell.name(v))));
        self.add(key, label, range.unwrap_or_default(), entries);
    }

    fn classes(&mut self) {
        let (spell, claims) = (self.spell, self.spell.answer.claims());
        let answer = |holds| if holds { "yes" } else { "no" };
        if let Some(connected) = claims.connected {
            let apart = spell.answer.proofs_of("connected").find_map(|proof| match proof {
                Proof::Distance { pair: [u, v] } if !connected => Some(format!(
                    "no path joins {} and {}",
                    spell.proof_name(*u),
                    spell.proof_name(*v)
                )),
                _ => None,
            });
            self.add("connected", "connected", answer(connected), apart.unwrap_or_default());
        }
        for &class in Class::ALL {
            if let Some(holds) = claims.class(class) {
                let first = spell
                    .answer
                    .proofs_of(class.key())
                    .next()
                    .and_then(|proof| evidence::parts(spell, proof).into_iter().next());
                let detail = first
                    .filter(|(_, text)| !text.is_empty())
                    .map(|(label, text)| format!("{label} {text}"));
                self.add(
                    class.key(),
                    &class.to_string(),
                    answer(holds),
                    detail.unwrap_or_default(),
                );
            }
        }
    }

    fn distances(&mut self) {
        let (spell, claims) = (self.spell, self.spell.answer.claims());
        let central =
            claims.central_vertex.map(|v| attained("central_vertex", "at vertex ", spell.name(v)));
        self.number(
            ["radius", "radius_bounds"],
            "radius",
            claims.radius,
            claims.radius_bounds,
            central,
        );
        if let Some(sweep) = claims.sweep {
            self.add("sweep", "sweep", "", sweep.map(|v| spell.name(v)).join(" → "));
        }
        if let Some(eccentricity) = claims.end_eccentricity {
            self.add("end_eccentricity", "end eccentricity", eccentricity, String::new());
        }
        let pair = claims.diametral_pair.map(|[u, v]| {
            attained(
                "diametral_pair",
                "between ",
                format!("{} and {}", spell.name(u), spell.name(v)),
            )
        });
        self.number(
            ["diameter", "diameter_bounds"],
            "diameter",
            claims.diameter,
            claims.diameter_bounds,
            pair,
        );
        if let Some(obstruction) = &claims.obstruction {
            self.add(
                "obstruction",
                "obstruction",
                obstruction.kind,
                format!("induced on {}", spell.names(&obstruction.vertices)),
            );
        }
        if let Some(center) = &claims.center {
            self.add(
                "center",
                "center",
                counted(center.len(), "vertex", "vertices"),
                spell.names(center),
            );
        }
        match &claims.eccentricities {
            Some(Eccentricities::Finite(table)) => {
                self.by_vertex("eccentricities", "eccentricities", table)
            }
            Some(Eccentricities::Infinite) => {
                self.add("eccentricities", "eccentricities", Distance::Infinite, String::new())
            }
            None => {}
        }
        if let Some(table) = &claims.eccentricities_bounds {
            let entries = table
                .iter()
                .map(|(v, Bounds { low, high })| format!("{}: {low} to {high}", spell.name(v)));
            self.add("eccentricities_bounds", "eccentricities", "bounds", spell.list(entries));
        }
        if let Some(tree) = &claims.tree {
            self.add(
                "tree",
                "spanning tree",
                counted(tree.len(), "edge", "edges"),
                spell.edges(tree),
            );
        }
        if let Some(table) = &claims.estimates {
            self.by_vertex("estimates", "estimates", table);
        }
        if let Some(error) = claims.max_error {
            self.add(
                "max_error",
                "error",
                format!("at most {error}"),
                "above the true eccentricity".to_owned(),
            );
        }
        if let Some(pair) = &claims.dominating_pair {
            self.add("dominating_pair", "dominating pair", "", spell.names(pair));
        }
    }

    fn cliques(&mut self) {
        let (spell, claims) = (self.spell, self.spell.answer.claims());
        if let Some(cliques) = &claims.maximal_cliques {
            let sets = cliques.iter().map(|clique| format!("{{{}}}", spell.names(clique)));
            self.add("maximal_cliques", "maximal cliques", cliques.len(), spell.list(sets));
        }
        if let Some(edges) = &claims.clique_tree {
            self.add(
                "clique_tree",
                "clique tree",
                counted(edges.len(), "edge", "edges"),
                spell.list(edges.iter().map(|[a, b]| format!("{a}–{b}"))),
            );
        }
        let colors = claims.coloring.as_ref().map(|table| {
            attained(
                "coloring",
                "",
                spell.list(table.iter().map(|(v, color)| format!("{}: {color}", spell.name(v)))),
            )
        });
        let independent = claims
            .independent_set
            .as_ref()
            .map(|set| attained("independent_set", "", spell.names(set)));
        for (key, label, value, attained) in [
            ("clique_number", "clique number", claims.clique_number, None),
            ("chromatic_number", "chromatic number", claims.chromatic_number, colors),
            ("independence_number", "independence number", claims.independence_number, independent),
            ("treewidth", "treewidth", claims.treewidth, None),
        ] {
            self.number([key; 2], label, value.map(Distance::Finite), None, attained);
        }
    }

    fn location(&mut self) {
        let (spell, claims) = (self.spell, self.spell.answer.claims());
        let label = if spell.answer.question().connected {
            "connected domination"
        } else {
            "domination number"
        };
        let set = claims
            .dominating_set
            .as_ref()
            .map(|set| attained("dominating_set", "by ", spell.names(set)));
        self.number(
            ["domination_number", "domination_number_bounds"],
            label,
            claims.domination_number,
            claims.domination_number_bounds,
            set,
        );
        let tree = claims
            .steiner_tree
            .as_ref()
            .map(|edges| attained("steiner_tree", "", spell.edges(edges)));
        self.number(
            ["steiner_length", "steiner_length_bounds"],
            "Steiner length",
            claims.steiner_length,
            claims.steiner_length_bounds,
            tree,
        );
        let centers = claims
            .centers
            .as_ref()
            .map(|centers| attained("centers", "from ", spell.names(centers)));
        self.number(
            ["covering_radius", "covering_radius_bounds"],
            "covering radius",
            claims.covering_radius,
            claims.covering_radius_bounds,
            centers,
        );
        let centroid = claims
            .centroid
            .as_ref()
            .map(|centroid| attained("centroid", "at ", spell.names(centroid)));
        self.number(
            ["centroid_number"; 2],
            "centroid number",
            claims.centroid_number.map(Distance::Finite),
            None,
            centroid,
        );
        if let Some(table) = &claims.weights {
            self.by_vertex("weights", "g-weights", table);
        }
    }
}
