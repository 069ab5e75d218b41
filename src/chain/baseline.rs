//! Deals unordered points to the chain that each could belong to.

use super::{LOWER, Shape, Side, Task, UPPER};
use crate::geometry::{Comparer, Coord, Item, LEFT, Point, RIGHT};

/// The line from the least point to the greatest. Those two belong to both chains of a hull, and
/// every other point to one at most.
#[derive(Clone, Copy)]
pub struct Baseline<T> {
    least: Item<T>,
    greatest: Item<T>,
    /// The side for points below, on and above the line.
    destinations: [Option<Side>; 3],
}

impl<T: Coord> Baseline<T> {
    /// `points` is read only if collinear points are kept, and only until one lies above the line.
    #[inline(always)]
    pub fn new(
        comparer: &impl Comparer,
        task: &Task,
        [least, greatest]: [Item<T>; 2],
        mut points: impl Iterator<Item = Point<T>>,
    ) -> Self {
        let is_above =
            |point: Point<T>| !point.has_nan() && comparer.turn(least.point, greatest.point, point) == LEFT;
        // Points on the line can only lie on a chain that is flat.
        let on_line = task.keep_ties.then(|| {
            if !task.wants(UPPER) || task.wants(LOWER) && points.any(is_above) { LOWER } else { UPPER }
        });
        let [below, above] = [LOWER, UPPER].map(|side| task.wants(side).then_some(side));
        Self { least, greatest, destinations: [below, on_line, above] }
    }

    #[inline(always)]
    pub fn side_of<P: Shape>(&self, comparer: &impl Comparer, point: Point<T>) -> Option<Side> {
        if P::TWO_SIDED {
            let turn = comparer.cross(self.least.point, self.greatest.point, self.least.point, point);
            self.destinations[(turn as i8 - RIGHT as i8) as usize]
        } else {
            Some(UPPER)
        }
    }

    /// Widens `ends`, the least and the greatest so far, to take in `item`. The lowest index wins a tie.
    #[inline(never)]
    pub fn widen(comparer: &impl Comparer, ends: &mut Option<[Item<T>; 2]>, item: Item<T>) {
        let [least, greatest] = ends.get_or_insert([item; 2]);
        if comparer.order_items(&item, least).is_lt() {
            *least = item;
        }
        if comparer.order(item.point, greatest.point).then(greatest.index.cmp(&item.index)).is_gt() {
            *greatest = item;
        }
    }
}
