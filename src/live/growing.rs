//! One chain that takes in single points: the paper's insertion-adaptive method.

use crate::chain::{Placement, Shape};
use crate::collections::rope::{Cursor, Rope};
use crate::geometry::{Comparer, Coord, Item, Point, Silent, precedes};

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
        let ends = points([self.vertices.iter().next(), self.vertices.iter().next_back()]);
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
        while let Some(before) = vertices.before(place)
            && let [earlier, Some(last)] = points(vertices.around(before))
            && !is_exposed([earlier, Some(point)], last)
        {
            place = vertices.remove(before);
        }
        while vertices.get(place).is_some()
            && let [Some(next), later] = points(vertices.around(vertices.after(place)))
            && !is_exposed([Some(point), later], next)
        {
            place = vertices.remove(place);
        }
        self.finger = vertices.insert(place, item);
        true
    }

    #[inline(never)]
    pub fn placement<P: Shape>(&self, point: Point<T>) -> Placement {
        let place = self.vertices.partition_point(|_, vertex| !precedes(point, vertex.point));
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
            growing.vertices.reserve(2).unwrap();
            assert!(growing.insert::<crate::Maxima>(&Silent, on_front(300_001)));
            assert!(growing.insert::<crate::Maxima>(&counter, on_front(300_001 - distance)));
            assert!(
                counter.comparisons.get() <= 2 * u64::from(distance.ilog2()) + 12,
                "{distance}: {:?}",
                counter.comparisons
            );
        }
    }
}
