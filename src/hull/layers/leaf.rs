//! A few consecutive points, as bits. Scanning them again costs less than the five levels of tree that they replace.

use super::{BEYOND, Ends, NONE, Place, Vertex};
use crate::collections::bits::{bits, low_bits};
use crate::geometry::{Comparer, Coord, Silent};
use std::cmp::Ordering;

pub const LEAF: usize = u32::BITS as usize;

pub struct Leaf {
    remaining: u32,
    /// The leaf's own chain on each side, as it was last mended; empty before that.
    chains: [u32; 2],
}

impl Leaf {
    pub fn new(points: usize) -> Self {
        Self { remaining: low_bits(points) as u32, chains: [0; 2] }
    }

    #[inline(always)]
    pub fn has(&self, at: usize) -> bool {
        self.remaining >> at & 1 == 1
    }

    #[inline(always)]
    pub fn remove(&mut self, at: usize) {
        self.remaining &= !(1 << at);
    }

    /// Brings the chains and their links up to date. The leaf's points begin at `start`.
    #[inline(never)]
    pub fn mend<T: Coord>(&mut self, vertices: &mut [Vertex<T>], start: usize) -> Ends {
        if self.remaining == 0 {
            return [NONE; 2];
        }
        for (side, chain) in self.chains.iter_mut().enumerate() {
            let gone = if *chain == 0 { u32::MAX } else { *chain & !self.remaining };
            if gone == 0 {
                continue;
            }
            *chain =
                scan(&vertices[start..], [*chain, gone, self.remaining].map(u64::from), BEYOND[side]) as u32;
            let mut last = NONE;
            for at in bits((*chain).into()).map(|at| start + at) {
                vertices[at].links[side] = [last, NONE];
                if let Some(before) = vertices.get_mut(last as usize) {
                    before.links[side][1] = at as Place;
                }
                last = at as Place;
            }
        }
        [self.remaining.trailing_zeros(), self.remaining.ilog2()].map(|at| start as Place + at)
    }
}

/// Andrew's scan, from the chain's last point before all that are gone to its first after them.
#[inline(always)]
fn scan<T: Coord>(vertices: &[Vertex<T>], [chain, gone, remaining]: [u64; 3], beyond: Ordering) -> u64 {
    let up_to_last = |set: u64| set.checked_ilog2().map_or(0, |last| low_bits(last as usize + 1));
    let (before, after) = (chain & !gone & (gone - 1), chain & !up_to_last(gone));
    let mut stack = before;
    for next in bits(remaining & !up_to_last(before) & low_bits(after.trailing_zeros() as usize + 1)) {
        while stack != before
            && let top = stack.ilog2()
            && let Some(under) = (stack ^ 1 << top).checked_ilog2()
            && let [a, b, c] = [under as usize, top as usize, next].map(|at| vertices[at].point)
            && Silent.turn(a, b, c) == beyond
        {
            stack ^= 1 << top;
        }
        stack |= 1 << next;
    }
    stack | after
}
