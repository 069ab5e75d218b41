//! From C's pointers and numbers to checked Rust values.
//!
//! Every function here is unsafe in one way: a pointer that is not null must be valid as the header says.

use super::guard::{Failure, Outcome};
use super::types::*;
use crate::geometry::ScalarType;
use crate::{ConvexHull, Error, Maxima, Method, Outline, Points, Solver};

#[inline(always)]
fn check<E>(pointer: *const E, len: usize, name: &'static str) -> Outcome {
    #[cold]
    #[inline(never)]
    fn fault(is_null: bool, is_aligned: bool, name: &'static str) -> Failure {
        match (is_null, is_aligned) {
            (true, _) => Failure::Null(name),
            (_, false) => Failure::Misaligned(name),
            _ => Failure::TooLong(name),
        }
    }
    let is_valid = !pointer.is_null() && pointer.is_aligned() && std::alloc::Layout::array::<E>(len).is_ok();
    if is_valid { Ok(()) } else { Err(fault(pointer.is_null(), pointer.is_aligned(), name)) }
}

/// An array that may be null if it is empty.
pub unsafe fn input<'a, E>(pointer: *const E, len: usize, name: &'static str) -> Outcome<&'a [E]> {
    if len == 0 {
        return Ok(&[]);
    }
    check(pointer, len, name)?;
    // SAFETY: checked, and the module's contract.
    Ok(unsafe { std::slice::from_raw_parts(pointer, len) })
}

/// The bounds of that many sets.
pub unsafe fn offsets<'a>(pointer: *const usize, sets: usize) -> Outcome<&'a [usize]> {
    // SAFETY: the module's contract.
    unsafe { input(pointer, sets.saturating_add(1), "offsets") }
}

/// As `input`.
pub unsafe fn output<'a, E>(pointer: *mut E, len: usize, name: &'static str) -> Outcome<&'a mut [E]> {
    if len == 0 {
        return Ok(&mut []);
    }
    check(pointer, len, name)?;
    // SAFETY: checked, and the module's contract.
    Ok(unsafe { std::slice::from_raw_parts_mut(pointer, len) })
}

/// A single result, which reads as `initial` unless the call succeeds.
pub unsafe fn result<'a, E>(pointer: *mut E, initial: E, name: &'static str) -> Outcome<&'a mut E> {
    check(pointer, 1, name)?;
    // SAFETY: checked, and the module's contract.
    unsafe {
        pointer.write(initial);
        Ok(&mut *pointer)
    }
}

/// Stores the length of a result, or the capacity that it needs.
#[inline(always)]
pub fn store_length(outcome: crate::Result<usize>, length: &mut usize) -> Outcome {
    if let Ok(needed) | Err(Error::Capacity { needed }) = outcome {
        *length = needed;
    }
    Ok(outcome.map(drop)?)
}

/// Copies a result of known length to the caller's array, and stores its length.
pub unsafe fn deliver<E>(
    values: impl ExactSizeIterator<Item = E>,
    (pointer, capacity, name): (*mut E, usize, &'static str),
    length: &mut usize,
) -> Outcome {
    let needed = values.len();
    // SAFETY: the module's contract.
    let slots = unsafe { output(pointer, capacity.min(needed.max(1)), name) }?;
    if needed > capacity {
        return store_length(Err(Error::Capacity { needed }), length);
    }
    slots.iter_mut().zip(values).for_each(|(slot, value)| *slot = value);
    store_length(Ok(needed), length)
}

#[inline(never)]
pub unsafe fn parts<'a>(pointer: *const synhull_points, count: usize) -> Outcome<Vec<Points<'a>>> {
    // SAFETY: the module's contract.
    let described = unsafe { input(pointer, count, "parts") }?;
    let mut parts = crate::system::memory::with_capacity(count)?;
    for part in described {
        // SAFETY: the module's contract.
        parts.push(unsafe { points(part) }?);
    }
    Ok(parts)
}

#[inline(never)]
pub unsafe fn points<'a>(pointer: *const synhull_points) -> Outcome<Points<'a>> {
    // SAFETY: the module's contract.
    unsafe { read_points(pointer) }
}

/// `points` without a call. Returning it through memory takes as long as solving a point.
#[inline(always)]
pub unsafe fn read_points<'a>(pointer: *const synhull_points) -> Outcome<Points<'a>> {
    if pointer.is_null() {
        return Err(Failure::Null("points"));
    }
    // SAFETY: the module's contract, which covers the coordinates too.
    unsafe {
        let synhull_points { x, y, count, x_stride, y_stride, scalar } = pointer.read_unaligned();
        let scalar = match scalar {
            SYNHULL_F64 => ScalarType::F64,
            SYNHULL_F32 => ScalarType::F32,
            SYNHULL_I32 => ScalarType::I32,
            SYNHULL_I64 => ScalarType::I64,
            _ => return Err(Failure::Unknown("scalar", scalar)),
        };
        Ok(Points::checked([x.cast(), y.cast()], [x_stride, y_stride], count, scalar)?)
    }
}

#[inline(always)]
pub unsafe fn options(pointer: *const synhull_options) -> Outcome<synhull_options> {
    if pointer.is_null() {
        return Ok(synhull_options::default());
    }
    // SAFETY: the module's contract. `size` comes first, and nothing beyond it is read.
    unsafe {
        let size = pointer.cast::<u32>().read_unaligned();
        if (size as usize) < size_of::<synhull_options>() {
            return Err(Failure::OptionsSize(size));
        }
        match (size_of::<synhull_options>()..size as usize)
            .find(|&at| pointer.cast::<u8>().add(at).read() != 0)
        {
            Some(at) => Err(Failure::UnknownOption(at)),
            None => Ok(pointer.read_unaligned()),
        }
    }
}

/// A problem, as the flags select it.
pub trait Flagged: Sized {
    const FLAGS: u32;

    fn solver(has: impl Fn(u32) -> bool) -> Outcome<Solver<Self>>;
}

impl Flagged for ConvexHull {
    const FLAGS: u32 = SYNHULL_CLOCKWISE | SYNHULL_KEEP_COLLINEAR | SYNHULL_UPPER | SYNHULL_LOWER;

    fn solver(has: impl Fn(u32) -> bool) -> Outcome<Solver<Self>> {
        let outline = match [SYNHULL_CLOCKWISE, SYNHULL_UPPER, SYNHULL_LOWER].map(&has) {
            [false, false, false] => Outline::Counterclockwise,
            [true, false, false] => Outline::Clockwise,
            [false, true, false] => Outline::Upper,
            [false, false, true] => Outline::Lower,
            _ => {
                return Err(Error::Argument("the flags UPPER, LOWER and CLOCKWISE exclude each other").into());
            }
        };
        Ok(Solver::hull().outline(outline).keep_collinear(has(SYNHULL_KEEP_COLLINEAR)))
    }
}

impl Flagged for Maxima {
    const FLAGS: u32 = SYNHULL_MINIMIZE_X | SYNHULL_MINIMIZE_Y | SYNHULL_KEEP_DUPLICATES | SYNHULL_CONVEX;

    fn solver(has: impl Fn(u32) -> bool) -> Outcome<Solver<Self>> {
        let solver = Solver::maxima().minimize(has(SYNHULL_MINIMIZE_X), has(SYNHULL_MINIMIZE_Y));
        Ok(solver.keep_duplicates(has(SYNHULL_KEEP_DUPLICATES)).convex(has(SYNHULL_CONVEX)))
    }
}

#[inline(never)]
pub unsafe fn solver<P: Flagged>(pointer: *const synhull_options) -> Outcome<Solver<P>> {
    // SAFETY: the module's contract.
    unsafe { read_solver(pointer) }
}

/// `solver` without a call.
#[inline(always)]
pub unsafe fn read_solver<P: Flagged>(pointer: *const synhull_options) -> Outcome<Solver<P>> {
    // SAFETY: the module's contract.
    solver_from(unsafe { options(pointer) }?)
}

#[inline(always)]
pub fn solver_from<P: Flagged>(
    synhull_options { flags, method, threads, .. }: synhull_options,
) -> Outcome<Solver<P>> {
    let stray = flags & !(P::FLAGS | SYNHULL_SKIP_NAN | SYNHULL_TRUST_INPUT);
    if stray != 0 {
        return Err(Failure::Flag(1 << stray.trailing_zeros()));
    }
    let method = match method {
        SYNHULL_METHOD_AUTO => Method::Auto,
        SYNHULL_METHOD_SYNERGISTIC => Method::Synergistic,
        SYNHULL_METHOD_ORDER => Method::Order,
        SYNHULL_METHOD_STRUCTURE => Method::Structure,
        SYNHULL_METHOD_SORT => Method::Sort,
        SYNHULL_METHOD_LEFT_TO_RIGHT => Method::LeftToRight,
        _ => return Err(Failure::Unknown("method", method)),
    };
    let has = |flag| flags & flag != 0;
    let solver = P::solver(has)?.skip_nan(has(SYNHULL_SKIP_NAN)).trust_input(has(SYNHULL_TRUST_INPUT));
    Ok(solver.method(method).threads(threads as usize))
}

/// Moves a value to the heap for the caller to hold. `Box::new` would abort if that failed.
pub fn hand_over<E>(value: E) -> Outcome<*mut E> {
    let mut slot = crate::system::memory::with_capacity(1)?;
    slot.push(value);
    Ok(Box::into_raw(slot.into_boxed_slice()).cast())
}

/// Takes null, or what `hand_over` returned.
pub unsafe fn release<E>(pointer: *mut E) {
    if !pointer.is_null() {
        // SAFETY: the module's contract. A boxed slice of one value has that value's layout.
        drop(unsafe { Box::from_raw(pointer) });
    }
}
