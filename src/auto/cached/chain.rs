//! Points that are a strict chain as they stand, in either direction, need only be listed.

use crate::auto::{Course, Followable};
use crate::chain::UPPER;
use crate::simd::*;
use crate::system::scratch::Pile;

/// Their course, if they keep to it for certain.
#[inline(always)]
pub fn course_of<P: Followable, S: Simd>(points: &Columns<'_, S>) -> Option<Course> {
    let (simd, (xs, ys, _)) = (points.simd(), points.slices());
    let last = xs.len().checked_sub(width::<S>() + 2)?;
    let course = P::course([points.item(0).point, points.item(1).point, points.item(2).point])?;
    for at in vectors::<S>(xs.len() - 2).map(|at| at.min(last)) {
        let [a, b, c] = [
            Lanes::load(simd, xs, ys, at),
            Lanes::load(simd, xs, ys, at + 1),
            Lanes::load(simd, xs, ys, at + 2),
        ];
        if !P::keeps_course(b.minus(a), c.minus(b), course).all_true() {
            return None;
        }
    }
    Some(course)
}

/// A hull's other chain is the two ends.
#[inline(always)]
pub fn as_they_stand<'s, S: Simd>(
    points: &mut Columns<'_, S>,
    (side, is_backwards): Course,
    found: &mut Pile<'s>,
) -> [&'s [u64]; 2] {
    let tags = points.slices_mut().2;
    if is_backwards {
        tags.reverse();
    }
    found.extend(tags);
    found.push_if(true, tags[0]);
    let found = found.take();
    let (chain, ends) = (&found[..tags.len()], &found[tags.len() - 1..]);
    if side == UPPER { [chain, ends] } else { [ends, chain] }
}
