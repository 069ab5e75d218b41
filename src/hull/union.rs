//! Quick Union Hull.
//!
//! Each call lies between two anchors, which are vertices of the final chain. "Under" means on or below.

use super::ConvexHull;
use crate::chain::{Slice, Way};
use crate::collections::search::{gallop, gallop_from_both_ends};
use crate::collections::select::weighted_median;
use crate::error::Result;
use crate::geometry::{Comparer, Coord, LEFT, Point, RIGHT};
use crate::system::memory::Grow;
use crate::union::{Call, Division, Evidence, Mergeable, Strategy, Union, Vertex};

/// Alternating tangents take three rounds on ordinary input, and more only as the coordinates span
/// hundreds of bits. After this many the block stays as it is, which is always correct.
const MOST_TANGENT_ROUNDS: usize = 64;

/// By `Way`.
type Anchors<T> = [Vertex<T>; 2];

/// A slope, kept as an edge so that nothing is divided, and the number of points it stands for.
type Slope<T> = ([Point<T>; 2], usize);

/// Buffers that the calls share.
#[derive(Default)]
struct Scratch<T> {
    slopes: Vec<Slope<T>>,
    /// Lone points that make an edge together, left one first.
    pairs: Vec<[Slice; 2]>,
    /// For each live slice, its highest point across the median slope.
    summits: Vec<Vertex<T>>,
}

impl Mergeable for ConvexHull {
    fn merge<T: Coord>(union: &mut Union<'_, T>, _: Strategy) -> Result<()> {
        let mut slices = union.whole_slices()?;
        let Some(least) = union.take_extreme(&mut slices, Way::Right) else { return Ok(()) };
        union.emit(least.spot.slice())?;
        let Some(greatest) = union.take_extreme(&mut slices, Way::Left) else { return Ok(()) };
        let mut scratch = Scratch::default();
        union.recurse(slices, [least, greatest], |union, call, anchors| {
            union.divide(call, anchors, &mut scratch)
        })?;
        union.emit(greatest.spot.slice())
    }
}

impl<T: Coord> Union<'_, T> {
    /// Removes and returns the point that one meets first going that way, and drops its copies.
    fn take_extreme(&self, slices: &mut Vec<Slice>, way: Way) -> Option<Vertex<T>> {
        let order = |a: &Vertex<T>, b: &Vertex<T>| way.seen(self.recorder.order(a.point, b.point));
        let firsts = slices.iter().map(|slice| self.first(slice, way));
        let extreme = firsts.min_by(|a, b| order(a, b).then_with(|| self.seniority(a.spot, b.spot)))?;
        slices.retain_mut(|slice| {
            let first = self.first(slice, way);
            if first.spot == extreme.spot {
                slice.take(way, 1);
            } else if order(&first, &extreme).is_eq() {
                self.recorder.note(slice.take(way, 1), || Evidence::Column(extreme.spot));
            }
            !slice.is_empty()
        });
        Some(extreme)
    }

    /// Finds the vertex that supports the median slope, grows it into a block, and splits the rest.
    fn divide(
        &self,
        call: &mut Call,
        anchors: Anchors<T>,
        scratch: &mut Scratch<T>,
    ) -> Result<Division<Anchors<T>>> {
        let Call { live, halves, weighs_slices } = call;
        live.retain_mut(|slice| self.clean(slice, anchors));
        self.pair_lone_points(live, anchors, &mut scratch.pairs)?;
        if live.len() <= 1 {
            return Ok(live.first().map(|&only| (only, [anchors; 2])));
        }
        let slope = self.median_slope(live, *weighs_slices, scratch)?;
        let pivot = self.find_pivot(live, slope, &mut scratch.summits)?;
        let paired = live.len() - 2 * scratch.pairs.len();
        for pair in live[paired..].as_chunks_mut().0 {
            self.prune_pair(pair, pivot);
        }
        let mut own = [Slice { end: pivot.spot.position, ..pivot.spot.slice() }; 2];
        for (slice, summit) in live.iter().zip(&scratch.summits).filter(|(slice, _)| !slice.is_empty()) {
            if summit.spot == pivot.spot {
                own = around(slice, pivot.spot.position);
            } else {
                Call::pass_on(halves, self.split(slice, *summit, pivot));
            }
        }
        let [first, last] = Way::BOTH.map(|way| {
            let side = way as usize;
            self.grow(pivot, &mut own[side], &mut halves[side], anchors[side], way)
        });
        Call::pass_on(halves, own);
        let block = Slice { end: last.spot.position + 1, ..first.spot.slice() };
        Ok(Some((block, [[anchors[0], first], [last, anchors[1]]])))
    }

    /// Drops what the anchors hide. Returns whether anything is left.
    fn clean(&self, slice: &mut Slice, [left, right]: Anchors<T>) -> bool {
        self.tangent(left, slice, Way::Right);
        self.tangent(right, slice, Way::Left);
        slice.len() > 1 || !self.drop_if_under(slice, left, right, Way::Right)
    }

    /// Gives lone points a slope by pairing them, and drops those that their partner hides. The pairs
    /// move to the end of `live`.
    fn pair_lone_points(
        &self,
        live: &mut Vec<Slice>,
        anchors: Anchors<T>,
        pairs: &mut Vec<[Slice; 2]>,
    ) -> Result<()> {
        pairs.clear();
        let mut waiting = None;
        for next in live.extract_if(.., |slice| slice.len() == 1) {
            let next = self.first(&next, Way::Right);
            let Some(earlier) = waiting.replace(next) else { continue };
            let order = self.recorder.order(earlier.point, next.point);
            let in_order = order.then_with(|| self.seniority(earlier.spot, next.spot)).is_lt();
            let (left, right) = if in_order { (earlier, next) } else { (next, earlier) };
            waiting = if order.is_eq() {
                self.recorder.note(right.spot.slice(), || Evidence::Column(left.spot));
                Some(left)
            } else if self.drop_if_under(&mut left.spot.slice(), anchors[0], right, Way::Right) {
                Some(right)
            } else if self.drop_if_under(&mut right.spot.slice(), left, anchors[1], Way::Right) {
                Some(left)
            } else {
                pairs.try_push([left.spot.slice(), right.spot.slice()])?;
                None
            };
        }
        live.extend(waiting.map(|lone| lone.spot.slice()));
        live.extend(pairs.as_flattened());
        Ok(())
    }

    fn median_slope(
        &self,
        live: &[Slice],
        weighs_slices: bool,
        Scratch { slopes, pairs, .. }: &mut Scratch<T>,
    ) -> Result<[Point<T>; 2]> {
        let middle_edge = |slice: &Slice| {
            let middle = slice.start + slice.len() / 2;
            ([self.point(slice, middle - 1), self.point(slice, middle)], slice.len())
        };
        slopes.clear();
        slopes.try_extend(live.iter().filter(|slice| slice.len() > 1).map(middle_edge))?;
        slopes.try_extend(pairs.iter().map(|pair| (pair.map(|lone| self.point(&lone, lone.start)), 2)))?;
        let by_slope = |([a, b], _): &Slope<T>, ([c, d], _): &Slope<T>| self.recorder.cross(*c, *d, *a, *b);
        Ok(weighted_median(slopes, |slope| if weighs_slices { slope.1 } else { 1 }, by_slope).0)
    }

    /// The highest point across the slope; of several, the leftmost. Leaves each slice's own in `summits`.
    fn find_pivot(
        &self,
        live: &[Slice],
        [a, b]: [Point<T>; 2],
        summits: &mut Vec<Vertex<T>>,
    ) -> Result<Vertex<T>> {
        let summit = |slice: &Slice| {
            let point = |step| self.point(slice, slice.start + step);
            let is_steeper = |step| self.recorder.cross(a, b, point(step), point(step + 1)) == LEFT;
            self.vertex(
                slice,
                slice.start
                    + gallop_from_both_ends(
                        slice.len() - 1,
                        self.looking_ahead(slice, Way::Right, is_steeper),
                    ),
            )
        };
        summits.clear();
        summits.try_extend(live.iter().map(summit))?;
        let rank = |p: &&Vertex<T>, q: &&Vertex<T>| {
            let depth = self.recorder.cross(a, b, p.point, q.point);
            depth
                .then_with(|| self.recorder.order(p.point, q.point))
                .then_with(|| self.seniority(p.spot, q.spot))
        };
        Ok(*summits.iter().min_by(rank).expect("two or more live slices"))
    }

    /// Where a pair lies to one side of the pivot, drops its nearer point if the further one hides it.
    fn prune_pair(&self, pair: &mut [Slice; 2], pivot: Vertex<T>) {
        for (way, near, far) in [(Way::Right, 0, 1), (Way::Left, 1, 0)] {
            if way.seen(self.recorder.order(pivot.point, self.first(&pair[near], way).point)).is_lt() {
                let far = self.first(&pair[far], way);
                self.drop_if_under(&mut pair[near], pivot, far, way);
                return;
            }
        }
    }

    /// What remains of a slice to the left and the right of the pivot.
    fn split(&self, slice: &Slice, summit: Vertex<T>, pivot: Vertex<T>) -> [Slice; 2] {
        let position = summit.spot.position;
        let (mut remainders, way) = match self.recorder.order(summit.point, pivot.point) {
            std::cmp::Ordering::Less => (slice.split_at(position + 1), Way::Right),
            std::cmp::Ordering::Greater => (slice.split_at(position), Way::Left),
            std::cmp::Ordering::Equal => {
                self.recorder.note(summit.spot.slice(), || Evidence::Column(pivot.spot));
                return around(slice, position);
            }
        };
        self.drop_up_to(summit, &mut remainders[way as usize], pivot, way);
        remainders
    }

    /// Extends the block from the pivot along `own`, the rest of its slice, and returns its new end.
    fn grow(
        &self,
        pivot: Vertex<T>,
        own: &mut Slice,
        others: &mut Vec<Slice>,
        anchor: Vertex<T>,
        way: Way,
    ) -> Vertex<T> {
        if own.is_empty() {
            return pivot;
        }
        let rival = self.steepest_from(pivot, others, anchor, way);
        let is_above =
            |step| !self.is_under(pivot.point, self.point(own, own.nth(way, step)), rival.point, way);
        let count = gallop(own.len(), is_above);
        if count == 0 {
            return pivot;
        }
        let mut claim = own.take(way, count);
        let furthest = self.first(&claim, way.opposite());
        others.retain_mut(|slice| {
            self.drop_up_to(pivot, slice, furthest, way);
            !slice.is_empty()
        });
        // Now the claim and the others lie apart, and alternating tangents find the bridge between them.
        let pivot_slice = pivot.spot.slice();
        (claim.start, claim.end) = (claim.start.min(pivot_slice.start), claim.end.max(pivot_slice.end));
        for _ in 0..MOST_TANGENT_ROUNDS {
            let (end, len) = (self.first(&claim, way.opposite()), claim.len());
            self.tangent(self.steepest_from(end, others, anchor, way), &mut claim, way.opposite());
            match claim.len() {
                1 => return pivot,
                unchanged if unchanged == len => return end,
                _ => {}
            }
        }
        claim.take(way, 1);
        others.push(claim);
        pivot
    }

    /// The point among `slices` and the anchor beyond them that leaves all the rest under its line to `from`.
    fn steepest_from(&self, from: Vertex<T>, slices: &mut [Slice], anchor: Vertex<T>, way: Way) -> Vertex<T> {
        slices.iter_mut().fold(anchor, |steepest, slice| {
            self.tangent(from, slice, way);
            let first = self.first(slice, way);
            if self.is_under(from.point, first.point, steepest.point, way) { steepest } else { first }
        })
    }

    /// Drops the points of `slice`, which lies that way from `from`, before the one where the tangent
    /// from there touches. One point always remains.
    fn tangent(&self, from: Vertex<T>, slice: &mut Slice, way: Way) {
        let point = |step| self.point(slice, slice.nth(way, step));
        let is_hidden = |step| self.is_under(from.point, point(step), point(step + 1), way);
        let count = gallop(slice.len() - 1, self.looking_ahead(slice, way, is_hidden));
        let dropped = slice.take(way, count);
        self.recorder
            .note(dropped, || under(from, self.first(slice, way), dropped.nth(way.opposite(), 0), way));
    }

    /// Drops the points of `slice` as far as `to`. They are known to fall away from the segment.
    fn drop_up_to(&self, from: Vertex<T>, slice: &mut Slice, to: Vertex<T>, way: Way) {
        let is_within =
            |step| way.seen(self.recorder.order(self.point(slice, slice.nth(way, step)), to.point)).is_le();
        let count = gallop(slice.len(), self.looking_ahead(slice, way, is_within));
        let dropped = slice.take(way, count);
        self.recorder.note(dropped, || under(from, to, dropped.nth(way, 0), way));
    }

    fn drop_if_under(&self, lone: &mut Slice, from: Vertex<T>, to: Vertex<T>, way: Way) -> bool {
        let position = lone.start;
        let is_under = self.is_under(from.point, self.point(lone, position), to.point, way);
        if is_under {
            self.recorder.note(lone.take(way, 1), || under(from, to, position, way));
        }
        is_under
    }

    #[inline(never)]
    fn is_under(&self, from: Point<T>, point: Point<T>, to: Point<T>, way: Way) -> bool {
        way.seen(self.recorder.turn(from, point, to)) != RIGHT
    }
}

/// The two sides of a slice without the point at `position`.
fn around(slice: &Slice, position: usize) -> [Slice; 2] {
    [Slice { end: position, ..*slice }, Slice { start: position + 1, ..*slice }]
}

fn under<T>(from: Vertex<T>, to: Vertex<T>, peak: usize, way: Way) -> Evidence {
    Evidence::Under {
        segment: if way == Way::Right { [from.spot, to.spot] } else { [to.spot, from.spot] },
        peak,
    }
}
