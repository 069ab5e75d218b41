//! The calls that take one array of points.

use crate::c::{self, *};
use crate::draw::{Coordinate, Draw};
use crate::figures;
use crate::layout::{Laid, Output};
use crate::request::{Request, SOLVING_FLAGS, SOLVING_METHODS, is_finite, is_nan};
use std::collections::BTreeSet;

pub fn input<S: Coordinate>(draw: &mut Draw) -> (Vec<[S; 2]>, Laid) {
    let points = draw.points();
    let laid = Laid::new(&points, draw);
    (points, laid)
}

pub fn solve<S: Coordinate>(draw: &mut Draw) {
    let (request, (points, laid)) = (Request::solving(draw), input::<S>(draw));
    let mut output = Output::new(points.len(), usize::MAX, draw);
    let mut call = |view: &Points, options: &Options| {
        let mut length = usize::MAX;
        (
            unsafe { (request.calls.solve)(view, options, output.start(), output.capacity, &mut length) },
            length,
        )
    };
    assert_eq!(call(&laid.view, &request.spoiled(draw)), (ERROR_ARGUMENT, 0));
    if points.len() > 2 {
        let mut impossible = laid.view;
        impossible.strides[draw.below(2)] = draw.pick(&[0, isize::MAX, isize::MIN]);
        assert_eq!(call(&impossible, &request.options), (ERROR_ARGUMENT, 0));
    }
    let (status, length) = call(&laid.view, &request.options);
    if !request.was_refused(status, &points, 0) {
        output.expect(status, length, &request.answer(&points));
    }
}

pub fn batch<S: Coordinate>(draw: &mut Draw) {
    let (request, (points, laid)) = (Request::solving(draw), input::<S>(draw));
    let mut offsets = draw.offsets(points.len());
    let sets = offsets.len() - 1;
    if sets > 0 && draw.one_in(16) {
        offsets[draw.below(sets + 1)] = draw.pick(&[0, points.len() + 1, usize::MAX]);
    }
    let (mut output, mut ends) = (Output::new(points.len(), usize::MAX, draw), vec![usize::MAX; sets + 1]);
    let (indices, capacity) = (output.start(), output.capacity);
    let status = unsafe {
        (request.calls.batch)(
            &laid.view,
            offsets.as_ptr(),
            sets,
            &request.options,
            indices,
            capacity,
            ends.as_mut_ptr(),
        )
    };
    if !offsets.is_sorted() || offsets[sets] > points.len() {
        return c::expect(status, &[ERROR_ARGUMENT]);
    }
    if request.was_refused(status, &points[offsets[0]..offsets[sets]], offsets[0]) {
        return;
    }
    let (mut right, mut right_ends) = (Vec::new(), vec![0]);
    for set in offsets.windows(2) {
        right.extend(request.answer(&points[set[0]..set[1]]).iter().map(|index| set[0] + index));
        right_ends.push(right.len());
    }
    output.expect(status, ends[sets], &right);
    assert_eq!(ends, right_ends);
}

/// Distinct points in the order of (x, y), or a hull from any of its corners, and either way round.
fn simple_chain<S: Coordinate>(request: &Request, draw: &mut Draw) -> Vec<[S; 2]> {
    let mut chain = draw.points::<S>();
    chain.retain(is_finite);
    if draw.one_in(2) {
        chain.sort_by(|a, b| a.partial_cmp(b).unwrap());
        chain.dedup();
    } else {
        chain = request.members(chain);
        let corners = chain.len();
        if corners > 2 && !request.has(UPPER | LOWER | KEEP_COLLINEAR) {
            chain.rotate_left(draw.below(corners));
            chain.extend_from_within(..draw.below(2));
        }
    }
    if draw.one_in(2) {
        chain.reverse();
    }
    chain
}

pub fn chains<S: Coordinate>(draw: &mut Draw) {
    let (request, is_honest) = (Request::new(true, SOLVING_FLAGS, &[0, 1], draw), draw.one_in(2));
    let (mut points, mut offsets) = (Vec::new(), vec![0]);
    for _ in 0..draw.below(6) {
        points.extend(if is_honest { simple_chain::<S>(&request, draw) } else { draw.points() });
        offsets.push(points.len());
    }
    let (laid, mut output, mut length) =
        (Laid::new(&points, draw), Output::new(points.len(), usize::MAX, draw), 0);
    let (chains, indices, capacity) = (offsets.len() - 1, output.start(), output.capacity);
    let status = unsafe {
        synhull_hull_chains(
            &laid.view,
            offsets.as_ptr(),
            chains,
            &request.options,
            indices,
            capacity,
            &mut length,
        )
    };
    if is_honest {
        output.expect(status, length, &request.answer(&points));
    } else if status != ERROR_SEQUENCE && !request.was_refused(status, &points, 0) {
        assert!(output.written(status, length).unwrap_or_default().iter().all(|&index| index < points.len()));
    }
}

pub fn ranks<S: Coordinate>(draw: &mut Draw) {
    let request = Request::ranking(draw);
    peel::<S>(request, synhull_pareto_ranks, draw, |rest| request.with(KEEP_DUPLICATES).answer(rest));
}

pub fn layers<S: Coordinate>(draw: &mut Draw) {
    let request = Request::new(true, SKIP_NAN, &[0], draw);
    peel::<S>(request, synhull_convex_layers, draw, |rest| {
        let key = |point: &[S; 2]| point.map(S::exact);
        let listed = request.with(KEEP_COLLINEAR).answer(rest);
        let boundary: BTreeSet<_> = listed.into_iter().map(|at| key(&rest[at])).collect();
        (0..rest.len()).filter(|&at| boundary.contains(&key(&rest[at]))).collect()
    });
}

/// `outermost` lists the points that are peeled off first, with their copies.
fn peel<S: Coordinate>(
    request: Request,
    call: unsafe extern "C" fn(*const Points, *const Options, *mut usize) -> Status,
    draw: &mut Draw,
    outermost: impl Fn(&[[S; 2]]) -> Vec<usize>,
) {
    let (points, laid) = input::<S>(draw);
    let mut depths = vec![0; points.len()];
    let status = unsafe { call(&laid.view, &request.options, depths.as_mut_ptr()) };
    if request.was_refused(status, &points, 0) {
        return;
    }
    c::expect(status, &[OK]);
    for (point, depth) in points.iter().zip(&depths) {
        assert_eq!(*depth == usize::MAX, is_nan(point));
    }
    if points.len() <= 60 {
        return assert_eq!(depths, figures::peeled(&points, outermost));
    }
    // Peeling every layer would be quadratic.
    for layer in [0, depths.get(draw.below(points.len() + 1)).map_or(1, |depth| depth % usize::MAX)] {
        let rest: Vec<_> = (0..points.len()).filter(|&at| depths[at] >= layer).collect();
        let mut peeled = outermost(&Vec::from_iter(rest.iter().map(|&at| points[at])));
        peeled.sort();
        assert!(
            peeled.into_iter().eq((0..rest.len()).filter(|&at| depths[rest[at]] == layer)),
            "layer {layer}"
        );
    }
}

/// Alone or as a batch.
pub fn frontier<S: Coordinate>(draw: &mut Draw) {
    let request = Request::new(false, SOLVING_FLAGS, SOLVING_METHODS, draw).with(CONVEX);
    let ((points, laid), is_batch) = (input::<S>(draw), draw.one_in(2));
    let offsets = if is_batch { draw.offsets(points.len()) } else { vec![0, points.len()] };
    let (mut output, mut ends) = (Output::new(points.len(), usize::MAX, draw), vec![0; offsets.len()]);
    let (sets, options, indices, capacity) =
        (offsets.len() - 1, &request.options, output.start(), output.capacity);
    let status = unsafe {
        if is_batch {
            (FRONT.batch)(&laid.view, offsets.as_ptr(), sets, options, indices, capacity, ends.as_mut_ptr())
        } else {
            (FRONT.solve)(&laid.view, options, indices, capacity, &mut ends[1])
        }
    };
    if request.was_refused(status, &points[offsets[0]..], offsets[0]) {
        return;
    }
    let (mut right, mut right_ends) = (Vec::new(), vec![0]);
    for &[start, end] in offsets.array_windows() {
        let front: Vec<_> = request.answer(&points[start..end]).iter().map(|index| start + index).collect();
        if let Some(&infinite) = front.iter().filter(|&&index| !is_finite(&points[index])).min() {
            c::expect(status, &[ERROR_COORDINATE]);
            return assert!(last_error().starts_with(&format!("point {infinite} ")), "{}", last_error());
        }
        // Dominated points may be infinite, which the oracle's hull cannot take.
        let members: Vec<_> = front.iter().map(|&index| points[index]).collect();
        let corners = figures::frontier(&members, request.minimize(), true);
        right.extend(corners.into_iter().map(|at| front[at]));
        right_ends.push(right.len());
    }
    output.expect(status, ends[sets], &right);
    assert_eq!(ends, right_ends);
}

pub fn group(draw: &mut Draw) {
    let labels: Vec<_> = draw.points::<i64>().iter().map(|point| point[0]).collect();
    let (count, mut length) = (labels.len(), usize::MAX);
    let (mut rows, mut output) = (vec![usize::MAX; count], Output::new(count + 1, usize::MAX, draw));
    let status = unsafe {
        synhull_group(labels.as_ptr(), count, rows.as_mut_ptr(), output.start(), output.capacity, &mut length)
    };
    let mut right: Vec<_> = (0..count).collect();
    right.sort_by_key(|&row| labels[row]);
    let is_offset = |&at: &usize| at == 0 || at == count || labels[right[at - 1]] != labels[right[at]];
    output.expect(status, length, &Vec::from_iter((0..=count).filter(is_offset)));
    assert!(status != OK || rows == right);
}

pub fn analyze<S: Coordinate>(draw: &mut Draw) {
    let (request, (points, laid)) = (Request::solving(draw), input::<S>(draw));
    let (mut analysis, mut output) = (Analysis::default(), Output::new(points.len() + 1, usize::MAX, draw));
    let status = unsafe {
        (request.calls.analyze)(&laid.view, &request.options, &mut analysis, output.start(), output.capacity)
    };
    if request.was_refused(status, &points, 0) {
        return;
    }
    let length = if output.capacity == 0 { 0 } else { analysis.runs + 1 };
    let boundaries = output.written(status, length).unwrap_or_default();
    assert!(boundaries.is_sorted() && boundaries.iter().all(|&boundary| boundary <= points.len()));
    assert!(analysis.runs <= analysis.points && analysis.points <= points.len());
    assert_eq!(analysis.output, request.answer(&points).len());
}
