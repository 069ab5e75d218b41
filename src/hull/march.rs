//! Marches across the four corners of a bounding box at once, one in each lane. Most real sets leave only a few points
//! there, and dividing those would spend its time waiting for one result after another.

use super::jarvis::{Sizes, Vertex};
use super::sides::Cuts;
use crate::collections::bits::{WORD, bits};
use crate::simd::*;
use crate::system::scratch::{Pile, fill};
use std::mem::MaybeUninit;

/// The most points in one corner.
const MOST_ROWS: usize = 64;
/// A longer chain is found sooner by dividing.
const MOST_STEPS: usize = 8;
/// For each corner, clockwise from the top left, the factors for x and y that make its chain a lower one from the left.
const MIRRORS: [[f64; MOST_LANES]; 2] =
    [[1.0, 1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0], [-1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]];
/// The tag of a chord's end.
const GOAL: u64 = u64::MAX;

/// The tags of the vertices in each corner.
#[derive(Default)]
pub struct Paths {
    tags: [[u64; MOST_STEPS]; 4],
    lens: [usize; 4],
}

impl Paths {
    /// Appends the ring that goes through the ends of the cuts and across the corners between them. Returns the length of
    /// its upper chain.
    #[inline(always)]
    pub fn list(&self, ends: &[u64; 8], found: &mut Pile<'_>) -> usize {
        let (mut ring, mut upper) = (found.detach(), 0);
        ring.push_if(true, ends[0]);
        for corner in 0..4 {
            let [before, first, last] = [ends[2 * corner], ends[2 * corner + 1], ends[(2 * corner + 2) % 8]];
            ring.push_if(first != before, first);
            ring.push_first(self.lens[corner], &self.tags[corner]);
            ring.push_if(last != first, last);
            upper = if corner == 1 { ring.len() } else { upper };
        }
        *found = ring;
        upper
    }

    /// Finds the chain of the points marked beyond each chord, of which seniors come first. Returns false if they are too
    /// many, if rounding may have decided, or if there may be ties to keep.
    #[inline(always)]
    pub fn find<S: Simd>(
        &mut self,
        points: &Columns<'_, S>,
        cuts: &Cuts<S>,
        bounds: Bounds,
        beyond: [&Marked; 4],
        keep_ties: bool,
    ) -> bool {
        let (simd, [a, b, c, d]) =
            (points.simd(), [beyond[0].count(), beyond[1].count(), beyond[2].count(), beyond[3].count()]);
        let (count, total) = (a.max(b).max(c).max(d), a + b + c + d);
        // The fullest corner sets the cost, which pays only if the others have their share.
        if count > MOST_ROWS.min(16 + total / 2) || is_emulated(simd) {
            return false;
        }
        self.deal_and_march(points, cuts, &bounds, &beyond, count, keep_ties)
    }

    /// A call, so that the rows leave the stack before any recursion.
    #[inline(never)]
    fn deal_and_march<S: Simd>(
        &mut self,
        points: &Columns<'_, S>,
        cuts: &Cuts<S>,
        bounds: &Bounds,
        beyond: &[&Marked; 4],
        count: usize,
        keep_ties: bool,
    ) -> bool {
        let simd = points.simd();
        vectorized!(simd, {
            let mut room = [const { MaybeUninit::uninit() }; MOST_ROWS];
            for first in vectors::<S>(4) {
                let (mirror, end) = (Lanes::load(simd, &MIRRORS[0], &MIRRORS[1], first), |nth: usize| {
                    Lanes::from_fn(simd, |lane| cuts.chord((first + lane) % 4)[nth])
                });
                let goal = Vertex { tag: Tags::<S>::splat(simd, GOAL), point: end(1) };
                let rows = fill(&mut room[..count.next_multiple_of(2)], goal);
                deal(points, *beyond, first, rows);
                let (start, goal) = (end(0).times(mirror), goal.point.times(mirror));
                let mut sizes = Sizes::new(simd);
                sizes.include(start);
                sizes.include(goal);
                for row in &mut *rows {
                    sizes.include(row.point);
                    row.point = row.point.times(mirror);
                }
                if !sizes.are_ordinary([start, goal]).all_true() {
                    return false;
                }
                // Points in line raise doubt too.
                let Some(mut is_in_doubt) = self.march(first, [start, goal], rows) else { return false };
                if is_in_doubt.any_true() && !keep_ties {
                    is_in_doubt &= !is_on_grid([start, goal], rows, *bounds);
                }
                if is_in_doubt.any_true() {
                    return false;
                }
            }
            true
        })
    }

    /// Returns where rounding may have decided, unless a chain is too long.
    #[inline(always)]
    fn march<S: Simd>(
        &mut self,
        first: usize,
        [mut from, goal]: [Lanes<S>; 2],
        rows: &[Vertex<S>],
    ) -> Option<Mask<S>> {
        let (simd, (early, late)) = (from.x.token(), rows.split_at(rows.len() / 2));
        let (mut doubt, mut lens) = (splat(simd, 0.0), Tags::<S>::splat(simd, 0));
        for step in 0..MOST_STEPS {
            // Two searches hide each other's latency.
            let [mut next, mut other] = [Vertex { tag: Tags::<S>::splat(simd, GOAL), point: goal }; 2];
            for (&first, &second) in early.iter().zip(late) {
                doubt = greater::<S>(
                    greater::<S>(offer(&mut next, from, first), offer(&mut other, from, second)),
                    doubt,
                );
            }
            doubt = greater::<S>(offer(&mut next, from, other), doubt);
            let (has_arrived, lanes) = (next.tag.simd_eq(GOAL), 0..width::<S>().min(4));
            if has_arrived.all_true() {
                lanes.for_each(|lane| self.lens[first + lane] = lens[lane] as usize);
                return Some(doubt.simd_gt(0.0));
            }
            lanes.for_each(|lane| self.tags[first + lane][step] = next.tag[lane]);
            (from, lens) = (Lanes::select(has_arrived, from, next.point), has_arrived.select(lens, lens + 1));
        }
        None
    }
}

/// Where every turn is computed exactly.
#[inline(always)]
fn is_on_grid<S: Simd>(
    [start, goal]: [Lanes<S>; 2],
    rows: &[Vertex<S>],
    Bounds { low, high }: Bounds,
) -> Mask<S> {
    let (grid, mut fits) =
        Grid::spanning(Lanes::splat(start.x.token(), low), Lanes::splat(start.x.token(), high));
    fits &= !grid.misses(start) & !grid.misses(goal);
    for row in rows {
        fits &= !grid.misses(row.point);
    }
    fits
}

/// No edge in a corner is upright, so of two points in line the further has the greater x.
#[inline(always)]
fn offer<S: Simd>(best: &mut Vertex<S>, from: Lanes<S>, rival: Vertex<S>) -> Vector<S> {
    best.challenge(from, rival, rival.point.x.simd_gt(best.point.x))
}

/// Puts the points of each corner from the `first` on into its lane of the rows.
#[inline(always)]
fn deal<S: Simd>(points: &Columns<'_, S>, beyond: [&Marked; 4], first: usize, rows: &mut [Vertex<S>]) {
    let ([a, b, c, d], (xs, ys, tags), mut counts) = (beyond.map(Marked::words), points.slices(), [0; 4]);
    for (number, (((&a, &b), &c), &d)) in a.iter().zip(b).zip(c).zip(d).enumerate() {
        for bit in bits(if width::<S>() > 2 {
            a | b | c | d
        } else if first == 0 {
            a | b
        } else {
            c | d
        }) {
            let corner = ((b | d) >> bit & 1 | ((c | d) >> bit & 1) << 1) as usize;
            let (at, row, lane) = (WORD * number + bit, &mut rows[counts[corner]], corner % width::<S>());
            (row.point.x[lane], row.point.y[lane], row.tag[lane]) = (xs[at], ys[at], tags[at]);
            counts[corner] += 1;
        }
    }
}
