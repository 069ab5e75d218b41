//! A hull's corners, and the figures that are sums over them.

use super::form::{Form, Segment};
use super::real::{Real, Sum};
use crate::geometry::{Coord, Point};

/// The corners of a hull, counter-clockwise from the least. If they are not, figures are wrong but still end.
#[derive(Clone, Copy)]
pub struct Ring<'a, T>(pub &'a [Point<T>]);

impl<T: Coord> Ring<'_, T> {
    #[inline(always)]
    pub fn len(self) -> usize {
        self.0.len()
    }

    /// Places count on for a second round.
    #[inline(always)]
    pub fn at(self, place: usize) -> Point<T> {
        self.0[place.min(place.wrapping_sub(self.len()))]
    }

    #[inline(always)]
    pub fn segment(self, from: usize, to: usize) -> Segment<T> {
        [self.at(from), self.at(to)]
    }

    #[inline(always)]
    pub fn edge(self, start: usize) -> Segment<T> {
        self.segment(start, start + 1)
    }

    pub fn area(self) -> f64 {
        Sum::of(self.fan().map(|(_, doubled_area)| doubled_area)).halved().rounded()
    }

    pub fn perimeter(self) -> f64 {
        Sum::of((0..self.len()).map(|start| Real::distance(self.at(start), self.at(start + 1)))).rounded()
    }

    /// Of the area; of the segment, if there is no area.
    pub fn centroid(self) -> [f64; 2] {
        if self.len() < 3 {
            return self.middle();
        }
        let (mut weight, mut moments) = (Sum::default(), [Sum::default(); 2]);
        for (place, doubled_area) in self.fan() {
            let [near, far] = [place, place + 1].map(|place| Real::offset(self.at(0), self.at(place)));
            weight.add(doubled_area);
            (0..2).for_each(|axis| moments[axis].add(doubled_area * (near[axis] + far[axis])));
        }
        let divisor = Real::from(3.0) * weight.total();
        moved(self.at(0), moments.map(|moment| moment.total() / divisor))
    }

    /// Halfway between the first corner and the last. An empty hull is nowhere.
    pub fn middle(self) -> [f64; 2] {
        match self.0 {
            [] => [f64::NAN; 2],
            points => moved(points[0], Real::offset(points[0], points[points.len() - 1]).map(Real::halved)),
        }
    }

    /// The triangles between the first corner and the edges: where each edge starts, and twice the area.
    #[inline(always)]
    fn fan(self) -> impl Iterator<Item = (usize, Real)> {
        (2..self.len())
            .map(move |end| (end - 1, Form::cross(self.segment(0, end - 1), self.segment(0, end)).value()))
    }
}

/// The edge's outward unit normal n, and the c for which n . p + c is 0 on it. The hull lies to its left.
pub fn equation<T: Coord>(edge: Segment<T>) -> [f64; 3] {
    let ([x, y], length) = (Real::offset(edge[0], edge[1]), Form::squared_length(edge).value().sqrt());
    [y, -x, Form::cross(edge, [Point::default(), edge[0]]).value()].map(|term| (term / length).rounded())
}

#[inline(never)]
pub fn moved<T: Coord>(point: Point<T>, [x, y]: [Real; 2]) -> [f64; 2] {
    [(Real::from(point.x.to_f64()) + x).rounded(), (Real::from(point.y.to_f64()) + y).rounded()]
}
