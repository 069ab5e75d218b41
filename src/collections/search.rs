//! Doubling searches. Each takes a test that holds on a prefix of `0..len` and returns that prefix's
//! length. A test that breaks the promise still gets an answer within `0..=len`.

/// The next probe of a gallop. Growing fourfold takes a quarter fewer tests than doubling does.
#[inline(always)]
fn leap(probe: usize) -> usize {
    if probe < 3 { 2 * probe + 1 } else { probe.saturating_mul(4) }
}

/// Bisects between `low`, before which the test holds, and `high`, from which it fails.
#[inline]
pub fn bisect(mut low: usize, mut high: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
    while low < high {
        let middle = low + (high - low) / 2;
        if holds(middle) { low = middle + 1 } else { high = middle }
    }
    low
}

/// Bisects all of `0..len` without branching on the test, for cheap tests on data in the cache.
#[inline(always)]
pub fn bisect_unpredictably(mut len: usize, holds: impl Fn(usize) -> bool) -> usize {
    let mut low = 0;
    while len > 1 {
        low = std::hint::select_unpredictable(holds(low + len / 2), low + len / 2, low);
        len -= len / 2;
    }
    low + usize::from(len == 1 && holds(low))
}

/// Probes 0, 1, 3, 12 and so on: O(1 + log answer) tests.
#[inline]
pub fn gallop(len: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut probe) = (0, 0);
    while probe < len && holds(probe) {
        low = probe + 1;
        probe = leap(probe);
    }
    bisect(low, probe.min(len), holds)
}

/// Probes from both ends in turn, so that it costs the logarithm of the distance to the nearer end.
#[inline]
pub fn gallop_from_both_ends(len: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut high, mut offset) = (0, len, 0);
    while offset < high {
        if !holds(offset) {
            high = offset;
            break;
        }
        low = offset + 1;
        let mirror = len - 1 - offset;
        if mirror < low {
            break;
        }
        if holds(mirror) {
            low = mirror + 1;
            break;
        }
        high = mirror;
        offset = leap(offset);
    }
    bisect(low, high, holds)
}

/// Gallops either way from a guess, so that it costs the logarithm of the guess's error.
#[inline]
pub fn gallop_from(guess: usize, len: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
    if guess < len && holds(guess) {
        guess + 1 + gallop(len - guess - 1, |step| holds(guess + 1 + step))
    } else {
        let guess = guess.min(len);
        guess - gallop(guess, |step| !holds(guess - 1 - step))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_search_finds_every_prefix() {
        for len in 0..70 {
            for answer in 0..=len {
                let holds = |index: usize| {
                    assert!(index < len);
                    index < answer
                };
                assert_eq!(bisect_unpredictably(len, holds), answer);
                assert_eq!(gallop(len, holds), answer);
                assert_eq!(gallop_from_both_ends(len, holds), answer);
                for guess in 0..=len + 1 {
                    assert_eq!(gallop_from(guess, len, holds), answer);
                }
            }
        }
    }
}
