//! Points held in columns, and the vector passes that `prune` makes over them.

use crate::chain::{Shape, Task};
use crate::error::Result;
use crate::geometry::{Item, Point};
use crate::simd::*;

/// Points in columns, in input order, with room for a whole vector after the last.
pub struct Group<'a> {
    pub xs: &'a mut [f64],
    pub ys: &'a mut [f64],
    /// Each point's position in the view.
    tags: &'a mut [f64],
    pub len: usize,
}

impl<'a> Group<'a> {
    #[inline(always)]
    pub fn new(columns: &'a mut [f64], stride: usize) -> Self {
        let (xs, rest) = columns.split_at_mut(stride);
        let (ys, tags) = rest.split_at_mut(stride);
        Self { xs, ys, tags: &mut tags[..stride], len: 0 }
    }

    #[inline(always)]
    pub fn reborrow(&mut self) -> Group<'_> {
        Group { xs: self.xs, ys: self.ys, tags: self.tags, len: self.len }
    }

    /// An empty group in the room after this one's points.
    #[inline(always)]
    pub fn after(&mut self) -> Group<'_> {
        Group {
            xs: &mut self.xs[self.len..],
            ys: &mut self.ys[self.len..],
            tags: &mut self.tags[self.len..],
            len: 0,
        }
    }

    #[inline(always)]
    pub fn item(&self, at: usize) -> Item<f64> {
        Item { point: Point { x: self.xs[at], y: self.ys[at] }, index: self.tags[at] as u32 as usize }
    }

    /// Takes the first `len` points of the columns as the group, and tags them.
    #[inline(always)]
    pub fn number<S: Simd>(&mut self, simd: S, len: usize) {
        let mut tags = lane_numbers(simd);
        for at in vectors::<S>(len) {
            tags.store_slice(&mut self.tags[at..at + width::<S>()]);
            tags += width::<S>() as f64;
        }
        self.len = len;
    }

    /// Checks each point, leaves out those to be skipped, and returns the bounds of the rest.
    #[cold]
    pub fn admit<P: Shape>(&mut self, task: &Task) -> Result<Bounds> {
        let mut bounds = Bounds::EMPTY;
        for at in 0..std::mem::take(&mut self.len) {
            let item = self.item(at);
            if task.admits::<P, f64>(item)? {
                (self.xs[self.len], self.ys[self.len], self.tags[self.len]) =
                    (item.point.x, item.point.y, self.tags[at]);
                self.len += 1;
                bounds.include(item.point);
            }
        }
        Ok(bounds)
    }

    /// The first point with the highest score, unless none scores above minus infinity.
    #[inline(always)]
    pub fn best<S: Simd>(&self, simd: S, score: impl Fn(Lanes<S>) -> Vector<S>) -> Option<Item<f64>> {
        let nowhere = Vector::<S>::splat(simd, f64::INFINITY);
        let (mut top, mut top_at, mut places) = (-nowhere, nowhere, lane_numbers(simd));
        for at in vectors::<S>(self.len) {
            let score = score(Lanes::load(simd, self.xs, self.ys, at));
            let is_better = score.simd_gt(top) & places.simd_lt(self.len as f64);
            (top, top_at) = (is_better.select(score, top), is_better.select(places, top_at));
            places += width::<S>() as f64;
        }
        let at = top.simd_eq(top.reduce_max()).select(top_at, nowhere).reduce_min();
        (at < f64::INFINITY).then(|| self.item(at as u32 as usize))
    }

    /// Moves the points that `choose(points, tags, wanted)` marks first into `other`, keeps those it
    /// marks second, and drops the rest.
    #[inline(always)]
    pub fn divide<S: Simd>(
        &mut self,
        simd: S,
        other: &mut Group<'_>,
        choose: impl Fn(Lanes<S>, Vector<S>, Mask<S>) -> (Mask<S>, Mask<S>),
    ) {
        let (len, mut places) = (std::mem::take(&mut self.len), lane_numbers(simd));
        for at in vectors::<S>(len) {
            let points = Lanes::load(simd, self.xs, self.ys, at);
            let tags = load(simd, self.tags, at);
            let (moved, kept) = choose(points, tags, places.simd_lt(len as f64));
            other.append(points, tags, moved);
            self.append(points, tags, kept);
            places += width::<S>() as f64;
        }
    }

    /// Drops the points in a box that has a point beyond each of its corners, and so lies inside the hull.
    /// The scaling rounds, but never reverses an order, so that is exact.
    #[inline(always)]
    pub fn drop_inner_box<S: Simd>(&mut self, simd: S, Bounds { low, high }: Bounds) {
        let (size, centre) = (
            high.minus(low),
            Lanes::splat(simd, Point { x: low.x.midpoint(high.x), y: low.y.midpoint(high.y) }),
        );
        let scale = Point { x: size.x.recip(), y: size.y.recip() };
        if !(scale.x.is_normal() && scale.y.is_normal()) {
            return;
        }
        // How far along each diagonal there still is a point beyond, counter-clockwise from north-east.
        let mut reach = [Vector::<S>::splat(simd, f64::NEG_INFINITY); 4];
        for at in vectors::<S>(self.len).map(|at| at.min(self.len - width::<S>())) {
            let Lanes { x, y } = Lanes::load(simd, self.xs, self.ys, at).minus(centre).scaled(scale);
            reach = [
                reach[0].max(x.min(y)),
                reach[1].max(y.min(-x)),
                reach[2].max(-x.max(y)),
                reach[3].max(x.min(-y)),
            ];
        }
        let (north_east, north_west) = (reach[0].reduce_max(), reach[1].reduce_max());
        let (south_west, south_east) = (reach[2].reduce_max(), reach[3].reduce_max());
        let (east, north) = (north_east.min(south_east), north_east.min(north_west));
        let (west, south) = (north_west.min(south_west), south_west.min(south_east));
        const LEAST_SHARE: f64 = 0.15;
        if (east + west).max(0.0) * (north + south) < LEAST_SHARE {
            return;
        }
        let (len, mut places) = (std::mem::take(&mut self.len), lane_numbers(simd));
        for at in vectors::<S>(len) {
            let points = Lanes::load(simd, self.xs, self.ys, at);
            let Lanes { x, y } = points.minus(centre).scaled(scale);
            let is_inside = x.simd_lt(east) & x.simd_gt(-west) & y.simd_lt(north) & y.simd_gt(-south);
            let tags = load(simd, self.tags, at);
            self.append(points, tags, places.simd_lt(len as f64) & !is_inside);
            places += width::<S>() as f64;
        }
    }

    #[inline(always)]
    fn append<S: Simd>(&mut self, points: Lanes<S>, tags: Vector<S>, mask: Mask<S>) {
        Lanes::<S> { x: points.x.compress(mask), y: points.y.compress(mask) }
            .store(self.xs, self.ys, self.len);
        tags.compress(mask).store_slice(&mut self.tags[self.len..self.len + width::<S>()]);
        self.len += mask.to_bitmask().count_ones() as usize;
    }

    #[inline(always)]
    pub fn rotate<S: Simd>(&mut self, simd: S) {
        for at in vectors::<S>(self.len) {
            let points = Lanes::load(simd, self.xs, self.ys, at);
            Lanes::<S> { x: -points.x, y: -points.y }.store(self.xs, self.ys, at);
        }
    }
}
