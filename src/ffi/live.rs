//! What live hulls and live fronts have in common, behind their opaque handles.
//!
//! Every function here is unsafe as those of `arguments` are.

use super::arguments::{self, Flagged};
use super::guard::{Failure, Outcome, guard};
use super::types::*;
use crate::system::c_types::{c_int, c_void};
use crate::{Error, Kind, Live, Member, Number};

/// Location: outside a hull; not dominated by a front.
pub const SYNHULL_OUTSIDE: u8 = 0;
/// Location: on a hull's boundary; equal to a member of a front.
pub const SYNHULL_BOUNDARY: u8 = 1;
/// Location: strictly inside a hull; dominated by a member of a front.
pub const SYNHULL_INSIDE: u8 = 2;

pub(super) enum Object<P> {
    Doubles(Live<P, f64>),
    Integers(Live<P, i64>),
}

/// Evaluates `$body` with `$live` bound to the object, whichever numbers it holds.
macro_rules! with_live {
    ($object:expr, $live:ident => $body:expr) => {
        match $object {
            Object::Doubles($live) => $body,
            // The npm package makes no such object, and is smaller without its code.
            Object::Integers(_) if cfg!(synhull_npm) => unreachable!(),
            Object::Integers($live) => $body,
        }
    };
}

pub(super) use with_live;

pub(super) unsafe fn shared<'a, P>(object: *const Object<P>) -> Outcome<&'a Object<P>> {
    // SAFETY: the module's contract.
    unsafe { object.as_ref() }.ok_or(Failure::Null("the object"))
}

unsafe fn exclusive<'a, P>(object: *mut Object<P>) -> Outcome<&'a mut Object<P>> {
    // SAFETY: the module's contract.
    unsafe { object.as_mut() }.ok_or(Failure::Null("the object"))
}

/// An x and a y of the object's own type.
pub(super) unsafe fn pair<T: Number>(pointer: *const c_void, name: &'static str) -> Outcome<[T; 2]> {
    // SAFETY: the module's contract.
    (!pointer.is_null())
        .then(|| unsafe { pointer.cast::<[T; 2]>().read_unaligned() })
        .ok_or(Failure::Null(name))
}

/// Writes to each of the two arrays that is not null.
pub(super) unsafe fn write_members<T: Number>(
    members: &[Member<T>],
    xy: *mut c_void,
    positions: *mut u64,
) -> Outcome {
    let wanted = |is_null| if is_null { 0 } else { members.len() };
    // SAFETY: the module's contract.
    let (xy, positions) = unsafe {
        (
            arguments::output(xy.cast::<[T; 2]>(), wanted(xy.is_null()), "xy")?,
            arguments::output(positions, wanted(positions.is_null()), "positions")?,
        )
    };
    xy.iter_mut().zip(members).for_each(|(slot, member)| *slot = member.point);
    positions.iter_mut().zip(members).for_each(|(slot, member)| *slot = member.position);
    Ok(())
}

pub(super) unsafe fn new<P: Flagged + Kind>(
    scalar: u32,
    options: *const synhull_options,
    object: *mut *mut Object<P>,
) -> synhull_status {
    // SAFETY: the module's contract.
    guard(|| unsafe {
        let (object, solver) = (
            arguments::result(object, std::ptr::null_mut(), "the object")?,
            arguments::solver::<P>(options)?,
        );
        *object = arguments::hand_over(match scalar {
            SYNHULL_F64 => Object::Doubles(Live::new(solver)?),
            SYNHULL_I64 => Object::Integers(Live::new(solver)?),
            _ => {
                return Err(Error::Argument(
                    "an object holds the scalar F64, which also takes F32 and I32 points, or I64",
                )
                .into());
            }
        })?;
        Ok(())
    })
}

pub(super) unsafe fn add<P: Kind>(object: *mut Object<P>, points: *const synhull_points) -> synhull_status {
    // SAFETY: the module's contract.
    guard(|| unsafe { with_live!(exclusive(object)?, live => Ok(live.add(arguments::points(points)?)?)) })
}

pub(super) unsafe fn add_point<P: Kind>(
    object: *mut Object<P>,
    xy: *const c_void,
    kept: *mut c_int,
) -> synhull_status {
    // SAFETY: the module's contract.
    guard(|| unsafe {
        let kept = if kept.is_null() { &mut 0 } else { arguments::result(kept, 0, "kept")? };
        *kept = with_live!(exclusive(object)?, live => live.add_point(pair(xy, "xy")?)?).into();
        Ok(())
    })
}

pub(super) unsafe fn absorb<P: Kind>(object: *mut Object<P>, other: *const Object<P>) -> synhull_status {
    // SAFETY: the module's contract, and the two are distinct by the time that they are borrowed.
    guard(|| unsafe {
        if !other.is_null() && std::ptr::eq(object, other) {
            return Err(Error::Argument("an object cannot absorb itself").into());
        }
        Ok(match (exclusive(object)?, shared(other)?) {
            (Object::Doubles(live), Object::Doubles(other)) => live.absorb(other),
            (Object::Integers(live), Object::Integers(other)) => live.absorb(other),
            _ => Err(Error::Argument("the two objects hold different scalars")),
        }?)
    })
}

pub(super) unsafe fn absorb_members<P: Kind>(
    object: *mut Object<P>,
    points: *const synhull_points,
    positions: *const u64,
    seen: u64,
) -> synhull_status {
    // SAFETY: the module's contract.
    guard(|| unsafe {
        let points = arguments::points(points)?;
        let positions = arguments::input(positions, points.len(), "positions")?;
        with_live!(exclusive(object)?, live => Ok(live.absorb_members(points, positions, seen)?))
    })
}

pub(super) unsafe fn count<P: Kind>(
    object: *const Object<P>,
    members: *mut usize,
    seen: *mut u64,
) -> synhull_status {
    // SAFETY: the module's contract.
    guard(|| unsafe {
        let (members, seen) =
            (arguments::result(members, 0, "members")?, arguments::result(seen, 0, "seen")?);
        (*members, *seen) = with_live!(shared(object)?, live => (live.len(), live.seen()));
        Ok(())
    })
}

pub(super) unsafe fn read<P: Kind>(
    object: *const Object<P>,
    xy: *mut c_void,
    positions: *mut u64,
    capacity: usize,
    length: *mut usize,
) -> synhull_status {
    // SAFETY: the module's contract.
    guard(|| unsafe {
        let length = arguments::result(length, 0, "length")?;
        with_live!(shared(object)?, live => {
            let needed = live.len();
            if needed <= capacity {
                write_members(&live.members()?, xy, positions)?;
            }
            arguments::store_length(if needed <= capacity { Ok(needed) } else { Err(Error::Capacity { needed }) }, length)
        })
    })
}

pub(super) unsafe fn locate<P: Kind>(
    object: *const Object<P>,
    points: *const synhull_points,
    locations: *mut u8,
) -> synhull_status {
    // SAFETY: the module's contract.
    guard(|| unsafe {
        let points = arguments::points(points)?;
        let locations = arguments::output(locations, points.len(), "locations")?;
        let labels = [SYNHULL_OUTSIDE, SYNHULL_BOUNDARY, SYNHULL_INSIDE];
        with_live!(shared(object)?, live => Ok(live.locate_into(points, locations, labels)?))
    })
}
