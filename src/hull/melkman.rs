//! Melkman's hull of a simple chain, and a linear test of its answer that stands in for Chazelle's test
//! of simplicity.

use super::ConvexHull;
use crate::chain::{Baseline, Chains, LOWER, Placement, Task, UPPER, framed, locate};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, LEFT, RIGHT};
use crate::methods::Stacks;
use crate::system::memory::Grow;
use std::cell::Cell;
use std::collections::VecDeque;

/// The comparisons for each point that the test may spend on locating it, both chains together.
/// Shorelines, circles and spirals need about half of it.
const STEPS_PER_POINT: usize = 20;

/// Working memory, and the last answer.
#[derive(Default)]
pub struct Melkman<T> {
    /// Counter-clockwise, with the vertex added last at both ends.
    ring: VecDeque<Item<T>>,
    chains: Chains<T>,
}

impl<T: Coord> Melkman<T> {
    /// Finds the hull if the items, at least one and no two neighbours equal, are a simple chain.
    pub fn solve(&mut self, comparer: &impl Comparer, items: &[Item<T>]) -> Result<()> {
        let is_in_line = |item: &&Item<T>| comparer.turn(items[0].point, items[1].point, item.point).is_eq();
        let (line, rest) =
            items.split_at(items.len().min(2) + items.iter().skip(2).take_while(is_in_line).count());
        let mut ends = None;
        line.iter().for_each(|&item| Baseline::widen(comparer, &mut ends, item));
        let [a, b] = ends.expect("a point");
        self.ring.clear();
        self.ring.try_reserve(4)?;
        match rest.first() {
            None => self.ring.extend([a, b, a]),
            Some(&c) if comparer.turn(a.point, b.point, c.point) == LEFT => self.ring.extend([c, a, b, c]),
            Some(&c) => self.ring.extend([c, b, a, c]),
        }
        rest.iter().skip(1).try_for_each(|&item| self.add(comparer, item))?;
        self.ring.pop_back();
        self.cut_into_chains(comparer)
    }

    /// As `solve` on any items, and tells whether the answer is right.
    pub fn solve_and_test(
        &mut self,
        comparer: &impl Comparer,
        task: &Task,
        items: &[Item<T>],
    ) -> Result<bool> {
        self.solve(comparer, items)?;
        let budget = Budget { comparer, left: Cell::new(STEPS_PER_POINT * items.len()) };
        Ok(task.sides().all(|side| {
            let chain = &mut self.chains[side];
            is_convex(comparer, chain)
                && encloses(&budget, chain, items.iter().map(|&item| framed(item, side)))
        }))
    }

    pub fn push_onto(&self, task: &Task, stacks: &mut Stacks<T>) -> Result<()> {
        task.sides().try_for_each(|side| stacks[side].push(self.chains[side].iter().copied()))
    }

    fn add(&mut self, comparer: &impl Comparer, item: Item<T>) -> Result<()> {
        let ring = &mut self.ring;
        let side_of_edge = |ring: &VecDeque<Item<T>>, at: usize| {
            comparer.turn(ring[at].point, ring[at + 1].point, item.point)
        };
        if side_of_edge(ring, ring.len() - 2) != RIGHT && side_of_edge(ring, 0) != RIGHT {
            return Ok(());
        }
        ring.try_reserve(2)?;
        while ring.len() > 2 && side_of_edge(ring, ring.len() - 2) != LEFT {
            ring.pop_back();
        }
        ring.push_back(item);
        while ring.len() > 2 && side_of_edge(ring, 0) != LEFT {
            ring.pop_front();
        }
        ring.push_front(item);
        Ok(())
    }

    fn cut_into_chains(&mut self, comparer: &impl Comparer) -> Result<()> {
        let (ring, mut ends) = (&self.ring, None);
        ring.iter()
            .enumerate()
            .for_each(|(index, item)| Baseline::widen(comparer, &mut ends, Item { index, ..*item }));
        let [least, greatest] = ends.expect("a vertex").map(|end| end.index);
        for (side, from, to) in [(UPPER, least, greatest), (LOWER, greatest, least)] {
            let clockwise = (0..=(from + ring.len() - to) % ring.len())
                .map(|step| ring[(from + ring.len() - step) % ring.len()]);
            self.chains[side].clear();
            self.chains[side].try_extend(clockwise.map(|item| framed(item, side)))?;
        }
        Ok(())
    }
}

fn is_convex<T: Coord>(comparer: &impl Comparer, chain: &[Item<T>]) -> bool {
    chain.array_windows().all(|[a, b]| comparer.order(a.point, b.point).is_lt())
        && chain.array_windows().all(|[a, b, c]| comparer.turn(a.point, b.point, c.point) == RIGHT)
}

/// Looks for each item from the nearer of two places where earlier ones fell, since a simple chain may zigzag
/// across its hull. Gives each vertex its copies' lowest index.
fn encloses<T: Coord, C: Comparer>(
    budget: &Budget<'_, C>,
    chain: &mut [Item<T>],
    mut items: impl Iterator<Item = Item<T>>,
) -> bool {
    const LEAP: usize = 8;
    let mut fingers = [0, chain.len()];
    items.all(|item| {
        let between = chain.get(fingers[0].midpoint(fingers[1]));
        let start = fingers
            [usize::from(between.is_some_and(|vertex| budget.order(vertex.point, item.point).is_le()))];
        let mut finger = start;
        let placement = locate::<ConvexHull, T>(budget, chain, &mut finger, item.point);
        // After a leap, the chain is likely to come back.
        let other = if finger.abs_diff(start) > LEAP { start } else { fingers[0] + fingers[1] - start };
        fingers = [finger.min(other), finger.max(other)];
        if placement == Placement::Copy {
            chain[finger - 1].index = chain[finger - 1].index.min(item.index);
        }
        placement != Placement::Exposed && budget.left.get() > 0
    })
}

/// A comparer that counts down, which keeps the test linear on any input.
struct Budget<'a, C> {
    comparer: &'a C,
    left: Cell<usize>,
}

impl<C: Comparer> Comparer for Budget<'_, C> {
    #[inline(always)]
    fn tick(&self) {
        self.comparer.tick();
        self.left.set(self.left.get().saturating_sub(1));
    }
}
