//! What the test programs share.
#![allow(dead_code)]

pub mod families;
pub mod figures;
pub mod margins;
pub mod oracle;
pub mod pairs;
pub mod shapes;
pub mod traced;

use synhull::{ConvexHull, Maxima, Method, Outline, Solver};

pub const METHODS: [Method; 5] =
    [Method::Auto, Method::Synergistic, Method::Order, Method::Structure, Method::Sort];
pub const OUTLINES: [Outline; 4] =
    [Outline::Counterclockwise, Outline::Clockwise, Outline::Upper, Outline::Lower];
pub const DIRECTIONS: [[bool; 2]; 4] = [[false, false], [true, false], [false, true], [true, true]];

/// A problem's four forms, so that one test serves both problems.
pub trait Problem: Copy + std::fmt::Debug {
    fn solver(form: usize, keep_ties: bool) -> Solver<Self>;
    fn expected<S: oracle::Exact>(points: &[[S; 2]], form: usize, keep_ties: bool) -> Vec<usize>;
}

impl Problem for ConvexHull {
    fn solver(form: usize, keep_ties: bool) -> Solver<Self> {
        Solver::hull().outline(OUTLINES[form]).keep_collinear(keep_ties)
    }

    fn expected<S: oracle::Exact>(points: &[[S; 2]], form: usize, keep_ties: bool) -> Vec<usize> {
        oracle::hull(points, OUTLINES[form], keep_ties)
    }
}

impl Problem for Maxima {
    fn solver(form: usize, keep_ties: bool) -> Solver<Self> {
        Solver::maxima().minimize(DIRECTIONS[form][0], DIRECTIONS[form][1]).keep_duplicates(keep_ties)
    }

    fn expected<S: oracle::Exact>(points: &[[S; 2]], form: usize, keep_ties: bool) -> Vec<usize> {
        oracle::maxima(points, DIRECTIONS[form], keep_ties)
    }
}

pub fn pick<S: Copy>(points: &[[S; 2]], indices: &[usize]) -> Vec<[S; 2]> {
    indices.iter().map(|&index| points[index]).collect()
}

pub fn views<S: synhull::Scalar>(parts: &[Vec<[S; 2]>]) -> Vec<synhull::Points<'_>> {
    parts.iter().map(Into::into).collect()
}
