//! Convex layers in O(n log n), by deleting each in turn from a tree of hulls, as Chazelle, and Hershberger and Suri,
//! do.
//!
//! The distinct points are sorted, and halved again and again down to leaves of 32. A range's chain is those of its
//! halves, cut and joined by a bridge, and all chains are one set of linked lists: opening a bridge gives the halves'
//! chains back. Points on an edge stay in their chain. A point that is in a range's chain stays there until it is
//! deleted, so a bridge's ends only ever have to pass points that thereby rise one level of the tree.

mod leaf;
mod tree;

use super::ConvexHull;
use crate::auto::sort::for_each_descending;
use crate::chain::Task;
use crate::error::{Error, Result};
use crate::geometry::{Coord, LEFT, Point, RIGHT, View};
use crate::maxima::Maxima;
use crate::system::memory;
use std::cmp::Ordering;
use tree::Tree;

/// A position among the sorted points. Narrow, because much of the time goes to cache misses.
type Place = u32;
const NONE: Place = Place::MAX;

/// The first and the last point that remain of a range, or `NONE` twice.
type Ends = [Place; 2];

/// For each side, the turn from a chain's edge to a point beyond it.
const BEYOND: [Ordering; 2] = [LEFT, RIGHT];

/// Stores each point's layer. A skipped one gets `usize::MAX`.
pub fn layers<T: Coord>(task: &Task, view: &View<'_, T>, layers: &mut [usize]) -> Result<()> {
    if view.len() >= NONE as usize {
        return Err(Error::Argument("convex layers take fewer than 2^32 - 1 points"));
    }
    layers.fill(usize::MAX);
    let mut vertices = memory::with_large_capacity::<Vertex<T>>(view.len())?;
    for_each_descending::<Maxima, T>(task, view, |item| {
        task.admits::<ConvexHull, T>(item)?;
        if vertices.last().is_none_or(|last| last.point != item.point) {
            vertices.push(Vertex { point: item.point, links: [[NONE; 2]; 2] });
        }
        layers[item.index] = vertices.len() - 1;
        Ok(())
    })?;
    let by_place = Tree::new(vertices)?.peel()?;
    layers
        .iter_mut()
        .for_each(|slot| *slot = by_place.get(*slot).map_or(usize::MAX, |&layer| layer as usize));
    Ok(())
}

struct Vertex<T> {
    point: Point<T>,
    /// For each side, the neighbour before it and the one after, in the widest chain that it is in.
    links: [[Place; 2]; 2],
}
