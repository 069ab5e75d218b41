//! The ranges of leaves, and the bridges that join their chains.

use super::leaf::{LEAF, Leaf};
use super::{BEYOND, Ends, NONE, Place, Vertex};
use crate::chain::{LOWER, Side, UPPER};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Silent};
use crate::simd::prefetch;
use crate::system::memory;
use std::hint::select_unpredictable;
use std::ops::Range;

/// A tree of more points leaves the cache.
const MOST_CACHED: usize = 1 << 16;
/// So many levels above a leaf have seldom been visited by the last few layers.
const COLD_LEVELS: u32 = 7;

#[derive(Clone, Copy, Default)]
struct Bridge {
    /// In the first half, and in the second.
    ends: [Place; 2],
    /// The ends' links that it has replaced.
    cut: [Place; 2],
}

/// A range of two leaves or more. It has bridges while both halves have points.
#[derive(Clone, Copy, Default)]
struct Node {
    halves: [Ends; 2],
    bridges: [Bridge; 2],
}

pub struct Tree<T> {
    vertices: Vec<Vertex<T>>,
    leaves: Vec<Leaf>,
    /// By the leaf with which each range's second half starts.
    nodes: Vec<Node>,
}

impl<T: Coord> Tree<T> {
    pub fn new(vertices: Vec<Vertex<T>>) -> Result<Self> {
        let leaves = memory::collect(vertices.chunks(LEAF).map(|points| Leaf::new(points.len())))?;
        let mut nodes = memory::with_large_capacity(leaves.len())?;
        nodes.resize(leaves.len(), Node::default());
        Ok(Self { vertices, leaves, nodes })
    }

    /// The layer of each place.
    pub fn peel(mut self) -> Result<Vec<u32>> {
        let (len, all) = (self.vertices.len(), 0..self.leaves.len());
        let (mut layers, mut boundary) = (memory::filled(0, len)?, memory::with_capacity(len)?);
        let (mut first, mut layer) = (if len == 0 { NONE } else { self.build(all.clone())[0] }, 0);
        while first != NONE {
            boundary.clear();
            let mut heads = [first; 2];
            while heads != [NONE; 2] {
                let place = heads[UPPER].min(heads[LOWER]);
                let (at, links) = (place as usize, self.vertices[place as usize].links);
                boundary.push(place);
                layers[at] = layer;
                self.leaves[at / LEAF].remove(at % LEAF);
                heads = [UPPER, LOWER]
                    .map(|side| select_unpredictable(heads[side] == place, links[side][1], heads[side]));
            }
            if len > MOST_CACHED {
                boundary.iter().for_each(|&place| self.prefetch_path(place as usize / LEAF));
            }
            (first, layer) = (self.delete(all.clone(), &boundary)[0], layer + 1);
        }
        Ok(layers)
    }

    fn build(&mut self, leaves: Range<usize>) -> Ends {
        if leaves.len() == 1 {
            return self.leaves[leaves.start].mend(&mut self.vertices, leaves.start * LEAF);
        }
        let middle = middle(&leaves);
        let halves = [self.build(leaves.start..middle), self.build(middle..leaves.end)];
        let ends = [halves[0][0], halves[1][1]];
        let bridges = [UPPER, LOWER].map(|side| self.close(side, self.find_bridge(side, ends)));
        self.nodes[middle] = Node { halves, bridges };
        ends
    }

    /// Takes out the points of the last layer that lie in these leaves. There is one at least, and they ascend.
    fn delete(&mut self, leaves: Range<usize>, doomed: &[Place]) -> Ends {
        if leaves.len() == 1 {
            return self.leaves[leaves.start].mend(&mut self.vertices, leaves.start * LEAF);
        }
        let middle = middle(&leaves);
        let Node { mut halves, mut bridges } = self.nodes[middle];
        let mut survivors = [[NONE; 2]; 2];
        if halves[0][0] != NONE && halves[1][0] != NONE {
            survivors = [self.open(UPPER, bridges[UPPER]), self.open(LOWER, bridges[LOWER])];
        }
        let half_of = |&place: &Place| usize::from(place as usize / LEAF >= middle);
        let (half, bounds) = (half_of(&doomed[0]), [leaves.start, middle, leaves.end]);
        if half == half_of(&doomed[doomed.len() - 1]) {
            halves[half] = self.delete(bounds[half]..bounds[half + 1], doomed);
        } else {
            let (first, second) = doomed.split_at(doomed.partition_point(|place| half_of(place) == 0));
            halves = [self.delete(leaves.start..middle, first), self.delete(middle..leaves.end, second)];
        }
        let ends = match halves {
            [[NONE, _], only] | [only, [NONE, _]] => only,
            [[first, _], [_, last]] => {
                for side in [UPPER, LOWER] {
                    let mut ends = survivors[side];
                    if ends != bridges[side].ends {
                        let or = |place, end| if place == NONE { end } else { place };
                        ends = self.find_bridge(side, [or(ends[0], first), or(ends[1], last)]);
                    }
                    bridges[side] = self.close(side, ends);
                }
                [first, last]
            }
        };
        self.nodes[middle] = Node { halves, bridges };
        ends
    }

    /// Restores the halves' chains. Returns for each end the nearest point that remains, from it outwards.
    #[inline(always)]
    fn open(&mut self, side: Side, Bridge { mut ends, cut }: Bridge) -> [Place; 2] {
        for (half, end) in ends.iter_mut().enumerate() {
            self.vertices[*end as usize].links[side][1 - half] = cut[half];
            while *end != NONE && !self.leaves[*end as usize / LEAF].has(*end as usize % LEAF) {
                *end = self.vertices[*end as usize].links[side][half];
            }
        }
        ends
    }

    #[inline(always)]
    fn close(&mut self, side: Side, ends: [Place; 2]) -> Bridge {
        let mut link = |half: usize| {
            std::mem::replace(&mut self.vertices[ends[half] as usize].links[side][1 - half], ends[1 - half])
        };
        Bridge { ends, cut: [link(0), link(1)] }
    }

    /// Starts from two points of the joint chain. An end that has not reached the bridge can always move inwards, and
    /// one that has passed it can go on only while the other moves too. Taking turns bounds both by the true distance.
    fn find_bridge(&self, side: Side, start: [Place; 2]) -> [Place; 2] {
        let (mut ends, mut is_advancing, mut has_moved) = (start, [true; 2], true);
        while std::mem::take(&mut has_moved) {
            for half in 0..2 {
                let [a, b] = ends.map(|end| &self.vertices[end as usize]);
                let links = [a, b][half].links[side];
                let turn_to = |place: Place| {
                    self.vertices
                        .get(place as usize)
                        .map(|vertex| Silent.turn(a.point, b.point, vertex.point))
                };
                is_advancing[half] = is_advancing[half]
                    && turn_to(links[1 - half]).is_some_and(|turn| turn != BEYOND[1 - side]);
                if is_advancing[half] {
                    (ends[half], has_moved) = (links[1 - half], true);
                } else if ends[half] != start[half] && turn_to(links[half]) == Some(BEYOND[side]) {
                    (ends[half], has_moved) = (links[half], true);
                }
            }
        }
        ends
    }

    /// A deletion's last steps are far from the last one's, but the points that they start from are known beforehand.
    fn prefetch_path(&self, leaf: usize) {
        let fetch = |at: usize| prefetch(self.vertices.as_ptr().wrapping_add(at));
        (0..LEAF).step_by(2).for_each(|at| fetch(leaf * LEAF + at));
        for node in (0..COLD_LEVELS).filter_map(|level| self.nodes.get((leaf >> level | 1) << level)) {
            node.bridges
                .iter()
                .flat_map(|bridge| [bridge.ends, bridge.cut])
                .flatten()
                .for_each(|place| fetch(place as usize));
        }
    }
}

/// Where a range of leaves is halved. Its first half is a power of two, so a leaf's ancestors follow from its bits.
fn middle(leaves: &Range<usize>) -> usize {
    leaves.start + (1 << (leaves.len() - 1).ilog2())
}
