//! Tests points against a few real edges of a hull. An outlier, a heavy tail or tight clusters squeeze the
//! data into a few slabs of the table, but leave these as good as ever.

use super::fence::Fence;
use crate::chain::{LOWER, UPPER};
use crate::geometry::{Coord, Item, Point};
use crate::simd::*;

/// Testing this many takes about as long as a look-up in the table.
const CORNERS: usize = 8;

pub struct Edges<T> {
    pub origin: Point<T>,
    pub polygon: Polygon<CORNERS>,
}

impl<T: Coord> Edges<T> {
    /// Starts from the two ends of a hull's chains, and adds whichever vertex gains the most area.
    #[inline(never)]
    pub fn new(chains: [&[Item<T>]; 2]) -> Option<Self> {
        let (upper, lower) = (chains[UPPER].len().checked_sub(1)?, chains[LOWER].len().checked_sub(1)?);
        // Clockwise, and back to the start.
        let vertex = |at: usize| {
            if at <= upper { chains[UPPER][at].point } else { chains[LOWER][at - upper].point.rotated() }
        };
        let best_between = |from: usize, to: usize| {
            let chord = vertex(to).minus(vertex(from));
            let gain = |at: usize| {
                let offset = vertex(at).minus(vertex(from));
                (chord.x * offset.y - chord.y * offset.x, at)
            };
            (from + 1..to).map(gain).fold((0.0, from), |best, next| if next.0 > best.0 { next } else { best })
        };
        let mut places = [upper + lower; CORNERS + 1];
        (places[0], places[1]) = (0, upper);
        let mut gains = [(0.0, 0); CORNERS];
        (gains[0], gains[1]) = (best_between(0, upper), best_between(upper, upper + lower));
        for count in 2..CORNERS {
            let edge = (0..count).max_by(|&a, &b| gains[a].0.total_cmp(&gains[b].0))?;
            places[edge + 1..].rotate_right(1);
            gains[edge..].rotate_right(1);
            places[edge + 1] = gains[edge + 1].1;
            for edge in [edge, edge + 1] {
                gains[edge] = best_between(places[edge], places[edge + 1]);
            }
        }
        let corners: [_; CORNERS] = std::array::from_fn(|nth| vertex(places[CORNERS - 1 - nth]));
        let origin = corners[0];
        let bounds = Bounds::of(corners.iter().map(|corner| corner.minus(origin)));
        Some(Self { origin, polygon: Polygon::new(corners, origin, bounds)? })
    }
}

impl Fence for Polygon<CORNERS> {
    #[inline(always)]
    fn hides<S: Simd>(&self, points: Lanes<S>) -> Mask<S> {
        self.encloses_any(points)
    }
}
