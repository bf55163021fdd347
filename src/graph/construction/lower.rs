//! The second round: each edge goes into the list of its higher end too. The lower ends come in
//! increasing order, so nothing needs sorting.

use rayon::prelude::*;

use super::{Band, SHORT, carry_forward, split};
use crate::graph::{Adjacency, Vertex, copy_list};

/// The bands are dealt out in this many groups, which threads can take side by side.
const GROUPS: usize = 32;

/// The whole lists, in `targets`, which has room for each edge twice.
pub(super) fn complete(
    vertex_count: usize,
    shift: u32,
    bands: &[Band],
    mut targets: Vec<Vertex>,
) -> Adjacency {
    let groups: Vec<&[Band]> = bands.chunks(bands.len().div_ceil(GROUPS)).collect();
    // For each group and band, the edges that lead up from the one to the other.
    let count = |group: &&[Band]| {
        let mut counts = vec![0; bands.len()];
        group
            .iter()
            .for_each(|band| band.targets.iter().for_each(|&v| counts[(v >> shift) as usize] += 1));
        counts
    };
    let counts: Vec<Vec<usize>> = groups.par_iter().map(count).collect();
    let arriving = |band: usize| counts.iter().map(move |counts| counts[band]);
    let arrivals = || (0..bands.len()).map(|band| arriving(band).sum::<usize>());
    let sizes = || arrivals().zip(bands).map(|(lower, band)| lower + band.targets.len());

    // The lower end of an edge waits in the share of `targets` that belongs to the band of its higher
    // end, and the place of that end within the band waits in `places`.
    let mut places = vec![0u16; targets.len() / 2];
    let mut slots: Vec<Vec<_>> = groups.iter().map(|_| Vec::new()).collect();
    let shares = split(&mut targets, sizes()).into_iter().zip(split(&mut places, arrivals()));
    for (band, (ends, places)) in shares.enumerate() {
        let pieces = split(ends, arriving(band)).into_iter().zip(split(places, arriving(band)));
        slots
            .iter_mut()
            .zip(pieces)
            .for_each(|(slots, (ends, places))| slots.push(ends.iter_mut().zip(places)));
    }
    (groups, slots).into_par_iter().for_each_init(Vec::new, |owners, (group, mut slots)| {
        for band in group {
            find_owners(band, owners);
            for (&u, &v) in owners.iter().zip(&band.targets) {
                let (end, place) =
                    slots[(v >> shift) as usize].next().expect("each edge was counted");
                (*end, *place) = (u, (v & ((1 << shift) - 1)) as u16);
            }
        }
    });

    let mut offsets = vec![0; vertex_count + 1];
    offsets[vertex_count] = targets.len() as u32;
    let starts =
        sizes().scan(0, |total, size| Some(std::mem::replace(total, *total + size as u32)));
    let own_offsets = split(&mut offsets, bands.iter().map(|band| band.offsets.len() - 1));
    let shares = (split(&mut targets, sizes()), split(&mut places, arrivals()));
    (bands, Vec::from_iter(starts), own_offsets, shares).into_par_iter().for_each_init(
        Vec::new,
        |ends, (band, start, offsets, (share, places))| {
            ends.clear();
            ends.extend_from_slice(&share[..places.len()]);
            merge(band, places, ends, offsets, share);
            offsets.iter_mut().for_each(|offset| *offset += start);
        },
    );
    Adjacency::from_arrays(offsets, targets)
}

/// For each target of `band`, the vertex whose list it is in.
fn find_owners(band: &Band, owners: &mut Vec<Vertex>) {
    // Marking where the lists start avoids a loop for each list.
    owners.clear();
    owners.resize(band.targets.len() + 1, 0);
    (band.first..).zip(band.offsets).for_each(|(u, &start)| owners[start as usize] = u);
    carry_forward(owners);
}

/// Writes the whole lists of `band` to `share`, and where each starts to `offsets`, which has zeros.
/// Its vertex at `places[i]` has the lower neighbour `ends[i]`.
#[inline(never)]
fn merge(band: &Band, places: &[u16], ends: &[Vertex], offsets: &mut [u32], share: &mut [Vertex]) {
    places.iter().for_each(|&place| offsets[usize::from(place)] += 1);
    let mut at = 0;
    for (offset, higher) in offsets.iter_mut().zip(band.offsets.windows(2)) {
        at += *offset as usize;
        *offset = at as u32;
        let length = (higher[1] - higher[0]) as usize;
        copy_list::<SHORT>(&band.targets[higher[0] as usize..], &mut share[at..], length);
        at += length;
    }
    for (&end, &place) in ends.iter().zip(places).rev() {
        let offset = &mut offsets[usize::from(place)];
        *offset -= 1;
        share[*offset as usize] = end;
    }
}
