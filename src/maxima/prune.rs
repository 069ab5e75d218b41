//! Drops what a few points dominate.

use super::Maxima;
use crate::auto::{Prunable, best_by, is_cloud};
use crate::simd::*;

/// How far along the lower edges of the bounds the two other corners lie.
const SHARE: f64 = 0.7;

impl Prunable for Maxima {
    /// They span the largest rectangles with the lowest corner of the bounds, and with two others.
    #[inline(always)]
    fn mark_exposed<S: Simd>(points: &Columns<'_, S>, kept: &mut Marked) -> bool {
        if !is_cloud(
            points,
            #[inline(always)]
            |offsets| offsets.x,
        ) {
            return false;
        }
        let (simd, Bounds { low, high }) = (points.simd(), points.bounds());
        if !(low.is_finite() && high.is_finite()) {
            return false;
        }
        let (corner, size) = (Lanes::splat(simd, low), high.minus(low));
        let pivots = best_by(
            points,
            #[inline(always)]
            |points| {
                let Lanes { x, y } = points.minus(corner);
                [x * y, (x - size.x * SHARE) * y, x * (y - size.y * SHARE)]
            },
        );
        points.mark(
            kept,
            #[inline(always)]
            |window| {
                let (Lanes { x, y }, mut lead) = (window.points(), splat(simd, f64::INFINITY));
                for pivot in pivots {
                    // Positive where the point is ahead on an axis, and zero where it is a copy.
                    let (dx, dy) = (x - pivot.x, y - pivot.y);
                    lead = lesser::<S>(lead, greater::<S>(dx, dy));
                }
                lead.simd_ge(0.0).to_bitmask()
            },
        );
        true
    }
}
