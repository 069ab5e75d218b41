//! Quick Union Maxima.

use super::Maxima;
use super::left_to_right::{leads, sweep};
use crate::chain::{Slice, Way};
use crate::collections::search::{gallop, gallop_from_both_ends};
use crate::collections::select::weighted_median;
use crate::error::{Error, Result};
use crate::geometry::{Comparer, Coord, Point};
use crate::system::memory::Grow;
use crate::union::{Call, Division, Evidence, Mergeable, Strategy, Union, Vertex};

/// Up to this many slices, the heap costs less than the medians and their scattered reads.
const FEW_SLICES: usize = 1024;

impl Mergeable for Maxima {
    fn merge<T: Coord>(union: &mut Union<'_, T>, strategy: Strategy) -> Result<()> {
        let most_swept = match strategy {
            Strategy::QuickUnion => 0,
            Strategy::Fastest => FEW_SLICES,
            Strategy::LeftToRight => usize::MAX,
        };
        let (mut middles, mut cuts, mut heads) = (Vec::new(), Vec::new(), Vec::new());
        union.recurse(union.whole_slices()?, (), |union, call, ()| {
            if call.live.len() <= most_swept {
                sweep(union, &call.live, &mut heads).map(|()| None)
            } else {
                divide(union, call, &mut middles, &mut cuts)
            }
        })
    }
}

/// Finds a maximal point near the median x, grows it into a block, and drops what that dominates.
fn divide<T: Coord>(
    union: &Union<'_, T>,
    Call { live, halves, weighs_slices }: &mut Call,
    middles: &mut Vec<(T, usize)>,
    cuts: &mut Vec<[Slice; 2]>,
) -> Result<Division<()>> {
    if let [only] = live[..] {
        return Ok(Some((only, [(); 2])));
    }
    middles.clear();
    middles.try_extend(
        live.iter().map(|slice| (union.point(slice, slice.start + slice.len() / 2).x, slice.len())),
    )?;
    let (median, _) = weighted_median(
        middles,
        |middle| if *weighs_slices { middle.1 } else { 1 },
        |a, b| union.recorder.compare(a.0, b.0),
    );
    cuts.clear();
    cuts.try_extend(live.iter().map(|slice| cut(union, slice, median)))?;

    let heads = cuts.iter().enumerate().filter(|(_, [_, right])| !right.is_empty());
    let heads = heads.map(|(at, [_, right])| (at, union.first(right, Way::Right)));
    let Some((owner, pivot)) = heads.reduce(|a, b| if leads(union, &b.1, &a.1) { b } else { a }) else {
        return Err(Error::BrokenPromise);
    };
    let mut own = cuts.swap_remove(owner);
    let mut block = own[Way::Right as usize].take(Way::Right, 1);
    for remainders in cuts {
        for way in Way::BOTH {
            drop_dominated(union, &mut remainders[way as usize], way, pivot);
        }
        Call::pass_on(halves, *remainders);
    }
    block.start -= grow(union, &mut own[Way::Left as usize], &mut halves[Way::Left as usize], Way::Left);
    block.end += grow(union, &mut own[Way::Right as usize], &mut halves[Way::Right as usize], Way::Right);
    Call::pass_on(halves, own);
    Ok(Some((block, [(); 2])))
}

/// Splits the slice before its first point whose x is at least `median`.
fn cut<T: Coord>(union: &Union<'_, T>, slice: &Slice, median: T) -> [Slice; 2] {
    let is_left = |step| union.recorder.compare(union.point(slice, slice.start + step).x, median).is_lt();
    slice.split_at(slice.start + gallop_from_both_ends(slice.len(), is_left))
}

/// The coordinate that rises as one goes that way along a front.
#[inline(always)]
fn rising<T: Coord>(point: Point<T>, way: Way) -> T {
    if way == Way::Right { point.x } else { point.y }
}

/// Drops the points at the near end of `slice` that are no further that way than `witness`, which is
/// known to be at least as good on the other axis.
fn drop_dominated<T: Coord>(union: &Union<'_, T>, slice: &mut Slice, way: Way, witness: Vertex<T>) {
    let count = gallop(slice.len(), |step| {
        let point = union.point(slice, slice.nth(way, step));
        union.recorder.compare(rising(point, way), rising(witness.point, way)).is_le()
    });
    union.recorder.note(slice.take(way, count), || Evidence::Dominated(witness.spot));
}

/// Takes from `own` the points that come before all of `others` and returns their number.
fn grow<T: Coord>(union: &Union<'_, T>, own: &mut Slice, others: &mut [Slice], way: Way) -> usize {
    if own.is_empty() {
        return 0;
    }
    let count = count_ahead(union, own, way, others.iter().map(|slice| union.first(slice, way).point));
    if count > 0 {
        // The paper omits this, and so keeps points that only the block's end dominates.
        let end = union.first(&own.take(way, count), way.opposite());
        others.iter_mut().for_each(|slice| drop_dominated(union, slice, way, end));
    }
    count
}

/// How many points at the near end of `slice` beat all `rivals` on the axis that falls that way.
fn count_ahead<T: Coord>(
    union: &Union<'_, T>,
    slice: &Slice,
    way: Way,
    rivals: impl Iterator<Item = Point<T>>,
) -> usize {
    let falling = |point| rising(point, way.opposite());
    let beats = |a, b| union.recorder.compare(a, b).is_gt();
    match rivals.map(falling).reduce(|a, b| if beats(b, a) { b } else { a }) {
        Some(bound) => {
            gallop(slice.len(), |step| beats(falling(union.point(slice, slice.nth(way, step))), bound))
        }
        None => slice.len(),
    }
}
