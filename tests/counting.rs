//! The bounds on comparisons, and the analysis.

mod common;

use common::families::{self, Curve, LINE, PARABOLA, Sequence};
use common::{oracle, shapes, views};
use fastrand::Rng;
use num_traits::{Signed, Zero};
use std::collections::{BTreeMap, BTreeSet};
use synhull::{Argument, Block, Certificate, Half, Method, Outline, Reason, Solver, Witness};

/// Each family with the theorem's bound for it, without a constant, and whether its output is small.
fn merge_families(curve: Curve, n: usize) -> [(&'static str, Vec<Sequence>, f64, bool); 9] {
    let bound = |times: usize, of: usize| times as f64 * (1.0 + (of as f64).log2());
    [
        ("16 stretches", families::stretches(curve, n, 16), bound(16, n), false),
        ("256 stretches", families::stretches(curve, n, 256), bound(256, n), false),
        (
            "one far above 15",
            families::copies(curve, n, |number| (n * n) as i64 + number),
            bound(16, n / 16),
            false,
        ),
        ("16 close copies", families::copies(curve, n, |number| number), n as f64, false),
        ("2 interleaved", families::interleaved(curve, n, 2), bound(n, 2), false),
        ("16 interleaved", families::interleaved(curve, n, 16), bound(n, 16), false),
        ("single points, h = 4", families::scattered(curve, n, 4), bound(n, 4), true),
        ("single points, h = 32", families::scattered(curve, n, 32), bound(n, 32), true),
        ("single points, h = n", families::scattered(curve, n, n), bound(n, n), false),
    ]
}

fn holds<P>(solver: Solver<P>, name: &str, parts: &[Sequence], most: f64) {
    let (certificate, n) = (solver.certify(&views(parts)).unwrap(), parts.concat().len());
    assert!(certificate.comparisons as f64 <= most, "{name}, n = {n}: {} > {most}", certificate.comparisons);
    assert!(certificate.depth <= 2 * n.ilog2() as usize + 2, "{name}, n = {n}: depth {}", certificate.depth);
}

#[test]
fn merges_keep_to_their_bounds() {
    for n in [1 << 10, 1 << 13, 1 << 16] {
        for (name, parts, bound, has_small_output) in merge_families(LINE, n) {
            holds(Solver::maxima().method(Method::Synergistic), name, &parts, 8.0 * bound);
            if !has_small_output {
                holds(Solver::maxima().method(Method::LeftToRight), name, &parts, 4.0 * bound);
            }
        }
        for (name, parts, bound, _) in merge_families(PARABOLA, n) {
            let factor = if name == "16 stretches" { 7.0 } else { 12.0 };
            holds(
                Solver::hull().outline(Outline::Upper).method(Method::Synergistic),
                name,
                &parts,
                factor * bound,
            );
        }
    }
}

/// The theorem's formula for this very certificate: 1 + log of each block's size, plus log C(rho, m) for each
/// argument about m parts. A block of the result is an argument about one, and a witness about its own part
/// and all that it drops from.
fn formula(certificate: &Certificate, parts: usize) -> f64 {
    let mut dropped = BTreeMap::<_, BTreeSet<_>>::new();
    for argument in &certificate.arguments {
        let witnesses = match argument.reason {
            Reason::Dominated(by) | Reason::Column(by) => [by; 2],
            Reason::Under { from, to, .. } => [from, to],
            _ => continue,
        };
        dropped.entry(witnesses).or_default().extend([witnesses[0].part, argument.range.part]);
    }
    let choices = |m: usize| {
        (0..m.min(parts / 2)).map(|at| ((parts - at) as f64 / (at + 1) as f64).log2()).sum::<f64>()
    };
    let blocks =
        certificate.blocks.iter().chain(certificate.arguments.iter().map(|argument| &argument.range));
    blocks.map(|block| 1.0 + (block.length as f64).log2()).sum::<f64>()
        + certificate.blocks.len() as f64 * choices(1)
        + dropped.values().map(|parts| choices(parts.len())).sum::<f64>()
}

fn cost_over_formula<P>(solver: Solver<P>, parts: &[Sequence]) -> f64 {
    let certificate = solver.method(Method::Synergistic).certify(&views(parts)).unwrap();
    certificate.comparisons as f64 / formula(&certificate, parts.len())
}

/// Medians that always go by length keep visiting the single points, once for each doubling.
#[test]
fn short_parts_do_not_wait_on_long_ones() {
    let doubling = |curve: Curve, power: u32| -> Vec<Sequence> {
        let stretch = |step: u32| (1 << step..2 << step).map(|x| curve(4096 * x)).collect();
        let [x, y] = curve(4096);
        (0..power).map(stretch).chain((1..=2048).map(|at| vec![[x - at, y - 4096 + at]])).collect()
    };
    for power in [10, 13, 16, 19] {
        let fronts = cost_over_formula(Solver::maxima(), &doubling(LINE, power));
        assert!(fronts <= 5.0, "2^{power}: {fronts}");
    }
}

/// Parts of every length, each a little under one curve: they overlap, interleave and hide each other.
fn random_parts(rng: &mut Rng, curve: Curve) -> Vec<Sequence> {
    let (count, span, depth) = (2 << rng.usize(..8), 4 << rng.usize(..14), 1 << rng.usize(..24));
    let part = |_| {
        let (start, step, drop) = (rng.i64(0..span), 1 + (rng.i64(0..64) >> rng.u8(..7)), rng.i64(0..depth));
        (0..1 + (rng.i64(0..2048) >> rng.u8(..12)))
            .map(|at| curve(start + step * at))
            .map(|[x, y]| [x, y - drop])
            .collect()
    };
    (0..count).map(part).collect()
}

#[test]
fn random_merges_cost_a_constant_times_their_own_formula() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..300 {
        let fronts = cost_over_formula(Solver::maxima(), &random_parts(&mut rng, LINE));
        let hulls =
            cost_over_formula(Solver::hull().outline(Outline::Upper), &random_parts(&mut rng, PARABOLA));
        assert!(fronts <= 8.0 && hulls <= 12.0, "{fronts} {hulls}");
    }
}

#[test]
fn the_certificate_is_nearly_as_short_as_that_of_left_to_right() {
    let mut rng = Rng::with_seed(6);
    let families = merge_families(LINE, 1 << 12).map(|family| family.1);
    for parts in families.into_iter().chain((0..300).map(|_| random_parts(&mut rng, LINE))) {
        let [quick, shortest] = [Method::Synergistic, Method::LeftToRight]
            .map(|method| Solver::maxima().method(method).certify(&views(&parts)).unwrap().delta);
        assert!(quick <= 2 * shortest, "{quick} against {shortest}");
    }
}

/// The paper claims that Quick Union Hull's certificate is within a constant factor of the shortest. But it drops points
/// under its tangents to each part, and so makes witnesses of points that are hidden themselves.
#[test]
fn the_hulls_certificate_can_be_far_longer_than_the_shortest() {
    let solver = Solver::hull().outline(Outline::Upper).method(Method::Synergistic);
    for caps in [16, 256, 4096] {
        let roof = vec![[-16 * caps, 0], [0, 64 * caps], [16 * caps, 0]];
        let cap = |number: i64| (-2..=2).map(|step| [8 * number + 4 + step, 8 - step * step]).collect();
        let parts: Vec<Sequence> = [roof].into_iter().chain((-caps / 2..caps / 2).map(cap)).collect();
        let certificate = solver.certify(&views(&parts)).unwrap();
        let under_the_roof = |part: usize| {
            let (edge, peak) = if parts[part][0][0] < 0 { (0, 0) } else { (1, 4) };
            let [from, to] = [edge, edge + 1].map(|index| Witness { part: 0, index });
            Argument {
                range: Block { part, start: 0, length: 5 },
                half: Half::Outward,
                reason: Reason::Under { from, to, peak },
            }
        };
        // Its only witnesses are the roof's three points.
        let shortest: Vec<_> = (1..parts.len()).map(under_the_roof).collect();
        assert_eq!(solver.check(&views(&parts), &certificate.blocks, &shortest), Ok(()));
        assert_eq!(certificate.delta, 3 + caps as usize);
    }
}

/// Two hyperbolas that hug one line over `bits` powers of two. Each round of tangents gains under three.
#[test]
fn a_bridge_that_outlasts_the_rounds_of_tangents_is_still_found() {
    let depth = |bits: i32| {
        let (far, hyperbola) =
            (2f64.powi(bits), (0..bits).map(|power| [2f64.powi(power), -(2f64.powi(-power))]));
        let right: Vec<_> =
            hyperbola.chain((1..2000).map(f64::from).map(|step| [far * step, -far * step * step])).collect();
        let parts = [right.iter().rev().map(|&[x, y]| [-x, y]).collect(), right];
        let solver = Solver::hull().outline(Outline::Upper).method(Method::Synergistic);
        let certificate = solver.certify(&views(&parts)).unwrap();
        let listed = certificate
            .blocks
            .iter()
            .flat_map(|block| (0..block.length).map(|at| block.part * parts[0].len() + block.start + at));
        assert!(listed.eq(oracle::hull(&parts.concat(), Outline::Upper, false)));
        assert_eq!(solver.check(&views(&parts), &certificate.blocks, &certificate.arguments), Ok(()));
        certificate.depth
    };
    // Giving up on the bridge leaves it to deeper calls.
    assert!(depth(450) > depth(60));
}

#[test]
fn a_circle_sorted_by_y_is_one_simple_chain() {
    for method in [Method::Order, Method::Synergistic] {
        let counts = [10, 13, 16, 19].map(|power| {
            let mut points = shapes::named("a circle", 1 << power);
            points.sort_by(|a, b| a[1].total_cmp(&b[1]));
            Solver::hull().method(method).analyze(&points).unwrap().comparisons >> power
        });
        assert!(counts.iter().all(|&count| count <= counts[0] + 2), "{method:?}: {counts:?}");
    }
}

fn per_point<P>(solver: Solver<P>, points: &[[f64; 2]]) -> f64 {
    solver.analyze_own_runs(points).unwrap().comparisons as f64 / points.len() as f64
}

#[test]
fn the_synergistic_hull_beats_a_sort_on_order_and_on_clouds() {
    let ordered =
        ["a circle", "a circle backwards, twice", "a spiral", "overlapping rings"].map(|name| (name, 0.33));
    for (name, share) in ordered.into_iter().chain(["square", "disk", "heavy tails"].map(|name| (name, 0.6)))
    {
        let points = shapes::named(name, 1 << 16);
        let [own, sort] = [Method::Synergistic, Method::Sort]
            .map(|method| per_point(Solver::hull().method(method), &points));
        assert!(own <= share * sort, "{name}: {own} against {sort}");
    }
}

#[test]
fn a_sorted_front_takes_two_comparisons_a_point_either_way() {
    let mut points: Vec<_> = (0..10_000).map(|x| [x, -x].map(f64::from)).collect();
    for _ in 0..2 {
        assert!(per_point(Solver::maxima(), &points) < 2.001);
        points.reverse();
    }
}

#[test]
fn a_short_simple_chain_is_one_run() {
    let mut rng = Rng::with_seed(7);
    let chains: Vec<_> =
        (0..6000).map(|_| walk(&mut rng)).filter(|walk| walk.len() > 4 && is_simple(walk)).collect();
    assert!(chains.len() > 300);
    for chain in chains {
        assert_eq!(
            Solver::hull().analyze_own_runs(&chain).unwrap().boundaries,
            [0, chain.len()],
            "{chain:?}"
        );
    }
}

/// Each point inside costs a long search, so without a limit the one run would take n log n.
#[test]
fn a_run_ends_when_its_searches_cost_too_much() {
    let (mut rng, mut points) = (Rng::with_seed(8), shapes::named("a circle", 1 << 14));
    points.extend((0..1 << 17).map(|_| shapes::polar(0.9, rng.f64())));
    let boundaries = Solver::hull().analyze_own_runs(&points).unwrap().boundaries;
    assert!((1 << 14..1 << 16).contains(&boundaries[1]), "{}", boundaries[1]);
}

/// Medians that are not weighted by length reach twice the depth here.
#[test]
fn uneven_groups_stay_shallow() {
    let groups = |curve: Curve| -> Vec<Sequence> {
        let group = |count: i64| {
            (0..count)
                .map(move |number| (0..256).map(|at| curve(256 * count + at * count + number)).collect())
        };
        (0..8).flat_map(|power| group(1 << power)).collect()
    };
    let bound = 65_280.0 * 8.0;
    holds(Solver::maxima().method(Method::Synergistic), "fronts", &groups(LINE), 8.0 * bound);
    holds(Solver::hull().outline(Outline::Upper), "hulls", &groups(PARABOLA), 12.0 * bound);
}

fn shows_the_synergy<P: Copy>(solver: Solver<P>, curve: Curve) {
    let inputs = [10, 12, 14, 16, 18].map(|power| families::for_methods(curve, 1 << power));
    let per_point = |family: usize, method| {
        inputs.each_ref().map(|inputs| {
            let points = &inputs[family].1;
            solver.method(method).analyze(points).unwrap().comparisons as f64 / points.len() as f64
        })
    };
    for (family, (name, _)) in inputs[0].iter().enumerate() {
        let counts = per_point(family, Method::Synergistic);
        // At the least size there are only four stretches, which some pieces take in two at a time.
        assert!(counts.iter().all(|&count| count <= 1.1 * counts[1]), "{name}: {counts:?}");
    }
    for method in [Method::Order, Method::Structure] {
        let counts = per_point(2, method);
        assert!(counts.is_sorted() && counts[4] >= 1.3 * counts[1], "{method:?}: {counts:?}");
    }
}

#[test]
fn only_the_synergistic_front_stays_flat_on_every_family() {
    shows_the_synergy(Solver::maxima(), LINE);
}

#[test]
fn only_the_synergistic_hull_stays_flat_on_every_family() {
    shows_the_synergy(Solver::hull().outline(Outline::Upper), PARABOLA);
}

/// By the definition: each point is dominated by the latest maximal one or goes on in one direction.
fn is_smooth(run: &[[f64; 2]]) -> bool {
    [1.0, -1.0].into_iter().any(|way| {
        let step = |latest: [f64; 2], &point: &[f64; 2]| match (point[0] - latest[0], point[1] - latest[1]) {
            (..=0.0, ..=0.0) => Some(latest),
            (x, y) => (x * way > 0.0 && y * way < 0.0).then_some(point),
        };
        run.iter().try_fold(run[0], step).is_some()
    })
}

#[test]
fn sigma_is_the_fewest_smooth_runs() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let points = shapes::grid(&mut rng, 25);
        let mut fewest = vec![0];
        for end in 1..=points.len() {
            fewest.push(
                (0..end)
                    .filter(|&start| is_smooth(&points[start..end]))
                    .map(|start| fewest[start] + 1)
                    .min()
                    .unwrap(),
            );
        }
        let analysis = Solver::maxima().analyze(&points).unwrap();
        assert_eq!(analysis.runs(), fewest[points.len()], "{points:?}");
        assert!(analysis.boundaries.array_windows().all(|&[start, end]| is_smooth(&points[start..end])));
        assert_eq!(
            (analysis.points, analysis.output),
            (points.len(), synhull::maxima(&points).unwrap().len())
        );
    }
}

/// By testing every pair of edges.
fn is_simple(chain: &[[f64; 2]]) -> bool {
    let points: Vec<_> = oracle::integers(chain).0.into_iter().map(|(_, point)| point).collect();
    let lies_on = |[a, b]: &[oracle::Point; 2], point| {
        oracle::cross(a, b, point).is_zero() && (a.min(b)..=a.max(b)).contains(&point)
    };
    let straddles =
        |[a, b]: &[_; 2], [c, d]: &[_; 2]| (oracle::cross(a, b, c) * oracle::cross(a, b, d)).is_negative();
    points.array_windows().enumerate().all(|(at, edge)| {
        let touched = points
            .iter()
            .enumerate()
            .any(|(other, point)| other != at && other != at + 1 && lies_on(edge, point));
        !touched && !points.array_windows().any(|other| straddles(edge, other) && straddles(other, edge))
    })
}

/// A walk in small steps, so that long prefixes are simple and touching is common.
fn walk(rng: &mut Rng) -> Vec<[f64; 2]> {
    let (mut at, drift) = ([0.0; 2], rng.i8(1..4));
    let mut points: Vec<_> = (0..rng.usize(..40))
        .map(|_| {
            at = at.map(|value| value + f64::from(rng.i8(-2..=drift + 1)));
            at
        })
        .collect();
    points.dedup();
    points
}

#[test]
fn chains_are_those_of_the_doubling_search_partition() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..1500 {
        let (points, mut boundaries, mut start) = (walk(&mut rng), vec![0], 0);
        while start < points.len() {
            let (rest, mut len) = (&points[start..], 1);
            while len < rest.len() && is_simple(&rest[..rest.len().min(2 * len)]) {
                len = rest.len().min(2 * len);
            }
            start += len;
            boundaries.push(start);
        }
        assert_eq!(Solver::hull().analyze(&points).unwrap().boundaries, boundaries, "{points:?}");
        for form in common::OUTLINES {
            let solver = Solver::hull().outline(form).keep_collinear(rng.bool());
            assert_eq!(solver.solve_chains(&points, &boundaries), solver.solve(&points), "{points:?}");
        }
    }
    assert_eq!(Solver::hull().analyze(&shapes::named("a spiral", 5000)).unwrap().runs(), 1);
}

#[test]
fn closed_rings_count_as_simple_chains_and_crossed_ones_do_no_harm() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..2000 {
        let (mut points, mut offsets) = (Vec::new(), vec![0]);
        for _ in 0..rng.usize(1..5) {
            let (corners, start, way) = (rng.usize(5..30), rng.f64(), [1.0, -1.0][rng.usize(..2)]);
            points.extend(
                (0..corners).map(|corner| {
                    shapes::polar(1.0 + rng.f64(), start + way * corner as f64 / corners as f64)
                }),
            );
            points.push(points[offsets[offsets.len() - 1]]);
            offsets.push(points.len());
        }
        for method in [Method::Auto, Method::Synergistic] {
            assert_eq!(Solver::hull().method(method).solve_chains(&points, &offsets), synhull::hull(&points));
        }
        let crossed = shapes::grid(&mut rng, 60);
        match Solver::hull()
            .method(Method::Synergistic)
            .keep_collinear(rng.bool())
            .solve_chains(&crossed, &[0, crossed.len() / 2, crossed.len()])
        {
            Ok(indices) => assert!(indices.iter().all(|&index| index < crossed.len())),
            Err(error) => assert_eq!(error, synhull::Error::BrokenPromise),
        }
    }
}
