//! Finds stretches of the input that are a strict chain as they stand, in either direction. They need no copy.

use crate::chain::{LOWER, Sequence, Shape, Side};
use crate::collections::bits::{WORD, bits};
use crate::geometry::{Coord, Point, View};
use crate::simd::*;
use std::ops::Range;

/// A shorter one is cheaper to copy, with what lies around it, than to merge.
const LEAST_SPAN: usize = 512;

/// The side of a chain, and whether the input goes backwards along it.
pub type Course = (Side, bool);

pub trait Followable: Shape {
    /// The course of these consecutive points, if they form a strict chain.
    fn course<T: Coord>(points: [Point<T>; 3]) -> Option<Course>;

    /// Where a step keeps to this `course` for certain, given that the step before it did.
    fn keeps_course<S: Simd>(before: Lanes<S>, step: Lanes<S>, course: Course) -> Mask<S>;
}

/// A stretch of the input that is a strict chain.
pub struct Span {
    pub range: Range<usize>,
    course: Course,
}

impl Span {
    pub fn side(&self) -> Side {
        self.course.0
    }

    /// The longest that begins with the block at `start` and ends by `limit()`, if it is long enough.
    #[inline]
    pub fn find<P: Followable, T: Coord>(
        level: Level,
        view: &View<'_, T>,
        start: usize,
        limit: impl FnOnce() -> usize,
    ) -> Option<Self> {
        /// Shuffled input fails at these places, before any vector is loaded.
        const PROBES: [usize; 3] = [3, 17, WORD - 3];
        let course = course_at::<P, T>(view, start)?;
        if PROBES.iter().any(|probe| course_at::<P, T>(view, start + probe) != Some(course)) {
            return None;
        }
        let limit = limit();
        let range = start..dispatch!(level, simd => follow::<P, T, _>(simd, view, start..limit, course));
        (range.len() >= LEAST_SPAN).then_some(Self { range, course })
    }

    pub fn sequence<'a, T: Coord>(&self, view: &View<'a, T>) -> Sequence<'a, T> {
        Sequence::span(view.mirrored([self.side() == LOWER; 2]), 0, self.range.clone(), self.course.1)
    }
}

#[inline(never)]
fn course_at<P: Followable, T: Coord>(view: &View<'_, T>, start: usize) -> Option<Course> {
    P::course([view.get(start), view.get(start + 1), view.get(start + 2)])
}

/// Where the span ends. Lanes that are in doubt are put to the exact test.
#[inline(always)]
fn follow<P: Followable, T: Coord, S: Simd>(
    simd: S,
    view: &View<'_, T>,
    range: Range<usize>,
    course: Course,
) -> usize {
    let breaks = |index: &usize| course_at::<P, T>(view, index - 2) != Some(course);
    let mut start = range.start + 2;
    while start + WORD <= range.end {
        let (before, last) = (view.get(start - 2), view.get(start - 1));
        let origin = last.exact_origin();
        let (mut previous, mut previous_steps) =
            (Lanes::splat(simd, last.minus(origin)), Lanes::splat(simd, last.minus(before)));
        let (mut extent, mut sure) = (Extent::empty(simd), 0);
        let reader = Reader::new(simd, view, origin);
        reader.for_each_in_word(
            start,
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
        start += WORD;
    }
    (start..range.end).find(breaks).unwrap_or(range.end)
}
