//! Two hulls: whether they meet, what they share, and their gap.

mod common;

use common::oracle::Exact;
use common::pairs::{PAIR_MEASURES, check_intersection, check_pair};
use common::{pick, shapes};
use fastrand::Rng;
use synhull::{Error, Hull, Measure, Number, Outline, Solver};

type Cloud = Vec<[f64; 2]>;

fn live<T: Number>(points: &[[T; 2]], outline: Outline) -> Hull<T> {
    let mut hull = Hull::new(Solver::hull().outline(outline)).unwrap();
    hull.add(points).unwrap();
    hull
}

fn measured<T: Number>(first: &[[T; 2]], second: &[[T; 2]]) -> [Vec<f64>; 4] {
    let (points, offsets) = ([first, second].concat(), [0, first.len(), first.len() + second.len()]);
    Solver::hull().measure_pairs(&points, &offsets, &[[0, 1]], PAIR_MEASURES).unwrap()
}

fn holds<T: Number + Exact>(first: &[[T; 2]], second: &[[T; 2]]) {
    for (measure, found) in PAIR_MEASURES.into_iter().zip(measured(first, second)) {
        check_pair(first, second, measure, &found);
    }
    let other = live(second, Outline::Clockwise);
    let corners = live(first, Outline::Counterclockwise).intersection(&other).unwrap();
    check_intersection(first, second, &corners);
    let clockwise = live(first, Outline::Clockwise).intersection(&other).unwrap();
    assert!(clockwise.iter().take(1).chain(clockwise.iter().skip(1).rev()).eq(&corners));
}

fn moved(points: &[[f64; 2]], [x, y]: [f64; 2]) -> Cloud {
    points.iter().map(|point| [point[0] + x, point[1] + y]).collect()
}

fn turned(points: &[[f64; 2]], turns: f64) -> Cloud {
    let [cosine, sine] = shapes::polar(1.0, turns);
    points.iter().map(|[x, y]| [x * cosine - y * sine, x * sine + y * cosine]).collect()
}

fn rotated_box(rng: &mut Rng) -> Cloud {
    let [x, y] = [rng.f64() + 0.1, rng.f64() + 0.1];
    turned(&[[-x, -y], [x, -y], [x, y], [-x, y]], rng.f64())
}

fn polygon(rng: &mut Rng, corners: usize) -> Cloud {
    (0..corners).map(|_| shapes::polar(1.0, rng.f64())).collect()
}

#[test]
fn a_square_and_a_box() {
    let square = [[0.0, 0.0], [2.0, 0.0], [2.0, 2.0], [0.0, 2.0]];
    let bar = [[1.0, 0.5], [4.0, 0.5], [4.0, 1.5], [1.0, 1.5]];
    for by in [0.0, 1e9] {
        let [square, bar] = [&square, &bar].map(|points| moved(points, [by; 2]));
        assert_eq!(measured(&square, &bar).concat(), [1.0, 1.0, -1.0, 1.0, 0.0]);
        let shared = live(&square, Outline::Counterclockwise).intersection(&live(&bar, Outline::Clockwise));
        assert_eq!(shared, Ok(moved(&[[1.0, 0.5], [2.0, 0.5], [2.0, 1.5], [1.0, 1.5]], [by; 2])));
    }
    assert_eq!(measured(&square, &moved(&square, [5.0, 6.0])).concat(), [0.0, 0.0, 5.0, 0.6, 0.8]);
}

#[test]
fn small_grids_touch_in_every_way() {
    let mut rng = Rng::with_seed(1);
    for round in 0..6000 {
        let (side, most) = (2 + round % 5, [2, 3, 4, 8][rng.usize(..4)]);
        let mut draw = |most: usize| -> Vec<[i64; 2]> {
            let shift = rng.i64(0..2) * rng.i64(0..side);
            (0..rng.usize(1..=most)).map(|_| [rng.i64(0..side) + shift, rng.i64(0..side)]).collect()
        };
        let [first, second] = [draw(most), draw(8)];
        let (first, second) = if round % 2 == 0 { (first, second) } else { (second, first) };
        let tenths = |points: &[[i64; 2]]| {
            points.iter().map(|point| point.map(|value| value as f64 / 10.0)).collect::<Cloud>()
        };
        if round % 3 == 0 { holds(&tenths(&first), &tenths(&second)) } else { holds(&first, &second) }
    }
    for other in [&[][..], &[[0, 0]], &[[0, 0], [1, 0], [0, 1]]] {
        holds::<i64>(&[], other);
        holds::<i64>(other, &[]);
    }
}

#[test]
fn equal_nested_and_nearly_equal_shapes() {
    let mut rng = Rng::with_seed(2);
    for round in 0..400 {
        let shape = if round % 2 == 0 { rotated_box(&mut rng) } else { polygon(&mut rng, 3 + round % 15) };
        let shape = moved(&shape, [[0.0, 0.0], [1e9, -3e5], [30.0, 1.0]][round % 3]);
        let tiny = 0.5f64.powi(rng.i32(20..56));
        let mut nudge = |value: f64| [value, value.next_up(), value.next_down()][rng.usize(..3)];
        let other: Cloud = match round % 7 {
            0 => shape.clone(),
            1 => shape.iter().map(|point| point.map(&mut nudge)).collect(),
            2 => turned(&shape, tiny),
            3 => moved(&shape, [tiny, 0.0]),
            4 => shape[..3].to_vec(),
            // Mirrored in a point on or next to its outline, so that they touch or share a sliver.
            _ => {
                let [a, b] = [0, 1].map(|at| shape[synhull::hull(&shape).unwrap()[at]]);
                let doubled =
                    [0, 1].map(|axis| nudge(a[axis] + if round % 7 == 5 { b[axis] } else { a[axis] }));
                shape.iter().map(|point| [doubled[0] - point[0], doubled[1] - point[1]]).collect()
            }
        };
        holds(&shape, &other);
        holds(&other, &shape);
    }
}

#[test]
fn ordinary_shapes_of_any_size() {
    let mut rng = Rng::with_seed(3);
    for round in 0..700 {
        let corners = if round % 20 == 0 { [28, 40][round / 20 % 2] } else { 3 + round % 13 };
        let (first, second) = (
            polygon(&mut rng, corners),
            if round % 3 == 1 { rotated_box(&mut rng) } else { polygon(&mut rng, corners) },
        );
        let scale = [1.0, 1.0, 1.0, 1e-3, 1e7][rng.usize(..5)];
        let second: Cloud = second.iter().map(|point| point.map(|value| value * scale)).collect();
        holds(&first, &moved(&second, shapes::polar(2.0 * rng.f64(), rng.f64())));
    }
}

#[test]
fn figures_hold_at_the_ends_of_each_type() {
    let mut rng = Rng::with_seed(4);
    for count in [1, 2, 3, 3, 4] {
        for all in shapes::extreme_floats(&mut rng, count + 3) {
            holds(&all[..count], &all[count..]);
        }
    }
    for count in (0..60).map(|round| 1 + round % 6) {
        for all in shapes::extreme_integers(&mut rng, count + 4) {
            holds(&all[..count], &all[count..]);
        }
    }
    for exponent in [-1070, -600, -420, -390, -200, 200, 390, 420, 600, 1020] {
        for _ in 0..6 {
            let scaled = |point: &[f64; 2]| {
                point.map(|value| (value * 8.0).round() * 2f64.powi(exponent / 2) * 2f64.powi(exponent / 2))
            };
            let [first, second] =
                [(); 2].map(|()| polygon(&mut rng, 5).iter().map(scaled).collect::<Cloud>());
            holds(&first, &second);
        }
    }
}

#[test]
fn a_hull_covers_just_all_of_itself() {
    let mut rng = Rng::with_seed(5);
    for shape in (0..200).map(|_| rotated_box(&mut rng)) {
        let [area] = Solver::hull().measure_batch(&shape, &[0, 4], [Measure::Area]).unwrap();
        assert_eq!(measured(&shape, &shape)[1], area);
    }
}

#[test]
fn many_pairs_are_measured_as_if_alone() {
    let (mut rng, mut points, mut offsets) = (Rng::with_seed(6), vec![[f64::NAN; 2]], vec![1]);
    for _ in 0..300 {
        points.extend(shapes::grid(&mut rng, 14));
        offsets.push(points.len());
    }
    let pairs: Vec<_> = (0..12_000).map(|_| [rng.usize(..300), rng.usize(..300)]).collect();
    let mut alone = PAIR_MEASURES.map(|_| Vec::new());
    for [first, second] in pairs.iter().map(|pair| pair.map(|set| &points[offsets[set]..offsets[set + 1]])) {
        alone.iter_mut().zip(measured(first, second)).for_each(|(column, values)| column.extend(values));
    }
    let same = |found: [Vec<f64>; 4]| {
        found.concat().into_iter().map(f64::to_bits).eq(alone.concat().into_iter().map(f64::to_bits))
    };
    for (solver, threads) in Solver::hull().at_every_level().zip([3, 1, 2]) {
        assert!(same(
            solver.threads(threads).measure_pairs(&points, &offsets, &pairs, PAIR_MEASURES).unwrap()
        ));
    }
    let (hulls, trusting) =
        (Solver::hull().solve_batch(&points, &offsets).unwrap(), Solver::hull().trust_input(true));
    assert!(same(
        trusting
            .measure_pairs(&pick(&points, &hulls.indices), &hulls.offsets, &pairs, PAIR_MEASURES)
            .unwrap()
    ));
}

#[test]
fn sets_that_are_no_hulls_break_nothing_when_trusted() {
    let (mut rng, trusting) = (Rng::with_seed(7), Solver::hull().trust_input(true));
    let wild = shapes::extreme_floats(&mut rng, 20).into_iter().chain([shapes::named("a spiral", 20_000)]);
    for points in (0..20_000).map(|_| shapes::grid(&mut rng, 26)).chain(wild) {
        let offsets = [0, points.len() / 2, points.len()];
        assert!(trusting.measure_pairs(&points, &offsets, &[[0, 1], [1, 0], [1, 1]], PAIR_MEASURES).is_ok());
    }
}

#[test]
fn a_pair_needs_its_sets_and_its_own_measures() {
    let (hull, point) = (Solver::hull(), [[0.0; 2]]);
    let stray = hull.measure_pairs(&point, &[0, 1], &[[0, 0], [0, 1]], [Measure::Gap]);
    assert_eq!(stray, Err(Error::Pair { index: 1, set: 1, sets: 1 }));
    assert!(matches!(hull.measure_pairs(&point, &[0, 1], &[], [Measure::Area]), Err(Error::Argument(_))));
    assert!(matches!(hull.measure_batch(&point, &[0, 1], [Measure::Gap]), Err(Error::Argument(_))));
    assert!(matches!(
        live(&point, Outline::Clockwise).measure_columns([Measure::Gap]),
        Err(Error::Argument(_))
    ));
    assert_eq!(hull.measure_pairs(&point, &[0], &[], [Measure::Gap]), Ok([vec![]]));
}
