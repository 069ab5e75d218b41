//! The working memory of the pass over a large input, its sample, and what it leaves.

use super::pass::Pass;
use super::span::BLOCK;
use super::{Room, prune};
use crate::auto::Kernels;
use crate::auto::order::Run;
use crate::auto::sort::Unordered;
use crate::chain::Task;
use crate::collections::select::scramble;
use crate::error::Result;
use crate::geometry::{Coord, Item, View};
use crate::simd::prefetch;
use crate::system::memory::{self, Grow};
use std::ops::Range;

/// The most candidates that are solved at once. Their working memory stays in the second-level cache.
pub const MOST_CANDIDATES: usize = 4096;
/// 16 KiB, half of a first-level cache.
const MOST_SLABS: usize = 2048;

/// What the pass leaves in play.
#[derive(Default)]
pub struct Sifted<T> {
    pub unordered: Unordered<T>,
    /// Without their end points, which are among the unordered and so reach a hull's other chain.
    pub runs: Vec<Run>,
}

/// Working memory that serves one set after another.
#[derive(Default)]
pub struct Sieve<T> {
    /// Its items are the candidates: survivors that have been copied, in input order.
    pub sifted: Sifted<T>,
    /// Chains of points from elsewhere, if any. What they hide is dropped, and no sample is taken until
    /// they prove too weak.
    pub known: [Vec<Item<T>>; 2],
    /// Vertices of the sample's chains that the pass has yet to reach, in input order.
    pub(super) guides: Vec<Item<T>>,
    pub(super) table: Vec<u64>,
    pub(super) columns: Vec<f64>,
    pub(super) chains: Vec<Item<T>>,
}

impl<T: Coord> Sieve<T> {
    pub fn room(&mut self, count: usize) -> Result<Room<'_, T>> {
        room(&mut self.columns, &mut self.chains, count)
    }

    /// Sifts the points in `range` into `self.sifted`.
    pub fn sift<P: Kernels>(&mut self, task: &Task, view: &View<'_, T>, range: Range<usize>) -> Result<()> {
        let capacity = (range.len() / 8).clamp(8 * BLOCK, MOST_CANDIDATES);
        self.reset(capacity, table_length(range.len()))?;
        Pass::<P, T>::run(self, task, view, range, capacity)
    }

    /// The chains of the candidates, with their indices in the input.
    pub fn solve_candidates<P: Kernels>(&mut self, task: &Task) -> Result<[&[Item<T>]; 2]> {
        let candidates = &self.sifted.unordered.items;
        let room = room(&mut self.columns, &mut self.chains, candidates.len())?;
        Ok(prune::<P, T>(task, &View::of(candidates), room)?.map(|chain| {
            chain.iter_mut().for_each(|item| item.index = candidates[item.index].index);
            &*chain
        }))
    }

    fn reset(&mut self, capacity: usize, slabs: usize) -> Result<()> {
        self.sifted.runs.clear();
        self.sifted.unordered.marks.clear();
        for items in [&mut self.sifted.unordered.items, &mut self.guides] {
            items.clear();
            items.try_reserve(capacity)?;
        }
        self.table.clear();
        self.table.try_extend(std::iter::repeat_n(0, slabs))?;
        self.room(capacity).map(drop)
    }

    /// Takes guides from equal stretches, one from each, at a place that no period can predict.
    pub(super) fn sample<P: Kernels>(&mut self, view: &View<'_, T>, range: Range<usize>, most: usize) {
        let count = (range.len().isqrt() * 3 / 2).max(4 * BLOCK).min(most).min(range.len());
        let step = range.len() / count.max(1);
        let place = |number: usize| match number {
            0 => range.start,
            _ if number == count - 1 => range.end - 1,
            _ => {
                range.start
                    + number * step
                    + ((u64::from(scramble(number as u64)) * step.min(1 << 31) as u64) >> 32) as usize
            }
        };
        (0..count).for_each(|number| prefetch(view.layout().addresses(place(number))[0]));
        self.guides.extend((0..count).map(|number| view.item(place(number))));
        self.guides.retain(|item| P::accepts(item.point));
    }
}

/// The slabs that it pays to build for this many points.
pub fn table_length(points: usize) -> usize {
    (points / 32).next_power_of_two().clamp(BLOCK, MOST_SLABS)
}

fn room<'a, T: Coord>(
    columns: &'a mut Vec<f64>,
    chains: &'a mut Vec<Item<T>>,
    count: usize,
) -> Result<Room<'a, T>> {
    if chains.len() < Room::<T>::needs(count).1 {
        // Coarse steps keep a batch of growing sets from allocating for each.
        let (values, items) =
            Room::<T>::needs(if chains.is_empty() { count } else { count.next_power_of_two() });
        (*columns, *chains) = (Vec::new(), Vec::new());
        (*columns, *chains) = (memory::filled(0.0, values)?, memory::filled(Item::default(), items)?);
    }
    Ok(Room { columns, chains })
}
