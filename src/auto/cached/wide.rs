//! For 64-bit integers too far apart for the columns to hold them exactly. The columns still give their
//! rough order, and the input has the last word.

use crate::auto::sort::{Criteria, Sorter};
use crate::chain::{LOWER, Shape, Side, Task, UPPER};
use crate::geometry::{Comparer, Coord, Silent, View};
use crate::simd::{Columns, Simd};

#[cold]
#[inline(never)]
pub fn solve<'s, P: Shape, T: Coord, S: Simd>(
    task: &Task,
    view: &View<'_, T>,
    [points, mut sorted]: [Columns<'s, S>; 2],
    mut sorter: Sorter<'_>,
) -> [&'s [u64]; 2] {
    let (xs, _, tags) = points.slices();
    let exactly = |a: usize, b: usize| {
        let [a, b] = [a, b].map(|at| view.item(tags[at] as usize));
        Silent.order(a.point, b.point).then(task.order_copies(a.index, b.index))
    };
    sorted.gather(&points, sorter.order(task.level, Criteria { columns: &[xs], ties: Some(&exactly) }));
    let (upper, lower) = (sorted.into_tags(false), points.into_tags(false));
    lower.copy_from_slice(upper);
    lower.reverse();
    [(UPPER, upper), (LOWER, lower)]
        .map(|(side, tags)| if task.wants(side) { scan::<P, T>(task, view, side, tags) } else { &[] })
}

fn scan<'s, P: Shape, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    side: Side,
    tags: &'s mut [u64],
) -> &'s [u64] {
    let (view, mut len) = (view.mirrored([side == LOWER; 2]), 0usize);
    for next in 0..tags.len() {
        let point = view.get(tags[next] as usize);
        let below =
            |tags: &[u64], len: usize, depth| len.checked_sub(depth).map(|at| view.get(tags[at] as usize));
        if !task.keeps_copies() && below(tags, len, 1) == Some(point) {
            tags[len - 1] = tags[len - 1].min(tags[next]);
            continue;
        }
        while below(tags, len, 1).is_some_and(|top| P::hides(below(tags, len, 2), top, point, task.keep_ties))
        {
            len -= 1;
        }
        tags[len] = tags[next];
        len += 1;
    }
    &tags[..len]
}
