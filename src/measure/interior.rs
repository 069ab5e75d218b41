//! The distance from a point inside a hull to its boundary, which is that to the nearest of its edges' lines. All are
//! tried in plain doubles, and only those that could be nearest are measured with care.

use super::distance::{Foot, all_abreast};
use super::form::{Form, Segment};
use super::real::{Real, is_moderate};
use super::ring::{Ring, unit};
use crate::error::Result;
use crate::geometry::{Coord, Point, View, max_of, min_of};
use crate::simd::{Level, dispatch};
use crate::system::memory;
use std::hint::select_unpredictable;

/// So many points are tried against each line together, as vector code.
const ABREAST: usize = 16;

/// For a point p relative to the origin, the depth is about `inward . p - offset`.
struct Line {
    inward: Point<f64>,
    offset: f64,
}

impl Line {
    #[inline(always)]
    fn rough_depth(&self, x: f64, y: f64) -> f64 {
        self.inward.dot(Point { x, y }) - self.offset
    }
}

pub struct Interior<'a, T> {
    /// Its first corner is the origin.
    ring: Ring<'a, T>,
    /// One for each edge.
    lines: Vec<Line>,
    /// Twice what a rough depth can be off by. NaN if it could overflow or underflow.
    doubt: f64,
}

impl<'a, T: Coord> Interior<'a, T> {
    /// There must be three corners.
    pub fn of(corners: &'a [Point<T>]) -> Result<Self> {
        let (ring, origin) = (Ring(corners), corners[0]);
        let line = |start: usize| {
            let [x, y] = unit(ring.edge(start)).map(Real::rounded);
            let inward = Point { x: -y, y: x };
            Line { inward, offset: inward.dot(corners[start].minus(origin)) }
        };
        let offsets = corners.iter().map(|corner| corner.minus(origin));
        let reach = offsets.fold(0.0, |reach, Point { x, y }| max_of(x.abs() + y.abs(), reach));
        // Each of two dot products is off by 7 roundings of the reach, and their difference by 2 more.
        let doubt = if is_moderate(reach) { 16.0 * f64::EPSILON * reach } else { f64::NAN };
        Ok(Self { ring, lines: memory::collect((0..ring.len()).map(line))?, doubt })
    }

    /// Replaces each distance of 0 by minus the point's depth.
    pub fn deepen(&self, level: Level, view: &View<'_, T>, distances: &mut [f64]) {
        let (mut indices, mut count) = ([0; ABREAST], 0);
        for index in 0..distances.len() {
            indices[count] = index;
            count += usize::from(distances[index] == 0.0);
            if count == ABREAST || index == distances.len() - 1 {
                self.deepen_some(level, view, &indices[..std::mem::take(&mut count)], distances);
            }
        }
    }

    #[inline(never)]
    fn deepen_some(&self, level: Level, view: &View<'_, T>, indices: &[usize], distances: &mut [f64]) {
        let (mut points, [mut xs, mut ys]) = ([self.ring.at(0); ABREAST], [[0.0; ABREAST]; 2]);
        for (at, &index) in indices.iter().enumerate() {
            points[at] = view.get(index);
            Point { x: xs[at], y: ys[at] } = points[at].minus(self.ring.at(0));
        }
        let [least, runner_up, places] = two_nearest(level, &self.lines, &xs, &ys);
        let depths = all_abreast(
            level,
            &places.map(|place| self.ring.edge(place as usize)),
            &points,
            #[inline(always)]
            |edge, point| ordinary_depth(edge, point),
        );
        for (at, &index) in indices.iter().enumerate() {
            let limit = least[at] + self.doubt;
            let depth = if runner_up[at] > limit && !depths[at].is_nan() {
                depths[at]
            } else {
                let is_rival = |&start: &usize| !self.lines[start].rough_depth(xs[at], ys[at]).gt(&limit);
                let rivals = (0..self.lines.len()).filter(is_rival).map(|start| self.ring.edge(start));
                rivals.fold(f64::INFINITY, |least, edge| min_of(Foot::Edge(edge).distance(points[at]), least))
            };
            distances[index] = 0.0 - depth;
        }
    }
}

/// For each point: the least rough depth, the next, and the place of the line that has the least.
#[inline(never)]
fn two_nearest(
    level: Level,
    lines: &[Line],
    xs: &[f64; ABREAST],
    ys: &[f64; ABREAST],
) -> [[f64; ABREAST]; 3] {
    dispatch!(level, _simd => {
        let ([mut least, mut runner_up], mut places) = ([[f64::INFINITY; ABREAST]; 2], [0.0; ABREAST]);
        let mut place = 0.0;
        for line in lines {
            for at in 0..ABREAST {
                let depth = line.rough_depth(xs[at], ys[at]);
                runner_up[at] = min_of(max_of(depth, least[at]), runner_up[at]);
                places[at] = if depth < least[at] { place } else { places[at] };
                least[at] = min_of(depth, least[at]);
            }
            place += 1.0;
        }
        [least, runner_up, places]
    })
}

/// The distance from the edge's line, with no branch. NaN if in doubt.
#[inline(always)]
fn ordinary_depth<T: Coord>(edge @ [start, end]: Segment<T>, point: Point<T>) -> f64 {
    let ((height, is_accurate), along) = (Form::cross(edge, [start, point]).estimate(), end.minus(start));
    select_unpredictable(
        is_accurate & is_moderate(along.dot(along)),
        height / along.dot(along).sqrt(),
        f64::NAN,
    )
}
