//! Figures of points that are given once: the measures of hulls, layers, crowding and hypervolume.

use super::solve::{check_offsets, lowest_offender};
use super::{Number, Points, Settings, Solver};
use crate::chain::{Listing, Task};
use crate::error::{Error, Result};
use crate::geometry::{Coord, ScalarType};
use crate::measure::{self, Measure, Table};
use crate::system::memory;
use crate::{ConvexHull, Maxima};

/// Calls a function for the number type that holds these points.
macro_rules! by_number {
    ($points:expr, $function:ident($($argument:expr),*)) => {
        match $points.scalar() {
            ScalarType::I64 => $function::<i64>($($argument),*),
            _ => $function::<f64>($($argument),*),
        }
    };
}

impl Solver<ConvexHull> {
    /// For each measure, its [values](Measure::values) for the hull of each set, end to end. The offsets are as for
    /// [`solve_batch`](Self::solve_batch).
    ///
    /// With [`trust_input`](Self::trust_input), each set is taken to be a hull already, as [`hull`](crate::hull) lists
    /// it. If it is not, its figures may be wrong.
    ///
    /// ```
    /// use synhull::{Measure, Solver};
    ///
    /// let points = [[0, 0], [4, 0], [0, 3], [1, 1], [5, 5], [5, 7]];
    /// let [areas, centers] = Solver::hull().measure_batch(&points, &[0, 4, 6], [Measure::Area, Measure::CircleCenter])?;
    /// assert_eq!((areas, centers), (vec![6.0, 0.0], vec![2.0, 1.5, 5.0, 6.0]));
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As `solve_batch`, a measure that is named twice, or a solver that sets an outline or keeps collinear points.
    pub fn measure_batch<'a, const N: usize>(
        &self,
        points: impl Into<Points<'a>>,
        offsets: &[usize],
        measures: [Measure; N],
    ) -> Result<[Vec<f64>; N]> {
        let (points, sets) = (points.into(), offsets.len().saturating_sub(1));
        tabulate(measures, sets, |table| self.measure_batch_into(points, offsets, table))
    }

    pub(crate) fn measure_batch_into(
        &self,
        points: Points<'_>,
        offsets: &[usize],
        table: Table<'_>,
    ) -> Result<()> {
        fn measure_as<T: Coord>(
            task: &Task,
            points: &Points<'_>,
            (indices, offsets): (Option<&[usize]>, &[usize]),
            table: Table<'_>,
        ) -> Result<()> {
            let (view, range) = (points.view(task.listing), offsets[0]..offsets[offsets.len() - 1]);
            measure::measure_each::<T>(task, &view, indices, offsets, table)
                .map_err(|error| lowest_offender::<ConvexHull, T>(error, task, &view, range))
        }
        let Settings { task, trust_input, .. } = &self.settings;
        if task.keep_ties || task.listing != Listing::Counterclockwise {
            return Err(Error::Argument("measures take none of CLOCKWISE, UPPER, LOWER and KEEP_COLLINEAR"));
        }
        if !trust_input {
            let hulls = self.solve_batch(points, offsets)?;
            return by_number!(
                points,
                measure_as(task, &points, (Some(&hulls.indices), &hulls.offsets), table)
            );
        }
        if task.skip_nan || self.settings.method != super::Method::Auto {
            return Err(Error::Argument("hulls that are taken on trust take neither SKIP_NAN nor a method"));
        }
        check_offsets(&points, offsets)?;
        by_number!(points, measure_as(task, &points, (None, offsets), table))
    }

    /// Convex layers, in O(n log n). The points on the hull's boundary have layer 0, collinear and equal ones
    /// included, those on the boundary of the rest layer 1, and so on. One that is skipped for NaN gets `usize::MAX`.
    ///
    /// ```
    /// let points = [[0, 0], [2, 0], [4, 0], [2, 1], [2, 4]];
    /// assert_eq!(synhull::Solver::hull().layers(&points)?, [0, 0, 0, 1, 0]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`solve`](Self::solve), a solver that sets more than `skip_nan` and `threads`, or 2^32 - 1 points or more.
    pub fn layers<'a>(&self, points: impl Into<Points<'a>>) -> Result<Vec<usize>> {
        for_each_point(points.into(), |points, layers| self.layers_into(points, layers))
    }

    pub(crate) fn layers_into(&self, points: Points<'_>, layers: &mut [usize]) -> Result<()> {
        fn layers_as<T: Coord>(task: &Task, points: &Points<'_>, layers: &mut [usize]) -> Result<()> {
            let view = points.view(task.listing);
            crate::hull::layers::<T>(task, &view, layers)
                .map_err(|error| lowest_offender::<ConvexHull, T>(error, task, &view, 0..view.len()))
        }
        let task = self.settings.plain("convex layers take no flag but SKIP_NAN, and no method")?;
        by_number!(points, layers_as(task, &points, layers))
    }
}

impl Solver<Maxima> {
    /// Non-dominated sorting, in O(n log n). The front has rank 0, the front of the rest rank 1, and so on.
    /// Equal points share a rank, and a point that is skipped for NaN gets `usize::MAX`.
    ///
    /// ```
    /// let points = [[1, 1], [2, 2], [0, 3], [2, 2], [0, 0]];
    /// assert_eq!(synhull::Solver::maxima().ranks(&points)?, [1, 0, 0, 0, 2]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`solve`](Self::solve), or a solver that keeps duplicates, is convex or names a method.
    pub fn ranks<'a>(&self, points: impl Into<Points<'a>>) -> Result<Vec<usize>> {
        for_each_point(points.into(), |points, ranks| self.ranks_into(points, ranks))
    }

    pub(crate) fn ranks_into(&self, points: Points<'_>, ranks: &mut [usize]) -> Result<()> {
        use crate::maxima::ranks as ranks_as;
        let task = self.settings.plain("ranks take none of KEEP_DUPLICATES, CONVEX and a method")?;
        by_number!(points, ranks_as(task, &points.view(task.listing), ranks))
    }

    /// NSGA-II's crowding distances, in O(n log n). For each axis, the gap between a point's neighbours in its
    /// [rank](Self::ranks) is divided by that rank's range, and the two shares are added.
    ///
    /// A rank's two ends get infinity. Of equal points the lowest index counts, and the others get 0. A point that is
    /// skipped gets NaN. In an infinite range, finite values count as 0 and infinite ones as 1 or -1.
    ///
    /// ```
    /// let points = [[0, 4], [1, 2], [4, 0], [1, 2]];
    /// assert_eq!(synhull::Solver::maxima().crowding_distances(&points)?, [f64::INFINITY, 2.0, f64::INFINITY, 0.0]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As `ranks`.
    pub fn crowding_distances<'a>(&self, points: impl Into<Points<'a>>) -> Result<Vec<f64>> {
        for_each_point(points.into(), |points, distances| self.crowding_distances_into(points, distances))
    }

    pub(crate) fn crowding_distances_into(&self, points: Points<'_>, distances: &mut [f64]) -> Result<()> {
        use measure::crowding_distances;
        let task =
            self.settings.plain("crowding distances take none of KEEP_DUPLICATES, CONVEX and a method")?;
        by_number!(points, crowding_distances(task, &points.view(task.listing), distances))
    }

    /// The area that the points dominate and that is better than `reference` on both axes, within 4 units in its last
    /// place. The reference is `i64` for points of that type, and `f64` for all others.
    ///
    /// ```
    /// let (points, solver) = ([[1.0, 3.0], [2.0, 1.0], [3.0, 3.0]], synhull::Solver::maxima().minimize(true, true));
    /// assert_eq!(solver.hypervolume(&points, [4.0, 4.0])?, 7.0);
    /// assert_eq!(solver.hypervolume_contributions(&points, [4.0, 4.0])?, [1.0, 4.0, 0.0]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`ranks`](Self::ranks), or a reference that has a NaN or the wrong type.
    pub fn hypervolume<'a, T: Number>(
        &self,
        points: impl Into<Points<'a>>,
        reference: [T; 2],
    ) -> Result<f64> {
        self.hypervolume_into(points.into(), reference, None)
    }

    /// For each point, what the front's [`hypervolume`](Self::hypervolume) loses without it: 0 if it is dominated, has
    /// a copy or is skipped. A dominated point does not take its place.
    ///
    /// # Errors
    /// As `hypervolume`.
    pub fn hypervolume_contributions<'a, T: Number>(
        &self,
        points: impl Into<Points<'a>>,
        reference: [T; 2],
    ) -> Result<Vec<f64>> {
        for_each_point(points.into(), |points, each| {
            self.hypervolume_into(points, reference, Some(each)).map(drop)
        })
    }

    pub(crate) fn hypervolume_into<T: Number>(
        &self,
        points: Points<'_>,
        reference: [T; 2],
        contributions: Option<&mut [f64]>,
    ) -> Result<f64> {
        let task = self.settings.plain("a hypervolume takes none of KEEP_DUPLICATES, CONVEX and a method")?;
        if !points.are_held_as::<T>() {
            return Err(Error::Argument(
                "the reference is of 64-bit integers for such points, and of doubles for others",
            ));
        }
        let (view, reference) = (points.view::<T>(task.listing), super::reference(task, reference)?);
        let mut front = self.keep_duplicates(contributions.is_some()).solve(points)?;
        if task.listing.is_backwards() {
            front.reverse();
        }
        if let Some(contributions) = contributions {
            measure::contributions(front.iter().map(|&index| view.item(index)), reference, contributions);
            front.dedup_by_key(|index| view.get(*index));
        }
        Ok(measure::hypervolume(front.iter().map(|&index| view.get(index)), reference))
    }
}

/// Makes the columns for so many hulls, and has them filled.
pub(super) fn tabulate<const N: usize>(
    measures: [Measure; N],
    hulls: usize,
    fill: impl FnOnce(Table<'_>) -> Result<()>,
) -> Result<[Vec<f64>; N]> {
    let (mut columns, mut table) = ([const { Vec::new() }; N], Table::default());
    for (column, measure) in columns.iter_mut().zip(measures) {
        *column = memory::filled(0.0, hulls * measure.values())?;
        table.add_column(measure, column)?;
    }
    fill(table)?;
    Ok(columns)
}

/// Makes room for one answer for each point, and has it filled.
pub(super) fn for_each_point<'a, E: Clone + Default>(
    points: Points<'a>,
    fill: impl FnOnce(Points<'a>, &mut [E]) -> Result<()>,
) -> Result<Vec<E>> {
    let mut answers = memory::filled(E::default(), points.len())?;
    fill(points, &mut answers)?;
    Ok(answers)
}
