//! Figures of points that are given once.

use super::guard::{Failure, Outcome, guard};
use super::types::*;
use super::{arguments, live};
use crate::geometry::ScalarType;
use crate::measure::{Subject, Table};
use crate::system::c_types::{c_void, size_t};
use crate::{ConvexHull, Defect, Maxima, Measure};

/// Measure, 1 value: the area.
pub const SYNHULL_AREA: u32 = 0;
/// Measure, 1 value: the length of the boundary. For two points, twice their distance.
pub const SYNHULL_PERIMETER: u32 = 1;
/// Measure, 2 values: the x and y of the area's centre of mass. For two points, of their middle.
pub const SYNHULL_CENTROID: u32 = 2;
/// Measure, 1 value: the greatest distance between two points.
pub const SYNHULL_DIAMETER: u32 = 3;
/// Measure, 1 value: the least distance between two parallel lines that enclose the hull.
pub const SYNHULL_WIDTH: u32 = 4;
/// Measure, 2 values: the unit vector across those lines that points up, or else to the right. For one
/// point, (0, 1). One line runs along an edge: of those that tie, the first counter-clockwise from the
/// least (x, y).
pub const SYNHULL_WIDTH_DIRECTION: u32 = 5;
/// Measure, 8 values: the x and y of the corners of the enclosing rectangle of least area,
/// counter-clockwise. The side from the first to the second runs along an edge, which is chosen as for
/// the width. For one or two points, the corners are those points.
pub const SYNHULL_RECTANGLE: u32 = 6;
/// Measure, 1 value: that rectangle's area.
pub const SYNHULL_RECTANGLE_AREA: u32 = 7;
/// Measure, 2 values: its longer side, then its shorter.
pub const SYNHULL_RECTANGLE_SIDES: u32 = 8;
/// Measure, 1 value: the radians from the x axis to its longer side, or to a square's first,
/// counter-clockwise, from -pi/2 to pi/2. Upright is pi/2, and one point has 0.
pub const SYNHULL_RECTANGLE_ANGLE: u32 = 9;
/// Measure, 2 values: the x and y of the centre of the smallest enclosing circle.
pub const SYNHULL_CIRCLE_CENTER: u32 = 10;
/// Measure, 1 value: that circle's radius.
pub const SYNHULL_CIRCLE_RADIUS: u32 = 11;
/// Measure, 3 values: the integrals of x x, y y and x y over the area, about the centroid. The first two
/// are within 2^-44 of themselves, and the last of their geometric mean.
pub const SYNHULL_SECOND_MOMENTS: u32 = 12;
/// Measure of a pair, 1 value: 1 if the hulls share a point, else 0. It is exact.
pub const SYNHULL_INTERSECTS: u32 = 13;
/// Measure of a pair, 1 value: the area that they share, within 2^-40 of itself.
pub const SYNHULL_OVERLAP_AREA: u32 = 14;
/// Measure of a pair, 1 value: the distance between them or, if they overlap, minus the length of the
/// shortest push that leaves them touching. Its sign is exact. Infinite if one is empty.
pub const SYNHULL_GAP: u32 = 15;
/// Measure of a pair, 2 values: the unit vector along which moving the second hull widens the gap fastest.
/// Of several, the first counter-clockwise after (-1, 0) that is square to an edge. Two equal points give
/// (0, 1), and an empty hull NaN.
pub const SYNHULL_GAP_DIRECTION: u32 = 16;

/// A measure that is asked for, and where it goes. A length or an area is within 8 units in its last
/// place, however thin the hull and however far from the origin. A coordinate is within 8 units in the
/// last place of the larger of itself and the diameter, and an angle or a direction within 2^-50. Which
/// rectangle, circle and direction is chosen exactly. An empty hull has a centroid and a centre of NaN,
/// and otherwise measures as the point (0, 0) does. A figure beyond the range of doubles overflows or
/// underflows as they do.
#[repr(C)]
pub struct synhull_column {
    /// SYNHULL_AREA, or another measure.
    pub measure: u32,
    /// Room for the measure's values, hull after hull or pair after pair.
    pub values: *mut f64,
}

/// Measures the hull of each of `sets` sets, whose offsets are as for synhull_hull_batch. Only the
/// measures in `columns` are computed; each may come once. Of the options it takes SKIP_NAN, a method
/// and threads. With TRUST_INPUT instead, and threads, each set is taken to be a hull already, as
/// synhull_hull lists it by default.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_measure_hulls(
    points: *const synhull_points,
    offsets: *const size_t,
    sets: size_t,
    options: *const synhull_options,
    columns: *const synhull_column,
    column_count: size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let (points, solver) = (arguments::points(points)?, arguments::solver::<ConvexHull>(options)?);
        let offsets = arguments::offsets(offsets, sets)?;
        Ok(solver.measure_batch_into(
            points,
            offsets,
            None,
            table(Subject::Hull, columns, column_count, sets)?,
        )?)
    })
}

/// As synhull_measure_hulls, for `pair_count` pairs of those hulls, and with the measures of a pair. `pairs`
/// holds the numbers of two sets for each. Each set is solved once, and a pair takes time in proportion to
/// its corners.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_measure_pairs(
    points: *const synhull_points,
    offsets: *const size_t,
    sets: size_t,
    pairs: *const size_t,
    pair_count: size_t,
    options: *const synhull_options,
    columns: *const synhull_column,
    column_count: size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let (points, solver) = (arguments::points(points)?, arguments::solver::<ConvexHull>(options)?);
        let (offsets, pairs) =
            (arguments::offsets(offsets, sets)?, arguments::input(pairs.cast(), pair_count, "pairs")?);
        let table = table(Subject::Pair, columns, column_count, pair_count)?;
        Ok(solver.measure_batch_into(points, offsets, Some(pairs), table)?)
    })
}

/// A stretch of a contour that leaves the edge between two corners of its hull.
#[repr(C)]
pub struct synhull_defect {
    /// The index of the corner at which it starts.
    pub start: size_t,
    /// Of the next corner in the contour's order. After the last comes the first.
    pub end: size_t,
    /// Of the point between them that is furthest from their line, exactly; of several, the first.
    pub deepest: size_t,
    /// Its distance from that line, within 8 units in its last place.
    pub depth: f64,
}

/// Where a closed contour, of either winding, leaves its hull: one defect for each two corners that follow
/// each other in the contour's order, with a point between them that is off their line. They come by
/// ascending start. Of a corner that is visited twice, the first visit counts, unless only another keeps the
/// hull's order. `capacity` and `length` count defects; half the count always suffices. Takes SKIP_NAN and
/// threads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_convexity_defects(
    contour: *const synhull_points,
    options: *const synhull_options,
    defects: *mut synhull_defect,
    capacity: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let length = arguments::result(length, 0, "length")?;
        let (contour, solver) = (arguments::points(contour)?, arguments::solver::<ConvexHull>(options)?);
        let found = solver.convexity_defects(contour)?.into_iter();
        let found =
            found.map(|Defect { start, end, deepest, depth }| synhull_defect { start, end, deepest, depth });
        arguments::deliver(found, (defects, capacity, "defects"), length)
    })
}

/// Convex layers, in O(n log n): stores one for each point. All points on the hull's boundary have layer
/// 0, collinear and equal ones included, those on the boundary of the rest layer 1, and so on. Takes fewer
/// than 2^32 - 1 points, and SKIP_NAN, under which a point with a NaN gets (size_t)-1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_convex_layers(
    points: *const synhull_points,
    options: *const synhull_options,
    layers: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let (points, solver) = (arguments::points(points)?, arguments::solver::<ConvexHull>(options)?);
        Ok(solver.layers_into(points, arguments::output(layers, points.len(), "layers")?)?)
    })
}

/// NSGA-II's crowding distances, under the options of synhull_pareto_ranks: stores one for each point.
/// For each axis, the gap between a point's neighbours in its rank is divided by that rank's range, and
/// the two shares are added. A rank's two ends get infinity. Of equal points the lowest index counts, and
/// the others get 0. A skipped point gets NaN. In an infinite range, finite values count as 0 and
/// infinite ones as 1 or -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_crowding_distances(
    points: *const synhull_points,
    options: *const synhull_options,
    distances: *mut f64,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let (points, solver) = (arguments::points(points)?, arguments::solver::<Maxima>(options)?);
        Ok(solver
            .crowding_distances_into(points, arguments::output(distances, points.len(), "distances")?)?)
    })
}

/// Stores the area that the points dominate and that is better on both axes than the x and y at
/// `reference`: two int64_t for I64 points, else two doubles. Unless `contributions` is NULL, it gets for
/// each point what the front's area loses without it: 0 if it is dominated, has a copy or is skipped. A
/// dominated point does not take its place. Each figure is within 4 units in its last place. Takes the
/// options of synhull_pareto_ranks, and threads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_hypervolume(
    points: *const synhull_points,
    options: *const synhull_options,
    reference: *const c_void,
    hypervolume: *mut f64,
    contributions: *mut f64,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let hypervolume = arguments::result(hypervolume, 0.0, "hypervolume")?;
        let (points, solver) = (arguments::points(points)?, arguments::solver::<Maxima>(options)?);
        let each = (!contributions.is_null())
            .then(|| arguments::output(contributions, points.len(), "contributions"));
        let each = each.transpose()?;
        *hypervolume = match points.scalar() {
            ScalarType::I64 => {
                solver.hypervolume_into::<i64>(points, live::pair(reference, "reference")?, each)
            }
            _ => solver.hypervolume_into::<f64>(points, live::pair(reference, "reference")?, each),
        }?;
        Ok(())
    })
}

/// The indices of at most `most` points whose hypervolume is greatest, exactly, in ascending x. Each of them
/// adds to it. `indices` has room for `most`, or for the count if that is less. The rest is as for
/// synhull_hypervolume. Once the front of h members is found, this takes O(most h).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_hypervolume_subset(
    points: *const synhull_points,
    options: *const synhull_options,
    reference: *const c_void,
    indices: *mut size_t,
    most: size_t,
    length: *mut size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let length = arguments::result(length, 0, "length")?;
        let (points, solver) = (arguments::points(points)?, arguments::solver::<Maxima>(options)?);
        let chosen = match points.scalar() {
            ScalarType::I64 => {
                solver.hypervolume_subset::<i64>(points, most, live::pair(reference, "reference")?)
            }
            _ => solver.hypervolume_subset::<f64>(points, most, live::pair(reference, "reference")?),
        }?;
        arguments::deliver(chosen.into_iter(), (indices, most.min(points.len()), "indices"), length)
    })
}

/// The caller's columns, each with room for so many rows.
pub(super) unsafe fn table<'a>(
    subject: Subject,
    columns: *const synhull_column,
    count: usize,
    rows: usize,
) -> Outcome<Table<'a>> {
    let mut table = Table::default();
    // SAFETY: the header's rules.
    for &synhull_column { measure, values } in unsafe { arguments::input(columns, count, "columns") }? {
        let measure = match measure {
            SYNHULL_AREA => Measure::Area,
            SYNHULL_PERIMETER => Measure::Perimeter,
            SYNHULL_CENTROID => Measure::Centroid,
            SYNHULL_DIAMETER => Measure::Diameter,
            SYNHULL_WIDTH => Measure::Width,
            SYNHULL_WIDTH_DIRECTION => Measure::WidthDirection,
            SYNHULL_RECTANGLE => Measure::Rectangle,
            SYNHULL_RECTANGLE_AREA => Measure::RectangleArea,
            SYNHULL_RECTANGLE_SIDES => Measure::RectangleSides,
            SYNHULL_RECTANGLE_ANGLE => Measure::RectangleAngle,
            SYNHULL_CIRCLE_CENTER => Measure::CircleCenter,
            SYNHULL_CIRCLE_RADIUS => Measure::CircleRadius,
            SYNHULL_SECOND_MOMENTS => Measure::SecondMoments,
            SYNHULL_INTERSECTS => Measure::Intersects,
            SYNHULL_OVERLAP_AREA => Measure::OverlapArea,
            SYNHULL_GAP => Measure::Gap,
            SYNHULL_GAP_DIRECTION => Measure::GapDirection,
            _ => return Err(Failure::Unknown("measure", measure)),
        };
        // SAFETY: the header's rules.
        let values = unsafe { arguments::output(values, rows.saturating_mul(measure.values()), "values") }?;
        table.add_column(subject, measure, values)?;
    }
    Ok(table)
}
