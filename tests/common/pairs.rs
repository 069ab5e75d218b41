//! Holds the figures of two hulls to their definitions, by brute force. Shares nothing with the library.

use super::figures::{Ratio, Ring, assert_near, direction, dot, offset};
use super::oracle::{self, Exact, Point, cross};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use synhull::{Measure, Outline};

pub const PAIR_MEASURES: [Measure; 4] =
    [Measure::Intersects, Measure::OverlapArea, Measure::Gap, Measure::GapDirection];

pub fn check_pair<S: Exact>(first: &[[S; 2]], second: &[[S; 2]], measure: Measure, found: &[f64]) {
    let (rings, what) = (rings(first, second), &format!("{measure:?} of {first:?} and {second:?}"));
    assert_eq!(found.len(), measure.values());
    let is_empty = rings.iter().any(|ring| ring.corners.is_empty());
    match measure {
        Measure::Intersects => assert_eq!(found[0], f64::from(!shared(&rings).0.is_empty()), "{what}"),
        Measure::OverlapArea => {
            let (corners, divisor) = shared(&rings);
            let overlap = Ring { corners, unit: divisor * &rings[0].unit };
            let doubled = overlap.edges().map(|(a, b)| cross(&Point::default(), a, b)).sum();
            assert_near(what, found[0], &overlap.area(doubled, &2.into()), 8192.0);
        }
        Measure::Gap if is_empty => assert_eq!(found[0], f64::INFINITY),
        Measure::Gap => check_signed_distance(what, &difference(&rings), &Point::default(), found[0]),
        Measure::GapDirection if is_empty => assert!(found.iter().all(|value| value.is_nan())),
        Measure::GapDirection => {
            let truth = direction(&widening(&difference(&rings)));
            let is_close = (0..2).all(|axis| (found[axis] - truth[axis]).abs() <= 4.0 * f64::EPSILON);
            assert!(is_close, "{what}: {found:?} for {truth:?}");
        }
        _ => unreachable!(),
    }
}

pub fn check_signed_distance(what: &str, ring: &Ring, query: &Point, found: f64) {
    let Ratio(size, divisor) = ring.foot(query).0.root();
    let truth = Ratio(if ring.surrounds(query) { -size } else { size }, divisor);
    assert_near(what, found, &truth, 8.0);
    assert_eq!(
        (found > 0.0, found.is_sign_negative()),
        (truth.0.is_positive(), truth.0.is_negative()),
        "{what}"
    );
}

/// Takes the corners counter-clockwise.
pub fn check_intersection<S: Exact>(first: &[[S; 2]], second: &[[S; 2]], found: &[[f64; 2]]) {
    let (rings, what) = (rings(first, second), format!("{found:?} of {first:?} and {second:?}"));
    let (corners, divisor) = shared(&rings);
    assert_eq!(found.is_empty(), corners.is_empty(), "{what}");
    assert!(oracle::hull(found, Outline::Counterclockwise, false).into_iter().eq(0..found.len()), "{what}");
    if found.is_empty() {
        return;
    }
    let smaller = rings.iter().min_by(|a, b| a.diameter().compare(&b.diameter())).unwrap();
    let truths: Vec<_> =
        corners.into_iter().map(|corner| corner.map(|part| Ratio(part, divisor.clone()))).collect();
    assert!(found.iter().all(|corner| truths.iter().any(|truth| smaller.is_near(corner, truth))), "{what}");
    // Rounding may hide a corner, but then it is next to the outline of the others.
    let rounded = |truth: &[Ratio; 2]| {
        truth.each_ref().map(|part| Ratio(part.0.clone(), &part.1 * &smaller.unit).rounded())
    };
    for corner in truths.iter().map(rounded) {
        let (ring, corners) = Ring::beside(found, &[corner]);
        let largest = Ratio::of(
            found.as_flattened().iter().fold(f64::MIN_POSITIVE, |most, value| value.abs().max(most)),
        );
        let allowed = largest.plus(&smaller.diameter()).times(&Ratio::of(8.0 * f64::EPSILON));
        assert!(ring.foot(&corners[0]).0.root().compare(&allowed).is_le(), "{corner:?} is not in {what}");
    }
}

/// In one unit.
fn rings<S: Exact>(first: &[[S; 2]], second: &[[S; 2]]) -> [Ring; 2] {
    let second: Vec<_> =
        oracle::hull(second, Outline::Counterclockwise, false).iter().map(|&at| second[at]).collect();
    let (first, corners) = Ring::beside(first, &second);
    let unit = first.unit.clone();
    [first, Ring { corners, unit }]
}

fn hull(mut points: Vec<Point>) -> Vec<Point> {
    points.sort();
    points.dedup();
    let mut ring: Vec<Point> = points.iter().take(1).cloned().collect();
    for half in [points.iter().skip(1).collect::<Vec<_>>(), points.iter().rev().skip(1).collect()] {
        let floor = ring.len();
        for point in half {
            while ring.len() > floor
                && !cross(&ring[ring.len() - 2], &ring[ring.len() - 1], point).is_positive()
            {
                ring.pop();
            }
            ring.push(point.clone());
        }
    }
    ring.truncate(ring.len().saturating_sub(1).max(1));
    ring
}

fn difference([first, second]: &[Ring; 2]) -> Ring {
    let all = first.corners.iter().flat_map(|a| second.corners.iter().map(move |b| offset(b, a)));
    Ring { corners: hull(all.collect()), unit: first.unit.clone() }
}

fn widening(difference: &Ring) -> Point {
    let origin = &Point::default();
    let (squared, foot) = difference.foot(origin);
    if !squared.0.is_zero() && !difference.surrounds(origin) {
        return foot.map(|part| -part.0);
    }
    let depth = |(a, b): &(&Point, &Point)| Ratio(cross(a, b, origin).pow(2), dot(a, b, b));
    let nearest = difference.edges().filter(|(a, b)| a != b).min_by(|a, b| depth(a).compare(&depth(b)));
    nearest.map_or([0.into(), 1.into()], |(a, b)| [&b[1] - &a[1], &a[0] - &b[0]])
}

/// The corners of the overlap, all multiplied by the number that is also returned: the hull of each corner that lies in
/// the other hull, and of each crossing of two edges.
fn shared([first, second]: &[Ring; 2]) -> (Vec<Point>, BigInt) {
    let mut candidates: Vec<(Point, BigInt)> = Vec::new();
    for (own, other) in
        [(first, second), (second, first)].into_iter().filter(|(_, other)| !other.corners.is_empty())
    {
        let is_on = |corner: &Point, (a, b): (&Point, &Point)| {
            cross(a, b, corner).is_zero() && !dot(corner, a, b).is_positive()
        };
        let is_held =
            |corner: &&Point| other.surrounds(corner) || other.edges().any(|edge| is_on(corner, edge));
        candidates.extend(own.corners.iter().filter(is_held).map(|corner| (corner.clone(), 1.into())));
    }
    for ((a, b), (c, d)) in first.edges().flat_map(|edge| second.edges().map(move |other| (edge, other))) {
        let (from, to) = (cross(c, d, a), cross(c, d, b));
        if (&from * &to).is_negative() && (cross(a, b, c) * cross(a, b, d)).is_negative() {
            let (from, to) = (from.abs(), to.abs());
            candidates.push(([0, 1].map(|axis| &a[axis] * &to + &b[axis] * &from), from + to));
        }
    }
    let divisor: BigInt = candidates.iter().map(|(_, divisor)| divisor).product();
    let points = candidates.into_iter().map(|(point, own)| point.map(|part| part * (&divisor / &own)));
    (hull(points.collect()), divisor)
}
