//! The ends of the sides of a bounding box, which are corners of the hull, and the chords that cut across between them.

use super::chords::Height;
use crate::auto::Ends as Chord;
use crate::collections::bits::{WORD, bits};
use crate::geometry::Point;
use crate::simd::*;
use fearless_simd::{f64x2, f64x4, i64x4};

/// One cut in each lane, clockwise from the top left corner. Each goes clockwise from its start to its goal.
#[derive(Clone, Copy)]
pub struct Cuts<S: Simd> {
    /// Of the starts, and of the goals.
    xs: [f64x4<S>; 2],
    ys: [f64x4<S>; 2],
}

impl<S: Simd> Cuts<S> {
    /// Also marks the points strictly within the bounds.
    #[inline(always)]
    pub fn of(points: &Columns<'_, S>, Bounds { low, high }: Bounds, within: &mut Marked) -> Self {
        let simd = points.simd();
        let mut ranges = [[splat(simd, f64::INFINITY), splat(simd, f64::NEG_INFINITY)]; 4];
        points.mark(
            within,
            #[inline(always)]
            |window| {
                let Lanes { x, y } = window.points();
                let mut lanes_within = Mask::<S>::splat(simd, true);
                for ([from, to], (across, side, along)) in
                    ranges.iter_mut().zip([(x, low.x, y), (y, high.y, x), (x, high.x, y), (y, low.y, x)])
                {
                    let is_off = across.simd_ne(side);
                    let along = without::<S>(is_off, along);
                    (*from, *to) = (lesser::<S>(along, *from), greater::<S>(along, *to));
                    lanes_within &= is_off;
                }
                lanes_within.to_bitmask()
            },
        );
        let [left, top, right, bottom] = ranges;
        // Made in halves, these stay in registers.
        let four = {
            #[inline(always)]
            |[a, b, c, d]: [f64; 4]| f64x2::simd_from(simd, [a, b]).combine(f64x2::simd_from(simd, [c, d]))
        };
        Self {
            xs: [
                four([low.x, top[1].reduce_max(), high.x, bottom[0].reduce_min()]),
                four([top[0].reduce_min(), high.x, bottom[1].reduce_max(), low.x]),
            ],
            ys: [
                four([left[1].reduce_max(), high.y, right[0].reduce_min(), low.y]),
                four([high.y, right[1].reduce_max(), low.y, left[0].reduce_min()]),
            ],
        }
    }

    #[inline(always)]
    pub fn chord(&self, corner: usize) -> Chord {
        [
            Point { x: self.xs[0][corner], y: self.ys[0][corner] },
            Point { x: self.xs[1][corner], y: self.ys[1][corner] },
        ]
    }

    /// The starts or the goals, from the `first` corner on and round again.
    #[inline(always)]
    pub fn ends(&self, end: usize, first: usize) -> Lanes<S> {
        let (xs, ys) = (self.xs[end], self.ys[end]);
        Lanes::load(xs.token(), xs.combine(xs).as_slice(), ys.combine(ys).as_slice(), first)
    }

    /// The side that leads to this corner.
    #[inline(always)]
    pub fn side(&self, corner: usize) -> Chord {
        [self.chord((corner + 3) % 4)[1], self.chord(corner)[0]]
    }

    /// A cut of one point has its heights taken over a diagonal that touches the box there.
    #[inline(always)]
    pub fn heights(&self, Bounds { low, high }: Bounds) -> [Height; 4] {
        let (Self { xs, ys }, span, simd) = (*self, high.minus(low), self.xs[0].token());
        let is_point = xs[0].simd_eq(xs[1]);
        let x = is_point.select(f64x4::from_slice(simd, &[1.0, 1.0, -1.0, -1.0]) * span.x, xs[1] - xs[0]);
        let y = is_point.select(f64x4::from_slice(simd, &[1.0, -1.0, -1.0, 1.0]) * span.y, ys[1] - ys[0]);
        let (minus_y, offsets) = (-y, xs[0] * y - ys[0] * x);
        let height = |corner: usize| Height {
            factors: Point { x: minus_y[corner], y: x[corner] },
            offset: offsets[corner],
        };
        [height(0), height(1), height(2), height(3)]
    }

    /// The tag of the first copy of each end, clockwise from the least point. All copies are among the `suspects`.
    #[inline(always)]
    pub fn tags(&self, points: &Columns<'_, S>, suspects: &Marked) -> [u64; 8] {
        let (simd, (xs, ys, tags)) = (points.simd(), points.slices());
        let mut found = [i64x4::splat(simd, -1); 2];
        'search: for (number, &word) in suspects.words().iter().enumerate() {
            for at in bits(word).map(|bit| WORD * number + bit) {
                for (end, found) in found.iter_mut().enumerate() {
                    let is_first =
                        self.xs[end].simd_eq(xs[at]) & self.ys[end].simd_eq(ys[at]) & found.simd_lt(0);
                    *found = is_first.select(i64x4::splat(simd, tags[at] as i64), *found);
                }
                if !(found[0] | found[1]).simd_lt(0).any_true() {
                    break 'search;
                }
            }
        }
        let [starts, goals] = found;
        [goals[3], starts[0], goals[0], starts[1], goals[1], starts[2], goals[2], starts[3]]
            .map(|tag| tag as u64)
    }
}
