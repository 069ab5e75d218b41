//! Sets of positions, held as bits.

use std::ops::Range;

/// The positions in one word.
pub const WORD: usize = u64::BITS as usize;

/// The positions of the bits that are set, lowest first.
#[inline(always)]
pub fn bits(mut mask: u64) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let position = (mask != 0).then(|| mask.trailing_zeros())?;
        mask &= mask - 1;
        Some(position as usize)
    })
}

/// A mask of `count` bits, which is at least 1, or of all 64 if it is more.
#[inline(always)]
pub fn low_bits(count: usize) -> u64 {
    u64::MAX >> WORD.saturating_sub(count)
}

/// Outside vector code there may be no instruction to count bits, so the two commonest words are spared that.
#[inline(always)]
pub fn count_one(word: u64) -> usize {
    match word {
        0 => 0,
        u64::MAX => WORD,
        _ => word.count_ones() as usize,
    }
}

/// How many ranges of set bits there are, if each word starts its own.
#[inline(always)]
pub fn count_ranges(words: &[u64]) -> usize {
    words.iter().map(|word| (word & !(word << 1)).count_ones() as usize).sum()
}

#[inline(always)]
pub fn contains(words: &[u64], position: usize) -> bool {
    words[position / WORD] >> (position % WORD) & 1 == 1
}

/// One bit for each of up to 64 answers. It compiles to vector code.
#[inline(always)]
fn word_of(answers: impl Iterator<Item = bool>) -> u64 {
    answers.enumerate().fold(0, |word, (at, answer)| word | u64::from(answer) << at)
}

/// Sets the bit of each value that is `close` to the next one. The words must be clear.
#[inline(always)]
pub fn mark_pairs<E: Copy>(words: &mut [u64], values: &[E], close: impl Fn(E, E) -> bool) {
    for (word, (values, next)) in words.iter_mut().zip(values.chunks(WORD).zip(values[1..].chunks(WORD))) {
        *word = word_of(values.iter().zip(next).map(|(&value, &next)| close(value, next)));
    }
}

/// Calls `visit` on each position that is set, lowest first.
#[inline(always)]
pub fn for_each(words: &[u64], mut visit: impl FnMut(usize)) {
    for (number, &word) in words.iter().enumerate() {
        for bit in bits(word) {
            visit(WORD * number + bit);
        }
    }
}

/// Calls `visit` on each longest range of positions that are set, lowest first.
#[inline(always)]
pub fn for_each_range(words: &[u64], mut visit: impl FnMut(Range<usize>)) {
    let (mut carry, mut start) = (0, 0);
    for (number, &word) in words.iter().enumerate() {
        let before = word << 1 | carry;
        let mut starts = bits(word & !before).map(|bit| WORD * number + bit);
        for (nth, end) in bits(before & !word).enumerate() {
            if nth > 0 || carry == 0 {
                start = starts.next().unwrap_or(start);
            }
            visit(start..WORD * number + end);
        }
        (carry, start) = (word >> (WORD - 1), starts.next().unwrap_or(start));
    }
    if carry == 1 {
        visit(start..WORD * words.len());
    }
}

/// Sets or clears a range of positions.
#[inline]
pub fn fill(words: &mut [u64], range: Range<usize>, value: bool) {
    if range.is_empty() {
        return;
    }
    let (first, last) = (range.start / WORD, (range.end - 1) / WORD);
    let (head, tail) = (u64::MAX << (range.start % WORD), low_bits(range.end - WORD * last));
    let filling = u64::from(value).wrapping_neg();
    let write = |word: &mut u64, mask: u64| *word = *word & !mask | filling & mask;
    if first == last {
        write(&mut words[first], head & tail);
    } else {
        write(&mut words[first], head);
        words[first + 1..last].fill(filling);
        write(&mut words[last], tail);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_are_found_as_they_were_filled() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..3000 {
            let (mut words, mut plain) = ([0; 4], [false; 4 * WORD]);
            for _ in 0..rng.usize(..12) {
                let (ends, value) = ([(); 2].map(|()| rng.usize(..=32) * 8 / rng.usize(1..4)), rng.bool());
                let range = ends[0].min(ends[1])..ends[0].max(ends[1]);
                fill(&mut words, range.clone(), value);
                plain[range].fill(value);
            }
            let mut found = Vec::new();
            for_each_range(&words, |range| found.push(range));
            assert!(found.array_windows().all(|[a, b]| a.end < b.start));
            assert!(found.into_iter().flatten().eq((0..plain.len()).filter(|&at| plain[at])));
        }
    }
}
