//! Convex layers in O(n log n), by deleting each in turn from a tree of hulls, as Chazelle, and Hershberger and Suri,
//! do.
//!
//! The distinct points are sorted and halved again and again. A range's chain is those of its halves, cut and joined
//! by a bridge, and all chains are one set of linked lists: opening a bridge gives the halves' chains back. Points on
//! an edge stay in their chain. A point that is in a range's chain stays there until it is deleted, so a bridge's
//! ends only ever have to pass points that thereby rise one level of the tree.

use super::ConvexHull;
use crate::auto::sort::for_each_descending;
use crate::chain::{Side, Task};
use crate::error::{Error, Result};
use crate::geometry::{Comparer, Coord, LEFT, Point, RIGHT, Silent, View};
use crate::maxima::Maxima;
use crate::system::memory;
use std::cmp::Ordering;
use std::ops::Range;

/// A position among the sorted points. Narrow, because the time goes to cache misses.
type Place = u32;
const NONE: Place = Place::MAX;

/// The first and the last point that remain of a range, or `NONE` twice.
type Ends = [Place; 2];

/// For each side, the turn from a bridge to a point beyond it.
const BEYOND: [Ordering; 2] = [LEFT, RIGHT];

/// Stores each point's layer. A skipped one gets `usize::MAX`.
pub fn layers<T: Coord>(task: &Task, view: &View<'_, T>, layers: &mut [usize]) -> Result<()> {
    if view.len() >= NONE as usize {
        return Err(Error::Argument("convex layers take fewer than 2^32 - 1 points"));
    }
    layers.fill(usize::MAX);
    let mut vertices = memory::with_capacity::<Vertex<T>>(view.len())?;
    for_each_descending::<Maxima, T>(task, view, |item| {
        task.admits::<ConvexHull, T>(item)?;
        if vertices.last().is_none_or(|last| last.point != item.point) {
            vertices.push(Vertex { point: item.point, links: [[NONE; 2]; 2] });
        }
        layers[item.index] = vertices.len() - 1;
        Ok(())
    })?;
    let by_place = Tree::peel(vertices)?;
    layers
        .iter_mut()
        .for_each(|slot| *slot = by_place.get(*slot).map_or(usize::MAX, |&layer| layer as usize));
    Ok(())
}

struct Vertex<T> {
    point: Point<T>,
    /// For each side, the neighbour before it and the one after, in the widest chain that it is or was last in.
    links: [[Place; 2]; 2],
}

#[derive(Clone, Copy, Default)]
struct Bridge {
    /// In the first half, and in the second.
    ends: [Place; 2],
    /// The ends' links that it has replaced.
    cut: [Place; 2],
}

/// A range of two points or more. It has bridges while both halves have points.
#[derive(Clone, Copy, Default)]
struct Node {
    halves: [Ends; 2],
    bridges: [Bridge; 2],
}

struct Tree<T> {
    vertices: Vec<Vertex<T>>,
    /// By where each range's second half starts.
    nodes: Vec<Node>,
    /// `NONE` for the points that remain.
    layers: Vec<u32>,
}

impl<T: Coord> Tree<T> {
    fn peel(vertices: Vec<Vertex<T>>) -> Result<Vec<u32>> {
        let len = vertices.len();
        let mut tree = Self {
            vertices,
            nodes: memory::filled(Node::default(), len)?,
            layers: memory::filled(NONE, len)?,
        };
        let mut boundary = memory::with_capacity(len)?;
        let (mut ends, mut layer) = (if len == 0 { [NONE; 2] } else { tree.build(0..len as Place) }, 0);
        while ends[0] != NONE {
            boundary.clear();
            let mut heads = [ends[0]; 2];
            while heads != [NONE; 2] {
                let place = heads[0].min(heads[1]);
                boundary.push(place);
                tree.layers[place as usize] = layer;
                let links = &tree.vertices[place as usize].links;
                heads = [0, 1].map(|side| if heads[side] == place { links[side][1] } else { heads[side] });
            }
            (ends, layer) = (tree.delete(0..len as Place, &boundary), layer + 1);
        }
        Ok(tree.layers)
    }

    fn build(&mut self, range: Range<Place>) -> Ends {
        if range.len() == 1 {
            return [range.start; 2];
        }
        let middle = range.start.midpoint(range.end);
        let halves = [self.build(range.start..middle), self.build(middle..range.end)];
        let bridges =
            [0, 1].map(|side| self.close(side, self.find_bridge(side, [halves[0][0], halves[1][1]])));
        self.nodes[middle as usize] = Node { halves, bridges };
        [halves[0][0], halves[1][1]]
    }

    /// Takes out the points of the last layer that lie in the range. There is one at least, and they ascend.
    fn delete(&mut self, range: Range<Place>, doomed: &[Place]) -> Ends {
        if range.len() == doomed.len() {
            return [NONE; 2];
        }
        let middle = range.start.midpoint(range.end);
        let Node { mut halves, mut bridges } = self.nodes[middle as usize];
        let mut survivors = [[NONE; 2]; 2];
        if halves[0][0] != NONE && halves[1][0] != NONE {
            survivors = [0, 1].map(|side| self.open(side, bridges[side]));
        }
        let (first, second) = doomed.split_at(doomed.partition_point(|&place| place < middle));
        if !first.is_empty() {
            halves[0] = self.delete(range.start..middle, first);
        }
        if !second.is_empty() {
            halves[1] = self.delete(middle..range.end, second);
        }
        let ends = match halves {
            [[NONE, _], only] | [only, [NONE, _]] => only,
            [[first, _], [_, last]] => {
                for side in 0..2 {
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
        self.nodes[middle as usize] = Node { halves, bridges };
        ends
    }

    /// Restores the halves' chains. Returns for each end the nearest point that remains, from it outwards.
    #[inline(always)]
    fn open(&mut self, side: Side, Bridge { mut ends, cut }: Bridge) -> [Place; 2] {
        for (half, end) in ends.iter_mut().enumerate() {
            self.vertices[*end as usize].links[side][1 - half] = cut[half];
            while self.layers.get(*end as usize).is_some_and(|&layer| layer != NONE) {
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
}
