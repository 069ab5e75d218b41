//! The area that a front dominates.

use super::accurate::sum;
use crate::geometry::{Coord, Point};

/// A sum of strips that all are positive, so nothing cancels.
pub fn hypervolume<T: Coord>(members: impl Iterator<Item = Point<T>>, reference: Point<T>) -> f64 {
    let mut left = reference.x;
    sum(members
        .filter(|point| point.x > reference.x && point.y > reference.y)
        .map(|point| area(Point { x: std::mem::replace(&mut left, point.x), y: reference.y }, point)))
}

/// Of the rectangle between two corners. A side may overflow though the area does not.
fn area<T: Coord>(low: Point<T>, high: Point<T>) -> f64 {
    let (size, half) = (high.minus(low), |low: T, high: T| high.minus_exactly(low, 0.5).0);
    match (size.x.is_finite(), size.y.is_finite()) {
        (false, true) => half(low.x, high.x) * size.y * 2.0,
        (true, false) => half(low.y, high.y) * size.x * 2.0,
        _ => size.x * size.y,
    }
}
