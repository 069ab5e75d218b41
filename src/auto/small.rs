//! Small sets, solved on the stack by comparing every pair: quadratic time, but hardly a branch.

use crate::auto::sort::MOST_RANKED;
use crate::chain::{Destination, Output, Shape, Task, Writer};
use crate::error::Result;
use crate::geometry::{Coord, Item, Point, View};
use crate::simd::*;

pub trait SolvableInRegisters: Shape {
    fn solve_small<'a, T: Coord, S: Simd>(
        simd: S,
        task: &Task,
        set: &SmallSet<T>,
        chains: &'a mut [[Item<T>; MOST_RANKED]; 2],
    ) -> [&'a [Item<T>]; 2];
}

/// A set of finite points, less an exact origin.
#[repr(C, align(64))]
pub struct SmallSet<T> {
    pub xs: [f64; MOST_RANKED],
    pub ys: [f64; MOST_RANKED],
    pub len: usize,
    origin: Point<T>,
}

impl<T: Coord> SmallSet<T> {
    #[inline(always)]
    pub fn item(&self, index: usize) -> Item<T> {
        let point = Point { x: self.xs[index % MOST_RANKED], y: self.ys[index % MOST_RANKED] };
        Item { point: Point::restore(point, self.origin), index }
    }
}

/// Lists the result of one set, unless it is not for `solve_small_sets`.
#[inline(always)]
pub fn try_one<P: SolvableInRegisters, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    destination: &mut Destination<'_, '_, T>,
) -> Result<bool> {
    match destination {
        Destination::Listing(Writer { output, base: 0 }) if view.len() <= MOST_RANKED => {
            Ok(solve_small_sets::<P, T>(task, view, &[0, view.len()], &mut [0], output)? == 1)
        }
        _ => Ok(false),
    }
}

/// Solves the sets between `offsets` in turn, and stores where each result ends. Stops before a set that is
/// empty or large or whose coordinates need a closer look, and returns how many it has solved.
#[inline(never)]
pub fn solve_small_sets<P: SolvableInRegisters, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    offsets: &[usize],
    ends: &mut [usize],
    output: &mut Output<'_>,
) -> Result<usize> {
    dispatch!(task.level, simd => {
        let mut set = SmallSet { xs: [0.0; MOST_RANKED], ys: [0.0; MOST_RANKED], len: 0, origin: Point::default() };
        let mut chains = [[Item::default(); MOST_RANKED]; 2];
        let reader = Reader::new(simd, view, set.origin);
        for (solved, (&[start, end], result_end)) in offsets.array_windows().zip(&mut *ends).enumerate() {
            if !(1..=MOST_RANKED).contains(&(end - start)) {
                return Ok(solved);
            }
            (set.len, set.origin) = (end - start, view.get(start).exact_origin());
            let extent = reader.with_origin(set.origin).copy(start, set.len, &mut set.xs, &mut set.ys);
            if !(extent.is_finite() && extent.is_exact::<T>()) {
                return Ok(solved);
            }
            Writer { output, base: start }.items(task, P::solve_small(simd, task, &set, &mut chains))?;
            *result_end = output.len();
        }
        Ok(ends.len())
    })
}
