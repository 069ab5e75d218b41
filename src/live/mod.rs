//! A hull or a front that grows: its chains in ropes, so that one point can be put in cheaply.

mod distances;
mod growing;
mod indexed;
mod queries;

use crate::auto::{self, Problem, Request, for_each_survivor};
use crate::chain::{Chains, Destination, LOWER, Listing, Placement, Task, UPPER, framed};
use crate::collections::rope::Rope;
use crate::error::{Error, Result};
use crate::geometry::{Coord, Item, Point, Silent, View};
use crate::methods::Method;
use crate::simd::MOST_IN_COLUMNS;
use crate::system::memory::{self, Grow};
use crate::system::scratch::Scratch;
use growing::GrowingChain;
use indexed::IndexedChain;
use std::marker::PhantomData;

/// So many vertices of each chain guide the filter. On a disk they leave 0.003% of it uncovered.
const GUIDES: usize = 256;

/// An index pays for itself from this many queries, or one for each vertex if that is more.
const LEAST_INDEXED: usize = 64;

/// Points are held with both axes maximised, and an item's index is its position in the stream.
pub struct Live<P, T> {
    pub task: Task,
    /// How many points the stream has had.
    pub seen: usize,
    sides: [GrowingChain<T>; 2],
    problem: PhantomData<P>,
}

impl<P: Problem, T: Coord> Live<P, T> {
    pub fn new(task: Task) -> Self {
        Self { task, seen: 0, sides: Default::default(), problem: PhantomData }
    }

    /// Returns whether the point is now in the result.
    pub fn add_point(&mut self, point: Point<T>) -> Result<bool> {
        let (seen, mut is_kept) = (self.advanced(1)?, false);
        if self.task.admits::<P, T>(Item { point, index: 0 })? {
            let item = |side| framed(Item { point, index: self.seen }, side);
            self.task.sides().try_for_each(|side| self.sides[side].reserve_for(&[item(side)]))?;
            for side in self.task.sides() {
                is_kept |= self.sides[side].insert::<P>(&Silent, item(side));
            }
        }
        self.seen = seen;
        Ok(is_kept)
    }

    /// Adds points that stand for the next `count` of the stream; `position` places each among those.
    pub fn add(&mut self, view: &View<'_, T>, count: usize, position: &dyn Fn(usize) -> usize) -> Result<()> {
        let seen = self.advanced(count)?;
        let mut chains = self.solve_what_may_matter(view)?;
        chains.iter_mut().flatten().for_each(|item| item.index = self.seen + position(item.index));
        self.unite(&chains)?;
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
    pub fn listed(&self, listing: Listing) -> Result<Vec<Item<T>>> {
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
            indexed[side] = Some(IndexedChain::new(self.chain(side)?)?);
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

    fn advanced(&self, count: usize) -> Result<usize> {
        self.seen.checked_add(count).ok_or(Error::Argument("the stream is too long to number its points"))
    }

    fn chains(&self) -> Result<Chains<T>> {
        Ok([self.chain(UPPER)?, self.chain(LOWER)?])
    }

    #[inline(never)]
    fn chain(&self, side: usize) -> Result<Vec<Item<T>>> {
        let mut chain = memory::with_capacity(self.sides[side].vertices.len())?;
        self.sides[side].vertices.iter().for_each(|&vertex| chain.push(vertex));
        Ok(chain)
    }

    /// The chains of the view's points, but for some that the result so far hides.
    fn solve_what_may_matter(&self, view: &View<'_, T>) -> Result<Chains<T>> {
        let (mut known, mut chains) = (Chains::default(), Chains::default());
        for (known, side) in known.iter_mut().zip(&self.sides).filter(|_| view.len() > MOST_IN_COLUMNS) {
            known.try_extend(side.vertices.thinned(GUIDES).copied())?;
            known.dedup();
        }
        let request = Request { method: Method::Auto, task: &self.task, view: *view, known: Some(&known) };
        auto::solve::<P, T>(&request, &mut Scratch::new(), Destination::Chains(&mut chains))?;
        Ok(chains)
    }

    /// Takes in chains of junior points, and changes nothing until all memory is in hand.
    fn unite(&mut self, chains: &Chains<T>) -> Result<()> {
        if self.len() == 0 {
            self.sides =
                [Rope::from_slice(&chains[UPPER])?, Rope::from_slice(&chains[LOWER])?].map(GrowingChain::new);
            return Ok(());
        }
        let reserved =
            self.sides.iter_mut().zip(chains).try_for_each(|(side, chain)| side.reserve_for(chain));
        for (side, chain) in self.sides.iter_mut().zip(chains) {
            if reserved.is_ok() {
                side.insert_chain::<P>(&Silent, chain);
            }
            side.vertices.release_spares();
        }
        reserved
    }
}
