//! One chain that takes in single points: the paper's insertion-adaptive method.

use crate::chain::{Shape, Standing};
use crate::geometry::rope::{Cursor, Rope};
use crate::geometry::{Coord, Item, Judge, Point, Silent};

#[derive(Default)]
pub struct Strand<T> {
    pub vertices: Rope<Item<T>>,
    /// Where the last point landed.
    finger: Cursor,
}

/// A chain's first and last point.
type Chord<T> = Option<[Point<T>; 2]>;

impl<T: Coord> Strand<T> {
    pub fn new(vertices: Rope<Item<T>>) -> Self {
        Self { vertices, finger: Cursor::default() }
    }

    fn chord(&self) -> Chord<T> {
        Some([self.vertices.iter().next()?.point, self.vertices.iter().next_back()?.point])
    }

    /// Returns whether the item became a vertex. It must be junior to all others, and have room reserved.
    /// Takes comparisons logarithmic in its distance from the last one, and one more for each vertex that it hides.
    pub fn insert<P: Shape>(&mut self, judge: &impl Judge, item: Item<T>) -> bool {
        let point = item.point;
        if is_under::<P, T>(judge, self.chord(), point) {
            return false;
        }
        let vertices = &mut self.vertices;
        let mut place =
            vertices.partition_point_near(self.finger, |vertex| judge.order(vertex.point, point).is_le());
        self.finger = place;
        let is_exposed = |neighbours, point| P::standing(judge, neighbours, point) == Standing::Exposed;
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
    pub fn standing<P: Shape>(&self, point: Point<T>) -> Standing {
        let place = self.vertices.partition_point(|_, vertex| !precedes(point, vertex.point));
        P::standing(&Silent, points(self.vertices.around(place)), point)
    }
}

/// `Judge::order` without a branch, for searches whose outcomes cannot be predicted.
#[inline(always)]
pub fn precedes<T: Coord>(a: Point<T>, b: Point<T>) -> bool {
    (a.x < b.x) | (a.x == b.x) & (a.y < b.y)
}

/// Whether the chord alone hides the point. That spares a hull one of its two searches.
#[inline(always)]
fn is_under<P: Shape, T: Coord>(judge: &impl Judge, chord: Chord<T>, point: Point<T>) -> bool {
    chord.is_some_and(|[first, last]| {
        P::TWO_SIDED
            && judge.order(first, point).is_lt()
            && judge.order(point, last).is_lt()
            && P::standing(judge, [Some(first), Some(last)], point) == Standing::Hidden
    })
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
            let (mut strand, counter) = (Strand::new(Rope::from_slice(&even).unwrap()), Recorder::counting());
            strand.vertices.reserve(2).unwrap();
            assert!(strand.insert::<crate::Maxima>(&Silent, on_front(300_001)));
            assert!(strand.insert::<crate::Maxima>(&counter, on_front(300_001 - distance)));
            assert!(
                counter.comparisons.get() <= 2 * u64::from(distance.ilog2()) + 12,
                "{distance}: {:?}",
                counter.comparisons
            );
        }
    }
}
