//! The figures of hulls: measures, distances and equations.

mod common;

use common::figures::{self, MEASURES, Ring};
use common::oracle::Exact;
use common::{OUTLINES, margins, pick, shapes};
use fastrand::Rng;
use synhull::{Error, Groups, Hull, Measure, Measures, Method, Number, Outline, Solver};

fn live<T: Number>(points: &[[T; 2]], outline: Outline) -> Hull<T> {
    let mut hull = Hull::new(Solver::hull().outline(outline)).unwrap();
    hull.add(points).unwrap();
    hull
}

fn measured(points: &[[f64; 2]], measure: Measure) -> Vec<f64> {
    let [values] = Solver::hull().measure_batch(points, &[0, points.len()], [measure]).unwrap();
    values
}

fn bits<const N: usize>(columns: [Vec<f64>; N]) -> [Vec<u64>; N] {
    columns.map(|column| column.into_iter().map(f64::to_bits).collect())
}

fn figures_hold<T: Number + Exact>(points: &[[T; 2]], outline: Outline) {
    let (hull, ring) = (live(points, outline), Ring::of(points));
    let columns = hull.measure_columns(MEASURES).unwrap();
    MEASURES.iter().zip(&columns).for_each(|(&measure, found)| ring.check(measure, found));
    assert_eq!(
        bits(Solver::hull().measure_batch(points, &[0, points.len()], MEASURES).unwrap()),
        bits(columns)
    );

    let (Measures { area, perimeter, diameter, width, rectangle_area, rectangle, diameter_ends, .. }, len) =
        (hull.measure().unwrap(), hull.len());
    let named =
        [Measure::Area, Measure::Perimeter, Measure::Diameter, Measure::Width, Measure::RectangleArea];
    assert_eq!(
        hull.measure_columns(named).unwrap(),
        [area, perimeter, diameter, width, rectangle_area].map(|value| [value])
    );
    assert_eq!(hull.measure_columns([Measure::Rectangle]).unwrap(), [rectangle.as_flattened()]);
    let mut equations = hull.equations().unwrap();
    let is_clockwise = outline == Outline::Clockwise;
    if is_clockwise {
        equations.reverse();
    }
    ring.check_equations(&equations);
    if len > 0 {
        let [from, to] =
            diameter_ends.map(|place| &ring.corners[if is_clockwise { (len - place) % len } else { place }]);
        let (a, b) = ring.furthest();
        assert_eq!(figures::dot(from, to, to), figures::dot(a, b, b), "the diameter's ends");
    }
}

fn shifted(points: &[[f64; 2]], by: f64) -> Vec<[f64; 2]> {
    points.iter().map(|point| point.map(|value| value + by)).collect()
}

#[test]
fn figures_keep_their_stated_error() {
    let mut rng = Rng::with_seed(4);
    for round in 0..1500 {
        figures_hold(&shapes::grid(&mut rng, 12), OUTLINES[round % 2]);
    }
    for shape in &shapes::SHAPES {
        let points = shapes::generate(shape, &mut rng, 24);
        figures_hold(&points, Outline::Clockwise);
        figures_hold(&shifted(&points, 1e12), Outline::Counterclockwise);
        figures_hold(&shapes::snapped(&points, 9e18), Outline::Counterclockwise);
    }
}

#[test]
fn figures_hold_at_the_ends_of_each_type() {
    let mut rng = Rng::with_seed(5);
    for count in [1, 2, 3, 3, 3, 4, 4, 5, 7, 12] {
        shapes::extreme_floats(&mut rng, count)
            .iter()
            .for_each(|points| figures_hold(points, Outline::Counterclockwise));
        shapes::extreme_integers(&mut rng, count)
            .iter()
            .for_each(|points| figures_hold(points, Outline::Clockwise));
    }
    figures_hold(&[[0.0, 0.0], [1e170, 0.0], [0.0, 1e-170]], Outline::Counterclockwise);
}

#[test]
fn choices_that_rounding_cannot_make_are_exact() {
    let sliver = live(&[[0.0, 0.0], [1.0, 0.0], [1.0, 1e-9]], Outline::Counterclockwise);
    assert_eq!(sliver.measure().unwrap().diameter_ends, [0, 2]);
    let mut rng = Rng::with_seed(10);
    for round in 0..60 {
        // On an acute triangle every edge gives the same area. A bump on one edge spoils that edge's rectangle.
        let [x, y] = [f64::from(rng.u8(1..8)), f64::from(rng.u8(5..12))];
        figures_hold(
            &[[0.0, 0.0], [8.0, 0.0], [x, y], [x / 2.0, (y / 2.0).next_up()]],
            Outline::Counterclockwise,
        );
        // Only rounding tells a regular polygon's candidates apart, or takes its corners off their circle.
        let (sides, turn) = (rng.u8(3..13), [0.0, rng.f64()][round % 2]);
        let regular: Vec<_> =
            (0..sides).map(|at| shapes::polar(1.0, turn + f64::from(at) / f64::from(sides))).collect();
        figures_hold(&shifted(&regular, [0.0, 0.0, 40.0][round % 3]), Outline::Counterclockwise);
        // Points exactly on one circle, of which three may be close together.
        let cocircular = (-65..=65)
            .flat_map(|x| (-65..=65).map(move |y| [x, y]))
            .filter(|[x, y]| x * x + y * y == 65 * 65);
        figures_hold(
            &cocircular.filter(|_| rng.bool()).collect::<Vec<[i64; 2]>>(),
            Outline::Counterclockwise,
        );
    }
}

#[test]
fn reported_cases() {
    let five = [
        [1187.5005, 987.1543],
        [1310.9678, 1099.8071],
        [1472.0121, 1083.7139],
        [1490.8005, 954.9678],
        [1375.3855, 893.277],
    ];
    assert_eq!(measured(&five, Measure::CircleRadius), [155.0705391785776]);
    let far = [[226857.5805, 476871.3455], [226857.751, 476871.3455], [226857.641, 476871.268]];
    assert_eq!(measured(&far, Measure::Centroid), [226857.6575, 476871.3196666667]);
    // From OpenCV's report 11915, where rounded calipers gave a rectangle that missed points.
    let xs = [7826, 4190, 882, 879, 871, 865, 870, 7369, 7797, 7825, 7826];
    let ys = [5663, 5685, 5699, 5390, 2696, 558, 140, 119, 119, 5314, 5598];
    figures_hold(&std::array::from_fn::<[i64; 2], 11, _>(|at| [xs[at], ys[at]]), Outline::Counterclockwise);
}

#[test]
fn second_moments_do_not_depend_on_the_origin() {
    for by in [0.0, 1e9] {
        let triangle = shifted(&[[0.0, 0.0], [6.0, 0.0], [0.0, 6.0]], by);
        assert_eq!(measured(&triangle, Measure::SecondMoments), [36.0, 36.0, -18.0]);
    }
}

#[test]
fn long_rings_lose_no_accuracy() {
    let points = shifted(&shapes::named("a shuffled circle", 20_000), 1e3);
    for measure in [Measure::Area, Measure::Perimeter] {
        Ring::of(&points).check(measure, &measured(&points, measure));
    }
    assert!((measured(&points, Measure::CircleRadius)[0] - 1.0).abs() < 1e-12);
}

#[test]
fn a_batch_measures_each_set_as_if_alone() {
    let (mut rng, mut points, mut offsets) = (Rng::with_seed(6), vec![[f64::NAN; 2]], vec![1]);
    for set in 0..12_000 {
        points.extend(if set == 700 {
            shapes::named("a circle", 20_000)
        } else {
            shapes::grid(&mut rng, 14)
        });
        offsets.push(points.len());
    }
    let mut alone = MEASURES.map(|_| Vec::new());
    for &[start, end] in offsets.array_windows() {
        let row = live(&points[start..end], Outline::Counterclockwise).measure_columns(MEASURES).unwrap();
        alone.iter_mut().zip(row).for_each(|(column, values)| column.extend(values));
    }
    let (alone, hulls) = (bits(alone), Solver::hull().solve_batch(&points, &offsets).unwrap());
    for (solver, threads) in Solver::hull().at_every_level().zip([3, 1, 2]) {
        assert!(bits(solver.threads(threads).measure_batch(&points, &offsets, MEASURES).unwrap()) == alone);
    }
    let trusting = Solver::hull().trust_input(true).threads(2);
    for (measure, column) in MEASURES.into_iter().zip(alone) {
        assert!(
            bits(trusting.measure_batch(&pick(&points, &hulls.indices), &hulls.offsets, [measure]).unwrap())
                == [column]
        );
    }
}

#[test]
fn sets_that_are_no_hulls_break_nothing_when_trusted() {
    let (mut rng, trusting) = (Rng::with_seed(7), Solver::hull().trust_input(true));
    let wild = shapes::extreme_floats(&mut rng, 40).into_iter().chain([shapes::named("a spiral", 50_000)]);
    for points in (0..3000).map(|_| shapes::grid(&mut rng, 9)).chain(wild) {
        assert!(trusting.measure_batch(&points, &[0, points.len()], MEASURES).is_ok());
    }
    let found = trusting.measure_batch(&[[0.0, 0.0], [f64::INFINITY, 0.0]], &[0, 2], [Measure::Area]);
    assert_eq!(found, Err(Error::Infinite { part: None, index: 1 }));
}

#[test]
fn options_that_mean_nothing_to_a_measure_are_refused() {
    let (hull, point) = (Solver::hull(), [[0.0; 2]]);
    let trusting = hull.trust_input(true);
    for solver in [
        hull.keep_collinear(true),
        hull.outline(Outline::Upper),
        trusting.skip_nan(true),
        trusting.method(Method::Sort),
    ] {
        assert!(matches!(solver.measure_batch(&point, &[0, 1], [Measure::Area]), Err(Error::Argument(_))));
    }
    assert!(matches!(hull.measure_batch(&point, &[0, 1], [Measure::Area; 2]), Err(Error::Argument(_))));
    assert_eq!(trusting.measure_batch(&point, &[0, 2], [Measure::Area]), Err(Error::Offset { index: 1 }));
}

fn distances_hold<T: Number + Exact>(points: &[[T; 2]], queries: &[[T; 2]]) {
    let hull = live(points, Outline::Counterclockwise);
    // A few at a time are searched for in place, and many in a copy.
    let few: Vec<_> = queries.chunks(5).flat_map(|few| hull.distances(few).unwrap()).collect();
    figures::check_distances(points, queries, &few);
    margins::check_nearest(points, queries, &hull.nearest(queries).unwrap());
    let signed = hull.signed_distances(queries).unwrap();
    margins::check_signed_distances(points, queries, &signed);
    let many = queries.repeat(1 + 70.max(hull.len()) / queries.len());
    for solver in Solver::hull().at_every_level() {
        let mut hull = Hull::<T>::new(solver).unwrap();
        hull.add(points).unwrap();
        let found = hull.distances(&many).unwrap();
        let last = &found[many.len() - queries.len()..];
        if last != few {
            figures::check_distances(points, queries, last);
        }
        let found = hull.signed_distances(&many).unwrap();
        if found[..queries.len()] != signed {
            margins::check_signed_distances(points, queries, &found[..queries.len()]);
        }
    }
}

#[test]
fn distances_keep_their_stated_error() {
    let mut rng = Rng::with_seed(8);
    let cells: Vec<_> = (0..17 * 17).map(|cell| [cell / 17 - 8, cell % 17 - 8].map(f64::from)).collect();
    for _ in 0..200 {
        distances_hold(&shapes::grid(&mut rng, 9), &cells);
    }
    for shape in &shapes::SHAPES {
        let points = shapes::generate(shape, &mut rng, 200);
        let mut queries = shapes::generate(shape, &mut rng, 20);
        for _ in 0..40 {
            let ([a, b], along) =
                ([(); 2].map(|()| points[rng.usize(..200)]), [0.5, 3.0, -40.0, 1e9][rng.usize(..4)]);
            queries.push([0, 1].map(|axis| a[axis] + along * (b[axis] - a[axis])));
        }
        // Rounded onto the edges, so that they are nearly on them.
        let corners = pick(&points, &synhull::hull(&points).unwrap());
        queries.extend(
            corners.array_windows().take(20).map(|[a, b]| [0, 1].map(|axis| a[axis].midpoint(b[axis]))),
        );
        distances_hold(&points, &queries);
    }
    for count in [1, 2, 3, 9] {
        shapes::extreme_floats(&mut rng, count + 20)
            .iter()
            .for_each(|all| distances_hold(&all[..count], all));
        shapes::extreme_integers(&mut rng, count + 20)
            .iter()
            .for_each(|all| distances_hold(&all[..count], all));
    }
}

#[test]
fn an_unusable_query_has_no_distance() {
    let queries = [[3.0, 4.0], [f64::NAN, 0.0]];
    let refused = live(&[[0.0; 2]], Outline::Counterclockwise).distances(&queries);
    assert_eq!(refused, Err(Error::NotANumber { part: None, index: 1 }));
    let mut skipping = Hull::<f64>::new(Solver::hull().skip_nan(true)).unwrap();
    assert_eq!(format!("{:?}", skipping.distances(&queries)), "Ok([inf, NaN])");
    skipping.add(&[[0.0; 2]]).unwrap();
    assert_eq!(format!("{:?}", skipping.distances(&queries)), "Ok([5.0, NaN])");
    assert_eq!(format!("{:?}", skipping.signed_distances(&queries)), "Ok([5.0, NaN])");
    assert_eq!(format!("{:?}", skipping.nearest(&queries)), "Ok([[0.0, 0.0], [NaN, NaN]])");
}

#[test]
fn groups_follow_their_labels() {
    let mut rng = Rng::with_seed(9);
    for round in 0..2000 {
        let reach = [1, 5, 1000, i64::MAX][round % 4];
        let names: Vec<_> = (0..rng.usize(1..20)).map(|_| rng.i64(-reach - 1..=reach)).collect();
        let labels: Vec<_> = (0..rng.usize(..30))
            .flat_map(|_| vec![names[rng.usize(..names.len())]; rng.usize(1..4)])
            .collect();
        let mut rows: Vec<_> = (0..labels.len()).collect();
        rows.sort_by_key(|&row| labels[row]);
        let groups = Groups::new(&labels).unwrap();
        let sets = groups.offsets.array_windows().map(|&[start, end]| &groups.rows[start..end]);
        assert!(sets.eq(rows.chunk_by(|&a, &b| labels[a] == labels[b])), "{labels:?}");
    }
}
