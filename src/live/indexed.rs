//! A copy of a chain with an index by x, which pays for itself over many queries.

use crate::auto::sort::Spread;
use crate::chain::{Placement, Shape};
use crate::collections::search::bisect_unpredictably;
use crate::error::Result;
use crate::geometry::{Coord, Item, Point, Silent, precedes};
use crate::system::memory;

/// With this many, most buckets are empty and need no search.
const BUCKETS_PER_VERTEX: usize = 32;
const MOST_BUCKETS: usize = 1 << 18;

pub struct IndexedChain<T> {
    pub vertices: Vec<Item<T>>,
    spread: Spread<T>,
    /// For each bucket, and one more, how many vertices lie in earlier ones.
    starts: Vec<usize>,
}

impl<T: Coord> IndexedChain<T> {
    /// The chain must not be empty.
    pub fn new(vertices: Vec<Item<T>>) -> Result<Self> {
        let (len, xs) = (vertices.len(), vertices.iter().map(|vertex| vertex.point.x));
        let buckets = (BUCKETS_PER_VERTEX * len).min(MOST_BUCKETS);
        let spread = Spread::new(
            vertices[0].point.x,
            vertices[len - 1].point.x,
            buckets,
            xs.clone().step_by(len / 32 + 1),
        );
        let mut starts = memory::filled(0, buckets + 1)?;
        xs.for_each(|x| starts[spread.bucket(x) + 1] += 1);
        (1..=buckets).for_each(|bucket| starts[bucket] += starts[bucket - 1]);
        Ok(Self { vertices, spread, starts })
    }

    #[inline(always)]
    pub fn placement<P: Shape>(&self, point: Point<T>) -> Placement {
        let vertex = |at: usize| self.vertices.get(at).map(|vertex| vertex.point);
        let passed = if point.x < self.vertices[0].point.x {
            0
        } else if point.x > self.vertices[self.vertices.len() - 1].point.x {
            self.vertices.len()
        } else {
            let bucket = self.spread.bucket(point.x);
            let near = &self.vertices[self.starts[bucket]..self.starts[bucket + 1]];
            self.starts[bucket] + bisect_unpredictably(near.len(), |at| !precedes(point, near[at].point))
        };
        P::placement(&Silent, [vertex(passed.wrapping_sub(1)), vertex(passed)], point)
    }
}
