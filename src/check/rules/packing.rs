//! Fractional packings of disks, in groups and with branching. They bound from below the number of
//! vertices that it takes to meet every disk, and are sound on any graph without directions.

use super::Outcome;
use crate::certificate::proof::{Case, Group, limits};
use crate::check::disks::Disk;
use crate::check::fact::{Fact, Quantity};
use crate::check::fault::Fault;
use crate::check::input::{Allowance, Label, NONE, VertexSet, at_least, exactly, in_range};
use crate::check::instance::Instance;
use crate::graph::{Graph, Length, Vertex};

/// Proves: the domination number is at least the bound of the packing.
/// Sound because: a dominating set, connected or not, meets every disk. See [`bound`].
/// Cost: that of [`bound`].
pub(super) fn disk_packing(
    instance: &Instance<'_>,
    scale: u32,
    substitutes: &[Vertex],
    groups: &[Group],
) -> Outcome<'static> {
    let radii = instance.radii()?;
    let bound = bound(instance.graph, |v| radii[v as usize].into(), scale, substitutes, groups)?;
    Ok(vec![Fact::AtLeast(Quantity::DominationNumber, bound)])
}

/// Proves: the covering radius is at least `radius`, which may be infinite.
/// Sound because: centers with a smaller covering radius meet each ball of all that is nearer than
/// `radius` to some vertex, and [`bound`] shows that this takes more than p of them. Distances are
/// whole numbers of units, so nearer means by a unit or more.
/// Cost: that of [`bound`].
pub(super) fn ball_packing(
    instance: &Instance<'_>,
    radius: Length,
    scale: u32,
    substitutes: &[Vertex],
    groups: &[Group],
) -> Outcome<'static> {
    let p = instance.question.p().ok_or(Fault::OtherQuestion)?;
    let units = instance.graph.units(radius).ok_or(Fault::NotALength { length: radius })?;
    let nearer = units.checked_sub(1).ok_or(Fault::Zero { what: "the radius" })?;
    let bound = bound(instance.graph, |_| nearer, scale, substitutes, groups)?;
    if bound <= p.into() {
        return Err(Fault::PackingTooLight { bound, p });
    }
    Ok(vec![Fact::AtLeast(Quantity::CoveringRadius, units)])
}

/// A lower bound on the size of any set that meets the disks about the centers of `groups`.
///
/// Call a vertex *kept* if it is its own substitute. We test that each substitute is kept, and lies
/// in each of these disks that its vertex lies in. So we may replace every vertex of the set by its
/// substitute. We test too that no kept vertex lies in disks of two groups. So each group needs
/// vertices of its own, and the bounds of the groups add up.
///
/// It costs one search for each center, within its disk, and a pass over a group's disks for each
/// of its cases. [`limits`] bounds both the memory and those passes.
fn bound(
    graph: &Graph,
    radius: impl Fn(Vertex) -> u128,
    scale: u32,
    substitutes: &[Vertex],
    groups: &[Group],
) -> Result<u128, Fault> {
    if scale == 0 {
        return Err(Fault::Zero { what: "the scale" });
    }
    exactly(graph.vertex_count(), "substitutes", substitutes)?;
    in_range(graph, substitutes)?;
    let is_kept = |v: Vertex| substitutes[v as usize] == v;
    if let Some(&v) = substitutes.iter().find(|&&v| !is_kept(v)) {
        return Err(Fault::NotKept { vertex: graph.label(v) });
    }
    VertexSet::new(graph, &groups.iter().flat_map(|group| &group.0).copied().collect::<Vec<_>>())?;

    let mut for_disks = Allowance::new(graph, "disks", limits::disks);
    let mut for_cases = Allowance::new(graph, "cases", limits::cases);
    let (mut disk, mut tree, mut total) = (Disk::new(graph), Tree::new(graph, scale), 0);
    for (index, (centers, cases)) in (0..).zip(groups) {
        at_least(1, "centers", centers)?;
        let mut disks: Vec<(Vertex, Vec<Vertex>)> = Vec::new();
        for &center in centers {
            disk.find(center, radius(center));
            for_disks.spend(disk.vertices().len())?;
            for_cases.spend(disk.vertices().len().saturating_mul(cases.len()))?;
            if let Some(&v) =
                disk.vertices().iter().find(|&&v| !disk.contains(substitutes[v as usize]))
            {
                return Err(Fault::WorseSubstitute {
                    center: graph.label(center),
                    vertex: graph.label(v),
                });
            }
            let kept: Vec<Vertex> =
                disk.vertices().iter().copied().filter(|&v| is_kept(v)).collect();
            for &v in &kept {
                if ![NONE, index].contains(&std::mem::replace(&mut tree.group[v as usize], index)) {
                    return Err(Fault::GroupsMeet { vertex: graph.label(v) });
                }
            }
            disks.push((center, kept));
        }
        total += tree.least_over_cases(index, &disks, cases)?;
    }
    Ok(total)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Choice {
    Open,
    Taken,
    Forbidden,
}

/// A walk through the branching tree of one group at a time. Its lists are by vertex.
struct Tree<'a> {
    graph: &'a Graph,
    scale: u32,
    /// For a kept vertex, the group in whose disks it lies, or [`NONE`].
    group: Vec<u32>,
    choice: Vec<Choice>,
    /// 0 between cases.
    load: Vec<u64>,
}

impl<'a> Tree<'a> {
    fn new(graph: &'a Graph, scale: u32) -> Self {
        let n = graph.vertex_count();
        Self { graph, scale, group: vec![NONE; n], choice: vec![Choice::Open; n], load: vec![0; n] }
    }

    /// A lower bound on the kept vertices that meet `disks`. Each branching first takes its vertex
    /// and then forbids it, so any set agrees with the choices above exactly one leaf. It then has
    /// the vertices taken there, all of this group, and what the packing of that leaf needs besides.
    fn least_over_cases(
        &mut self,
        group: u32,
        disks: &[(Vertex, Vec<Vertex>)],
        cases: &[Case],
    ) -> Result<u128, Fault> {
        let (mut path, mut taken, mut least) = (Vec::new(), 0, u128::MAX);
        for (index, (branchings, weights)) in cases.iter().enumerate() {
            in_range(self.graph, branchings)?;
            for &v in branchings {
                if self.group[v as usize] != group || self.choice[v as usize] != Choice::Open {
                    return Err(Fault::NotOpen { vertex: self.graph.label(v) });
                }
                self.choice[v as usize] = Choice::Taken;
                path.push(v);
                taken += 1;
            }
            least = least.min(taken + self.still_needed(disks, weights)?);

            // The next leaf lies below the last branching whose vertex has not been forbidden yet.
            while let Some(v) = path.pop_if(|v| self.choice[*v as usize] == Choice::Forbidden) {
                self.choice[v as usize] = Choice::Open;
            }
            match path.last() {
                Some(&v) => (self.choice[v as usize], taken) = (Choice::Forbidden, taken - 1),
                None if index + 1 == cases.len() => return Ok(least),
                None => break,
            }
        }
        Err(Fault::CasesMissing)
    }

    /// No taken vertex meets a disk with weight, and no open one meets disks that weigh more than
    /// the scale together. So it takes their total weight over the scale to meet them all.
    fn still_needed(
        &mut self,
        disks: &[(Vertex, Vec<Vertex>)],
        weights: &[u32],
    ) -> Result<u128, Fault> {
        exactly(disks.len(), "weights", weights)?;
        let weighted = || disks.iter().zip(weights).filter(|(_, weight)| **weight > 0);
        for ((center, disk), &weight) in weighted() {
            for &v in disk {
                self.load[v as usize] += u64::from(weight);
                let vertex = || self.graph.label(v);
                match self.choice[v as usize] {
                    Choice::Taken => {
                        return Err(Fault::DiskIsMet {
                            center: self.graph.label(*center),
                            vertex: vertex(),
                        });
                    }
                    Choice::Open if self.load[v as usize] > self.scale.into() => {
                        return Err(Fault::Overloaded { vertex: vertex() });
                    }
                    _ => {}
                }
            }
        }
        weighted().flat_map(|((_, disk), _)| disk).for_each(|&v| self.load[v as usize] = 0);
        Ok(weights
            .iter()
            .map(|&weight| u128::from(weight))
            .sum::<u128>()
            .div_ceil(self.scale.into()))
    }
}
