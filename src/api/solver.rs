//! The options of a call.

use super::Method;
use crate::chain::{Listing, Task};
use crate::error::{Error, Result};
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
    pub convex: bool,
}

impl Settings {
    #[inline]
    pub(super) fn refuse_merge_options(&self) -> Result<()> {
        match self {
            Self { trust_input: true, .. } => {
                Err(Error::Argument("TRUST_INPUT is only for merges and measures"))
            }
            Self { method: Method::LeftToRight, .. } => {
                Err(Error::Argument("the method LEFT_TO_RIGHT is only for merging fronts"))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn refuse_convex(&self) -> Result<()> {
        if self.convex { Err(Error::Argument("CONVEX is only for solving a set or a batch")) } else { Ok(()) }
    }

    /// The task, for a call that takes only directions, the NaN rule and threads.
    pub(super) fn plain(&self, refusal: &'static str) -> Result<&Task> {
        self.refuse_merge_options()?;
        let is_whole = matches!(self.task.listing, Listing::Counterclockwise | Listing::Front { .. });
        if is_whole && !self.task.keep_ties && !self.convex && self.method == Method::Auto {
            Ok(&self.task)
        } else {
            Err(Error::Argument(refusal))
        }
    }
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

    /// Lists the efficient frontier: those members that are corners of the hull on its better side. An infinite
    /// member is then an error. Only solving one set or a batch takes this.
    ///
    /// ```
    /// let front = [[0, 4], [1, 3], [2, 1], [4, 0]];
    /// assert_eq!(synhull::Solver::maxima().convex(true).solve(&front)?, [0, 3]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    pub fn convex(mut self, convex: bool) -> Self {
        self.settings.convex = convex;
        self
    }
}

impl<P> Solver<P> {
    fn new(listing: Listing) -> Self {
        let task = Task { listing, keep_ties: false, skip_nan: false, threads: 1, level: Level::chosen() };
        Self {
            settings: Settings { task, method: Method::Auto, trust_input: false, convex: false },
            problem: PhantomData,
        }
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
