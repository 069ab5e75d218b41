//! The area that a front dominates, and what single points take from it or add to it.
//!
//! Each figure is a sum of rectangles, so nothing cancels. Members come in ascending x, with both axes maximised.

use super::real::{Real, Sum};
use crate::collections::search::bisect_unpredictably;
use crate::error::Result;
use crate::geometry::{Coord, Item, Point};
use crate::system::memory;

pub fn hypervolume<T: Coord>(members: impl Iterator<Item = Point<T>>, reference: Point<T>) -> f64 {
    let mut left = reference.x;
    let strip =
        |point: Point<T>| area([std::mem::replace(&mut left, point.x), reference.y], [point.x, point.y]);
    Sum::of(members.filter(|&point| is_beyond(point, reference)).map(strip)).rounded()
}

/// Stores at each member's index the area that it alone dominates. The members include their copies.
pub fn contributions<T: Coord>(
    members: impl Iterator<Item = Item<T>>,
    reference: Point<T>,
    contributions: &mut [f64],
) {
    contributions.fill(0.0);
    let (mut members, mut left) =
        (members.filter(|item| is_beyond(item.point, reference)).peekable(), reference.x);
    while let Some(Item { point, index }) = members.next() {
        let floor = members.peek().map_or(reference.y, |next| next.point.y);
        if left < point.x && floor < point.y {
            contributions[index] = area([left, floor], [point.x, point.y]).rounded();
        }
        left = point.x;
    }
}

/// Consecutive members, prepared to tell in O(log h) what a point would add to their hypervolume.
pub struct Staircase<T> {
    reference: Point<T>,
    members: Vec<Point<T>>,
    /// A notch is the area between the steps from one member to a later one and the corner above them both. At
    /// `k * 2^j + 2^(j - 1)`, this has the notch from member `k * 2^j` to the one `2^j` later.
    notches: Vec<Real>,
}

impl<T: Coord> Staircase<T> {
    pub fn new(members: impl Iterator<Item = Point<T>>, reference: Point<T>) -> Result<Self> {
        let members = memory::collect(members.filter(|&point| is_beyond(point, reference)))?;
        let mut stairs = Self { reference, notches: memory::filled(Real::ZERO, members.len())?, members };
        let len = stairs.members.len();
        for half in (0..usize::BITS).map(|level| 1 << level).take_while(|&half| 2 * half < len) {
            for middle in (half..len - half).step_by(2 * half) {
                let (first, last) = (middle - half, middle + half);
                stairs.notches[middle] = stairs.block(first, half)
                    + stairs.block(middle, half)
                    + stairs.between(first, middle, last);
            }
        }
        Ok(stairs)
    }

    pub fn gain(&self, point: Point<T>) -> f64 {
        let members = &self.members;
        // Those from `first` to before `end` are the ones that the point dominates strictly.
        let first = bisect_unpredictably(members.len(), |at| members[at].y >= point.y);
        let left = members.get(first.wrapping_sub(1)).map_or(self.reference.x, |member| member.x);
        if left >= point.x || point.y <= self.reference.y {
            return 0.0;
        }
        let end =
            first + bisect_unpredictably(members.len() - first, |step| members[first + step].x < point.x);
        let floor = members.get(end).map_or(self.reference.y, |member| member.y);
        if first == end {
            return area([left, floor], [point.x, point.y]).rounded();
        }
        let (top, right, mut gain) = (members[first].y, members[end - 1].x, Sum::default());
        gain.add(area([left, top], [point.x, point.y]));
        gain.add(area([right, floor], [point.x, top]));
        let mut at = first;
        while at < end - 1 {
            let steps = 1 << at.trailing_zeros().min((end - 1 - at).ilog2());
            gain.add(self.block(at, steps));
            gain.add(self.between(first, at, at + steps));
            at += steps;
        }
        gain.total().rounded()
    }

    /// The notch over so many steps: a power of two that divides `first`.
    fn block(&self, first: usize, steps: usize) -> Real {
        if steps == 1 { self.step(first) } else { self.notches[first + steps / 2] }
    }

    fn step(&self, first: usize) -> Real {
        let [high, low] = [self.members[first], self.members[first + 1]];
        area([high.x, low.y], [low.x, high.y])
    }

    /// What the notch from `first` to `last` has beyond the two that meet at `middle`.
    fn between(&self, first: usize, middle: usize, last: usize) -> Real {
        let [first, middle, last] = [first, middle, last].map(|at| self.members[at]);
        area([middle.x, middle.y], [last.x, first.y])
    }
}

#[inline(always)]
pub fn is_beyond<T: Coord>(point: Point<T>, reference: Point<T>) -> bool {
    point.x > reference.x && point.y > reference.y
}

/// Of the rectangle between two corners.
#[inline(always)]
fn area<T: Coord>(low: [T; 2], high: [T; 2]) -> Real {
    Real::difference(low[0], high[0]) * Real::difference(low[1], high[1])
}
