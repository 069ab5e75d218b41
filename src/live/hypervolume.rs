//! The area that a front dominates.

use super::Live;
use crate::Maxima;
use crate::chain::UPPER;
use crate::geometry::accurate::sum;
use crate::geometry::{Coord, Point};

/// A sum of strips that all are positive, so nothing cancels.
pub fn hypervolume<T: Coord>(front: &Live<Maxima, T>, reference: Point<T>) -> f64 {
    let members = front.strands[UPPER].vertices.iter().map(|member| member.point);
    let mut left = reference.x;
    sum(members
        .filter(|point| point.x > reference.x && point.y > reference.y)
        .map(|point| point.x.minus(std::mem::replace(&mut left, point.x)) * point.y.minus(reference.y)))
}
