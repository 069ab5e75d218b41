//! A hull's measures. Calipers advance by exact signs, and every choice among candidates is exact. Only the
//! figures are rounded.

use super::accurate::{Ruler, sum};
use super::big::Big;
use super::exact::{Lattice, Quotient, Segment};
use crate::geometry::{Comparer, Coord, Item, LEFT, Point, Silent};
use std::cell::OnceCell;
use std::cmp::Ordering;

/// In a ruler's unit, a rounded figure is off by less than this share of itself, plus `ABSOLUTE_ERROR`.
const RELATIVE_ERROR: f64 = 16.0 * f64::EPSILON;
const ABSOLUTE_ERROR: f64 = 1.0 / (1u128 << 90) as f64;
/// Below this, `ABSOLUTE_ERROR` could show in a figure's last place.
const THIN: f64 = 1.0 / (1u64 << 32) as f64;

/// The size of a hull. All zero for an empty one.
///
/// Each figure is within 8 units in its last place, however thin the hull and however far from the origin.
/// The diameter's ends and the rectangle are chosen exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Measures {
    /// The area.
    pub area: f64,
    /// The length of the boundary. For two points, twice their distance.
    pub perimeter: f64,
    /// The greatest distance between two points.
    pub diameter: f64,
    /// Two vertices that are that far apart, by their places in the hull's listing, the lesser first.
    pub diameter_ends: [usize; 2],
    /// The least distance between two parallel lines that enclose the hull.
    pub width: f64,
    /// The area of the smallest enclosing rectangle.
    pub rectangle_area: f64,
    /// Its corners, counter-clockwise, each within 8 units in the last place of the larger of the
    /// coordinate and the diameter. For one or two points, the corners are those points.
    pub rectangle: [[f64; 2]; 4],
}

/// `vertices` go counter-clockwise. The diameter's ends are counted the other way round if `is_clockwise`.
pub fn measure<T: Coord>(vertices: &[Item<T>], is_clockwise: bool) -> Measures {
    let len = vertices.len();
    if len == 0 {
        return Measures::default();
    }
    let ring = Ring {
        vertices,
        ruler: Ruler::spanning(vertices.iter().map(|vertex| vertex.point)),
        lattice: OnceCell::new(),
    };
    let mut found = Measures {
        perimeter: ring.ruler.unscale(sum((0..len).map(|place| ring.distance([place, place + 1])))),
        diameter_ends: [0, 1],
        rectangle: [0, 1, 1, 0].map(|place| [ring.at(place).x.to_f64(), ring.at(place).y.to_f64()]),
        ..Measures::default()
    };
    if len > 2 {
        let Best { furthest, narrowest, smallest } = ring.rotate_calipers();
        (found.area, found.diameter_ends, found.width) = (ring.area(), furthest, ring.height(&narrowest));
        (found.rectangle_area, found.rectangle) = (ring.rectangle_area(&smallest), ring.corners(&smallest));
    }
    found.diameter = ring.ruler.unscale(ring.distance(found.diameter_ends));
    found.diameter_ends =
        found.diameter_ends.map(|place| if is_clockwise { len - place % len } else { place } % len);
    found.diameter_ends.sort_unstable();
    found
}

struct Ring<'a, T> {
    vertices: &'a [Item<T>],
    ruler: Ruler,
    lattice: OnceCell<Lattice>,
}

/// The rectangle that stands on one edge, by the places that it touches.
#[derive(Clone, Copy)]
struct Frame {
    edge: usize,
    ahead: usize,
    above: usize,
    behind: usize,
    /// Its sides, in the ruler's unit.
    base: f64,
    height: f64,
}

struct Best {
    furthest: [usize; 2],
    narrowest: Frame,
    smallest: Frame,
}

impl<T: Coord> Ring<'_, T> {
    /// Lays each edge flat in turn. Of equal candidates, the first stays.
    fn rotate_calipers(&self) -> Best {
        let mut frame = self.frame(0, None);
        let (mut best, mut diameter) =
            (Best { furthest: [0, 1], narrowest: frame, smallest: frame }, self.distance([0, 1]));
        for edge in 0..self.vertices.len() {
            if edge > 0 {
                frame = self.frame(edge, Some(frame));
                let Best { narrowest, smallest, .. } = &mut best;
                if compare(frame.height, narrowest.height, || {
                    self.squared_height(&frame).compare(&self.squared_height(narrowest))
                })
                .is_lt()
                {
                    *narrowest = frame;
                }
                let (area, least) = (frame.base * frame.height, smallest.base * smallest.height);
                if compare(area, least, || self.exact_area(&frame).compare(&self.exact_area(smallest)))
                    .is_lt()
                {
                    *smallest = frame;
                }
            }
            // Each pair that calipers can touch comes up here, for the edge that starts at one of the two.
            for ends in [
                [edge, frame.above],
                [edge + 1, frame.above],
                [edge, frame.above + 1],
                [edge + 1, frame.above + 1],
            ] {
                let distance = self.distance(ends);
                if compare(distance, diameter, || self.compare_distances(ends, best.furthest)).is_gt() {
                    (diameter, best.furthest) = (distance, ends);
                }
            }
        }
        best
    }

    /// Moves the calipers on from where they stood for the edge before.
    fn frame(&self, edge: usize, before: Option<Frame>) -> Frame {
        let [a, b] = self.segment([edge, edge + 1]);
        let advance = |from: usize, goes_on: &dyn Fn(Point<T>, Point<T>) -> bool| {
            (from..).find(|&place| !goes_on(self.at(place), self.at(place + 1))).unwrap_or(from)
        };
        let [ahead, above, behind] = before.map_or([0; 3], |frame| [frame.ahead, frame.above, frame.behind]);
        let ahead = advance(ahead.max(edge + 1), &|c, d| Silent.dot(a, b, c, d).is_gt());
        let above = advance(above.max(ahead), &|c, d| Silent.cross(a, b, c, d) == LEFT);
        let behind = advance(behind.max(above), &|c, d| Silent.dot(a, b, c, d).is_lt());
        let axes = self.ruler.axes(a, b);
        let (base, height) = (axes.along(self.at(behind), self.at(ahead)), axes.across(a, self.at(above)));
        Frame { edge, ahead, above, behind, base: base.max(0.0), height: height.max(0.0) }
    }

    fn area(&self) -> f64 {
        let fan =
            (2..self.vertices.len()).map(|place| [self.segment([0, place - 1]), self.segment([0, place])]);
        let area = sum(fan.clone().map(|[[a, b], [c, d]]| self.ruler.cross(a, b, c, d))) / 2.0;
        if area > THIN * self.vertices.len() as f64 {
            return self.ruler.unscale(self.ruler.unscale(area));
        }
        let dividend =
            fan.fold(Big::ZERO, |total, [first, second]| &total + &self.lattice().cross(first, second));
        self.lattice().area(&Quotient { dividend, divisor: Big::new(2, 0) })
    }

    fn height(&self, frame: &Frame) -> f64 {
        if frame.height > THIN {
            self.ruler.unscale(frame.height)
        } else {
            self.lattice().length(&self.squared_height(frame))
        }
    }

    fn rectangle_area(&self, frame: &Frame) -> f64 {
        if frame.base.min(frame.height) > THIN {
            self.ruler.unscale(self.ruler.unscale(frame.base * frame.height))
        } else {
            self.lattice().area(&self.exact_area(frame))
        }
    }

    fn corners(&self, frame: &Frame) -> [[f64; 2]; 4] {
        let [a, b] = self.segment([frame.edge, frame.edge + 1]);
        let axes = self.ruler.axes(a, b);
        let ([x, y], back, front) =
            (axes.direction(), axes.along(a, self.at(frame.behind)), axes.along(a, self.at(frame.ahead)));
        // A thin height could vanish in the ruler's unit, so it is added in the points' own.
        let (height, thin) =
            if frame.height > THIN { (frame.height, 0.0) } else { (0.0, self.height(frame)) };
        [(back, 0.0), (front, 0.0), (front, 1.0), (back, 1.0)].map(|(along, up)| {
            [
                self.ruler.shift(a.x.to_f64(), along * x - up * height * y) - up * thin * y,
                self.ruler.shift(a.y.to_f64(), along * y + up * height * x) + up * thin * x,
            ]
        })
    }

    #[inline(never)]
    fn squared_height(&self, frame: &Frame) -> Quotient {
        let (lattice, edge) = (self.lattice(), self.segment([frame.edge, frame.edge + 1]));
        let height = lattice.cross(edge, self.segment([frame.edge, frame.above]));
        Quotient { dividend: &height * &height, divisor: lattice.dot(edge, edge) }
    }

    #[inline(never)]
    fn exact_area(&self, frame: &Frame) -> Quotient {
        let (lattice, edge) = (self.lattice(), self.segment([frame.edge, frame.edge + 1]));
        let height = lattice.cross(edge, self.segment([frame.edge, frame.above]));
        Quotient {
            dividend: &height * &lattice.dot(edge, self.segment([frame.behind, frame.ahead])),
            divisor: lattice.dot(edge, edge),
        }
    }

    #[inline(never)]
    fn compare_distances(&self, first: [usize; 2], second: [usize; 2]) -> Ordering {
        let (first, second) = (self.segment(first), self.segment(second));
        // The same pair comes up several times.
        if first == second || first == [second[1], second[0]] {
            return Ordering::Equal;
        }
        self.lattice().dot(first, first).compare_sizes(&self.lattice().dot(second, second))
    }

    fn distance(&self, [from, to]: [usize; 2]) -> f64 {
        self.ruler.distance(self.at(from), self.at(to))
    }

    fn lattice(&self) -> &Lattice {
        self.lattice.get_or_init(|| Lattice::of(self.vertices.iter().map(|vertex| vertex.point)))
    }

    fn segment(&self, places: [usize; 2]) -> Segment<T> {
        places.map(|place| self.at(place))
    }

    fn at(&self, place: usize) -> Point<T> {
        self.vertices[place % self.vertices.len()].point
    }
}

/// The order of two figures: by their rounded values where those differ enough.
fn compare(a: f64, b: f64, exactly: impl FnOnce() -> Ordering) -> Ordering {
    if (a - b).abs() > RELATIVE_ERROR * (a + b) + 2.0 * ABSOLUTE_ERROR { a.total_cmp(&b) } else { exactly() }
}
