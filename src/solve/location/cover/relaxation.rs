//! The linear relaxation: fractional covers, and their duals, the fractional packings.
//!
//! It is solved by the primal-dual hybrid gradient with the diagonal steps of Pock and Chambolle,
//! in the form of Lu and Yang, "Restarted Halpern PDHG for linear programming". Floating point only
//! guides: a packing is rounded to whole numbers and made feasible exactly.

use super::matrix::{Lists, Matrix};

/// A weight of 1 in a packing.
pub(super) const SCALE: u32 = 1 << 20;

/// The iterations of one [`Relaxation::advance`].
pub(super) const BATCH: usize = 32;

/// What a branching has decided about a candidate.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Choice {
    Open,
    Taken,
    Forbidden,
}

/// The value of a candidate or of a demand.
#[derive(Clone, Copy, Default)]
struct Variable {
    /// The latest estimate, which is never negative.
    value: f32,
    /// The value at the last restart, to which the iteration is pulled back.
    anchor: f32,
    /// 0 if the variable is held at 0.
    step: f32,
}

#[derive(Clone)]
pub(super) struct Relaxation {
    choices: Vec<Choice>,
    /// By demand: whether a taken candidate meets it.
    is_met: Vec<bool>,
    shares: Vec<Variable>,
    weights: Vec<Variable>,
    /// The iterates of the shares and of the weights.
    points: [Vec<f32>; 2],
    /// The steps of the shares are multiplied by this, and those of the weights divided.
    balance: f32,
    /// Iterations since the last restart, and since the last choice.
    age: usize,
    iterations: usize,
}

impl Relaxation {
    pub(super) fn new(matrix: &Matrix) -> Self {
        let (candidates, demands) = (matrix.by_candidate.len(), matrix.by_demand.len());
        let mut relaxation = Self {
            choices: vec![Choice::Open; candidates],
            is_met: vec![false; demands],
            shares: vec![Variable::default(); candidates],
            weights: vec![Variable::default(); demands],
            points: [vec![0.0; candidates], vec![0.0; demands]],
            balance: 1.0,
            age: 0,
            iterations: 0,
        };
        relaxation.choose(matrix, &[]);
        relaxation
    }

    /// Goes on from the present values, with these choices in place of the earlier ones.
    pub(super) fn choose(&mut self, matrix: &Matrix, choices: &[(u32, Choice)]) {
        self.choices.fill(Choice::Open);
        self.is_met.fill(false);
        for &(candidate, choice) in choices {
            self.choices[candidate as usize] = choice;
            for &demand in matrix.by_candidate.of(candidate) {
                self.is_met[demand as usize] |= choice == Choice::Taken;
            }
        }
        let is_open = |candidate: u32| self.choices[candidate as usize] == Choice::Open;
        let is_unmet = |demand: u32| !self.is_met[demand as usize];
        set_steps(&mut self.shares, &matrix.by_candidate, is_open, is_unmet);
        set_steps(&mut self.weights, &matrix.by_demand, is_unmet, is_open);
        self.iterations = 0;
        self.restart();
    }

    fn restart(&mut self) {
        self.age = 0;
        for (variables, points) in
            [&mut self.shares, &mut self.weights].into_iter().zip(&mut self.points)
        {
            for (variable, point) in variables.iter_mut().zip(points) {
                (variable.anchor, *point) = (variable.value, variable.value);
            }
        }
    }

    /// Takes [`BATCH`] iterations.
    pub(super) fn advance(&mut self, matrix: &Matrix) {
        if self.age > self.iterations / 4 {
            let [primal, dual] = [&self.shares, &self.weights].map(|variables| moved(variables));
            if primal > 1e-6 && dual > 1e-6 {
                self.balance = (self.balance * (primal / dual) as f32).sqrt().clamp(0.05, 20.0);
            }
            self.restart();
        }
        let sum = |list: &[u32], values: &[f32]| -> f32 {
            list.iter().map(|&index| values[index as usize]).sum()
        };
        let mut reflected = vec![0.0; self.shares.len()];
        let [primal, dual] = &mut self.points;
        let (forward, backward) = (0.99 * self.balance, 0.99 / self.balance);
        for age in self.age..self.age + BATCH {
            let pull = 1.0 / (age + 2) as f32;
            // Moves a variable by `slope` times its step, and returns its point's mirror image.
            let update = |variable: &mut Variable, point: &mut f32, slope: f32| {
                variable.value = (*point + variable.step * slope).max(0.0);
                let image = 2.0 * variable.value - *point;
                *point = image + pull * (variable.anchor - image);
                image
            };
            let shares = self.shares.iter_mut().zip(primal.iter_mut()).zip(&mut reflected);
            for (((share, point), image), demands) in shares.zip(matrix.by_candidate.iter()) {
                *image = update(share, point, forward * (sum(demands, dual) - 1.0));
            }
            let weights = self.weights.iter_mut().zip(dual.iter_mut());
            for ((weight, point), candidates) in weights.zip(matrix.by_demand.iter()) {
                update(weight, point, backward * (1.0 - sum(candidates, &reflected)));
            }
        }
        self.age += BATCH;
        self.iterations += BATCH;
    }

    /// How much of each candidate the fractional cover has.
    pub(super) fn shares(&self) -> impl Iterator<Item = f32> {
        self.shares.iter().map(|share| share.value)
    }

    /// The size of a fractional cover of the unmet demands. No packing weighs more.
    pub(super) fn ceiling(&self, matrix: &Matrix) -> f64 {
        let mut shares: Vec<f64> = self.shares().map(f64::from).collect();
        for (candidates, _) in matrix.by_demand.iter().zip(&self.is_met).filter(|(_, met)| !**met) {
            let lack = 1.0 - candidates.iter().map(|&c| shares[c as usize]).sum::<f64>();
            if lack > 0.0 {
                match self.open(candidates).next() {
                    Some(candidate) => shares[candidate] += lack,
                    None => return f64::INFINITY,
                }
            }
        }
        shares.iter().sum()
    }

    /// Weights for the unmet demands that put no more than [`SCALE`] on any open candidate.
    pub(super) fn packing(&self, matrix: &Matrix) -> Vec<u32> {
        let scale = u64::from(SCALE);
        let whole = |weight: &Variable| (weight.value.min(1.0) * SCALE as f32) as u32;
        let mut weights: Vec<u32> = self.weights.iter().map(whole).collect();
        let loads = |weights: &[u32]| -> Vec<u64> {
            let load = |list: &[u32]| list.iter().map(|&d| u64::from(weights[d as usize])).sum();
            matrix.by_candidate.iter().map(load).collect()
        };
        // Each weight shrinks as much as its most loaded candidate needs, and then takes up any slack.
        let load = loads(&weights);
        for (weight, candidates) in weights.iter_mut().zip(matrix.by_demand.iter()) {
            let most = self.open(candidates).map(|c| load[c]).fold(scale, u64::max);
            *weight = (u64::from(*weight) * scale / most) as u32;
        }
        let mut load = loads(&weights);
        for (demand, candidates) in matrix.by_demand.iter().enumerate() {
            if !self.is_met[demand] {
                let slack = self.open(candidates).map(|c| scale - load[c]).min();
                let slack = slack.map_or(u32::MAX - weights[demand], |slack| slack as u32);
                weights[demand] += slack;
                self.open(candidates).for_each(|c| load[c] += u64::from(slack));
            }
        }
        weights
    }

    /// The open candidate on which to branch: far from whole, and with many unmet demands.
    pub(super) fn most_doubtful(&self) -> Option<u32> {
        let doubt = |share: &Variable| share.value.min(1.0 - share.value) / share.step;
        let fractional = (0..).zip(&self.shares).filter(|(_, x)| (0.01..0.99).contains(&x.value));
        fractional.max_by(|(_, a), (_, b)| doubt(a).total_cmp(&doubt(b))).map(|(index, _)| index)
    }

    fn open(&self, candidates: &[u32]) -> impl Iterator<Item = usize> {
        candidates.iter().map(|&c| c as usize).filter(|&c| self.choices[c] == Choice::Open)
    }
}

/// How many candidates it takes to meet demands with these weights.
pub(super) fn needed(weights: &[u32]) -> usize {
    weights.iter().map(|&weight| u64::from(weight)).sum::<u64>().div_ceil(SCALE.into()) as usize
}

/// The step of a free variable is one over the number of free variables in its list.
fn set_steps(
    variables: &mut [Variable],
    lists: &Lists,
    is_free: impl Fn(u32) -> bool,
    is_member_free: impl Fn(u32) -> bool,
) {
    for ((index, variable), list) in (0..).zip(variables).zip(lists.iter()) {
        match list.iter().filter(|&&member| is_member_free(member)).count() {
            count @ 1.. if is_free(index) => variable.step = 1.0 / count as f32,
            _ => *variable = Variable::default(),
        }
    }
}

/// How far the values are from their anchors, in the norm that the steps define.
fn moved(variables: &[Variable]) -> f64 {
    let square = |x: &Variable| f64::from((x.value - x.anchor) * (x.value - x.anchor) / x.step);
    variables.iter().filter(|variable| variable.step > 0.0).map(square).sum::<f64>().sqrt()
}
