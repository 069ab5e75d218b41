//! Holds rounded figures to their definitions, in rationals and by brute force. Shares nothing with the library.

use super::oracle::{self, Exact, Point, cross};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use synhull::{Measure, Outline};

pub const MEASURES: [Measure; 13] = [
    Measure::Area,
    Measure::Perimeter,
    Measure::Centroid,
    Measure::Diameter,
    Measure::Width,
    Measure::WidthDirection,
    Measure::Rectangle,
    Measure::RectangleArea,
    Measure::RectangleSides,
    Measure::RectangleAngle,
    Measure::CircleCenter,
    Measure::CircleRadius,
    Measure::SecondMoments,
];

/// A quotient whose divisor is positive. It is never reduced, which would take most of the time.
#[derive(Clone)]
pub struct Ratio(pub BigInt, pub BigInt);

impl Ratio {
    pub fn of(value: impl Exact) -> Self {
        let (dividend, divisor) = value.exact().unwrap().into_raw();
        Self(dividend, divisor)
    }

    /// To 200 bits.
    pub fn root(&self) -> Self {
        Self(((&self.0 * &self.1) << 400u32).sqrt(), &self.1 << 200u32)
    }

    pub fn plus(&self, other: &Self) -> Self {
        if self.1 == other.1 {
            return Self(&self.0 + &other.0, self.1.clone());
        }
        Self(&self.0 * &other.1 + &other.0 * &self.1, &self.1 * &other.1)
    }

    pub fn times(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0, &self.1 * &other.1)
    }

    pub fn size(&self) -> Self {
        Self(self.0.abs(), self.1.clone())
    }

    pub fn compare(&self, other: &Self) -> std::cmp::Ordering {
        (&self.0 * &other.1).cmp(&(&other.0 * &self.1))
    }

    pub fn rounded(&self) -> f64 {
        BigRational::new_raw(self.0.clone(), self.1.clone()).to_f64().unwrap()
    }
}

/// Within so many units in the last place of the truth, each counted at its least.
pub fn assert_near(what: &str, found: f64, truth: &Ratio, ulps: f64) {
    assert!(found == 0.0 || !truth.0.is_zero(), "{what}: {found:e} for 0");
    assert_within(what, found, truth, &truth.size(), ulps);
}

fn assert_within(what: &str, found: f64, truth: &Ratio, size: &Ratio, ulps: f64) {
    assert!(is_within(found, truth, size, ulps), "{what}: {found:e} for {:e}", truth.rounded());
}

fn is_within(found: f64, truth: &Ratio, size: &Ratio, ulps: f64) -> bool {
    let allowed =
        size.times(&Ratio::of(ulps * f64::EPSILON / 2.0)).plus(&Ratio::of(ulps * f64::from_bits(1)));
    if found.is_finite() {
        Ratio::of(-found).plus(truth).size().compare(&allowed).is_le()
    } else {
        !found.is_nan() && truth.size().plus(&allowed).compare(&Ratio::of(f64::MAX)).is_gt()
    }
}

pub fn dot([ax, ay]: &Point, [bx, by]: &Point, [cx, cy]: &Point) -> BigInt {
    (bx - ax) * (cx - ax) + (by - ay) * (cy - ay)
}

pub fn offset([ax, ay]: &Point, [bx, by]: &Point) -> Point {
    [bx - ax, by - ay]
}

/// A hull, counter-clockwise, with its coordinates multiplied by `unit`.
pub struct Ring {
    pub corners: Vec<Point>,
    pub unit: BigInt,
}

/// The rectangle on an edge. Each of the three lengths is multiplied by the edge's.
struct Frame<'a> {
    start: &'a Point,
    edge: Point,
    squared_length: BigInt,
    back: BigInt,
    front: BigInt,
    height: BigInt,
}

impl Ring {
    pub fn of<S: Exact>(points: &[[S; 2]]) -> Self {
        Self::beside(points, &[]).0
    }

    /// Also the other points, which have no NaN, in the same unit.
    pub fn beside<S: Exact>(points: &[[S; 2]], others: &[[S; 2]]) -> (Self, Vec<Point>) {
        let corners: Vec<_> =
            oracle::hull(points, Outline::Counterclockwise, false).iter().map(|&at| points[at]).collect();
        let (all, unit) = oracle::integers(&[&corners[..], others].concat());
        let mut all: Vec<_> = all.into_iter().map(|(_, point)| point).collect();
        let others = all.split_off(corners.len());
        (Self { corners: all, unit }, others)
    }

    /// Checks one measure's values.
    pub fn check(&self, measure: Measure, found: &[f64]) {
        let what = &format!("{measure:?}");
        assert_eq!(found.len(), measure.values());
        if self.corners.is_empty() {
            let is_nowhere = matches!(measure, Measure::Centroid | Measure::CircleCenter);
            let origin = Self { corners: vec![Point::default()], unit: 1.into() };
            return if is_nowhere {
                assert!(found.iter().all(|value| value.is_nan()))
            } else {
                origin.check(measure, found)
            };
        }
        let near = |at: usize, truth: Ratio| assert_near(what, found[at], &truth, 8.0);
        let at = |truth: &[Ratio]| assert!(self.is_near(found, truth), "{what}: {found:?}");
        let close = |at: usize, truth: f64| {
            assert!((found[at] - truth).abs() <= 4.0 * f64::EPSILON, "{what}: {found:?}")
        };
        let width = |frame: &Frame<'_>| self.area(frame.height.pow(2), &frame.squared_length);
        let area = |frame: &Frame<'_>| {
            self.area(&frame.height * (&frame.front - &frame.back), &frame.squared_length)
        };
        match measure {
            Measure::Area => near(0, self.area(self.fan().sum(), &2.into())),
            Measure::Perimeter => {
                near(0, self.edges().map(|(a, b)| self.distance(a, b)).reduce(|a, b| a.plus(&b)).unwrap())
            }
            Measure::Centroid => at(&self.centroid()),
            Measure::Diameter => near(0, self.diameter()),
            Measure::Width => near(0, width(&self.least_frame(width)).root()),
            Measure::WidthDirection => {
                let [x, y] = self.least_frame(width).edge;
                let normal = if (&x, &-&y) > (&BigInt::ZERO, &BigInt::ZERO) { [-y, x] } else { [y, -x] };
                direction(&normal).into_iter().enumerate().for_each(|(axis, truth)| close(axis, truth));
            }
            Measure::Rectangle => at(self.least_frame(area).corners().as_flattened()),
            Measure::RectangleArea => near(0, area(&self.least_frame(area))),
            Measure::RectangleSides => {
                let Frame { squared_length, back, front, height, .. } = self.least_frame(area);
                let mut sides = [front - back, height];
                sides.sort_by(|a, b| b.cmp(a));
                (0..2).for_each(|side| near(side, self.area(sides[side].pow(2), &squared_length).root()));
            }
            Measure::RectangleAngle => {
                let Frame { edge: [x, y], back, front, height, .. } = self.least_frame(area);
                let [x, y] = if front - back < height { [-y, x] } else { [x, y] };
                let [x, y] =
                    direction(&if (&x, &y) > (&BigInt::ZERO, &BigInt::ZERO) { [x, y] } else { [-x, -y] });
                close(0, y.atan2(x));
            }
            Measure::CircleCenter => at(&self.circle().0),
            Measure::CircleRadius => near(0, self.circle().1.root()),
            Measure::SecondMoments => {
                let [xx, yy, xy] = [[0, 0], [1, 1], [0, 1]].map(|axes| self.second_moment(axes));
                assert_near(what, found[0], &xx, 512.0);
                assert_near(what, found[1], &yy, 512.0);
                assert_within(what, found[2], &xy, &xx.times(&yy).root(), 512.0);
            }
            _ => unreachable!(),
        }
    }

    /// Takes the edges counter-clockwise.
    pub fn check_equations(&self, found: &[[f64; 3]]) {
        assert_eq!(found.len(), if self.corners.len() > 1 { self.corners.len() } else { 0 });
        for ((a, b), found) in self.edges().zip(found) {
            let ([x, y], Ratio(length, divisor)) = (offset(a, b), Ratio(dot(a, b, b), 1.into()).root());
            let terms = [(y, 1.into()), (-x, 1.into()), (-cross(a, b, &Point::default()), self.unit.clone())];
            for (&found, (term, unit)) in found.iter().zip(terms) {
                assert_near("an equation", found, &Ratio(term * &divisor, &length * unit), 8.0);
            }
        }
    }

    pub fn diameter(&self) -> Ratio {
        let (a, b) = self.furthest();
        self.distance(a, b)
    }

    pub fn furthest(&self) -> (&Point, &Point) {
        let pairs = self.corners.iter().flat_map(|a| self.corners.iter().map(move |b| (a, b)));
        pairs.max_by_key(|(a, b)| dot(a, b, b)).unwrap()
    }

    pub fn edges(&self) -> impl Iterator<Item = (&Point, &Point)> {
        self.corners.iter().zip(self.corners.iter().cycle().skip(1))
    }

    /// For each edge, twice the signed area between it and the origin.
    fn fan(&self) -> impl Iterator<Item = BigInt> {
        self.edges().map(|(a, b)| cross(&Point::default(), a, b))
    }

    pub fn area(&self, dividend: BigInt, divisor: &BigInt) -> Ratio {
        Ratio(dividend, divisor * self.unit.pow(2))
    }

    pub fn distance(&self, a: &Point, b: &Point) -> Ratio {
        Ratio((dot(a, b, b) << 400u32).sqrt(), &self.unit << 200u32)
    }

    fn centroid(&self) -> [Ratio; 2] {
        [0, 1].map(|axis| match self.corners.len() {
            len @ ..3 => Ratio(self.corners.iter().map(|corner| &corner[axis]).sum(), len.into()),
            _ => Ratio(
                self.edges().zip(self.fan()).map(|((a, b), weight)| (&a[axis] + &b[axis]) * weight).sum(),
                3 * self.fan().sum::<BigInt>(),
            ),
        })
    }

    /// By Green's theorem about the origin, and then Steiner's.
    fn second_moment(&self, [i, j]: [usize; 2]) -> Ratio {
        if self.corners.len() < 3 {
            return Ratio::of(0);
        }
        let term = |a: &Point, b: &Point| 2 * (&a[i] * &a[j] + &b[i] * &b[j]) + &a[i] * &b[j] + &b[i] * &a[j];
        let raw = self.edges().zip(self.fan()).map(|((a, b), weight)| term(a, b) * weight).sum();
        let centroid = self.centroid();
        let shift = centroid[i].times(&centroid[j]).times(&Ratio(-self.fan().sum::<BigInt>(), 2.into()));
        Ratio(raw, 24.into()).plus(&shift).times(&Ratio(1.into(), self.unit.pow(4)))
    }

    /// The square of the distance from the boundary, and the point there in this ring's unit. There must be a corner.
    pub fn foot(&self, query: &Point) -> (Ratio, [Ratio; 2]) {
        let on_edge = |(a, b): (&Point, &Point)| {
            let (along, length) = (dot(a, b, query), dot(a, b, b).max(1.into()));
            let along = along.clamp(BigInt::ZERO, length.clone());
            let foot = [0, 1].map(|axis| &a[axis] * &length + (&b[axis] - &a[axis]) * &along);
            let squared = (0..2).map(|axis| (&foot[axis] - &query[axis] * &length).pow(2)).sum();
            (self.area(squared, &length.pow(2)), foot.map(|part| Ratio(part, length.clone())))
        };
        self.edges().map(on_edge).min_by(|a, b| a.0.compare(&b.0)).unwrap()
    }

    pub fn surrounds(&self, query: &Point) -> bool {
        self.edges().all(|(a, b)| cross(a, b, query).is_positive())
    }

    /// Within 8 units in the last place of the larger of each coordinate, which is in this ring's unit, and the diameter.
    pub fn is_near(&self, found: &[f64], truth: &[Ratio]) -> bool {
        let diameter = self.diameter();
        found.iter().zip(truth).all(|(&found, truth)| {
            let truth = Ratio(truth.0.clone(), &truth.1 * &self.unit);
            is_within(found, &truth, &std::cmp::max_by(truth.size(), diameter.clone(), Ratio::compare), 8.0)
        })
    }

    /// Of equals, the first. One point has an edge to the right.
    fn least_frame(&self, key: impl Fn(&Frame<'_>) -> Ratio) -> Frame<'_> {
        let frames = self.edges().map(|(a, b)| {
            let b = &if a == b { [&a[0] + 1, a[1].clone()] } else { b.clone() };
            let along = self.corners.iter().map(|c| dot(a, b, c));
            let (back, front) = (along.clone().min().unwrap(), along.max().unwrap());
            let height = self.corners.iter().map(|c| cross(a, b, c)).max().unwrap();
            Frame { start: a, edge: offset(a, b), squared_length: dot(a, b, b), back, front, height }
        });
        frames.min_by(|a, b| key(a).compare(&key(b))).unwrap()
    }

    /// The centre and the squared radius. By Helly's theorem it is the largest that any two or three corners need.
    fn circle(&self) -> ([Ratio; 2], Ratio) {
        let ((a, b), corners) = (self.furthest(), &self.corners);
        let mut best =
            ([0, 1].map(|axis| Ratio(&a[axis] + &b[axis], 2.into())), Ratio(dot(a, b, b), 4.into()));
        for [a, b, c] in (0..corners.len())
            .flat_map(|c| (0..c).flat_map(move |b| (0..b).map(move |a| [a, b, c].map(|at| &corners[at]))))
            .filter(|[a, b, c]| [dot(a, b, c), dot(b, c, a), dot(c, a, b)].iter().all(Signed::is_positive))
        {
            let ([bx, by], [cx, cy], divisor) = (offset(a, b), offset(a, c), 2 * cross(a, b, c));
            let (to_b, to_c) = (dot(a, b, b), dot(a, c, c));
            let center: Point = [cy * &to_b - by * &to_c, bx * to_c - cx * to_b];
            let squared = Ratio(center[0].pow(2) + center[1].pow(2), BigInt::pow(&divisor, 2));
            if squared.compare(&best.1).is_gt() {
                best =
                    ([0, 1].map(|axis| Ratio(&a[axis] * &divisor + &center[axis], divisor.clone())), squared);
            }
        }
        (best.0, self.area(best.1.0, &best.1.1))
    }
}

impl Frame<'_> {
    fn corners(&self) -> [[Ratio; 2]; 4] {
        let Self { start, edge: [x, y], squared_length, back, front, height } = self;
        [(back, &BigInt::ZERO), (front, &BigInt::ZERO), (front, height), (back, height)].map(|(along, up)| {
            let moved = [along * x - up * y, along * y + up * x];
            [0, 1].map(|axis| Ratio(&start[axis] * squared_length + &moved[axis], squared_length.clone()))
        })
    }
}

pub fn direction(vector: &Point) -> [f64; 2] {
    let Ratio(length, divisor) = Ratio(dot(&Point::default(), vector, vector), 1.into()).root();
    vector.each_ref().map(|part| Ratio(part * &divisor, length.clone()).rounded())
}

/// The queries are finite.
pub fn check_distances<S: Exact>(points: &[[S; 2]], queries: &[[S; 2]], found: &[f64]) {
    let (ring, queries) = Ring::beside(points, queries);
    assert_eq!(found.len(), queries.len());
    for (query, &found) in queries.iter().zip(found) {
        if ring.corners.is_empty() {
            assert_eq!(found, f64::INFINITY);
        } else if ring.surrounds(query) {
            assert_eq!(found, 0.0);
        } else {
            assert_near("a distance", found, &ring.foot(query).0.root(), 8.0);
        }
    }
}

/// Peels off what `outermost` lists, again and again. It is given the points that remain.
pub fn peeled<S: Exact>(points: &[[S; 2]], outermost: impl Fn(&[[S; 2]]) -> Vec<usize>) -> Vec<usize> {
    let mut depths = vec![usize::MAX; points.len()];
    for depth in 0.. {
        let rest: Vec<_> = points
            .iter()
            .zip(&depths)
            .filter(|(_, depth)| **depth == usize::MAX)
            .map(|(point, _)| *point)
            .collect();
        let listed: Vec<_> = outermost(&rest).into_iter().map(|at| rest[at]).collect();
        if listed.is_empty() {
            break;
        }
        (0..points.len()).filter(|&at| listed.contains(&points[at])).for_each(|at| depths[at] = depth);
    }
    depths
}

/// The points are finite or have a NaN.
pub fn check_crowding<S: Exact>(points: &[[S; 2]], minimize: [bool; 2], found: &[f64]) {
    let ranks = peeled(points, |rest| oracle::maxima(rest, minimize, false));
    let exact: std::collections::BTreeMap<_, _> = oracle::integers(points).0.into_iter().collect();
    for (index, &found) in found.iter().enumerate() {
        let Some(point) = exact.get(&index) else {
            assert!(found.is_nan());
            continue;
        };
        let rank = || exact.iter().filter(|(other, _)| ranks[**other] == ranks[index]);
        let share = |axis: usize| {
            let values = || rank().map(|(_, other)| &other[axis]);
            let gap = values().filter(|&value| *value > point[axis]).min()?
                - values().filter(|&value| *value < point[axis]).max()?;
            Some(Ratio(gap, values().max()? - values().min()?))
        };
        match (share(0), share(1)) {
            _ if rank().any(|(&other, copy)| other < index && copy == point) => assert_eq!(found, 0.0),
            (Some(x), Some(y)) => assert_near("a crowding distance", found, &x.plus(&y), 4.0),
            _ => assert_eq!(found, f64::INFINITY),
        }
    }
}

/// The points are finite or have a NaN, and the reference is finite.
pub fn hypervolume<S: Exact>(points: &[[S; 2]], minimize: [bool; 2], reference: [S; 2]) -> Ratio {
    let (mut exact, unit) = oracle::integers(&[points, &[reference]].concat());
    let reference = exact.pop().unwrap().1;
    let lead = |point: &Point, axis: usize| {
        BigInt::ZERO.max((&point[axis] - &reference[axis]) * if minimize[axis] { -1 } else { 1 })
    };
    let mut boxes: Vec<Point> = exact.iter().map(|(_, point)| [lead(point, 0), lead(point, 1)]).collect();
    boxes.sort();
    let (mut volume, mut covered) = (BigInt::ZERO, BigInt::ZERO);
    for [x, y] in boxes.into_iter().rev() {
        if y > covered {
            volume += x * (&y - &covered);
            covered = y;
        }
    }
    Ratio(volume, unit.pow(2))
}

/// What the last point adds to the hypervolume of the others.
pub fn gain<S: Exact>(points: &[[S; 2]], minimize: [bool; 2], reference: [S; 2]) -> Ratio {
    let Ratio(without, divisor) = hypervolume(&points[..points.len() - 1], minimize, reference);
    hypervolume(points, minimize, reference).plus(&Ratio(-without, divisor))
}

pub fn check_contributions<S: Exact>(
    points: &[[S; 2]],
    minimize: [bool; 2],
    reference: [S; 2],
    found: &[f64],
) {
    let front = oracle::maxima(points, minimize, true);
    for (index, &found) in found.iter().enumerate() {
        if front.contains(&index) {
            let itself_last = front.iter().filter(|&&other| other != index).chain([&index]);
            let members: Vec<_> = itself_last.map(|&at| points[at]).collect();
            assert_near("a contribution", found, &gain(&members, minimize, reference), 4.0);
        } else {
            assert_eq!(found, 0.0);
        }
    }
}

/// The members of the front that are corners of the hull's chain on its better side.
pub fn frontier<S: Exact>(points: &[[S; 2]], minimize: [bool; 2], keep_duplicates: bool) -> Vec<usize> {
    let chain = oracle::hull(points, if minimize[1] { Outline::Lower } else { Outline::Upper }, false);
    let is_corner = |&index: &usize| chain.iter().any(|&corner| points[corner] == points[index]);
    oracle::maxima(points, minimize, keep_duplicates).into_iter().filter(is_corner).collect()
}
