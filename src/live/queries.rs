//! The questions that only a hull answers, and those that only a front does.

use super::{LEAST_INDEXED, Live};
use crate::chain::{LOWER, Listing, Side, UPPER, framed};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, Point, Silent, View, max_of};
use crate::hull::ConvexHull;
use crate::maxima::Maxima;
use crate::measure::distance::{distance, is_passed, nearest_side};
use crate::measure::{Staircase, equation, hypervolume};
use crate::system::memory;
use std::hint::select_unpredictable;

/// So many searches are made side by side, so that none waits for its own last step.
const ABREAST: usize = 32;

impl<T: Coord> Live<ConvexHull, T> {
    /// The vertex furthest in a direction; of two, the lesser.
    pub fn extreme(&self, direction: Point<T>) -> Option<Item<T>> {
        let zero = Point::default();
        let side = if direction.y > zero.y { UPPER } else { LOWER };
        let vertices = &self.sides[side].vertices;
        let gain = |from: &Item<T>, to: &Item<T>| {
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

    /// A skipped point gets NaN.
    pub fn distances(&self, view: &View<'_, T>, distances: &mut [f64]) -> Result<()> {
        let ends =
            self.sides[UPPER].vertices.ends().map(|end| end.map_or_else(Point::default, |end| end.point));
        let is_copied = view.len() >= LEAST_INDEXED && (2..=view.len()).contains(&self.len());
        let edges = if is_copied { self.edges()? } else { Vec::new() };
        for (first, distances) in (0..).step_by(ABREAST).zip(distances.chunks_mut(ABREAST)) {
            let mut queries = [(UPPER, ends[0]); ABREAST];
            for (at, (query, distance)) in queries.iter_mut().zip(&mut *distances).enumerate() {
                let item = view.item(first + at);
                *distance = f64::NAN;
                if self.task.admits::<ConvexHull, T>(item)? {
                    let side = nearest_side(ends, item.point);
                    *query = (side, select_unpredictable(side == UPPER, item.point, item.point.rotated()));
                    *distance = f64::INFINITY;
                }
            }
            let queries = &queries[..if self.len() > 0 { distances.len() } else { 0 }];
            let places = is_copied.then(|| nearest_edges(&edges, queries));
            for (at, (&(side, point), slot)) in queries.iter().zip(distances).enumerate() {
                if !slot.is_nan() {
                    let edge = places
                        .as_ref()
                        .map_or_else(|| self.nearest_edge(side, point), |places| edges[places[at]]);
                    *slot = distance(edge, point);
                }
            }
        }
        Ok(())
    }

    /// A hull of one point has one edge, from that point to itself.
    #[inline(never)]
    fn nearest_edge(&self, side: Side, point: Point<T>) -> [Point<T>; 2] {
        let chain = &self.sides[side].vertices;
        let place = chain.partition_point_of_pairs(|start, end| is_passed([start.point, end.point], point));
        match (chain.around(place), chain.get(chain.after(place))) {
            ([_, Some(start)], Some(end)) | ([Some(start), Some(end)], None) => [start.point, end.point],
            ([_, only], _) => [only.expect("a vertex").point; 2],
        }
    }

    /// Both chains' edges, the shorter chain's last one repeated until there are as many of each.
    fn edges(&self) -> Result<Vec<[Point<T>; 2]>> {
        let chains = self.chains()?;
        let len = chains[UPPER].len().max(chains[LOWER].len());
        let edge = |chain: &[Item<T>], end: usize| [chain[end - 1].point, chain[end].point];
        memory::collect(
            chains.iter().flat_map(|chain| (1..len).map(move |end| edge(chain, end.min(chain.len() - 1)))),
        )
    }
}

/// For each query, the place among `edges` of its side's first edge that is not passed, or else of its last.
#[inline(never)]
fn nearest_edges<T: Coord>(edges: &[[Point<T>; 2]], queries: &[(Side, Point<T>)]) -> [usize; ABREAST] {
    let (mut places, mut len) = ([0; ABREAST], edges.len() / 2);
    places.iter_mut().zip(queries).for_each(|(place, (side, _))| *place = side * len);
    while len > 1 {
        for (place, &(_, point)) in places.iter_mut().zip(queries) {
            *place += select_unpredictable(is_passed(edges[*place + len / 2 - 1], point), len / 2, 0);
        }
        len -= len / 2;
    }
    places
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
