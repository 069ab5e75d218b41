//! A hull's measures. Calipers advance by exact signs; only the figures are rounded.

use super::accurate::{Ruler, sum};
use crate::geometry::{Comparer, Coord, Item, LEFT, Point, Silent};

/// The size of a hull. All zero for an empty one.
///
/// Each figure is within 8 units in its last place, plus 2^-95 of the diameter (for an area, of the
/// diameter squared, times the number of vertices). That does not depend on the distance from the origin.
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

/// `ring` is counter-clockwise. The diameter's ends are counted the other way round if `is_clockwise`.
pub fn measure<T: Coord>(ring: &[Item<T>], is_clockwise: bool) -> Measures {
    if ring.is_empty() {
        return Measures::default();
    }
    let (len, ruler) = (ring.len(), Ruler::spanning(ring.iter().map(|vertex| vertex.point)));
    let at = |place: usize| ring[place % len].point;
    let mut found = Measures {
        area: sum((2..len).map(|place| ruler.cross(at(0), at(place - 1), at(0), at(place)))) / 2.0,
        perimeter: sum((0..len).map(|place| ruler.distance(at(place), at(place + 1)))),
        diameter: ruler.distance(at(0), at(1)),
        diameter_ends: [0, 1 % len],
        rectangle: [0, 1, 1, 0].map(|place| [at(place).x.to_f64(), at(place).y.to_f64()]),
        ..Measures::default()
    };
    if len > 2 {
        rotate_calipers(&ruler, len, at, &mut found);
    }
    if is_clockwise {
        found.diameter_ends = found.diameter_ends.map(|place| (len - place) % len);
    }
    found.diameter_ends.sort_unstable();
    for length in [&mut found.perimeter, &mut found.diameter, &mut found.width] {
        *length = ruler.unscale(*length);
    }
    for area in [&mut found.area, &mut found.rectangle_area] {
        *area = ruler.unscale(ruler.unscale(*area));
    }
    found
}

/// Lays each edge flat in turn, with calipers on the vertices furthest ahead, above and behind.
fn rotate_calipers<T: Coord>(
    ruler: &Ruler,
    len: usize,
    at: impl Fn(usize) -> Point<T>,
    found: &mut Measures,
) {
    (found.width, found.rectangle_area) = (f64::INFINITY, f64::INFINITY);
    let (mut ahead, mut above, mut behind) = (0, 0, 0);
    for edge in 0..len {
        let (a, b) = (at(edge), at(edge + 1));
        let advance = |caliper: &mut usize, least: usize, goes_on: &dyn Fn(Point<T>, Point<T>) -> bool| {
            *caliper = least.max(*caliper);
            while goes_on(at(*caliper), at(*caliper + 1)) {
                *caliper += 1;
            }
        };
        advance(&mut ahead, edge + 1, &|c, d| Silent.dot(a, b, c, d).is_gt());
        advance(&mut above, ahead, &|c, d| Silent.cross(a, b, c, d) == LEFT);
        advance(&mut behind, above, &|c, d| Silent.dot(a, b, c, d).is_lt());

        for ends in [[edge, above], [edge + 1, above], [edge, above + 1], [edge + 1, above + 1]] {
            let distance = ruler.distance(at(ends[0]), at(ends[1]));
            if distance > found.diameter {
                (found.diameter, found.diameter_ends) = (distance, ends.map(|place| place % len));
            }
        }
        // An edge may be far shorter than the hull, so it has a ruler of its own.
        let (heading, length) = Ruler::spanning([a, b].into_iter()).heading(a, b);
        let across = |c: Point<T>, d: Point<T>| ruler.cross_with(heading, c, d) / length;
        let along = |c: Point<T>, d: Point<T>| across(c.quarter_turned(), d.quarter_turned());
        let (height, base) = (across(a, at(above)).max(0.0), along(at(behind), at(ahead)).max(0.0));
        found.width = found.width.min(height);
        if base * height < found.rectangle_area {
            found.rectangle_area = base * height;
            let ([x, y], back, front) =
                (heading.map(|(head, _)| head / length), along(a, at(behind)), along(a, at(ahead)));
            found.rectangle =
                [(back, 0.0), (front, 0.0), (front, height), (back, height)].map(|(along, across)| {
                    [
                        ruler.shift(a.x.to_f64(), along * x - across * y),
                        ruler.shift(a.y.to_f64(), along * y + across * x),
                    ]
                });
        }
    }
}
