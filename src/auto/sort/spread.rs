//! Maps keys to buckets without ever reversing their order.

use crate::geometry::{Coord, max_of, min_of};
use crate::simd::ROUND_TO_INTEGER;

/// Spreads a range of keys over buckets, by their values or, for skewed keys, by their bit patterns,
/// which is nearly by their logarithms.
#[derive(Clone, Copy)]
pub struct Spread<T> {
    low: T,
    high: T,
    last: usize,
    /// Buckets for each unit of value, or 0 to go by bits.
    scale: f64,
    low_bits: u64,
    shift: u32,
}

impl<T: Coord> Spread<T> {
    /// For keys from `low` to `high`. Picks the map that puts `sample` in more different places.
    pub fn new(low: T, high: T, buckets: usize, sample: impl Iterator<Item = T> + Clone) -> Self {
        let variety =
            |spread: Self| sample.clone().fold(0u64, |seen, key| seen | 1 << spread.bucket(key)).count_ones();
        let coarse = u64::BITS as usize;
        match (Self::by_value(low, high, buckets), Self::by_value(low, high, coarse)) {
            (Some(spread), Some(trial))
                if variety(trial) * 3 >= variety(Self::by_bits(low, high, coarse)) * 2 =>
            {
                spread
            }
            _ => Self::by_bits(low, high, buckets),
        }
    }

    /// For keys like those in `sample`, which is not empty.
    pub fn over(sample: &[T], buckets: usize) -> Self {
        let widen = |(low, high), &key| (min_of(key, low), max_of(key, high));
        let (low, high) = sample.iter().fold((sample[0], sample[0]), widen);
        Self::new(low, high, buckets, sample.iter().copied())
    }

    fn by_value(low: T, high: T, buckets: usize) -> Option<Self> {
        let scale = (buckets - 1) as f64 / high.minus(low);
        scale.is_normal().then_some(Self { low, high, last: buckets - 1, scale, low_bits: 0, shift: 0 })
    }

    #[inline(never)]
    fn by_bits(low: T, high: T, buckets: usize) -> Self {
        let needed = u64::BITS - (ordered_bits(high) - ordered_bits(low)).leading_zeros();
        let shift = needed.saturating_sub(buckets.ilog2()).min(u64::BITS - 1);
        Self { low, high, last: buckets - 1, scale: 0.0, low_bits: ordered_bits(low), shift }
    }

    /// Keys beyond the range go to its end buckets.
    #[inline(always)]
    pub fn bucket(&self, key: T) -> usize {
        let key = min_of(max_of(key, self.low), self.high);
        let bucket = if self.scale != 0.0 {
            (key.minus(self.low) * self.scale + ROUND_TO_INTEGER).to_bits() as u32 as usize
        } else {
            ((ordered_bits(key) - self.low_bits) >> self.shift) as usize
        };
        bucket.min(self.last)
    }
}

/// Bits that never fall as the key rises. Adding zero gives both zeros the same ones.
#[inline(always)]
pub fn ordered_bits<T: Coord>(key: T) -> u64 {
    let bits = (key.to_f64() + 0.0).to_bits();
    bits ^ ((bits as i64 >> 63) as u64 | 1 << 63)
}
