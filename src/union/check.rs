//! Checks a certificate, trusting only that each part is a hull or a front.
//!
//! No valid reason can leave out the earliest copy of a point of the true result. So if blocks and
//! arguments cover each part exactly once, the blocks hold all of that result, and if the blocks form a
//! strict chain, they hold nothing more. This shares only the predicates with the merges, and takes
//! time in proportion to the parts, blocks and arguments.

use super::{Argument, Block, Half, Reason, Witness};
use crate::chain::Listing;
use crate::error::{Error, Place, Result};
use crate::geometry::{Comparer, Coord, LEFT, Point, RIGHT, Silent, View};
use crate::system::memory::{self, Grow};
use std::cmp::Ordering;
use std::ops::Range;

fn require(holds: bool, place: Place, cause: &'static str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::Certificate { place, cause }) }
}

/// All or part of an output block, and that block's number.
type Piece = (usize, Block);

/// The parts are seen with both axes maximised.
pub fn check<T: Coord>(
    listing: Listing,
    parts: &[View<'_, T>],
    blocks: &[Block],
    arguments: &[Argument],
) -> Result<()> {
    let checker = Checker { listing, parts, arguments };
    checker.check_indices(blocks)?;
    let mut used = memory::collect(
        arguments.iter().map(|argument| listing.is_ring() && argument.reason == Reason::Rightmost),
    )?;
    let pieces = memory::collect(blocks.iter().copied().enumerate())?;
    if listing.is_ring() {
        let rightmost = checker.rightmost_points()?;
        let [outward, back] = checker.halve(pieces, &rightmost)?;
        let outward_span = |part: usize| 0..parts[part].len().min(rightmost[part] + 1);
        checker.check_half(Half::Outward, &outward, outward_span, &mut used)?;
        let return_span = |part: usize| match parts[part].len() {
            0 => 0..0,
            len => checker.step(Half::Return, part, rightmost[part])..len + 1,
        };
        checker.check_half(Half::Return, &back, return_span, &mut used)?;
    } else {
        checker.check_half(Half::Outward, &pieces, |part| 0..parts[part].len(), &mut used)?;
    }
    let mut arguments = used.into_iter().enumerate();
    arguments.try_for_each(|(number, used)| {
        require(used, Place::Argument(number), "it is surplus or out of order")
    })
}

struct Checker<'a, T> {
    listing: Listing,
    parts: &'a [View<'a, T>],
    arguments: &'a [Argument],
}

impl<T: Coord> Checker<'_, T> {
    fn point(&self, part: usize, index: usize) -> Point<T> {
        self.parts[part].get(index)
    }

    fn ends(&self, range: Block) -> [Point<T>; 2] {
        [range.start, range.start + range.length - 1].map(|index| self.point(range.part, index))
    }

    /// When the half meets that index: the return meets a part's first point last.
    fn step(&self, half: Half, part: usize, index: usize) -> usize {
        if half == Half::Return && index == 0 { self.parts[part].len() } else { index }
    }

    /// The turn at each corner of a hull.
    fn bend(&self) -> Ordering {
        if matches!(self.listing, Listing::Counterclockwise | Listing::Lower) { LEFT } else { RIGHT }
    }

    fn check_indices(&self, blocks: &[Block]) -> Result<()> {
        let exists = |Block { part, start, length }| {
            let room = self.parts.get(part).and_then(|part| part.len().checked_sub(start));
            room.is_some_and(|room| (1..=room).contains(&length))
        };
        for (number, &block) in blocks.iter().enumerate() {
            require(exists(block), Place::Block(number), "it is empty or lies outside the parts")?;
        }
        for (number, &Argument { range, reason, .. }) in self.arguments.iter().enumerate() {
            let place = Place::Argument(number);
            require(exists(range), place, "its range is empty or lies outside the parts")?;
            let is_point = |&Witness { part, index }| exists(Block { part, start: index, length: 1 });
            require(
                reason.witnesses().iter().flatten().all(is_point),
                place,
                "a witness lies outside the parts",
            )?;
        }
        Ok(())
    }

    /// For each part that has points, the index of its greatest.
    fn rightmost_points(&self) -> Result<Vec<usize>> {
        let mut named = memory::collect(self.parts.iter().map(|part| (part.len() == 0).then_some(0)))?;
        for (number, argument) in
            self.arguments.iter().enumerate().filter(|(_, argument)| argument.reason == Reason::Rightmost)
        {
            let Block { part, start, .. } = argument.range;
            let mut near = start.saturating_sub(1)..self.parts[part].len().min(start + 2);
            let is_peak =
                near.all(|index| Silent.order(self.point(part, index), self.point(part, start)).is_le());
            require(is_peak, Place::Argument(number), "a neighbour of that point is greater")?;
            named[part] = Some(start);
        }
        for (part, index) in named.iter().enumerate() {
            require(index.is_some(), Place::Part(part), "no argument names its rightmost point")?;
        }
        memory::collect(named.into_iter().map(Option::unwrap_or_default))
    }

    /// Cuts the ring where it stops rising. Both halves get that point, and the first point.
    fn halve(&self, mut outward: Vec<Piece>, rightmost: &[usize]) -> Result<[Vec<Piece>; 2]> {
        let apex_in = |&(number, block): &Piece| {
            let last = block.start + block.length - 1;
            let rises_on = |(_, next): &Piece| Silent.order(self.ends(block)[1], self.ends(*next)[0]).is_lt();
            if (block.start..last).contains(&rightmost[block.part]) {
                Some((number, rightmost[block.part]))
            } else {
                (!outward.get(number + 1).is_some_and(rises_on)).then_some((number, last))
            }
        };
        let Some((number, apex)) = outward.iter().find_map(apex_in) else { return Ok([outward, Vec::new()]) };
        let (first, block) = (outward[0].1, outward[number].1);
        let mut back = memory::collect([(
            number,
            Block { start: apex, length: block.start + block.length - apex, ..block },
        )])?;
        back.try_extend(outward.drain(number + 1..))?;
        if number > 0 || back.len() > 1 || block.length > 1 {
            back.try_push((0, Block { length: 1, ..first }))?;
        }
        outward[number].1.length = apex + 1 - block.start;
        Ok([outward, back])
    }

    /// `span` gives the steps that this half takes in each part.
    fn check_half(
        &self,
        half: Half,
        pieces: &[Piece],
        span: impl Fn(usize) -> Range<usize>,
        used: &mut [bool],
    ) -> Result<()> {
        // For each part: the next step to be accounted for, and the next of its arguments.
        let mut cursors = memory::collect((0..self.parts.len()).map(|part| (span(part).start, usize::MAX)))?;
        let concerns = |argument: &Argument| argument.half == half && argument.reason != Reason::Rightmost;
        for (number, argument) in
            self.arguments.iter().enumerate().rev().filter(|(_, argument)| concerns(argument))
        {
            cursors[argument.range.part].1 = number;
        }
        let mut pass_over_dropped = |part: usize, (step, number): &mut (usize, usize)| {
            while let Some(argument) = self.arguments.get(*number).filter(|argument| concerns(argument))
                && (argument.range.part, self.step(half, part, argument.range.start)) == (part, *step)
            {
                self.check_reason(Place::Argument(*number), argument)?;
                used[*number] = true;
                (*step, *number) = (*step + argument.range.length, *number + 1);
            }
            Result::<_>::Ok(*step)
        };
        for &(number, Block { part, start, length }) in pieces {
            let follows = pass_over_dropped(part, &mut cursors[part])? == self.step(half, part, start);
            require(follows, Place::Block(number), "it does not begin where its part's earlier ranges end")?;
            cursors[part].0 += length;
        }
        for (part, cursor) in cursors.iter_mut().enumerate() {
            let is_covered = pass_over_dropped(part, cursor)? == span(part).end;
            require(is_covered, Place::Part(part), "the blocks and arguments do not cover it exactly")?;
        }
        self.check_junctions(half, pieces)
    }

    /// Each block is a chain by itself, so only its first two and last two points can be at fault.
    fn check_junctions(&self, half: Half, pieces: &[Piece]) -> Result<()> {
        let mut recent = [None; 2];
        for &(number, Block { part, start, length }) in pieces {
            for offset in (0..length.min(2)).chain(length.saturating_sub(2).max(2)..length) {
                let point = self.point(part, start + offset);
                if let [before, Some(last)] = recent {
                    self.check_step(Place::Block(number), half, before, last, point)?;
                }
                recent = [recent[1], Some(point)];
            }
        }
        Ok(())
    }

    fn check_step(
        &self,
        place: Place,
        half: Half,
        before: Option<Point<T>>,
        last: Point<T>,
        point: Point<T>,
    ) -> Result<()> {
        let (x, y) = (Silent.compare(last.x, point.x), Silent.compare(last.y, point.y));
        let advances = match self.listing {
            Listing::Front { minimize: [true, _] } => x.is_gt(),
            _ if self.listing.is_ring() => along(half, last, point).is_lt(),
            _ => x.is_lt(),
        };
        require(advances, place, "the result does not advance along x there")?;
        if let Listing::Front { .. } = self.listing {
            require(y == x.reverse(), place, "the result is not a trade-off there")
        } else {
            let is_corner = before.is_none_or(|before| Silent.turn(before, last, point) == self.bend());
            require(is_corner, place, "the result does not turn strictly inwards there")
        }
    }

    fn check_reason(&self, place: Place, &Argument { range, half, reason }: &Argument) -> Result<()> {
        let [first, last] = self.ends(range);
        let witness = |Witness { part, index }| {
            let point = self.point(part, index);
            let is_senior = part < range.part || point != first && point != last;
            require(is_senior, place, "a witness equals a point of the range but is not from an earlier part")
                .map(|()| point)
        };
        let is_front = matches!(self.listing, Listing::Front { .. });
        require(
            is_front == matches!(reason, Reason::Dominated(_)),
            place,
            "its kind belongs to the other problem",
        )?;
        match reason {
            Reason::Dominated(by) => {
                let by = witness(by)?;
                require(
                    by.x >= first.x && by.x >= last.x,
                    place,
                    "the range is better than the witness in x",
                )?;
                require(by.y >= first.y && by.y >= last.y, place, "the range is better than the witness in y")
            }
            Reason::Column(by) => {
                let by = witness(by)?;
                require(range.length == 1, place, "its range is more than one point")?;
                require(by.x == first.x, place, "the witness has another x")?;
                let height = Silent.compare(first.y, by.y);
                require(
                    height.is_eq() || !self.listing.is_ring() && height == self.bend(),
                    place,
                    "the witness does not hide the point",
                )
            }
            Reason::Under { from, to, peak } => {
                self.check_under(place, half, range, [witness(from)?, witness(to)?], peak)
            }
            Reason::Rightmost => Ok(()),
        }
    }

    fn check_under(
        &self,
        place: Place,
        half: Half,
        range: Block,
        [from, to]: [Point<T>; 2],
        peak: usize,
    ) -> Result<()> {
        let ([first, last], indices) = (self.ends(range), range.start..range.start + range.length);
        require(along(half, from, first).is_le(), place, "the range begins before the segment")?;
        require(along(half, last, to).is_le(), place, "the range ends after the segment")?;
        require(indices.contains(&peak), place, "the peak is not in the range")?;
        let summit = self.point(range.part, peak);
        require(Silent.turn(from, summit, to) != self.bend(), place, "the peak lies outside the segment")?;
        let mut near = indices.start.max(peak.saturating_sub(1))..indices.end.min(peak + 2);
        let is_outermost =
            near.all(|index| Silent.cross(summit, self.point(range.part, index), from, to) != self.bend());
        require(is_outermost, place, "a neighbour of the peak lies further out")
    }
}

/// The order in which the half meets two points.
fn along<T: Coord>(half: Half, a: Point<T>, b: Point<T>) -> Ordering {
    if half == Half::Outward { Silent.order(a, b) } else { Silent.order(b, a) }
}
