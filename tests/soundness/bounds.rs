//! Random packings and potentials, for graphs with or without weights.

use crate::support::forge::Random;

/// The fields of a packing of `disks`, which are by center. Most conditions hold most of the time.
pub fn packing(random: &mut Random, disks: &[Vec<usize>]) -> String {
    let (n, scale) = (disks.len(), 1 + random.below(3));
    let mut substitutes = Vec::from_iter(0..n);
    for _ in 0..random.below(3) {
        let v = random.below(n);
        substitutes[v] = disks[v][random.below(disks[v].len())];
    }
    let mut centers = [Vec::new(), Vec::new()];
    let count = 1 + random.below(3) / 2;
    for v in 0..n {
        if let Some(group) = centers[..count].get_mut(random.below(count + 1)) {
            group.push(v);
        }
    }
    let mut groups = Vec::new();
    for centers in centers.iter().filter(|centers| !centers.is_empty()) {
        let group = Group { disks: centers.iter().map(|&v| &disks[v][..]).collect(), scale };
        let mut cases = group.cases(random, &[], 0, 2);
        if random.below(10) == 0 {
            cases.pop();
        }
        groups.push(format!("[{centers:?}, [{}]]", cases.join(", ")));
    }
    format!("scale: {scale}, substitutes: {substitutes:?}, groups: [{}]", groups.join(", "))
}

struct Group<'a> {
    disks: Vec<&'a [usize]>,
    scale: usize,
}

impl Group<'_> {
    /// The leaves of a tree of at most this `depth`. Cases before it have named the first `named`
    /// of the vertices that are `taken` above it.
    fn cases(&self, random: &mut Random, taken: &[usize], named: usize, depth: u32) -> Vec<String> {
        if depth > 0 && random.below(3) == 0 {
            let disk = self.disks[random.below(self.disks.len())];
            let with_one_more = [taken, &[disk[random.below(disk.len())]]].concat();
            let first = self.cases(random, &with_one_more, named, depth - 1);
            return [first, self.cases(random, taken, taken.len(), depth - 1)].concat();
        }
        let weight = |disk: &&[usize]| {
            let is_met = taken.iter().any(|v| disk.contains(v)) && random.below(8) > 0;
            if is_met { 0 } else { [0, 1, 1, 1, self.scale, 2][random.below(6)] }
        };
        vec![format!(
            "[{:?}, {:?}]",
            &taken[named..],
            Vec::from_iter(self.disks.iter().map(weight))
        )]
    }
}

/// The fields of potentials that fall with the distance from each of `centers` but the first, which
/// is the root. `regions` and `distance` are by vertex, and `spell` writes a length.
pub fn potentials(
    random: &mut Random,
    centers: &[usize],
    regions: &[Vec<usize>],
    distance: &[Vec<u128>],
    spell: impl Fn(u128) -> String,
) -> String {
    let (root, scale) = (centers[0], 1 + random.below(3) as u128);
    let mut targets = Vec::new();
    for &center in &centers[1..] {
        let from_region = |v: usize| regions[center].iter().map(|&w| distance[w][v]).min().unwrap();
        let height = from_region([root, root, random.below(regions.len())][random.below(3)]);
        let height = if height == u128::MAX { 2 } else { height };
        let (mut vertices, mut lengths) = (Vec::new(), Vec::new());
        for v in 0..regions.len() {
            let potential = scale * height.saturating_sub(from_region(v));
            let potential = potential.saturating_add_signed([0, 0, 0, 1, 2, -1][random.below(6)]);
            if potential > 0 && (!regions[root].contains(&v) || random.below(8) == 0) {
                vertices.push(v);
                lengths.push(spell(potential));
            }
        }
        targets.push(format!("[{center}, {vertices:?}, [{}]]", lengths.join(", ")));
    }
    format!("scale: {scale}, root: {root}, targets: [{}]", targets.join(", "))
}

/// By center: the vertices within its radius.
pub fn disks(distance: &[Vec<u128>], radius: impl Fn(usize) -> u128) -> Vec<Vec<usize>> {
    let disk = |v: usize| (0..distance.len()).filter(|&w| distance[v][w] <= radius(v)).collect();
    (0..distance.len()).map(disk).collect()
}
