//! The distance from a point inside a hull to its boundary, which is that to the nearest of its edges' lines. All are
//! tried in plain doubles, and only those that could be nearest are measured with care.

use super::form::{Form, Segment};
use super::real::{Real, is_moderate};
use super::ring::{Ring, length};
use crate::error::Result;
use crate::geometry::{Coord, Point, View, max_of, min_of};
use crate::simd::{Level, dispatch};
use crate::system::memory;

/// So many points are tried against each line together, as vector code.
const ABREAST: usize = 16;

struct Line<T> {
    edge: Segment<T>,
    length: Real,
    /// For a point p relative to the origin, the depth is about `inward . p - offset`.
    inward: Point<f64>,
    offset: f64,
}

pub struct Interior<T> {
    origin: Point<T>,
    lines: Vec<Line<T>>,
    /// Twice what a rough depth can be off by. NaN if it could overflow or underflow.
    doubt: f64,
}

impl<T: Coord> Interior<T> {
    /// There must be three corners.
    pub fn of(corners: &[Point<T>]) -> Result<Self> {
        let (ring, origin) = (Ring(corners), corners[0]);
        let line = |edge @ [start, end]: Segment<T>| {
            let ([x, y], length) = (Real::offset(start, end), length(edge));
            let inward = Point { x: (-y / length).rounded(), y: (x / length).rounded() };
            Line { edge, length, inward, offset: inward.dot(start.minus(origin)) }
        };
        let offsets = corners.iter().map(|corner| corner.minus(origin));
        let reach = offsets.fold(0.0, |reach, Point { x, y }| max_of(x.abs() + y.abs(), reach));
        // Each of two dot products is off by 7 roundings of the reach, and their difference by 2 more.
        let doubt = if is_moderate(reach) { 16.0 * f64::EPSILON * reach } else { f64::NAN };
        Ok(Self {
            origin,
            lines: memory::collect((0..ring.len()).map(|start| line(ring.edge(start))))?,
            doubt,
        })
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
        let (mut points, [mut xs, mut ys]) = ([self.origin; ABREAST], [[0.0; ABREAST]; 2]);
        for (at, &index) in indices.iter().enumerate() {
            points[at] = view.get(index);
            Point { x: xs[at], y: ys[at] } = points[at].minus(self.origin);
        }
        let [least, runner_up, place] = dispatch!(level, _simd => self.two_nearest(&xs, &ys));
        for (at, &index) in indices.iter().enumerate() {
            let (point, limit) = (points[at], least[at] + self.doubt);
            let depth = if runner_up[at] > limit {
                self.lines[place[at] as usize].depth(point)
            } else {
                let rivals = self.lines.iter().filter(|line| !line.rough_depth(xs[at], ys[at]).gt(&limit));
                rivals.fold(f64::INFINITY, |least, line| min_of(line.depth(point), least))
            };
            distances[index] = 0.0 - depth;
        }
    }

    /// For each point: the least rough depth, the next, and the place of the line that has the least.
    #[inline(always)]
    fn two_nearest(&self, xs: &[f64; ABREAST], ys: &[f64; ABREAST]) -> [[f64; ABREAST]; 3] {
        let ([mut least, mut runner_up], mut places) = ([[f64::INFINITY; ABREAST]; 2], [0.0; ABREAST]);
        let mut place = 0.0;
        for line in &self.lines {
            for at in 0..ABREAST {
                let depth = line.rough_depth(xs[at], ys[at]);
                runner_up[at] = min_of(max_of(depth, least[at]), runner_up[at]);
                places[at] = if depth < least[at] { place } else { places[at] };
                least[at] = min_of(depth, least[at]);
            }
            place += 1.0;
        }
        [least, runner_up, places]
    }
}

impl<T: Coord> Line<T> {
    #[inline(always)]
    fn rough_depth(&self, x: f64, y: f64) -> f64 {
        self.inward.dot(Point { x, y }) - self.offset
    }

    fn depth(&self, point: Point<T>) -> f64 {
        (Form::cross(self.edge, [self.edge[0], point]).value() / self.length).rounded_off_zero()
    }
}
