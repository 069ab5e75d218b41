//! The calls that take one array of points.

use crate::c::{self, *};
use crate::draw::{Coordinate, Draw};
use crate::layout::{Laid, Output};
use crate::request::{Request, SOLVING_FLAGS};

fn input<S: Coordinate>(draw: &mut Draw) -> (Vec<[S; 2]>, Laid) {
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
    chain.retain(|point| point.iter().all(|value| value.approximate().is_finite()));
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
    let request = Request::new(false, MINIMIZE_X | MINIMIZE_Y | SKIP_NAN, &[0], draw);
    let (points, laid) = input::<S>(draw);
    let mut ranks = vec![0; points.len()];
    let status = unsafe { synhull_pareto_ranks(&laid.view, &request.options, ranks.as_mut_ptr()) };
    if request.was_refused(status, &points, 0) {
        return;
    }
    c::expect(status, &[OK]);
    for (point, rank) in points.iter().zip(&ranks) {
        assert_eq!(*rank == usize::MAX, point.iter().any(|value| value.approximate().is_nan()));
    }
    // Peeling every layer would be quadratic.
    for layer in [0, ranks.get(draw.below(points.len() + 1)).map_or(1, |rank| rank % usize::MAX)] {
        let rest: Vec<_> = (0..points.len()).filter(|&at| ranks[at] >= layer).collect();
        let mut front =
            request.with(KEEP_DUPLICATES).answer(&Vec::from_iter(rest.iter().map(|&at| points[at])));
        front.sort();
        assert!(
            front.into_iter().eq((0..rest.len()).filter(|&at| ranks[rest[at]] == layer)),
            "layer {layer}"
        );
    }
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
