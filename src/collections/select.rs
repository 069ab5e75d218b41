//! Weighted medians by three-way quickselect.

use super::heap;
use std::cmp::Ordering;

/// The least value such that those up to it weigh at least half of all. Reorders `values`, which must
/// not be empty, so that none before it is greater and none after it less.
/// Expected linear time, and O(n log n) even if `compare` is inconsistent.
#[inline(never)]
pub fn weighted_median<E: Copy>(
    mut values: &mut [E],
    weight: impl Fn(&E) -> usize,
    compare: impl Fn(&E, &E) -> Ordering,
) -> E {
    let total = |values: &[E]| values.iter().map(&weight).sum::<usize>();
    let mut wanted = total(values).div_ceil(2);
    // Random pivots visit 3.4 times the length on average; far beyond that, luck is not the cause.
    let mut patience = 16 * values.len();
    while values.len() > 1 && patience >= values.len() {
        patience -= values.len();
        let pivot = scramble(patience as u64) as usize % values.len();
        let (less, greater) = partition(values, pivot, &compare);
        let (below, level) = (total(&values[..less]), total(&values[less..greater]));
        if wanted <= below {
            values = &mut values[..less];
        } else if wanted <= below + level {
            return values[less];
        } else {
            wanted -= below + level;
            values = &mut values[greater..];
        }
    }
    heap::sort(values, &|a, b| compare(a, b).is_gt());
    let mut at = 0;
    while wanted > weight(&values[at]) {
        wanted -= weight(&values[at]);
        at += 1;
    }
    values[at]
}

/// Arranges into less than, equal to and greater than the pivot; returns the bounds of the middle.
fn partition<E>(values: &mut [E], pivot: usize, compare: impl Fn(&E, &E) -> Ordering) -> (usize, usize) {
    values.swap(0, pivot);
    let (mut less, mut next, mut greater) = (0, 1, values.len());
    while next < greater {
        match compare(&values[next], &values[less]) {
            Ordering::Less => {
                values.swap(less, next);
                (less, next) = (less + 1, next + 1);
            }
            Ordering::Equal => next += 1,
            Ordering::Greater => {
                greater -= 1;
                values.swap(next, greater);
            }
        }
    }
    (less, greater)
}

/// Moves the values to keep to the front, in order, and returns them.
pub fn retain<E: Copy>(values: &mut [E], mut keep: impl FnMut(&E) -> bool) -> &mut [E] {
    let mut len = 0;
    for at in 0..values.len() {
        values[len] = values[at];
        len += usize::from(keep(&values[at]));
    }
    &mut values[..len]
}

/// A fixed stand-in for randomness, so that every run does the same work.
#[inline]
pub fn scramble(value: u64) -> u32 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    let spread = value.wrapping_add(1).wrapping_mul(GOLDEN_RATIO);
    ((spread ^ spread >> 32).wrapping_mul(GOLDEN_RATIO) >> 32) as u32
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    #[test]
    fn finds_the_weighted_lower_median() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let mut values: Vec<_> = (0..rng.usize(1..40)).map(|_| (rng.u8(..20), rng.usize(1..9))).collect();
            let mut expanded: Vec<_> = values.iter().flat_map(|&(value, times)| vec![value; times]).collect();
            expanded.sort_unstable();
            let median = weighted_median(&mut values, |value| value.1, |a, b| a.0.cmp(&b.0));
            assert_eq!(median.0, expanded[(expanded.len() - 1) / 2]);
        }
    }

    #[test]
    fn an_inconsistent_order_does_not_take_quadratic_time() {
        let calls = Cell::new(0);
        weighted_median(
            &mut [0; 4096],
            |_| 1,
            |_, _| {
                calls.set(calls.get() + 1);
                Ordering::Greater
            },
        );
        assert!(calls.get() < 4096 * 50);
    }
}
