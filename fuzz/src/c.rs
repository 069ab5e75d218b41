//! The library as a C caller sees it, with the calls for hulls and for fronts in tables of one shape.

use std::ffi::{CStr, c_char, c_int, c_void};

pub type Status = c_int;
pub const OK: Status = 0;
pub const ERROR_ARGUMENT: Status = 1;
pub const ERROR_COORDINATE: Status = 2;
pub const ERROR_CAPACITY: Status = 3;
pub const ERROR_SEQUENCE: Status = 4;
pub const ERROR_CERTIFICATE: Status = 7;

pub const CLOCKWISE: u32 = 1;
pub const KEEP_COLLINEAR: u32 = 2;
pub const UPPER: u32 = 4;
pub const LOWER: u32 = 8;
pub const MINIMIZE_X: u32 = 16;
pub const MINIMIZE_Y: u32 = 32;
pub const KEEP_DUPLICATES: u32 = 64;
pub const SKIP_NAN: u32 = 128;
pub const TRUST_INPUT: u32 = 256;
pub const CONVEX: u32 = 512;

/// The first of the measures of a pair.
pub const INTERSECTS: u32 = 13;

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Points {
    pub first: [*const u8; 2],
    pub count: usize,
    pub strides: [isize; 2],
    pub scalar: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub size: u32,
    pub flags: u32,
    pub method: u32,
    pub threads: u32,
}

#[repr(C)]
pub struct Column {
    pub measure: u32,
    pub values: *mut f64,
}

#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Defect {
    pub start: usize,
    pub end: usize,
    pub deepest: usize,
    pub depth: f64,
}

/// The part, the start and the length.
pub type Block = [usize; 3];

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Argument {
    pub kind_and_half: [u32; 2],
    /// The range, the two witnesses and the peak.
    pub places: [usize; 8],
}

/// Its leading fields.
#[repr(C)]
pub struct Certificate {
    pub blocks: *const Block,
    pub block_count: usize,
    pub arguments: *const Argument,
    pub argument_count: usize,
}

#[repr(C)]
#[derive(Default)]
pub struct Analysis {
    pub points: usize,
    pub output: usize,
    pub runs: usize,
    rest: [u64; 4],
}

pub type Live = *mut c_void;
type In = *const Points;
type With = *const Options;

macro_rules! calls {
    ($($field:ident: $hull:ident, $front:ident, ($($parameter:ty),*) -> $result:ty;)*) => {
        unsafe extern "C" {
            $(fn $hull($(_: $parameter),*) -> $result; fn $front($(_: $parameter),*) -> $result;)*
        }
        pub struct Calls {
            $(pub $field: unsafe extern "C" fn($($parameter),*) -> $result,)*
        }
        pub const HULL: Calls = Calls { $($field: $hull,)* };
        pub const FRONT: Calls = Calls { $($field: $front,)* };
    };
}

calls! {
    solve: synhull_hull, synhull_maxima, (In, With, *mut usize, usize, *mut usize) -> Status;
    batch: synhull_hull_batch, synhull_maxima_batch,
        (In, *const usize, usize, With, *mut usize, usize, *mut usize) -> Status;
    merge: synhull_merge_hulls, synhull_merge_maxima, (In, usize, With, *mut Block, usize, *mut usize) -> Status;
    certify: synhull_certify_hulls, synhull_certify_maxima, (In, usize, With, *mut *mut Certificate) -> Status;
    check: synhull_check_hulls, synhull_check_maxima,
        (In, usize, With, *const Block, usize, *const Argument, usize) -> Status;
    analyze: synhull_analyze_hull, synhull_analyze_maxima, (In, With, *mut Analysis, *mut usize, usize) -> Status;
    new: synhull_live_hull_new, synhull_live_front_new, (u32, With, *mut Live) -> Status;
    free: synhull_live_hull_free, synhull_live_front_free, (Live) -> ();
    add: synhull_live_hull_add, synhull_live_front_add, (Live, In) -> Status;
    add_point: synhull_live_hull_add_point, synhull_live_front_add_point, (Live, *const c_void, *mut c_int) -> Status;
    absorb: synhull_live_hull_absorb, synhull_live_front_absorb, (Live, Live) -> Status;
    absorb_members: synhull_live_hull_absorb_members, synhull_live_front_absorb_members,
        (Live, In, *const u64, u64) -> Status;
    count: synhull_live_hull_count, synhull_live_front_count, (Live, *mut usize, *mut u64) -> Status;
    read: synhull_live_hull_read, synhull_live_front_read, (Live, *mut c_void, *mut u64, usize, *mut usize) -> Status;
    locate: synhull_live_hull_locate, synhull_live_front_locate, (Live, In, *mut u8) -> Status;
}

unsafe extern "C" {
    pub fn synhull_hull_chains(
        points: In,
        offsets: *const usize,
        chains: usize,
        options: With,
        indices: *mut usize,
        capacity: usize,
        length: *mut usize,
    ) -> Status;
    pub fn synhull_pareto_ranks(points: In, options: With, ranks: *mut usize) -> Status;
    pub fn synhull_certificate_free(certificate: *mut Certificate);
    pub fn synhull_live_hull_extreme(
        hull: Live,
        toward: *const c_void,
        xy: *mut c_void,
        at: *mut u64,
    ) -> Status;
    pub fn synhull_live_hull_measure(hull: Live, measures: *mut [u64; 15]) -> Status;
    pub fn synhull_live_front_hypervolume(front: Live, reference: *const c_void, area: *mut f64) -> Status;
    pub fn synhull_group(
        labels: *const i64,
        count: usize,
        rows: *mut usize,
        offsets: *mut usize,
        capacity: usize,
        length: *mut usize,
    ) -> Status;
    pub fn synhull_measure_hulls(
        points: In,
        offsets: *const usize,
        sets: usize,
        options: With,
        columns: *const Column,
        column_count: usize,
    ) -> Status;
    pub fn synhull_measure_pairs(
        points: In,
        offsets: *const usize,
        sets: usize,
        pairs: *const [usize; 2],
        pair_count: usize,
        options: With,
        columns: *const Column,
        column_count: usize,
    ) -> Status;
    pub fn synhull_convexity_defects(
        contour: In,
        options: With,
        defects: *mut Defect,
        capacity: usize,
        length: *mut usize,
    ) -> Status;
    pub fn synhull_hypervolume_subset(
        points: In,
        options: With,
        reference: *const c_void,
        indices: *mut usize,
        most: usize,
        length: *mut usize,
    ) -> Status;
    pub fn synhull_convex_layers(points: In, options: With, layers: *mut usize) -> Status;
    pub fn synhull_crowding_distances(points: In, options: With, distances: *mut f64) -> Status;
    pub fn synhull_hypervolume(
        points: In,
        options: With,
        reference: *const c_void,
        area: *mut f64,
        contributions: *mut f64,
    ) -> Status;
    pub fn synhull_live_hull_measure_columns(hull: Live, columns: *const Column, count: usize) -> Status;
    pub fn synhull_live_hull_distances(hull: Live, points: In, distances: *mut f64) -> Status;
    pub fn synhull_live_hull_nearest(
        hull: Live,
        points: In,
        signed_distances: *mut f64,
        xy: *mut f64,
    ) -> Status;
    pub fn synhull_live_hull_intersection(
        hull: Live,
        other: Live,
        xy: *mut [f64; 2],
        capacity: usize,
        length: *mut usize,
    ) -> Status;
    pub fn synhull_live_hull_equations(
        hull: Live,
        equations: *mut [f64; 3],
        capacity: usize,
        length: *mut usize,
    ) -> Status;
    pub fn synhull_live_front_gains(
        front: Live,
        points: In,
        reference: *const c_void,
        gains: *mut f64,
    ) -> Status;
    safe fn synhull_last_error() -> *const c_char;
}

pub fn last_error() -> String {
    unsafe { CStr::from_ptr(synhull_last_error()) }.to_string_lossy().into_owned()
}

#[track_caller]
pub fn expect(status: Status, allowed: &[Status]) {
    assert!(allowed.contains(&status), "status {status}, not in {allowed:?}: {}", last_error());
}
