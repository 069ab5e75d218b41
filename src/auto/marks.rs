//! The points of a large set that are still in play: one bit for each.

use crate::collections::bits::{self, WORD};
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::simd::{count_bits, prefetch};
use crate::system::memory::{self, CACHE_LINE};
use std::ops::Range;

/// Marks on consecutive points. Bits that stand for no point of the set are never set.
#[derive(Clone, Copy)]
pub struct Marks<W> {
    /// The index of the first bit. It wraps below zero if the first word is short.
    start: usize,
    pub words: W,
}

impl Marks<Vec<u64>> {
    /// Every point. Loads that straddle cache lines take twice as long, so words start on one where they can.
    pub fn all<T: Coord>(view: &View<'_, T>) -> Result<Self> {
        let is_aligned = |index: &usize| view.layout().addresses(*index)[0].addr().is_multiple_of(CACHE_LINE);
        let lead = (WORD - (0..WORD / 4).find(is_aligned).unwrap_or(0)) % WORD;
        let mut words = memory::filled(u64::MAX, (lead + view.len()).div_ceil(WORD))?;
        let end = WORD * words.len();
        bits::fill(&mut words, 0..lead, false);
        bits::fill(&mut words, lead + view.len()..end, false);
        Ok(Self { start: lead.wrapping_neg(), words })
    }
}

impl<W: AsRef<[u64]>> Marks<W> {
    /// The index of that word's first bit.
    #[inline(always)]
    pub fn index_at(&self, word: usize) -> usize {
        self.start.wrapping_add(WORD * word)
    }

    #[inline(always)]
    pub fn word_of(&self, index: usize) -> usize {
        index.wrapping_sub(self.start) / WORD
    }

    /// Of `words`, those in which every bit stands for one of a set's `len` points.
    pub fn whole_words(&self, words: Range<usize>, len: usize) -> Range<usize> {
        let start = words.start + usize::from(self.index_at(words.start) > len);
        start.min(words.end)..self.word_of(len).max(start).min(words.end)
    }

    pub fn count(&self) -> usize {
        count_bits(self.words.as_ref())
    }

    #[inline(always)]
    pub fn part(&self, words: Range<usize>) -> Marks<&[u64]> {
        Marks { start: self.index_at(words.start), words: &self.words.as_ref()[words] }
    }

    #[inline(always)]
    pub fn whole(&self) -> Marks<&[u64]> {
        Marks { start: self.start, words: self.words.as_ref() }
    }

    /// Each word that has marks, after the index of its first bit.
    #[inline(always)]
    pub fn occupied(&self) -> impl Iterator<Item = (usize, u64)> + Clone {
        let (start, words) = (self.start, self.words.as_ref().iter().enumerate());
        words
            .filter(|(_, word)| **word != 0)
            .map(move |(number, &word)| (start.wrapping_add(WORD * number), word))
    }

    /// Scattered points are read far sooner if all are asked for at once.
    #[inline(never)]
    pub fn prefetch_if_sparse<T: Coord>(&self, view: &View<'_, T>, count: usize) {
        /// Their cache lines fit in the last-level cache.
        const FEW: usize = 1 << 16;
        if count <= FEW.min(self.words.as_ref().len() * WORD / 16) {
            self.for_each(|index| view.layout().addresses(index).into_iter().for_each(prefetch));
        }
    }

    /// Calls `visit` on each marked index, lowest first.
    #[inline(always)]
    pub fn for_each(&self, mut visit: impl FnMut(usize)) {
        bits::for_each(
            self.words.as_ref(),
            #[inline(always)]
            |position| visit(self.start.wrapping_add(position)),
        );
    }
}

impl<W: AsRef<[u64]> + AsMut<[u64]>> Marks<W> {
    #[inline(always)]
    pub fn part_mut(&mut self, words: Range<usize>) -> Marks<&mut [u64]> {
        Marks { start: self.index_at(words.start), words: &mut self.words.as_mut()[words] }
    }

    /// At most `count` parts, of about the same length.
    pub fn shares(&mut self, count: usize) -> impl Iterator<Item = Marks<&mut [u64]>> {
        let (start, each) = (self.start, self.words.as_ref().len().div_ceil(count).max(1));
        let parts = self.words.as_mut().chunks_mut(each).enumerate();
        parts.map(move |(number, words)| Marks { start: start.wrapping_add(WORD * each * number), words })
    }

    #[inline(always)]
    pub fn insert(&mut self, index: usize) {
        let position = index.wrapping_sub(self.start);
        self.words.as_mut()[position / WORD] |= 1 << (position % WORD);
    }

    pub fn fill(&mut self, Range { start, end }: Range<usize>, value: bool) {
        bits::fill(self.words.as_mut(), start.wrapping_sub(self.start)..end.wrapping_sub(self.start), value);
    }
}
