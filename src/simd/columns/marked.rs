//! Marks on the points in columns.

use crate::collections::bits::WORD;
use crate::simd::count_bits;
use std::mem::MaybeUninit;

/// The most points that can be marked.
pub const MOST_IN_COLUMNS: usize = 4096;

/// One bit for each point. Clearing all the words would take longer than solving a small set.
pub struct Marked {
    pub(super) words: [MaybeUninit<u64>; MOST_IN_COLUMNS / WORD],
    /// So many words have been written.
    pub(super) len: usize,
}

impl Marked {
    #[inline(always)]
    pub fn new() -> Self {
        Self { words: [const { MaybeUninit::uninit() }; _], len: 0 }
    }

    #[inline(always)]
    pub fn words(&self) -> &[u64] {
        // SAFETY: so many have been written.
        unsafe { self.words.get_unchecked(..self.len).assume_init_ref() }
    }

    #[inline(always)]
    pub fn words_mut(&mut self) -> &mut [u64] {
        // SAFETY: they have been written.
        unsafe { self.words[..self.len].assume_init_mut() }
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        match self.words() {
            [word] => word.count_ones() as usize,
            [] => 0,
            words => count_bits(words),
        }
    }

    #[inline(never)]
    pub fn keep_only(&mut self, others: &Self) {
        self.words_mut().iter_mut().zip(others.words()).for_each(|(word, other)| *word &= other);
    }

    /// Leaves no words at all.
    #[inline(always)]
    pub fn blank(&mut self) {
        self.len = 0;
    }

    /// Marks or unmarks so many points, and the rest of their last word.
    #[inline(always)]
    pub fn fill(&mut self, points: usize, is_marked: bool) {
        self.words[..points.div_ceil(WORD)].fill(MaybeUninit::new(u64::from(is_marked).wrapping_neg()));
        self.len = points.div_ceil(WORD);
    }
}
