//! How much memory calls take, and what they do without it.

mod common;
#[path = "common/meter.rs"]
mod meter;

use common::figures::MEASURES;
use common::{METHODS, Problem, families, shapes, traced, views};
use fastrand::Rng;
use meter::{Usage, measure};
use synhull::{ConvexHull, Error, Front, Groups, Hull, Maxima, Solver};

fn usage_of<P>(solver: Solver<P>, points: &[[f64; 2]]) -> Usage {
    let mut indices = vec![0; points.len()];
    measure(None, || solver.solve_into(points, &mut indices).unwrap()).1
}

#[test]
fn clouds_take_under_a_twentieth_of_their_size() {
    for name in ["square", "disk", "heavy tails", "steadily better", "clusters", "a coarse grid", "a circle"]
    {
        let points = shapes::named(name, 1 << 20);
        for peak in [usage_of(Solver::hull(), &points).peak, usage_of(Solver::maxima(), &points).peak] {
            assert!((peak as usize) < size_of_val(&points[..]) / 20, "{name}: {peak}");
        }
    }
}

/// A sort of all the points would take 26 bytes for each.
#[test]
fn points_nearly_in_order_are_not_all_sorted() {
    let mut rng = Rng::with_seed(3);
    for (curve, flaw) in [0, 5, 6].into_iter().flat_map(|curve| (0..7).map(move |flaw| (curve, flaw))) {
        let (curve, flaw) = (traced::CURVES[curve], traced::FLAWS[flaw]);
        let mut points: Vec<_> =
            (0..1 << 18).map(|at| curve.1(f64::from(at) / f64::from(1 << 18), 0.3)).collect();
        flaw.1(&mut rng, &mut points);
        let most = if flaw.0 == "exact" { 1 } else { 20 } * points.len();
        for keep_ties in [false, true] {
            for usage in [
                usage_of(ConvexHull::solver(0, keep_ties), &points),
                usage_of(Maxima::solver(0, keep_ties), &points),
            ] {
                assert!((usage.peak as usize) < most, "{}, {}: {}", curve.0, flaw.0, usage.peak);
            }
        }
    }
}

#[test]
fn no_input_takes_more_than_48_bytes_a_point() {
    const FIXED: usize = 64 << 10;
    let mut rng = Rng::with_seed(1);
    for round in 0..shapes::SHAPES.len() + traced::ROUNDS {
        for count in [100, 2049, 4096, 4097, 5001, 9000, 40_000, 200_000] {
            let (name, points) = match shapes::SHAPES.get(round) {
                Some(shape) => (shape.0.to_owned(), shapes::generate(shape, &mut rng, count)),
                None => traced::generate(&mut rng, round, count),
            };
            // These two return their output, which does not count.
            let beside_output = |(output, usage): (synhull::Result<Vec<usize>>, Usage)| Usage {
                peak: usage.peak - size_of_val(&output.unwrap()[..]) as isize,
                ..usage
            };
            for keep_ties in [false, true] {
                for usage in [
                    usage_of(ConvexHull::solver(0, keep_ties), &points),
                    usage_of(Maxima::solver(0, keep_ties), &points),
                    beside_output(measure(None, || match keep_ties {
                        true => Solver::hull().solve_chains(&points, &[0, count / 3, count]),
                        false => Solver::maxima().ranks(&points),
                    })),
                ] {
                    let most = 48 * count + if count <= 5000 { FIXED } else { 0 };
                    assert!(usage.peak as usize <= most, "{name}, {count} points: {}", usage.peak);
                }
            }
        }
    }
}

/// All of a line is on both chains, and the fixed costs weigh most just past 5,000 points.
#[test]
fn lines_with_their_ties_keep_to_48_bytes_a_point() {
    let mut rng = Rng::with_seed(7);
    for round in 0..traced::ROUNDS {
        for count in [5001, 5050, 5200, 5300, 7000, 12_000] {
            let (name, points) = traced::generate(&mut rng, round, count);
            let peak = usage_of(ConvexHull::solver(0, true), &points).peak;
            assert!(peak as usize <= 48 * count, "{name}, {count} points: {peak}");
        }
    }
}

#[test]
fn the_analysis_and_the_named_methods_keep_to_their_own_figure() {
    let mut rng = Rng::with_seed(4);
    for shape in &shapes::SHAPES {
        let points = shapes::generate(shape, &mut rng, 9000);
        let analyses = [
            measure(None, || Solver::hull().analyze(&points)).1,
            measure(None, || Solver::maxima().analyze(&points)).1,
        ];
        let methods = METHODS.map(|method| {
            [
                usage_of(Solver::hull().method(method), &points),
                usage_of(Maxima::solver(0, true).method(method), &points),
            ]
        });
        assert!(analyses.iter().all(|usage| usage.peak <= 1000 * 9000), "{}", shape.0);
        assert!(methods.as_flattened().iter().all(|usage| usage.peak <= 300 * 9000), "{}", shape.0);
    }
}

/// The call's peak for each point, beside the output that it returns.
fn bytes_a_point<R>(count: usize, call: impl FnOnce() -> synhull::Result<R>) -> f64 {
    let (output, usage) = measure(None, call);
    assert!(output.is_ok());
    (usage.peak - usage.bytes) as f64 / count as f64
}

#[test]
fn layers_and_crowding_keep_to_their_own_figures() {
    let mut rng = Rng::with_seed(5);
    for shape in &shapes::SHAPES {
        for count in [8193, 12_000, 70_000] {
            let points = shapes::generate(shape, &mut rng, count);
            let layers = bytes_a_point(count, || Solver::hull().layers(&points));
            let crowding = bytes_a_point(count, || Solver::maxima().crowding_distances(&points));
            assert!(layers <= 80.0 && crowding <= 200.0, "{}, {count} points: {layers}, {crowding}", shape.0);
        }
    }
}

#[test]
fn a_subset_keeps_to_its_own_figures() {
    let (count, most) = (4000, 8);
    let front: Vec<_> = (0..count).map(|at| [at + 1, count - at].map(|value| value as f64)).collect();
    for (reference, bytes) in [([0.0; 2], 200), ([f64::NEG_INFINITY, 0.0], 5000)] {
        let taken = bytes_a_point(count, || Solver::maxima().hypervolume_subset(&front, most, reference));
        assert!(taken <= (bytes + most / 4) as f64, "{taken}");
    }
}

#[test]
fn grouping_keeps_to_its_own_figure() {
    let mut rng = Rng::with_seed(6);
    for count in [8193, 12_000, 70_000] {
        // Counting takes the most just before it gives way to sorting.
        for reach in [1, count / 10, count, 7 * count, 8 * count - 100, 9 * count, i64::MAX as usize] {
            let labels: Vec<_> = (0..count).map(|_| rng.i64(0..reach as i64)).collect();
            let bytes = bytes_a_point(count, || Groups::new(&labels));
            assert!(bytes <= 80.0, "{count} labels below {reach}: {bytes}");
        }
    }
}

#[test]
fn small_sets_allocate_nothing_each() {
    for count in 0..=200 {
        let mut points = shapes::named("a shuffled circle", count);
        assert_eq!(
            usage_of(Solver::hull(), &points).allocations + usage_of(Solver::maxima(), &points).allocations,
            0
        );
        points.iter_mut().step_by(3).for_each(|point| point[0] = f64::NAN);
        assert_eq!(usage_of(Solver::hull().skip_nan(true), &points).allocations, 0);
    }
    let offsets: Vec<_> = (0..680).map(|set| 3 * set * set).collect();
    let points = shapes::named("disk", offsets[679]);
    let (mut indices, mut ends) = (vec![0; points.len()], offsets.clone());
    let (_, usage) = measure(None, || {
        Solver::hull().solve_batch_into(&points, &offsets, &mut indices, &mut ends).unwrap()
    });
    assert!(usage.allocations < 30, "{}", usage.allocations);
}

#[test]
fn a_trusted_merge_takes_memory_by_parts_and_not_by_points() {
    let peak = |n| {
        let parts = families::stretches(families::PARABOLA, n, 64);
        let parts = views(&parts);
        measure(None, || {
            Solver::hull().outline(synhull::Outline::Upper).trust_input(true).merge(&parts).unwrap()
        })
        .1
        .peak
    };
    assert!(peak(1 << 20) < 2 * peak(1 << 10));
}

/// Fails each allocation in turn.
fn recovers<R: PartialEq>(call: impl Fn() -> synhull::Result<R>) {
    let (expected, usage) = measure(None, &call);
    assert!(expected.is_ok() && usage.allocations > 0);
    for first in 0..usage.allocations {
        let (outcome, usage) = measure(Some(first), &call);
        assert!(outcome == Err(Error::Memory) && usage.bytes == 0, "allocation {first}");
    }
}

fn every_call_recovers<P: Problem>() {
    let solver = P::solver(0, false);
    for name in ["disk", "arcs among noise", "interleaved fronts", "a sorted front with ties"] {
        let points = shapes::named(name, 20_000);
        recovers(|| solver.solve(&points));
    }
    let (points, offsets) = (shapes::named("overlapping rings", 150), [0, 10, 100, 150]);
    METHODS
        .into_iter()
        .for_each(|method| recovers(|| P::solver(0, true).method(method).solve_batch(&points, &offsets)));
    recovers(|| solver.analyze(&points));
    let parts: Vec<_> = points.chunks(20).map(|set| common::pick(set, &solver.solve(set).unwrap())).collect();
    let parts = views(&parts);
    let certificate = solver.certify(&parts).unwrap();
    recovers(|| solver.merge(&parts));
    recovers(|| solver.certify(&parts));
    recovers(|| solver.check(&parts, &certificate.blocks, &certificate.arguments));
}

#[test]
fn running_out_of_memory_is_an_error_and_leaks_nothing() {
    every_call_recovers::<ConvexHull>();
    every_call_recovers::<Maxima>();
    let ring = shapes::named("a circle", 100);
    recovers(|| Solver::hull().solve_chains(&ring, &[0, 50, 100]));
}

#[test]
fn figures_without_memory_are_errors_and_leak_nothing() {
    let (hulls, fronts, corner) = (Solver::hull(), Solver::maxima(), [-2.0; 2]);
    for name in ["disk", "a shuffled circle", "a coarse grid"] {
        let (points, offsets) = (shapes::named(name, 3000), [0, 10, 100, 3000]);
        recovers(|| hulls.measure_batch(&points, &offsets, MEASURES));
        recovers(|| hulls.layers(&points));
        recovers(|| fronts.crowding_distances(&points));
        recovers(|| fronts.hypervolume(&points, corner));
        recovers(|| fronts.hypervolume_contributions(&points, corner));
        recovers(|| fronts.convex(true).solve(&points));
        recovers(|| fronts.convex(true).solve_batch(&points, &offsets));

        let (mut hull, mut front) = (Hull::<f64>::new(hulls).unwrap(), Front::new(fronts).unwrap());
        hull.add(&points[..1000]).unwrap();
        front.add(&points[..1000]).unwrap();
        let ring = common::pick(&points, &hulls.solve(&points).unwrap());
        recovers(|| hulls.trust_input(true).measure_batch(&ring, &[0, ring.len()], MEASURES));
        recovers(|| hull.measure_columns(MEASURES));
        recovers(|| hull.equations());
        for queries in [&points[2997..], &points[..]] {
            recovers(|| hull.distances(queries));
            recovers(|| front.gains(queries, corner));
        }
    }
    for spacing in [1, 1 << 40] {
        let labels: Vec<_> = (0..3000).map(|row| row * 7 % 100 * spacing).collect();
        recovers(|| Groups::new(&labels));
    }
}

#[test]
fn an_add_without_memory_leaves_the_hull_as_it_was() {
    let (start, spiral) = (shapes::named("a shuffled circle", 3000), shapes::named("a spiral", 3000));
    for chunk in [&spiral[..100], &spiral[..]] {
        for first in 0.. {
            let mut hull = Hull::<f64>::new(Solver::hull()).unwrap();
            hull.add(&start).unwrap();
            let before = hull.members();
            if measure(Some(first), || hull.add(chunk)).0.is_ok() {
                assert!(first > 0 && hull.members() != before);
                break;
            }
            assert!(hull.members() == before && hull.seen() == 3000);
        }
    }
}

/// Each point is a new end of both chains. The lower one alone grows, so it fails when the upper has been staged.
#[test]
fn a_point_without_memory_leaves_the_hull_as_it_was() {
    let (mut hull, mut failures) = (Hull::<i64>::new(Solver::hull()).unwrap(), 0);
    for x in 0..2000 {
        let (point, before) = ([x, x * x], hull.members());
        for first in 0.. {
            if measure(Some(first), || hull.add_point(point)).0 == Ok(true) {
                break;
            }
            assert!(hull.members() == before && hull.seen() == x as u64);
            failures += 1;
        }
    }
    assert!(hull.len() == 2000 && failures > 20);
}

#[test]
fn a_live_object_that_shrinks_gives_its_memory_back() {
    let (ring, corners) = (shapes::named("a circle", 1 << 20), [[9.0, 9.0], [-9.0, 0.0], [0.0, -9.0]]);
    for singly in [false, true] {
        let (objects, usage) = measure(None, || {
            let (mut hull, mut front) =
                (Hull::<f64>::new(Solver::hull())?, Front::<f64>::new(Solver::maxima())?);
            hull.add(&ring).and(front.add(&ring))?;
            assert!(hull.len().min(front.len()) > 1 << 17);
            match singly {
                true => corners
                    .iter()
                    .try_for_each(|&at| hull.add_point(at).and(front.add_point(at)).map(drop))?,
                false => hull.add(&corners).and(front.add(&corners))?,
            }
            Ok::<_, Error>((hull, front))
        });
        assert_eq!(objects.map(|(hull, front)| (hull.len(), front.len())), Ok((3, 1)));
        assert!(usage.bytes < 16 << 10, "{}", usage.bytes);
    }
}

#[test]
fn absorbing_a_few_points_does_not_copy_the_hull() {
    let (mut large, mut small) =
        (Hull::<f64>::new(Solver::hull()).unwrap(), Hull::new(Solver::hull()).unwrap());
    large.add(&shapes::named("a circle", 1 << 18)).unwrap();
    small.add(&[0.1, 0.4, 0.8].map(|turns| shapes::polar(1.0 + 1e-9, turns))).unwrap();
    let ((), usage) = measure(None, || large.absorb(&small).unwrap());
    assert!(usage.peak < 200 << 10, "{}", usage.peak);
    assert_eq!(large.members().unwrap().iter().filter(|member| member.position >= 1 << 18).count(), 3);
}

#[test]
fn a_stream_takes_memory_by_its_chunk_and_not_by_its_length() {
    let (mut rng, mut hull) = (Rng::with_seed(2), Hull::<f64>::new(Solver::hull()).unwrap());
    let ((), usage) = measure(None, || {
        (0..60).for_each(|_| hull.add(&shapes::generate(&shapes::SHAPES[1], &mut rng, 1 << 16)).unwrap())
    });
    assert!(usage.peak < 2 << 20, "{}", usage.peak);
}
