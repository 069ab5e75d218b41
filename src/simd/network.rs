//! Sorts 32-bit keys without a branch that depends on them, by Batcher's bitonic network.
//!
//! The keys are taken as rows of one vector each, and are numbered down each lane in turn. Most steps of
//! the network then pair whole rows, and only its last few merges move keys between lanes.

use super::intrinsics::permute;
use super::level::is_emulated;
use fearless_simd::prelude::*;

type Keys<S> = <S as Simd>::u32s;

/// Up to this many keys, counting the lesser ones for each takes fewer steps than the smallest network.
const MOST_COUNTED: usize = 32;
/// The rows that are held in registers at once.
const BATCH: usize = 8;
const MOST_KEY_LANES: usize = 16;

/// The length of the buffer in which this many keys are sorted, at any level.
pub const fn network_length(keys: usize) -> usize {
    if keys <= BATCH * MOST_KEY_LANES { BATCH * MOST_KEY_LANES } else { keys.next_power_of_two() }
}

/// Writes the first `sorted.len()` keys of `buffer` to `sorted`, in order. They must all differ.
#[inline(always)]
pub fn sort_keys<S: Simd>(simd: S, buffer: &mut [u32], sorted: &mut [u32]) {
    let len = sorted.len();
    if is_emulated(simd) {
        sorted.copy_from_slice(&buffer[..len]);
        return sorted.sort_unstable();
    }
    if len <= MOST_COUNTED {
        return sort_by_counting(simd, &buffer[..MOST_COUNTED], sorted);
    }
    let buffer = &mut buffer[..len.next_power_of_two().max(BATCH * Keys::<S>::LEN)];
    buffer[len..].fill(u32::MAX);
    let rows = buffer.len() / Keys::<S>::LEN;
    Rows { simd, keys: buffer, count: rows }.sort();
    for (lane, sorted) in sorted.chunks_mut(rows).enumerate() {
        for (key, row) in sorted.iter_mut().zip(buffer.chunks_exact(Keys::<S>::LEN)) {
            *key = row[lane % Keys::<S>::LEN];
        }
    }
}

#[inline(always)]
fn sort_by_counting<S: Simd>(simd: S, keys: &[u32], sorted: &mut [u32]) {
    let mut ranks = [Keys::<S>::splat(simd, 0); MOST_COUNTED / 4];
    let ranks = &mut ranks[..MOST_COUNTED / Keys::<S>::LEN];
    for &key in &keys[..sorted.len()] {
        for (rank, row) in ranks.iter_mut().zip(keys.chunks_exact(Keys::<S>::LEN)) {
            *rank = Keys::<S>::from_slice(simd, row).simd_gt(key).select(*rank + 1, *rank);
        }
    }
    let mut places = [0; MOST_COUNTED];
    for (rank, places) in ranks.iter().zip(places.chunks_exact_mut(Keys::<S>::LEN)) {
        rank.store_slice(places);
    }
    for (&key, place) in keys[..sorted.len()].iter().zip(places) {
        sorted[place as usize] = key;
    }
}

/// Spelled out, so that the rows stay in registers.
macro_rules! order_pairs {
    ($rows:ident: $($low:literal $high:literal),*) => {{
        $(($rows[$low], $rows[$high]) = ($rows[$low].min($rows[$high]), $rows[$low].max($rows[$high]));)*
    }};
}

struct Rows<'a, S> {
    simd: S,
    keys: &'a mut [u32],
    /// A power of two, and at least `BATCH`.
    count: usize,
}

impl<S: Simd> Rows<'_, S> {
    #[inline(always)]
    fn sort(&mut self) {
        self.in_batches(
            #[inline(always)]
            |rows| order_pairs!(rows: 0 2, 1 3, 4 6, 5 7, 0 4, 1 5, 2 6, 3 7, 0 1, 2 3, 4 5, 6 7, 2 4, 3 5, 1 4, 3 6, 1 2, 3 4, 5 6),
        );
        // Each round merges sorted halves into stretches of `size` keys.
        let mut size = 2 * BATCH;
        while size <= self.keys.len() {
            let mut distance = if size <= self.count {
                self.pair_rows::<true>(size / 2);
                size / 4
            } else {
                self.pair_lanes((size / self.count) as u32);
                self.count / 2
            };
            while distance >= BATCH {
                self.pair_rows::<false>(distance);
                distance /= 2;
            }
            self.in_batches(
                #[inline(always)]
                |rows| order_pairs!(rows: 0 4, 1 5, 2 6, 3 7, 0 2, 1 3, 4 6, 5 7, 0 1, 2 3, 4 5, 6 7),
            );
            size *= 2;
        }
    }

    #[inline(always)]
    fn in_batches(&mut self, order: impl Fn(&mut [Keys<S>; BATCH])) {
        for batch in self.keys.chunks_exact_mut(BATCH * Keys::<S>::LEN) {
            let mut rows = [Keys::<S>::splat(self.simd, 0); BATCH];
            for (row, keys) in rows.iter_mut().zip(batch.chunks_exact(Keys::<S>::LEN)) {
                *row = Keys::<S>::from_slice(self.simd, keys);
            }
            order(&mut rows);
            for (row, keys) in rows.iter().zip(batch.chunks_exact_mut(Keys::<S>::LEN)) {
                row.store_slice(keys);
            }
        }
    }

    /// Orders each `half` rows against the next `half`, or against their mirror image.
    #[inline(always)]
    fn pair_rows<const MIRRORED: bool>(&mut self, half: usize) {
        let lanes = Keys::<S>::LEN;
        let mut rest = &mut *self.keys;
        while let Some((lows, highs)) =
            rest.split_off_mut(..2 * half * lanes).map(|both| both.split_at_mut(half * lanes))
        {
            for (step, low) in lows.chunks_exact_mut(lanes).enumerate() {
                let high = &mut highs[if MIRRORED { half - 1 - step } else { step } * lanes..][..lanes];
                let (a, b) = (Keys::<S>::from_slice(self.simd, low), Keys::<S>::from_slice(self.simd, high));
                a.min(b).store_slice(low);
                a.max(b).store_slice(high);
            }
        }
    }

    /// The steps of a merge of `span` lanes that pair different lanes: the mirror image, then the halvings.
    #[inline(always)]
    fn pair_lanes(&mut self, span: u32) {
        let (simd, lanes) = (self.simd, Keys::<S>::LEN);
        let numbers = Keys::<S>::from_fn(simd, |lane| lane as u32);
        let (mirror, is_low) = (numbers ^ (span - 1), (numbers & (span / 2)).simd_eq(0));
        let (firsts, lasts) = self.keys.split_at_mut(self.count / 2 * lanes);
        for (first, last) in firsts.chunks_exact_mut(lanes).zip(lasts.rchunks_exact_mut(lanes)) {
            let a = Keys::<S>::from_slice(simd, first);
            let b = permute::<S>(Keys::<S>::from_slice(simd, last), mirror);
            let (low, high) = (a.min(b), a.max(b));
            let mut rows = [is_low.select(low, high), permute::<S>(is_low.select(high, low), mirror)];
            let mut distance = span / 4;
            while distance > 0 {
                for row in &mut rows {
                    let other = permute::<S>(*row, numbers ^ distance);
                    *row = (numbers & distance).simd_eq(0).select(row.min(other), row.max(other));
                }
                distance /= 2;
            }
            rows[0].store_slice(first);
            rows[1].store_slice(last);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::{Level, dispatch};

    #[test]
    fn every_length_is_sorted_at_every_level() {
        let mut rng = fastrand::Rng::with_seed(1);
        for len in (0..300).chain([511, 512, 513, 2000, 4096]) {
            let mut keys: Vec<_> = (0..len as u32).map(|position| rng.u32(..) << 12 | position).collect();
            let given = keys.clone();
            keys.sort_unstable();
            for level in Level::available() {
                let (mut buffer, mut sorted) = (given.clone(), vec![0; len]);
                buffer.resize(network_length(len), 7);
                dispatch!(level, simd => sort_keys(simd, &mut buffer, &mut sorted));
                assert_eq!(sorted, keys, "{level:?}");
            }
        }
    }
}
