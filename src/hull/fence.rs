//! Hides all that lies in the bounding box of some vertices, sides and all, but for its four cut corners.

use super::chords::Height;
use crate::auto::{Fence, Post};
use crate::geometry::{Point, precedes};
use crate::simd::*;

/// The way out of each corner, clockwise from the top left.
const OUTWARDS: [[f64; 2]; 4] = [[-1.0, 1.0], [1.0, 1.0], [1.0, -1.0], [-1.0, -1.0]];

#[derive(Clone, Copy)]
pub struct Corners {
    bounds: Bounds,
    /// For each corner, the chord that cuts it off, and a point strictly outwards of which lies all that may be beyond.
    cuts: [(Height, Point<f64>); 4],
    error: f64,
}

impl Corners {
    pub fn new(posts: &[Post]) -> Option<Self> {
        let bounds = Bounds::of(posts.iter().map(|post| post.point));
        let error = Height::error(bounds.high.minus(bounds.low), bounds);
        error.is_finite().then(|| Self { bounds, cuts: OUTWARDS.map(|[x, y]| cut(posts, x, y)), error })
    }
}

fn cut(posts: &[Post], x: f64, y: f64) -> (Height, Point<f64>) {
    let (mut upright, mut level, outwards) =
        (posts[0], posts[0], |post: Post| Point { x: x * post.point.x, y: y * post.point.y });
    for &post in posts {
        if precedes(outwards(upright), outwards(post)) {
            upright = post;
        }
        if precedes(outwards(level).transposed(), outwards(post).transposed()) {
            level = post;
        }
    }
    // Moved inwards, a limit lets through the copies of its post.
    let limit = |value: f64, outwards: f64, post: Post| {
        if post.is_passed { value } else { outwards * (outwards * value).next_down() }
    };
    let chord = if x == y { [level.point, upright.point] } else { [upright.point, level.point] };
    (Height::over(chord), Point { x: limit(level.point.x, x, level), y: limit(upright.point.y, y, upright) })
}

impl Fence for Corners {
    #[inline(always)]
    fn hides<S: Simd>(&self, points @ Lanes { x, y }: Lanes<S>) -> Mask<S> {
        let Bounds { low, high } = self.bounds;
        let mut is_hidden = x.simd_ge(low.x) & x.simd_le(high.x) & y.simd_ge(low.y) & y.simd_le(high.y);
        for ((height, limit), outwards) in self.cuts.into_iter().zip(OUTWARDS) {
            is_hidden &= height.of(points).simd_lt(-self.error)
                | if outwards[0] > 0.0 { x.simd_le(limit.x) } else { x.simd_ge(limit.x) }
                | if outwards[1] > 0.0 { y.simd_le(limit.y) } else { y.simd_ge(limit.y) };
        }
        is_hidden
    }
}
