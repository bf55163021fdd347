//! Near-miss certificates. Arbitrary numbers seldom pass a range check, so these start from a
//! valid certificate and damage it a little.

use graphcert::{Graph, Length};
use serde_json::{Value, json};

use super::networks::network;

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % limit.max(1) as u64) as usize
    }
}

/// A graph with up to two edges flipped or given another weight, and a damaged copy of `stored` that bears its digest.
/// `choose(k)` gives a number below `k`. `spare` is another certificate, to borrow parts from.
pub fn forged(
    graph: &Graph,
    stored: &str,
    spare: &str,
    choose: &mut impl FnMut(usize) -> usize,
) -> (Graph, String) {
    let n = graph.vertex_count();
    let (measure, mut arcs) = (graph.measure(), graph.arcs().collect::<Vec<_>>());
    let flips = if n > 1 { choose(3) } else { 0 };
    for _ in 0..flips {
        let (u, v) = (choose(n) as u32, choose(n) as u32);
        let ends = if measure.is_directed() { (u, v) } else { (u.min(v), u.max(v)) };
        let found = arcs.iter().position(|&(u, v, _)| (u, v) == ends);
        found.map(|index| arcs.swap_remove(index));
        if found.is_none() || (measure.is_weighted() && choose(2) == 0) {
            let weight = if measure.is_weighted() { choose(4) as u32 } else { 1 };
            arcs.push((u, v, Length::from(weight)));
        }
    }
    let twin = network(measure, n, arcs);
    let mut certificate: Value = serde_json::from_str(stored).unwrap();
    let spare: Value = serde_json::from_str(spare).unwrap();
    certificate["graph"] =
        json!({"vertices": n, "edges": twin.arc_count(), "sha256": twin.sha256()});
    for _ in 0..choose(3) + usize::from(flips == 0) {
        match choose(12) {
            0 => certificate["question"] = spare["question"].clone(),
            1 => certificate["claims"] = spare["claims"].clone(),
            2 => certificate["proofs"]
                .as_array_mut()
                .unwrap()
                .extend(spare["proofs"].get(choose(3)).cloned()),
            3 => damage(&mut certificate["question"], n, choose),
            4..=7 => damage(&mut certificate["claims"], n, choose),
            _ => damage(&mut certificate["proofs"], n, choose),
        }
    }
    (twin, certificate.to_string())
}

/// Makes one small change somewhere inside `value`.
fn damage(mut value: &mut Value, n: usize, choose: &mut impl FnMut(usize) -> usize) {
    loop {
        match value {
            Value::Bool(holds) => return *holds = !*holds,
            Value::Number(number) => {
                let old = number.as_u64().unwrap_or(0);
                let choices = [
                    old + 1,
                    old + 1,
                    old.saturating_sub(1),
                    old.saturating_sub(1),
                    choose(n + 1) as u64,
                    u64::from(u32::MAX),
                ];
                return *number = choices[choose(choices.len())].into();
            }
            // A name or a length. The latter may lose its last digit, or have it changed.
            Value::String(text) if text.len() > 1 && choose(2) == 0 => {
                text.pop();
                return text.extend(char::from_digit(choose(11) as u32, 10));
            }
            Value::String(name) => return *name = choose(n).to_string(),
            Value::Array(items) if !items.is_empty() => {
                let (first, second) = (choose(items.len()), choose(items.len()));
                match choose(8) {
                    0 => return drop(items.remove(first)),
                    1 => return items.insert(first, items[second].clone()),
                    2 => return items.swap(first, second),
                    _ => value = &mut items[first],
                }
            }
            Value::Object(entries) => {
                let keys: Vec<String> = entries
                    .keys()
                    .filter(|key| !["rule", "command"].contains(&key.as_str()))
                    .cloned()
                    .collect();
                let Some(key) = keys.get(choose(keys.len().max(1))) else { return };
                if choose(12) == 0 {
                    return drop(entries.remove(key));
                }
                value = &mut entries[key];
            }
            _ => return,
        }
    }
}
