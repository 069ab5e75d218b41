//! Quick Union Maxima, and the Left-to-Right merge.

use super::Maxima;
use crate::chain::{Slice, Way};
use crate::error::{Error, Result};
use crate::geometry::search::{gallop, gallop_from_both_ends};
use crate::geometry::select::weighted_median;
use crate::geometry::{Coord, Point, heap};
use crate::system::memory::{self, Grow};
use crate::union::{Call, Division, Evidence, Mergeable, Notary, Union, Vertex};

impl Mergeable for Maxima {
    fn quick_union<T: Coord, N: Notary>(union: &mut Union<'_, T, N>) -> Result<()> {
        let (mut middles, mut cuts) = (Vec::new(), Vec::new());
        union.recurse(union.whole_slices()?, (), |union, call, ()| {
            divide(union, call, &mut middles, &mut cuts)
        })
    }
}

/// Finds a maximal point near the median x, grows it into a block, and drops what that dominates.
fn divide<T: Coord, N: Notary>(
    union: &Union<'_, T, N>,
    Call { live, halves }: &mut Call,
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
    let (median, _) = weighted_median(middles, |middle| middle.1, |a, b| union.notary.compare(a.0, b.0));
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
fn cut<T: Coord, N: Notary>(union: &Union<'_, T, N>, slice: &Slice, median: T) -> [Slice; 2] {
    let is_left = |step| union.notary.compare(union.point(slice, slice.start + step).x, median).is_lt();
    slice.split_at(slice.start + gallop_from_both_ends(slice.len(), is_left))
}

/// Head order: the greater y, then the greater x, then the senior.
fn leads<T: Coord, N: Notary>(union: &Union<'_, T, N>, a: &Vertex<T>, b: &Vertex<T>) -> bool {
    let transposed = |point: Point<T>| Point { x: point.y, y: point.x };
    let order = union.notary.order(transposed(a.point), transposed(b.point));
    order.then_with(|| union.seniority(b.spot, a.spot)).is_gt()
}

/// The coordinate that rises as one goes that way along a front.
#[inline(always)]
fn rising<T: Coord>(point: Point<T>, way: Way) -> T {
    if way == Way::Right { point.x } else { point.y }
}

/// Drops the points at the near end of `slice` that are no further that way than `witness`, which is
/// known to be at least as good on the other axis.
#[inline(always)]
fn drop_dominated<T: Coord, N: Notary>(
    union: &Union<'_, T, N>,
    slice: &mut Slice,
    way: Way,
    witness: Vertex<T>,
) {
    let count = gallop(slice.len(), |step| {
        let point = union.point(slice, slice.nth(way, step));
        union.notary.compare(rising(point, way), rising(witness.point, way)).is_le()
    });
    union.notary.note(slice.take(way, count), || Evidence::Dominated(witness.spot));
}

/// Takes from `own` the points that come before all of `others` and returns their number.
#[inline(always)]
fn grow<T: Coord, N: Notary>(
    union: &Union<'_, T, N>,
    own: &mut Slice,
    others: &mut [Slice],
    way: Way,
) -> usize {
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
#[inline(always)]
fn count_ahead<T: Coord, N: Notary>(
    union: &Union<'_, T, N>,
    slice: &Slice,
    way: Way,
    rivals: impl Iterator<Item = Point<T>>,
) -> usize {
    let falling = |point| rising(point, way.opposite());
    let beats = |a, b| union.notary.compare(a, b).is_gt();
    match rivals.map(falling).reduce(|a, b| if beats(b, a) { b } else { a }) {
        Some(bound) => {
            gallop(slice.len(), |step| beats(falling(union.point(slice, slice.nth(way, step))), bound))
        }
        None => slice.len(),
    }
}

/// Sweeps from the left with the heads of the sequences in a heap.
pub fn left_to_right<T: Coord, N: Notary>(union: &mut Union<'_, T, N>) -> Result<()> {
    type Head<T> = (Vertex<T>, Slice);
    let with_head = |slice| (union.first(&slice, Way::Right), slice);
    let mut heads: Vec<Head<T>> = memory::collect(union.whole_slices()?.into_iter().map(with_head))?;
    heap::build(&mut heads, &|a: &Head<T>, b| leads(union, &a.0, &b.0));
    let mut last_output: Option<Vertex<T>> = None;
    while let Some(&(head, mut slice)) = heads.first() {
        let mut block = slice.take(Way::Right, 1);
        if let Some(last) =
            last_output.filter(|last| union.notary.compare(head.point.x, last.point.x).is_le())
        {
            let is_dominated =
                |step| union.notary.compare(union.point(&slice, slice.start + step).x, last.point.x).is_le();
            let count = gallop(slice.len(), is_dominated);
            block.end += slice.take(Way::Right, count).len();
            union.notary.note(block, || Evidence::Dominated(last.spot));
        } else {
            let rivals = heads.iter().skip(1).take(2).map(|rival| rival.0.point);
            let count = count_ahead(union, &slice, Way::Right, rivals);
            block.end += slice.take(Way::Right, count).len();
            last_output = Some(union.first(&block, Way::Left));
            union.emit(block)?;
        }
        if slice.is_empty() {
            heads.swap_remove(0);
        } else {
            heads[0] = (union.first(&slice, Way::Right), slice);
        }
        heap::sift_down(&mut heads, 0, &|a: &Head<T>, b| leads(union, &a.0, &b.0));
    }
    Ok(())
}
