//! The measures of hulls, each into a column of its own, so that only those asked for are computed.

use super::calipers::{Rectangle, Strip, furthest};
use super::circle::Circle;
use super::gap::{self, Gap};
use super::overlap;
use super::ring::{Ring, length};
use crate::error::{Error, Result};
use crate::geometry::{Coord, Point};

/// A figure of a hull or of a pair of hulls, or a few that belong together.
///
/// A length or an area is within 8 units in its last place, however thin the hull and however far from the origin.
/// A coordinate is within 8 units in the last place of the larger of itself and the diameter, and an angle or a
/// direction within 2^-50. Which rectangle, circle and direction is chosen exactly.
///
/// An empty hull has a centroid and a centre of NaN. Otherwise it measures as the point (0, 0) does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Measure {
    /// The area.
    Area,
    /// The length of the boundary. For two points, twice their distance.
    Perimeter,
    /// The x and y of the area's centre of mass. For two points, of their middle.
    Centroid,
    /// The greatest distance between two points.
    Diameter,
    /// The least distance between two parallel lines that enclose the hull.
    Width,
    /// The x and y of the unit vector across those lines that points up, or else to the right. For one point, (0, 1).
    /// One line runs along an edge: of those that tie, the first counter-clockwise from the least (x, y).
    WidthDirection,
    /// The x and y of the four corners of the enclosing rectangle of least area, counter-clockwise. The side from the
    /// first to the second runs along an edge, which is chosen as for the width. For one or two points, the corners
    /// are those points.
    Rectangle,
    /// That rectangle's area.
    RectangleArea,
    /// Its longer side, then its shorter.
    RectangleSides,
    /// The radians from the x axis to its longer side, or to a square's first, counter-clockwise, from -pi/2 to pi/2.
    /// Upright is pi/2, and one point has 0.
    RectangleAngle,
    /// The x and y of the centre of the smallest enclosing circle.
    CircleCenter,
    /// That circle's radius.
    CircleRadius,
    /// The integrals of x x, y y and x y over the area, about the centroid. The first two are within 2^-44 of
    /// themselves, and the last of their geometric mean.
    SecondMoments,
    /// Of a pair: 1 if the hulls share a point, and else 0. It is exact.
    Intersects,
    /// Of a pair: the area that the hulls share, within 2^-40 of itself.
    OverlapArea,
    /// Of a pair: the distance between the hulls or, if they overlap, minus the length of the shortest push that leaves
    /// them touching. Its sign is exact. Infinite if one is empty.
    Gap,
    /// Of a pair: the x and y of the unit vector along which moving the second hull widens the gap fastest. Of several,
    /// the first counter-clockwise after (-1, 0) that is square to an edge. Two equal points give (0, 1), and an empty
    /// hull NaN.
    GapDirection,
}

impl Measure {
    const ALL: [Self; 17] = [
        Self::Area,
        Self::Perimeter,
        Self::Centroid,
        Self::Diameter,
        Self::Width,
        Self::WidthDirection,
        Self::Rectangle,
        Self::RectangleArea,
        Self::RectangleSides,
        Self::RectangleAngle,
        Self::CircleCenter,
        Self::CircleRadius,
        Self::SecondMoments,
        Self::Intersects,
        Self::OverlapArea,
        Self::Gap,
        Self::GapDirection,
    ];

    /// How many numbers it is for each hull or pair.
    pub const fn values(self) -> usize {
        match self {
            Self::Rectangle => 8,
            Self::SecondMoments => 3,
            Self::Centroid
            | Self::WidthDirection
            | Self::RectangleSides
            | Self::CircleCenter
            | Self::GapDirection => 2,
            _ => 1,
        }
    }

    fn subject(self) -> Subject {
        match self {
            Self::Intersects | Self::OverlapArea | Self::Gap | Self::GapDirection => Subject::Pair,
            _ => Subject::Hull,
        }
    }
}

/// What a row of a table is about.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Hull,
    Pair,
}

/// For each measure, where the values of the rows still to come go. Those not wanted have no room.
#[derive(Default)]
pub struct Table<'a>([&'a mut [f64]; Measure::ALL.len()]);

impl<'a> Table<'a> {
    pub fn add_column(&mut self, subject: Subject, measure: Measure, values: &'a mut [f64]) -> Result<()> {
        if measure.subject() != subject {
            return Err(Error::Argument(match subject {
                Subject::Hull => "a measure of pairs is asked of single hulls",
                Subject::Pair => "a measure of single hulls is asked of pairs",
            }));
        }
        match std::mem::replace(&mut self.0[measure as usize], values) {
            [] => Ok(()),
            _ => Err(Error::Argument("a measure is asked for twice")),
        }
    }

    /// Takes off the next so many rows.
    pub fn split_off(&mut self, rows: usize) -> Self {
        Self(Measure::ALL.map(|measure| self.take(measure, rows).unwrap_or_default()))
    }

    /// Fills the next row from the corners of a `Ring`, which it may leave in any order.
    #[inline(never)]
    pub fn push<T: Coord>(&mut self, corners: &mut [Point<T>]) {
        use Measure::*;
        let ring = Ring(corners);
        self.put(Area, || [ring.area()]);
        self.put(Perimeter, || [ring.perimeter()]);
        self.put(Centroid, || ring.centroid());
        self.put(SecondMoments, || ring.second_moments());
        self.put(Diameter, || [if ring.len() < 2 { 0.0 } else { diameter(ring, furthest(ring)) }]);
        if self.wants([Width, WidthDirection]) {
            let strip = (ring.len() > 1).then(|| Strip::narrowest(ring));
            self.put(Width, || [strip.map_or(0.0, |strip| strip.width().rounded())]);
            self.put(WidthDirection, || strip.map_or([0.0, 1.0], |strip| strip.normal()));
        }
        if self.wants([Rectangle, RectangleArea, RectangleSides, RectangleAngle]) {
            self.put_rectangle(ring);
        }
        if self.wants([CircleCenter, CircleRadius]) {
            let circle = (!corners.is_empty()).then(|| Circle::enclosing(corners));
            self.put(CircleCenter, || circle.map_or([f64::NAN; 2], |circle| circle.center()));
            self.put(CircleRadius, || [circle.map_or(0.0, |circle| circle.radius())]);
        }
    }

    /// Fills the next row from two hulls.
    #[inline(never)]
    pub fn push_pair<T: Coord>(&mut self, pair: [Ring<'_, T>; 2], room: &mut overlap::Room<T>) -> Result<()> {
        self.put(Measure::Intersects, || [f64::from(gap::intersect(pair))]);
        if let Some(row) = self.take(Measure::OverlapArea, 1) {
            row[0] = overlap::area(pair, room)?;
        }
        if self.wants([Measure::Gap, Measure::GapDirection]) {
            let gap = Gap::between(pair);
            self.put(Measure::Gap, || [gap.width()]);
            self.put(Measure::GapDirection, || gap.direction());
        }
        Ok(())
    }

    fn put_rectangle<T: Coord>(&mut self, ring: Ring<'_, T>) {
        let smallest = (ring.len() > 1).then(|| Rectangle::smallest(ring));
        if let Some(row) = self.take(Measure::Rectangle, 1) {
            let corners = match smallest {
                Some(rectangle) if ring.len() > 2 => rectangle.corners(),
                _ => [ring.0.first(), ring.0.last(), ring.0.last(), ring.0.first()]
                    .map(|corner| corner.map_or([0.0; 2], |corner| corner.rounded())),
            };
            row.copy_from_slice(corners.as_flattened());
        }
        self.put(Measure::RectangleArea, || [smallest.map_or(0.0, |rectangle| rectangle.area().rounded())]);
        self.put(Measure::RectangleSides, || smallest.map_or([0.0; 2], |rectangle| rectangle.sides()));
        self.put(Measure::RectangleAngle, || [smallest.map_or(0.0, |rectangle| rectangle.angle(ring))]);
    }

    #[inline(always)]
    fn wants<const N: usize>(&self, measures: [Measure; N]) -> bool {
        measures.iter().any(|&measure| !self.0[measure as usize].is_empty())
    }

    #[inline(always)]
    fn put<const N: usize>(&mut self, measure: Measure, values: impl FnOnce() -> [f64; N]) {
        if let Some(row) = self.take(measure, 1) {
            row.copy_from_slice(&values());
        }
    }

    #[inline(always)]
    fn take(&mut self, measure: Measure, rows: usize) -> Option<&'a mut [f64]> {
        self.0[measure as usize].split_off_mut(..rows * measure.values())
    }
}

fn diameter<T: Coord>(ring: Ring<'_, T>, [from, to]: [usize; 2]) -> f64 {
    length(ring.segment(from, to)).rounded()
}

/// The size of a hull, as the [`Measure`]s of these names give it. All zero for an empty one.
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
    /// Its corners, counter-clockwise.
    pub rectangle: [[f64; 2]; 4],
}

impl Measures {
    /// The diameter's ends are counted the other way round if `is_clockwise`.
    pub(crate) fn of<T: Coord>(corners: &mut [Point<T>], is_clockwise: bool) -> Self {
        let (mut found, mut table, len) = (Self::default(), Table::default(), corners.len());
        if len > 0 {
            let ends = furthest(Ring(corners));
            found.diameter = diameter(Ring(corners), ends);
            let [a, b] = ends.map(|place| if is_clockwise { (len - place) % len } else { place });
            found.diameter_ends = [a.min(b), a.max(b)];
        }
        table.0[Measure::Area as usize] = std::slice::from_mut(&mut found.area);
        table.0[Measure::Perimeter as usize] = std::slice::from_mut(&mut found.perimeter);
        table.0[Measure::Width as usize] = std::slice::from_mut(&mut found.width);
        table.0[Measure::RectangleArea as usize] = std::slice::from_mut(&mut found.rectangle_area);
        table.0[Measure::Rectangle as usize] = found.rectangle.as_flattened_mut();
        table.push(corners);
        found
    }
}
