//! Hulls and fronts that grow, and their exact queries.

mod common;

use common::oracle::{self, Exact};
use common::{DIRECTIONS, Problem, pick, shapes, traced};
use fastrand::Rng;
use synhull::{ConvexHull, Error, Front, Hull, Kind, Live, Location, Maxima, Number, Outline, Solver};

fn positions<P: Kind, T: Number>(live: &Live<P, T>) -> Vec<usize> {
    live.members().unwrap().iter().map(|member| member.position as usize).collect()
}

/// Feeds each chunk in a way of its own, and checks the result after each.
fn grows<P: Problem + Kind, T: Number + Exact>(
    rng: &mut Rng,
    points: &[[T; 2]],
    ends: &[usize],
    form: usize,
) {
    let solver = P::solver(form, false).skip_nan(true);
    let (mut live, mut start) = (Live::<P, T>::new(solver).unwrap(), 0);
    for &end in ends {
        let (chunk, mut other) = (&points[start..end], Live::<P, T>::new(solver).unwrap());
        other.add(chunk).unwrap();
        match rng.u8(..5) {
            0 => live.absorb(&other).unwrap(),
            1 => {
                let (points, places): (Vec<_>, Vec<_>) =
                    other.members().unwrap().iter().map(|member| (member.point, member.position)).unzip();
                live.absorb_members(&points, &places, other.seen()).unwrap();
            }
            2 => {
                let kept: Vec<_> = chunk.iter().map(|&point| live.add_point(point).unwrap()).collect();
                assert!(kept.last().is_none_or(|&kept| kept == positions(&live).contains(&(end - 1))));
            }
            _ => live.add(chunk).unwrap(),
        }
        let expected = if end <= 100 {
            P::expected(&points[..end], form, false)
        } else {
            solver.solve(&points[..end]).unwrap()
        };
        assert!(positions(&live) == expected, "{solver:?} {ends:?} {:?}", &points[..end.min(30)]);
        assert!(live.members().unwrap().iter().map(|member| member.point).eq(pick(points, &expected)));
        assert_eq!((live.len(), live.seen()), (expected.len(), end as u64));
        start = end;
    }
}

fn both_grow<T: Number + Exact>(rng: &mut Rng, points: &[[T; 2]], ends: &[usize]) {
    let form = rng.usize(..4);
    grows::<ConvexHull, T>(rng, points, ends, form % 2);
    grows::<Maxima, T>(rng, points, ends, form);
}

#[test]
fn every_way_of_cutting_a_short_stream() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..100 {
        let points = shapes::grid(&mut rng, 8);
        for cuts in 0..1 << points.len() {
            let ends: Vec<_> =
                (0..=points.len()).filter(|&end| end == points.len() || cuts >> end & 1 == 1).collect();
            both_grow(&mut rng, &points, &ends);
        }
    }
}

#[test]
fn long_streams_in_uneven_chunks() {
    let mut rng = Rng::with_seed(2);
    for shape in &shapes::SHAPES {
        let mut points = shapes::generate(shape, &mut rng, 60_000);
        let mut ends: Vec<_> = (0..12).map(|_| rng.usize(..60_000) >> rng.u8(..3)).chain([60_000]).collect();
        ends.sort_unstable();
        both_grow(&mut rng, &shapes::snapped(&points, [500.0, 9e18][ends[0] % 2]), &ends);
        points[rng.usize(..60_000)][0] = f64::NAN;
        both_grow(&mut rng, &points, &ends);
    }
}

#[test]
fn nearly_ordered_streams() {
    let mut rng = Rng::with_seed(8);
    for round in 0..2 * traced::ROUNDS {
        let count = [600, 20_000][round % 3 / 2];
        let (_, points) = traced::generate(&mut rng, round, count);
        let mut ends: Vec<_> = (0..9).map(|_| rng.usize(..count)).chain([count]).collect();
        ends.sort_unstable();
        both_grow(&mut rng, &points, &ends);
    }
}

/// The chunk opens with a run. A point that the hull so far hides must not displace that run's end.
#[test]
fn a_run_keeps_its_end_beside_hidden_points() {
    let mut points = vec![[-1000.0, -1000.0], [1000.0, -1000.0], [1000.0, 0.0], [-1000.0, 0.0]];
    points.extend((0..300).map(f64::from).map(|at| [at / 32.0, 100.0 + at - at * at / 1024.0]));
    points.push([10.0, 1.0]);
    points.extend((0..399).map(|at| [-10 - at % 37, 1 + at % 41].map(f64::from)));
    points.resize(1988, [900.0, -100.0]);
    points.resize(3004, [-30.0, 20.0]);
    for solver in Solver::hull().at_every_level() {
        let mut hull = Hull::<f64>::new(solver).unwrap();
        hull.add(&points[..4]).and(hull.add(&points[4..])).unwrap();
        assert_eq!(positions(&hull), [0, 1, 2, 303, 3]);
    }
}

/// Each new corner hides vertices far outside the chunk's own span, in leaves that are all full.
#[test]
fn a_chunk_that_hides_distant_members_loses_no_other() {
    let (early, late) = (0..896).partition::<Vec<i64>, _>(|x| x % 128 < 112);
    let mut points: Vec<_> = early.iter().chain(&late).map(|&x| [x, -x * x]).collect();
    points.extend((0..5).map(|k| {
        let (t, f) = (128 * (6 - k) - 1, 1_000_000 + k * (k + 1) / 2);
        [f, t * t - 2 * t * f]
    }));
    for absorbs in [false, true] {
        let [mut hull, mut other] = [(); 2].map(|()| Hull::<i64>::new(Solver::hull()).unwrap());
        hull.add(&points[..early.len()]).and(hull.add(&points[early.len()..896])).unwrap();
        other.add(&points[896..]).unwrap();
        if absorbs { hull.absorb(&other) } else { hull.add(&points[896..]) }.unwrap();
        assert_eq!(positions(&hull), oracle::hull(&points, Outline::Counterclockwise, false));
        assert_eq!(hull.len(), 258);
    }
}

#[test]
fn a_failed_add_changes_nothing() {
    let mut hull = Hull::new(Solver::hull()).unwrap();
    hull.add(&shapes::named("disk", 100)).unwrap();
    let (before, mut chunk) = (hull.members(), shapes::named("a spiral", 9000));
    chunk[8000][1] = f64::NAN;
    assert_eq!(hull.add(&chunk), Err(Error::NotANumber { part: None, index: 8000 }));
    assert_eq!(hull.add_point([9.0, f64::INFINITY]), Err(Error::Infinite { part: None, index: 0 }));
    assert_eq!((hull.members(), hull.seen()), (before, 100));
}

#[test]
fn locations_and_extremes_by_brute_force() {
    let mut rng = Rng::with_seed(3);
    let queries: Vec<_> = (0..15 * 15).map(|cell| [cell / 15 - 7, cell % 15 - 7].map(f64::from)).collect();
    for _ in 0..150 {
        let (points, minimize) = (shapes::grid(&mut rng, 12), DIRECTIONS[rng.usize(..4)]);
        let mut hull = Hull::<f64>::new(Solver::hull()).unwrap();
        let mut front = Front::<f64>::new(Solver::maxima().minimize(minimize[0], minimize[1])).unwrap();
        hull.add(&points).and(front.add(&points)).unwrap();
        // A few at a time are searched for, and many go through an index.
        assert!(
            queries.chunks(5).flat_map(|few| hull.locate(few).unwrap()).eq(hull.locate(&queries).unwrap())
        );
        assert!(
            queries.chunks(5).flat_map(|few| front.locate(few).unwrap()).eq(front.locate(&queries).unwrap())
        );
        // Queries from several threads at once.
        let (in_hull, in_front) = std::thread::scope(|scope| {
            let both = [(); 2].map(|()| scope.spawn(|| (hull.locate(&queries), front.locate(&queries))));
            let [first, second] = both.map(|thread| thread.join().unwrap());
            assert_eq!(first, second);
            first
        });
        for ((query, in_hull), in_front) in queries.iter().zip(in_hull.unwrap()).zip(in_front.unwrap()) {
            let with_query = [&points[..], &[*query]].concat();
            let location = |solve: &dyn Fn(bool) -> Vec<usize>| match (
                solve(false).contains(&points.len()),
                pick(&with_query, &solve(true)).contains(query),
            ) {
                (true, _) => Location::Outside,
                (_, true) => Location::Boundary,
                _ => Location::Inside,
            };
            assert_eq!(
                in_hull,
                location(&|keep| oracle::hull(&with_query, Outline::Clockwise, keep)),
                "{points:?} {query:?}"
            );
            assert_eq!(
                in_front,
                location(&|keep| oracle::maxima(&with_query, minimize, keep)),
                "{points:?} {query:?}"
            );
            let rank = |&index: &usize| {
                (-(points[index][0] * query[0] + points[index][1] * query[1]), points[index])
            };
            let furthest = (0..points.len()).min_by(|a, b| rank(a).partial_cmp(&rank(b)).unwrap());
            assert_eq!(
                hull.extreme(*query).unwrap().map(|member| member.position as usize),
                furthest,
                "{points:?} {query:?}"
            );
        }
    }
}

#[test]
fn queries_are_checked_across_spans() {
    let mut hull = Hull::<f64>::new(Solver::hull()).unwrap();
    hull.add(&[[-2.0, -2.0], [2.0, -2.0], [0.0, 9.0]]).unwrap();
    for count in [1 << 16, (1 << 16) + 5, (1 << 17) - 1] {
        let mut queries = shapes::named("disk", count);
        queries[count - 1] = [9.0, 0.0];
        let located = hull.locate(&queries).unwrap();
        assert_eq!(located.iter().position(|&location| location != Location::Inside), Some(count - 1));
        queries[777][0] = f64::NAN;
        assert_eq!(hull.locate(&queries), Err(Error::NotANumber { part: None, index: 777 }));
    }
}

#[test]
fn long_chains_locate_their_own_points() {
    fn check<P: Problem + Kind, T: Number + Exact>(points: &[[T; 2]]) {
        let mut live = Live::<P, T>::new(P::solver(1, false)).unwrap();
        live.add(points).unwrap();
        let (touching, located) = (pick(points, &P::expected(points, 1, true)), live.locate(points).unwrap());
        for (point, &location) in points.iter().zip(&located) {
            assert_eq!(
                location,
                if touching.contains(point) { Location::Boundary } else { Location::Inside }
            );
        }
        assert!(points.chunks(9).flat_map(|few| live.locate(few).unwrap()).eq(located));
    }
    let mut rng = Rng::with_seed(8);
    let clouds = shapes::SHAPES.map(|shape| shapes::generate(&shape, &mut rng, 1500));
    for points in clouds.iter().chain(&shapes::extreme_floats(&mut rng, 300)) {
        check::<ConvexHull, f64>(points);
        check::<Maxima, f64>(points);
    }
    shapes::extreme_integers(&mut rng, 300).iter().for_each(|points| check::<ConvexHull, i64>(points));
}

#[test]
fn members_need_positions_of_their_own() {
    let (mut hull, points) =
        (Hull::<f64>::new(Solver::hull()).unwrap(), [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]]);
    for (positions, seen) in [([0, 0, 0], 1), ([4, 2, 4], 9), ([0, 1, 3], 3)] {
        assert!(matches!(hull.absorb_members(&points, &positions, seen), Err(Error::Argument(_))));
    }
    assert_eq!((hull.absorb_members(&points, &[4, 2, 8], 9), positions(&hull)), (Ok(()), vec![4, 2, 8]));
}
