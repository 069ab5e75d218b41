//! Order: finds stretches of the input that already are a chain, in either direction.

use super::Kernels;
use super::structure::BLOCK;
use crate::chain::{LOWER, Sequence, Side};
use crate::geometry::{Coord, View};
use crate::simd::*;
use std::ops::Range;

/// A shorter run costs more to merge than to sort.
const LEAST_RUN: usize = 128;

/// A stretch of the input that is a strict chain.
#[derive(Clone)]
pub struct Run {
    pub range: Range<usize>,
    pub side: Side,
    backwards: bool,
}

impl Run {
    /// The longest run that begins with the block at `start` and ends by `limit()`, if it is long enough.
    #[inline]
    pub fn find<P: Kernels, T: Coord>(
        level: Level,
        view: &View<'_, T>,
        start: usize,
        limit: impl FnOnce() -> usize,
    ) -> Option<Self> {
        /// Shuffled input fails at these places, before any vector is loaded.
        const PROBES: [usize; 3] = [3, 17, BLOCK - 3];
        let course = course_at::<P, T>(view, start)?;
        if PROBES.iter().any(|probe| course_at::<P, T>(view, start + probe) != Some(course)) {
            return None;
        }
        let limit = limit();
        let range = start..dispatch!(level, simd => follow::<P, T, _>(simd, view, start..limit, course));
        (range.len() >= LEAST_RUN).then_some(Self { range, side: course.0, backwards: course.1 })
    }

    pub fn sequence<'a, T: Coord>(&self, view: &View<'a, T>) -> Sequence<'a, T> {
        Sequence::span(view.mirrored([self.side == LOWER; 2]), 0, self.range.clone(), self.backwards)
    }
}

#[inline(never)]
fn course_at<P: Kernels, T: Coord>(view: &View<'_, T>, start: usize) -> Option<(Side, bool)> {
    P::course([view.get(start), view.get(start + 1), view.get(start + 2)])
}

/// Where the run ends. Lanes that are in doubt are put to the exact test.
#[inline(always)]
fn follow<P: Kernels, T: Coord, S: Simd>(
    simd: S,
    view: &View<'_, T>,
    range: Range<usize>,
    course: (Side, bool),
) -> usize {
    let breaks = |index: &usize| course_at::<P, T>(view, index - 2) != Some(course);
    let mut start = range.start + 2;
    while start + BLOCK <= range.end && !simd.level().is_fallback() {
        let (before, last) = (view.get(start - 2), view.get(start - 1));
        let origin = last.exact_origin();
        let (mut previous, mut previous_steps) =
            (Lanes::splat(simd, last.minus(origin)), Lanes::splat(simd, last.minus(before)));
        let (mut extent, mut sure) = (Extent::empty(simd), 0);
        Reader::new(simd, view, origin).for_each(
            start,
            BLOCK,
            #[inline(always)]
            |at, points| {
                let steps = points.minus(points.shifted_after(previous));
                sure |=
                    P::keeps_course(steps.shifted_after(previous_steps), steps, course).to_bitmask() << at;
                (previous, previous_steps) = (points, steps);
                extent.include(points);
            },
        );
        let doubtful = if extent.is_exact::<T>() { !sure } else { u64::MAX };
        if let Some(end) = bits(doubtful).map(|at| start + at).find(breaks) {
            return end;
        }
        start += BLOCK;
    }
    (start..range.end).find(breaks).unwrap_or(range.end)
}
