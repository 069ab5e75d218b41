//! A hull or a front that grows: its chains in ropes, so that one point can be put in cheaply.

mod distances;
mod growing;
mod indexed;
mod queries;

use crate::auto::{self, Problem, Request, for_each_survivor};
use crate::chain::{Chains, Destination, LOWER, Listing, Placement, Task, UPPER, framed};
use crate::error::{Error, Result};
use crate::geometry::{Coord, Item, Point, Silent, View};
use crate::methods::Method;
use crate::simd::MOST_IN_COLUMNS;
use crate::system::memory::{self, Grow};
use crate::system::scratch::Scratch;
pub use growing::Vertex;
use growing::{GrowingChain, Staged};
use indexed::IndexedChain;
use std::marker::PhantomData;

/// So many vertices of each chain guide the filter. On a disk they leave 0.003% of it uncovered.
const GUIDES: usize = 256;

/// An index pays for itself from this many queries, or one for each vertex if that is more.
const LEAST_INDEXED: usize = 64;

/// Points are held with both axes maximised.
pub struct Live<P, T> {
    pub task: Task,
    /// How many points the stream has had.
    pub seen: u64,
    sides: [GrowingChain<T>; 2],
    problem: PhantomData<P>,
}

impl<P: Problem, T: Coord> Live<P, T> {
    pub fn new(task: Task) -> Self {
        Self { task, seen: 0, sides: Default::default(), problem: PhantomData }
    }

    /// Returns whether the point is now in the result.
    pub fn add_point(&mut self, point: Point<T>) -> Result<bool> {
        let (seen, mut is_staged) = (self.advanced(1)?, [false; 2]);
        if self.task.admits::<P, T>(Item { point, index: 0 })? {
            let (vertex, [upper, lower]) = (Item { point, index: self.seen }, &mut self.sides);
            is_staged[UPPER] = upper.stage_point::<P>(&Silent, vertex)?;
            is_staged[LOWER] = P::TWO_SIDED
                && lower.stage_point::<P>(&Silent, vertex.rotated()).inspect_err(|_| {
                    upper.withdraw(is_staged[UPPER].then_some(&[vertex][..]).as_slice());
                })?;
        }
        for side in [UPPER, LOWER].into_iter().filter(|&side| is_staged[side]) {
            self.sides[side].settle_point::<P>(&Silent);
        }
        self.seen = seen;
        Ok(is_staged != [false; 2])
    }

    /// Adds points that stand for the next `count` of the stream; `position` places each among those.
    pub fn add(&mut self, view: &View<'_, T>, count: u64, position: &dyn Fn(usize) -> u64) -> Result<()> {
        let seen = self.advanced(count)?;
        let placed = |Item { point, index }| Item { point, index: self.seen + position(index) };
        let [upper, lower] =
            self.solve_what_may_matter(view)?.map(|chain| memory::collect(chain.into_iter().map(placed)));
        self.unite(&[upper?, lower?])?;
        self.seen = seen;
        Ok(())
    }

    pub fn absorb(&mut self, other: &Self) -> Result<()> {
        if self.task.listing.mirror() != other.task.listing.mirror() {
            return Err(Error::Argument("the two fronts optimise in different directions"));
        }
        let (seen, mut chains) = (self.advanced(other.seen)?, other.chains()?);
        chains.iter_mut().flatten().for_each(|item| item.index += self.seen);
        self.unite(&chains)?;
        self.seen = seen;
        Ok(())
    }

    /// The number of points in the result.
    pub fn len(&self) -> usize {
        match self.sides.each_ref().map(|side| side.vertices.len()) {
            [upper, ..=1] => upper,
            [upper, lower] => upper + lower - 2,
        }
    }

    /// The result, in that listing's order.
    #[inline(never)]
    pub fn listed(&self, listing: Listing) -> Result<Vec<Vertex<T>>> {
        let (chains, mut listed) = (self.chains()?, memory::with_capacity(self.len())?);
        for stretch in listing.stretches(&[&chains[UPPER][..], &chains[LOWER][..]], false) {
            let start = listed.len();
            listed.extend(
                chains[stretch.side][stretch.positions].iter().map(|&item| framed(item, stretch.side)),
            );
            if stretch.backwards {
                listed[start..].reverse();
            }
        }
        Ok(listed)
    }

    /// Tells `report` where each point stands, but perhaps not of those that are hidden. One that is
    /// skipped counts as exposed.
    pub fn locate(&self, view: &View<'_, T>, mut report: impl FnMut(usize, Placement)) -> Result<()> {
        let is_indexed = view.len() >= LEAST_INDEXED && (1..=view.len()).contains(&self.len());
        let mut indexed = [None, None];
        for side in self.task.sides().filter(|_| is_indexed) {
            indexed[side] =
                Some(IndexedChain::new(memory::collect(self.sides[side].vertices.iter().map(unplaced))?)?);
        }
        let mut visit = |index| {
            let item = view.item(index);
            let placement_on = |side: usize| match &indexed[side] {
                Some(chain) => chain.placement::<P>(framed(item, side).point),
                None => self.sides[side].placement::<P>(framed(item, side).point),
            };
            let placement = match self.task.admits::<P, T>(item)? {
                false => Placement::Exposed,
                true if P::TWO_SIDED => placement_on(UPPER).max(placement_on(LOWER)),
                true => placement_on(UPPER),
            };
            report(index, placement);
            Ok(())
        };
        if !is_indexed {
            return (0..view.len()).try_for_each(visit);
        }
        let chains = indexed.each_ref().map(|chain| chain.as_ref().map_or(&[][..], |chain| &chain.vertices));
        for_each_survivor::<P, T>(self.task.level, chains, view, &mut visit)
    }

    fn advanced(&self, count: u64) -> Result<u64> {
        self.seen.checked_add(count).ok_or(Error::Argument("the stream is too long to number its points"))
    }

    fn chains(&self) -> Result<[Vec<Vertex<T>>; 2]> {
        Ok([self.chain(UPPER)?, self.chain(LOWER)?])
    }

    #[inline(never)]
    fn chain(&self, side: usize) -> Result<Vec<Vertex<T>>> {
        let mut chain = memory::with_capacity(self.sides[side].vertices.len())?;
        self.sides[side].vertices.iter().for_each(|&vertex| chain.push(vertex));
        Ok(chain)
    }

    /// The chains of the view's points, but for some that the result so far hides.
    fn solve_what_may_matter(&self, view: &View<'_, T>) -> Result<Chains<T>> {
        let (mut known, mut chains) = (Chains::default(), Chains::default());
        for (known, side) in known.iter_mut().zip(&self.sides).filter(|_| view.len() > MOST_IN_COLUMNS) {
            known.try_extend(side.vertices.thinned(GUIDES).map(unplaced))?;
            known.dedup();
        }
        let request = Request { method: Method::Auto, task: &self.task, view: *view, known: Some(&known) };
        auto::solve::<P, T>(&request, &mut Scratch::new(), Destination::Chains(&mut chains))?;
        Ok(chains)
    }

    /// Takes in chains of junior points. Neither side is settled until both have been staged.
    fn unite(&mut self, chains: &[Vec<Vertex<T>>; 2]) -> Result<()> {
        if self.len() == 0 {
            self.sides = [GrowingChain::of(&chains[UPPER])?, GrowingChain::of(&chains[LOWER])?];
            return Ok(());
        }
        let mut staged = [Staged::new(), Staged::new()];
        let outcome = [UPPER, LOWER]
            .into_iter()
            .try_for_each(|side| self.sides[side].stage::<P>(&Silent, &chains[side], &mut staged[side]));
        for (side, staged) in self.sides.iter_mut().zip(&staged) {
            match outcome {
                Ok(()) => side.settle::<P>(&Silent, staged),
                Err(_) => side.withdraw(staged),
            }
        }
        outcome
    }
}

/// For the filter, which has no use for positions.
fn unplaced<T: Coord>(vertex: &Vertex<T>) -> Item<T> {
    Item { point: vertex.point, index: 0 }
}
