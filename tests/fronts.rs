//! The figures of fronts: hypervolume, contributions and gains; and the efficient frontier.

mod common;

use common::figures::{self, assert_near};
use common::oracle::Exact;
use common::{DIRECTIONS, Problem, shapes};
use fastrand::Rng;
use synhull::{Error, Front, Maxima, Number, Solver};

fn volumes_hold<T: Number + Exact>(points: &[[T; 2]], form: usize, reference: [T; 2], candidates: &[[T; 2]]) {
    let (solver, minimize) = (Maxima::solver(form, false).skip_nan(true), DIRECTIONS[form]);
    let mut front = Front::<T>::new(solver).unwrap();
    front.add(points).unwrap();
    let volume = solver.hypervolume(points, reference).unwrap();
    assert_near("the hypervolume", volume, &figures::hypervolume(points, minimize, reference), 4.0);
    assert_eq!(front.hypervolume(reference), Ok(volume));
    let contributions = solver.hypervolume_contributions(points, reference).unwrap();
    figures::check_contributions(points, minimize, reference, &contributions);
    let ulps = 6.0 + 2.0 * (front.len().max(1) as f64).log2();
    for (&candidate, gain) in candidates.iter().zip(front.gains(candidates, reference).unwrap()) {
        let truth = figures::gain(&[points, &[candidate]].concat(), minimize, reference);
        assert_near("a gain", gain, &truth, ulps);
        assert_near("a lone gain", front.gains(&[candidate], reference).unwrap()[0], &truth, ulps);
    }
}

#[test]
fn volumes_keep_their_stated_error() {
    let mut rng = Rng::with_seed(1);
    for round in 0..1000 {
        let (mut points, mut candidates) = (shapes::grid(&mut rng, 12), shapes::grid(&mut rng, 12));
        points.iter_mut().chain(&mut candidates).step_by(7).for_each(|point| point[round % 2] = f64::NAN);
        volumes_hold(&points, rng.usize(..4), [(); 2].map(|()| f64::from(rng.i8(-7..8))), &candidates);
    }
    for (round, shape) in shapes::SHAPES.iter().enumerate() {
        let far = |point: [f64; 2]| point.map(|value| value + [0.0, 1e9][round % 2]);
        let points: Vec<_> = shapes::generate(shape, &mut rng, 150).into_iter().map(far).collect();
        let mixed: Vec<_> =
            (0..30).map(|_| [0, 1].map(|axis| points[rng.usize(..150)][axis].next_up())).collect();
        volumes_hold(&points, 0, [-1e30; 2], &mixed);
        volumes_hold(&points, round % 4, mixed[0], &mixed);
    }
    for (form, minimize) in DIRECTIONS.into_iter().enumerate() {
        for all in shapes::extreme_floats(&mut rng, 30) {
            volumes_hold(
                &all[..20],
                form,
                minimize.map(|less| if less { f64::MAX } else { f64::MIN }),
                &all[20..],
            );
        }
        for all in shapes::extreme_integers(&mut rng, 30) {
            volumes_hold(
                &all[..20],
                form,
                minimize.map(|less| if less { i64::MAX } else { i64::MIN }),
                &all[20..],
            );
        }
    }
}

#[test]
fn a_long_front_loses_no_accuracy() {
    let (mut front, points) =
        (Front::new(Solver::maxima()).unwrap(), shapes::named("a shuffled circle", 20_000));
    front.add(&points).unwrap();
    let truth = figures::hypervolume(&points, [false; 2], [-0.1; 2]);
    assert_near("the hypervolume", front.hypervolume([-0.1; 2]).unwrap(), &truth, 4.0);
    let candidates = [[0.9, 0.9], [0.6001, 0.8001], [1.0, 0.5]];
    for (candidate, gain) in candidates.iter().zip(front.gains(&candidates, [-0.1; 2]).unwrap()) {
        assert_near(
            "a gain",
            gain,
            &figures::gain(&[&points[..], &[*candidate]].concat(), [false; 2], [-0.1; 2]),
            30.0,
        );
    }
}

#[test]
fn a_reported_case() {
    let points = [[1.0, 0.0], [0.5, 0.5], [0.0, 1.0], [1.5, 0.75]];
    let found = Solver::maxima().minimize(true, true).hypervolume_contributions(&points, [2.0, 2.0]);
    assert_eq!(found, Ok(vec![0.5, 0.25, 0.5, 0.0]));
}

#[test]
fn infinities_give_infinite_areas_and_no_nan() {
    const INFINITY: f64 = f64::INFINITY;
    let (solver, points) =
        (Solver::maxima(), [[1.0, INFINITY], [2.0, 2.0], [INFINITY, 1.0], [INFINITY, 1.0]]);
    assert_eq!(solver.hypervolume(&points, [0.0, 0.0]), Ok(INFINITY));
    assert_eq!(solver.hypervolume(&points, [1.0, 1.0]), Ok(1.0));
    assert_eq!(solver.hypervolume(&points[1..2], [-INFINITY, 0.0]), Ok(INFINITY));
    assert_eq!(solver.hypervolume_contributions(&points, [-INFINITY; 2]), Ok(vec![INFINITY, 1.0, 0.0, 0.0]));
    let mut front = Front::new(solver).unwrap();
    front.add(&points).unwrap();
    let candidates = [[3.0, 3.0], [INFINITY, 1.0], [INFINITY, 1.5], [INFINITY; 2], [-INFINITY; 2]];
    assert_eq!(front.gains(&candidates, [-INFINITY; 2]), Ok(vec![3.0, 0.0, INFINITY, INFINITY, 0.0]));
}

#[test]
fn a_bad_reference_is_refused() {
    assert!(matches!(Solver::maxima().hypervolume(&[[1.0; 2]], [f64::NAN, 0.0]), Err(Error::Argument(_))));
    assert!(matches!(Solver::maxima().hypervolume(&[[1.0; 2]], [0_i64; 2]), Err(Error::Argument(_))));
    assert_eq!(Solver::maxima().hypervolume(&[[1_i32; 2]], [0.5; 2]), Ok(0.25));
}

#[test]
fn the_frontier_is_the_part_of_the_front_on_the_hull() {
    let mut rng = Rng::with_seed(2);
    for round in 0..2000 {
        let points = match shapes::SHAPES.get(round) {
            Some(shape) => shapes::generate(shape, &mut rng, 300),
            None => shapes::grid(&mut rng, 30),
        };
        let (form, keep, cut) = (rng.usize(..4), rng.bool(), rng.usize(..=points.len()));
        let expected = |points| figures::frontier(points, DIRECTIONS[form], keep);
        for solver in Maxima::solver(form, keep).convex(true).at_every_level() {
            // The front itself need not fit.
            let mut indices = vec![0; expected(&points).len()];
            assert_eq!(
                (solver.solve_into(&points, &mut indices), &indices),
                (Ok(indices.len()), &expected(&points))
            );
            let batch = solver.solve_batch(&points, &[0, cut, points.len()]).unwrap();
            let second: Vec<_> = expected(&points[cut..]).iter().map(|index| cut + index).collect();
            assert!(batch.iter().eq([&expected(&points[..cut]), &second]));
        }
    }
    for points in shapes::extreme_integers(&mut rng, 100) {
        assert_eq!(
            Maxima::solver(1, true).convex(true).solve(&points),
            Ok(figures::frontier(&points, DIRECTIONS[1], true))
        );
    }
}

#[test]
fn a_frontier_is_finite_and_only_for_solving() {
    let (convex, points) =
        (Solver::maxima().convex(true), [[0.0, f64::NEG_INFINITY], [1.0, 1.0], [f64::INFINITY, 0.0]]);
    assert_eq!(convex.solve(&points[..2]), Ok(vec![1]));
    assert_eq!(convex.solve(&points), Err(Error::Infinite { part: None, index: 2 }));
    let refusals = [
        convex.ranks(&points).err(),
        convex.analyze(&points).err(),
        convex.merge(&[]).err(),
        Front::<f64>::new(convex).err(),
    ];
    assert!(
        refusals
            .iter()
            .all(|error| matches!(error, Some(Error::Argument(cause)) if cause.contains("CONVEX")))
    );
}

fn subset_holds<T: Number + Exact>(points: &[[T; 2]], minimize: [bool; 2], reference: [T; 2], most: usize) {
    let solver = Solver::maxima().minimize(minimize[0], minimize[1]).skip_nan(true);
    let found = solver.hypervolume_subset(points, most, reference).unwrap();
    common::margins::check_subset(points, minimize, reference, most, &found);
}

#[test]
fn a_subset_has_the_greatest_hypervolume() {
    let mut rng = Rng::with_seed(20);
    for round in 0..2000 {
        let reference = [(); 2].map(|()| f64::from(rng.i8(-9..9)));
        subset_holds(&shapes::grid(&mut rng, 30), DIRECTIONS[round % 4], reference, rng.usize(..4));
    }
    // Evenly spaced members tie, or are told apart by rounding alone. Each curve takes another width of integers.
    let curves: [fn(f64) -> f64; 6] = [
        |x| 1.0 - x,
        |x| (1.0 - x * x).sqrt(),
        |x| 1.0 - x.sqrt(),
        |x| (-99.0 * x).exp(),
        |x| (-700.0 * x).exp(),
        |x| (700.0 - 1440.0 * x).exp(),
    ];
    for round in 0..180 {
        let count = rng.u8(2..70);
        let xs: Vec<_> = (0..count)
            .map(|at| if round % 4 == 0 { rng.f64() } else { f64::from(at) / f64::from(count) })
            .collect();
        let points: Vec<_> = xs.into_iter().map(|x| [x, curves[round % 6](x)]).collect();
        let (minimize, reference) =
            if rng.bool() { ([false; 2], [-0.1, 0.0]) } else { ([true; 2], [1.0, 1.1]) };
        subset_holds(&points, minimize, reference, rng.usize(1..=points.len()));
        let line: Vec<_> = (0..i64::from(count)).map(|x| [x, -x]).collect();
        subset_holds(&line, [false; 2], [-rng.i64(1..4), -70], rng.usize(1..=line.len()));
    }
    for round in 0..40 {
        for all in shapes::extreme_floats(&mut rng, 30) {
            subset_holds(&all, [false; 2], [[f64::MIN; 2], all[0]][round % 2], 1 + round % 3);
        }
        for all in shapes::extreme_integers(&mut rng, 30) {
            subset_holds(&all, [true, false], [i64::MAX, i64::MIN], 1 + round % 3);
        }
    }
}

#[test]
fn a_subset_takes_what_is_infinite_first() {
    let (solver, tiny) = (Solver::maxima(), f64::from_bits(1));
    let points = [[1.0, f64::MAX], [f64::MAX, 1e308], [f64::INFINITY, tiny]];
    assert_eq!(solver.hypervolume_subset(&points, 1, [0.0; 2]), Ok(vec![2]));
    assert_eq!(solver.hypervolume_subset(&points, 2, [0.0; 2]), Ok(vec![1, 2]));
    let points = [[0.0, 9.0], [7.0, 8.0], [8.0, 7.0], [9.0, 0.0]];
    assert_eq!(solver.hypervolume_subset(&points, 2, [f64::NEG_INFINITY; 2]), Ok(vec![0, 3]));
    assert_eq!(solver.hypervolume_subset(&points, usize::MAX, [0.0; 2]), Ok(vec![1, 2]));
}
