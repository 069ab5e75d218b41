//! Peeling: drops, round after round, every point that its two neighbours in the columns hide.
//!
//! That is sound in any order, since no point of the result is ever hidden. It needs no sort where the
//! order is only roughly right, and it drops half of a cloud. Points that are in order and hide none of
//! their neighbours are a chain.

use super::prune::Prunable;
use super::reorder;
use crate::auto::sort::{Criteria, Sorter};
use crate::chain::{Shape, Task};
use crate::collections::bits;
use crate::simd::*;
use std::ops::Range;

/// Starting a round costs as much as testing this many points.
const ROUND_COST: usize = 24;
/// Rounds may test each point this many times on average, which costs about as much as a sort or a scan.
const TESTS_PER_POINT: usize = 4;
/// Out of order, peeling goes on while it drops a point for so many steps backwards.
const FALLS_PER_DROP: usize = 3;

pub struct Round {
    /// How many points were out of order with the one before.
    pub falls: usize,
    /// Whether the points that are kept are known to be a chain.
    pub is_last: bool,
}

pub trait Peelable: Shape + Prunable {
    /// Marks the points that their neighbours and the ends leave in play.
    fn peel<S: Simd>(points: &Columns<'_, S>, keep_ties: bool, kept: &mut Marked) -> Round;

    /// For points in order that hide each other one at a time. Drops so many in linear time that a few
    /// rounds do the rest, and returns whether there is none.
    fn sweep<S: Simd>(points: &mut Columns<'_, S>, keep_ties: bool, marked: &mut Marked) -> bool;
}

pub struct Peeler<'a, S> {
    pub simd: S,
    pub task: &'a Task,
    sorter: Sorter<'a>,
    has_reordered: bool,
}

impl<'a, S: Simd> Peeler<'a, S> {
    #[inline(always)]
    pub fn new(simd: S, task: &'a Task, sorter: Sorter<'a>) -> Self {
        Self { simd, task, sorter, has_reordered: false }
    }

    pub fn has_reordered(&self) -> bool {
        self.has_reordered
    }

    /// The tags of the chain of the first columns' points. The second are spare, and have the same ends.
    #[inline(always)]
    pub fn chain<'s, P: Peelable>(&mut self, mut columns: [Columns<'s, S>; 2]) -> &'s [u64] {
        if columns[0].len() > 1 {
            self.reduce::<P>(&mut columns);
        }
        let [points, _] = columns;
        points.into_tags(P::TWO_SIDED)
    }

    /// Both chains of a hull that is one line.
    #[cold]
    pub fn both_ways<'s, P: Peelable>(&mut self, mut columns: [Columns<'s, S>; 2]) -> [&'s [u64]; 2] {
        self.reduce::<P>(&mut columns);
        let [points, mut copy] = columns;
        copy.refill(0, |tail| (0..points.len()).for_each(|at| tail.push(points.item(at))));
        let backwards = copy.into_tags(true);
        backwards.reverse();
        [points.into_tags(true), backwards]
    }

    #[inline(never)]
    fn reduce<P: Peelable>(&mut self, [points, spare]: &mut [Columns<'_, S>; 2]) {
        let (simd, keep_ties) = (self.simd, self.task.keep_ties);
        vectorized!(simd, {
            let (mut kept, mut may_move) = (Marked::new(), true);
            let mut allowance = TESTS_PER_POINT * (points.len() + ROUND_COST);
            let mut is_backwards = points.item(0).point.x > points.item(points.len() - 1).point.x;
            loop {
                if is_backwards {
                    points.reverse();
                }
                let (len, Round { falls, is_last }) = (points.len(), P::peel(points, keep_ties, &mut kept));
                let dropped = len - bits::count(kept.words());
                if dropped > 0 {
                    points.retain(&kept);
                }
                if is_last || dropped + falls == 0 || points.len() <= 1 {
                    break;
                }
                allowance = allowance.saturating_sub(len + ROUND_COST);
                is_backwards = allowance > 0 && 4 * falls > 3 * len;
                if falls == 0 {
                    if allowance == 0 && P::sweep(points, keep_ties, &mut kept) {
                        break;
                    }
                } else if !is_backwards && (allowance == 0 || FALLS_PER_DROP * dropped < falls) {
                    // Moving may leave some out of order, so it has one try.
                    let has_moved = std::mem::take(&mut may_move)
                        && (reorder::merge_segments(points, falls, spare, &mut kept)
                            || P::TWO_SIDED && reorder::unfold(points, spare, &mut kept));
                    if !has_moved {
                        self.sort::<P>(points, spare);
                    }
                    std::mem::swap(points, spare);
                    self.has_reordered = true;
                    allowance = TESTS_PER_POINT * (points.len() + ROUND_COST);
                }
            }
            if !P::TWO_SIDED && keep_ties {
                self.order_copies(points, &mut kept);
            }
        });
    }

    #[inline(always)]
    fn sort<P: Peelable>(&mut self, points: &Columns<'_, S>, sorted: &mut Columns<'_, S>) {
        let (xs, ys, _) = points.slices();
        let criteria = Criteria { columns: &[xs, ys][..1 + usize::from(P::TWO_SIDED)], ties: None };
        sorted.gather(points, self.sorter.order(self.task.level, criteria));
    }

    #[inline(always)]
    fn order_copies(&self, points: &mut Columns<'_, S>, marked: &mut Marked) {
        let reverses = self.task.reverses_copies();
        points.mark(
            marked,
            #[inline(always)]
            |window| {
                let [(before, before_tags), (point, tags), _] = window.with_neighbours();
                let is_misplaced =
                    if reverses { is_less::<S>(before_tags, tags) } else { is_less::<S>(tags, before_tags) };
                (before.equals(point) & is_misplaced).to_bitmask()
            },
        );
        if bits::count(marked.words()) > 0 {
            let groups = copies(points, marked);
            let (_, _, tags) = points.slices_mut();
            groups.for_each(|group| match &mut tags[group] {
                [a, b] if reverses => (*a, *b) = (*a.max(b), *a.min(b)),
                [a, b] => (*a, *b) = (*a.min(b), *a.max(b)),
                tags => tags.sort_unstable_by(|&a, &b| self.task.order_copies(a as usize, b as usize)),
            });
        }
    }
}

/// The places at which equal points follow each other.
pub struct Copies<'a>(&'a Marked);

#[inline(always)]
pub fn copies<'a, S: Simd>(points: &Columns<'_, S>, marked: &'a mut Marked) -> Copies<'a> {
    points.mark(
        marked,
        #[inline(always)]
        |window| {
            let [(before, _), (point, _), _] = window.with_neighbours();
            before.equals(point).to_bitmask()
        },
    );
    Copies(marked)
}

impl Copies<'_> {
    #[inline(always)]
    pub fn for_each(self, mut visit: impl FnMut(Range<usize>)) {
        bits::for_each_range(self.0.words(), |repeats| visit(repeats.start - 1..repeats.end));
    }
}
