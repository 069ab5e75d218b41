//! The calls that take two hulls.

use crate::c::{self, *};
use crate::draw::{Coordinate, Draw};
use crate::layout::{Laid, Output};
use crate::measuring::{Figures, MARK, trusting};
use crate::pairs::{PAIR_MEASURES, check_intersection, check_pair};
use crate::request::{Request, SOLVING_METHODS};

/// The oracle's numbers grow with every crossing of two edges. Beyond so many corners in a pair it is spared.
const MOST_CORNERS: usize = 32;

/// Ranges of one list of points, which may share some, so that their hulls often touch, nest or nearly coincide.
fn related_sets<S: Coordinate>(draw: &mut Draw) -> Vec<Vec<[S; 2]>> {
    let points = draw.points::<S>();
    let set = |_| {
        let mut ends = [draw.below(points.len() + 1), points.len() - draw.below(points.len() + 1)];
        ends.sort();
        points[ends[0]..ends[1]].iter().step_by(1 + draw.below(3)).copied().collect()
    };
    (0..4).map(set).collect()
}

pub fn pairs<S: Coordinate>(draw: &mut Draw) {
    let (solving, is_trusted) = (Request::new(true, SKIP_NAN, SOLVING_METHODS, draw), draw.one_in(3));
    let request = if is_trusted { trusting(draw) } else { solving };
    // Sets that are taken on trust and are no hulls may give any figures, but must give them.
    let is_garbage = is_trusted && draw.one_in(2);
    let (count, left_out) = (1 + draw.below(4), draw.byte());
    let sets = related_sets::<S>(draw);
    let pairs: Vec<_> = (0..count).map(|at| [at, (at + 1 + draw.below(sets.len())) % sets.len()]).collect();
    let hulls: Vec<_> = sets.iter().map(|set| solving.members(set.clone())).collect();
    let given = if is_trusted && !is_garbage { &hulls } else { &sets };
    let offsets: Vec<usize> = (0..=given.len()).map(|set| given[..set].iter().map(Vec::len).sum()).collect();
    let (points, laid) = (given.concat(), Laid::new(&given.concat(), draw));

    let wanted =
        (INTERSECTS..).zip(PAIR_MEASURES).filter(|(code, _)| left_out >> (code - INTERSECTS) & 1 == 0);
    let mut table: Vec<_> =
        wanted.map(|(code, measure)| (code, measure, Figures::new(count * measure.values()))).collect();
    let columns: Vec<_> =
        table.iter_mut().map(|(code, _, values)| Column { measure: *code, values: values.start() }).collect();
    let call = |options: &Options, sets: usize| unsafe {
        let (offsets, pairs) = (offsets.as_ptr(), pairs.as_ptr());
        synhull_measure_pairs(
            &laid.view,
            offsets,
            sets,
            pairs,
            count,
            options,
            columns.as_ptr(),
            columns.len(),
        )
    };
    c::expect(call(&request.spoiled(draw), sets.len()), &[ERROR_ARGUMENT]);
    c::expect(call(&request.options, *pairs.as_flattened().iter().max().unwrap()), &[ERROR_ARGUMENT]);
    let status = call(&request.options, sets.len());
    if request.was_refused(status, &points, 0) {
        return;
    }
    c::expect(status, &[OK]);
    for (_, measure, values) in &table {
        for (&[first, second], found) in pairs.iter().zip(values.written(status).chunks(measure.values())) {
            if !is_garbage && hulls[first].len() + hulls[second].len() <= MOST_CORNERS {
                check_pair(&hulls[first], &hulls[second], *measure, found);
            }
        }
    }
}

/// The request is the first hull's.
pub fn intersection<H: Coordinate>(
    request: Request,
    [hull, other]: [Live; 2],
    [first, second]: &[Vec<[H; 2]>; 2],
    draw: &mut Draw,
) {
    let enough = first.len() + second.len();
    let (mut output, mut length) = (Output::new(enough, [MARK; 2], draw), usize::MAX);
    let status =
        unsafe { synhull_live_hull_intersection(hull, other, output.start(), output.capacity, &mut length) };
    assert!(length <= enough);
    if let Some(mut corners) = output.written(status, length).map(Vec::from) {
        if request.has(CLOCKWISE) && length > 0 {
            corners[1..].reverse();
        }
        if enough <= MOST_CORNERS {
            check_intersection(first, second, &corners);
        }
    }
}
