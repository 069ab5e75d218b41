//! Merges: their results, their refusals, and broken promises.

mod common;

use common::oracle::{self, Exact};
use common::{Problem, pick, shapes, views};
use fastrand::Rng;
use synhull::{Block, ConvexHull, Error, Maxima, Method, Outline, Solver};

fn agrees<P: Problem, S: Exact>(sets: &[Vec<[S; 2]>], form: usize, methods: &[Method]) {
    let parts: Vec<_> = sets.iter().map(|set| pick(set, &P::expected(set, form, false))).collect();
    let expected = oracle::blocks(&parts, &P::expected(&parts.concat(), form, false));
    for &method in methods {
        let solver = P::solver(form, false).method(method);
        assert_eq!(solver.merge(&views(&parts)).unwrap(), expected, "{solver:?} {parts:?}");
        let certificate = solver.trust_input(true).certify(&views(&parts)).unwrap();
        assert_eq!(certificate.blocks, expected, "{solver:?} {parts:?}");
        assert_eq!(
            solver.check(&views(&parts), &expected, &certificate.arguments),
            Ok(()),
            "{solver:?} {parts:?}"
        );
    }
}

fn both_agree<S: Exact>(rng: &mut Rng, sets: &[Vec<[S; 2]>]) {
    agrees::<ConvexHull, S>(sets, rng.usize(..4), &[Method::Auto]);
    agrees::<Maxima, S>(sets, rng.usize(..4), &[Method::Auto, Method::Synergistic, Method::LeftToRight]);
}

#[test]
fn small_grids() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..12_000 {
        let sets: Vec<_> = (0..rng.usize(..9)).map(|_| shapes::grid(&mut rng, 12)).collect();
        both_agree(&mut rng, &sets);
    }
}

#[test]
fn shapes_and_extremes_in_many_parts() {
    fn cut<S: Exact>(rng: &mut Rng, points: &[[S; 2]]) {
        for size in [2, 37, 900] {
            both_agree(rng, &points.chunks(size).map(<[_]>::to_vec).collect::<Vec<_>>());
        }
    }
    let mut rng = Rng::with_seed(2);
    for shape in &shapes::SHAPES {
        let points = shapes::generate(shape, &mut rng, 2500);
        cut(&mut rng, &points);
        cut(&mut rng, &shapes::snapped(&points, 300.0));
    }
    shapes::extreme_floats(&mut rng, 200).iter().for_each(|points| cut(&mut rng, points));
    shapes::extreme_integers(&mut rng, 200).iter().for_each(|points| cut(&mut rng, points));
}

/// Where the merges go wrong as the paper prints them.
#[test]
fn the_counter_examples_to_the_paper() {
    let block = |part, start, length| Block { part, start, length };
    let quick = Solver::maxima().method(Method::Synergistic);
    let upper = Solver::hull().outline(Outline::Upper);
    // Only the end of the block dominates (4, 0).
    let parts = [vec![[3, 6], [5, 1]], vec![[1, 3], [4, 0]]];
    assert_eq!(quick.merge(&views(&parts)).unwrap(), [block(0, 0, 2)]);
    // The recursion must remember its pivot, (5, 3), to drop (3, 2).
    let parts = [vec![[1, 3], [6, 1]], vec![[0, 0], [3, 2]], vec![[5, 3], [7, 1]]];
    assert_eq!(upper.merge(&views(&parts)).unwrap(), [block(1, 0, 1), block(0, 0, 1), block(2, 0, 2)]);
    // Equal points must not remove each other, and two heads may share a height.
    for solver in [quick, quick.method(Method::LeftToRight)] {
        assert_eq!(solver.merge(&views(&[vec![[0, 0]], vec![[0, 0]]])).unwrap(), [block(0, 0, 1)]);
        assert_eq!(solver.merge(&views(&[vec![[0, 1]], vec![[1, 1]]])).unwrap(), [block(1, 0, 1)]);
    }
    // The paper's arguments cannot certify these, or certify a point that is no corner.
    agrees::<Maxima, i32>(&[vec![[0, 1]], vec![[1, 0]]], 0, &[Method::Synergistic]);
    agrees::<ConvexHull, i32>(&[vec![[0, 1], [1, 1]], vec![[2, 1]]], 2, &[Method::Synergistic]);
    agrees::<ConvexHull, i32>(&[vec![[0, 0], [2, 2]], vec![[1, 1]]], 2, &[Method::Synergistic]);
    // Chains that touch themselves or fold back defeat Melkman, so the partition must refuse them.
    let synergistic = Solver::hull().method(Method::Synergistic);
    assert_eq!(synergistic.solve(&[[1, 1], [1, 0], [0, 1], [2, 1]]).unwrap(), [2, 1, 3]);
    assert_eq!(synergistic.solve(&[[0, 0], [2, 0], [1, 0]]).unwrap(), [0, 1]);
}

fn accepts_only_results<P: Problem>(rng: &mut Rng) {
    let (mut part, form) = (shapes::grid(rng, 7), rng.usize(..4));
    if rng.bool() {
        part = pick(&part, &P::expected(&part, rng.usize(..4), rng.bool()));
        part.extend(part.first().copied().filter(|_| rng.u8(..5) == 0));
    }
    let is_result = P::expected(&part, form, false).into_iter().eq(0..part.len());
    match P::solver(form, false).merge(&views(&[vec![], part.clone()])) {
        Ok(_) => assert!(is_result, "{form} {part:?}"),
        Err(Error::Sequence { part: 1, position, .. }) => {
            assert!(!is_result && position < part.len(), "{form} {part:?}")
        }
        Err(error) => panic!("{error}"),
    }
}

#[test]
fn a_part_is_accepted_exactly_if_it_is_a_result() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..20_000 {
        accepts_only_results::<ConvexHull>(&mut rng);
        accepts_only_results::<Maxima>(&mut rng);
    }
    let star = [[0, 2], [8, 4], [2, 0], [3, 6], [7, 0]];
    let message = Solver::hull().merge(&[(&star).into()]).unwrap_err().to_string();
    assert_eq!(
        message,
        "part 0 is not in the form that this merge takes: at position 3, the ring turns back a second time"
    );
    let parts = [vec![[0.0, 0.0]], vec![[0.0, 1.0], [f64::NAN, 0.0]]];
    assert_eq!(Solver::maxima().merge(&views(&parts)), Err(Error::NotANumber { part: Some(1), index: 1 }));
}

fn survives<P: Problem>(parts: &[Vec<[f64; 2]>], form: usize, method: Method) {
    let (solver, points) =
        (P::solver(form, false).method(method).trust_input(true), parts.concat().len() as u64);
    match solver.certify(&views(parts)) {
        Ok(certificate) => {
            assert!(
                certificate.blocks.iter().all(|block| block.start + block.length <= parts[block.part].len())
            );
            assert!(certificate.comparisons <= 300 * points);
            let verdict = solver.check(&views(parts), &certificate.blocks, &certificate.arguments);
            assert!(matches!(verdict, Ok(()) | Err(Error::Certificate { .. })));
        }
        Err(error) => assert_eq!(error, Error::BrokenPromise),
    }
}

#[test]
fn a_broken_promise_stays_within_the_parts_and_ends_soon() {
    let mut rng = Rng::with_seed(4);
    for round in 0..6000 {
        let mut parts: Vec<_> = (0..rng.usize(1..7)).map(|_| shapes::grid(&mut rng, 30)).collect();
        if round % 50 == 0 {
            parts = shapes::generate(&shapes::SHAPES[round / 50 % 22], &mut rng, 9000)
                .chunks(rng.usize(1..3000))
                .map(<[_]>::to_vec)
                .collect();
        }
        for value in parts.iter_mut().flat_map(|part| part.as_flattened_mut()).filter(|_| round % 3 == 0) {
            *value = [*value, *value, *value, f64::NAN, f64::INFINITY][rng.usize(..5)];
        }
        survives::<ConvexHull>(&parts, rng.usize(..4), Method::Auto);
        survives::<Maxima>(
            &parts,
            rng.usize(..4),
            [Method::Synergistic, Method::LeftToRight][rng.usize(..2)],
        );
    }
}
