//! The questions that only a hull answers, and those that only a front does.

use super::{Live, Vertex};
use crate::chain::{LOWER, Listing, UPPER, framed};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Point, Silent, View, max_of};
use crate::hull::ConvexHull;
use crate::maxima::Maxima;
use crate::measure::{Staircase, equation, hypervolume};
use crate::system::memory;

impl<T: Coord> Live<ConvexHull, T> {
    /// The vertex furthest in a direction; of two, the lesser.
    pub fn extreme(&self, direction: Point<T>) -> Option<Vertex<T>> {
        let zero = Point::default();
        let side = if direction.y > zero.y { UPPER } else { LOWER };
        let vertices = &self.sides[side].vertices;
        let gain = |from: &Vertex<T>, to: &Vertex<T>| {
            Silent.dot(zero, direction, framed(*from, side).point, framed(*to, side).point)
        };
        // The lower chain runs from the greatest point to the least, so there a level edge is followed too.
        let place = vertices.partition_point_of_pairs(|vertex, next| {
            gain(vertex, next).is_gt() || side == LOWER && gain(vertex, next).is_eq()
        });
        vertices.get(place).map(|&vertex| framed(vertex, side))
    }

    /// Counter-clockwise.
    pub fn corners(&self) -> Result<Vec<Point<T>>> {
        memory::collect(self.listed(Listing::Counterclockwise)?.iter().map(|corner| corner.point))
    }

    /// One for each edge, in the order of the listing.
    pub fn equations(&self) -> Result<Vec<[f64; 3]>> {
        let corners = self.corners()?;
        let edges = if corners.len() > 1 { corners.len() } else { 0 };
        let mut equations =
            memory::collect((0..edges).map(|at| equation([corners[at], corners[(at + 1) % edges]])))?;
        if self.task.listing == Listing::Clockwise {
            equations.reverse();
        }
        Ok(equations)
    }
}

impl<T: Coord> Live<Maxima, T> {
    pub fn hypervolume(&self, reference: Point<T>) -> f64 {
        hypervolume(self.sides[UPPER].vertices.iter().map(|member| member.point), reference)
    }

    /// What each point alone would add to the hypervolume. A skipped one adds nothing.
    pub fn gains(&self, view: &View<'_, T>, reference: Point<T>, gains: &mut [f64]) -> Result<()> {
        let mut best = reference;
        for item in (0..view.len()).map(|index| view.item(index)) {
            if self.task.admits::<Maxima, T>(item)? {
                best = Point { x: max_of(item.point.x, best.x), y: max_of(item.point.y, best.y) };
            }
        }
        // No point reaches past the members that `best` dominates and their two neighbours.
        let chain = &self.sides[UPPER].vertices;
        let first = chain.partition_point(|member| member.point.y >= best.y);
        let places = std::iter::successors(chain.before(first).or(Some(first)), |&place| {
            chain.get(place).filter(|member| member.point.x < best.x).map(|_| chain.after(place))
        });
        let stairs = Staircase::new(places.filter_map(|place| Some(chain.get(place)?.point)), reference)?;
        for (index, gain) in gains.iter_mut().enumerate() {
            let point = view.get(index);
            *gain = if point.has_nan() { 0.0 } else { stairs.gain(point) };
        }
        Ok(())
    }
}
