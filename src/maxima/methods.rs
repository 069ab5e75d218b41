//! The adaptive methods for fronts.

use super::Maxima;
use super::staircase::Staircase;
use crate::chain::{Task, UPPER};
use crate::collections::select::{retain, weighted_median};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item};
use crate::methods::{Adaptive, Pairing, Stacks, stack_runs};
use crate::system::memory::Grow;
use std::cmp::Ordering;

impl Adaptive for Maxima {
    type Runs<T: Coord> = Staircase<T>;

    fn by_order<T: Coord>(comparer: &impl Comparer, task: &Task, items: &[Item<T>]) -> Result<Stacks<T>> {
        let mut stacks = stack_runs::<Self, T>(comparer, task, items, Pairing::ALL)?;
        while stacks[UPPER].len() > 1 {
            stacks[UPPER].merge_top_two::<Self>(comparer)?;
        }
        Ok(stacks)
    }

    /// The highest point from the median on is maximal. It prunes both halves before they are solved.
    fn by_structure<T: Coord>(
        comparer: &impl Comparer,
        items: &mut [Item<T>],
        chain: &mut Vec<Item<T>>,
    ) -> Result<()> {
        if items.is_empty() {
            return Ok(());
        }
        let median = weighted_median(items, |_| 1, |a, b| comparer.order_items(a, b));
        // The selection has left the items in order around the median.
        let split = items.iter().position(|item| item.index == median.index).unwrap_or(0);
        let by_height = |a: &Item<T>, b: &Item<T>| {
            comparer.order(a.point.transposed(), b.point.transposed()).then(b.index.cmp(&a.index))
        };
        let (left, right) = items.split_at_mut(split);
        let mut pivot = right.iter().copied().max_by(by_height).unwrap_or(median);
        let left = retain(left, |item| match comparer.compare(item.point.y, pivot.point.y) {
            Ordering::Equal if comparer.compare(item.point.x, pivot.point.x).is_eq() => {
                pivot.index = pivot.index.min(item.index);
                false
            }
            height => height.is_gt(),
        });
        Self::by_structure(comparer, left, chain)?;
        chain.try_push(pivot)?;
        let right = retain(right, |item| comparer.compare(item.point.x, pivot.point.x).is_gt());
        Self::by_structure(comparer, right, chain)
    }

    /// The fewest smooth runs. In one, each point is dominated by the latest maximal point, or is a new
    /// maximal point that goes on in the run's direction.
    fn counted_runs<T: Coord>(items: &[Item<T>]) -> Result<Vec<usize>> {
        let (mut ends, mut latest, mut rightwards) = (Vec::new(), items[0].point, None);
        for (position, &Item { point, .. }) in items.iter().enumerate() {
            if point.x <= latest.x && point.y <= latest.y {
                continue;
            }
            let is_trade_off = point.x < latest.x || point.y < latest.y;
            if !is_trade_off || *rightwards.get_or_insert(point.x > latest.x) != (point.x > latest.x) {
                ends.try_push(position)?;
                rightwards = None;
            }
            latest = point;
        }
        ends.try_push(items.len())?;
        Ok(ends)
    }
}
