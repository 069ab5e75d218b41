//! Which points lie beyond the chords between vertices of a hull, which goes clockwise.

use crate::auto::Ends as Chord;
use crate::collections::bits::{self, WORD};
use crate::geometry::{Comparer, LEFT, Point, Silent};
use crate::simd::*;
use std::hint::{cold_path, select_unpredictable};

/// A height adds terms of at most `size` = |dx| * reach.y + |dy| * reach.x, twice. The roundings of the chord and of
/// the products and sums come to less than 10 units of 2^-53 of that. This is 16, as a share of four times the size,
/// which overflows if any sum could.
const ERROR: f64 = 2.0 * f64::EPSILON;

/// The rounded height of a point over a line, times the length of a step along it.
#[derive(Clone, Copy, Default)]
pub struct Height {
    pub factors: Point<f64>,
    pub offset: f64,
}

impl Height {
    /// A chord of one point has everything on it.
    #[inline(always)]
    pub fn over([from, to]: Chord) -> Self {
        let step = to.minus(from);
        Self { factors: Point { x: -step.y, y: step.x }, offset: from.cross(step) }
    }

    /// For points within the bounds, over a line whose steps are at most `span`. Infinite or NaN if a
    /// height may overflow.
    #[inline(always)]
    pub fn error(span: Point<f64>, bounds: Bounds) -> f64 {
        let reach = bounds.reach();
        4.0 * (span.x.abs() * reach.y + span.y.abs() * reach.x) * ERROR + f64::MIN_POSITIVE
    }

    #[inline(always)]
    pub fn of<S: Simd>(self, points: Lanes<S>) -> Vector<S> {
        points.x.mul_add(self.factors.x, points.y.mul_add(self.factors.y, self.offset))
    }

    /// How far a point is from having this height.
    #[inline(always)]
    fn short_of(self, height: f64) -> Self {
        Self { factors: self.factors.scaled(-1.0), offset: height - self.offset }
    }
}

/// Marks the points strictly beyond each of `N` chords, exactly. All such points lie within the bounds, as the chords do,
/// and none is beyond two. All are among the `candidates`, which spares ties the exact test. Those then become the other
/// points that may be on a chord.
///
/// One more set of marks gets the candidates that may be on a chord. Returns whether there are any.
#[inline(always)]
pub fn mark_beyond<S: Simd, const N: usize, const N_AND_ONE: usize>(
    points: &Columns<'_, S>,
    chord: impl Fn(usize) -> Chord,
    heights: [Height; N],
    bounds: Bounds,
    candidates: &mut Marked,
    mut marked: [&mut Marked; N_AND_ONE],
) -> bool {
    let error = Height::error(bounds.high.minus(bounds.low), bounds);
    let (mut shortfalls, mut near, mut doubts) =
        (heights.map(|height| height.short_of(error)), 2.0 * error, 0);
    if !error.is_finite() {
        cold_path();
        (shortfalls, near) = ([Height::default(); N], 1.0);
    }
    points.mark_by_words(
        marked.each_mut().map(|marked| &mut **marked),
        #[inline(always)]
        |window| {
            let (mut masks, mut least) = ([0; N_AND_ONE], shortfalls[0].of(window.points()));
            for nth in 0..N {
                let shortfall = shortfalls[nth].of(window.points());
                masks[nth] = has_sign::<S>(shortfall).to_bitmask();
                least = if nth == 0 { shortfall } else { lesser::<S>(shortfall, least) };
            }
            masks[N] = least.simd_le(near).to_bitmask();
            masks
        },
        #[inline(always)]
        |number, mut words| {
            let (candidates, mut near) = (&mut candidates.words_mut()[number], words[N]);
            for beyond in &mut words[..N] {
                (near, *beyond) = (near & !*beyond, *beyond & *candidates);
            }
            (words[N], *candidates) = (near & *candidates, near & !*candidates);
            doubts |= words[N];
            words
        },
    );
    if doubts != 0 {
        let (beyond, doubtful) = marked.split_at_mut(N);
        settle(points, &std::array::from_fn::<_, N, _>(chord), bounds, doubtful[0], beyond);
    }
    doubts != 0
}

#[inline(never)]
fn settle<S: Simd>(
    points: &Columns<'_, S>,
    chords: &[Chord],
    bounds: Bounds,
    doubtful: &Marked,
    marked: &mut [&mut Marked],
) {
    vectorized!(points.simd(), {
        // On a grid, whatever the filter leaves in doubt is zero.
        let needs_more =
            if 8 * doubtful.count() > points.len() && points.is_on_grid(bounds) { 0 } else { u64::MAX };
        for (nth, &[from, to]) in chords.iter().enumerate() {
            // One test serves a chord and its reverse.
            let reverse = chords.iter().position(|&chord| chord == [to, from]);
            if reverse.is_some_and(|reverse| reverse <= nth) {
                continue;
            }
            let (from, to) = (Lanes::splat(points.simd(), from), Lanes::splat(points.simd(), to));
            for (number, &doubtful) in doubtful.words().iter().enumerate() {
                let (mut lefts, mut rights) = (0, 0);
                points.revisit(
                    number,
                    doubtful,
                    #[inline(always)]
                    |at, window| {
                        let wanted = window.lanes() & doubtful >> at;
                        let (left, right) = window.points().sides(from, to, wanted & needs_more);
                        (lefts, rights) = (lefts | (left & wanted) << at, rights | (right & wanted) << at);
                    },
                );
                marked[nth].words_mut()[number] |= lefts;
                reverse.inspect(|&reverse| marked[reverse].words_mut()[number] |= rights);
            }
        }
    });
}

/// A chord with nothing marked beyond it is an edge, and gets the points on it.
#[inline(always)]
pub fn take_ties<S: Simd>(points: &Columns<'_, S>, chord: Chord, marked: &mut Marked) {
    if marked.count() == 0 && chord[0] != chord[1] {
        mark_on_edge(points, chord, marked);
    }
}

/// Marks the points on an edge of the hull, between its ends.
#[inline(never)]
fn mark_on_edge<S: Simd>(points: &Columns<'_, S>, [from, to]: Chord, marked: &mut Marked) {
    vectorized!(points.simd(), {
        let (Bounds { low, high }, is_upright, is_level) =
            (Bounds::between([from, to]), from.x == to.x, from.y == to.y);
        let (from, to) = (Lanes::splat(points.simd(), from), Lanes::splat(points.simd(), to));
        points.mark(
            marked,
            #[inline(always)]
            |window| {
                let point @ Lanes { x, y } = window.points();
                let (within_x, within_y) =
                    (x.simd_gt(low.x) & x.simd_lt(high.x), y.simd_gt(low.y) & y.simd_lt(high.y));
                if is_upright {
                    (x.simd_eq(low.x) & within_y).to_bitmask()
                } else if is_level {
                    (y.simd_eq(low.y) & within_x).to_bitmask()
                } else {
                    let within = (within_x & within_y).to_bitmask();
                    let (left, right) = point.sides(from, to, within & window.lanes());
                    within & !(left | right)
                }
            },
        );
    });
}

/// Where the senior copy of the corner lies that is furthest beyond the chord, unless none is beyond it for certain.
/// The points beyond it lie strictly within the box that it spans.
#[inline(always)]
pub fn furthest<S: Simd>(points: &Columns<'_, S>, [from, to]: Chord) -> Option<usize> {
    let bounds = Bounds::between([from, to]);
    let (height, error) = (Height::over([from, to]), Height::error(to.minus(from), bounds));
    let mut highest = splat(points.simd(), f64::NEG_INFINITY);
    points.for_each(
        #[inline(always)]
        |point, _| highest = greater::<S>(without::<S>(!bounds.encloses(point), height.of(point)), highest),
    );
    let highest = highest.reduce_max();
    if highest.partial_cmp(&error)?.is_le() {
        return None;
    }
    let mut best = None;
    points.test(
        #[inline(always)]
        |window| {
            [(height.of(window.points()).simd_ge(highest - 2.0 * error) & bounds.encloses(window.points()))
                .to_bitmask()]
        },
        #[inline(always)]
        |number, [rivals]| {
            for place in bits::bits(rivals).map(|bit| WORD * number + bit) {
                let Some(leader) = best.replace(place) else { continue };
                let (rival, ahead) = (points.item(place), points.item(leader));
                let is_better = if rival.point == ahead.point {
                    rival.index < ahead.index
                } else {
                    is_further([from, to], ahead.point, rival.point)
                };
                best = Some(select_unpredictable(is_better, place, leader));
            }
        },
    );
    best
}

/// Of two points on a line along the chord, the lesser counts as further, so that the furthest is a corner.
#[inline(never)]
fn is_further([from, to]: Chord, leader: Point<f64>, rival: Point<f64>) -> bool {
    Silent.cross(from, to, leader, rival).then(Silent.order(leader, rival)) == LEFT
}
