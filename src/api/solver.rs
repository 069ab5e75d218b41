//! Options, and solving one set under them.

use super::{Points, typed};
use crate::chain::{Listing, Output, Task, Writer};
use crate::error::{Error, Result};
use crate::geometry::{Coord, Item, Silent, View};
use crate::pipeline::{self, Problem};
use crate::simd::Level;
use crate::system::memory;
use crate::{ConvexHull, Maxima};
use std::marker::PhantomData;

/// Which part of a hull is listed, and which way round.
///
/// A ring starts at the least (x, y) and is not closed. If all points are collinear it has no direction,
/// and is listed once in ascending (x, y).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outline {
    /// The whole ring, counter-clockwise with y up.
    #[default]
    Counterclockwise,
    /// The whole ring, clockwise with y up.
    Clockwise,
    /// The upper chain, x strictly ascending.
    Upper,
    /// The lower chain, x strictly ascending.
    Lower,
}

/// An algorithm. All give the same answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The fastest.
    #[default]
    Auto,
    /// A comparison sort and one scan.
    Sort,
}

/// A problem, [`ConvexHull`] or [`Maxima`], and its options.
///
/// ```
/// use synhull::{Outline, Solver};
///
/// let points = [[0.0, 0.0], [1.0, 1.0], [2.0, 2.0], [3.0, 0.0], [f64::NAN, 9.0]];
/// let roof = Solver::hull().outline(Outline::Upper).keep_collinear(true).skip_nan(true);
/// assert_eq!(roof.solve(&points)?, [0, 1, 2, 3]);
///
/// let cheap_and_good = Solver::maxima().minimize(true, false).skip_nan(true);
/// assert_eq!(cheap_and_good.solve(&points)?, [0, 1, 2]);
/// # Ok::<(), synhull::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Solver<P> {
    pub(crate) task: Task,
    pub(crate) method: Method,
    problem: PhantomData<P>,
}

impl Solver<ConvexHull> {
    /// Finds the corners of the hull, counter-clockwise.
    pub fn hull() -> Self {
        Self::new(Listing::Counterclockwise)
    }

    /// Sets what is listed.
    pub fn outline(mut self, outline: Outline) -> Self {
        self.task.listing = match outline {
            Outline::Counterclockwise => Listing::Counterclockwise,
            Outline::Clockwise => Listing::Clockwise,
            Outline::Upper => Listing::Upper,
            Outline::Lower => Listing::Lower,
        };
        self
    }

    /// Also lists each distinct point that lies on an edge.
    pub fn keep_collinear(mut self, keep: bool) -> Self {
        self.task.keep_ties = keep;
        self
    }
}

impl Solver<Maxima> {
    /// Finds the front with both axes maximised. Infinities are ordinary values.
    pub fn maxima() -> Self {
        Self::new(Listing::Front { minimize: [false; 2] })
    }

    /// Sets the axes on which less is better. The front is listed in ascending x either way.
    pub fn minimize(mut self, x: bool, y: bool) -> Self {
        self.task.listing = Listing::Front { minimize: [x, y] };
        self
    }

    /// Lists every copy of a maximal point, in ascending index.
    pub fn keep_duplicates(mut self, keep: bool) -> Self {
        self.task.keep_ties = keep;
        self
    }
}

impl<P> Solver<P> {
    fn new(listing: Listing) -> Self {
        let task = Task { listing, keep_ties: false, skip_nan: false, threads: 1, level: Level::chosen() };
        Self { task, method: Method::Auto, problem: PhantomData }
    }

    /// Ignores each point with a NaN coordinate, instead of failing.
    pub fn skip_nan(mut self, skip: bool) -> Self {
        self.task.skip_nan = skip;
        self
    }

    /// Sets the algorithm.
    pub fn method(mut self, method: Method) -> Self {
        self.method = method;
        self
    }

    /// Lets [`Method::Auto`] use up to this many threads, the caller's among them, where the work pays
    /// for them. They are joined before the call returns. 0 and 1 mean the calling thread alone.
    pub fn threads(mut self, most: usize) -> Self {
        self.task.threads = most.max(1);
        self
    }

    /// The indices of the result.
    ///
    /// # Errors
    /// NaN, infinity in a hull, or no memory.
    pub fn solve<'a>(&self, points: impl Into<Points<'a>>) -> Result<Vec<usize>> {
        let mut indices = Vec::new();
        solve(&self.task, self.method, &points.into(), Output::Growing(&mut indices))?;
        Ok(indices)
    }

    /// Writes the indices of the result to the start of `indices` and returns their number. One slot for
    /// each point always suffices.
    ///
    /// # Errors
    /// As [`solve`](Self::solve), or [`Error::Capacity`].
    pub fn solve_into<'a>(&self, points: impl Into<Points<'a>>, indices: &mut [usize]) -> Result<usize> {
        solve(&self.task, self.method, &points.into(), Output::Fixed { buffer: indices, len: 0 })
    }

    /// This solver once for each SIMD level that the CPU has, with the level's name.
    #[cfg(feature = "self-test")]
    #[doc(hidden)]
    pub fn at_every_level(&self) -> impl Iterator<Item = (&'static std::ffi::CStr, Self)> + use<P> {
        let (task, method) = (self.task, self.method);
        Level::available().map(move |level| {
            (level.name(), Self { task: Task { level, ..task }, method, problem: PhantomData })
        })
    }
}

fn solve(task: &Task, method: Method, points: &Points<'_>, mut output: Output<'_>) -> Result<usize> {
    typed!(task.listing, points.scalar(), solve_as(task, method, points, &mut output))?;
    output.finish()
}

fn solve_as<P: Problem, T: Coord>(
    task: &Task,
    method: Method,
    points: &Points<'_>,
    output: &mut Output<'_>,
) -> Result<()> {
    let (view, writer) = (points.view::<T>(task.listing), Writer { output, base: 0 });
    let outcome = match method {
        Method::Auto => pipeline::solve::<P, T>(task, &view, writer),
        Method::Sort => {
            let mut buffer = memory::filled(Item::default(), view.len() + 4)?;
            let ranges = crate::sort::sort_and_scan::<P, T>(&Silent, task, &view, &mut buffer)?;
            writer.items(task, ranges.map(|range| &buffer[range]))
        }
    };
    outcome.map_err(|error| lowest_offender::<P, T>(error, task, &view, 0..view.len()))
}

/// Algorithms report whichever unusable point they meet first; the caller is told of the lowest.
#[cold]
fn lowest_offender<P: Problem, T: Coord>(
    error: Error,
    task: &Task,
    view: &View<'_, T>,
    mut range: std::ops::Range<usize>,
) -> Error {
    match error {
        Error::NotANumber { .. } | Error::Infinite { .. } => {
            range.find_map(|index| task.admits::<P, T>(view.item(index)).err()).unwrap_or(error)
        }
        _ => error,
    }
}
