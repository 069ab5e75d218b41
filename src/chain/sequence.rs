//! Chains that are read where they lie.

use super::{LOWER, Side};
use crate::geometry::{Coord, Item, Point, View};
use crate::simd::{Level, dispatch, prefetch};
use crate::system::memory::CACHE_LINE;
use fearless_simd::prelude::*;
use fearless_simd::u64x8;
use std::hint::select_unpredictable;
use std::ops::Range;

/// A chain, read through a view, whose points know their place in the input.
#[derive(Clone, Copy)]
pub struct Sequence<'a, T> {
    view: View<'a, T>,
    origin: Origin<'a, T>,
}

#[derive(Clone, Copy)]
enum Origin<'a, T> {
    Span {
        part: usize,
        start: usize,
        backwards: bool,
    },
    Items(&'a [Item<T>]),
    /// The view shows all the input, and these are the indices of the chain's points.
    Picked(&'a [u64]),
}

impl<'a, T: Coord> Sequence<'a, T> {
    pub fn of(items: &'a [Item<T>]) -> Self {
        Self { view: View::of(items), origin: Origin::Items(items) }
    }

    /// The points with these indices, in the frame of that side.
    #[inline(always)]
    pub fn picked(view: &View<'a, T>, side: Side, indices: &'a [u64]) -> Self {
        Self { view: view.mirrored([side == LOWER; 2]), origin: Origin::Picked(indices) }
    }

    /// The points `range` of input number `part`, which `view` shows in the chain's frame.
    #[inline(never)]
    pub fn span(view: View<'a, T>, part: usize, range: Range<usize>, backwards: bool) -> Self {
        let (origin, view) = (Origin::Span { part, start: range.start, backwards }, view.slice(range));
        Self { view: if backwards { view.reversed() } else { view }, origin }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        if let Origin::Picked(indices) = self.origin { indices.len() } else { self.view.len() }
    }

    #[inline(always)]
    pub fn point(&self, position: usize) -> Point<T> {
        self.view.get(if let Origin::Picked(indices) = self.origin {
            indices[position] as usize
        } else {
            position
        })
    }

    /// Hints that a position, which may be out of range, will soon be read.
    #[inline(always)]
    pub fn prefetch(&self, position: usize) {
        if !matches!(self.origin, Origin::Picked(_)) {
            prefetch(self.view.layout().addresses(position)[0]);
        }
    }

    /// Hints that the points at these positions will soon be read. Neighbours mostly share a cache line.
    #[inline]
    pub fn prefetch_all(&self, positions: Range<usize>) {
        for position in positions.step_by(4) {
            let place =
                if let Origin::Picked(indices) = self.origin { indices[position] as usize } else { position };
            prefetch(self.view.layout().addresses(place)[0]);
        }
    }

    /// Hints that the indices of these positions will soon be read.
    #[inline]
    pub fn prefetch_indices(&self, positions: Range<usize>) {
        if let Origin::Picked(indices) = self.origin {
            indices[positions]
                .iter()
                .step_by(CACHE_LINE / size_of::<u64>())
                .for_each(|index| prefetch(index));
        }
    }

    /// The part and the index that a point came from. Of equal points, the least origin wins.
    #[inline]
    pub fn origin(&self, position: usize) -> (usize, usize) {
        match self.origin {
            Origin::Span { part, start, backwards: false } => (part, start + position),
            Origin::Span { part, start, backwards: true } => (part, start + self.len() - 1 - position),
            Origin::Items(items) => (0, items[position].index),
            Origin::Picked(indices) => (0, indices[position] as usize),
        }
    }

    #[inline(always)]
    pub fn item(&self, position: usize) -> Item<T> {
        Item { point: self.point(position), index: self.origin(position).1 }
    }

    /// `items` must have room for them.
    #[inline(never)]
    pub fn append_items(&self, positions: Range<usize>, items: &mut Vec<Item<T>>) {
        const PREFETCHED: usize = 256;
        let view = self.view;
        match self.origin {
            Origin::Items(own) => items.extend_from_slice(&own[positions]),
            Origin::Picked(indices) => {
                items.extend(indices[positions].iter().map(|&index| view.item(index as usize)))
            }
            Origin::Span { start, backwards, .. } => {
                let index = |at: usize| start + if backwards { view.len() - 1 - at } else { at };
                items.extend(positions.map(|at| {
                    prefetch(view.layout().addresses(at + PREFETCHED)[0]);
                    Item { index: index(at), ..view.item(at) }
                }));
            }
        }
    }

    /// Writes `base` plus the index of each point at `positions`.
    #[inline]
    pub fn write_indices(
        &self,
        level: Level,
        positions: Range<usize>,
        backwards: bool,
        base: usize,
        out: &mut [usize],
    ) {
        match self.origin {
            Origin::Items(items) => write_items(&items[positions], backwards, base, out),
            Origin::Picked(indices) => write_picked(level, &indices[positions], backwards, base, out),
            Origin::Span { backwards: reversed, .. } => {
                let first = base + self.origin(if backwards { positions.end - 1 } else { positions.start }).1;
                let step = if reversed == backwards { 1 } else { -1 };
                let mut index = first;
                for slot in out {
                    *slot = index;
                    index = index.wrapping_add_signed(step);
                }
            }
        }
    }
}

#[inline(always)]
pub(super) fn write_items<T>(items: &[Item<T>], backwards: bool, base: usize, slots: &mut [usize]) {
    for (at, slot) in slots.iter_mut().enumerate() {
        *slot = base + items[if backwards { items.len() - 1 - at } else { at }].index;
    }
}

#[inline(always)]
pub(super) fn write_picked(level: Level, indices: &[u64], backwards: bool, base: usize, slots: &mut [usize]) {
    if indices.len() >= CHUNK {
        return write_in_chunks(level, indices, backwards, base, slots);
    }
    // The ends may overlap, so that up to four indices take no branch.
    let (last, slots) = (indices.len() - 1, &mut slots[..indices.len()]);
    let ends = [0, 1.min(last), last.saturating_sub(1), last];
    for (at, opposite) in ends.into_iter().zip(ends.into_iter().rev()) {
        slots[at] = base + select_unpredictable(backwards, indices[opposite], indices[at]) as usize;
    }
    for at in 2..last.saturating_sub(1) {
        slots[at] = base + indices[if backwards { last - at } else { at }] as usize;
    }
}

/// So many indices fill a vector.
const CHUNK: usize = 8;

/// The last chunk overlaps the one before it.
#[inline(never)]
fn write_in_chunks(level: Level, indices: &[u64], backwards: bool, base: usize, slots: &mut [usize]) {
    let last = indices.len() - CHUNK;
    dispatch!(level, simd => {
        let (mut at, base) = (0, u64x8::splat(simd, base as u64));
        loop {
            let chunk = match backwards {
                true => u64x8::from_slice(simd, &indices[last - at..][..CHUNK]).reverse(),
                false => u64x8::from_slice(simd, &indices[at..][..CHUNK]),
            };
            let chunk = chunk + base;
            slots[at..][..CHUNK].iter_mut().zip(chunk.as_slice()).for_each(|(slot, &index)| *slot = index as usize);
            if at == last {
                break;
            }
            at = last.min(at + CHUNK);
        }
    });
}
