//! Where a contour leaves its hull.

mod common;

use common::margins::check_defects;
use common::oracle::Exact;
use common::shapes;
use fastrand::Rng;
use synhull::{Error, Outline, Solver};

fn defects<S: Exact>(contour: &[[S; 2]]) -> Vec<(usize, usize, usize, f64)> {
    let found = Solver::hull().skip_nan(true).convexity_defects(contour).unwrap();
    found.iter().map(|defect| (defect.start, defect.end, defect.deepest, defect.depth)).collect()
}

#[test]
fn a_notch_in_either_winding() {
    let mut contour = vec![[0, 0], [6, 0], [6, 4], [4, 3], [3, 1], [2, 3], [0, 4]];
    assert_eq!(defects(&contour), [(2, 6, 4, 3.0)]);
    contour.reverse();
    assert_eq!(defects(&contour), [(0, 4, 2, 3.0)]);
    contour.rotate_left(1);
    contour.push(contour[0]);
    assert_eq!(defects(&contour), [(6, 3, 1, 3.0)]);
}

#[test]
fn a_contour_that_touches_itself_has_the_same_notches_from_any_start() {
    let lobes = vec![[0, 0], [4, 0], [4, 1], [0, 0], [1, 4], [0, 4]];
    let fan = vec![[0, 0], [4, 0], [0, 0], [3, 3], [0, 0], [0, 4]];
    for (mut contour, notches) in [(lobes, vec![3.5355]), (fan, vec![3.7947; 2])] {
        for round in 0..12 {
            if round == 6 {
                contour.reverse()
            } else {
                contour.rotate_left(1)
            }
            let depths: Vec<_> =
                defects(&contour).iter().map(|defect| (defect.3 * 1e4).round() / 1e4).collect();
            assert_eq!(depths, notches, "{contour:?}");
        }
    }
}

#[test]
fn any_contour_has_the_defects_of_the_definition() {
    let mut rng = Rng::with_seed(1);
    for round in 0..4000 {
        let mut contour = shapes::grid(&mut rng, [14, 50][round % 2]);
        if round % 5 == 0 {
            contour.insert(rng.usize(..=contour.len()), [f64::NAN, 99.0]);
        }
        check_defects(&contour, &defects(&contour));
    }
    for shape in &shapes::SHAPES {
        let contour = shapes::generate(shape, &mut rng, 300);
        check_defects(&contour, &defects(&contour));
    }
    for count in [3, 5, 9, 20] {
        shapes::extreme_floats(&mut rng, count)
            .iter()
            .for_each(|contour| check_defects(contour, &defects(contour)));
        shapes::extreme_integers(&mut rng, count)
            .iter()
            .for_each(|contour| check_defects(contour, &defects(contour)));
    }
}

#[test]
fn what_has_no_hull_or_another_is_refused() {
    let found = Solver::hull().convexity_defects(&[[0.0, 0.0], [f64::NAN, 0.0]]);
    assert_eq!(found, Err(Error::NotANumber { part: None, index: 1 }));
    let found = Solver::hull().outline(Outline::Upper).convexity_defects(&[[0, 0]]);
    assert!(matches!(found, Err(Error::Argument(_))));
}
