//! Melkman's hull of a simple chain, which checks itself as it goes. That stands in for Chazelle's test of simplicity,
//! since a run need not be simple: its hull need only be right.
//!
//! Invariants, on any input:
//! 1. The ring is the strict hull of the run so far, counter-clockwise, with the vertex added last at both its ends.
//! 2. Each vertex is the first of its copies, since a copy is never outside.
//! 3. A run has paid for all its searches but the last from its credit, so it takes linear time.

use crate::chain::{LOWER, Task, UPPER, framed};
use crate::collections::search::{gallop_from, gallop_from_both_ends};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, LEFT, Point, RIGHT};
use crate::methods::{RunFinder, Stacks};
use crate::system::memory;
use std::cmp::Ordering;
use std::collections::VecDeque;

/// In comparisons. Contours spend about half of it.
const FIRST_CREDIT: usize = 32;
const CREDIT_PER_POINT: usize = 12;

#[derive(Default)]
pub struct Melkman<T> {
    ring: VecDeque<Item<T>>,
}

/// The rays from the last vertex to each other one, and the turns from the first and the last of them to a point, where
/// those have been made.
struct Fan<'a, T, C> {
    comparer: &'a C,
    ring: &'a VecDeque<Item<T>>,
    point: Point<T>,
    outer_turns: [Option<Ordering>; 2],
    spent: usize,
}

impl<T: Coord, C: Comparer> Fan<'_, T, C> {
    fn rays(&self) -> usize {
        self.ring.len() - 2
    }

    /// Whether the point is past a ray. It is outside at the last vertex if it is past none, or past all.
    #[inline(always)]
    fn is_past(&mut self, ray: usize) -> bool {
        let turn = self.comparer.turn(self.ring[0].point, self.ring[ray + 1].point, self.point);
        self.spent += 1;
        if ray == self.rays() - 1 {
            self.outer_turns[1] = Some(turn.reverse());
            return turn == LEFT;
        } else if ray == 0 {
            self.outer_turns[0] = Some(turn);
        }
        turn != RIGHT
    }
}

impl<T: Coord> RunFinder<T> for Melkman<T> {
    const LONGEST_SHORT_RUN: usize = 16;

    fn take_run(&mut self, comparer: &impl Comparer, items: &[Item<T>]) -> Result<usize> {
        let (mut credit, mut last_wedge) = (FIRST_CREDIT, None);
        for (taken, &item) in items.iter().enumerate().skip(self.start(comparer, items)?) {
            let mut fan = self.fan(comparer, item.point);
            // The test need not be monotone, since each search tests both sides of its answer.
            let wedge = match last_wedge {
                None => gallop_from_both_ends(fan.rays(), |ray| fan.is_past(ray)),
                Some(wedge) => gallop_from(wedge, fan.rays(), |ray| fan.is_past(ray)),
            };
            let spent = fan.spent + 1;
            if wedge == 0 || wedge == fan.rays() {
                self.insert(comparer, item, fan.outer_turns);
                last_wedge = None;
            } else if comparer.turn(self.ring[wedge].point, self.ring[wedge + 1].point, item.point) == RIGHT {
                // No simple chain gets there from its last vertex.
                return Ok(taken);
            } else {
                last_wedge = Some(wedge);
            }
            let Some(left) = (credit + CREDIT_PER_POINT).checked_sub(spent) else { return Ok(taken + 1) };
            credit = left;
        }
        Ok(items.len())
    }

    fn push_onto(&mut self, comparer: &impl Comparer, task: &Task, stacks: &mut Stacks<T>) -> Result<()> {
        let ring = &*self.ring.make_contiguous();
        let [least, greatest] = ends(comparer, ring);
        for (side, from, to) in [(UPPER, least, greatest), (LOWER, greatest, least)] {
            if task.wants(side) {
                let (early, late) =
                    if to <= from { (&ring[to..=from], &[][..]) } else { (&ring[1..=from], &ring[to..]) };
                stacks[side]
                    .push(early.iter().rev().chain(late.iter().rev()).map(|&item| framed(item, side)))?;
            }
        }
        Ok(())
    }
}

impl<T: Coord> Melkman<T> {
    /// Takes all the items, at least one, with no check. If they are no simple chain, the hull may lack some of them.
    pub fn take_on_trust(&mut self, comparer: &impl Comparer, items: &[Item<T>]) -> Result<()> {
        for &item in &items[self.start(comparer, items)?..] {
            let mut fan = self.fan(comparer, item.point);
            if !fan.is_past(0) || fan.is_past(fan.rays() - 1) {
                self.insert(comparer, item, fan.outer_turns);
            }
        }
        Ok(())
    }

    fn fan<'a, C>(&'a self, comparer: &'a C, point: Point<T>) -> Fan<'a, T, C> {
        Fan { comparer, ring: &self.ring, point, outer_turns: [None; 2], spent: 0 }
    }

    /// Takes the items up to the first that is not in line with the others, and returns how many. Makes room for all.
    fn start(&mut self, comparer: &impl Comparer, items: &[Item<T>]) -> Result<usize> {
        self.ring.clear();
        if self.ring.capacity() < items.len() + 3 {
            self.ring = memory::with_large_capacity(items.len() + 3)?.into();
        }
        let ([mut least, mut greatest], mut is_one_point) = ([items[0]; 2], true);
        for (taken, &item) in items.iter().enumerate().skip(1) {
            match if is_one_point {
                Ordering::Equal
            } else {
                comparer.turn(least.point, greatest.point, item.point)
            } {
                Ordering::Equal => match comparer.order(item.point, greatest.point) {
                    Ordering::Equal => {}
                    Ordering::Greater => (greatest, is_one_point) = (item, false),
                    Ordering::Less if is_one_point || comparer.order(item.point, least.point).is_lt() => {
                        (least, is_one_point) = (item, false);
                    }
                    Ordering::Less => {}
                },
                turn => {
                    self.ring.extend(if turn == LEFT {
                        [item, least, greatest, item]
                    } else {
                        [item, greatest, least, item]
                    });
                    return Ok(taken + 1);
                }
            }
        }
        self.ring.extend(&[least, greatest, least][..if is_one_point { 2 } else { 3 }]);
        Ok(items.len())
    }

    /// For an item that is outside one of the two edges at the last vertex.
    #[inline(always)]
    fn insert(
        &mut self,
        comparer: &impl Comparer,
        item: Item<T>,
        [mut first, mut last]: [Option<Ordering>; 2],
    ) {
        let ring = &mut self.ring;
        let turn = |ring: &VecDeque<Item<T>>, edge: usize| {
            comparer.turn(ring[edge].point, ring[edge + 1].point, item.point)
        };
        while first.take().unwrap_or_else(|| turn(ring, 0)) != LEFT {
            ring.pop_front();
        }
        while last.take().unwrap_or_else(|| turn(ring, ring.len() - 2)) != LEFT {
            ring.pop_back();
        }
        ring.push_front(item);
        ring.push_back(item);
    }
}

/// Where a closed ring is least and where it is greatest, from its second place on.
fn ends<T: Coord>(comparer: &impl Comparer, ring: &[Item<T>]) -> [usize; 2] {
    let edges = ring.len() - 1;
    if edges <= 2 {
        return [edges, 1];
    }
    let rises = |edge: usize| comparer.order(ring[edge].point, ring[edge + 1].point).is_lt();
    let rises_first = rises(0);
    let turning = (1..edges).find(|&edge| rises(edge) != rises_first).expect("a way back");
    let returning = (turning + 1..edges).find(|&edge| rises(edge) == rises_first).unwrap_or(edges);
    if rises_first { [returning, turning] } else { [turning, returning] }
}
