//! Structure within the cache: a few well-placed points hide most of a cloud in one pass.

use crate::collections::bits;
use crate::geometry::Point;
use crate::simd::*;

/// In a smaller set, peeling alone is as fast.
const LEAST_PRUNED: usize = 48;
/// The low bits of a score, which give way to a position.
const POSITION: u64 = MOST_IN_COLUMNS as u64 - 1;

pub trait Prunable {
    /// Picks some of the points, and marks all that they do not hide
    /// strictly. Returns whether it did: it leaves points that seem to be in order to peeling.
    fn mark_exposed<S: Simd>(points: &Columns<'_, S>, kept: &mut Marked) -> bool;
}

/// Whether points are a cloud is judged by this many.
pub const PROBES: usize = 8;

#[inline(always)]
pub fn prune<P: Prunable, S: Simd>(points: &mut Columns<'_, S>) {
    if points.len() >= LEAST_PRUNED {
        vectorized!(points.simd(), {
            let mut kept = Marked::new();
            if P::mark_exposed(points, &mut kept) && 8 * bits::count(kept.words()) < 7 * points.len() {
                points.retain(&kept);
            }
        });
    }
}

/// For a vector of the first `PROBES` points, the offsets to those `distance` places later.
#[inline(always)]
pub fn leaps<S: Simd>(points: &Columns<'_, S>, at: usize, distance: usize) -> Lanes<S> {
    let (xs, ys, _) = points.slices();
    Lanes::load(points.simd(), xs, ys, at + distance).minus(Lanes::load(points.simd(), xs, ys, at))
}

/// Whether, by this measure, neighbours in the input lie about as far apart as any two points.
#[inline(always)]
pub fn is_cloud<S: Simd>(points: &Columns<'_, S>, measure: impl Fn(Lanes<S>) -> Vector<S>) -> bool {
    let mut distant = 0;
    for at in vectors::<S>(PROBES) {
        let (step, leap) = (measure(leaps(points, at, 1)), measure(leaps(points, at, points.len() * 3 / 4)));
        distant += lane_count::<S>((step.abs() * 5.0).simd_gt(leap.abs()).to_bitmask());
    }
    distant >= PROBES / 2
}

/// Finds about where each of `N` scores is highest, without a branch: a position rides in each score's last bits.
#[inline(always)]
pub fn best_by<S: Simd, const N: usize>(
    points: &Columns<'_, S>,
    scores: impl Fn(Lanes<S>) -> [Vector<S>; N],
) -> [Point<f64>; N] {
    let ((xs, ys, _), simd) = (points.slices(), points.simd());
    let (mut best, mut positions) = ([splat(simd, f64::NEG_INFINITY); N], lane_tags(simd, 0));
    for (xs, ys) in xs.chunks_exact(width::<S>()).zip(ys.chunks_exact(width::<S>())) {
        let scores = scores(Lanes::load(simd, xs, ys, 0));
        for nth in 0..N {
            best[nth] = greater::<S>(
                best[nth],
                Vector::<S>::from_bits(scores[nth].to_bits() & !POSITION | positions),
            );
        }
        positions += width::<S>() as u64;
    }
    let mut found = [Point::default(); N];
    for nth in 0..N {
        found[nth] =
            points.item(((best[nth].reduce_max().to_bits() & POSITION) as usize).min(xs.len() - 1)).point;
    }
    found
}
