//! One chain that takes in points and other chains: the paper's insertion-adaptive method.

use crate::chain::{Placement, Shape};
use crate::collections::rope::{Cursor, Rope};
use crate::collections::search::gallop;
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, LEFT, Point, Silent, precedes};

#[derive(Default)]
pub struct GrowingChain<T> {
    pub vertices: Rope<Item<T>>,
    /// Where the last point landed.
    finger: Cursor,
}

impl<T: Coord> GrowingChain<T> {
    pub fn new(vertices: Rope<Item<T>>) -> Self {
        Self { vertices, finger: Cursor::default() }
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

    /// Returns whether the item became a vertex. It must be junior to all others, and have room reserved.
    /// Takes comparisons logarithmic in its distance from the last one, and one more for each vertex that it hides.
    pub fn insert<P: Shape>(&mut self, comparer: &impl Comparer, item: Item<T>) -> bool {
        let point = item.point;
        if P::TWO_SIDED && self.is_under_chord::<P>(comparer, point) {
            return false;
        }
        let vertices = &mut self.vertices;
        let mut place =
            vertices.partition_point_near(self.finger, |vertex| comparer.order(vertex.point, point).is_le());
        self.finger = place;
        let is_exposed = |neighbours, point| P::placement(comparer, neighbours, point) == Placement::Exposed;
        if !is_exposed(points(vertices.around(place)), point) {
            return false;
        }
        let (mut end, mut hidden) = (place, 0);
        while let Some(before) = vertices.before(place)
            && let [earlier, Some(last)] = points(vertices.around(before))
            && !is_exposed([earlier, Some(point)], last)
        {
            (place, hidden) = (before, hidden + 1);
        }
        while vertices.get(end).is_some()
            && let [Some(next), later] = points(vertices.around(vertices.after(end)))
            && !is_exposed([Some(point), later], next)
        {
            (end, hidden) = (vertices.after(end), hidden + 1);
        }
        place = vertices.remove(place, hidden);
        self.finger = vertices.insert(place, &[item]);
        true
    }

    /// Makes sure that inserting this chain needs no memory.
    pub fn reserve_for(&mut self, chain: &[Item<T>]) -> Result<()> {
        let place =
            |item: &Item<T>| self.vertices.partition_point(|vertex| precedes(vertex.point, item.point));
        let span = match chain {
            [first, .., last] => [place(first), place(last)],
            _ => [Cursor::default(); 2],
        };
        self.vertices.reserve(chain.len(), span)
    }

    /// Inserts a chain of junior items. Where it follows its own course, a search finds a whole block of it.
    pub fn insert_chain<P: Shape>(&mut self, comparer: &impl Comparer, chain: &[Item<T>]) {
        let mut at = 0;
        while let Some(&item) = chain.get(at) {
            at += 1;
            if !self.insert::<P>(comparer, item) || at < 2 {
                continue;
            }
            let own = self.vertices.before(self.finger).expect("the new vertex");
            if points(self.vertices.around(own))[0] != Some(chain[at - 2].point) {
                continue;
            }
            let next = self.vertices.get(self.finger).map(|next| next.point);
            let later = next
                .and_then(|_| self.vertices.get(self.vertices.after(self.finger)))
                .map(|later| later.point);
            let count = gallop(chain.len() - at, |step| {
                let (before, point) = (chain[at + step - 1].point, chain[at + step].point);
                // A hull's later vertices all pass under this edge only if their first edge is no steeper.
                let is_steeper = |(next, later)| comparer.cross(before, point, next, later) == LEFT;
                next.is_none_or(|next| comparer.order(point, next).is_lt())
                    && P::placement(comparer, [Some(before), next], point) == Placement::Exposed
                    && !(P::TWO_SIDED && next.zip(later).is_some_and(is_steeper))
            });
            // The last of them goes in by itself, and drops what it hides.
            let block = &chain[at..at + count.saturating_sub(1)];
            (self.finger, at) = (self.vertices.insert(self.finger, block), at + block.len());
        }
    }

    #[inline(never)]
    pub fn placement<P: Shape>(&self, point: Point<T>) -> Placement {
        let place = self.vertices.partition_point(|vertex| !precedes(point, vertex.point));
        P::placement(&Silent, points(self.vertices.around(place)), point)
    }
}

#[inline(always)]
fn points<T: Coord>(items: [Option<&Item<T>>; 2]) -> [Option<Point<T>>; 2] {
    items.map(|item| item.map(|item| item.point))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::union::Recorder;

    #[test]
    fn a_point_costs_the_logarithm_of_its_distance_from_the_last() {
        let on_front = |x: i64| Item { point: Point { x, y: -x }, index: 0 };
        let even: Vec<_> = (0..1 << 18).map(|x| on_front(2 * x)).collect();
        for distance in [2, 64, 4096, 1 << 17] {
            let (mut growing, counter) =
                (GrowingChain::new(Rope::from_slice(&even).unwrap()), Recorder::counting());
            growing.reserve_for(&[on_front(0), on_front(1 << 19)]).unwrap();
            assert!(growing.insert::<crate::Maxima>(&Silent, on_front(300_001)));
            assert!(growing.insert::<crate::Maxima>(&counter, on_front(300_001 - distance)));
            assert!(
                counter.comparisons.get() <= 2 * u64::from(distance.ilog2()) + 12,
                "{distance}: {:?}",
                counter.comparisons
            );
        }
    }

    #[test]
    fn a_chain_that_goes_in_whole_costs_searches_and_not_a_merge() {
        let on_parabola = |x: i64| Item { point: Point { x, y: -x * x }, index: 0 };
        let outer: Vec<_> = (0..1 << 16).chain(3 << 16..1 << 18).map(on_parabola).collect();
        for len in [3, 1000, 1 << 17] {
            let inner: Vec<_> = (1 << 16..).take(len).map(on_parabola).collect();
            let (mut growing, counter) =
                (GrowingChain::new(Rope::from_slice(&outer).unwrap()), Recorder::counting());
            growing.reserve_for(&inner).unwrap();
            growing.insert_chain::<crate::ConvexHull>(&counter, &inner);
            assert!(
                growing.vertices.iter().eq(outer[..1 << 16].iter().chain(&inner).chain(&outer[1 << 16..]))
            );
            assert!(counter.comparisons.get() < 250, "{len}: {:?}", counter.comparisons);
        }
    }
}
