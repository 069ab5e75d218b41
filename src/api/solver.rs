//! The options of a call.

use super::Method;
use crate::chain::{Listing, Task};
use crate::simd::Level;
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
    pub(super) settings: Settings,
    problem: PhantomData<P>,
}

/// A solver without its type, so that the algorithms are compiled here and not in each dependent.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub task: Task,
    pub method: Method,
    pub trust_input: bool,
}

impl Solver<ConvexHull> {
    /// Finds the corners of the hull, counter-clockwise.
    pub fn hull() -> Self {
        Self::new(Listing::Counterclockwise)
    }

    /// Sets what is listed.
    pub fn outline(mut self, outline: Outline) -> Self {
        self.settings.task.listing = match outline {
            Outline::Counterclockwise => Listing::Counterclockwise,
            Outline::Clockwise => Listing::Clockwise,
            Outline::Upper => Listing::Upper,
            Outline::Lower => Listing::Lower,
        };
        self
    }

    /// Also lists each distinct point that lies on an edge.
    pub fn keep_collinear(mut self, keep: bool) -> Self {
        self.settings.task.keep_ties = keep;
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
        self.settings.task.listing = Listing::Front { minimize: [x, y] };
        self
    }

    /// Lists every copy of a maximal point, in ascending index.
    pub fn keep_duplicates(mut self, keep: bool) -> Self {
        self.settings.task.keep_ties = keep;
        self
    }
}

impl<P> Solver<P> {
    fn new(listing: Listing) -> Self {
        let task = Task { listing, keep_ties: false, skip_nan: false, threads: 1, level: Level::chosen() };
        Self { settings: Settings { task, method: Method::Auto, trust_input: false }, problem: PhantomData }
    }

    /// Ignores each point with a NaN coordinate, instead of failing.
    pub fn skip_nan(mut self, skip: bool) -> Self {
        self.settings.task.skip_nan = skip;
        self
    }

    /// Sets the algorithm.
    pub fn method(mut self, method: Method) -> Self {
        self.settings.method = method;
        self
    }

    /// Lets [`Method::Auto`], and any batch, use up to this many threads, the caller's among them, where the work pays
    /// for them. They are joined before the call returns. 0 and 1 mean the calling thread alone.
    pub fn threads(mut self, most: usize) -> Self {
        self.settings.task.threads = most.max(1);
        self
    }

    /// This solver once for each SIMD level that the CPU has.
    #[cfg(feature = "self-test")]
    #[doc(hidden)]
    pub fn at_every_level(&self) -> impl Iterator<Item = Self> + use<P> {
        let settings = self.settings;
        Level::available().map(move |level| {
            let settings = Settings { task: Task { level, ..settings.task }, ..settings };
            Self { settings, problem: PhantomData }
        })
    }
}
