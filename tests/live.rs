//! Hulls and fronts that grow, their queries, and ranks.

mod common;

use common::oracle::{self, Exact, Point};
use common::{DIRECTIONS, Problem, pick, shapes, traced};
use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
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

fn exact(value: f64) -> BigRational {
    value.exact().unwrap()
}

fn square_root(value: BigRational) -> BigRational {
    BigRational::new_raw(((value.numer() * value.denom()) << 400u32).sqrt(), value.denom() << 200u32)
}

fn assert_near(what: &str, found: f64, truth: &BigRational, ulps: f64) {
    let allowed = truth * exact(ulps * f64::EPSILON / 2.0) + exact(ulps * f64::from_bits(1));
    let holds = if found.is_finite() {
        (exact(found) - truth).abs() <= allowed
    } else {
        truth + allowed > exact(f64::MAX)
    };
    assert!(holds, "{what}: {found:e}");
}

fn dot([ax, ay]: &Point, [bx, by]: &Point, [cx, cy]: &Point) -> BigInt {
    (bx - ax) * (cx - ax) + (by - ay) * (cy - ay)
}

fn measures_hold<T: Number + Exact>(points: &[[T; 2]], outline: Outline) {
    let mut hull = Hull::<T>::new(Solver::hull().outline(outline)).unwrap();
    hull.add(points).unwrap();
    let (found, (ring, unit)) = (hull.measure().unwrap(), oracle::integers(&pick(points, &positions(&hull))));
    let ring: Vec<_> = ring.into_iter().map(|(_, point)| point).collect();
    let Some(first) = ring.first() else { return assert_eq!(found, synhull::Measures::default()) };
    let edges = || ring.iter().zip(ring.iter().cycle().skip(1));
    let area = |doubled: BigInt, divisor: BigInt| BigRational::new(doubled, divisor * &unit * &unit);
    let distance = |a, b| square_root(area(dot(a, b, b), 1.into()));
    let furthest = ring.iter().flat_map(|a| ring.iter().map(move |b| (dot(a, b, b), a, b))).max().unwrap();
    let diameter = distance(furthest.1, furthest.2);

    assert_near(
        "area",
        found.area,
        &area(edges().map(|(a, b)| oracle::cross(first, a, b).abs()).sum(), 2.into()),
        8.0,
    );
    assert_near("perimeter", found.perimeter, &edges().map(|(a, b)| distance(a, b)).sum(), 8.0);
    assert_near("diameter", found.diameter, &diameter, 8.0);
    let [from, to] = found.diameter_ends.map(|place| &ring[place]);
    assert_eq!(dot(from, to, to), furthest.0, "the diameter's ends");
    let boxes = edges().filter(|(a, b)| a != b).map(|(a, b)| {
        let (height, along) = (
            ring.iter().map(|c| oracle::cross(a, b, c).abs()).max().unwrap(),
            ring.iter().map(|c| dot(a, b, c)),
        );
        (
            area(&height * &height, dot(a, b, b)),
            area(height * (along.clone().max().unwrap() - along.min().unwrap()), dot(a, b, b)),
        )
    });
    let (widths, areas): (Vec<_>, Vec<_>) = boxes.unzip();
    assert_near("width", found.width, &square_root(widths.into_iter().min().unwrap_or_default()), 8.0);
    assert_near("rectangle", found.rectangle_area, &areas.into_iter().min().unwrap_or_default(), 8.0);
}

#[test]
fn measures_keep_their_stated_error() {
    let mut rng = Rng::with_seed(4);
    for round in 0..300 {
        measures_hold(&shapes::grid(&mut rng, 9), common::OUTLINES[round % 2]);
    }
    for shape in &shapes::SHAPES {
        let points = shapes::generate(shape, &mut rng, 30);
        measures_hold(&points, Outline::Clockwise);
        measures_hold(
            &points.iter().map(|point| point.map(|value| value + 1e12)).collect::<Vec<_>>(),
            Outline::Clockwise,
        );
    }
    for count in [2, 3, 12] {
        shapes::extreme_floats(&mut rng, count)
            .iter()
            .for_each(|points| measures_hold(points, Outline::Counterclockwise));
        shapes::extreme_integers(&mut rng, count)
            .iter()
            .for_each(|points| measures_hold(points, Outline::Counterclockwise));
    }
}

#[test]
fn choices_that_rounding_cannot_make_are_exact() {
    let measures = |points: &[[f64; 2]]| {
        let mut hull = Hull::<f64>::new(Solver::hull()).unwrap();
        hull.add(points).and_then(|()| hull.measure()).unwrap()
    };
    assert_eq!(measures(&[[0.0, 0.0], [1.0, 0.0], [1.0, 1e-9]]).diameter_ends, [0, 2]);
    let sliver = measures(&[[0.0, 0.0], [1e170, 0.0], [0.0, 1e-170]]);
    assert!(
        [sliver.area / 0.5, sliver.width / 1e-170, sliver.rectangle_area]
            .iter()
            .all(|ratio| (ratio - 1.0).abs() < 1e-15)
    );
    assert!((sliver.rectangle[2][1] / 1e-170 - 1.0).abs() < 1e-15);

    // On an acute triangle every edge gives the same area. A bump on one edge spoils that edge's rectangle.
    let mut rng = Rng::with_seed(10);
    let bumped = |_| {
        let [x, y] = [f64::from(rng.u8(1..8)), f64::from(rng.u8(5..12))];
        vec![[0.0, 0.0], [8.0, 0.0], [x, y], [x / 2.0, (y / 2.0).next_up()]]
    };
    for points in
        (0..40).map(bumped).chain([vec![[0.0, 0.0], [4.0, 0.0], [1.0, 3.0], [0.5, 1.5 + f64::EPSILON]]])
    {
        let (ring, _) = oracle::integers(&pick(&points, &synhull::hull(&points).unwrap()));
        let on_edge = |edge: usize| {
            let (a, b) = (&ring[edge].1, &ring[(edge + 1) % ring.len()].1);
            let along = ring.iter().map(|(_, c)| dot(a, b, c));
            let height = ring.iter().map(|(_, c)| oracle::cross(a, b, c)).max().unwrap();
            BigRational::new(height * (along.clone().max().unwrap() - along.min().unwrap()), dot(a, b, b))
        };
        let order = synhull::hull(&points).unwrap();
        let edge = (0..ring.len()).min_by_key(|&edge| on_edge(edge)).unwrap();
        let ([a, b], [c, d, ..]) =
            ([edge, (edge + 1) % ring.len()].map(|at| points[order[at]]), measures(&points).rectangle);
        let angle = |from: [f64; 2], to: [f64; 2]| (to[1] - from[1]).atan2(to[0] - from[0]);
        assert!((angle(a, b) - angle(c, d)).abs() < 1e-9, "{points:?}");
    }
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

#[test]
fn the_rectangle_encloses_every_point() {
    // From OpenCV's report 11915, where rounded calipers gave a rectangle that missed points.
    let reported = [
        [7826, 5663],
        [4190, 5685],
        [882, 5699],
        [879, 5390],
        [871, 2696],
        [865, 558],
        [870, 140],
        [7369, 119],
        [7797, 119],
        [7825, 5314],
        [7826, 5598],
    ];
    let mut rng = Rng::with_seed(5);
    for points in (0..500)
        .map(|_| shapes::grid(&mut rng, 20))
        .chain([reported.map(|point| point.map(f64::from)).to_vec()])
    {
        let mut hull = Hull::<f64>::new(Solver::hull()).unwrap();
        hull.add(&points).unwrap();
        let found = hull.measure().unwrap();
        let (corners, tolerance) = (found.rectangle, 1e-13 * found.diameter.powi(2));
        let turn = |a: [f64; 2], b: [f64; 2], c: [f64; 2]| {
            (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
        };
        assert!((turn(corners[0], corners[1], corners[2]) - found.rectangle_area).abs() <= tolerance);
        assert!((0..4).all(|side| points.iter().all(|&point| turn(
            corners[side],
            corners[(side + 1) % 4],
            point
        ) >= -tolerance)));
    }
}

#[test]
fn hypervolume_counts_the_dominated_cells() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..1000 {
        let (points, minimize) = (shapes::grid(&mut rng, 12), DIRECTIONS[rng.usize(..4)]);
        let reference = [(); 2].map(|()| f64::from(rng.i8(-7..8)));
        let mut front = Front::new(Solver::maxima().minimize(minimize[0], minimize[1])).unwrap();
        front.add(&points).unwrap();
        let gain = |point: &[f64; 2], axis: usize| {
            (point[axis] - reference[axis]) * if minimize[axis] { -1.0 } else { 1.0 }
        };
        let cells = (0..15 * 15).filter(|cell| {
            points
                .iter()
                .any(|point| gain(point, 0) > f64::from(cell / 15) && gain(point, 1) > f64::from(cell % 15))
        });
        assert_eq!(front.hypervolume(reference), Ok(cells.count() as f64));
    }
    let (mut front, points) =
        (Front::new(Solver::maxima()).unwrap(), shapes::named("a shuffled circle", 20_000));
    front.add(&points).unwrap();
    let members = [vec![[-0.1; 2]], pick(&points, &positions(&front))].concat();
    let strips = members
        .array_windows()
        .map(|[left, right]| (exact(right[0]) - exact(left[0])) * (exact(right[1]) - exact(-0.1)));
    assert_near("hypervolume", front.hypervolume([-0.1; 2]).unwrap(), &strips.sum(), 4.0);
    let mut wide = Front::new(Solver::maxima()).unwrap();
    wide.add(&[[f64::MAX, 0.25]]).unwrap();
    assert_eq!(wide.hypervolume([f64::MIN, 0.0]), Ok(f64::MAX / 2.0));
    assert_eq!(front.hypervolume([f64::NEG_INFINITY, 0.0]), Ok(f64::INFINITY));
}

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
