//! Better potentials, by the primal-dual method of Pock and Chambolle, "Diagonal preconditioning
//! for first order primal-dual algorithms in convex optimization", on the flow relaxation.
//!
//! Each region draws one unit of flow from the root, and an arc is paid for by the greatest flow on
//! it, its *usage*. Flows follow the rises of the potentials, and a potential rises where flow is
//! lacking. A region has potentials only on its *support*, which follows its flow. All of this is
//! in floating point, but a bound counts only once it is rounded and worked out in integers.

use std::ops::Range;

use super::network::{Network, Potentials, Regions};
use crate::graph::Vertex;
use crate::solve::budget::Effort;

/// The variable that is 0, for all that lies outside a support. Those of the regions follow it.
const OUTSIDE: u32 = 0;
/// Potentials are rounded to about this share of a typical length.
const PRECISION: f64 = 65536.0;
/// After so many iterations the potentials are rounded, and the supports follow the flows.
const BATCH: usize = 40;
/// A support takes in a vertex from which more than this flows into it.
const LEAST_FLOW: f32 = 0.01;
/// Each step is made longer by this factor. The method converges for any below 2.
const OVERRELAXATION: f32 = 1.8;

/// A region, the potential that it has at some vertex, and where that entry was before.
type Entry = (u32, f64, Option<usize>);

/// Entries go by vertex, and then by region. There is a flow for each entry and arc into its vertex.
#[derive(Default)]
struct Supports {
    first_entry: Vec<usize>,
    first_flow: Vec<usize>,
    regions: Vec<u32>,
    /// By entry, its variable. All vertices of the region itself share one.
    heads: Vec<u32>,
    /// By flow, the variable at the other end of its arc.
    tails: Vec<u32>,
    flows: Vec<f32>,
    /// By variable, in typical lengths.
    potentials: Vec<f64>,
}

impl Supports {
    fn entries(&self, vertex: Vertex) -> Range<usize> {
        self.first_entry[vertex as usize]..self.first_entry[vertex as usize + 1]
    }

    /// The flows into `vertex` from the neighbour that has this index in its list.
    fn flows(&self, vertex: Vertex, index: usize) -> Range<usize> {
        let count = self.entries(vertex).len();
        let first = self.first_flow[vertex as usize] + index * count;
        first..first + count
    }
}

pub(super) struct Relaxation<'a> {
    network: &'a Network<'a>,
    regions: &'a Regions,
    root: usize,
    typical: f64,
    supports: Supports,
    /// The supports stop growing at this many flows.
    most_flows: usize,
    /// By arc, that of its twin.
    pub(super) usage: Vec<f32>,
}

impl<'a> Relaxation<'a> {
    /// Starts from `start`, and takes as many regions as `room` flows allow.
    pub(super) fn new(
        network: &'a Network<'a>,
        regions: &'a Regions,
        start: &Potentials,
        typical: f64,
        room: usize,
    ) -> Option<Self> {
        let mut lists: Vec<Vec<Entry>> = vec![Vec::new(); network.graph.vertex_count()];
        let volume = |entries: &Vec<(Vertex, u128)>| -> usize {
            entries.iter().map(|&(v, _)| network.degree(v)).sum()
        };
        let most_flows = room;
        let mut room = room.checked_sub(start.entries.iter().map(volume).sum())?;
        let at_root =
            |&v: &Vertex| regions.holders[v as usize].binary_search(&(start.root as u32)).is_ok();
        for (region, (entries, members)) in (0..).zip(start.entries.iter().zip(&regions.members)) {
            for &(v, potential) in entries {
                lists[v as usize].push((region, potential as f64 / typical, None));
            }
            if entries.is_empty()
                && !members.iter().any(at_root)
                && let Some(left) =
                    room.checked_sub(members.iter().map(|&v| network.degree(v)).sum())
            {
                room = left;
                members.iter().for_each(|&v| lists[v as usize].push((region, 0.0, None)));
            }
        }
        let (supports, usage) = (Supports::default(), vec![0.0; network.arc_count()]);
        let mut relaxation =
            Self { network, regions, root: start.root, typical, supports, most_flows, usage };
        relaxation.supports =
            relaxation.assemble(|v, list| *list = std::mem::take(&mut lists[v as usize]));
        Some(relaxation)
    }

    /// Spends the effort. Returns potentials with at most `room` entries, if they prove more than `low`.
    pub(super) fn improve(
        &mut self,
        [mut low, high]: [u128; 2],
        room: usize,
        effort: &mut Effort<'_>,
    ) -> Option<Potentials> {
        let mut best = None;
        while low < high && !effort.is_spent() {
            if self.supports.heads.len() < room && self.supports.flows.len() < self.most_flows {
                self.follow_flows();
            }
            let mean = self.iterate(effort);
            effort.spend(6 * self.size());
            if let Some(better) = self.rounded(&mean, low, room) {
                (low, best) = (better.bound, Some(better));
            }
        }
        best
    }

    /// The steps of one iteration.
    fn size(&self) -> usize {
        self.supports.flows.len() + self.network.arc_count() + self.supports.potentials.len()
    }

    fn holds(&self, region: u32, vertex: Vertex) -> bool {
        self.regions.holders[vertex as usize].binary_search(&region).is_ok()
    }

    /// New supports, with the entries that `fill` lists for each vertex.
    fn assemble(&self, mut fill: impl FnMut(Vertex, &mut Vec<Entry>)) -> Supports {
        let (network, old, mut list) = (self.network, &self.supports, Vec::new());
        let potentials = vec![0.0; 1 + self.regions.len()];
        let mut new = Supports { first_entry: vec![0], potentials, ..Supports::default() };
        for v in network.graph.vertices() {
            list.clear();
            fill(v, &mut list);
            for &(region, potential, _) in &list {
                new.regions.push(region);
                if self.holds(region, v) {
                    new.heads.push(1 + region);
                    new.potentials[1 + region as usize] = potential;
                } else {
                    new.heads.push(new.potentials.len() as u32);
                    new.potentials.push(potential);
                }
            }
            new.first_entry.push(new.regions.len());
            new.first_flow.push(new.flows.len());
            for index in 0..network.degree(v) {
                let before = |place: usize| old.flows[old.flows(v, index).start + place];
                new.flows.extend(list.iter().map(|entry| entry.2.map_or(0.0, before)));
            }
        }
        new.tails = vec![OUTSIDE; new.flows.len()];
        let mut variables = vec![OUTSIDE; self.regions.len()];
        for u in network.graph.vertices() {
            new.entries(u)
                .for_each(|entry| variables[new.regions[entry] as usize] = new.heads[entry]);
            for (arc, v) in network.arcs(u) {
                let index = network.twin(arc) - network.graph.places(v).start;
                for (flow, entry) in new.flows(v, index).zip(new.entries(v)) {
                    new.tails[flow] = variables[new.regions[entry] as usize];
                }
            }
            new.entries(u).for_each(|entry| variables[new.regions[entry] as usize] = OUTSIDE);
        }
        new
    }

    /// Drops the entries that are idle, and adds those from which enough flows in.
    fn follow_flows(&mut self) {
        let (network, old) = (self.network, &self.supports);
        self.supports = self.assemble(|u, list| {
            if self.holds(self.root as u32, u) {
                return;
            }
            for (place, entry) in old.entries(u).enumerate() {
                let (region, head) = (old.regions[entry], old.heads[entry]);
                list.push((region, old.potentials[head as usize], Some(place)));
            }
            let mut drawn = Vec::new();
            for (arc, v) in network.arcs(u) {
                let index = network.twin(arc) - network.graph.places(v).start;
                for (flow, entry) in old.flows(v, index).zip(old.entries(v)) {
                    if old.tails[flow] == OUTSIDE && old.flows[flow] > LEAST_FLOW {
                        drawn.push((old.regions[entry], 0.0, None));
                    }
                }
            }
            list.retain(|&(region, potential, _)| potential > 0.0 || self.holds(region, u));
            list.append(&mut drawn);
            list.sort_by_key(|entry| entry.0);
            list.dedup_by_key(|entry| entry.0);
        });
    }

    /// Returns the mean of the potentials over the later half of a batch.
    fn iterate(&mut self, effort: &mut Effort<'_>) -> Vec<f64> {
        let (network, size) = (self.network, self.size());
        let Supports { first_entry, heads, tails, flows, potentials, .. } = &mut self.supports;
        let lengths = (0..network.arc_count()).map(|arc| network.length(arc) as f64 / self.typical);
        // By arc, the step of its flows, and that times its length.
        let step = |length: f64| 2.0 / (1.0 + length);
        let steps: Vec<[f32; 2]> =
            lengths.map(|length| [step(length), step(length) * length].map(|x| x as f32)).collect();
        let arcs = || {
            network.graph.vertices().flat_map(|v| {
                let heads = &heads[first_entry[v as usize]..first_entry[v as usize + 1]];
                network.graph.places(v).map(move |arc| (arc, heads))
            })
        };
        // By variable: the inverse of its step, and the flow that stays there.
        let (mut inertia, mut kept) = (vec![0.0; potentials.len()], vec![0.0; potentials.len()]);
        let mut flow = 0;
        for (arc, heads) in arcs() {
            for &head in heads {
                let tail = tails[flow];
                let ends = if tail == head {
                    0.0
                } else if tail == OUTSIDE {
                    1.0
                } else {
                    2.0
                };
                for (end, sign) in [(head, 1.0), (tail, -1.0)] {
                    inertia[end as usize] += ends * steps[arc][0];
                    kept[end as usize] += sign * flows[flow];
                }
                flow += 1;
            }
        }
        inertia[OUTSIDE as usize] = 0.0;
        let rates: Vec<f32> =
            inertia.iter().map(|&x| if x > 0.0 { 1.0 / x } else { 0.0 }).collect();

        let (mut change, mut wanted) =
            (vec![0.0f32; potentials.len()], vec![0.0f32; self.regions.len()]);
        let (mut mean, mut count) = (vec![0.0; potentials.len()], 0.0);
        for iteration in 0..BATCH {
            let mut first = 0;
            arcs().for_each(|(arc, heads)| {
                let range = first..first + heads.len();
                first = range.end;
                let (tails, flows) = (&tails[range.clone()], &mut flows[range]);
                let ([step, price], wanted) = (steps[arc], &mut wanted[..heads.len()]);
                let (mut total, mut present) = (0.0, 0.0);
                for index in 0..heads.len() {
                    let rise =
                        potentials[heads[index] as usize] - potentials[tails[index] as usize];
                    wanted[index] = greater(flows[index] + step * rise as f32, 0.0);
                    total += wanted[index];
                    present += flows[index].abs();
                }
                let usage = if total > price { level(wanted, price, self.usage[arc]) } else { 0.0 };
                self.usage[arc] = usage;
                if usage == 0.0 && present == 0.0 {
                    return;
                }
                for index in 0..heads.len() {
                    let next = if wanted[index] < usage { wanted[index] } else { usage };
                    let difference = next - flows[index];
                    let moved = flows[index] + OVERRELAXATION * difference;
                    flows[index] = if moved.abs() < 1e-7 { 0.0 } else { moved };
                    change[heads[index] as usize] += difference;
                    change[tails[index] as usize] -= difference;
                }
            });
            let share = if 2 * iteration >= BATCH {
                count += 1.0;
                1.0 / count
            } else {
                1.0
            };
            for (variable, potential) in potentials.iter_mut().enumerate() {
                let demand = if variable <= self.regions.len() { 1.0 } else { 0.0 };
                let change = std::mem::take(&mut change[variable]);
                let lack = demand - kept[variable] - 2.0 * change;
                let next = (*potential + f64::from(rates[variable] * lack)).max(0.0);
                kept[variable] += OVERRELAXATION * change;
                *potential += f64::from(OVERRELAXATION) * (next - *potential);
                if potential.abs() < 1e-9 {
                    *potential = 0.0;
                }
                mean[variable] += share * (next - mean[variable]);
            }
            effort.spend(size);
            if effort.is_spent() {
                break;
            }
        }
        mean
    }

    /// `potentials` in integers, if they prove more than `known` with at most `room` entries.
    fn rounded(&self, potentials: &[f64], known: u128, room: usize) -> Option<Potentials> {
        let (network, supports) = (self.network, &self.supports);
        let highest = potentials.iter().fold(1.0, |highest, &potential| potential.max(highest));
        // Without weights, a potential is a number of 32 bits.
        let most =
            if network.is_weighted() { PRECISION } else { f64::from(u32::MAX - 1) / highest };
        let scale = ((PRECISION / self.typical).min(most) as u32).max(1);
        let factor = self.typical * f64::from(scale);
        let mut whole: Vec<u128> = potentials.iter().map(|&x| (x * factor + 0.5) as u128).collect();
        for (&region, &head) in supports.regions.iter().zip(&supports.heads) {
            whole[head as usize] = whole[head as usize].min(whole[1 + region as usize]);
        }
        let values = &whole[1..=self.regions.len()];
        let mut total = values.iter().try_fold(0u128, |sum, &value| sum.checked_add(value))?;
        for v in network.graph.vertices() {
            let excess = network.graph.places(v).enumerate().map(|(index, arc)| {
                let ends = supports.heads[supports.entries(v)]
                    .iter()
                    .zip(&supports.tails[supports.flows(v, index)]);
                let rises = ends.map(|(&head, &tail)| {
                    whole[head as usize].saturating_sub(whole[tail as usize])
                });
                rises.sum::<u128>().saturating_sub(network.length(arc).saturating_mul(scale.into()))
            });
            total = total.checked_sub(excess.max().unwrap_or(0))?;
        }
        let bound = total.div_ceil(scale.into());
        if bound <= known || supports.heads.len() > room {
            return None;
        }
        let mut entries = vec![Vec::new(); self.regions.len()];
        for v in network.graph.vertices() {
            for entry in supports.entries(v) {
                let potential = whole[supports.heads[entry] as usize];
                entries[supports.regions[entry] as usize]
                    .extend((potential > 0).then_some((v, potential)));
            }
        }
        Some(Potentials { bound, scale, root: self.root, entries })
    }
}

/// The level, up to 1, above which `wanted` has `price` in all. Newton's method finds it from `guess`.
fn level(wanted: &[f32], price: f32, guess: f32) -> f32 {
    let (mut level, mut counted) = (guess, u32::MAX);
    for _ in 0..16 {
        let (mut sum, mut count) = (0.0, 0);
        for &want in wanted {
            sum += want * f32::from(u8::from(want > level));
            count += u32::from(want > level);
        }
        if count == counted {
            break;
        }
        (level, counted) = (greater((sum - price) / count.max(1) as f32, 0.0), count);
    }
    level.min(1.0)
}

/// Quicker than `f32::max`, which minds numbers that are none.
fn greater(first: f32, second: f32) -> f32 {
    if first > second { first } else { second }
}
