//! The front of a run, which goes on for as long as each point can be settled at one of the front's ends.

use crate::chain::{Task, UPPER};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, Point};
use crate::methods::{RunFinder, Stacks};
use std::collections::VecDeque;

#[derive(Default)]
pub struct Staircase<T> {
    stairs: VecDeque<Item<T>>,
    /// Which end settled the last point. It is tried first, so that either direction takes two comparisons a point.
    is_at_left: bool,
}

impl<T: Coord> RunFinder<T> for Staircase<T> {
    const LONGEST_SHORT_RUN: usize = 0;

    fn take_run(&mut self, comparer: &impl Comparer, items: &[Item<T>]) -> Result<usize> {
        self.stairs.clear();
        for (taken, &item) in items.iter().enumerate() {
            self.stairs.try_reserve(1)?;
            if taken == 0 {
                self.stairs.push_back(item);
            } else if !self.settles(comparer, item) {
                self.is_at_left = !self.is_at_left;
                if !self.settles(comparer, item) {
                    return Ok(taken);
                }
            }
        }
        Ok(items.len())
    }

    fn push_onto(&mut self, _: &impl Comparer, _: &Task, stacks: &mut Stacks<T>) -> Result<()> {
        stacks[UPPER].push(self.stairs.iter().copied())
    }
}

impl<T: Coord> Staircase<T> {
    /// Whether the current end dominates the item, or the item lies beyond it and becomes that end.
    #[inline(always)]
    fn settles(&mut self, comparer: &impl Comparer, item: Item<T>) -> bool {
        let (stairs, is_at_left) = (&mut self.stairs, self.is_at_left);
        // Transposed, the left end is a right one.
        let seen =
            |item: &Item<T>| -> Point<T> { if is_at_left { item.point.transposed() } else { item.point } };
        let (point, end) = (seen(&item), seen(&stairs[if is_at_left { 0 } else { stairs.len() - 1 }]));
        let beyond = comparer.compare(point.x, end.x);
        if beyond.is_le() && comparer.compare(point.y, end.y).is_le() {
            return true;
        } else if beyond.is_lt() {
            return false;
        }
        let is_hidden = |end: &mut Item<T>| comparer.compare(seen(end).y, point.y).is_le();
        if is_at_left {
            while stairs.pop_front_if(is_hidden).is_some() {}
            stairs.push_front(item);
        } else {
            while stairs.pop_back_if(is_hidden).is_some() {}
            stairs.push_back(item);
        }
        true
    }
}
