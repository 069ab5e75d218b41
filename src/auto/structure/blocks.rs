//! The inner loops of the pass: they test blocks of 64 points, one for each word of marks, against the table.
//!
//! They do not branch on what they find, since a mispredicted branch also stalls the stream from memory.

use super::slabs::{Filterable, Slabs};
use crate::auto::marks::Marks;
use crate::collections::bits::{WORD, bits};
use crate::error::Result;
use crate::geometry::{Coord, Item, View};
use crate::simd::*;
use crate::system::memory;

/// 16 KiB, half of a first-level cache.
const MOST_SLABS: usize = 2048;
const LEAST_SLABS: usize = 64;
/// Building more slabs would not pay.
const POINTS_PER_SLAB: usize = 64;

pub struct Table<P: Filterable, T: Coord> {
    slabs: P::Slabs<T>,
    entries: Vec<u64>,
}

impl<P: Filterable, T: Coord> Table<P, T> {
    /// For testing so many `points` against chains of which at least one is not empty.
    pub fn new(chains: [&[Item<T>]; 2], points: usize) -> Result<Self> {
        let length = (points / POINTS_PER_SLAB).next_power_of_two().clamp(LEAST_SLABS, MOST_SLABS);
        let mut entries = memory::filled(0, length)?;
        Ok(Self { slabs: P::Slabs::build(chains, &mut entries), entries })
    }

    /// Clears the words whose boxes are hidden, and returns how many are left. Boxes are cheap to test, and
    /// are hidden where the input is coherent or has a wide margin.
    #[inline(never)]
    pub fn test_boxes(&self, level: Level, view: &View<'_, T>, marks: &mut Marks<&mut [u64]>) -> usize {
        dispatch!(level, simd => {
            let reader = Reader::new(simd, view, self.slabs.origin());
            test_boxes(&reader, self.slabs, &self.entries, marks.index_at(0), marks.words);
            marks.words.iter().filter(|&&word| word != 0).count()
        })
    }

    /// Unmarks each hidden point, and returns how many are left.
    #[inline(never)]
    pub fn test_points(&self, level: Level, view: &View<'_, T>, marks: &mut Marks<&mut [u64]>) -> usize {
        dispatch!(level, simd => {
            let reader = Reader::new(simd, view, self.slabs.origin());
            test_points(&reader, self.slabs, &self.entries, marks.index_at(0), marks.words);
            marks.count()
        })
    }
}

/// Calls `visit`, in ascending order, for each point but those that the chains' slabs strictly hide.
pub fn for_each_survivor<P: Filterable, T: Coord>(
    level: Level,
    chains: [&[Item<T>]; 2],
    view: &View<'_, T>,
    visit: &mut impl FnMut(usize) -> Result<()>,
) -> Result<()> {
    /// In words. The survivors of a step are still in the cache when they are visited.
    const STEP: usize = 1024;
    let (table, mut marks) = (Table::<P, T>::new(chains, view.len())?, Marks::all(view)?);
    for first in (0..marks.words.len()).step_by(STEP) {
        let words = first..marks.words.len().min(first + STEP);
        table.test_points(level, view, &mut marks.part_mut(marks.whole_words(words.clone(), view.len())));
        for (start, word) in marks.part(words).occupied() {
            bits(word).try_for_each(|bit| visit(start.wrapping_add(bit)))?;
        }
    }
    Ok(())
}

// A look-up holds up the processor until its place is known, so both loops below find places ahead.

#[inline(always)]
fn test_points<T: Coord, S: Simd>(
    reader: &Reader<'_, S, T>,
    slabs: impl Slabs<T>,
    table: &[u64],
    start: usize,
    masks: &mut [u64],
) {
    let (simd, mut places, [mut xs, mut ys]) = (reader.simd(), [0; WORD], [[0.0; WORD]; 2]);
    let last = table.len().checked_sub(1).expect("some slabs");
    for (number, mask) in masks.iter_mut().enumerate().filter(|(_, mask)| **mask != 0) {
        let start = start + WORD * number;
        reader.prefetch_after(start);
        reader.for_each(
            start,
            WORD,
            #[inline(always)]
            |at, Lanes { x, y }| {
                let lanes = at..at + width::<S>();
                slabs.place::<S>(table, x).store_slice(&mut places[lanes.clone()]);
                x.store_slice(&mut xs[lanes.clone()]);
                y.store_slice(&mut ys[lanes]);
            },
        );
        // Plain loads beat a gather instruction, but only if their places come from memory too.
        let places = std::hint::black_box(&places);
        for at in vectors::<S>(WORD) {
            let Lanes { x, y } = Lanes::load(simd, &xs, &ys, at);
            let entries = S::u64s::from_fn(
                simd,
                #[inline(always)]
                |lane| table[places[at + lane] as usize & last],
            );
            *mask &= !(slabs.hides::<S>(entries, x, y, y).to_bitmask() << at);
        }
    }
}

#[inline(always)]
fn test_boxes<T: Coord, L: Slabs<T>, S: Simd>(
    reader: &Reader<'_, S, T>,
    slabs: L,
    table: &[u64],
    start: usize,
    masks: &mut [u64],
) {
    let mut earlier = None::<(usize, Extent<S>, [S::u64s; 2])>;
    for step in 0..masks.len() + 1 {
        let block = step.min(masks.len() - 1);
        let extent = reader.extent(start + block * WORD);
        let places = [slabs.place::<S>(table, extent.low.x), slabs.place::<S>(table, extent.high.x)];
        if let Some((block, Extent { low, high, taint }, [left, right])) =
            earlier.replace((block, extent, places))
        {
            let mut hidden =
                slabs.hides::<S>(gather_wrapping::<S>(table, right), high.x, low.y, high.y) & !taint.is_nan();
            if L::CHECKS_LEFT {
                hidden &= slabs.hides::<S>(gather_wrapping::<S>(table, left), low.x, low.y, high.y);
            }
            masks[block] &= u64::from(!hidden.all_true()).wrapping_neg();
        }
    }
}
