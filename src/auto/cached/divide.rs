//! Divides the points at members of the result, and drops what those hide: Quickhull, and its like for fronts.
//!
//! A step is taken only if it drops a good share. What it would not thin goes to peeling, which keeps the time at
//! O(n log n). A *part* is the points between two members that follow each other in a step. Invariants:
//! 1. A part holds every member between its ends. It holds copies of an end only if they are to be listed.
//! 2. Parts are solved from left to right, so each appends its members to those found so far.

use super::NOWHERE;
use super::peel::{Peelable, peel};
use crate::auto::Followable;
use crate::auto::few::{FEW, scan_few};
use crate::chain::Task;
use crate::collections::bits::{WORD, bits, low_bits};
use crate::geometry::{Coord, Item, Point, View, precedes};
use crate::simd::*;
use crate::system::scratch::Pile;
use std::mem::MaybeUninit;

/// A step must drop one point in so many. With its copy it costs about a quarter of a sort, and those after it drop more.
const LEAST_SHARE: usize = 6;
/// The most steps that a point goes through, which bounds the stack.
pub const MOST_STEPS: usize = 9;
/// The sides and corners of a box.
const MOST_PARTS: usize = 8;

/// In place of the index of a member that is listed elsewhere.
pub const UNLISTED: usize = usize::MAX;

pub type Ends = [Point<f64>; 2];

pub trait Divisible: Peelable + Followable {
    /// Whether some points are all in their own result, or lie on a few long chains. Steps would then drop little.
    fn is_outline<S: Simd>(sample: Sample<'_, S>) -> bool;

    /// Takes the first step, at the bounding box, and hands the parts to the divider. Each point comes before its juniors.
    fn solve_cloud<'s, S: Simd>(
        divider: &mut Divider<'_, 's>,
        points: &mut Columns<'_, S>,
        bounds: Bounds,
        room: Room<'s>,
    ) -> [&'s [u64]; 2];

    /// Goes straight to peeling.
    fn solve_outline<'s, S: Simd>(
        divider: &mut Divider<'_, 's>,
        points: &mut Columns<'_, S>,
        bounds: Bounds,
        room: Room<'s>,
    ) -> [&'s [u64]; 2];

    /// Finds a member between two others, unless it cannot tell one. Marks the points in play on its left, its copies
    /// that are to be listed, and those on its right.
    fn divide<S: Simd>(
        points: &Columns<'_, S>,
        ends: Ends,
        keep_ties: bool,
        marks: &mut [Marked; 3],
    ) -> Option<Item<f64>>;

    /// Drops what it cheaply can from a stretch of a long outline, which is most often a thin band of noise.
    fn thin<S: Simd>(_: &mut Columns<'_, S>, _: &mut Bounds) {}

    /// For 64-bit integers that were rounded on loading. Gives them values with the same result and returns true, or
    /// else drops what it can.
    fn narrow<T: Coord, S: Simd>(view: &View<'_, T>, points: &mut Columns<'_, S>, bounds: Bounds) -> bool;
}

/// What a step has found. Part n lies between members n and n + 1, and has the divider's n-th marks.
pub struct Step<'a> {
    /// The first is not listed.
    pub members: &'a [Item<f64>],
    /// How many more steps each part may take before it is peeled.
    pub steps_left: usize,
    /// Where the points start, if the columns are a ring.
    pub start: usize,
}

impl Step<'_> {
    #[inline(always)]
    fn ends(&self, part: usize) -> Ends {
        [self.members[part].point, self.members[part + 1].point]
    }
}

pub struct Divider<'a, 's> {
    pub task: &'a Task,
    /// Those of a part that has no points may be blank.
    pub marks: [Marked; MOST_PARTS],
    pub found: Pile<'s>,
    pub has_sorted: bool,
}

impl<'a, 's> Divider<'a, 's> {
    #[inline(always)]
    pub fn new(task: &'a Task, found: Pile<'s>) -> Self {
        Self { task, marks: std::array::from_fn(|_| Marked::new()), found, has_sorted: false }
    }

    /// Appends the members in and after each of `N` parts, and returns how many have been found by the end of each.
    /// `room` must hold all the parts. The points are lost.
    #[inline(always)]
    pub fn solve_parts<P: Divisible, S: Simd, const N: usize>(
        &mut self,
        points: &mut Columns<'_, S>,
        step: &Step<'_>,
        room: Room<'_>,
    ) -> [usize; N] {
        if points.len() <= WORD {
            self.solve_in_place::<P, S, N>(points, step)
        } else {
            self.solve_apart::<P, S, N>(points, step, room)
        }
    }

    /// Copies each part to columns of its own.
    #[inline(always)]
    fn solve_apart<P: Divisible, S: Simd, const N: usize>(
        &mut self,
        points: &mut Columns<'_, S>,
        step: &Step<'_>,
        mut room: Room<'_>,
    ) -> [usize; N] {
        let (mut groups, mut counts) = ([const { None }; N], [0; N]);
        for (part, (group, marked)) in groups.iter_mut().zip(&self.marks).enumerate() {
            if let count @ 1.. = marked.count() {
                let group =
                    group.insert(room.take(points.simd(), count, ends_as_upper::<P>(step.ends(part))));
                copy::<P, S>(points, marked.words(), step, part, group);
            }
        }
        for (part, group) in groups.iter_mut().enumerate() {
            if let Some(group) = group {
                let ends = step.ends(part).map(|end| end.scaled(sign::<P>(step.ends(part))));
                self.solve_group::<P, S>(group, &ends, step.steps_left, points);
            }
            counts[part] = self.list(step.members[part + 1].index);
        }
        counts
    }

    /// Appends the members among columns of their own, which are lost. So are the `spare` ones, which are no shorter.
    #[inline(never)]
    fn solve_group<P: Divisible, S: Simd>(
        &mut self,
        points: &mut Columns<'_, S>,
        ends: &Ends,
        steps_left: usize,
        spare: &mut Columns<'_, S>,
    ) {
        vectorized!(points.simd(), {
            let needed =
                |marks: &[Marked]| marks.iter().map(|marked| Room::size_for(marked.count())).sum::<usize>();
            let members = ends.map(|point| Item { point, index: UNLISTED });
            if points.len() <= WORD {
                self.solve_word::<P, S>(
                    points,
                    low_bits(points.len()),
                    &Step { members: &members, steps_left, start: 0 },
                    0,
                );
            } else if let Some(members) = self.step::<P, S>(points, points.len(), *ends, steps_left)
                && needed(&self.marks[..3]) <= spare.room().size()
            {
                let step = Step { members: &members, steps_left: steps_left - 1, start: 0 };
                self.solve_apart::<P, S, 3>(points, &step, spare.room());
            } else {
                self.peel::<P, S>(points, spare.room());
            }
        });
    }

    /// One word of marks is a part as it stands, so nothing is copied.
    #[inline(always)]
    fn solve_in_place<P: Divisible, S: Simd, const N: usize>(
        &mut self,
        points: &Columns<'_, S>,
        step: &Step<'_>,
    ) -> [usize; N] {
        let words: [_; N] = std::array::from_fn(|part| self.marks[part].words().first().copied());
        let (tags, mut counts) = (points.slices().2, [0; N]);
        for (part, word) in words.into_iter().enumerate() {
            match word {
                Some(word) if word & word.wrapping_sub(1) != 0 => {
                    self.solve_word::<P, S>(points, word, step, part)
                }
                Some(word) => self.found.push_if(word != 0, tags[word.trailing_zeros() as usize % WORD]),
                None => {}
            }
            counts[part] = self.list(step.members[part + 1].index);
        }
        counts
    }

    #[inline(never)]
    fn solve_word<P: Divisible, S: Simd>(
        &mut self,
        points: &Columns<'_, S>,
        word: u64,
        step: &Step<'_>,
        part: usize,
    ) {
        vectorized!(points.simd(), {
            let (count, ends) = (word.count_ones() as usize, step.ends(part));
            if count <= FEW {
                self.scan::<P, S>(points, word, ends);
            } else if let Some(members) = self.step::<P, S>(points, count, ends, step.steps_left) {
                let step = Step { members: &members, steps_left: step.steps_left - 1, start: 0 };
                self.solve_in_place::<P, S, 3>(points, &step);
            } else {
                self.peel_word::<P, S>(points, word, step, part);
            }
        });
    }

    /// The members that divide so many points, if a step is allowed and pays.
    #[inline(always)]
    fn step<P: Divisible, S: Simd>(
        &mut self,
        points: &Columns<'_, S>,
        count: usize,
        ends: Ends,
        steps_left: usize,
    ) -> Option<[Item<f64>; 4]> {
        let marks = self.marks.first_chunk_mut().filter(|_| steps_left > 0)?;
        marks[1].blank();
        let pivot = P::divide(points, ends, self.task.keep_ties, marks)?;
        let unlisted = |point| Item { point, index: UNLISTED };
        (LEAST_SHARE * (count - marks[0].count() - marks[2].count()) > count)
            .then(|| [unlisted(ends[0]), pivot, unlisted(pivot.point), unlisted(ends[1])])
    }

    /// Returns how many members have then been found.
    #[inline(always)]
    pub fn list(&mut self, index: usize) -> usize {
        self.found.push_if(index != UNLISTED, index as u64);
        self.found.len()
    }

    #[inline(always)]
    fn scan<P: Divisible, S: Simd>(&mut self, points: &Columns<'_, S>, word: u64, ends: Ends) {
        let sign = sign::<P>(ends);
        let (items, ends) = (bits(word).map(|at| points.item(at)), ends.map(|end| end.scaled(sign)));
        let items = items.map(|Item { point, index }| Item { point: point.scaled(sign), index });
        scan_few::<P, f64>(self.task, items, P::TWO_SIDED.then_some(ends), |members| {
            members.iter().for_each(|member| self.found.push_if(true, member.index as u64));
        });
    }

    #[inline(never)]
    fn peel_word<P: Divisible, S: Simd>(
        &mut self,
        points: &Columns<'_, S>,
        word: u64,
        step: &Step<'_>,
        part: usize,
    ) {
        let mut words = [const { MaybeUninit::uninit() }; Room::words_for(2 * WORD, 2)];
        let mut room = Room::new(&mut words);
        let mut group = room.take(points.simd(), WORD, ends_as_upper::<P>(step.ends(part)));
        copy::<P, S>(points, &[word], step, part, &mut group);
        self.peel::<P, S>(&mut group, room);
    }

    /// Appends the members among all the points, which are lost.
    #[inline(always)]
    pub fn peel<P: Divisible, S: Simd>(&mut self, points: &mut Columns<'_, S>, room: Room<'_>) {
        self.has_sorted |= peel::<P, S>(self.task, points, room, &mut self.found);
    }
}

/// What turns the points between these ends into those of an upper chain.
#[inline(always)]
fn sign<P: Divisible>([first, last]: Ends) -> f64 {
    std::hint::select_unpredictable(P::TWO_SIDED && precedes(last, first), -1.0, 1.0)
}

/// The ends that peeling takes. No end of a front's part hides a point of it.
#[inline(always)]
fn ends_as_upper<P: Divisible>(ends: Ends) -> Ends {
    if P::TWO_SIDED { ends.map(|end| end.scaled(sign::<P>(ends))) } else { NOWHERE }
}

/// Fills `group` with a part's points, as an upper chain sees them.
#[inline(never)]
fn copy<P: Divisible, S: Simd>(
    points: &Columns<'_, S>,
    marked: &[u64],
    step: &Step<'_>,
    part: usize,
    group: &mut Columns<'_, S>,
) {
    vectorized!(points.simd(), {
        let (start, sign) = (step.start, sign::<P>(step.ends(part)));
        group.refill(
            0,
            #[inline(always)]
            |tail| {
                for range in [start..points.len(), 0..start] {
                    points.copy_marked(marked, range, sign, tail);
                }
            },
        );
    });
}
