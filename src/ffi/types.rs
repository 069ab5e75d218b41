//! The constants and structs that every call shares. Values are plain literals, as C and cffi read them.

use crate::system::c_types::{c_int, c_void, ptrdiff_t, size_t};

/// The version of this header: its major number.
pub const SYNHULL_VERSION_MAJOR: u32 = 0;
/// Its minor number.
pub const SYNHULL_VERSION_MINOR: u32 = 2;
/// Its patch number, which until 1.0 rises when the interface grows.
pub const SYNHULL_VERSION_PATCH: u32 = 1;

const _: () = {
    const fn is(number: u32, text: &str) -> bool {
        matches!(u32::from_str_radix(text, 10), Ok(parsed) if parsed == number)
    }
    assert!(is(SYNHULL_VERSION_MAJOR, env!("CARGO_PKG_VERSION_MAJOR")));
    assert!(is(SYNHULL_VERSION_MINOR, env!("CARGO_PKG_VERSION_MINOR")));
    assert!(is(SYNHULL_VERSION_PATCH, env!("CARGO_PKG_VERSION_PATCH")));
};

/// SYNHULL_OK, or one of SYNHULL_ERROR_*.
pub type synhull_status = c_int;

/// Status: success.
pub const SYNHULL_OK: synhull_status = 0;
/// Status: a null pointer, an unknown or contradictory option, or bad offsets.
pub const SYNHULL_ERROR_ARGUMENT: synhull_status = 1;
/// Status: a NaN; for hulls also an infinity.
pub const SYNHULL_ERROR_COORDINATE: synhull_status = 2;
/// Status: the output is too short. The length written is the capacity needed.
pub const SYNHULL_ERROR_CAPACITY: synhull_status = 3;
/// Status: a part given to a merge is not a hull, or not a front.
pub const SYNHULL_ERROR_SEQUENCE: synhull_status = 4;
/// Status: an allocation failed.
pub const SYNHULL_ERROR_MEMORY: synhull_status = 5;
/// Status: a caught panic, which is always a bug in the library.
pub const SYNHULL_ERROR_INTERNAL: synhull_status = 6;
/// Status: a certificate does not prove its result.
pub const SYNHULL_ERROR_CERTIFICATE: synhull_status = 7;

/// Scalar: double.
pub const SYNHULL_F64: u32 = 0;
/// Scalar: float.
pub const SYNHULL_F32: u32 = 1;
/// Scalar: int32_t.
pub const SYNHULL_I32: u32 = 2;
/// Scalar: int64_t.
pub const SYNHULL_I64: u32 = 3;

/// Flag, hulls: the same start, the other way round.
pub const SYNHULL_CLOCKWISE: u32 = 1;
/// Flag, hulls: also each distinct point that lies on an edge.
pub const SYNHULL_KEEP_COLLINEAR: u32 = 2;
/// Flag, hulls: the upper chain alone, x strictly ascending. Excludes LOWER and CLOCKWISE.
pub const SYNHULL_UPPER: u32 = 4;
/// Flag, hulls: the lower chain alone, x strictly ascending. Excludes UPPER and CLOCKWISE.
pub const SYNHULL_LOWER: u32 = 8;
/// Flag, maxima: a lesser x is better.
pub const SYNHULL_MINIMIZE_X: u32 = 16;
/// Flag, maxima: a lesser y is better.
pub const SYNHULL_MINIMIZE_Y: u32 = 32;
/// Flag, maxima: every copy of a maximal point, in ascending index.
pub const SYNHULL_KEEP_DUPLICATES: u32 = 64;
/// Flag, both: ignore each point that has a NaN in either coordinate.
pub const SYNHULL_SKIP_NAN: u32 = 128;
/// Flag, merges, checks and measures: take the parts on trust. A merge then reads only what it searches.
pub const SYNHULL_TRUST_INPUT: u32 = 256;
/// Flag, synhull_maxima and its batch: the efficient frontier, those members that are corners of the
/// hull on its better side. An infinite member is ERROR_COORDINATE.
pub const SYNHULL_CONVEX: u32 = 512;
/// Flag, analyses: measure the runs that the method SYNERGISTIC cuts, rather than the paper's.
pub const SYNHULL_OWN_RUNS: u32 = 1024;

/// Method: the fastest.
pub const SYNHULL_METHOD_AUTO: u32 = 0;
/// Method: Barbay and Ochoa's, which cuts the input into runs and merges them by Quick Union.
pub const SYNHULL_METHOD_SYNERGISTIC: u32 = 1;
/// Method: profits from order alone, by merging runs two by two.
pub const SYNHULL_METHOD_ORDER: u32 = 2;
/// Method: profits from structure alone, as Kirkpatrick and Seidel do.
pub const SYNHULL_METHOD_STRUCTURE: u32 = 3;
/// Method: a comparison sort and one scan.
pub const SYNHULL_METHOD_SORT: u32 = 4;
/// Method, only for merging fronts: one sweep, with the parts in a heap.
pub const SYNHULL_METHOD_LEFT_TO_RIGHT: u32 = 5;

/// Points as the caller holds them: interleaved, in columns, or as fields of records.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct synhull_points {
    /// The first point's x.
    pub x: *const c_void,
    /// The first point's y.
    pub y: *const c_void,
    /// The number of points.
    pub count: size_t,
    /// Bytes from one x to the next.
    pub x_stride: ptrdiff_t,
    /// Bytes from one y to the next.
    pub y_stride: ptrdiff_t,
    /// SYNHULL_F64, SYNHULL_F32, SYNHULL_I32 or SYNHULL_I64.
    pub scalar: u32,
}

/// Zero is the default of every option but `size`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct synhull_options {
    /// sizeof(synhull_options), so that the struct can grow.
    pub size: u32,
    /// Flags, joined with |.
    pub flags: u32,
    /// One of SYNHULL_METHOD_*. All give the same answer.
    pub method: u32,
    /// 0 or 1: the calling thread alone. N: at most N, where the work pays for them.
    pub threads: u32,
}
