//! Kirkpatrick and Seidel's hull: finds the edge over the median, then solves each side of it. As Afshani,
//! Barbay and Chan showed, dropping the points under each call's chord first makes it instance-optimal
//! among methods that ignore the input's order.

use crate::chain::Baseline;
use crate::collections::select::{retain, weighted_median};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, RIGHT};
use crate::system::memory::{self, Grow};

type Edge<T> = [Item<T>; 2];

pub fn upper_chain<T: Coord>(
    comparer: &impl Comparer,
    items: &mut [Item<T>],
    chain: &mut Vec<Item<T>>,
) -> Result<()> {
    let mut ends = None;
    items.iter().for_each(|&item| Baseline::widen(comparer, &mut ends, item));
    let Some(ends) = ends else { return Ok(()) };
    chain.try_push(ends[0])?;
    let (candidates, pairs) =
        (memory::with_capacity(items.len() + 2)?, memory::with_capacity(items.len() / 2 + 1)?);
    Bridger { comparer, chain, candidates, pairs }.connect(ends, items)
}

struct Bridger<'a, T, C> {
    comparer: &'a C,
    chain: &'a mut Vec<Item<T>>,
    /// Both have room for the largest call.
    candidates: Vec<Item<T>>,
    pairs: Vec<Edge<T>>,
}

impl<T: Coord, C: Comparer> Bridger<'_, T, C> {
    /// Appends the vertices after `left`, up to and including `right`.
    fn connect(&mut self, [left, right]: Edge<T>, items: &mut [Item<T>]) -> Result<()> {
        let comparer = self.comparer;
        if left.index == right.index {
            return Ok(());
        }
        let items = retain(items, |item| comparer.turn(left.point, item.point, right.point) == RIGHT);
        if items.is_empty() {
            return self.chain.try_push(right);
        }
        let median = weighted_median(items, |_| 1, |a, b| comparer.order_items(a, b));
        self.candidates.clear();
        self.candidates.extend(items.iter().chain([&left, &right]));
        let [from, to] = self.bridge(median);
        // The selection has left the items in order around the median. Those under the bridge fall under
        // the chord of their side too.
        let split = items.iter().position(|item| item.index == median.index).unwrap_or(0);
        let (before, after) = items.split_at_mut(split);
        self.connect([left, from], before)?;
        self.chain.try_push(to)?;
        self.connect([to, right], &mut after[1..])
    }

    /// The edge of the candidates' chain that begins at or before `median` and ends after it.
    fn bridge(&mut self, median: Item<T>) -> Edge<T> {
        let comparer = self.comparer;
        loop {
            self.pair_up();
            let steepness =
                |[a, b]: &Edge<T>, [c, d]: &Edge<T>| comparer.cross(c.point, d.point, a.point, b.point);
            let slope = weighted_median(&mut self.pairs, |_| 1, steepness);
            let [first, last] = self.support(slope);
            // Which end of a pair cannot be an end of the bridge, if the pair's slope is on that side.
            let (doomed, side) = if comparer.order(last.point, median.point).is_le() {
                (0, std::cmp::Ordering::Greater)
            } else if comparer.order(first.point, median.point).is_gt() {
                (1, std::cmp::Ordering::Less)
            } else {
                return [first, last];
            };
            for pair in &self.pairs {
                self.candidates.push(pair[1 - doomed]);
                if steepness(pair, &slope) == side.reverse() {
                    self.candidates.push(pair[doomed]);
                }
            }
        }
    }

    /// Moves the candidates into pairs, but for an odd one. Of two that are equal, the senior stays.
    /// The bridge's ends are always among them, so there is a pair.
    fn pair_up(&mut self) {
        self.pairs.clear();
        let mut waiting: Option<Item<T>> = None;
        for next in self.candidates.drain(..) {
            waiting = match waiting.map(|earlier| (earlier, self.comparer.order(earlier.point, next.point))) {
                None => Some(next),
                Some((earlier, order)) if order.is_eq() => {
                    Some(Item { index: earlier.index.min(next.index), ..next })
                }
                Some((earlier, order)) => {
                    self.pairs.push(if order.is_lt() { [earlier, next] } else { [next, earlier] });
                    None
                }
            };
        }
        self.candidates.extend(waiting);
    }

    /// The least and the greatest of the points that are highest across the slope.
    fn support(&self, [a, b]: Edge<T>) -> Edge<T> {
        let mut ends: Option<Edge<T>> = None;
        for &item in self.pairs.as_flattened().iter().chain(&self.candidates) {
            let height =
                ends.map(|[highest, _]| self.comparer.cross(a.point, b.point, highest.point, item.point));
            match height {
                Some(RIGHT) => {}
                Some(std::cmp::Ordering::Equal) => Baseline::widen(self.comparer, &mut ends, item),
                _ => ends = Some([item; 2]),
            }
        }
        ends.expect("a pair")
    }
}
