//! The guides: chains of some points, from which the filter learns what is hidden.

use crate::auto::cached::{self, Divisible, Source};
use crate::chain::{Chains, Destination, LOWER, Task, UPPER, framed};
use crate::collections::select::scramble;
use crate::error::Result;
use crate::geometry::{Coord, Item, View};
use crate::simd::{MOST_IN_COLUMNS, prefetch};
use crate::system::memory::Grow;
use crate::system::scratch::Scratch;
use std::ops::Range;

const LEAST_SAMPLE: usize = 128;

pub struct Guides<T> {
    chains: Chains<T>,
    /// Points that are to join them.
    newcomers: Vec<Item<T>>,
    /// The most points that are solved together.
    capacity: usize,
}

impl<T: Coord> Guides<T> {
    /// For a set of so many `points`. Those in `known` count as its first.
    pub fn new(points: usize, known: Option<&Chains<T>>) -> Result<Self> {
        let mut chains = Chains::default();
        for (chain, known) in chains.iter_mut().zip(known.into_iter().flatten()) {
            chain.try_extend(known.iter().map(|&item| Item { index: 0, ..item }))?;
        }
        let capacity = (points / 8).clamp(4 * LEAST_SAMPLE, MOST_IN_COLUMNS);
        Ok(Self { chains, newcomers: Vec::new(), capacity })
    }

    pub fn len(&self) -> usize {
        self.chains[UPPER].len() + self.chains[LOWER].len()
    }

    pub fn chains(&self) -> [&[Item<T>]; 2] {
        [&self.chains[UPPER], &self.chains[LOWER]]
    }

    /// Each guide as the input has it.
    pub fn items(&self) -> impl Iterator<Item = Item<T>> + Clone {
        [UPPER, LOWER]
            .into_iter()
            .flat_map(|side| self.chains[side].iter().map(move |&item| framed(item, side)))
    }

    fn room(&self) -> usize {
        self.capacity.saturating_sub(self.len() + self.newcomers.len())
    }

    /// Takes as many of the points as there is room for.
    pub fn admit(&mut self, view: &View<'_, T>, indices: &[u64]) -> Result<()> {
        self.newcomers.try_extend(indices.iter().take(self.room()).map(|&index| view.item(index as usize)))
    }

    /// Takes one point from each of some equal stretches, at a place that no period can predict. Returns how many.
    pub fn sample<P: Divisible>(&mut self, view: &View<'_, T>, range: Range<usize>) -> Result<usize> {
        let count = (range.len().isqrt() * 3 / 2).max(LEAST_SAMPLE).min(self.room()).min(range.len());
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
        self.newcomers.try_reserve(count)?;
        self.newcomers
            .extend((0..count).map(|number| view.item(place(number))).filter(|item| P::accepts(item.point)));
        Ok(count)
    }

    /// Solves the newcomers with the guides, and returns whether there were any.
    pub fn update<P: Divisible>(&mut self, task: &Task, scratch: &mut Scratch) -> Result<bool> {
        if self.newcomers.is_empty() {
            return Ok(false);
        }
        let mut points = std::mem::take(&mut self.newcomers);
        points.try_extend(self.items())?;
        let (task, view) = (&Task { keep_ties: false, ..*task }, &View::of(&points));
        self.chains.iter_mut().for_each(Vec::clear);
        let chains = cached::solve::<P, T>(task, view, Source::All, scratch)?.chains;
        Destination::Chains(&mut self.chains).picked(task, view, &chains)?;
        self.chains.iter_mut().flatten().for_each(|guide| guide.index = points[guide.index].index);
        points.clear();
        self.newcomers = points;
        Ok(true)
    }
}
