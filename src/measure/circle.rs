//! The smallest enclosing circle, by Welzl's algorithm without recursion. Every test is exact, so the circle is.

use super::form::{Form, Scale};
use super::real::{Real, power_of_two};
use super::ring::moved;
use crate::collections::select::scramble;
use crate::geometry::{Coord, LEFT, Point};

/// In a scale's unit a form is under 32 and is off by 4 roundings of that. The difference of two products of two
/// is off by under 2^-38.
const DOUBT: f64 = power_of_two(-37);

/// The circle through the ends of a chord, and through a third point if the chord is no diameter.
#[derive(Clone, Copy)]
pub struct Circle<T> {
    chord: [Point<T>; 2],
    third: Option<Point<T>>,
}

impl<T: Coord> Circle<T> {
    /// Takes O(n) time on average, and shuffles the points, of which there must be one.
    pub fn enclosing(points: &mut [Point<T>]) -> Self {
        shuffle(points);
        let (scale, mut circle) = (Scale::spanning(points), Self { chord: [points[0]; 2], third: None });
        // A point outside the circle of those before it lies on the circle of them and itself.
        for (count, &first) in points.iter().enumerate().skip(1) {
            if !circle.leaves_out(first, scale) {
                continue;
            }
            circle = Self { chord: [first, points[0]], third: None };
            for (count, &second) in points[..count].iter().enumerate().skip(1) {
                if !circle.leaves_out(second, scale) {
                    continue;
                }
                circle = Self { chord: [first, second], third: None };
                for &third in &points[..count] {
                    if circle.leaves_out(third, scale) {
                        circle.turn_through(third, [first, second]);
                    }
                }
            }
        }
        circle
    }

    pub fn center(&self) -> [f64; 2] {
        let ([x, y], bulge) = (Real::offset(self.chord[0], self.chord[1]), self.bulge());
        moved(self.chord[0], [(x - bulge * y).halved(), (y + bulge * x).halved()])
    }

    pub fn radius(&self) -> f64 {
        let bulge = self.bulge();
        (Form::squared_length(self.chord).value() * (Real::from(1.0) + bulge * bulge))
            .sqrt()
            .halved()
            .rounded()
    }

    /// Keeps the third point to the left of the chord.
    fn turn_through(&mut self, third: Point<T>, [a, b]: [Point<T>; 2]) {
        let chord = if Form::cross([a, b], [a, third]).sign() == LEFT { [a, b] } else { [b, a] };
        *self = Self { chord, third: Some(third) };
    }

    /// How far the centre lies to the left of the chord, in half chords.
    fn bulge(&self) -> Real {
        self.third.map_or(Real::ZERO, |third| {
            let [cosine, sine] = self.angle_at(third);
            cosine.value() / sine.value()
        })
    }

    /// The angle under which a point sees the chord, as multiples of its cosine and sine.
    #[inline(always)]
    fn angle_at(&self, point: Point<T>) -> [Form<T>; 2] {
        let [to_start, to_end] = self.chord.map(|end| [point, end]);
        [Form::dot(to_start, to_end), Form::cross(to_start, to_end)]
    }

    /// All points of the circle see the chord under one angle, but for half a turn.
    #[inline(always)]
    fn leaves_out(&self, point: Point<T>, scale: Scale) -> bool {
        let Some(third) = self.third else { return self.angle_at(point)[0].sign().is_gt() };
        let [[cosine, sine], [own_cosine, own_sine]] = [point, third].map(|point| {
            let [a, b] = self.chord.map(|end| scale.vector([point, end]));
            [a.dot(b), a.cross(b)]
        });
        let power = cosine * own_sine - sine * own_cosine;
        if power.abs() > DOUBT {
            return power > 0.0;
        }
        let [[cosine, sine], [own_cosine, own_sine]] = [point, third].map(|point| self.angle_at(point));
        scale.compare([&[cosine, own_sine], &[sine, own_cosine]]).is_gt()
    }
}

/// The points seed their own order, so that no fixed input is the slow one, and yet each is measured the same way
/// every time.
fn shuffle<T: Coord>(points: &mut [Point<T>]) {
    let bits = |value: T| (value.to_f64() + 0.0).to_bits();
    let seed = points.iter().fold(0, |seed: u64, point| {
        seed.rotate_left(7) ^ u64::from(scramble(bits(point.x) ^ bits(point.y).rotate_left(32)))
    });
    for last in 1..points.len() {
        let draw = u128::from(scramble(seed.wrapping_add(last as u64)));
        points.swap(last, ((draw * (last as u128 + 1)) >> 32) as usize);
    }
}
