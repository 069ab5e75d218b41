//! Orders points that fit in the cache. Each gets a 32-bit key, its rough x above its position, and a
//! network sorts the keys. A crowd of points whose rough x is the same is keyed again on its own range, and
//! at last compared, so the time is O(n log n) on any input.

use super::spread::ordered_bits;
use crate::collections::bits::{self};
use crate::geometry::{max_of, min_of};
use crate::simd::*;
use crate::system::scratch::zeroed_halves;
use std::cmp::Ordering;
use std::mem::MaybeUninit;

/// A crowd of up to this many is compared at once.
const FEW: usize = 8;
/// Each level tells apart at least 19 more bits.
const LEVELS: usize = 5;

/// What points are ordered by.
#[derive(Clone, Copy)]
pub struct Criteria<'a> {
    /// Each column in turn. They have no NaN.
    pub columns: &'a [&'a [f64]],
    /// Then this order of two positions. Without it, the order of ties is left open.
    pub ties: Option<&'a dyn Fn(usize, usize) -> Ordering>,
}

pub struct Sorter<'a> {
    words: &'a mut [MaybeUninit<u64>],
}

impl<'a> Sorter<'a> {
    pub const fn words_for(points: usize) -> usize {
        (network_length(points) + points).div_ceil(2)
    }

    #[inline(always)]
    pub fn new(words: &'a mut [MaybeUninit<u64>]) -> Self {
        Self { words }
    }

    /// The positions of at most `MOST_IN_COLUMNS` points, in their order.
    #[inline(never)]
    pub fn order(&mut self, level: Level, criteria: Criteria<'_>) -> &[u32] {
        let len = criteria.columns[0].len();
        let (buffer, order) =
            zeroed_halves(&mut self.words[..Self::words_for(len)]).split_at_mut(network_length(len));
        let (order, mut keys) =
            (&mut order[..len], Keys { level, buffer, position_bits: len.next_power_of_two().ilog2() });
        if keys.key_all(criteria.columns[0]) {
            keys.sort(order, criteria, LEVELS);
        } else {
            order.iter_mut().zip(0..).for_each(|(slot, position)| *slot = position);
            keys.sort_crowd(order, criteria, LEVELS);
        }
        order
    }
}

struct Keys<'a> {
    level: Level,
    buffer: &'a mut [u32],
    position_bits: u32,
}

impl Keys<'_> {
    /// Keys for values from `low` to `high`, unless that range cannot be divided.
    #[inline(always)]
    fn scale(&self, low: f64, high: f64) -> Option<impl Fn(f64, u32) -> u32 + use<>> {
        let (shift, scale) =
            (self.position_bits, f64::from((u32::MAX >> self.position_bits) - 1) / (high - low));
        let key = move |value: f64, position: u32| {
            (((value - low) * scale + ROUND_TO_INTEGER).to_bits() as u32) << shift | position
        };
        scale.is_normal().then_some(key)
    }

    fn key_all(&mut self, values: &[f64]) -> bool {
        dispatch!(self.level, simd => {
            let Bounds { low, high } = Extent::of(simd, values, values).bounds();
            let Some(key) = self.scale(low.x, high.x) else { return false };
            if is_skewed(values, low.x, high.x) {
                let (least, shift) = (ordered_bits(low.x), self.position_bits);
                let excess = ((ordered_bits(high.x) - least).ilog2() + 1 + shift).saturating_sub(u32::BITS);
                self.fill(values, |value, position| (((ordered_bits(value) - least) >> excess) as u32) << shift | position);
            } else {
                self.fill(values, key);
            }
            true
        })
    }

    #[inline(always)]
    fn fill(&mut self, values: &[f64], key: impl Fn(f64, u32) -> u32) {
        for (position, (slot, &value)) in self.buffer.iter_mut().zip(values).enumerate() {
            *slot = key(value, position as u32);
        }
    }

    /// Sorts the keys in the buffer, and leaves their positions in `order`.
    fn sort(&mut self, order: &mut [u32], criteria: Criteria<'_>, levels: usize) {
        let (shift, mut crowded) = (self.position_bits, Marked::new());
        dispatch!(self.level, simd => {
            sort_keys(simd, self.buffer, order);
            let shares = order.iter().zip(&order[1..]).map(|(key, next)| (key ^ next) >> shift == 0);
            if shares.fold(false, |any, shares| any | shares) {
                crowded.fill(order.len(), false);
                bits::mark_pairs(crowded.words_mut(), order, |key, next| (key ^ next) >> shift == 0);
            }
            order.iter_mut().for_each(|key| *key &= (1 << shift) - 1);
        });
        bits::for_each_range(crowded.words(), |range| {
            self.sort_crowd(&mut order[range.start..=range.end], criteria, levels - 1)
        });
    }

    fn sort_crowd(&mut self, crowd: &mut [u32], mut criteria: Criteria<'_>, levels: usize) {
        while let [values, others @ ..] = criteria.columns
            && crowd.len() > FEW
            && levels > 0
        {
            let widen = |(low, high), value| (min_of(low, value), max_of(high, value));
            let (low, high) =
                crowd.iter().map(|&at| values[at as usize]).fold((f64::INFINITY, f64::NEG_INFINITY), widen);
            if let Some(key) = self.scale(low, high) {
                self.buffer
                    .iter_mut()
                    .zip(&*crowd)
                    .for_each(|(slot, &at)| *slot = key(values[at as usize], at));
                return self.sort(crowd, criteria, levels);
            } else if low != high {
                break;
            }
            criteria.columns = others;
        }
        if !criteria.columns.is_empty() || criteria.ties.is_some() {
            crowd.sort_unstable_by(|&a, &b| criteria.order(a as usize, b as usize));
        }
    }
}

/// Whether the values seem to crowd near zero, so that their logarithms tell them apart better.
#[inline(always)]
fn is_skewed(values: &[f64], low: f64, high: f64) -> bool {
    let is_small = |quarter: usize| 256.0 * values[quarter * values.len() / 4].abs() < high - low;
    values.len() > 64 && (low > 0.0 || high < 0.0) && (1..4).filter(|&quarter| is_small(quarter)).count() >= 2
}

impl Criteria<'_> {
    #[inline(always)]
    fn order(&self, a: usize, b: usize) -> Ordering {
        match self.columns.iter().find(|values| values[a] != values[b]) {
            Some(values) => values[a].total_cmp(&values[b]),
            None => self.ties.map_or(Ordering::Equal, |ties| ties(a, b)),
        }
    }
}
