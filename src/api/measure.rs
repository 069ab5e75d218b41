//! Figures of points that are given once: the measures of hulls and pairs, defects, layers, crowding and hypervolume.

use super::solve::{check_offsets, lowest_offender};
use super::{Number, Points, Settings, Solver};
use crate::chain::{Listing, Task};
use crate::error::{Error, Result};
use crate::geometry::{Coord, Point, ScalarType, View};
use crate::measure::{self, Defect, Measure, Subject, Table};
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
    /// As `solve_batch`, a measure that is named twice or is of pairs, or a solver that sets an outline or keeps collinear
    /// points.
    pub fn measure_batch<'a, const N: usize>(
        &self,
        points: impl Into<Points<'a>>,
        offsets: &[usize],
        measures: [Measure; N],
    ) -> Result<[Vec<f64>; N]> {
        let (points, sets) = (points.into(), offsets.len().saturating_sub(1));
        tabulate(Subject::Hull, measures, sets, |table| self.measure_batch_into(points, offsets, None, table))
    }

    /// As [`measure_batch`](Self::measure_batch), for pairs of those hulls, each given by the numbers of its two sets.
    /// Each set is solved once, and a pair takes time in proportion to its corners.
    ///
    /// ```
    /// use synhull::{Measure, Solver};
    ///
    /// let points = [[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0], [1.0, 0.5], [4.0, 0.5], [4.0, 1.5], [1.0, 1.5]];
    /// let asked = [Measure::OverlapArea, Measure::Gap, Measure::GapDirection];
    /// let [areas, gaps, directions] = Solver::hull().measure_pairs(&points, &[0, 4, 8], &[[0, 1]], asked)?;
    /// assert_eq!((areas, gaps, directions), (vec![1.0], vec![-1.0], vec![1.0, 0.0]));
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As `measure_batch`, a measure that is not of pairs, or [`Error::Pair`].
    pub fn measure_pairs<'a, const N: usize>(
        &self,
        points: impl Into<Points<'a>>,
        offsets: &[usize],
        pairs: &[[usize; 2]],
        measures: [Measure; N],
    ) -> Result<[Vec<f64>; N]> {
        let points = points.into();
        tabulate(Subject::Pair, measures, pairs.len(), |table| {
            self.measure_batch_into(points, offsets, Some(pairs), table)
        })
    }

    /// A row is a pair if there are `pairs`, and else a hull.
    pub(crate) fn measure_batch_into(
        &self,
        points: Points<'_>,
        offsets: &[usize],
        pairs: Option<&[[usize; 2]]>,
        table: Table<'_>,
    ) -> Result<()> {
        fn measure_as<T: Coord>(
            task: &Task,
            points: &Points<'_>,
            (indices, offsets): (Option<&[usize]>, &[usize]),
            pairs: Option<&[[usize; 2]]>,
            table: Table<'_>,
        ) -> Result<()> {
            let (view, range) = (points.view(task.listing), offsets[0]..offsets[offsets.len() - 1]);
            match pairs {
                Some(pairs) => measure::measure_pairs::<T>(task, &view, indices, offsets, pairs, table),
                None => measure::measure_each::<T>(task, &view, indices, offsets, table),
            }
            .map_err(|error| lowest_offender::<ConvexHull, T>(error, task, &view, range))
        }
        let Settings { task, trust_input, .. } = &self.settings;
        if task.keep_ties || task.listing != Listing::Counterclockwise {
            return Err(Error::Argument("measures take none of CLOCKWISE, UPPER, LOWER and KEEP_COLLINEAR"));
        }
        let (sets, numbers) = (offsets.len().saturating_sub(1), pairs.unwrap_or_default().as_flattened());
        if let Some(at) = numbers.iter().position(|&set| set >= sets) {
            return Err(Error::Pair { index: at / 2, set: numbers[at], sets });
        }
        if !trust_input {
            let hulls = self.solve_batch(points, offsets)?;
            return by_number!(
                points,
                measure_as(task, &points, (Some(&hulls.indices), &hulls.offsets), pairs, table)
            );
        }
        if task.skip_nan || self.settings.method != super::Method::Auto {
            return Err(Error::Argument("hulls that are taken on trust take neither SKIP_NAN nor a method"));
        }
        check_offsets(&points, offsets)?;
        by_number!(points, measure_as(task, &points, (None, offsets), pairs, table))
    }

    /// Where a closed contour, of either winding, leaves its hull: one defect for each two corners that follow each
    /// other in the contour's order, with a point between them that is off their line. They come by ascending start. Of
    /// a corner that the contour visits twice, the first visit counts, unless only another keeps the hull's order.
    ///
    /// ```
    /// let contour = [[0, 0], [6, 0], [6, 4], [4, 3], [3, 1], [2, 3], [0, 4]];
    /// let [notch] = synhull::Solver::hull().convexity_defects(&contour)?[..] else { panic!() };
    /// assert_eq!((notch.start, notch.end, notch.deepest, notch.depth), (2, 6, 4, 3.0));
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`solve`](Self::solve), or a solver that sets more than `skip_nan` and `threads`.
    pub fn convexity_defects<'a>(&self, contour: impl Into<Points<'a>>) -> Result<Vec<Defect>> {
        use measure::defects;
        let task = self.settings.plain("convexity defects take no flag but SKIP_NAN, and no method")?;
        let contour = contour.into();
        let corners = self.solve(contour)?;
        by_number!(contour, defects(&contour.view(task.listing), corners))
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

    /// The indices of at most `count` points whose [`hypervolume`](Self::hypervolume) is greatest, exactly, in ascending
    /// x. Each of them adds to it. Once the front of h members is found, this takes O(`count` h).
    ///
    /// ```
    /// let (points, solver) = ([[0, 4], [2, 2], [4, 0]], synhull::Solver::maxima().minimize(true, true));
    /// assert_eq!(solver.hypervolume_subset(&points, 2, [8.0, 8.0])?, [0, 2]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As `hypervolume`.
    pub fn hypervolume_subset<'a, T: Number>(
        &self,
        points: impl Into<Points<'a>>,
        count: usize,
        reference: [T; 2],
    ) -> Result<Vec<usize>> {
        let (view, reference, mut front) = self.front_against(points.into(), reference, false)?;
        front.retain(|&index| measure::is_beyond(view.get(index), reference));
        measure::keep_best(&view, &mut front, reference, count)?;
        if self.settings.task.listing.is_backwards() {
            front.reverse();
        }
        Ok(front)
    }

    /// The points and the reference with both axes maximised, and the front in ascending x of those.
    fn front_against<'a, T: Number>(
        &self,
        points: Points<'a>,
        reference: [T; 2],
        keep_duplicates: bool,
    ) -> Result<(View<'a, T>, Point<T>, Vec<usize>)> {
        let task = self.settings.plain("a hypervolume takes none of KEEP_DUPLICATES, CONVEX and a method")?;
        if !points.are_held_as::<T>() {
            return Err(Error::Argument(
                "the reference is of 64-bit integers for such points, and of doubles for others",
            ));
        }
        let (view, reference) = (points.view::<T>(task.listing), super::reference(task, reference)?);
        let mut front = self.keep_duplicates(keep_duplicates).solve(points)?;
        if task.listing.is_backwards() {
            front.reverse();
        }
        Ok((view, reference, front))
    }

    pub(crate) fn hypervolume_into<T: Number>(
        &self,
        points: Points<'_>,
        reference: [T; 2],
        contributions: Option<&mut [f64]>,
    ) -> Result<f64> {
        let (view, reference, mut front) = self.front_against(points, reference, contributions.is_some())?;
        if let Some(contributions) = contributions {
            measure::contributions(front.iter().map(|&index| view.item(index)), reference, contributions);
            front.dedup_by_key(|index| view.get(*index));
        }
        Ok(measure::hypervolume(front.iter().map(|&index| view.get(index)), reference))
    }
}

/// Makes the columns for so many rows, and has them filled.
pub(super) fn tabulate<const N: usize>(
    subject: Subject,
    measures: [Measure; N],
    rows: usize,
    fill: impl FnOnce(Table<'_>) -> Result<()>,
) -> Result<[Vec<f64>; N]> {
    let (mut columns, mut table) = ([const { Vec::new() }; N], Table::default());
    for (column, measure) in columns.iter_mut().zip(measures) {
        *column = memory::filled(0.0, rows * measure.values())?;
        table.add_column(subject, measure, column)?;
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
