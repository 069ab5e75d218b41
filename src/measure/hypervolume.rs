//! The area that a front dominates.

use super::accurate::sum;
use crate::geometry::{Coord, Point};

/// A sum of strips that all are positive, so nothing cancels.
pub fn hypervolume<T: Coord>(members: impl Iterator<Item = Point<T>>, reference: Point<T>) -> f64 {
    let mut left = reference.x;
    sum(members
        .filter(|point| point.x > reference.x && point.y > reference.y)
        .map(|point| point.x.minus(std::mem::replace(&mut left, point.x)) * point.y.minus(reference.y)))
}
