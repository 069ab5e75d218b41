//! What makes consecutive points a strict staircase.

use super::Maxima;
use crate::auto::{Course, Followable};
use crate::chain::UPPER;
use crate::geometry::{Coord, Point};
use crate::simd::*;

impl Followable for Maxima {
    #[inline(always)]
    fn course<T: Coord>([a, b, c]: [Point<T>; 3]) -> Option<Course> {
        let steps_down = |from: Point<T>, to: Point<T>| (from.x < to.x) & (from.y > to.y);
        let (forwards, backwards) =
            (steps_down(a, b) & steps_down(b, c), steps_down(c, b) & steps_down(b, a));
        (forwards | backwards).then_some((UPPER, backwards))
    }

    #[inline(always)]
    fn keeps_course<S: Simd>(_: Lanes<S>, step: Lanes<S>, (_, backwards): Course) -> Mask<S> {
        let heading = if backwards { -1.0 } else { 1.0 };
        (step.x * heading).simd_gt(0.0) & (step.y * heading).simd_lt(0.0)
    }
}
