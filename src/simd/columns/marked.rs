//! Marks on the points in columns.

use crate::collections::bits::{WORD, low_bits};

/// The most points that can be marked.
pub const MOST_IN_COLUMNS: usize = 4096;

/// One bit for each point.
pub struct Marked {
    pub(super) words: [u64; MOST_IN_COLUMNS / WORD],
    len: usize,
}

impl Marked {
    #[inline(always)]
    pub fn new() -> Self {
        Self { words: [0; _], len: 0 }
    }

    #[inline(always)]
    pub fn words(&self) -> &[u64] {
        &self.words[..self.len.div_ceil(WORD)]
    }

    #[inline(always)]
    pub fn words_mut(&mut self) -> &mut [u64] {
        &mut self.words[..self.len.div_ceil(WORD)]
    }

    /// Unmarks all of so many points.
    #[inline(always)]
    pub fn clear(&mut self, len: usize) {
        self.resize(len);
        self.words_mut().fill(0);
    }

    /// Marks all of so many points.
    #[inline(always)]
    pub fn fill(&mut self, len: usize) {
        self.resize(len);
        for (number, word) in self.words_mut().iter_mut().enumerate() {
            *word = low_bits(len - WORD * number);
        }
    }

    /// For bits that are about to be written.
    #[inline(always)]
    pub fn resize(&mut self, len: usize) {
        assert!(len <= MOST_IN_COLUMNS);
        self.len = len;
    }
}
