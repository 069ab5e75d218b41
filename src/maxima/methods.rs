//! The adaptive methods for fronts.

use super::Maxima;
use crate::chain::{Task, UPPER};
use crate::collections::select::{retain, weighted_median};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item};
use crate::methods::{Adaptive, ChainStack, Stacks};
use crate::system::memory::Grow;
use std::cmp::Ordering;
use std::collections::VecDeque;

impl Adaptive for Maxima {
    fn runs<T: Coord>(comparer: &impl Comparer, _: &Task, items: &[Item<T>]) -> Result<Stacks<T>> {
        stack_staircases(comparer, items, |_| Ok(()))
    }

    fn by_order<T: Coord>(comparer: &impl Comparer, _: &Task, items: &[Item<T>]) -> Result<Stacks<T>> {
        // Merging as a binary counter carries keeps the tree of merges balanced.
        let mut runs = 0usize;
        let mut stacks = stack_staircases(comparer, items, |stack| {
            runs += 1;
            (0..runs.trailing_zeros()).try_for_each(|_| stack.merge_top_two::<Self>(comparer))
        })?;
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

/// Pushes the front of each run, and calls `pushed` after each.
fn stack_staircases<T: Coord>(
    comparer: &impl Comparer,
    items: &[Item<T>],
    mut pushed: impl FnMut(&mut ChainStack<T>) -> Result<()>,
) -> Result<Stacks<T>> {
    let (mut stacks, mut stairs) = (Stacks::default(), VecDeque::new());
    for &item in items {
        stairs.try_reserve(1)?;
        if !extend_staircase(comparer, &mut stairs, item) {
            stacks[UPPER].push(stairs.drain(..))?;
            pushed(&mut stacks[UPPER])?;
            stairs.push_back(item);
        }
    }
    stacks[UPPER].push(stairs)?;
    Ok(stacks)
}

/// Takes the item into the run if it can be settled at either end of the run's front.
fn extend_staircase<T: Coord>(
    comparer: &impl Comparer,
    stairs: &mut VecDeque<Item<T>>,
    item: Item<T>,
) -> bool {
    let point = item.point;
    let (Some(left), Some(right)) = (stairs.front().map(|end| end.point), stairs.back().map(|end| end.point))
    else {
        stairs.push_back(item);
        return true;
    };
    let beyond_right = comparer.compare(point.x, right.x);
    if beyond_right.is_le() && comparer.compare(point.y, right.y).is_le() {
        return true;
    }
    if beyond_right.is_ge() {
        while stairs.pop_back_if(|end| comparer.compare(end.point.y, point.y).is_le()).is_some() {}
        stairs.push_back(item);
        return true;
    }
    let above_left = comparer.compare(point.y, left.y);
    if above_left.is_le() && comparer.compare(point.x, left.x).is_le() {
        return true;
    }
    if above_left.is_ge() {
        while stairs.pop_front_if(|end| comparer.compare(end.point.x, point.x).is_le()).is_some() {}
        stairs.push_front(item);
    }
    above_left.is_ge()
}
