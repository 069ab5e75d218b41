//! Holds signed distances, nearest points, defects and subsets to their definitions. Shares nothing with the library.

use super::figures::{Ratio, Ring, assert_near, dot, hypervolume};
use super::oracle::{self, Exact, cross};
use super::pairs::check_signed_distance;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use synhull::Outline;

/// The queries are finite.
pub fn check_signed_distances<S: Exact>(points: &[[S; 2]], queries: &[[S; 2]], found: &[f64]) {
    let (ring, queries) = Ring::beside(points, queries);
    assert_eq!(found.len(), queries.len());
    for (query, &found) in queries.iter().zip(found) {
        match ring.corners.len() {
            0 => assert_eq!(found, f64::INFINITY),
            _ => check_signed_distance("a signed distance", &ring, query, found),
        }
    }
}

/// The queries are finite.
pub fn check_nearest<S: Exact>(points: &[[S; 2]], queries: &[[S; 2]], found: &[[f64; 2]]) {
    let (ring, exact) = Ring::beside(points, queries);
    assert_eq!(found.len(), queries.len());
    for ((query, given), found) in exact.iter().zip(queries).zip(found) {
        if ring.corners.is_empty() {
            assert!(found.iter().all(|value| value.is_nan()));
            continue;
        }
        let (squared, foot) = ring.foot(query);
        if squared.0.is_zero() || ring.surrounds(query) {
            assert_eq!(*found, given.map(|value| Ratio::of(value).rounded()));
        } else {
            assert!(ring.is_near(found, &foot), "{found:?} as the nearest to {given:?}");
        }
    }
}

/// One visit of each corner of the hull.
fn visits_that_count<S: Exact>(points: &[[S; 2]]) -> Vec<usize> {
    let firsts = oracle::hull(points, Outline::Counterclockwise, false);
    let rounds_from = |place: usize| {
        let onward: Vec<_> = firsts[place..].iter().chain(&firsts[..place]).copied().collect();
        let backward = onward.iter().take(1).chain(onward.iter().skip(1).rev()).copied().collect();
        [onward, backward]
    };
    let Some(earliest) = (0..firsts.len()).min_by_key(|&place| firsts[place]) else { return firsts };
    if rounds_from(earliest).iter().any(|round| round.is_sorted()) {
        return firsts;
    }
    let visits = |&place: &usize| points.iter().filter(|&&point| point == points[firsts[place]]).count();
    let followed = rounds_from((0..firsts.len()).min_by_key(visits).unwrap()).into_iter().find_map(|round| {
        let mut lap = (0..points.len()).map(|step| (round[0] + step) % points.len());
        round.iter().map(|&corner| lap.find(|&index| points[index] == points[corner])).collect()
    });
    followed.unwrap_or(firsts)
}

/// Each is a start, an end, the deepest point and its depth.
pub fn check_defects<S: Exact>(points: &[[S; 2]], found: &[(usize, usize, usize, f64)]) {
    let (exact, unit) = oracle::integers(points);
    let at = |index: usize| &exact[exact.partition_point(|(other, _)| *other < index)].1;
    let mut corners = visits_that_count(points);
    corners.sort();
    let mut found = found.iter();
    for (place, &start) in corners.iter().enumerate() {
        let end = corners[(place + 1) % corners.len()];
        let onward = exact.iter().cycle().skip_while(|(index, _)| *index != start).skip(1);
        let between = onward.take_while(|(index, _)| *index != end);
        let heights = between.map(|(index, point)| (cross(at(start), at(end), point).abs(), *index));
        let Some((height, deepest)) = heights.min_by_key(|(height, _)| -height) else { continue };
        if height.is_positive() {
            let defect = found.next().expect("another defect");
            assert_eq!((defect.0, defect.1, defect.2), (start, end, deepest), "{points:?}");
            let squared = Ratio(height.pow(2), dot(at(start), at(end), at(end)) * unit.pow(2));
            assert_near("a depth", defect.3, &squared.root(), 8.0);
        }
    }
    assert_eq!(found.next(), None);
}

/// The points are finite or have a NaN, and the reference is finite. It takes O(most h^2).
pub fn check_subset<S: Exact>(
    points: &[[S; 2]],
    minimize: [bool; 2],
    reference: [S; 2],
    most: usize,
    found: &[usize],
) {
    let counts = |&index: &usize| hypervolume(&points[index..=index], minimize, reference).0.is_positive();
    let front: Vec<_> = oracle::maxima(points, minimize, false).into_iter().filter(counts).collect();
    assert_eq!(found.len(), most.min(front.len()));
    assert!(front.iter().filter(|index| found.contains(index)).eq(found), "{found:?} of {front:?}");

    let members: Vec<_> = front.iter().map(|&index| points[index]).chain([reference]).collect();
    let (mut exact, unit) = oracle::integers(&members);
    let origin = exact.pop().unwrap().1;
    let mut boxes: Vec<_> =
        exact.iter().map(|(_, point)| [0, 1].map(|axis| (&point[axis] - &origin[axis]).abs())).collect();
    boxes.sort();
    // For each member, the best area of so many that end there.
    let mut best = vec![BigInt::ZERO; boxes.len()];
    for round in 0..found.len() {
        let after = |last: usize, [x, y]: &[BigInt; 2]| {
            let earlier = (0..last).filter(|_| round > 0).map(|at| &best[at] + (x - &boxes[at][0]) * y);
            earlier.fold(x * y, BigInt::max)
        };
        best = boxes.iter().enumerate().map(|(last, member)| after(last, member)).collect();
    }
    let greatest = Ratio(best.into_iter().max().unwrap_or_default(), unit.pow(2));
    let chosen: Vec<_> = found.iter().map(|&index| points[index]).collect();
    assert!(hypervolume(&chosen, minimize, reference).compare(&greatest).is_eq(), "{found:?} of {points:?}");
}
