//! The turn of three points, seen through their hull, against big integers.

mod common;

use common::oracle::{self, Exact};
use fastrand::Rng;
use synhull::Outline;

/// Returns how many of the triples were collinear.
fn check<S: Exact>(triples: impl Iterator<Item = [[S; 2]; 3]>) -> usize {
    let is_flat = |triple: &[[S; 2]; 3]| {
        let expected = oracle::hull(triple, Outline::Counterclockwise, false);
        assert_eq!(synhull::hull(triple).unwrap(), expected, "{triple:?}");
        // With copies, the set is large enough for the vector kernels.
        assert_eq!(synhull::hull(&triple.repeat(12)).unwrap(), expected, "{triple:?}");
        expected.len() < 3
    };
    triples.filter(is_flat).count()
}

fn nudged(value: f64, ulps: i64) -> f64 {
    f64::from_bits(value.to_bits().saturating_add_signed(ulps))
}

#[test]
fn ulp_grids_at_every_scale() {
    for exponent in [-1068, -1040, -1000, -560, -537, -415, 0, 490, 511, 990, 1019] {
        let scale = 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2);
        let grid = (0..32 * 32).map(|cell| [nudged(0.5 * scale, cell / 32), nudged(0.5 * scale, cell % 32)]);
        assert_eq!(check(grid.map(|point| [point, [12.0 * scale; 2], [24.0 * scale; 2]])), 32);
    }
}

#[test]
fn nearly_collinear_points_of_mixed_magnitudes() {
    let mut rng = Rng::with_seed(1);
    let triples = (0..60_000).map(|_| {
        let (centre, spread) = (rng.i32(-1000..960), [1, 8, 60, 900][rng.usize(..4)]);
        let slope = [1.0, -0.25, 3.0, rng.f64(), 2f64.powi(rng.i32(-900..0))][rng.usize(..5)];
        [(); 3].map(|()| {
            let x = (rng.f64() - 0.5) * 2f64.powi((centre - rng.i32(0..spread)).max(-1022));
            [x, nudged(slope * x, i64::from(rng.u8(..4) == 0))]
        })
    });
    assert!(check(triples) > 5000);
}

#[test]
fn integers_whose_products_overflow() {
    let mut rng = Rng::with_seed(2);
    let triples = (0..30_000).map(|_| {
        let step = [rng.i64(..) >> rng.u8(2..40), rng.i64(..) >> 2];
        [-3, rng.i64(-1..2), 3].map(|times| step.map(|step| step * times + i64::from(rng.u8(..8) == 0)))
    });
    assert!(check(triples) > 5000);
}
