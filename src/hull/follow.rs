//! What makes consecutive points a strictly convex chain.

use super::ConvexHull;
use crate::auto::{Course, Followable};
use crate::chain::{LOWER, UPPER};
use crate::geometry::{Comparer, Coord, LEFT, Point, Silent};
use crate::simd::*;

impl Followable for ConvexHull {
    #[inline(always)]
    fn course<T: Coord>([a, b, c]: [Point<T>; 3]) -> Option<Course> {
        let rises = a.x < b.x && b.x < c.x;
        if !(rises || a.x > b.x && b.x > c.x) || !(a.is_finite() && b.is_finite() && c.is_finite()) {
            return None;
        }
        // Both chains run clockwise.
        let turn = Silent.turn(a, b, c);
        let backwards = turn == LEFT;
        turn.is_ne().then_some((if rises == backwards { LOWER } else { UPPER }, backwards))
    }

    #[inline(always)]
    fn keeps_course<S: Simd>(before: Lanes<S>, step: Lanes<S>, (side, backwards): Course) -> Mask<S> {
        let sign = |positive| if positive { 1.0 } else { -1.0 };
        let (heading, bend) = (sign((side == LOWER) == backwards), sign(backwards));
        let (cross, error) = before.cross(step);
        (step.x * heading).simd_gt(0.0) & (cross * bend).simd_gt(error)
    }
}
