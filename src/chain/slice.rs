//! Parts of sequences.

use super::Sequence;
use crate::error::Result;
use crate::geometry::Coord;
use crate::system::memory::Grow;

/// A direction along a chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    Left,
    Right,
}

impl Way {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    #[inline(always)]
    pub fn opposite(self) -> Self {
        if self == Self::Left { Self::Right } else { Self::Left }
    }

    /// An order or a turn as it looks in a mirror that makes this way the right.
    #[inline(always)]
    pub fn seen(self, sign: std::cmp::Ordering) -> std::cmp::Ordering {
        if self == Self::Right { sign } else { sign.reverse() }
    }
}

/// Consecutive positions of one sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slice {
    pub sequence: usize,
    pub start: usize,
    pub end: usize,
}

impl Slice {
    /// Each sequence that is not empty, whole.
    pub fn wholes<T: Coord>(sequences: &[Sequence<'_, T>]) -> impl Iterator<Item = Self> {
        (0..sequences.len())
            .map(|sequence| Self::whole(sequences, sequence))
            .filter(|slice| !slice.is_empty())
    }

    #[inline(always)]
    pub fn whole<T: Coord>(sequences: &[Sequence<'_, T>], sequence: usize) -> Self {
        Self { sequence, start: 0, end: sequences[sequence].len() }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.end == self.start
    }

    /// The position that one meets after `steps` steps when crossing the slice that way.
    #[inline(always)]
    pub fn nth(&self, way: Way, steps: usize) -> usize {
        if way == Way::Right { self.start + steps } else { self.end - 1 - steps }
    }

    /// Cuts off and returns the `count` positions that one meets first when crossing that way.
    #[inline(always)]
    pub fn take(&mut self, way: Way, count: usize) -> Self {
        let [before, after] =
            self.split_at(if way == Way::Right { self.start + count } else { self.end - count });
        let (taken, rest) = if way == Way::Right { (before, after) } else { (after, before) };
        *self = rest;
        taken
    }

    /// Appends it to a list, as part of the last one if it continues that.
    #[inline]
    pub fn append_to(self, slices: &mut Vec<Self>) -> Result<()> {
        match slices.last_mut() {
            Some(last) if last.sequence == self.sequence && last.end == self.start => last.end = self.end,
            _ => slices.try_push(self)?,
        }
        Ok(())
    }

    /// The positions before `position`, and those from it on.
    #[inline(always)]
    pub fn split_at(&self, position: usize) -> [Self; 2] {
        [Self { end: position, ..*self }, Self { start: position, ..*self }]
    }
}
