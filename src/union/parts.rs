//! Merges the caller's hulls or fronts: reads each part as chains, in place, and lists the result as blocks.

use super::{Argument, Block, Certificate, Half, Reason, Witness};
use super::{Evidence, Mergeable, Recorder, Spot, Strategy, Union};
use crate::chain::{Blocks, Chain, LOWER, Listing, Sequence, Side, Slice, UPPER};
use crate::collections::heap;
use crate::collections::search::bisect;
use crate::error::Result;
use crate::geometry::{Comparer, Coord, View};
use crate::system::memory::{self, Grow};

/// The blocks of the result.
pub fn merge<P: Mergeable, T: Coord>(
    listing: Listing,
    strategy: Strategy,
    parts: &[View<'_, T>],
) -> Result<Vec<Block>> {
    let silent = &Recorder::counting();
    let sequences = Parts::new(silent, listing, parts)?.sequences;
    let solve = |side: Side| solve_side::<P, T>(silent, listing, strategy, &sequences[side]);
    list(listing, &[solve(UPPER)?, solve(LOWER)?])
}

#[cold]
pub fn certify<P: Mergeable, T: Coord>(
    listing: Listing,
    strategy: Strategy,
    parts: &[View<'_, T>],
) -> Result<Certificate> {
    let recorder = Recorder::default();
    let Parts { sequences, rightmost } = Parts::new(&recorder, listing, parts)?;
    let mut arguments = Vec::new();
    let mut solve = |side: Side| {
        let chain = solve_side::<P, T>(&recorder, listing, strategy, &sequences[side])?;
        let dropped = recorder.take_dropped()?.into_iter();
        arguments.try_extend(
            dropped.map(|(slice, evidence)| argument(listing, side, &sequences[side], slice, evidence)),
        )?;
        Result::<_>::Ok(chain)
    };
    let blocks = list(listing, &[solve(UPPER)?, solve(LOWER)?])?;
    let (beta, delta) = (blocks.len() + arguments.len(), count_argument_points(&blocks, &arguments)?);
    arguments.try_extend(rightmost.into_iter().map(|range| Argument {
        range,
        half: Half::Outward,
        reason: Reason::Rightmost,
    }))?;
    sort(&mut arguments);
    Ok(Certificate {
        blocks,
        arguments,
        beta,
        delta,
        comparisons: recorder.comparisons.get(),
        depth: recorder.depth.get(),
    })
}

fn sort(arguments: &mut [Argument]) {
    let key = |&Argument { range, half, reason }: &Argument| {
        (reason != Reason::Rightmost, half, range.part, half == Half::Return && range.start == 0, range.start)
    };
    heap::sort(arguments, &|a, b| key(a) > key(b));
}

/// The parts as chains.
struct Parts<'a, T> {
    sequences: [Vec<Sequence<'a, T>>; 2],
    /// Where each ring was cut.
    rightmost: Vec<Block>,
}

impl<'a, T: Coord> Parts<'a, T> {
    fn new(recorder: &Recorder, listing: Listing, views: &[View<'a, T>]) -> Result<Self> {
        let mut parts = Self { sequences: [Vec::new(), Vec::new()], rightmost: Vec::new() };
        let outward = outward_side(listing);
        for (part, view) in views.iter().enumerate().filter(|(_, view)| view.len() > 0) {
            let mut add = |side: Side, range| {
                let framed = view.mirrored([side == LOWER; 2]);
                parts.sequences[side].try_push(Sequence::span(framed, part, range, listing.is_backwards()))
            };
            if !listing.is_ring() {
                add(outward, 0..view.len())?;
                continue;
            }
            let start =
                bisect(0, view.len() - 1, |at| recorder.order(view.get(at), view.get(at + 1)).is_lt());
            add(outward, 0..start + 1)?;
            add(1 - outward, start..view.len())?;
            // The way back ends at the first point. As a sequence of its own, it needs no wrapping.
            if start > 0 {
                add(1 - outward, 0..1)?;
            }
            parts.rightmost.try_push(Block { part, start, length: 1 })?;
        }
        Ok(parts)
    }
}

/// The chain that a listing begins with.
fn outward_side(listing: Listing) -> Side {
    if matches!(listing, Listing::Counterclockwise | Listing::Lower) { LOWER } else { UPPER }
}

fn solve_side<'a, P: Mergeable, T: Coord>(
    recorder: &'a Recorder,
    listing: Listing,
    strategy: Strategy,
    sequences: &'a [Sequence<'a, T>],
) -> Result<Blocks<'a, T>> {
    let chain = Blocks { sequences, slices: Union::run::<P>(strategy, sequences, recorder)? };
    // A single chain is listed without the foot of a vertical first edge.
    if matches!(listing, Listing::Upper | Listing::Lower)
        && chain.len() > 1
        && recorder.compare(chain.point(0).x, chain.point(1).x).is_eq()
    {
        let [foot, top] = [0, 1].map(|position| chain.spot(position));
        recorder.note(foot, || Evidence::Column(Spot { sequence: top.sequence, position: top.start }));
    }
    Ok(chain)
}

fn list<T: Coord>(listing: Listing, chains: &[Blocks<'_, T>; 2]) -> Result<Vec<Block>> {
    let mut blocks: Vec<Block> = Vec::new();
    for stretch in listing.stretches(chains, false) {
        let chain = &chains[stretch.side];
        for block in
            chain.crop(stretch.positions, stretch.backwards).map(|slice| block(chain.sequences, slice))
        {
            match blocks.last_mut() {
                Some(last) if (last.part, last.start + last.length) == (block.part, block.start) => {
                    last.length += block.length
                }
                _ => blocks.try_push(block)?,
            }
        }
    }
    Ok(blocks)
}

fn block<T: Coord>(sequences: &[Sequence<'_, T>], slice: Slice) -> Block {
    let sequence = &sequences[slice.sequence];
    let (part, start) = sequence.origin(slice.start).min(sequence.origin(slice.end - 1));
    Block { part, start, length: slice.len() }
}

fn argument<T: Coord>(
    listing: Listing,
    side: Side,
    sequences: &[Sequence<'_, T>],
    slice: Slice,
    evidence: Evidence,
) -> Argument {
    let witness = |Spot { sequence, position }| {
        let (part, index) = sequences[sequence].origin(position);
        Witness { part, index }
    };
    let reason = match evidence {
        Evidence::Dominated(by) => Reason::Dominated(witness(by)),
        Evidence::Column(by) => Reason::Column(witness(by)),
        Evidence::Under { segment: [left, right], peak } => {
            let [from, to] = if listing.is_backwards() { [right, left] } else { [left, right] }.map(witness);
            Reason::Under { from, to, peak: sequences[slice.sequence].origin(peak).1 }
        }
    };
    Argument {
        range: block(sequences, slice),
        half: if side == outward_side(listing) { Half::Outward } else { Half::Return },
        reason,
    }
}

fn count_argument_points(blocks: &[Block], arguments: &[Argument]) -> Result<usize> {
    let ends =
        |&Block { part, start, length }| [start, start + length - 1].map(|index| Witness { part, index });
    let witnesses = arguments.iter().filter_map(|argument| argument.reason.witnesses());
    let mut points = memory::collect(blocks.iter().map(ends).chain(witnesses).flatten())?;
    heap::sort(&mut points, &|a, b| a > b);
    points.dedup();
    Ok(points.len())
}
