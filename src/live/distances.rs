//! Distances from a hull: each by a search in its ropes, or many side by side in a copy of its edges.

use super::{LEAST_INDEXED, Live, Vertex};
use crate::chain::{LOWER, Side, UPPER};
use crate::error::Result;
use crate::geometry::{Coord, Item, Point, View};
use crate::hull::ConvexHull;
use crate::measure::Interior;
use crate::measure::distance::{self, Foot, is_ordinary};
use crate::simd::Level;
use crate::system::memory;
use std::hint::select_unpredictable;

/// So many searches take each step together, so that none waits for its own last one.
const ABREAST: usize = 32;

impl<T: Coord> Live<ConvexHull, T> {
    /// A skipped point gets NaN.
    pub fn distances(&self, view: &View<'_, T>, distances: &mut [f64]) -> Result<()> {
        let is_copied = view.len() >= LEAST_INDEXED && (2..=view.len()).contains(&self.len());
        let edges = if is_copied { Edges::of(&self.chains()?)? } else { None };
        for (first, distances) in (0..).step_by(ABREAST).zip(distances.chunks_mut(ABREAST)) {
            match &edges {
                Some(edges) => edges.distances(self.task.level, &view.slice(first..view.len()), distances),
                None => distances.fill(f64::NAN),
            }
            for (index, slot) in (first..).zip(distances).filter(|(_, slot)| slot.is_nan()) {
                *slot = self.distance(view.item(index))?;
            }
        }
        Ok(())
    }

    /// As `distances`, and inside minus the distance from the boundary.
    pub fn signed_distances(&self, view: &View<'_, T>, distances: &mut [f64]) -> Result<()> {
        self.distances(view, distances)?;
        if self.len() > 2 && distances.contains(&0.0) {
            Interior::of(&self.corners()?)?.deepen(self.task.level, view, distances);
        }
        Ok(())
    }

    /// A skipped point gets NaN, and so does each if the hull is empty.
    pub fn nearest(&self, view: &View<'_, T>, nearest: &mut [[f64; 2]]) -> Result<()> {
        for (index, slot) in nearest.iter_mut().enumerate() {
            let item = view.item(index);
            let foot = if self.task.admits::<ConvexHull, T>(item)? { self.foot(item.point) } else { None };
            *slot = foot.map_or([f64::NAN; 2], |foot| foot.nearest(item.point));
        }
        Ok(())
    }

    #[inline(never)]
    fn distance(&self, item: Item<T>) -> Result<f64> {
        if !self.task.admits::<ConvexHull, T>(item)? {
            return Ok(f64::NAN);
        }
        Ok(self.foot(item.point).map_or(f64::INFINITY, |foot| foot.distance(item.point)))
    }

    #[inline(never)]
    fn foot(&self, point: Point<T>) -> Option<Foot<T>> {
        let [least, greatest] = self.sides[UPPER].vertices.ends();
        let (side, point) = framed_nearest([least?.point, greatest?.point], point);
        let chain = &self.sides[side].vertices;
        let place =
            chain.partition_point_of_pairs(|start, end| distance::is_passed([start.point, end.point], point));
        let [before, vertex] = chain.around(place);
        let edge =
            chain.get(chain.after(place)).map_or([before.or(vertex), vertex], |next| [vertex, Some(next)]);
        Some(Foot::on(side, edge.map(|end| end.expect("a vertex").point), point))
    }
}

/// The nearest chain, and the point as that sees it.
#[inline(always)]
fn framed_nearest<T: Coord>(ends: [Point<T>; 2], point: Point<T>) -> (Side, Point<T>) {
    let side = distance::nearest_side(ends, point);
    (side, select_unpredictable(side == UPPER, point, point.rotated()))
}

/// The upper chain's edges, then as many of the lower: the shorter one's last is repeated.
struct Edges<T>(Vec<[Point<T>; 2]>);

impl<T: Coord> Edges<T> {
    /// Unless a vertex is not ordinary. Each chain has an edge.
    fn of(chains: &[Vec<Vertex<T>>; 2]) -> Result<Option<Self>> {
        let len = chains[UPPER].len().max(chains[LOWER].len());
        let edge = |chain: &[Vertex<T>], end: usize| [chain[end - 1].point, chain[end].point];
        let edges =
            chains.iter().flat_map(|chain| (1..len).map(move |end| edge(chain, end.min(chain.len() - 1))));
        let are_ordinary = chains.iter().flatten().all(|vertex| is_ordinary(vertex.point));
        are_ordinary.then(|| memory::collect(edges).map(Self)).transpose()
    }

    /// Of the view's first points, at most `ABREAST`. Those in doubt get NaN.
    #[inline(never)]
    fn distances(&self, level: Level, view: &View<'_, T>, distances: &mut [f64]) {
        let mut len = self.0.len() / 2;
        let (ends, mut places) = ([self.0[0][0], self.0[len - 1][1]], [0; ABREAST]);
        let mut points = [ends[0]; ABREAST];
        for at in 0..distances.len() {
            let (side, point) = framed_nearest(ends, view.item(at).point);
            (places[at], points[at]) = (side * len, point);
        }
        // Each search ends at its side's first edge that is not passed, or else at its last.
        while len > 1 {
            for (place, &point) in places.iter_mut().zip(&points) {
                let is_passed = distance::is_passed_roughly(self.0[*place + len / 2 - 1], point);
                *place += select_unpredictable(is_passed, len / 2, 0);
            }
            len -= len / 2;
        }
        let found = distance::all_abreast(
            level,
            &places.map(|place| self.0[place]),
            &points,
            #[inline(always)]
            |edge, point| distance::to_edge_roughly(edge, point),
        );
        distances.copy_from_slice(&found[..distances.len()]);
    }
}
