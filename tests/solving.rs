//! One set: every method, SIMD level, scalar and layout against the oracle.

mod common;

use common::oracle::Exact;
use common::{METHODS, Problem, shapes, traced};
use fastrand::Rng;
use synhull::{ConvexHull, Error, Maxima, Points, Solver};

fn agrees<P: Problem, S: Exact>(name: &str, points: &[[S; 2]], form: usize, keep_ties: bool) {
    let (expected, solver) =
        (P::expected(points, form, keep_ties), P::solver(form, keep_ties).skip_nan(true));
    let (xs, ys): (Vec<_>, Vec<_>) = points.iter().map(|&[x, y]| (x, y)).unzip();
    let records: Vec<_> = points.iter().rev().map(|&[x, y]| [y, y, x]).collect();
    let last = records.as_ptr().wrapping_add(points.len().saturating_sub(1)).cast::<S>();
    #[allow(unsafe_code)]
    // SAFETY: this walks the records from the last to the first.
    let backwards = unsafe {
        Points::from_raw_parts(last.wrapping_add(2), last, points.len(), [-3 * size_of::<S>() as isize; 2])
    };
    let layouts = [points.into(), Points::columns(&xs, &ys).unwrap(), backwards.unwrap()];
    let check = |solver: Solver<P>, layout: Points<'_>| {
        let shown = &points[..points.len().min(40)];
        let what = || {
            format!("{name}, {} points, form {form}, ties {keep_ties}, {layout:?}: {shown:?}", points.len())
        };
        assert!(solver.solve(layout).as_ref() == Ok(&expected), "{solver:?} {}", what());
    };
    solver.at_every_level().for_each(|solver| layouts.iter().for_each(|&layout| check(solver, layout)));
    METHODS[1..].iter().for_each(|&method| check(solver.method(method), layouts[0]));
}

/// Both problems in their plain form and in a random one.
fn both_agree<S: Exact>(rng: &mut Rng, name: &str, points: &[[S; 2]]) {
    for (form, keep_ties) in [(0, false), (rng.usize(..4), rng.bool())] {
        agrees::<ConvexHull, S>(name, points, form, keep_ties);
        agrees::<Maxima, S>(name, points, form, keep_ties);
    }
}

#[test]
fn small_grids() {
    let mut rng = Rng::with_seed(1);
    for round in 0..3000 {
        let points = shapes::grid(&mut rng, [8, 34, 90][round % 3]);
        match round % 4 {
            0 => both_agree(&mut rng, "f64", &points),
            1 => both_agree(
                &mut rng,
                "f32",
                &points.iter().map(|point| point.map(|value| value as f32)).collect::<Vec<_>>(),
            ),
            2 => both_agree(
                &mut rng,
                "i32",
                &points.iter().map(|point| point.map(|value| value as i32)).collect::<Vec<_>>(),
            ),
            _ => both_agree(&mut rng, "i64", &shapes::snapped(&points, 6.0)),
        }
    }
}

#[test]
fn every_size_around_the_thresholds() {
    let mut rng = Rng::with_seed(2);
    for count in (0..240).chain(2045..2051).chain(4090..4102) {
        let shape = &shapes::SHAPES[count % shapes::SHAPES.len()];
        let points = shapes::generate(shape, &mut rng, count);
        both_agree(&mut rng, shape.0, &points);
    }
}

#[test]
fn tables_of_every_size() {
    let mut rng = Rng::with_seed(21);
    for round in 0..900 {
        let count = rng.usize(5..if round % 30 == 0 { 30_000 } else { [33, 130, 700][round % 3] });
        let points = shapes::table(&mut rng, count);
        match round % 7 {
            0 => both_agree(&mut rng, "a table of counts", &shapes::snapped(&points, 1e3)),
            1 => both_agree(&mut rng, "a table in nanoseconds", &shapes::snapped(&points, 1.7e18)),
            _ => both_agree(&mut rng, "a table", &points),
        }
    }
}

/// Up to a span of 2^24 rounded turns count as exact, and beyond it they must not.
#[test]
fn points_next_to_a_long_edge() {
    let mut rng = Rng::with_seed(24);
    for round in 0..1500 {
        let points = shapes::near_an_edge(&mut rng, 1 << [24, 24, 25, 29, 50][round % 5]);
        agrees::<ConvexHull, f64>("near an edge", &points, 0, round % 7 == 0);
    }
}

/// Their convex arcs hide each other's ends. Rounding adds points in line, and stutters add copies.
#[test]
fn smooth_graphs() {
    let mut rng = Rng::with_seed(25);
    for round in 0..600 {
        let (count, waves, tilt) = (rng.usize(33..[130, 900][round % 2]), 30.0 * rng.f64(), rng.f64() - 0.5);
        let (height, stutters) = ([1e3, 1e6, 1e15][round % 3], round % 5 == 0);
        let mut points = Vec::new();
        for x in 0..count {
            let t = x as f64 / count as f64;
            let point = [x as f64, (height * ((waves * t + tilt).cos() + 4.0 * tilt * t)).round()];
            points.extend(vec![point; if stutters && rng.u8(..40) == 0 { rng.usize(2..5) } else { 1 }]);
        }
        if rng.bool() {
            points.reverse();
        }
        agrees::<ConvexHull, f64>("a smooth graph", &points, rng.usize(..4), rng.bool());
    }
}

/// A sample then meets a junior copy of each corner before the pass meets the senior.
#[test]
fn late_rare_corners_keep_their_senior_copies() {
    let mut rng = Rng::with_seed(22);
    for _ in 0..12 {
        let mut points: Vec<_> = (0..20_000).map(|_| [rng.u8(..3), rng.u8(..3)].map(f64::from)).collect();
        let corner = [[3.0, 3.0], [3.0, 1.0], [1.0, 3.0], [-1.0, 2.0]][rng.usize(..4)];
        (rng.usize(9000..15_000)..20_000).step_by(rng.usize(2..9)).for_each(|at| points[at] = corner);
        both_agree(&mut rng, "a late corner", &points);
    }
}

#[test]
fn shapes_as_they_are() {
    let mut rng = Rng::with_seed(3);
    for shape in &shapes::SHAPES {
        for count in [700, 21_000] {
            let points = shapes::generate(shape, &mut rng, count);
            both_agree(&mut rng, shape.0, &points);
        }
    }
}

#[test]
fn shapes_in_other_scalars() {
    let mut rng = Rng::with_seed(4);
    for shape in &shapes::SHAPES {
        let points = shapes::generate(shape, &mut rng, 6000);
        both_agree(
            &mut rng,
            shape.0,
            &points.iter().map(|point| point.map(|value| value as f32)).collect::<Vec<_>>(),
        );
        let reach = [40.0, 2e9][rng.usize(..2)];
        let narrow: Vec<_> =
            shapes::snapped(&points, reach).iter().map(|point| point.map(|value| value as i32)).collect();
        both_agree(&mut rng, shape.0, &narrow);
        for reach in [1e15, 9e18] {
            both_agree(&mut rng, shape.0, &shapes::snapped(&points, reach));
        }
    }
}

#[test]
fn nearly_ordered_shapes() {
    let mut rng = Rng::with_seed(11);
    for (least, most, repeats) in [(33, 130, 12), (130, 1500, 3), (4097, 9000, 1)] {
        for round in 0..repeats * traced::ROUNDS {
            let count = rng.usize(least..most);
            let (name, points) = traced::generate(&mut rng, round, count);
            match rng.u8(..8) {
                0 => both_agree(&mut rng, &name, &shapes::snapped(&points, 1e6)),
                1 => both_agree(&mut rng, &name, &shapes::snapped(&points, 9e18)),
                _ => both_agree(&mut rng, &name, &points),
            }
        }
    }
}

/// Too long for the oracle, so the plain sort, which the other tests hold to it, stands in.
#[test]
fn long_nearly_ordered_shapes() {
    fn agrees_with_sorting<P: Problem>(rng: &mut Rng, name: &str, points: &[[f64; 2]]) {
        for solver in [false, true].map(|keep_ties| P::solver(rng.usize(..4), keep_ties)) {
            let sorted = solver.method(synhull::Method::Sort).solve(points);
            for solver in solver.at_every_level().chain([solver.threads(3)]) {
                assert!(solver.solve(points) == sorted, "{name}, {} points, {solver:?}", points.len());
            }
        }
    }
    let mut rng = Rng::with_seed(12);
    for round in 0..2 * traced::ROUNDS {
        let count = if round % 23 == 0 { 540_000 } else { rng.usize(15_000..60_000) };
        let (name, points) = traced::generate(&mut rng, round, count);
        agrees_with_sorting::<ConvexHull>(&mut rng, &name, &points);
        agrees_with_sorting::<Maxima>(&mut rng, &name, &points);
    }
}

/// The end of a stretch is in one side's run, and is loose for the other side, so two runs share it.
#[test]
fn a_corner_in_two_runs_is_listed_once() {
    for runs in 10..20 {
        let place = |index: usize| (index % 1800 * runs + index / 1800) as f64 / (1800 * runs) as f64;
        let points: Vec<_> = (0..1800 * runs).map(|index| shapes::polar(1.0, place(index) + 0.1)).collect();
        assert_eq!(synhull::hull(&points).unwrap().len(), points.len());
    }
}

#[test]
fn the_whole_range_of_each_scalar() {
    let mut rng = Rng::with_seed(5);
    for count in [3, 5, 17, 70, 600, 2500] {
        for points in shapes::extreme_floats(&mut rng, count) {
            both_agree(&mut rng, "extreme doubles", &points);
        }
        for points in shapes::extreme_integers(&mut rng, count) {
            both_agree(&mut rng, "extreme i64", &points);
            both_agree(
                &mut rng,
                "extreme i32",
                &points.iter().map(|point| point.map(|value| (value >> 32) as i32)).collect::<Vec<_>>(),
            );
        }
    }
}

#[test]
fn collinear_points_stay_on_a_side_whose_length_overflows() {
    let mut rng = Rng::with_seed(23);
    for round in 0..200 {
        let [_, huge, ..] = shapes::extreme_floats(&mut rng, 60 + round);
        agrees::<ConvexHull, f64>("huge values", &huge, round % 4, true);
    }
}

#[test]
fn infinities_are_ordinary_in_a_front() {
    let mut rng = Rng::with_seed(6);
    for round in 0..120 {
        let mut points = shapes::generate(
            &shapes::SHAPES[round % shapes::SHAPES.len()],
            &mut rng,
            [5, 50, 3000][round % 3],
        );
        for _ in 0..3 {
            let at = rng.usize(..2 * points.len());
            points.as_flattened_mut()[at] = if rng.bool() { f64::INFINITY } else { f64::NEG_INFINITY };
        }
        agrees::<Maxima, f64>("infinities", &points, rng.usize(..4), rng.bool());
    }
}

#[test]
fn nan_is_skipped_on_request() {
    let mut rng = Rng::with_seed(7);
    for (round, shape) in shapes::SHAPES.iter().enumerate() {
        for count in [9, 300, 30_000].into_iter().take(2 + round % 2) {
            let (mut points, share) =
                (shapes::generate(shape, &mut rng, count), [0.001, 0.2, 1.0][rng.usize(..3)]);
            points
                .as_flattened_mut()
                .iter_mut()
                .filter(|_| rng.f64() < share)
                .for_each(|value| *value = f64::NAN);
            both_agree(&mut rng, shape.0, &points);
        }
    }
}

#[test]
fn the_lowest_unusable_point_is_named() {
    let mut rng = Rng::with_seed(8);
    for shape in &shapes::SHAPES {
        for count in [1, 20, 500, 40_000] {
            let (mut points, index, axis) =
                (shapes::generate(shape, &mut rng, count), rng.usize(..count), rng.usize(..2));
            for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
                points[index][axis] = bad;
                let error = if bad.is_nan() {
                    Error::NotANumber { part: None, index }
                } else {
                    Error::Infinite { part: None, index }
                };
                let hulls = [Solver::hull(), Solver::hull().outline(common::OUTLINES[rng.usize(2..4)])];
                let methods = METHODS.map(|method| Solver::hull().method(method));
                for solver in hulls.iter().flat_map(Solver::at_every_level).chain(methods) {
                    assert_eq!(solver.solve(&points), Err(error), "{} {solver:?}", shape.0);
                }
            }
            (points[index][axis], points[count - 1][axis]) = (f64::NAN, f64::NAN);
            for solver in Solver::maxima().at_every_level() {
                assert_eq!(
                    solver.solve(&points),
                    Err(Error::NotANumber { part: None, index }),
                    "{}",
                    shape.0
                );
            }
        }
    }
}

#[test]
fn a_short_buffer_learns_the_length_needed() {
    let points = shapes::named("a circle", 9000);
    assert_eq!(Solver::hull().solve_into(&points, &mut [0; 8999]), Err(Error::Capacity { needed: 9000 }));
    assert_eq!(Solver::hull().solve_into(&points, &mut [0; 9000]), Ok(9000));
}

fn threads_agree<P: Problem>(rng: &mut Rng, name: &str, points: &[[f64; 2]]) {
    let solver = P::solver(rng.usize(..4), rng.u8(..4) == 0);
    let sorted = solver.method(synhull::Method::Sort).solve(points);
    assert!(
        solver.solve(points) == sorted && solver.threads(rng.usize(2..9)).solve(points) == sorted,
        "{name}"
    );
}

#[test]
fn large_sets_on_several_threads() {
    let mut rng = Rng::with_seed(9);
    for shape in &shapes::SHAPES {
        let points = shapes::generate(shape, &mut rng, 600_000);
        threads_agree::<ConvexHull>(&mut rng, shape.0, &points);
        threads_agree::<Maxima>(&mut rng, shape.0, &points);
    }
}

fn batch_agrees<P: Problem, S: Exact>(rng: &mut Rng, points: &[[S; 2]], offsets: &[usize]) {
    let (form, keep_ties) = (rng.usize(..4), rng.bool());
    let alone = |&[start, end]: &[usize; 2]| {
        P::expected(&points[start..end], form, keep_ties).iter().map(|index| start + index).collect()
    };
    let expected: Vec<Vec<usize>> = offsets.array_windows().map(alone).collect();
    let solver = P::solver(form, keep_ties);
    for solver in
        solver.at_every_level().chain([solver.threads(3), solver.method(METHODS[rng.usize(1..5)]).threads(2)])
    {
        assert!(solver.solve_batch(points, offsets).unwrap().iter().eq(&expected), "{solver:?}");
    }
}

#[test]
fn batches_of_small_sets_in_every_scalar() {
    fn agree<S: Exact>(rng: &mut Rng, sets: &[Vec<[S; 2]>]) {
        let offsets: Vec<_> = (0..=sets.len()).map(|set| sets[..set].iter().map(Vec::len).sum()).collect();
        for _ in 0..3 {
            batch_agrees::<ConvexHull, S>(rng, &sets.concat(), &offsets);
            batch_agrees::<Maxima, S>(rng, &sets.concat(), &offsets);
        }
    }
    let mut rng = Rng::with_seed(13);
    let mut sets = Vec::new();
    for round in 0..700 {
        let count = rng.usize(1..34);
        let mut set = match round % 4 {
            0 if rng.bool() => shapes::table(&mut rng, count),
            0 => shapes::grid(&mut rng, 32),
            1 => traced::generate(&mut rng, round / 4, count).1,
            2 => shapes::generate(&shapes::SHAPES[round / 4 % shapes::SHAPES.len()], &mut rng, count),
            _ => shapes::extreme_floats(&mut rng, count)[round % 5].clone(),
        };
        set.extend(set.first().copied().filter(|_| rng.bool()));
        sets.push(set);
    }
    agree(&mut rng, &sets);
    for reach in [9.0, 1e7, 4e15, 9e18] {
        agree(&mut rng, &sets.iter().map(|set| shapes::snapped(set, reach)).collect::<Vec<_>>());
    }
}

#[test]
fn batches_of_very_uneven_sets() {
    let mut rng = Rng::with_seed(10);
    for giant in [0, 3000, 70_000] {
        let (mut points, mut offsets) = (vec![[f64::NAN; 2]], vec![1]);
        for set in 0..900 {
            points.extend(if set == 400 {
                shapes::named("a shuffled circle", giant)
            } else {
                shapes::grid(&mut rng, 80)
            });
            offsets.push(points.len());
        }
        batch_agrees::<ConvexHull, _>(&mut rng, &points, &offsets);
        batch_agrees::<Maxima, _>(&mut rng, &points, &offsets);
        let index = offsets[500];
        points[index..].fill([f64::NAN; 2]);
        assert_eq!(
            Solver::hull().threads(3).solve_batch(&points, &offsets),
            Err(Error::NotANumber { part: None, index })
        );
    }
}

/// No even division of x tells these points apart, so the sort runs out of levels.
#[test]
fn a_chain_on_every_scale_keeps_all_its_corners() {
    const SCALES: usize = 499;
    let scale = |index: usize| (index * 200 % SCALES) as i32;
    let points: Vec<_> =
        (0..40_000).map(|index| [0.5f64.powi(scale(index)), 0.25f64.powi(scale(index))]).collect();
    let corners: Vec<_> = synhull::hull(&points).unwrap();
    assert!(corners.iter().all(|&index| index < SCALES));
    assert!(corners.into_iter().map(scale).eq((0..SCALES as i32).rev()));
}
