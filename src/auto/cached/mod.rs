//! Solves points that fit in the cache. Every path for more than a handful of points ends here.
//!
//! 1. `load` copies them to columns.
//! 2. A cloud is `divide`d: first at the ends of the sides of its bounding box, which hide all else on those sides, and
//!    then for as long as a step drops a good share.
//! 3. `peel` takes what is left, and an outline as a whole. It sorts only what is out of order.

mod chain;
mod divide;
mod load;
mod peel;
mod reorder;
mod wide;

pub use divide::{Divider, Divisible, Ends, MOST_STEPS, Step, UNLISTED};
pub use load::Source;
pub use peel::{Peelable, Round, copies};

use super::sort::Sorter;
use crate::chain::Task;
use crate::error::Result;
use crate::geometry::{Coord, Point, View};
use crate::simd::*;
use crate::system::scratch::{Pile, Scratch};
use load::Prospect;
use std::mem::MaybeUninit;

/// The ends of columns whose points have no neighbours.
const NOWHERE: [Point<f64>; 2] = [Point { x: f64::NAN, y: f64::NAN }; 2];

/// A smaller set is not looked at, since a step that fails costs it little.
const LEAST_LOOKED_AT: usize = 33;

#[derive(Default)]
pub struct Solved<'a> {
    /// As indices into the view.
    pub chains: [&'a [u64]; 2],
    /// Whether their points came in their order.
    pub is_in_order: bool,
}

/// Whether so many marked points of a large set are solved in one go. Their columns must stay small beside the set.
pub fn takes_marked<T: Coord>(view: &View<'_, T>, count: usize) -> bool {
    count <= MOST_IN_COLUMNS.min(view.len() / 5 * 2)
}

/// Takes at most `MOST_IN_COLUMNS` points.
#[inline(never)]
pub fn solve<'s, P: Divisible, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    source: Source<'_, T>,
    scratch: &'s mut Scratch,
) -> Result<Solved<'s>> {
    dispatch!(task.level, simd => {
        let count = source.count(view);
        let (first, rest) = scratch.words(words_for(task, count).iter().sum())?.split_at_mut(words_for(task, count)[0]);
        let mut points = Room::new(first).take(simd, count, NOWHERE);
        let mut bounds = Bounds::EMPTY;
        load::load::<P, T, _>(task, view, source, &mut points, &mut bounds)?;
        if points.len() == 0 {
            return Ok(Solved::default());
        }
        if T::IS_INTEGER && !bounds.is_exact::<T>() {
            if !P::narrow(view, &mut points, bounds) {
                let (room, sorter) = rest.split_at_mut(words_for(task, count)[1]);
                return Ok(wide::solve::<P, T, _>(task, view, points, Room::new(room), Sorter::new(sorter)));
            }
            bounds = points.bounds();
        }
        Ok(solve_loaded::<P, _>(task, &mut points, &mut bounds, source.prospect(count), rest))
    })
}

/// For the points, for their parts, and for the result. That grows into the words which a sort of the points yet to be
/// listed needs.
#[inline(always)]
fn words_for(task: &Task, points: usize) -> [usize; 3] {
    [
        Room::words_for(points, 1),
        Room::words_for(points, if task.keep_ties { 8 } else { 4 }),
        Sorter::words_for(points) + points / 2 + MOST_LANES,
    ]
}

#[inline(never)]
fn solve_loaded<'s, P: Divisible, S: Simd>(
    task: &Task,
    points: &mut Columns<'_, S>,
    bounds: &mut Bounds,
    prospect: Prospect,
    words: &'s mut [MaybeUninit<u64>],
) -> Solved<'s> {
    vectorized!(points.simd(), {
        let ((room, found), may_look) =
            (words.split_at_mut(words_for(task, points.len())[1]), points.len() >= LEAST_LOOKED_AT);
        let (room, mut divider) = (Room::new(room), Divider::new(task, Pile::new(found)));
        let is_outline = prospect == Prospect::Outline || may_look && P::is_outline(points.sample());
        let is_cloud = !(is_outline || may_look && prospect == Prospect::Stretch);
        let chains = if is_cloud {
            P::solve_cloud(&mut divider, points, *bounds, room)
        } else if is_outline && let Some(course) = chain::course_of::<P, S>(points) {
            chain::as_they_stand(points, course, &mut divider.found)
        } else {
            if !is_outline {
                P::thin(points, bounds);
            }
            P::solve_outline(&mut divider, points, *bounds, room)
        };
        Solved { chains: task.wanted(chains), is_in_order: !is_cloud && !divider.has_sorted }
    })
}
