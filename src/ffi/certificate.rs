//! Certificates of merges, as flat arrays.

use super::arguments::{self, Flagged};
use super::guard::guard;
use super::merge::synhull_block;
use super::types::*;
use crate::system::c_types::size_t;
use crate::system::memory;
use crate::{Argument, ConvexHull, Error, Half, Maxima, Place, Reason, Witness};

/// Argument, fronts: `first` is at least as good as all of the range on both axes.
pub const SYNHULL_ARGUMENT_DOMINATED: u32 = 0;
/// Argument, hulls: the range is one point, and `first` equals it or, in a single chain, has the
/// same x and lies further out.
pub const SYNHULL_ARGUMENT_COLUMN: u32 = 1;
/// Argument, hulls: along its half, the range lies between `first` and `second`, and on their
/// segment or on its inner side. `peak` is the index of its outermost point.
pub const SYNHULL_ARGUMENT_UNDER: u32 = 2;
/// Argument, rings: the range's first point is its part's greatest (x, y), where its halves meet.
pub const SYNHULL_ARGUMENT_RIGHTMOST: u32 = 3;

/// One point of one part.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct synhull_witness {
    /// The part's position among the parts.
    pub part: size_t,
    /// Counted from that part's first point.
    pub index: size_t,
}

/// Why a range of points is left out of a merge's result. Where a witness equals a point of the
/// range, it comes from an earlier part. Fields that the kind does not use are 0, and are ignored.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct synhull_argument {
    /// One of SYNHULL_ARGUMENT_*.
    pub kind: u32,
    /// 0, or 1 for the half of a ring that returns from its greatest point to its first.
    pub half: u32,
    /// The points that it is about.
    pub range: synhull_block,
    /// The first witness.
    pub first: synhull_witness,
    /// The second witness.
    pub second: synhull_witness,
    /// An index in the range's part.
    pub peak: size_t,
}

/// The result of a merge, its proof, and the paper's measures. Only the library makes one, and later
/// versions may add fields at its end.
#[repr(C)]
pub struct synhull_certificate {
    /// The result.
    pub blocks: *const synhull_block,
    /// The number of blocks.
    pub block_count: size_t,
    /// Those of one half of one part stand together, in the order in which the half meets them.
    pub arguments: *const synhull_argument,
    /// The number of arguments.
    pub argument_count: size_t,
    /// The blocks that the parts are cut into: those of the result and the ranges left out.
    pub beta: size_t,
    /// The certificate's length: the distinct points that are witnesses or ends of result blocks.
    pub delta: size_t,
    /// How deep the merge's recursion went.
    pub depth: size_t,
    /// The comparisons and turn tests that the merge made, not counting any check of the parts.
    pub comparisons: u64,
}

/// What the caller sees, followed by the arrays that it points into.
#[repr(C)]
struct Owned(synhull_certificate, Vec<synhull_block>, Vec<synhull_argument>);

/// As synhull_merge_hulls, but stores a new certificate, or NULL after an error. Release it with
/// synhull_certificate_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_certify_hulls(
    parts: *const synhull_points,
    part_count: size_t,
    options: *const synhull_options,
    certificate: *mut *mut synhull_certificate,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { certify::<ConvexHull>(parts, part_count, options, certificate) }
}

/// As synhull_merge_maxima, in the manner of synhull_certify_hulls.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_certify_maxima(
    parts: *const synhull_points,
    part_count: size_t,
    options: *const synhull_options,
    certificate: *mut *mut synhull_certificate,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe { certify::<Maxima>(parts, part_count, options, certificate) }
}

/// Releases a certificate and its arrays. Does nothing for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_certificate_free(certificate: *mut synhull_certificate) {
    // SAFETY: the header's rules: `certify` made it, as the start of an `Owned`.
    unsafe { arguments::release(certificate.cast::<Owned>()) }
}

/// Checks that the arguments prove `blocks` to be the merge of the hulls. Neither array is trusted.
/// If they do not, the status is ERROR_CERTIFICATE, and synhull_last_error() says which argument,
/// block or part failed, and why. The options are those of the merge. The parts must be hulls, which
/// is checked in linear time unless TRUST_INPUT is set. The rest takes time in proportion to the
/// number of parts, blocks and arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_check_hulls(
    parts: *const synhull_points,
    part_count: size_t,
    options: *const synhull_options,
    blocks: *const synhull_block,
    block_count: size_t,
    arguments: *const synhull_argument,
    argument_count: size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe {
        check::<ConvexHull>((parts, part_count), options, (blocks, block_count), (arguments, argument_count))
    }
}

/// Checks a merge of fronts, in the manner of synhull_check_hulls.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_check_maxima(
    parts: *const synhull_points,
    part_count: size_t,
    options: *const synhull_options,
    blocks: *const synhull_block,
    block_count: size_t,
    arguments: *const synhull_argument,
    argument_count: size_t,
) -> synhull_status {
    // SAFETY: the header's rules.
    unsafe {
        check::<Maxima>((parts, part_count), options, (blocks, block_count), (arguments, argument_count))
    }
}

unsafe fn certify<P: Flagged>(
    parts: *const synhull_points,
    part_count: usize,
    options: *const synhull_options,
    certificate: *mut *mut synhull_certificate,
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let certificate = arguments::result(certificate, std::ptr::null_mut(), "certificate")?;
        let proof = arguments::solver::<P>(options)?.certify(&arguments::parts(parts, part_count)?)?;
        let blocks = memory::collect(proof.blocks.iter().map(|&block| block.into()))?;
        let arguments = memory::collect(proof.arguments.iter().map(flatten))?;
        let visible = synhull_certificate {
            blocks: blocks.as_ptr(),
            block_count: blocks.len(),
            arguments: arguments.as_ptr(),
            argument_count: arguments.len(),
            beta: proof.beta,
            delta: proof.delta,
            depth: proof.depth,
            comparisons: proof.comparisons,
        };
        *certificate = arguments::hand_over(Owned(visible, blocks, arguments))?.cast();
        Ok(())
    })
}

unsafe fn check<P: Flagged>(
    parts: (*const synhull_points, usize),
    options: *const synhull_options,
    blocks: (*const synhull_block, usize),
    flat: (*const synhull_argument, usize),
) -> synhull_status {
    // SAFETY: the header's rules.
    guard(|| unsafe {
        let (solver, parts) = (arguments::solver::<P>(options)?, arguments::parts(parts.0, parts.1)?);
        let blocks = memory::collect(
            arguments::input(blocks.0, blocks.1, "blocks")?.iter().map(|&block| block.into()),
        )?;
        let flat = arguments::input(flat.0, flat.1, "arguments")?;
        let mut arguments = memory::with_capacity(flat.len())?;
        for (number, argument) in flat.iter().enumerate() {
            let unknown = Error::Certificate {
                place: Place::Argument(number),
                cause: "its kind or its half is unknown",
            };
            arguments.push(unflatten(argument).ok_or(unknown)?);
        }
        Ok(solver.check(&parts, &blocks, &arguments)?)
    })
}

fn flatten(&Argument { range, half, reason }: &Argument) -> synhull_argument {
    let unused = Witness::default();
    let (kind, witnesses, peak) = match reason {
        Reason::Dominated(by) => (SYNHULL_ARGUMENT_DOMINATED, [by, unused], 0),
        Reason::Column(by) => (SYNHULL_ARGUMENT_COLUMN, [by, unused], 0),
        Reason::Under { from, to, peak } => (SYNHULL_ARGUMENT_UNDER, [from, to], peak),
        Reason::Rightmost => (SYNHULL_ARGUMENT_RIGHTMOST, [unused; 2], 0),
    };
    let [first, second] = witnesses.map(|Witness { part, index }| synhull_witness { part, index });
    synhull_argument { kind, half: u32::from(half == Half::Return), range: range.into(), first, second, peak }
}

fn unflatten(
    &synhull_argument { kind, half, range, first, second, peak }: &synhull_argument,
) -> Option<Argument> {
    let [from, to] = [first, second].map(|synhull_witness { part, index }| Witness { part, index });
    let reason = match kind {
        SYNHULL_ARGUMENT_DOMINATED => Reason::Dominated(from),
        SYNHULL_ARGUMENT_COLUMN => Reason::Column(from),
        SYNHULL_ARGUMENT_UNDER => Reason::Under { from, to, peak },
        SYNHULL_ARGUMENT_RIGHTMOST => Reason::Rightmost,
        _ => return None,
    };
    Some(Argument { range: range.into(), half: *[Half::Outward, Half::Return].get(half as usize)?, reason })
}
