//! The table that tells the filter which points a known front dominates.

use super::Maxima;
use crate::auto::{Fence, Filterable, Post, Slabs, slab_at, slabs_at};
use crate::geometry::{Coord, Item, Point};
use crate::simd::*;

impl Filterable for Maxima {
    type Slabs<T: Coord> = StairSlabs<T>;
    type Ties = Quadrants;

    /// Takes the two ends of the front, and the two members that dominate the most between them.
    fn ties(posts: &[Post], keep_ties: bool) -> Option<Quadrants> {
        let (top, right) = (*posts.first()?, *posts.last()?);
        let best_between = |first: Post, last: Post| {
            let area =
                |post: Post| (post.point.x - first.point.x).max(0.0) * (post.point.y - last.point.y).max(0.0);
            posts.iter().fold(first, |best, &post| if area(post) > area(best) { post } else { best })
        };
        let middle = best_between(top, right);
        let last = if middle.point == top.point { right } else { best_between(middle, right) };
        // The corner is moved inwards where the post's copies must be let through.
        let corner = |Post { point: Point { x, y }, is_passed }: Post, moves_down: bool| match is_passed
            && !keep_ties
        {
            true => Point { x, y },
            false if moves_down => {
                Point { x, y: if y > f64::NEG_INFINITY { y.next_down() } else { f64::NAN } }
            }
            false => Point { x: if x > f64::NEG_INFINITY { x.next_down() } else { f64::NAN }, y },
        };
        Some(Quadrants([corner(top, false), corner(middle, false), corner(last, false), corner(right, true)]))
    }
}

/// Hides what these points dominate or equal.
#[derive(Clone, Copy)]
pub struct Quadrants([Point<f64>; 4]);

impl Fence for Quadrants {
    #[inline(always)]
    fn hides<S: Simd>(&self, Lanes { x, y }: Lanes<S>) -> Mask<S> {
        let mut is_hidden = Mask::<S>::splat(x.token(), false);
        for corner in self.0 {
            is_hidden |= x.simd_le(corner.x) & y.simd_le(corner.y);
        }
        is_hidden
    }
}

/// For each slab, the height of the highest known point in a later slab.
///
/// Points and front go through the same roundings, which never reverse an order. So a point in an
/// earlier slab that comes out lower is strictly dominated, and no margin is needed.
#[derive(Clone, Copy)]
pub struct StairSlabs<T> {
    origin: Point<T>,
    ruler: Ruler,
}

/// Turns x, less the origin, into a position among the slabs. It never falls as x rises.
#[derive(Clone, Copy)]
struct Ruler {
    /// 0 to go by value. Else the origin is at one end of the front, the slabs go by the logarithm of the
    /// distance from it, and this is the sign of the direction in which that grows.
    heading: f64,
    /// Distances count as at least this.
    nearest: f64,
    scale: f64,
    offset: f64,
}

impl Ruler {
    /// Spreads x from `low` to `high` over the slabs but the first.
    fn new(heading: f64, nearest: f64, [low, high]: [f64; 2], slabs: usize) -> Self {
        let unit = Self { heading, nearest, scale: 1.0, offset: 0.0 };
        let (low, high) = (unit.position(low), unit.position(high));
        let scale = ((slabs - 2) as f64 / (high - low)).clamp(f64::MIN_POSITIVE, f64::MAX);
        Self { scale, offset: 1.0 - low * scale, ..unit }
    }

    fn position(self, x: f64) -> f64 {
        let logarithm = |distance: f64| {
            f64::from_bits(distance.to_bits() >> 12 | ROUND_TO_INTEGER.to_bits()) - ROUND_TO_INTEGER
        };
        let value = if self.heading == 0.0 {
            x
        } else {
            logarithm((x * self.heading).max(self.nearest)) * self.heading
        };
        value * self.scale + self.offset
    }

    /// `position` in each lane, to the last bit.
    #[inline(always)]
    fn positions<S: Simd>(self, mut x: Vector<S>) -> Vector<S> {
        if self.heading != 0.0 {
            let bits = greater::<S>(x * self.heading, splat(x.token(), self.nearest)).to_bits();
            x = (Vector::<S>::from_bits(bits >> 12 | ROUND_TO_INTEGER.to_bits()) - ROUND_TO_INTEGER)
                * self.heading;
        }
        x * self.scale + self.offset
    }
}

impl<T: Coord> StairSlabs<T> {
    /// Goes by value, unless a logarithm gives far more of the front's members a slab of their own.
    fn suiting(front: &[Item<T>], table: &[u64]) -> Self {
        let is_infinite = |item: &Item<T>| !item.point.x.to_f64().is_finite();
        let finite = &front[usize::from(is_infinite(&front[0]))..];
        let finite = &finite[..finite.len() - usize::from(finite.last().is_some_and(is_infinite))];
        let x = |at: usize| finite.get(at).map_or(T::default(), |item| item.point.x);
        let (last, y) = (finite.len().saturating_sub(1), front[0].point.y.exact_origin());
        let from = |end: usize, next: usize, heading: f64| {
            let (origin, ends) = (Point { x: x(end), y }, [x(0).minus(x(end)), x(last).minus(x(end))]);
            Self { origin, ruler: Ruler::new(heading, x(next).minus(x(end)).abs() / 2.0, ends, table.len()) }
        };
        let variety = |slabs: &Self| {
            let slab = |item: &Item<T>| slabs.slab_of(item.point, table);
            finite.chunk_by(|a, b| slab(a) == slab(b)).count()
        };
        let by_value = from(0, 0, 0.0);
        let enough = variety(&by_value) * 4 / 3;
        if enough >= finite.len() {
            return by_value;
        }
        let others = [from(0, 1, 1.0), from(last, last - 1, -1.0)].map(|slabs| (variety(&slabs), slabs));
        others
            .into_iter()
            .filter(|other| other.0 > enough)
            .max_by_key(|other| other.0)
            .map_or(by_value, |best| best.1)
    }

    fn slab_of(&self, point: Point<T>, table: &[u64]) -> usize {
        slab_at(table, self.ruler.position(point.x.minus(self.origin.x)))
    }
}

impl<T: Coord> Slabs<T> for StairSlabs<T> {
    const CHECKS_LEFT: bool = false;

    fn build([front, _]: [&[Item<T>]; 2], table: &mut [u64]) -> Self {
        let (slabs, mut filled) = (Self::suiting(front, table), 0);
        for item in front {
            let slab = slabs.slab_of(item.point, table);
            table[filled..slab].fill(item.point.y.minus(slabs.origin.y).to_bits());
            filled = slab;
        }
        table[filled..].fill(f64::NEG_INFINITY.to_bits());
        slabs
    }

    #[inline(always)]
    fn origin(&self) -> Point<T> {
        self.origin
    }

    #[inline(always)]
    fn place<S: Simd>(&self, table: &[u64], x: Vector<S>) -> S::u64s {
        slabs_at::<S>(table, self.ruler.positions::<S>(x))
    }

    #[inline(always)]
    fn hides<S: Simd>(&self, entries: S::u64s, x: Vector<S>, _: Vector<S>, top: Vector<S>) -> Mask<S> {
        top.simd_lt(Vector::<S>::from_bits(entries)) & !x.is_nan()
    }
}
