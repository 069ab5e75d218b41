//! Hulls and fronts that grow and answer questions.

use super::measure::{for_each_point, tabulate};
use super::solve::lowest_offender;
use super::{Method, Outline, Points, Scalar, Solver, inward, reference};
use crate::auto::Problem;
use crate::chain::{Listing, Placement, unusable};
use crate::error::{Error, Result};
use crate::geometry::{Coord, Item, Point, View};
use crate::live;
use crate::measure::{Measure, Measures, Subject, Table, shared_corners};
use crate::system::memory;
use crate::{ConvexHull, Maxima};

/// The type in which a [`Live`] holds its points: `f64`, which also takes `f32` and `i32` points, or `i64`.
pub trait Number: Scalar + Coord {}

impl Number for f64 {}
impl Number for i64 {}

/// [`ConvexHull`] or [`Maxima`].
pub trait Kind: Problem {}

impl Kind for ConvexHull {}
impl Kind for Maxima {}

/// A point of a [`Live`] result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Member<T> {
    /// Its x and y.
    pub point: [T; 2],
    /// Its position in the whole stream, from 0.
    pub position: u64,
}

/// Where a point lies in relation to a hull, or to the region that a front dominates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    /// Outside the hull; not dominated by the front.
    Outside,
    /// On the hull's boundary; equal to a member of the front.
    Boundary,
    /// Strictly inside the hull; dominated by a member of the front.
    Inside,
}

/// The hull or front of a stream of points: always what one call on all of them would give.
///
/// Memory follows the result and the largest chunk, not the stream. A call that fails changes nothing.
///
/// ```
/// use synhull::{Hull, Location, Solver};
///
/// let mut hull = Hull::new(Solver::hull())?;
/// hull.add(&[[0.0, 0.0], [4.0, 0.0], [1.0, 1.0]])?;
/// assert!(hull.add_point([0.0, 3.0])?);
/// assert_eq!(hull.members()?.iter().map(|member| member.position).collect::<Vec<_>>(), [0, 1, 3]);
/// assert_eq!(hull.locate(&[[1.0, 1.0], [2.0, 1.5]])?, [Location::Inside, Location::Boundary]);
/// assert_eq!(hull.measure()?.area, 6.0);
/// # Ok::<(), synhull::Error>(())
/// ```
pub struct Live<P, T = f64>(live::Live<P, T>);

/// A convex hull that grows.
pub type Hull<T = f64> = Live<ConvexHull, T>;

/// A Pareto front that grows.
///
/// ```
/// let mut archive = synhull::Front::new(synhull::Solver::maxima().minimize(true, true))?;
/// assert!(archive.add_point([1.0, 3.0])? && archive.add_point([2.0, 1.0])?);
/// assert!(!archive.add_point([2.0, 2.0])?);
/// assert_eq!(archive.hypervolume([4.0, 4.0])?, 7.0);
/// # Ok::<(), synhull::Error>(())
/// ```
pub type Front<T = f64> = Live<Maxima, T>;

impl<P: Kind, T: Number> Live<P, T> {
    /// Starts empty, with the solver's winding or directions, NaN rule and threads.
    ///
    /// # Errors
    /// A solver that keeps ties, lists one chain, is convex, trusts its input or names a method.
    pub fn new(solver: Solver<P>) -> Result<Self> {
        let settings = solver.settings;
        settings.refuse_merge_options()?;
        settings.refuse_convex()?;
        if settings.task.keep_ties
            || settings.method != Method::Auto
            || matches!(settings.task.listing, Listing::Upper | Listing::Lower)
        {
            return Err(Error::Argument(
                "a live hull or front cannot keep ties, list one chain or take a method",
            ));
        }
        Ok(Self(live::Live::new(settings.task)))
    }

    /// Appends points to the stream.
    ///
    /// # Errors
    /// NaN, infinity in a hull, points of a type that `T` does not take, or no memory.
    pub fn add<'a>(&mut self, points: impl Into<Points<'a>>) -> Result<()> {
        let points = points.into();
        self.add_placed(points, points.len() as u64, &|index| index as u64)
    }

    /// Appends one point, and tells whether it is now a member. It takes O(log h) comparisons amortised,
    /// and fewer the nearer it lands to the last.
    ///
    /// # Errors
    /// As [`add`](Self::add).
    pub fn add_point(&mut self, point: [T; 2]) -> Result<bool> {
        self.0.add_point(inward(&self.0.task, point))
    }

    /// Appends the other's whole stream. The time goes by the other's size, and by the members that it hides.
    ///
    /// # Errors
    /// Fronts with different directions, or no memory.
    pub fn absorb(&mut self, other: &Self) -> Result<()> {
        self.0.absorb(&other.0)
    }

    /// As [`absorb`](Self::absorb), for another that is known only by its [`members`](Self::members) and
    /// how many points it has [`seen`](Self::seen): one that was saved, or lives in another process.
    ///
    /// # Errors
    /// As [`add`](Self::add), or positions that are not one for each point, all different and below `seen`.
    pub fn absorb_members<'a>(
        &mut self,
        points: impl Into<Points<'a>>,
        positions: &[u64],
        seen: u64,
    ) -> Result<()> {
        let points = points.into();
        let mut sorted = memory::collect(positions.iter().copied())?;
        sorted.sort_unstable();
        let are_valid = sorted.is_sorted_by(|a, b| a < b) && sorted.last().is_none_or(|&last| last < seen);
        if !are_valid || positions.len() != points.len() {
            return Err(Error::Argument(
                "each point needs a position of its own that is less than the number of points seen",
            ));
        }
        self.add_placed(points, seen, &|index| positions[index])
    }

    /// How many points the stream has had, skipped ones included.
    pub fn seen(&self) -> u64 {
        self.0.seen
    }

    /// The number of members.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The result, in the order in which the solver lists it.
    ///
    /// # Errors
    /// No memory.
    pub fn members(&self) -> Result<Vec<Member<T>>> {
        memory::collect(self.0.listed(self.0.task.listing)?.into_iter().map(|item| self.member(item)))
    }

    /// Where each point lies, exactly, in O(log h) each. A point that is skipped for NaN is outside.
    ///
    /// # Errors
    /// As [`add`](Self::add).
    pub fn locate<'a>(&self, points: impl Into<Points<'a>>) -> Result<Vec<Location>> {
        let points = points.into();
        let mut locations = memory::filled(Location::Inside, points.len())?;
        self.locate_into(points, &mut locations, [Location::Outside, Location::Boundary, Location::Inside])?;
        Ok(locations)
    }

    /// Stores one of the three labels for each point.
    pub(crate) fn locate_into<L: Copy>(
        &self,
        points: Points<'_>,
        labels: &mut [L],
        [outside, boundary, inside]: [L; 3],
    ) -> Result<()> {
        labels.fill(inside);
        self.0.locate(&self.view(points)?, |index, placement| {
            labels[index] = match placement {
                Placement::Hidden => inside,
                Placement::OnEdge | Placement::Copy => boundary,
                Placement::Exposed => outside,
            };
        })
    }

    fn add_placed(&mut self, points: Points<'_>, count: u64, position: &dyn Fn(usize) -> u64) -> Result<()> {
        let (view, task) = (self.view(points)?, self.0.task);
        self.0
            .add(&view, count, position)
            .map_err(|error| lowest_offender::<P, T>(error, &task, &view, 0..view.len()))
    }

    #[inline(never)]
    fn view<'a>(&self, points: Points<'a>) -> Result<View<'a, T>> {
        if !points.are_held_as::<T>() {
            return Err(Error::Argument(
                "64-bit integer points go with an object that holds those, and all others with one that holds doubles",
            ));
        }
        Ok(points.view(self.0.task.listing))
    }

    /// A single point that must be acceptable.
    fn argument(&self, point: [T; 2]) -> Result<Point<T>> {
        let point = inward(&self.0.task, point);
        if P::accepts(point) { Ok(point) } else { Err(unusable(Item { point, index: 0 }, None)) }
    }

    fn member(&self, Item { point, index }: live::Vertex<T>) -> Member<T> {
        let Point { x, y } = inward(&self.0.task, [point.x, point.y]);
        Member { point: [x, y], position: index }
    }
}

impl<T: Number> Hull<T> {
    /// The vertex furthest in a direction, exactly, in O(log h). Of several, the least (x, y).
    ///
    /// # Errors
    /// A direction that is not finite.
    pub fn extreme(&self, direction: [T; 2]) -> Result<Option<Member<T>>> {
        Ok(self.0.extreme(self.argument(direction)?).map(|item| self.member(item)))
    }

    /// Area, perimeter, diameter, width and smallest enclosing rectangle, in O(h).
    ///
    /// # Errors
    /// No memory.
    pub fn measure(&self) -> Result<Measures> {
        Ok(Measures::of(&mut self.0.corners()?, self.0.task.listing == Listing::Clockwise))
    }

    /// The [values](Measure::values) of these measures and no others, in O(h).
    ///
    /// ```
    /// use synhull::{Hull, Measure, Solver};
    ///
    /// let mut hull = Hull::<f64>::new(Solver::hull())?;
    /// hull.add(&[[0, 0], [6, 0], [0, 8]])?;
    /// assert_eq!(hull.measure_columns([Measure::CircleRadius])?, [[5.0]]);
    /// assert_eq!(hull.distances(&[[1, 1], [9, -4]])?, [0.0, 5.0]);
    /// assert_eq!(hull.equations()?[1], [0.8, 0.6, -4.8]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// A measure that is named twice or is of pairs, or no memory.
    pub fn measure_columns<const N: usize>(&self, measures: [Measure; N]) -> Result<[Vec<f64>; N]> {
        tabulate(Subject::Hull, measures, 1, |table| self.measure_into(table))
    }

    pub(crate) fn measure_into(&self, mut table: Table<'_>) -> Result<()> {
        table.push(&mut self.0.corners()?);
        Ok(())
    }

    /// Each point's distance from the hull, in O(log h) and within 8 units in its last place: 0 inside and on the
    /// boundary, exactly. An empty hull gives infinity, and a point that is skipped NaN.
    ///
    /// # Errors
    /// As [`add`](Self::add).
    pub fn distances<'a>(&self, points: impl Into<Points<'a>>) -> Result<Vec<f64>> {
        for_each_point(points.into(), |points, distances| self.distances_into(points, distances))
    }

    pub(crate) fn distances_into(&self, points: Points<'_>, distances: &mut [f64]) -> Result<()> {
        self.0.distances(&self.view(points)?, distances)
    }

    /// As [`distances`](Self::distances), but inside minus the distance from the boundary. The sign is exact. A point
    /// inside takes O(h).
    ///
    /// ```
    /// let mut hull = synhull::Hull::<f64>::new(synhull::Solver::hull())?;
    /// hull.add(&[[0, 0], [4, 0], [0, 3]])?;
    /// assert_eq!(hull.signed_distances(&[[1, 1], [2, 0], [7, -4]])?, [-1.0, 0.0, 5.0]);
    /// assert_eq!(hull.nearest(&[[1, 1], [2, -1], [7, -4]])?, [[1.0, 1.0], [2.0, 0.0], [4.0, 0.0]]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`add`](Self::add).
    pub fn signed_distances<'a>(&self, points: impl Into<Points<'a>>) -> Result<Vec<f64>> {
        for_each_point(points.into(), |points, distances| self.signed_distances_into(points, distances))
    }

    pub(crate) fn signed_distances_into(&self, points: Points<'_>, distances: &mut [f64]) -> Result<()> {
        self.0.signed_distances(&self.view(points)?, distances)
    }

    /// For each point the nearest one of the hull, in O(log h): itself, if it is inside. A coordinate is as accurate as
    /// those of a [`Measure`]. An empty hull gives NaN, and so does a point that is skipped.
    ///
    /// # Errors
    /// As [`add`](Self::add).
    pub fn nearest<'a>(&self, points: impl Into<Points<'a>>) -> Result<Vec<[f64; 2]>> {
        for_each_point(points.into(), |points, nearest| self.nearest_into(points, nearest))
    }

    pub(crate) fn nearest_into(&self, points: Points<'_>, nearest: &mut [[f64; 2]]) -> Result<()> {
        self.0.nearest(&self.view(points)?, nearest)
    }

    /// The corners of what the two hulls share, in time linear in theirs. Hulls that touch share one point, or a
    /// segment's two. Each corner is rounded, as the coordinates of a [`Measure`] of the smaller hull are, and the result
    /// is the hull of those, listed as this one is.
    ///
    /// ```
    /// use synhull::{Hull, Solver};
    ///
    /// let (mut triangle, mut segment) = (Hull::<f64>::new(Solver::hull())?, Hull::new(Solver::hull())?);
    /// triangle.add(&[[0, 0], [4, 0], [0, 4]])?;
    /// segment.add(&[[-1, 1], [9, 1]])?;
    /// assert_eq!(triangle.intersection(&segment)?, [[0.0, 1.0], [3.0, 1.0]]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// No memory.
    pub fn intersection(&self, other: &Self) -> Result<Vec<[f64; 2]>> {
        let corners = shared_corners([&self.0.corners()?, &other.0.corners()?])?;
        let is_clockwise = self.0.task.listing == Listing::Clockwise;
        let solver =
            Solver::hull().outline(if is_clockwise { Outline::Clockwise } else { Outline::Counterclockwise });
        memory::collect(solver.solve(&corners)?.into_iter().map(|index| corners[index]))
    }

    /// `[a, b, c]` for the edge from each member to the next: (a, b) is its outward unit normal, and a x + b y + c is 0
    /// on it. Each is within 8 units in its last place. Two members have two edges, and fewer have none.
    ///
    /// # Errors
    /// No memory.
    pub fn equations(&self) -> Result<Vec<[f64; 3]>> {
        self.0.equations()
    }
}

impl<T: Number> Front<T> {
    /// The area that the front dominates and that is better than `reference` on both axes, in O(h). It is
    /// within 4 units in its last place.
    ///
    /// # Errors
    /// NaN in the reference.
    pub fn hypervolume(&self, reference: [T; 2]) -> Result<f64> {
        Ok(self.0.hypervolume(self.argument(reference)?))
    }

    /// What each point alone would add to the [`hypervolume`](Self::hypervolume); 0 if it is skipped. Each takes
    /// O(log h), after one pass over the members that the points' best x and best y together dominate. It is within
    /// 6 + 2 log2(h) units in its last place.
    ///
    /// ```
    /// let mut archive = synhull::Front::new(synhull::Solver::maxima())?;
    /// archive.add(&[[1.0, 3.0], [3.0, 1.0]])?;
    /// assert_eq!(archive.gains(&[[2.0, 2.0], [1.0, 1.0], [4.0, 4.0]], [0.0, 0.0])?, [1.0, 0.0, 11.0]);
    /// # Ok::<(), synhull::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`add`](Self::add), or NaN in the reference.
    pub fn gains<'a>(&self, points: impl Into<Points<'a>>, reference: [T; 2]) -> Result<Vec<f64>> {
        for_each_point(points.into(), |points, gains| self.gains_into(points, reference, gains))
    }

    pub(crate) fn gains_into(&self, points: Points<'_>, at: [T; 2], gains: &mut [f64]) -> Result<()> {
        self.0.gains(&self.view(points)?, reference(&self.0.task, at)?, gains)
    }
}

impl<P: Kind, T: Number> std::fmt::Debug for Live<P, T> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter
            .debug_struct("Live")
            .field("len", &self.len())
            .field("seen", &self.seen())
            .finish_non_exhaustive()
    }
}
