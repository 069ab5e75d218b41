//! Figures of points that are given once.

use super::guard::{Failure, Outcome, guard};
use super::types::*;
use super::{arguments, live};
use crate::geometry::ScalarType;
use crate::measure::Table;
use crate::system::c_types::{c_void, size_t};
use crate::{ConvexHull, Maxima, Measure};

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

/// A measure that is asked for, and where it goes. A length or an area is within 8 units in its last
/// place, however thin the hull and however far from the origin. A coordinate is within 8 units in the
/// last place of the larger of itself and the diameter, and an angle or a direction within 2^-50. Which
/// rectangle, circle and direction is chosen exactly. An empty hull has a centroid and a centre of NaN,
/// and otherwise measures as the point (0, 0) does.
#[repr(C)]
pub struct synhull_column {
    /// SYNHULL_AREA, or another measure.
    pub measure: u32,
    /// Room for the measure's values, hull after hull.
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
        Ok(solver.measure_batch_into(points, offsets, table(columns, column_count, sets)?)?)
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

/// The caller's columns, each with room for so many hulls.
pub(super) unsafe fn table<'a>(
    columns: *const synhull_column,
    count: usize,
    hulls: usize,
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
            _ => return Err(Failure::Unknown("measure", measure)),
        };
        // SAFETY: the header's rules.
        let values = unsafe { arguments::output(values, hulls.saturating_mul(measure.values()), "values") }?;
        table.add_column(measure, values)?;
    }
    Ok(table)
}
