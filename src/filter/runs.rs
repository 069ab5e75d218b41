//! Order: finds stretches of the input that already are a chain, in either direction.

use super::Filterable;
use crate::chain::{LOWER, Sequence, Side};
use crate::geometry::{Coord, View};
use crate::simd::*;
use std::ops::Range;

/// Points tested in one go. They stay in the first-level cache between being loaded and compared.
const STEP: usize = 128;

/// A stretch of the input that is a strict chain.
#[derive(Clone)]
pub struct Run {
    pub range: Range<usize>,
    pub side: Side,
    backwards: bool,
}

impl Run {
    /// The longest run that begins at `start` and ends by `end`, if its first points look promising.
    #[inline]
    pub fn find<P: Filterable, T: Coord>(
        level: Level,
        view: &View<'_, T>,
        start: usize,
        end: usize,
    ) -> Option<Self> {
        /// Shuffled input fails within these, before any vector is loaded.
        const PROBES: [usize; 3] = [3, 17, 40];
        let course = course_at::<P, T>(view, start)?;
        if !PROBES
            .iter()
            .all(|probe| start + probe + 3 <= end && course_at::<P, T>(view, start + probe) == Some(course))
        {
            return None;
        }
        let end = dispatch!(level, simd => follow::<P, T, _>(simd, view, start..end, course));
        Some(Self { range: start..end, side: course.0, backwards: course.1 })
    }

    pub fn sequence<'a, T: Coord>(&self, view: &View<'a, T>) -> Sequence<'a, T> {
        Sequence::span(view.mirrored([self.side == LOWER; 2]), 0, self.range.clone(), self.backwards)
    }
}

#[inline]
fn course_at<P: Filterable, T: Coord>(view: &View<'_, T>, start: usize) -> Option<(Side, bool)> {
    P::course([view.get(start), view.get(start + 1), view.get(start + 2)])
}

/// Where the run ends. Lanes that are in doubt are put to the exact test.
#[inline(always)]
fn follow<P: Filterable, T: Coord, S: Simd>(
    simd: S,
    view: &View<'_, T>,
    range: Range<usize>,
    course: (Side, bool),
) -> usize {
    let (mut xs, mut ys) = ([0.0; STEP + MOST_LANES], [0.0; STEP + MOST_LANES]);
    let breaks = |start: &usize| course_at::<P, T>(view, *start) != Some(course);
    let mut start = range.start;
    while start + STEP + MOST_LANES <= range.end {
        let reader = Reader::new(simd, view, view.get(start).exact_origin());
        reader.prefetch(start + 4 * STEP, STEP);
        let is_exact = reader.copy(start, STEP + MOST_LANES, &mut xs, &mut ys).is_exact::<T>();
        for at in vectors::<S>(STEP) {
            let points = [
                Lanes::load(simd, &xs, &ys, at),
                Lanes::load(simd, &xs, &ys, at + 1),
                Lanes::load(simd, &xs, &ys, at + 2),
            ];
            if !(is_exact && P::keeps_course(points, course).all_true())
                && let Some(broken) = (start + at..start + at + width::<S>()).find(breaks)
            {
                return broken + 2;
            }
        }
        start += STEP;
    }
    (start..range.end - 2).find(breaks).map_or(range.end, |broken| broken + 2)
}
