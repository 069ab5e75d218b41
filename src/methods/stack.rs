//! Many chains laid end to end, and the two ways to merge them.

use crate::chain::{Chains, Sequence, Shape};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, Point};
use crate::system::memory::{self, Grow};
use crate::union::{Mergeable, Recorder, union_of};

/// By `Side`.
pub type Stacks<T> = [ChainStack<T>; 2];

#[derive(Default)]
pub struct ChainStack<T> {
    items: Vec<Item<T>>,
    starts: Vec<usize>,
    scratch: Vec<Item<T>>,
}

impl<T: Coord> ChainStack<T> {
    pub fn push(&mut self, chain: impl IntoIterator<Item = Item<T>>) -> Result<()> {
        self.starts.try_push(self.items.len())?;
        self.items.try_extend(chain)
    }

    /// Room that is never used costs nothing, and growing into it by steps costs more than cutting the runs.
    pub fn reserve(&mut self, items: usize) -> Result<()> {
        memory::reserve_large(&mut self.items, items)
    }

    pub fn len(&self) -> usize {
        self.starts.len()
    }

    pub fn into_items(self) -> Vec<Item<T>> {
        self.items
    }

    /// Replaces the top two chains with their union, by a plain linear merge and a scan.
    pub fn merge_top_two<P: Shape>(&mut self, comparer: &impl Comparer) -> Result<()> {
        let [.., start, middle] = self.starts[..] else { return Ok(()) };
        let (mut first, mut second) = self.items[start..].split_at(middle - start);
        self.scratch.clear();
        self.scratch.try_reserve(first.len() + second.len())?;
        while let (Some(a), Some(b)) = (first.first(), second.first()) {
            let order = comparer.order(a.point, b.point);
            if order.is_eq() {
                // The earlier chain has the senior.
                second = &second[1..];
            }
            let lesser = if order.is_le() { &mut first } else { &mut second };
            self.scratch.extend(lesser.split_off_first());
        }
        self.scratch.extend(first.iter().chain(second));
        let union = P::scan(&AllDistinct(comparer), &mut self.scratch, false);
        self.starts.pop();
        self.items.truncate(start);
        self.items.extend(&self.scratch[union]);
        Ok(())
    }

    fn sequences(&self) -> Result<Vec<Sequence<'_, T>>> {
        let end = |number: usize| self.starts.get(number + 1).copied().unwrap_or(self.items.len());
        memory::collect(
            (0..self.len()).map(|number| Sequence::of(&self.items[self.starts[number]..end(number)])),
        )
    }
}

/// For points among which a merge has left no copies, so that a scan need not ask again.
struct AllDistinct<'a, C>(&'a C);

impl<C: Comparer> Comparer for AllDistinct<'_, C> {
    fn tick(&self) {
        self.0.tick();
    }

    fn is_same<T: Coord>(&self, _: Point<T>, _: Point<T>) -> bool {
        false
    }
}

pub fn quick_union<P: Mergeable, T: Coord>(recorder: &Recorder, stacks: Stacks<T>) -> Result<Chains<T>> {
    let mut chains = Chains::default();
    for (chain, stack) in chains.iter_mut().zip(stacks) {
        *chain =
            if stack.len() == 1 { stack.items } else { union_of::<P, T>(recorder, &stack.sequences()?)? };
    }
    Ok(chains)
}
