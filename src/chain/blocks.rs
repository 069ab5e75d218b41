//! A result made of slices of sequences.

use super::{Chain, Sequence, Slice, Way};
use crate::error::Result;
use crate::geometry::{Coord, Item, Point};
use crate::simd::Level;
use crate::system::memory;
use std::ops::Range;

pub struct Blocks<'a, T> {
    pub sequences: &'a [Sequence<'a, T>],
    pub slices: Vec<Slice>,
}

impl<T: Coord> Blocks<'_, T> {
    /// The slice of the one point at that position of the chain.
    pub fn spot(&self, position: usize) -> Slice {
        self.crop(position..position + 1, false).next().expect("a position within the chain")
    }

    pub fn append_to(&self, items: &mut Vec<Item<T>>) -> Result<()> {
        memory::reserve_large(items, self.len())?;
        for &Slice { sequence, start, end } in &self.slices {
            self.sequences[sequence].append_items(start..end, items);
        }
        Ok(())
    }

    /// As `Sequence::write_indices`.
    pub fn write_indices(
        &self,
        level: Level,
        positions: Range<usize>,
        backwards: bool,
        base: usize,
        mut out: &mut [usize],
    ) {
        /// In slices.
        const AHEAD: usize = 4;
        let mut later = self.crop(positions.clone(), backwards).skip(AHEAD);
        for slice in self.crop(positions, backwards) {
            if let Some(Slice { sequence, start, end }) = later.next() {
                self.sequences[sequence].prefetch_indices(start..end.min(start + 64));
            }
            let slots = out.split_off_mut(..slice.len()).expect("a slot for each position");
            self.sequences[slice.sequence].write_indices(
                level,
                slice.start..slice.end,
                backwards,
                base,
                slots,
            );
        }
    }

    /// The slices that make up `positions` of the chain, in the order asked for.
    pub fn crop(&self, positions: Range<usize>, backwards: bool) -> impl Iterator<Item = Slice> {
        let (way, mut skip) =
            if backwards { (Way::Left, self.len() - positions.end) } else { (Way::Right, positions.start) };
        let (all, mut wanted) = (Slice { sequence: 0, start: 0, end: self.slices.len() }, positions.len());
        (0..all.len()).filter_map(move |step| {
            let mut slice = self.slices[all.nth(way, step)];
            skip -= slice.take(way, skip.min(slice.len())).len();
            let taken = slice.take(way, wanted.min(slice.len()));
            wanted -= taken.len();
            (!taken.is_empty()).then_some(taken)
        })
    }
}

impl<T: Coord> Chain<T> for Blocks<'_, T> {
    fn len(&self) -> usize {
        self.slices.iter().map(Slice::len).sum()
    }

    fn point(&self, position: usize) -> Point<T> {
        let slice = self.spot(position);
        self.sequences[slice.sequence].point(slice.start)
    }
}
