//! One test for each way in which other libraries are publicly reported to have failed.

use synhull::{Solver, hull, maxima};

/// From Kettner, Mehlhorn, Pion, Schirra and Yap, "Classroom examples of robustness problems in geometric
/// computations", and Boost.Geometry's report 1208.
#[test]
fn rounding_near_a_line_loses_no_corner() {
    let kettner = [
        [200.0, 49.2],
        [100.0, 49.6],
        [-233.33333333333334, 50.93333333333333],
        [166.66666666666669, 49.333333333333336],
    ];
    assert_eq!(hull(&kettner).unwrap(), [2, 0, 3]);
    let boost = [
        [0.028509555869901827, 0.028509555869901813],
        [0.02850955586990183, 0.017233466136418303],
        [0.02850955586990183, 0.0],
        [0.046947276053091694, 0.0],
    ];
    assert_eq!(hull(&boost).unwrap(), [0, 2, 3]);
}

#[test]
fn degenerate_sets_have_their_ends_only() {
    assert_eq!(hull(&[[0.0; 2]; 0]).unwrap(), []);
    assert_eq!(hull(&[[1.0, 2.0]; 5]).unwrap(), [0]);
    assert_eq!(hull(&[[0.0, 1.0], [0.0, 0.0]]).unwrap(), [1, 0]);
    let line = [[4, 3], [2, 1], [7, 6], [3, 2]];
    assert_eq!(hull(&line).unwrap(), [1, 2]);
    assert_eq!(Solver::hull().keep_collinear(true).solve(&line).unwrap(), [1, 3, 0, 2]);
}

/// From LazySets.jl's report 892.
#[test]
fn both_zeros_are_one_value() {
    assert_eq!(hull(&[[0.0, -1.0], [-0.0, 1.0], [0.0, 1.0], [0.0, -1.0]]).unwrap(), [0, 1]);
    assert_eq!(maxima(&[[-0.0, -0.0], [0.0, 0.0]]).unwrap(), [0]);
}

/// From OpenCV's report 14521.
#[test]
fn integers_do_not_overflow() {
    let contour = [
        [14763, 2890],
        [14388, 72088],
        [62810, 72274],
        [63166, 3945],
        [56782, 3945],
        [56763, 3077],
        [34666, 2965],
        [34547, 2953],
        [34508, 2866],
        [34429, 2965],
    ];
    assert_eq!(hull(&contour).unwrap(), [1, 0, 8, 5, 3, 2]);
    let limits = [[i64::MIN, i64::MAX], [i64::MAX, i64::MIN], [0, -1], [-1, -1]];
    assert_eq!(hull(&limits).unwrap(), [0, 3, 1]);
    assert_eq!(Solver::maxima().minimize(true, true).solve(&limits).unwrap(), [0, 3, 1]);
}

/// From mlr3fselect's change 170.
#[test]
fn a_tie_on_one_axis_is_settled_by_the_other() {
    let runs = [[1.0, 0.5], [1.0, 0.4], [1.0, 0.3], [2.0, 0.45], [2.0, 0.2], [3.0, 0.1]];
    assert_eq!(Solver::maxima().minimize(true, true).solve(&runs).unwrap(), [2, 4, 5]);
    assert_eq!(maxima(&[[2.0, 1.0], [2.0, 3.0], [1.0, 3.0]]).unwrap(), [1]);
}
