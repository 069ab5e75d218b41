//! Solving one set, a batch of sets, or chains that the caller vouches for; and analysing a set.

use super::{Method, Points, Settings, Solver, typed};
use crate::ConvexHull;
use crate::auto::{self, Problem, Request};
use crate::chain::{Destination, Output, Shape, Task, Writer};
use crate::error::{Error, Result};
use crate::geometry::{Coord, ScalarType, View};
use crate::maxima::keep_convex;
use crate::methods::{self, Adaptive, Analysis, Runs};
use crate::system::memory;
use crate::system::scratch::Scratch;
use std::ops::Range;

/// The results of many sets, end to end.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Batch {
    /// Indices into all the points.
    pub indices: Vec<usize>,
    /// The result of set `g` is `indices[offsets[g]..offsets[g + 1]]`.
    pub offsets: Vec<usize>,
}

impl Batch {
    /// Each set's result.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[usize]> {
        self.offsets.array_windows().map(|&[start, end]| &self.indices[start..end])
    }
}

impl<P> Solver<P> {
    /// The indices of the result.
    ///
    /// # Errors
    /// NaN, infinity in a hull, an option meant for merges, or no memory.
    pub fn solve<'a>(&self, points: impl Into<Points<'a>>) -> Result<Vec<usize>> {
        let mut indices = Vec::new();
        self.settings.solve(&points.into(), Output::Growing(&mut indices))?;
        Ok(indices)
    }

    /// Writes the indices of the result to the start of `indices` and returns their number. One slot for
    /// each point always suffices. By default, up to 200 points need no allocation.
    ///
    /// # Errors
    /// As [`solve`](Self::solve), or [`Error::Capacity`].
    pub fn solve_into<'a>(&self, points: impl Into<Points<'a>>, indices: &mut [usize]) -> Result<usize> {
        self.settings.solve(&points.into(), Output::Fixed { buffer: indices, len: 0 })
    }

    /// Solves each set as if it were alone. Set `g` is the points from `offsets[g]` to before
    /// `offsets[g + 1]`; points outside the offsets are not read.
    ///
    /// ```
    /// let points = [[0, 0], [1, 1], [2, 2], [5, 0], [5, 1], [6, 0]];
    /// let batch = synhull::Solver::hull().solve_batch(&points, &[0, 3, 6])?;
    /// assert!(batch.iter().eq([&[0, 2][..], &[3, 5, 4]]));
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`solve`](Self::solve), or offsets that are missing, fall, or pass the last point.
    pub fn solve_batch<'a>(&self, points: impl Into<Points<'a>>, offsets: &[usize]) -> Result<Batch> {
        let mut batch = Batch { indices: Vec::new(), offsets: memory::filled(0, offsets.len())? };
        self.settings.solve_batch(
            &points.into(),
            offsets,
            Output::Growing(&mut batch.indices),
            &mut batch.offsets,
        )?;
        Ok(batch)
    }

    /// As [`solve_batch`](Self::solve_batch), into the caller's buffers. Returns the number of indices.
    ///
    /// # Errors
    /// As `solve_batch`; `index_offsets` not as long as `offsets`; or [`Error::Capacity`], after which
    /// `index_offsets` is complete.
    pub fn solve_batch_into<'a>(
        &self,
        points: impl Into<Points<'a>>,
        offsets: &[usize],
        indices: &mut [usize],
        index_offsets: &mut [usize],
    ) -> Result<usize> {
        self.settings.solve_batch(
            &points.into(),
            offsets,
            Output::Fixed { buffer: indices, len: 0 },
            index_offsets,
        )
    }

    /// Measures how hard the points are. It takes O(n log n) time and is far slower than solving.
    ///
    /// ```
    /// let two_fronts = [[0, 9], [2, 7], [4, 5], [1, 8], [3, 6]];
    /// let analysis = synhull::Solver::maxima().analyze(&two_fronts)?;
    /// assert_eq!((analysis.output, analysis.runs()), (5, 2));
    /// assert_eq!(analysis.boundaries, [0, 3, 5]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`solve`](Self::solve).
    pub fn analyze<'a>(&self, points: impl Into<Points<'a>>) -> Result<Analysis> {
        self.settings.analyze(&points.into(), Runs::OfThePaper)
    }

    /// As [`analyze`](Self::analyze), but on the runs that [`Method::Synergistic`] cuts. They are often far fewer than
    /// the paper's.
    ///
    /// ```
    /// let rising = [[0, 0], [1, 1], [2, 2]];
    /// assert_eq!(synhull::Solver::maxima().analyze(&rising)?.runs(), 3);
    /// assert_eq!(synhull::Solver::maxima().analyze_own_runs(&rising)?.runs(), 1);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`solve`](Self::solve).
    pub fn analyze_own_runs<'a>(&self, points: impl Into<Points<'a>>) -> Result<Analysis> {
        self.settings.analyze(&points.into(), Runs::Own)
    }
}

impl Solver<ConvexHull> {
    /// One hull of chains that the caller vouches are simple, such as valid polygon rings, closed or not.
    /// The offsets are as for a batch. `Auto` solves them as one set, and finds their order by itself.
    /// `Synergistic` takes each in linear time, untested, and merges their hulls by Quick Union; then, if a chain
    /// touches or crosses itself, the answer may be wrong or an error.
    ///
    /// ```
    /// let rings = [[0, 0], [2, 0], [1, 1], [0, 0], [3, 3], [4, 3], [3, 4], [3, 3]];
    /// assert_eq!(synhull::Solver::hull().solve_chains(&rings, &[0, 4, 8])?, [0, 1, 5, 6]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`solve_batch`](Self::solve_batch), or a method other than `Auto` and `Synergistic`.
    pub fn solve_chains<'a>(&self, points: impl Into<Points<'a>>, offsets: &[usize]) -> Result<Vec<usize>> {
        let mut indices = Vec::new();
        self.settings.solve_chains(&points.into(), offsets, Output::Growing(&mut indices))?;
        Ok(indices)
    }

    pub(crate) fn solve_chains_into(
        &self,
        points: Points<'_>,
        offsets: &[usize],
        indices: &mut [usize],
    ) -> Result<usize> {
        self.settings.solve_chains(&points, offsets, Output::Fixed { buffer: indices, len: 0 })
    }
}

impl<P: Problem> Solver<P> {
    /// `solve_into` for doubles and the default method. A program that calls only this links no other. An efficient
    /// frontier needs room for its whole front.
    #[inline(always)]
    pub(crate) fn solve_doubles_into(&self, points: Points<'_>, indices: &mut [usize]) -> Result<usize> {
        let (task, mut output) = (&self.settings.task, Output::Fixed { buffer: indices, len: 0 });
        let (view, destination) =
            (points.view(task.listing), Destination::Listing(Writer { output: &mut output, base: 0 }));
        auto::by_default::<P, f64>(task, &view, None, &mut Scratch::new(), destination)
            .map_err(|error| lowest_offender::<P, f64>(error, task, &view, 0..view.len()))?;
        let len = output.finish()?;
        if self.settings.convex { keep_convex(task, &view, &mut indices[..len]) } else { Ok(len) }
    }
}

impl Settings {
    fn solve(&self, points: &Points<'_>, mut output: Output<'_>) -> Result<usize> {
        fn solve_as<P: Problem, T: Coord>(
            Settings { task, method, .. }: &Settings,
            points: &Points<'_>,
            output: &mut Output<'_>,
        ) -> Result<()> {
            let view = points.view(task.listing);
            let destination = Destination::Listing(Writer { output, base: 0 });
            auto::solve::<P, T>(
                &Request { method: *method, task, view, known: None },
                &mut Scratch::new(),
                destination,
            )
            .map_err(|error| lowest_offender::<P, T>(error, task, &view, 0..view.len()))
        }
        if self.convex {
            return self.solve_convex(points, &[0, points.len()], output, &mut [0; 2]);
        }
        self.refuse_merge_options()?;
        typed!(self.task.listing, points.scalar(), solve_as(self, points, &mut output))?;
        output.finish()
    }

    fn solve_batch(
        &self,
        points: &Points<'_>,
        offsets: &[usize],
        mut output: Output<'_>,
        index_offsets: &mut [usize],
    ) -> Result<usize> {
        fn solve_as<P: Problem, T: Coord>(
            Settings { task, method, .. }: &Settings,
            points: &Points<'_>,
            offsets: &[usize],
            ends: &mut [usize],
            output: &mut Output<'_>,
        ) -> Result<()> {
            let view = points.view(task.listing);
            let request = &Request { method: *method, task, view, known: None };
            auto::batch::solve::<P, T>(request, offsets, ends, output)
                .map_err(|error| lowest_offender::<P, T>(error, task, &view, offsets[0]..offsets[ends.len()]))
        }
        if self.convex {
            return self.solve_convex(points, offsets, output, index_offsets);
        }
        self.refuse_merge_options()?;
        check_offsets(points, offsets)?;
        if index_offsets.len() != offsets.len() {
            return Err(Error::Argument("the two arrays of offsets differ in length"));
        }
        index_offsets[0] = 0;
        typed!(
            self.task.listing,
            points.scalar(),
            solve_as(self, points, offsets, &mut index_offsets[1..], &mut output)
        )?;
        output.finish()
    }

    fn solve_chains(&self, points: &Points<'_>, offsets: &[usize], mut output: Output<'_>) -> Result<usize> {
        fn solve_as<T: Coord>(
            Settings { task, method, .. }: &Settings,
            points: &Points<'_>,
            offsets: &[usize],
            output: &mut Output<'_>,
        ) -> Result<()> {
            let (view, range) = (points.view(task.listing), offsets[0]..offsets[offsets.len() - 1]);
            if *method == Method::Synergistic {
                return crate::hull::solve_chains::<T>(
                    task,
                    &view,
                    offsets,
                    Destination::Listing(Writer { output, base: 0 }),
                );
            }
            // The default method finds the order by itself, and sooner than it could use the promise.
            let request = &Request { method: *method, task, view, known: None };
            auto::batch::solve::<ConvexHull, T>(request, &[range.start, range.end], &mut [0], output)
                .map_err(|error| lowest_offender::<ConvexHull, T>(error, task, &view, range))
        }
        self.refuse_merge_options()?;
        if !matches!(self.method, Method::Auto | Method::Synergistic) {
            return Err(Error::Argument("a hull of chains takes the method AUTO or SYNERGISTIC"));
        }
        check_offsets(points, offsets)?;
        match points.scalar() {
            ScalarType::I64 => solve_as::<i64>(self, points, offsets, &mut output),
            _ => solve_as::<f64>(self, points, offsets, &mut output),
        }?;
        output.finish()
    }

    fn analyze(&self, points: &Points<'_>, runs: Runs) -> Result<Analysis> {
        fn analyze_as<P: Adaptive, T: Coord>(
            Settings { task, method, .. }: &Settings,
            points: &Points<'_>,
            runs: Runs,
        ) -> Result<Analysis> {
            methods::analyze::<P, T>(*method, runs, task, &points.view(task.listing))
        }
        self.refuse_merge_options()?;
        self.refuse_convex()?;
        typed!(self.task.listing, points.scalar(), analyze_as(self, points, runs))
    }

    /// Solves the fronts in full, since only then is it known how long their frontiers are.
    #[inline(never)]
    fn solve_convex(
        &self,
        points: &Points<'_>,
        offsets: &[usize],
        mut output: Output<'_>,
        index_offsets: &mut [usize],
    ) -> Result<usize> {
        let (mut fronts, task, mut start) = (Vec::new(), &self.task, 0);
        Self { convex: false, ..*self }.solve_batch(
            points,
            offsets,
            Output::Growing(&mut fronts),
            index_offsets,
        )?;
        for end in &mut index_offsets[1..] {
            let front = &mut fronts[std::mem::replace(&mut start, *end)..*end];
            let len = match points.scalar() {
                ScalarType::I64 => keep_convex::<i64>(task, &points.view(task.listing), front),
                _ => keep_convex::<f64>(task, &points.view(task.listing), front),
            }?;
            if let Some(slots) = output.claim(len)? {
                slots.copy_from_slice(&front[..len]);
            }
            *end = output.len();
        }
        output.finish()
    }
}

pub(super) fn check_offsets(points: &Points<'_>, offsets: &[usize]) -> Result<()> {
    if offsets.is_empty() {
        return Err(Error::Argument("there must be one more offset than there are sets"));
    }
    if offsets.is_sorted() && offsets[offsets.len() - 1] <= points.len() {
        return Ok(());
    }
    let is_bad =
        |&index: &usize| offsets[index] > points.len() || offsets[index] < offsets[index.saturating_sub(1)];
    (0..offsets.len()).find(is_bad).map_or(Ok(()), |index| Err(Error::Offset { index }))
}

/// The default method reports whichever unusable point it meets first; the caller is told of the lowest.
#[cold]
pub(super) fn lowest_offender<P: Shape, T: Coord>(
    error: Error,
    task: &Task,
    view: &View<'_, T>,
    mut range: Range<usize>,
) -> Error {
    match error {
        Error::NotANumber { .. } | Error::Infinite { .. } => {
            range.find_map(|index| task.admits::<P, T>(view.item(index)).err()).unwrap_or(error)
        }
        _ => error,
    }
}
