//! The safe Rust interface. It picks the problem and the number type; all below it is generic in both.

mod groups;
mod live;
mod measure;
mod merge;
mod points;
mod solve;
mod solver;

pub use crate::methods::Method;
pub use groups::Groups;
pub use live::{Front, Hull, Kind, Live, Location, Member, Number};
pub use points::{Points, Scalar};
pub use solve::Batch;
pub use solver::{Outline, Solver};

use crate::chain::Task;
use crate::error::{Error, Result};
use crate::geometry::{Coord, Point};
use solver::Settings;

/// The corners of the convex hull, counter-clockwise from the least (x, y).
///
/// ```
/// let square = [[1, 1], [0, 0], [2, 0], [2, 2], [1, 2], [0, 2]];
/// assert_eq!(synhull::hull(&square)?, [1, 2, 3, 5]);
/// # Ok::<(), synhull::Error>(())
/// ```
///
/// # Errors
/// NaN or infinity, or no memory.
pub fn hull<'a>(points: impl Into<Points<'a>>) -> Result<Vec<usize>> {
    Solver::hull().solve(points)
}

/// The points that no other equals or betters on both axes, in ascending x.
///
/// ```
/// let points = [[3.0, 1.0], [1.0, 1.0], [1.0, 2.0]];
/// assert_eq!(synhull::maxima(&points)?, [2, 0]);
/// # Ok::<(), synhull::Error>(())
/// ```
///
/// # Errors
/// NaN, or no memory.
pub fn maxima<'a>(points: impl Into<Points<'a>>) -> Result<Vec<usize>> {
    Solver::maxima().solve(points)
}

/// The vector instructions in use: `"avx512"`, `"avx2"`, `"neon"` or `"scalar"`.
///
/// They are the fastest that the CPU has, unless the environment variable `SYNHULL_SIMD` names another
/// of its levels at the time of the first call.
pub fn simd_level() -> &'static str {
    crate::simd::Level::chosen().name().to_str().unwrap_or_default()
}

/// A point with both axes maximised. Doing this twice undoes it.
fn inward<T: Coord>(task: &Task, point: [T; 2]) -> Point<T> {
    let mirror = task.listing.mirror();
    let [x, y] = [0, 1].map(|axis| if mirror[axis] { point[axis].mirrored() } else { point[axis] });
    Point { x, y }
}

/// The reference of a hypervolume, with both axes maximised.
fn reference<T: Coord>(task: &Task, point: [T; 2]) -> Result<Point<T>> {
    let point = inward(task, point);
    if point.has_nan() { Err(Error::Argument("the reference has a NaN coordinate")) } else { Ok(point) }
}

/// Calls `$function::<Problem, Coord>` with the types that a listing and a scalar type stand for.
macro_rules! typed {
    ($listing:expr, $scalar:expr, $function:ident($($argument:expr),*)) => {
        match (matches!($listing, $crate::chain::Listing::Front { .. }), $scalar == $crate::geometry::ScalarType::I64) {
            (false, false) => $function::<$crate::ConvexHull, f64>($($argument),*),
            (false, true) => $function::<$crate::ConvexHull, i64>($($argument),*),
            (true, false) => $function::<$crate::Maxima, f64>($($argument),*),
            (true, true) => $function::<$crate::Maxima, i64>($($argument),*),
        }
    };
}

use typed;
