//! Tells which points lie inside a few real edges, however the data is scaled, tilted or clustered.

use super::extent::Bounds;
use super::lanes::Lanes;
use super::vector::{Mask, lesser, splat};
use crate::geometry::{Coord, Point};
use fearless_simd::prelude::*;

/// An edge's test adds terms of at most `size` = |dx| * reach.y + |dy| * reach.x. The roundings of the edge,
/// of both offsets and of the sums come to less than 12 units of 2^-53 of that. This is 32.
const MARGIN: f64 = 16.0 * f64::EPSILON;

/// A point that is strictly left of every edge of a closed path lies strictly inside the path's hull. So
/// the corners need not be convex, or differ.
#[derive(Clone, Copy)]
pub struct Polygon<const N: usize> {
    /// The point (x, y) is surely left of the edge (a, b, c) if a x + b y + c > 0.
    edges: [[f64; 3]; N],
    /// How far from the origin that holds.
    reach: Point<f64>,
}

impl<const N: usize> Polygon<N> {
    /// For points less `origin`. Its corners go counter-clockwise, and lie within `bounds`, which also are less
    /// the origin. `None` if they are all one point, or too large to test.
    #[inline(always)]
    pub fn new<T: Coord>(corners: [Point<T>; N], origin: Point<T>, bounds: Bounds) -> Option<Self> {
        let reach = bounds.reach();
        let (mut edges, mut total) = ([[0.0; 3]; N], 0.0);
        for (number, edge) in edges.iter_mut().enumerate() {
            let (step, from) =
                (corners[(number + 1) % N].minus(corners[number]), corners[number].minus(origin));
            let size = step.x.abs() * reach.y + step.y.abs() * reach.x;
            let bound = (step.x * from.y - step.y * from.x) + (MARGIN * size + f64::MIN_POSITIVE);
            *edge = [-step.y, step.x, if step == Point::default() { f64::INFINITY } else { -bound }];
            total += size;
        }
        (total > 0.0 && total < f64::MAX / 4.0).then_some(Self { edges, reach })
    }

    /// For points within the bounds.
    #[inline(always)]
    pub fn encloses<S: Simd>(&self, points: Lanes<S>) -> Mask<S> {
        let mut least = splat(points.x.token(), f64::INFINITY);
        for [a, b, c] in self.edges {
            least = lesser::<S>(least, points.x.mul_add(a, points.y.mul_add(b, c)));
        }
        least.simd_gt(0.0)
    }

    /// For any points. One that is not finite is never enclosed.
    #[inline(always)]
    pub fn encloses_any<S: Simd>(&self, points: Lanes<S>) -> Mask<S> {
        self.encloses(points) & points.x.abs().simd_le(self.reach.x) & points.y.abs().simd_le(self.reach.y)
    }
}
