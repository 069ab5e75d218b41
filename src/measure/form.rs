//! Cross and dot products of differences of points. Every figure is computed from their values, and every choice
//! compares products of them.

use super::big::{Big, compare_triple_products};
use super::real::{Real, is_moderate, power_of_two};
use crate::geometry::exact::{two_difference, two_product};
use crate::geometry::{Comparer, Coord, Point, Silent, max_of};
use std::cmp::Ordering;

/// A double-length product is off by 2^-101 of its terms, so this much of them may cancel without showing.
const MOST_CANCELLED: f64 = power_of_two(-44);

/// Limbs for three forms of any coordinates: a difference of doubles has 2,099 bits.
const MOST_LIMBS: usize = 6 * 34;
/// Most coordinates need only these, which are ten times as fast to copy.
const FEW_LIMBS: usize = 20;

/// The vector from the first point to the second.
pub type Segment<T> = [Point<T>; 2];

/// The cross product of two segments.
#[derive(Clone, Copy)]
pub struct Form<T>([Segment<T>; 2]);

impl<T: Coord> Form<T> {
    #[inline(always)]
    pub fn cross(first: Segment<T>, second: Segment<T>) -> Self {
        Self([first, second])
    }

    #[inline(always)]
    pub fn dot(first: Segment<T>, [c, d]: Segment<T>) -> Self {
        Self([first, [c.quarter_turned(), d.quarter_turned()]])
    }

    #[inline(always)]
    pub fn squared_length(segment: Segment<T>) -> Self {
        Self::dot(segment, segment)
    }

    /// Exact.
    #[inline(always)]
    pub fn sign(&self) -> Ordering {
        let Self([[a, b], [c, d]]) = *self;
        Silent.cross(a, b, c, d)
    }

    /// Off by hardly more than one rounding, however much cancels.
    #[inline(never)]
    pub fn value(&self) -> Real {
        match self.estimate() {
            (value, true) => value.into(),
            _ if self.sign().is_eq() => Real::ZERO,
            _ => self.exact_value(),
        }
    }

    /// By products in double length, and whether that is as good as `value`.
    #[inline(always)]
    pub fn estimate(&self) -> (f64, bool) {
        let [ux, uy, vx, vy] = self.factors(
            #[inline(always)]
            |from, to| to.minus_exactly(from, 1.0),
        );
        let ((l, l_tail), (r, r_tail)) = (two_product(ux.0, vy.0), two_product(uy.0, vx.0));
        let (head, tail) = two_difference(l, r);
        let value =
            head + (tail + (l_tail - r_tail) + ((ux.0 * vy.1 + ux.1 * vy.0) - (uy.0 * vx.1 + uy.1 * vx.0)));
        (value, is_moderate(value) & (value.abs() > MOST_CANCELLED * (l.abs() + r.abs())))
    }

    #[cold]
    fn exact_value(&self) -> Real {
        let zero = Self([[self.0[0][0]; 2]; 2]);
        exact_difference([&[*self], &[zero]])
    }

    /// In plain doubles, and the sum of its two terms' sizes. It is off by 4 roundings of that, unless it underflows.
    #[inline(always)]
    pub fn roughly(&self) -> (f64, f64) {
        let [ux, uy, vx, vy] = self.factors(
            #[inline(always)]
            |from, to| to.minus(from),
        );
        (ux * vy - uy * vx, (ux * vy).abs() + (uy * vx).abs())
    }

    /// The x and y of the first segment, then of the second.
    #[inline(always)]
    fn factors<F>(&self, difference: impl Fn(T, T) -> F) -> [F; 4] {
        let Self([[a, b], [c, d]]) = *self;
        [difference(a.x, b.x), difference(a.y, b.y), difference(c.x, d.x), difference(c.y, d.y)]
    }

    /// With coordinates counted in 2 to the `unit`.
    #[inline(never)]
    fn wide<const LIMBS: usize>(&self, unit: i32) -> Big<LIMBS> {
        let count = |(digits, exponent): (i64, i32)| Big::new(digits, (exponent - unit).max(0) as usize);
        let [ux, uy, vx, vy] = self.factors(|from, to| &count(to.to_digits()) - &count(from.to_digits()));
        &(&ux * &vy) - &(&uy * &vx)
    }

    /// In the scale's grain, unless a difference has finer digits than that.
    #[inline(always)]
    fn narrow(&self, scale: Scale) -> Option<i128> {
        let count = |length: f64| {
            let grains = (length * scale.factor * GRAINS) as i64;
            (grains as f64 * scale.grain == length).then_some(grains)
        };
        let [ux, uy, vx, vy] = self.factors(
            #[inline(always)]
            |from, to| {
                let (head, tail) = to.minus_exactly(from, 1.0);
                Some(i128::from(count(head)? + if tail == 0.0 { 0 } else { count(tail)? }))
            },
        );
        Some(ux? * vy? - uy? * vx?)
    }
}

/// One product of two forms, less another.
pub struct Determinant<T>(pub [[Form<T>; 2]; 2]);

impl<T: Coord> Determinant<T> {
    /// Exact.
    #[inline(never)]
    pub fn sign(&self) -> Ordering {
        let Self([[a, b], [c, d]]) = self;
        let [a, b, c, d] = [a.roughly(), b.roughly(), c.roughly(), d.roughly()];
        let (value, size) = (a.0 * b.0 - c.0 * d.0, a.1 * b.1 + c.1 * d.1);
        // It is off by 10 roundings of its size. What a form loses to underflow cannot show beside these bounds.
        let is_in_range = is_moderate(size) && a.1 + b.1 + c.1 + d.1 < power_of_two(400);
        if is_in_range && value.abs() > 8.0 * f64::EPSILON * size {
            if value > 0.0 { Ordering::Greater } else { Ordering::Less }
        } else {
            self.value().sign()
        }
    }

    /// Within 2^-43 of itself, and so of the right sign.
    #[inline(never)]
    pub fn value(&self) -> Real {
        let [first, second] = self.0.each_ref().map(|[a, b]| a.value() * b.value());
        // Each product is off by 3 roundings.
        if ((first - second).abs() * Real::from(128.0) - first.abs()).sign().is_ge() {
            first - second
        } else {
            exact_difference([&self.0[0], &self.0[1]])
        }
    }
}

/// So many make one unit of a scale. A difference of under 4 units then fits 63 bits.
const GRAINS: f64 = power_of_two(60);

/// A unit, a power of two, in which a set of points is under 4 across on each axis.
#[derive(Clone, Copy)]
pub struct Scale {
    /// Units to one of the points' own. NaN if a difference could overflow, so that no estimate decides anything.
    factor: f64,
    grain: f64,
}

impl Scale {
    /// There must be a point.
    #[inline(always)]
    pub fn spanning<T: Coord>(points: &[Point<T>]) -> Self {
        let offsets = points.iter().map(|point| point.minus(points[0]));
        let reach =
            offsets.fold(f64::MIN_POSITIVE, |reach, Point { x, y }| max_of(max_of(x.abs(), y.abs()), reach));
        let unit =
            if reach < f64::MAX / 4.0 { f64::from_bits(reach.to_bits() >> 52 << 52) } else { f64::NAN };
        Self { factor: unit.recip(), grain: unit / GRAINS }
    }

    /// The segment in this unit, rounded.
    #[inline(always)]
    pub fn vector<T: Coord>(self, [from, to]: Segment<T>) -> Point<f64> {
        let Point { x, y } = to.minus(from);
        Point { x: x * self.factor, y: y * self.factor }
    }

    /// The exact order of two products of up to three forms each, of points that the scale spans.
    #[inline(never)]
    pub fn compare<T: Coord>(self, products: [&[Form<T>]; 2]) -> Ordering {
        let mut factors = [[1; 3]; 2];
        for (factors, forms) in factors.iter_mut().zip(products) {
            for (factor, form) in factors.iter_mut().zip(forms) {
                let Some(narrow) = form.narrow(self) else { return exact_difference(products).sign() };
                *factor = narrow;
            }
        }
        compare_triple_products(factors)
    }
}

/// The first product less the second, rounded. Each has the same number of forms, at most three.
#[cold]
pub fn exact_difference<T: Coord>(products: [&[Form<T>]; 2]) -> Real {
    #[inline(never)]
    fn subtract_in<T: Coord, const LIMBS: usize>(products: [&[Form<T>]; 2], unit: i32) -> Real {
        let product = |forms: &[Form<T>]| {
            forms[1..].iter().fold(forms[0].wide::<LIMBS>(unit), |product, form| &product * &form.wide(unit))
        };
        let (digits, exponent) = (&product(products[0]) - &product(products[1])).approximate();
        Real::new(digits, exponent + 2 * unit * products[0].len() as i32)
    }
    // Digits have up to 64 bits, so a difference then fits three limbs.
    match exponents(&products) {
        (least, greatest) if greatest - least < 126 => subtract_in::<T, FEW_LIMBS>(products, least),
        (least, _) => subtract_in::<T, MOST_LIMBS>(products, least),
    }
}

/// The least and the greatest power of two by which the digits of a coordinate are multiplied.
#[inline(never)]
fn exponents<T: Coord>(products: &[&[Form<T>]]) -> (i32, i32) {
    let (mut least, mut greatest) = (i32::MAX, i32::MIN);
    for point in products.iter().copied().flatten().flat_map(|form| form.0.as_flattened()) {
        for (_, exponent) in
            [point.x, point.y].map(T::to_digits).into_iter().filter(|&(digits, _)| digits != 0)
        {
            (least, greatest) = (least.min(exponent), greatest.max(exponent));
        }
    }
    if least <= greatest { (least, greatest) } else { (0, 0) }
}
