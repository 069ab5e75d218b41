//! What peeling gives each point: its rank and crowding distance, and its convex layer.

mod common;

use common::oracle::{self, Exact};
use common::{DIRECTIONS, Problem, figures, shapes, traced};
use fastrand::Rng;
use synhull::{Error, Maxima, Method, Outline, Solver};

#[test]
fn ranks_peel_one_front_after_another() {
    let mut rng = Rng::with_seed(7);
    for round in 0..600 {
        let mut points = if round < shapes::SHAPES.len() {
            shapes::generate(&shapes::SHAPES[round], &mut rng, 200)
        } else {
            shapes::grid(&mut rng, 50)
        };
        points
            .iter_mut()
            .step_by(9)
            .for_each(|point| point[round % 2] = [f64::NAN, f64::INFINITY][rng.usize(..2)]);
        let (form, mut expected, mut rest) = (rng.usize(..4), vec![usize::MAX; points.len()], points.clone());
        for rank in 0.. {
            let front = Maxima::expected(&rest, form, true);
            if front.is_empty() {
                break;
            }
            front.into_iter().for_each(|index| (expected[index], rest[index]) = (rank, [f64::NAN; 2]));
        }
        assert_eq!(Maxima::solver(form, false).skip_nan(true).ranks(&points), Ok(expected));
    }
}

#[test]
fn ranks_of_long_sets_in_any_order() {
    fn by_definition<S: PartialOrd + Copy>(points: &[[S; 2]]) -> Vec<usize> {
        let mut order: Vec<_> = (0..points.len()).collect();
        order.sort_by(|&a, &b| points[b].partial_cmp(&points[a]).unwrap());
        // Each front's latest member is its highest.
        let (mut latest, mut ranks) = (Vec::<[S; 2]>::new(), vec![0; points.len()]);
        for index in order {
            let point = points[index];
            ranks[index] = latest.partition_point(|other| other[1] >= point[1] && *other != point);
            latest.resize(latest.len().max(ranks[index] + 1), point);
            latest[ranks[index]] = point;
        }
        ranks
    }
    let mut rng = Rng::with_seed(9);
    for round in 0..traced::ROUNDS + shapes::SHAPES.len() {
        let count = [300, 5000, 60_000][rng.usize(..3)];
        let (name, points) = match shapes::SHAPES.get(round) {
            Some(shape) => (shape.0.to_owned(), shapes::generate(shape, &mut rng, count)),
            None => traced::generate(&mut rng, round, count),
        };
        let integers = shapes::snapped(&points, [40.0, 9e18][round % 2]);
        for solver in Solver::maxima().at_every_level() {
            assert!(solver.ranks(&points) == Ok(by_definition(&points)), "{name}");
            assert!(solver.ranks(&integers) == Ok(by_definition(&integers)), "{name}");
        }
    }
}

#[test]
fn crowding_distances_follow_their_definition() {
    let mut rng = Rng::with_seed(1);
    for round in 0..500 {
        let mut points = match shapes::SHAPES.get(round) {
            Some(shape) => shapes::generate(shape, &mut rng, 100),
            None => shapes::grid(&mut rng, 40),
        };
        match round % 4 {
            0 => points.iter_mut().step_by(9).for_each(|point| point[1] = f64::NAN),
            axis @ 1..3 => points.sort_by(|a, b| a[axis - 1].total_cmp(&b[axis - 1])),
            _ => {}
        }
        let form = rng.usize(..4);
        for solver in Maxima::solver(form, false).skip_nan(true).at_every_level() {
            figures::check_crowding(&points, DIRECTIONS[form], &solver.crowding_distances(&points).unwrap());
        }
    }
    for points in shapes::extreme_floats(&mut rng, 40) {
        figures::check_crowding(&points, [false; 2], &Solver::maxima().crowding_distances(&points).unwrap());
    }
    for points in shapes::extreme_integers(&mut rng, 40) {
        figures::check_crowding(
            &points,
            [true; 2],
            &Maxima::solver(3, false).crowding_distances(&points).unwrap(),
        );
    }
}

#[test]
fn the_lowest_of_many_copies_counts_in_a_large_set() {
    let (mut rng, mut seen) = (Rng::with_seed(2), std::collections::HashSet::new());
    let points: Vec<_> = (0..60_000).map(|_| [rng.i32(0..3), rng.i32(0..2)]).collect();
    for (point, distance) in points.iter().zip(Solver::maxima().crowding_distances(&points).unwrap()) {
        assert_eq!(distance > 0.0, seen.insert(point));
    }
}

#[test]
fn an_infinite_range_crowds_the_finite_values() {
    let points = [[0.0, f64::INFINITY], [1.0, 3.0], [2.0, 2.0], [3.0, 1.0], [4.0, 0.0]];
    assert_eq!(
        Solver::maxima().crowding_distances(&points),
        Ok(vec![f64::INFINITY, 1.5, 0.5, 0.5, f64::INFINITY])
    );
}

fn layers_hold<S: Exact>(points: &[[S; 2]], boundary: impl Fn(&[[S; 2]]) -> Vec<usize>) {
    let expected = figures::peeled(points, boundary);
    for solver in Solver::hull().skip_nan(true).at_every_level() {
        assert!(solver.layers(points).unwrap() == expected, "{:?}", &points[..points.len().min(40)]);
    }
}

fn exact_boundary<S: Exact>(points: &[[S; 2]]) -> Vec<usize> {
    oracle::hull(points, Outline::Counterclockwise, true)
}

#[test]
fn layers_peel_one_boundary_after_another() {
    let mut rng = Rng::with_seed(3);
    for round in 0..2000 {
        let mut points = match shapes::SHAPES.get(round) {
            Some(shape) => shapes::generate(shape, &mut rng, 150),
            None => shapes::grid(&mut rng, 60),
        };
        match round % 4 {
            0 => points.iter_mut().step_by(9).for_each(|point| point[0] = f64::NAN),
            axis @ 1..3 => points.sort_by(|a, b| a[axis - 1].total_cmp(&b[axis - 1])),
            _ => {}
        }
        layers_hold(&points, exact_boundary);
    }
    shapes::extreme_floats(&mut rng, 50).iter().for_each(|points| layers_hold(points, exact_boundary));
    shapes::extreme_integers(&mut rng, 50).iter().for_each(|points| layers_hold(points, exact_boundary));
}

#[test]
fn layers_of_long_sets() {
    let (mut rng, boundary) = (Rng::with_seed(4), Solver::hull().keep_collinear(true));
    for (round, shape) in shapes::SHAPES.iter().enumerate() {
        let points = shapes::snapped(&shapes::generate(shape, &mut rng, 5000), [30.0, 1e15][round % 2]);
        layers_hold(&points, |rest| boundary.solve(rest).unwrap());
    }
    let nested: Vec<_> =
        (1..=100_000).rev().flat_map(|size| [[-size, -size], [2 * size, 0], [0, 3 * size]]).collect();
    assert!(Solver::hull().layers(&nested).unwrap().into_iter().eq((0..nested.len()).map(|index| index / 3)));
}

#[test]
fn layers_refuse_what_a_hull_does_and_options_that_mean_nothing() {
    let (hull, points) = (Solver::hull(), [[0.0, 0.0], [0.0, f64::NEG_INFINITY], [1.0, f64::NAN]]);
    assert_eq!(hull.layers(&points), Err(Error::Infinite { part: None, index: 1 }));
    assert_eq!(hull.layers(&points[..2]), Err(Error::Infinite { part: None, index: 1 }));
    for solver in [hull.keep_collinear(true), hull.outline(Outline::Upper), hull.method(Method::Sort)] {
        assert!(matches!(solver.layers(&points[..1]), Err(Error::Argument(_))));
    }
}
