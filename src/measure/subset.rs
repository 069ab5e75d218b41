//! The k members of a front that dominate the most area together.
//!
//! With X and Y counted from the reference, the best area of c members that end at member i is the greatest, over
//! earlier j, of that of c - 1 members that end at j, plus (X_i - X_j) Y_i. The best j lies on the upper hull of the
//! points (X_j, area_j), and moves right as i does, so each c takes one pass. That makes O(k h), as Bringmann, Friedrich
//! and Klitzke found.
//!
//! Evenly spaced fronts are full of ties, so all is computed in integers that are wide enough to be exact.

use crate::error::{Error, Result};
use crate::geometry::{Coord, Point, View};
use crate::system::memory;

/// Digits, and the power of two that they are to be multiplied by.
type Digits = (i64, i32);

/// So large that the least length times this is more than any finite area.
const INFINITE_EXPONENT: i32 = 3200;

/// Takes the indices of members beyond the reference, in ascending x with both axes maximised, and keeps the best.
pub fn keep_best<T: Coord>(
    view: &View<'_, T>,
    front: &mut Vec<usize>,
    reference: Point<T>,
    count: usize,
) -> Result<()> {
    if (1..front.len()).contains(&count) {
        let points = std::iter::once(reference).chain(front.iter().map(|&index| view.get(index)));
        let places =
            best_places(&memory::collect(points.map(|point| [digits(point.x), digits(point.y)]))?, count)?;
        places.into_iter().enumerate().for_each(|(at, place)| front[at] = front[place]);
    }
    front.truncate(count);
    Ok(())
}

/// Odd, or zero.
fn digits<T: Coord>(value: T) -> Digits {
    let (digits, exponent) = match value.to_f64() {
        infinite if infinite.is_infinite() => (infinite.signum() as i64, INFINITE_EXPONENT),
        _ => value.to_digits(),
    };
    let zeros = digits.trailing_zeros() % i64::BITS;
    (digits >> zeros, exponent + zeros as i32)
}

/// The reference comes first, and then the members.
fn best_places(points: &[[Digits; 2]], count: usize) -> Result<Vec<usize>> {
    let nonzero =
        |axis: usize| points.iter().map(move |point| point[axis]).filter(|&(digits, _)| digits != 0);
    let units = [0, 1].map(|axis| nonzero(axis).map(|(_, exponent)| exponent).min().unwrap_or(0));
    // One bit more than any value has, for their differences.
    let bits = |axis: usize| {
        nonzero(axis)
            .map(move |(digits, exponent)| digits.unsigned_abs().ilog2() + 2 + exponent.abs_diff(units[axis]))
    };
    match bits(0).chain(bits(1)).max().unwrap_or(0).div_ceil(u64::BITS) {
        ..=2 => choose::<2, 4, 6>(points, units, count),
        3..=5 => choose::<5, 10, 15>(points, units, count),
        6..=20 => choose::<20, 40, 60>(points, units, count),
        _ => choose::<67, 134, 201>(points, units, count),
    }
}

/// The constants are the limbs of a length, of an area, and of their product.
#[inline(never)]
fn choose<const LENGTH: usize, const AREA: usize, const BOTH: usize>(
    points: &[[Digits; 2]],
    units: [i32; 2],
    count: usize,
) -> Result<Vec<usize>> {
    let [xs, ys] = [0, 1].map(|axis| {
        let counted = |point: &[Digits; 2]| Natural::<LENGTH>::wrapped(point[axis], units[axis]);
        memory::collect(points[1..].iter().map(|point| counted(point).minus(&counted(&points[0]))))
    });
    let (xs, ys) = (xs?, ys?);
    // The member taken in round c is one of those from c on that leave enough for the later rounds.
    let width = xs.len() - count + 1;
    let mut areas = memory::collect((0..width).map(|at| xs[at].times::<LENGTH, AREA>(&ys[at])))?;
    let (mut next, mut hull) = (memory::filled(Natural::ZERO, width)?, memory::with_capacity(width)?);
    let mut trail = Trail::new(count - 1, width)?;
    for round in 1..count {
        let (earlier_xs, mut best) = (&xs[round - 1..], 0);
        let step_to = |at: usize, from: &Step<LENGTH, AREA>| Step {
            at,
            rise: areas[at].minus(&areas[from.at]),
            run: earlier_xs[at].minus(&earlier_xs[from.at]),
        };
        hull.clear();
        hull.push(Step { at: 0, rise: Natural::ZERO, run: Natural::ZERO });
        for (at, area) in next.iter_mut().enumerate() {
            // A later member with no more area is never the better one to follow.
            if areas[at].exceeds(&areas[hull[hull.len() - 1].at]) {
                let step = loop {
                    let last = &hull[hull.len() - 1];
                    let step = step_to(at, last);
                    if hull.len() == best + 1
                        || step.run.times::<AREA, BOTH>(&last.rise).exceeds(&last.run.times(&step.rise))
                    {
                        break step;
                    }
                    hull.pop();
                };
                hull.push(step);
            }
            let y = &ys[round + at];
            while hull.get(best + 1).is_some_and(|step| step.rise.exceeds(&step.run.times(y))) {
                best += 1;
            }
            let before = hull[best].at;
            *area = xs[round + at].minus(&earlier_xs[before]).times(y).plus(&areas[before]);
            trail.record(round - 1, at, before);
        }
        std::mem::swap(&mut areas, &mut next);
    }
    let mut at = (1..width).fold(0, |best, at| if areas[at].exceeds(&areas[best]) { at } else { best });
    let mut places = memory::filled(count - 1 + at, count)?;
    for round in (0..count - 1).rev() {
        at = trail.recall(round, at);
        places[round] = round + at;
    }
    Ok(places)
}

/// A corner of the upper hull, and the way to it from the one before.
struct Step<const LENGTH: usize, const AREA: usize> {
    at: usize,
    rise: Natural<AREA>,
    run: Natural<LENGTH>,
}

/// For each round and member, the member before it. That never falls within a round, so two bits each hold it: the n-th
/// set bit stands at n plus the n-th choice.
struct Trail {
    words: Vec<u64>,
    words_per_round: usize,
}

impl Trail {
    #[inline(never)]
    fn new(rounds: usize, width: usize) -> Result<Self> {
        let words_per_round = width.div_ceil(32);
        Ok(Self {
            words: memory::filled(0, rounds.checked_mul(words_per_round).ok_or(Error::Memory)?)?,
            words_per_round,
        })
    }

    #[inline(always)]
    fn record(&mut self, round: usize, at: usize, choice: usize) {
        self.words[round * self.words_per_round + (at + choice) / 64] |= 1 << ((at + choice) % 64);
    }

    #[inline(never)]
    fn recall(&self, round: usize, at: usize) -> usize {
        let words = &self.words[round * self.words_per_round..][..self.words_per_round];
        let mut set = (0..64 * words.len()).filter(|bit| words[bit / 64] >> (bit % 64) & 1 == 1);
        set.nth(at).expect("a choice for each member") - at
    }
}

/// An unsigned integer of a fixed width, which unlike a `Big` needs no branch. Sums and differences wrap.
#[derive(Clone, Copy)]
struct Natural<const LIMBS: usize>([u64; LIMBS]);

impl<const LIMBS: usize> Natural<LIMBS> {
    const ZERO: Self = Self([0; LIMBS]);

    #[inline(never)]
    fn wrapped((digits, exponent): Digits, unit: i32) -> Self {
        let (shift, mut size) = (if digits == 0 { 0 } else { (exponent - unit) as usize }, Self::ZERO);
        let wide = u128::from(digits.unsigned_abs()) << (shift % 64);
        size.0[shift / 64..]
            .iter_mut()
            .zip([wide as u64, (wide >> 64) as u64])
            .for_each(|(limb, part)| *limb = part);
        if digits < 0 { Self::ZERO.minus(&size) } else { size }
    }

    #[inline]
    fn plus(mut self, other: &Self) -> Self {
        let mut carry = false;
        self.0
            .iter_mut()
            .zip(&other.0)
            .for_each(|(limb, &term)| (*limb, carry) = limb.carrying_add(term, carry));
        self
    }

    #[inline]
    fn minus(mut self, other: &Self) -> Self {
        let mut borrow = false;
        self.0
            .iter_mut()
            .zip(&other.0)
            .for_each(|(limb, &term)| (*limb, borrow) = limb.borrowing_sub(term, borrow));
        self
    }

    #[inline]
    fn exceeds(&self, other: &Self) -> bool {
        (0..LIMBS).rev().find(|&at| self.0[at] != other.0[at]).is_some_and(|at| self.0[at] > other.0[at])
    }

    #[inline]
    fn times<const OTHER: usize, const PRODUCT: usize>(&self, other: &Natural<OTHER>) -> Natural<PRODUCT> {
        let mut product = Natural::ZERO;
        // A wide length is mostly zeros.
        for (row, &factor) in self.0.iter().enumerate().filter(|&(_, &factor)| LIMBS == 2 || factor != 0) {
            let mut carry = 0;
            for (limb, &term) in product.0[row..].iter_mut().zip(&other.0) {
                (*limb, carry) = factor.carrying_mul_add(term, *limb, carry);
            }
            product.0[row + OTHER] = carry;
        }
        product
    }
}
