//! Hears why a merge drops what it drops.

use crate::chain::Slice;
use crate::error::{Error, Result};
use crate::geometry::Comparer;
use crate::system::memory::Grow;
use std::cell::{Cell, RefCell};

/// The place of one point among the sequences.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spot {
    pub sequence: usize,
    pub position: usize,
}

impl Spot {
    pub fn slice(self) -> Slice {
        Slice { sequence: self.sequence, start: self.position, end: self.position + 1 }
    }
}

/// Why a slice is not in the output.
#[derive(Clone, Copy, Debug)]
pub enum Evidence {
    Dominated(Spot),
    /// The slice is one point, and this one is a senior copy of it or stands above it.
    Column(Spot),
    /// The slice is on or below the segment, given left end first, and comes nearest at `peak`.
    Under {
        segment: [Spot; 2],
        peak: usize,
    },
}

/// Counts every comparison and keeps all evidence.
#[derive(Default)]
pub struct Recorder {
    pub comparisons: Cell<u64>,
    pub depth: Cell<usize>,
    dropped: RefCell<Vec<(Slice, Evidence)>>,
    out_of_memory: Cell<bool>,
    only_counts: bool,
}

impl Recorder {
    /// One that keeps no evidence.
    pub fn counting() -> Self {
        Self { only_counts: true, ..Self::default() }
    }

    /// Hears of a dropped slice, which may be empty; only if it is not is `evidence` called.
    #[inline(never)]
    pub fn note(&self, dropped: Slice, evidence: impl FnOnce() -> Evidence) {
        if !self.only_counts
            && !dropped.is_empty()
            && self.dropped.borrow_mut().try_push((dropped, evidence())).is_err()
        {
            self.out_of_memory.set(true);
        }
    }

    /// Hears that the recursion has reached this depth.
    pub fn reach(&self, depth: usize) {
        self.depth.set(self.depth.get().max(depth));
    }

    /// The evidence heard since the last call.
    pub fn take_dropped(&self) -> Result<Vec<(Slice, Evidence)>> {
        if self.out_of_memory.get() { Err(Error::Memory) } else { Ok(self.dropped.take()) }
    }
}

impl Comparer for Recorder {
    #[inline(always)]
    fn tick(&self) {
        self.comparisons.set(self.comparisons.get() + 1);
    }
}
