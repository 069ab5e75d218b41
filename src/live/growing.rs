//! One chain that takes in points and other chains: the paper's insertion-adaptive method.
//!
//! A change has two phases, so that it happens wholly or not at all:
//! 1. *Staging* inserts the new points that their neighbours do not hide, and removes nothing. It needs memory and
//!    may fail. `withdraw` then takes them out again, which is a removal and cannot.
//! 2. *Settling* removes what is now hidden, so it cannot fail either.
//!
//! Invariants:
//! 1. The vertices ascend strictly by x and then y, in both phases.
//! 2. A point is passed over or removed only if two others hide it, so no member of the result ever is.
//! 3. A vertex that its two neighbours hide lies at a seam, the start or end of a staged block, that is yet to be
//!    settled. With no such seam left, the vertices are therefore a chain.

use crate::chain::{Placement, Shape};
use crate::collections::rope::{Cursor, Rope, USUAL_WIDTH};
use crate::collections::search::gallop;
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, Point, Silent, precedes};
use crate::system::memory::Grow;

/// A point with its position in the stream, which may be longer than the address space.
pub type Vertex<T> = Item<T, u64>;

#[derive(Default)]
pub struct GrowingChain<T, const WIDTH: usize = USUAL_WIDTH> {
    pub vertices: Rope<Vertex<T>, WIDTH>,
    /// Where the last search or change ended.
    finger: Cursor,
}

/// Blocks of new vertices that are in the rope, each between two that were there before.
pub type Staged<'a, T> = Vec<&'a [Vertex<T>]>;

impl<T: Coord, const WIDTH: usize> GrowingChain<T, WIDTH> {
    pub fn of(chain: &[Vertex<T>]) -> Result<Self> {
        Ok(Self { vertices: Rope::of(chain.len(), chain.iter().copied())?, finger: Cursor::default() })
    }

    /// Stages a junior point unless it is hidden, and returns whether it did. Takes comparisons logarithmic in its
    /// distance from the last one.
    #[inline]
    pub fn stage_point<P: Shape>(&mut self, comparer: &impl Comparer, vertex: Vertex<T>) -> Result<bool> {
        let is_exposed = self.seek_exposed::<P>(comparer, vertex.point);
        if is_exposed {
            self.finger = self.vertices.insert(self.finger, &[vertex])?;
        }
        Ok(is_exposed)
    }

    /// Settles the point that has just been staged, with one comparison for each vertex that it hides.
    pub fn settle_point<P: Shape>(&mut self, comparer: &impl Comparer) {
        // The finger is after the point, which is exposed and so stays.
        self.close_gap::<P>(comparer, [false, true]);
        self.finger = self.vertices.before(self.finger).expect("the staged point");
        self.close_gap::<P>(comparer, [true, false]);
        self.vertices.shrink();
    }

    /// Stages a chain of junior points, a block at a time. `staged` is right even after a failure.
    pub fn stage<'a, P: Shape>(
        &mut self,
        comparer: &impl Comparer,
        mut chain: &'a [Vertex<T>],
        staged: &mut Staged<'a, T>,
    ) -> Result<()> {
        while let [first, rest @ ..] = chain {
            if !self.seek_exposed::<P>(comparer, first.point) {
                chain = rest;
                continue;
            }
            // Of a chain's points between two vertices, those that these do not hide are consecutive.
            let gap = points(self.vertices.around(self.finger));
            let more = gallop(rest.len(), |at| {
                gap[1].is_none_or(|next| comparer.order(rest[at].point, next).is_lt())
                    && is_exposed::<P, T>(comparer, gap, rest[at].point)
            });
            let block;
            (block, chain) = chain.split_at(1 + more);
            staged.try_push(block)?;
            self.finger = self.vertices.insert(self.finger, block).inspect_err(|_| _ = staged.pop())?;
        }
        Ok(())
    }

    /// Takes a search for each seam, and a comparison for each vertex that goes.
    pub fn settle<P: Shape>(&mut self, comparer: &impl Comparer, staged: &[&[Vertex<T>]]) {
        for block in staged {
            self.seek(|point| comparer.order(point, block[0].point).is_lt());
            self.close_gap::<P>(comparer, [true; 2]);
            self.seek(|point| comparer.order(point, block[block.len() - 1].point).is_le());
            self.close_gap::<P>(comparer, [true; 2]);
        }
        self.vertices.shrink();
    }

    /// Undoes the staging of these blocks.
    #[cold]
    pub fn withdraw(&mut self, staged: &[&[Vertex<T>]]) {
        for block in staged {
            self.seek(|point| precedes(point, block[0].point));
            self.finger = self.vertices.remove(self.finger, block.len());
        }
        self.vertices.shrink();
    }

    #[inline(never)]
    pub fn placement<P: Shape>(&self, point: Point<T>) -> Placement {
        let place = self.vertices.partition_point(|vertex| !precedes(point, vertex.point));
        P::placement(&Silent, points(self.vertices.around(place)), point)
    }

    /// Moves the finger to the first vertex that fails the test.
    #[inline(always)]
    fn seek(&mut self, is_before: impl Fn(Point<T>) -> bool) {
        self.finger = self.vertices.partition_point_near(self.finger, |vertex| is_before(vertex.point));
    }

    /// Whether the point's neighbours neither hide nor equal it. If so, the finger is where it belongs.
    #[inline(always)]
    fn seek_exposed<P: Shape>(&mut self, comparer: &impl Comparer, point: Point<T>) -> bool {
        if P::TWO_SIDED && self.is_under_chord::<P>(comparer, point) {
            return false;
        }
        self.seek(|vertex| comparer.order(vertex, point).is_le());
        is_exposed::<P, T>(comparer, points(self.vertices.around(self.finger)), point)
    }

    /// Whether the line between the ends hides the point. That spares a hull one of its two searches.
    #[inline(always)]
    fn is_under_chord<P: Shape>(&self, comparer: &impl Comparer, point: Point<T>) -> bool {
        let ends = points(self.vertices.ends());
        let [Some(first), Some(last)] = ends else { return false };
        comparer.order(first, point).is_lt()
            && comparer.order(point, last).is_lt()
            && P::placement(comparer, ends, point) == Placement::Hidden
    }

    /// Widens the gap before the finger until neither vertex beside it is hidden by its neighbours. The one on the left
    /// and the one on the right are tested only if they `may_go`.
    fn close_gap<P: Shape>(&mut self, comparer: &impl Comparer, may_go: [bool; 2]) {
        let vertices = &mut self.vertices;
        let (mut start, mut end, mut hidden) = (self.finger, self.finger, 0);
        while let (Some(before), Some(right)) = (vertices.before(start), vertices.get(end)) {
            let [earlier, Some(left)] = points(vertices.around(before)) else { break };
            let later = || vertices.get(vertices.after(end)).map(|later| later.point);
            if may_go[0] && !is_exposed::<P, T>(comparer, [earlier, Some(right.point)], left) {
                start = before;
            } else if may_go[1] && !is_exposed::<P, T>(comparer, [Some(left), later()], right.point) {
                end = vertices.after(end);
            } else {
                break;
            }
            hidden += 1;
        }
        self.finger = vertices.remove(start, hidden);
    }
}

#[inline(always)]
fn is_exposed<P: Shape, T: Coord>(
    comparer: &impl Comparer,
    neighbours: [Option<Point<T>>; 2],
    point: Point<T>,
) -> bool {
    P::placement(comparer, neighbours, point) == Placement::Exposed
}

#[inline(always)]
fn points<T: Coord>(vertices: [Option<&Vertex<T>>; 2]) -> [Option<Point<T>>; 2] {
    vertices.map(|vertex| vertex.map(|vertex| vertex.point))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::meter::measure;
    use crate::union::Recorder;
    use crate::{ConvexHull, Maxima};

    fn vertex(x: i64, y: i64) -> Vertex<i64> {
        Item { point: Point { x, y }, index: 0 }
    }

    /// By a sort and a scan of a plain vector.
    fn chain_of<P: Shape>(vertices: impl Iterator<Item = Vertex<i64>>) -> Vec<Vertex<i64>> {
        let mut items: Vec<_> =
            vertices.map(|Item { point, index }| Item { point, index: index as usize }).collect();
        items.sort_by(|a, b| Silent.order_items(a, b));
        let chain = P::scan(&Silent, &mut items, false);
        items[chain].iter().map(|&Item { point, index }| Item { point, index: index as u64 }).collect()
    }

    /// Returns the greatest length, and how many changes failed.
    fn follow_a_vector<P: Shape>() -> (usize, usize) {
        let (mut rng, mut longest, mut failures) = (fastrand::Rng::with_seed(3), 0, 0);
        for _ in 0..150 {
            let (mut growing, mut model) = (GrowingChain::<i64, 4>::default(), Vec::new());
            for index in 0..60 {
                // Most points lie on one parabola. The others tie with it, or hide stretches near and far.
                let (start, step, lift) = (rng.i64(0..500), rng.i64(1..6), rng.i64(0..4).pow(rng.u32(..10)));
                let lift = if rng.u8(..6) == 0 { lift } else { 0 };
                let xs = (0..1 << rng.u8(..7)).map(|nth| start + step * nth);
                let chain =
                    chain_of::<P>(xs.map(|x| Item { index, ..vertex(x, lift - x * x - rng.i64(0..5) / 4) }));
                let memory = (rng.u8(..3) == 0).then(|| rng.usize(..10));
                let change = || {
                    if let [point] = chain[..] {
                        let is_staged = growing.stage_point::<P>(&Silent, point);
                        return is_staged
                            .map(|is_staged| _ = is_staged.then(|| growing.settle_point::<P>(&Silent)));
                    }
                    let mut staged = Staged::new();
                    let outcome = growing.stage::<P>(&Silent, &chain, &mut staged);
                    outcome
                        .map(|()| growing.settle::<P>(&Silent, &staged))
                        .inspect_err(|_| growing.withdraw(&staged))
                };
                match measure(memory, change).0 {
                    Ok(()) => model = chain_of::<P>(model.into_iter().chain(chain)),
                    Err(_) => failures += 1,
                }
                assert!(growing.vertices.iter().eq(&model) && growing.vertices.len() == model.len());
                longest = longest.max(model.len());
            }
        }
        (longest, failures)
    }

    #[test]
    fn a_change_happens_wholly_or_not_at_all() {
        for (longest, failures) in [follow_a_vector::<ConvexHull>(), follow_a_vector::<Maxima>()] {
            assert!(longest > 256 && failures > 300, "{longest} vertices, {failures} failures");
        }
    }

    #[test]
    fn a_point_costs_the_logarithm_of_its_distance_from_the_last() {
        let on_front = |x: i64| vertex(x, -x);
        let even: Vec<_> = (0..1 << 18).map(|x| on_front(2 * x)).collect();
        for distance in [2, 64, 4096, 1 << 17] {
            let (mut growing, counter) = (GrowingChain::<i64>::of(&even).unwrap(), Recorder::counting());
            assert_eq!(growing.stage_point::<Maxima>(&Silent, on_front(300_001)), Ok(true));
            growing.settle_point::<Maxima>(&Silent);
            assert_eq!(growing.stage_point::<Maxima>(&counter, on_front(300_001 - distance)), Ok(true));
            growing.settle_point::<Maxima>(&counter);
            assert!(
                counter.comparisons.get() <= 2 * u64::from(distance.ilog2()) + 12,
                "{distance}: {:?}",
                counter.comparisons
            );
        }
    }

    #[test]
    fn a_chain_that_goes_in_whole_costs_searches_and_not_a_merge() {
        let on_parabola = |x: i64| vertex(x, -x * x);
        let outer: Vec<_> = (0..1 << 16).chain(3 << 16..1 << 18).map(on_parabola).collect();
        for len in [3, 1000, 1 << 17] {
            let inner: Vec<_> = (1 << 16..).take(len).map(on_parabola).collect();
            let (mut growing, counter) = (GrowingChain::<i64>::of(&outer).unwrap(), Recorder::counting());
            let mut staged = Staged::new();
            growing.stage::<ConvexHull>(&counter, &inner, &mut staged).unwrap();
            growing.settle::<ConvexHull>(&counter, &staged);
            assert!(
                growing.vertices.iter().eq(outer[..1 << 16].iter().chain(&inner).chain(&outer[1 << 16..]))
            );
            assert!(counter.comparisons.get() < 250, "{len}: {:?}", counter.comparisons);
        }
    }
}
