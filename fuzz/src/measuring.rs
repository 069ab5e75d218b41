//! The calls that give rounded figures, for points at hand and for live objects.

use crate::c::{self, *};
use crate::draw::{Coordinate, Draw};
use crate::figures::{self, MEASURES, Ring};
use crate::layout::{Laid, Output};
use crate::margins;
use crate::request::{Request, SOLVING_METHODS, is_finite, is_nan};
use crate::solving::input;
use synhull::Measure;

/// No figure is this, so it shows what was not written.
pub const MARK: f64 = -1.2345e-67;
/// The oracle takes quadratic time, and cubic for a circle. Beyond these sizes it is spared.
const MOST_POINTS: usize = 120;
const MOST_ON_A_CIRCLE: usize = 20;

/// Room for so many figures, with a mark after them.
pub struct Figures(Vec<f64>);

impl Figures {
    pub fn new(count: usize) -> Self {
        Self(vec![MARK; count + 1])
    }

    pub fn start(&mut self) -> *mut f64 {
        self.0.as_mut_ptr()
    }

    #[track_caller]
    pub fn written(&self, status: Status) -> &[f64] {
        c::expect(status, &[OK]);
        assert_eq!(self.0.iter().position(|&value| value == MARK), Some(self.0.len() - 1));
        &self.0[..self.0.len() - 1]
    }
}

/// Some of the measures, in any order, each with its constant.
struct Table(Vec<(u32, Measure, Figures)>);

impl Table {
    fn new(hulls: usize, draw: &mut Draw) -> Self {
        let (left_out, turn) = (draw.below(1 << MEASURES.len()), draw.below(MEASURES.len()));
        let codes = (0..MEASURES.len()).map(|at| (at + turn) % MEASURES.len());
        let column =
            |code: usize| (code as u32, MEASURES[code], Figures::new(hulls * MEASURES[code].values()));
        Self(codes.filter(|code| left_out >> code & 1 == 0).map(column).collect())
    }

    fn columns(&mut self) -> Vec<Column> {
        self.0.iter_mut().map(|(code, _, values)| Column { measure: *code, values: values.start() }).collect()
    }

    fn check<S: Coordinate>(&self, status: Status, sets: &[&[[S; 2]]]) {
        c::expect(status, &[OK]);
        let rings: Vec<_> = sets.iter().map(|set| Ring::of(set)).collect();
        for (_, measure, values) in &self.0 {
            let is_of_a_circle = matches!(measure, Measure::CircleCenter | Measure::CircleRadius);
            for (ring, found) in rings.iter().zip(values.written(status).chunks(measure.values())) {
                if ring.corners.len() <= if is_of_a_circle { MOST_ON_A_CIRCLE } else { MOST_POINTS } {
                    ring.check(*measure, found);
                }
            }
        }
    }
}

fn measure<S: Coordinate>(
    request: Request,
    points: &[[S; 2]],
    offsets: &[usize],
    draw: &mut Draw,
) -> Option<(Status, Table)> {
    let (laid, sets) = (Laid::new(points, draw), offsets.len() - 1);
    let mut table = Table::new(sets, draw);
    let columns = table.columns();
    let call = |options: &Options| unsafe {
        synhull_measure_hulls(&laid.view, offsets.as_ptr(), sets, options, columns.as_ptr(), columns.len())
    };
    c::expect(call(&request.spoiled(draw)), &[ERROR_ARGUMENT]);
    let status = call(&request.options);
    (!request.was_refused(status, &points[offsets[0]..offsets[sets]], offsets[0])).then_some((status, table))
}

pub fn hulls<S: Coordinate>(draw: &mut Draw) {
    let mut request = Request::new(true, SKIP_NAN, SOLVING_METHODS, draw);
    let mut points = draw.points::<S>();
    let mut offsets = draw.offsets(points.len());
    if draw.one_in(3) {
        let rings: Vec<_> =
            offsets.array_windows().map(|&[a, b]| request.members(points[a..b].into())).collect();
        offsets = (0..=rings.len()).map(|set| rings[..set].iter().map(Vec::len).sum()).collect();
        (points, request) = (rings.concat(), trusting(draw));
    }
    if let Some((status, table)) = measure(request, &points, &offsets, draw) {
        table
            .check(status, &Vec::from_iter(offsets.array_windows().map(|&[start, end]| &points[start..end])));
    }
}

pub fn trusting(draw: &mut Draw) -> Request {
    Request::new(true, 0, &[0], draw).with(TRUST_INPUT)
}

/// Sets that are taken on trust and are no hulls may give any figures, but must give them.
pub fn garbage_hulls<S: Coordinate>(draw: &mut Draw) {
    let (request, points) = (trusting(draw), draw.points::<S>());
    let offsets = draw.offsets(points.len());
    if let Some((status, table)) = measure(request, &points, &offsets, draw) {
        c::expect(status, &[OK]);
        table.0.iter().for_each(|(_, _, values)| _ = values.written(status));
    }
}

/// The oracle knows no infinity. With one, a figure must still be a number that is not negative.
fn is_for_the_oracle<S: Coordinate>(points: &[[S; 2]]) -> bool {
    points.iter().all(|point| is_finite(point) || is_nan(point))
}

pub fn crowding<S: Coordinate>(draw: &mut Draw) {
    let (request, (points, laid)) = (Request::ranking(draw), input::<S>(draw));
    let mut distances = Figures::new(points.len());
    let status = unsafe { synhull_crowding_distances(&laid.view, &request.options, distances.start()) };
    if request.was_refused(status, &points, 0) {
        return;
    }
    let found = distances.written(status);
    for (point, &distance) in points.iter().zip(found) {
        assert!(if is_nan(point) { distance.is_nan() } else { distance >= 0.0 }, "{distance} for {point:?}");
    }
    if points.len() <= MOST_POINTS && is_for_the_oracle(&points) {
        figures::check_crowding(&points, request.minimize(), found);
    }
}

pub fn hypervolume<S: Coordinate>(draw: &mut Draw) {
    let (request, (points, laid)) = (Request::ranking(draw), input::<S>(draw));
    let (reference, wants_each) = (draw.point::<S>().map(S::held), draw.one_in(2));
    let (mut area, mut each) = (MARK, Figures::new(if wants_each { points.len() } else { 0 }));
    let to = if wants_each { each.start() } else { std::ptr::null_mut() };
    let status = unsafe {
        synhull_hypervolume(&laid.view, &request.options, reference.as_ptr().cast(), &mut area, to)
    };
    if is_nan(&reference) {
        return c::expect(status, &[ERROR_ARGUMENT]);
    }
    if request.was_refused(status, &points, 0) {
        return;
    }
    let (each, minimize) = (each.written(status), request.minimize());
    assert!(area >= 0.0 && each.iter().all(|&share| share >= 0.0), "{area}, {each:?}");
    let held: Vec<_> = points.iter().map(|point| point.map(S::held)).collect();
    if is_finite(&reference) && is_for_the_oracle(&held) {
        figures::assert_near("the hypervolume", area, &figures::hypervolume(&held, minimize, reference), 4.0);
        if held.len() <= MOST_POINTS {
            figures::check_contributions(&held, minimize, reference, each);
        }
    }
}

pub fn subset<S: Coordinate>(draw: &mut Draw) {
    let (request, (points, laid)) = (Request::ranking(draw), input::<S>(draw));
    let corner = request.minimize().map(|minimizes| S::warped(if minimizes { 1 << 24 } else { -1 << 24 }, 0));
    let reference = if draw.one_in(2) { corner } else { draw.point() }.map(S::held);
    let most = if draw.one_in(16) { usize::MAX } else { draw.below(12) };
    let (room, mut length) = (most.min(points.len()), usize::MAX);
    let mut indices = vec![usize::MAX; room + 1];
    let status = unsafe {
        let (reference, indices) = (reference.as_ptr().cast(), indices.as_mut_ptr());
        synhull_hypervolume_subset(&laid.view, &request.options, reference, indices, most, &mut length)
    };
    if is_nan(&reference) {
        return c::expect(status, &[ERROR_ARGUMENT]);
    }
    if request.was_refused(status, &points, 0) {
        return;
    }
    c::expect(status, &[OK]);
    assert!(length <= room && indices[room] == usize::MAX);
    let (chosen, front) = (&indices[..length], request.answer(&points));
    assert!(front.iter().filter(|index| chosen.contains(index)).eq(chosen), "{chosen:?} of {front:?}");
    let held: Vec<_> = points.iter().map(|point| point.map(S::held)).collect();
    if front.len() <= MOST_POINTS && is_finite(&reference) && is_for_the_oracle(&held) {
        margins::check_subset(&held, request.minimize(), reference, most, chosen);
    }
}

pub fn defects<S: Coordinate>(draw: &mut Draw) {
    let (request, (points, laid)) = (Request::new(true, SKIP_NAN, &[0], draw), input::<S>(draw));
    let mark = Defect { start: 0, end: 0, deepest: 0, depth: MARK };
    let (mut output, mut length) = (Output::new(points.len() / 2, mark, draw), usize::MAX);
    let mut call = |options: &Options| unsafe {
        synhull_convexity_defects(&laid.view, options, output.start(), output.capacity, &mut length)
    };
    c::expect(call(&request.spoiled(draw)), &[ERROR_ARGUMENT]);
    let status = call(&request.options);
    if request.was_refused(status, &points, 0) {
        return;
    }
    assert!(length <= points.len() / 2);
    if let Some(found) = output.written(status, length) {
        let fields = |defect: &Defect| (defect.start, defect.end, defect.deepest, defect.depth);
        margins::check_defects(&points, &Vec::from_iter(found.iter().map(fields)));
    }
}

pub fn live_hull<S: Coordinate>(request: Request, hull: Live, members: &[[S::Held; 2]], draw: &mut Draw) {
    let mut table = Table::new(1, draw);
    let columns = table.columns();
    let status = unsafe { synhull_live_hull_measure_columns(hull, columns.as_ptr(), columns.len()) };
    table.check(status, &[members]);

    let (mut output, mut length) = (Output::new(members.len(), [MARK; 3], draw), usize::MAX);
    let status = unsafe { synhull_live_hull_equations(hull, output.start(), output.capacity, &mut length) };
    if let Some(mut equations) = output.written(status, length).map(Vec::from) {
        if request.has(CLOCKWISE) {
            equations.reverse();
        }
        Ring::of(members).check_equations(&equations);
    }

    let (queries, laid) = input::<S>(draw);
    let mut distances = Figures::new(queries.len());
    let status = unsafe { synhull_live_hull_distances(hull, &laid.view, distances.start()) };
    if !request.was_refused(status, &queries, 0) {
        for (query, distance) in sample(&queries, distances.written(status), members.len()) {
            if is_nan(&query) {
                assert!(distance.is_nan());
            } else {
                figures::check_distances(members, &[query], &[distance]);
            }
        }
    }
    nearest::<S>(request, hull, members, draw);
}

fn nearest<S: Coordinate>(request: Request, hull: Live, members: &[[S::Held; 2]], draw: &mut Draw) {
    let (queries, laid) = input::<S>(draw);
    let (mut distances, mut xy) = (Figures::new(queries.len()), Figures::new(2 * queries.len()));
    let status = unsafe { synhull_live_hull_nearest(hull, &laid.view, distances.start(), xy.start()) };
    if request.was_refused(status, &queries, 0) {
        return;
    }
    let both = distances.written(status).iter().zip(xy.written(status).as_chunks::<2>().0);
    for (query, (&distance, &point)) in sample(&queries, &Vec::from_iter(both), members.len()) {
        if is_nan(&query) {
            assert!(distance.is_nan() && point.iter().all(|value| value.is_nan()));
        } else {
            margins::check_signed_distances(members, &[query], &[distance]);
            // Its tolerance takes the diameter, in quadratic time.
            if members.len() <= MOST_POINTS {
                margins::check_nearest(members, &[query], &[point]);
            }
        }
    }
}

pub fn live_front<S: Coordinate>(request: Request, front: Live, members: &[[S::Held; 2]], draw: &mut Draw) {
    let (reference, (queries, laid)) = (draw.point::<S>().map(S::held), input::<S>(draw));
    let mut gains = Figures::new(queries.len());
    let status =
        unsafe { synhull_live_front_gains(front, &laid.view, reference.as_ptr().cast(), gains.start()) };
    if is_nan(&reference) {
        return c::expect(status, &[ERROR_ARGUMENT]);
    }
    if request.was_refused(status, &queries, 0) {
        return;
    }
    let ulps = 6.0 + 2.0 * (members.len().max(1) as f64).log2();
    assert!(gains.written(status).iter().all(|&gain| gain >= 0.0));
    for (query, gain) in sample(&queries, gains.written(status), members.len()) {
        let all = [members, &[query]].concat();
        if is_finite(&reference) && is_for_the_oracle(&all) {
            figures::assert_near("a gain", gain, &figures::gain(&all, request.minimize(), reference), ulps);
        }
    }
}

/// Queries with their answers: the fewer, the more members the oracle must go through for each.
fn sample<S: Coordinate, A: Copy>(
    queries: &[[S; 2]],
    answers: &[A],
    members: usize,
) -> Vec<([S::Held; 2], A)> {
    let all = queries.iter().map(|query| query.map(S::held)).zip(answers.iter().copied());
    all.step_by(1 + queries.len() * (members + 1) / 500).collect()
}
