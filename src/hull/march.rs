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
/// Rows are padded and checked so many at a time. Most sets need one block, so those loops are foreseen.
const BLOCK: usize = 8;
/// A longer chain is found sooner by dividing.
const MOST_STEPS: usize = 8;
/// Over the 8 units of 2^-53 by which rounding can part two equal products, and under the 32 that part any two on a grid.
const NUDGE: f64 = 8.0 * f64::EPSILON;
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
            let mut room = [const { MaybeUninit::uninit() }; MOST_ROWS / BLOCK];
            for first in vectors::<S>(4) {
                let [start, goal] = [cuts.ends(0, first), cuts.ends(1, first)];
                let padding = Vertex { tag: Tags::<S>::splat(simd, GOAL), point: goal };
                let padded =
                    fill(&mut room[..count.max(1).div_ceil(BLOCK)], [padding; BLOCK]).as_flattened_mut();
                deal(points, *beyond, first, padded);
                let rows = &padded[..count.next_multiple_of(2)];
                // Points in line raise doubt too.
                let Some(doubts) = self.march(first, [start, goal], rows) else { return false };
                let mut sizes = Sizes::new(simd);
                sizes.include(start);
                sizes.include(goal);
                for block in padded.as_chunks::<BLOCK>().0 {
                    for row in block {
                        sizes.include(row.point);
                    }
                }
                let is_sure = doubts == 0 || !keep_ties && is_on_grid([start, goal], rows, *bounds);
                if !(is_sure && sizes.are_ordinary([start, goal]).all_true()) {
                    return false;
                }
            }
            true
        })
    }

    /// Returns the lanes in which rounding may have decided, unless a chain is too long.
    #[inline(always)]
    fn march<S: Simd>(
        &mut self,
        first: usize,
        [mut from, goal]: [Lanes<S>; 2],
        rows: &[Vertex<S>],
    ) -> Option<u64> {
        let (simd, (early, late)) = (from.x.token(), rows.split_at(rows.len() / 2));
        let (mut doubt, mut lens) = (0, Tags::<S>::splat(simd, 0));
        for step in 0..MOST_STEPS {
            // Two searches hide each other's latency.
            let [mut next, mut other] = [Vertex { tag: Tags::<S>::splat(simd, GOAL), point: goal }; 2];
            for (&first, &second) in early.iter().zip(late) {
                doubt |= (offer(&mut next, from, first) | offer(&mut other, from, second)).to_bitmask();
            }
            doubt |= offer(&mut next, from, other).to_bitmask();
            let (has_arrived, lanes) = (next.tag.simd_eq(GOAL), 0..width::<S>().min(4));
            if has_arrived.all_true() {
                lanes.for_each(|lane| self.lens[first + lane] = lens[lane] as usize);
                return Some(doubt);
            }
            lanes.for_each(|lane| self.tags[first + lane][step] = next.tag[lane]);
            (from, lens) = (Lanes::select(has_arrived, from, next.point), has_arrived.select(lens, lens + 1));
        }
        None
    }
}

/// Whether every turn is computed exactly.
#[inline(always)]
fn is_on_grid<S: Simd>([start, goal]: [Lanes<S>; 2], rows: &[Vertex<S>], bounds: Bounds) -> bool {
    let mut grid = Grid::within(start.x.token(), bounds);
    grid.include(start);
    grid.include(goal);
    for row in rows {
        grid.include(row.point);
    }
    grid.fits.all_true()
}

/// Gives way to a rival that is further left as seen `from` the last vertex, and returns where rounding may have decided.
///
/// Edges rise in the even corners and fall in the odd ones. So the sign of the two products tells which of two points in
/// line is further, and a nudge lets that one win. Copies have two zero products, and neither win nor raise doubt.
#[inline(always)]
fn offer<S: Simd>(best: &mut Vertex<S>, from: Lanes<S>, rival: Vertex<S>) -> Mask<S> {
    let nudge = Vector::<S>::from_fn(from.x.token(), |lane| if lane % 2 == 0 { NUDGE } else { -NUDGE });
    let (ray, beyond) = (rival.point.minus(from), rival.point.minus(best.point));
    let (left, right) = (ray.x * (nudge + 1.0) * beyond.y, ray.y * beyond.x);
    let is_beaten = left.simd_gt(right);
    best.give_way(is_beaten, rival);
    is_beaten ^ (left * (nudge * -2.0 + 1.0)).simd_gt(right)
}

/// Puts the points of each corner from the `first` on into its lane of the rows.
#[inline(always)]
fn deal<S: Simd>(points: &Columns<'_, S>, beyond: [&Marked; 4], first: usize, rows: &mut [Vertex<S>]) {
    // The counts take a byte each, which keeps them in a register.
    let ([a, b, c, d], (xs, ys, tags), mut counts) = (beyond.map(Marked::words), points.slices(), 0usize);
    for (number, (((&a, &b), &c), &d)) in a.iter().zip(b).zip(c).zip(d).enumerate() {
        for bit in bits(if width::<S>() > 2 {
            a | b | c | d
        } else if first == 0 {
            a | b
        } else {
            c | d
        }) {
            let corner = ((b | d) >> bit & 1 | ((c | d) >> bit & 1) << 1) as usize;
            let (at, row, lane) =
                (WORD * number + bit, &mut rows[counts >> (8 * corner) & 0xff], corner % width::<S>());
            (row.point.x[lane], row.point.y[lane], row.tag[lane]) = (xs[at], ys[at], tags[at]);
            counts += 1 << (8 * corner);
        }
    }
}
