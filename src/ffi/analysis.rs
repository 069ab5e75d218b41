//! How hard an input is.

use super::arguments::{self, Flagged};
use super::guard::guard;
use super::types::*;
use crate::system::c_types::size_t;
use crate::{ConvexHull, Maxima};

/// How hard an input is, in the measures of Barbay and Ochoa.
#[repr(C)]
#[derive(Default)]
pub struct synhull_analysis {
    /// n: the number of points, not counting those skipped.
    pub points: size_t,
    /// h: the length of the result.
    pub output: size_t,
    /// For a front, sigma: the fewest smooth runs. For a hull, the simple chains of the Doubling
    /// Search Partition. See also SYNHULL_OWN_RUNS.
    pub runs: size_t,
    /// A certificate's beta for Quick Union on the runs' own results.
    pub beta: size_t,
    /// Its delta.
    pub delta: size_t,
    /// The comparisons and turn tests that the method makes. The vector code of AUTO cannot be
    /// counted, so that stands for SYNERGISTIC here.
    pub comparisons: u64,
    /// The entropy of the runs' sizes, in bits.
    pub entropy: f64,
}

/// Measures how hard the points are for a hull, under the options of synhull_hull. It takes
/// O(n log n) time and is far slower than solving. If `capacity` is not 0, `boundaries` gets runs + 1
/// offsets, as for a batch; count + 1 always suffice. After ERROR_CAPACITY, `analysis` is complete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_analyze_hull(
    points: *const synhull_points,
    options: *const synhull_options,
    analysis: *mut synhull_analysis,
    boundaries: *mut size_t,
    capacity: size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { analyze::<ConvexHull>(points, options, analysis, boundaries, capacity) }
}

/// Measures how hard the points are for a front, in the manner of synhull_analyze_hull.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_analyze_maxima(
    points: *const synhull_points,
    options: *const synhull_options,
    analysis: *mut synhull_analysis,
    boundaries: *mut size_t,
    capacity: size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { analyze::<Maxima>(points, options, analysis, boundaries, capacity) }
}

unsafe fn analyze<P: Flagged>(
    points: *const synhull_points,
    options: *const synhull_options,
    analysis: *mut synhull_analysis,
    boundaries: *mut usize,
    capacity: usize,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let analysis = arguments::result(analysis, synhull_analysis::default(), "analysis")?;
        let options = arguments::options(options)?;
        let solver = arguments::solver_from::<P>(synhull_options {
            flags: options.flags & !SYNHULL_OWN_RUNS,
            ..options
        })?;
        let points = arguments::points(points)?;
        let found = if options.flags & SYNHULL_OWN_RUNS == 0 {
            solver.analyze(points)
        } else {
            solver.analyze_own_runs(points)
        }?;
        let crate::Analysis { points, output, entropy, beta, delta, comparisons, .. } = found;
        *analysis =
            synhull_analysis { points, output, runs: found.runs(), beta, delta, comparisons, entropy };
        if capacity == 0 {
            return Ok(());
        }
        arguments::deliver(found.boundaries.into_iter(), (boundaries, capacity, "boundaries"), &mut 0)
    })
}
