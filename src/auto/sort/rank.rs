//! Sorts a few points by counting, for each, the points to its left.

use crate::simd::*;

/// The most points that `rank_sort` takes.
pub const MOST_RANKED: usize = 32;

/// The positions of `len` points in padded columns, in sorted order. Counting the points to the left of each
/// takes quadratic time, but no branch that could be mispredicted.
#[inline(always)]
pub fn rank_sort<S: Simd>(simd: S, xs: &[f64], ys: &[f64], len: usize) -> [u8; MOST_RANKED] {
    let mut ranks = [0i64; MOST_RANKED];
    against_all(
        simd,
        xs,
        len,
        xs[..len].iter(),
        S::i64s::splat(simd, 0),
        #[inline(always)]
        |rank, lanes, &&x| lanes.simd_gt(x).select(rank + 1, rank),
        #[inline(always)]
        |at, rank| rank.store_slice(&mut ranks[at..at + width::<S>()]),
    );
    let (mut order, mut places) = ([0u8; MOST_RANKED], Places::default());
    for (from, rank) in ranks[..len].iter().map(|&rank| rank as usize).enumerate() {
        let mut place = places.claim(rank);
        while place > rank && ys[from] < ys[usize::from(order[(place - 1) % MOST_RANKED])] {
            order[place % MOST_RANKED] = order[(place - 1) % MOST_RANKED];
            place -= 1;
        }
        order[place % MOST_RANKED] = from as u8;
    }
    order
}

/// Turns ranks below 64 into places: equal points share a rank, and take the places from there on.
#[derive(Default)]
pub struct Places(u64);

impl Places {
    #[inline(always)]
    pub fn claim(&mut self, rank: usize) -> usize {
        // Adding the rank's bit carries up to the first free place.
        let claimed = self.0.wrapping_add(1 << (rank % 64)) & !self.0;
        self.0 |= claimed;
        claimed.trailing_zeros() as usize
    }
}
