//! The hull of a few points.

use super::ConvexHull;
use crate::auto::sort::{MOST_RANKED, rank_sort};
use crate::auto::{SmallSet, SolvableInRegisters};
use crate::chain::{LOWER, Shape, Task, UPPER, framed};
use crate::collections::bits::bits;
use crate::geometry::{Coord, Item, Silent, max_of, min_of};
use crate::simd::*;

impl SolvableInRegisters for ConvexHull {
    #[inline(always)]
    fn solve_small<'a, T: Coord, S: Simd>(
        simd: S,
        task: &Task,
        set: &SmallSet<T>,
        chains: &'a mut [[Item<T>; MOST_RANKED]; 2],
    ) -> [&'a [Item<T>]; 2] {
        // Polygon rings, the commonest small sets, repeat their first point.
        let len = set.len - usize::from((set.len > 1) & (set.item(0).point == set.item(set.len - 1).point));
        let order = rank_sort(simd, &set.xs, &set.ys, len);
        // A point of the upper chain is as high as all on one side of it. The scan then has little to pop.
        let height = |at: usize| set.ys[usize::from(order[at % MOST_RANKED]) % MOST_RANKED];
        let (places, mut lens) = (records(len, height), [0; 2]);
        for side in [UPPER, LOWER] {
            for place in bits(if task.wants(side) { places[side] } else { 0 }) {
                let place = if side == UPPER { place } else { len - 1 - place };
                chains[side][lens[side] % MOST_RANKED] =
                    framed(set.item(order[place % MOST_RANKED].into()), side);
                lens[side] += 1;
            }
            lens[side] = Self::scan(&Silent, &mut chains[side][..lens[side]], task.keep_ties).end;
        }
        [&chains[UPPER][..lens[UPPER]], &chains[LOWER][..lens[LOWER]]]
    }
}

/// Which heights are at least, and which at most, all before them or all after them. The second
/// mask counts from the end.
#[inline(always)]
fn records(len: usize, height: impl Fn(usize) -> f64) -> [u64; 2] {
    let (mut highest, mut lowest) = (0, 0);
    let mut bounds = [(f64::INFINITY, f64::NEG_INFINITY); 2];
    for step in 0..len {
        for (at, (low, high)) in [step, len - 1 - step].into_iter().zip(&mut bounds) {
            let height = height(at);
            highest |= u64::from(height >= *high) << at;
            lowest |= u64::from(height <= *low) << at;
            (*low, *high) = (min_of(*low, height), max_of(*high, height));
        }
    }
    [highest, lowest.reverse_bits() >> (64 - len)]
}
