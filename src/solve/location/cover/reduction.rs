//! Shrinks a covering problem without changing its optimum, after Weihe, "Covering trains by
//! stations or the power of data reduction".
//!
//! A candidate goes if another meets all of its demands. A demand goes if it has all the candidates
//! of another. What is left falls into components. A candidate that is forced needs no rule: it
//! ends up in a component with one demand.

use std::collections::VecDeque;

use super::matrix::{Lists, Matrix};
use crate::solve::budget::Effort;
use crate::solve::search::NONE;

const DEMANDS: usize = 0;
const CANDIDATES: usize = 1;

/// What is left of a problem, in the numbers that its demands and candidates had.
pub(super) struct Kernel {
    /// For each candidate, the one that stands in for it, which is itself if it was not replaced.
    pub(super) substitutes: Vec<u32>,
    /// The components with one demand and one candidate.
    pub(super) forced: Vec<[u32; 2]>,
    /// The other components: their demands and candidates, and their own matrices.
    pub(super) components: Vec<([Vec<u32>; 2], Matrix)>,
}

/// Takes up to a third of the effort. It is quickest if candidates with many demands come first.
pub(super) fn reduce(matrix: Matrix, effort: &mut Effort<'_>) -> Kernel {
    let (size, reserve) = (matrix.size(), effort.left() / 3 * 2);
    let sides = [matrix.by_demand, matrix.by_candidate].map(Side::new);
    let all = |side: usize| (0..sides[side].lists.len() as u32).map(move |item| (side, item));
    let queue = all(CANDIDATES).chain(all(DEMANDS)).collect();
    let mut reduction = Reduction { sides, queue, replaced: Vec::new(), members: Vec::new() };
    while effort.left() > reserve
        && !effort.is_spent()
        && let Some((side, item)) = reduction.queue.pop_front()
    {
        effort.spend(reduction.compare(side, item));
    }
    effort.spend(4 * size);
    reduction.into_kernel()
}

/// The demands or the candidates. The members of each are items of the other side.
struct Side {
    lists: Lists,
    items: Vec<Item>,
}

#[derive(Clone, Copy)]
struct Item {
    /// A bit for each member, and perhaps for some that have gone.
    signature: u64,
    /// How much of its list is in use. That part may still have members that have gone.
    length: u32,
    /// How many members are left, or 0 if it has gone itself.
    size: u32,
    is_queued: bool,
}

impl Side {
    fn new(lists: Lists) -> Self {
        let item = |list: &[u32]| {
            let length = list.len() as u32;
            Item { signature: signature(list), length, size: length, is_queued: true }
        };
        Self { items: lists.iter().map(item).collect(), lists }
    }

    fn size(&self, item: u32) -> u32 {
        self.items[item as usize].size
    }

    fn list(&self, item: u32) -> &[u32] {
        &self.lists.of(item)[..self.items[item as usize].length as usize]
    }

    /// Drops the members that have gone from the list of `item`.
    fn purge(&mut self, item: u32, other: &Self) {
        let (start, own) = (self.lists.starts[item as usize], &mut self.items[item as usize]);
        let list = &mut self.lists.items[start as usize..][..own.length as usize];
        let mut length = 0;
        for place in 0..list.len() {
            list[length] = list[place];
            length += usize::from(other.size(list[place]) > 0);
        }
        (own.length, own.signature) = (length as u32, signature(&list[..length]));
    }
}

fn signature(list: &[u32]) -> u64 {
    list.iter().fold(0, |bits, member| bits | 1 << (member.wrapping_mul(0x9e37_79b9) >> 26))
}

struct Reduction {
    sides: [Side; 2],
    /// The items that have lost members since they were last compared, with their sides.
    queue: VecDeque<(usize, u32)>,
    /// Candidates and their substitutes, in the order in which they went.
    replaced: Vec<[u32; 2]>,
    members: Vec<u32>,
}

impl Reduction {
    /// Looks for the items that have all the members of `item`, and returns the steps it took.
    fn compare(&mut self, side: usize, item: u32) -> usize {
        let [own, other] = self.sides.get_disjoint_mut([side, 1 - side]).expect("two sides");
        own.items[item as usize].is_queued = false;
        if own.size(item) == 0 {
            return 1;
        }
        let mut steps = 16 + 2 * own.list(item).len();
        own.purge(item, other);
        let members = &mut self.members;
        own.list(item).clone_into(members);
        let rarest = members.iter().copied().min_by_key(|&member| other.size(member)).unwrap_or(0);
        if other.list(rarest).len() > other.size(rarest) as usize * 5 / 4 {
            other.purge(rarest, own);
        }
        let Item { signature, size, .. } = own.items[item as usize];
        let mut needless = Vec::new();
        for &rival in other.list(rarest) {
            steps += 1;
            let known = own.items[rival as usize];
            if known.size < size || signature & !known.signature != 0 || rival == item {
                continue;
            }
            let list = own.list(rival);
            let lacking = members.iter().position(|member| list.binary_search(member).is_err());
            steps += 6 * lacking.map_or(members.len(), |place| place + 1);
            match lacking {
                // The next rival is likely to lack it too.
                Some(place) => members.swap(0, place),
                None if side == CANDIDATES => {
                    self.replaced.push([item, rival]);
                    return steps + self.remove(side, item);
                }
                None => needless.push(rival),
            }
        }
        steps + needless.into_iter().map(|rival| self.remove(side, rival)).sum::<usize>()
    }

    fn remove(&mut self, side: usize, item: u32) -> usize {
        let [own, other] = self.sides.get_disjoint_mut([side, 1 - side]).expect("two sides");
        own.items[item as usize].size = 0;
        for &member in own.list(item) {
            let known = &mut other.items[member as usize];
            known.size = known.size.saturating_sub(1);
            if known.size > 0 && !std::mem::replace(&mut known.is_queued, true) {
                self.queue.push_back((1 - side, member));
            }
        }
        own.list(item).len()
    }

    fn into_kernel(self) -> Kernel {
        let [demands, candidates] = &self.sides;
        let mut substitutes: Vec<u32> = (0..candidates.items.len() as u32).collect();
        for &[candidate, substitute] in self.replaced.iter().rev() {
            substitutes[candidate as usize] = substitutes[substitute as usize];
        }
        let mut kernel = Kernel { substitutes, forced: Vec::new(), components: Vec::new() };
        // Components are numbered breadth-first, which keeps neighbours close in memory.
        let mut place = vec![NONE; demands.items.len()];
        let mut is_seen: Vec<bool> = candidates.items.iter().map(|item| item.size == 0).collect();
        for first in 0..is_seen.len() as u32 {
            if std::mem::replace(&mut is_seen[first as usize], true) {
                continue;
            }
            let (mut own_demands, mut own_candidates) = (Vec::new(), vec![first]);
            let mut lists = Lists::new();
            while let Some(&candidate) = own_candidates.get(lists.len()) {
                let met = candidates.list(candidate).iter().filter(|&&met| demands.size(met) > 0);
                lists.push(met.map(|&demand| {
                    if place[demand as usize] == NONE {
                        place[demand as usize] = own_demands.len() as u32;
                        own_demands.push(demand);
                        let is_new =
                            |&&c: &&u32| !std::mem::replace(&mut is_seen[c as usize], true);
                        own_candidates.extend(demands.list(demand).iter().filter(is_new));
                    }
                    place[demand as usize]
                }));
            }
            if let ([demand], [candidate]) = (&own_demands[..], &own_candidates[..]) {
                kernel.forced.push([*demand, *candidate]);
            } else {
                let matrix = Matrix::new(lists, own_demands.len());
                kernel.components.push(([own_demands, own_candidates], matrix));
            }
        }
        kernel
    }
}
