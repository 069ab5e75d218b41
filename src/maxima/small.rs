//! The front of a few points.

use super::Maxima;
use crate::auto::sort::{MOST_RANKED, Places};
use crate::auto::{SmallSet, SolvableAbreast, SolvableInRegisters};
use crate::chain::{Shape, Task, UPPER};
use crate::collections::bits::{bits, low_bits};
use crate::geometry::{Coord, Item, Silent};
use crate::simd::*;

/// One small front has few branches, so lanes of sets would gain nothing.
impl SolvableAbreast for Maxima {}

impl SolvableInRegisters for Maxima {
    #[inline(always)]
    fn solve_small<'a, T: Coord, S: Simd>(
        simd: S,
        task: &Task,
        set: &SmallSet<T>,
        chains: &'a mut [[Item<T>; MOST_RANKED]; 2],
    ) -> [&'a [Item<T>]; 2] {
        let (xs, ys, front) = (&set.xs, &set.ys, &mut chains[UPPER]);
        let (mut maximal, lowest) = (0, splat(simd, f64::NEG_INFINITY));
        // Keep each point that is higher than all that are further right.
        against_all(
            simd,
            xs,
            set.len,
            xs[..set.len].iter().zip(ys),
            lowest,
            #[inline(always)]
            |highest, lanes, &(&x, &y)| {
                greater::<S>(highest, blend::<S>(lanes.simd_lt(x), splat(simd, y), lowest))
            },
            #[inline(always)]
            |at, highest| maximal |= load(simd, ys, at).simd_gt(highest).to_bitmask() << at,
        );
        let (maximal, mut places, mut has_ties) = (maximal & low_bits(set.len), Places::default(), false);
        for at in bits(maximal) {
            let mut before = 0;
            for others in vectors::<S>(set.len) {
                before |= load(simd, xs, others).simd_lt(xs[at]).to_bitmask() << others;
            }
            let rank = (before & maximal).count_ones() as usize;
            let place = places.claim(rank);
            (front[place % MOST_RANKED], has_ties) = (set.item(at), has_ties | (place != rank));
        }
        let front = &mut front[..maximal.count_ones() as usize];
        let kept = if has_ties { settle_ties(task, front) } else { 0..front.len() };
        [&front[kept], &[]]
    }
}

/// For candidates of which some share an x.
#[inline(never)]
fn settle_ties<T: Coord>(task: &Task, candidates: &mut [Item<T>]) -> std::ops::Range<usize> {
    crate::methods::sort_items(&Silent, task, candidates);
    Maxima::scan(&Silent, candidates, task.keep_ties)
}
