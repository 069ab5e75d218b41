//! Inputs whose difficulty is known, for counting comparisons. The tests and the report share them.

use fastrand::Rng;

pub type Sequence = Vec<[i64; 2]>;

/// The curve on which every point is output: y = -x for fronts, y = -x^2 for hulls.
pub type Curve = fn(i64) -> [i64; 2];

pub const LINE: Curve = |x| [x, -x];
pub const PARABOLA: Curve = |x| [x, -x * x];

fn shuffled(mut sequences: Vec<Sequence>) -> Vec<Sequence> {
    Rng::with_seed(1).shuffle(&mut sequences);
    sequences
}

fn sequences(n: usize, count: usize, point: impl Fn(i64, i64) -> [i64; 2]) -> Vec<Sequence> {
    shuffled(
        (0..count as i64)
            .map(|number| (0..(n / count) as i64).map(|at| point(number, at)).collect())
            .collect(),
    )
}

/// The curve cut into stretches.
pub fn stretches(curve: Curve, n: usize, count: usize) -> Vec<Sequence> {
    sequences(n, count, |number, at| curve(number * (n / count) as i64 + at))
}

/// The curve dealt out in turn.
pub fn interleaved(curve: Curve, n: usize, count: usize) -> Vec<Sequence> {
    sequences(n, count, |number, at| curve(at * count as i64 + number))
}

/// Sixteen copies of the curve, of which all but the first are lowered by `drop(number)`.
pub fn copies(curve: Curve, n: usize, drop: impl Fn(i64) -> i64) -> Vec<Sequence> {
    sequences(n, 16, |number, at| [curve(at)[0], curve(at)[1] - if number == 0 { 0 } else { drop(number) }])
}

/// Single points: `h` on the curve, and the rest just beneath the chain through those.
pub fn scattered(curve: Curve, n: usize, h: usize) -> Vec<Sequence> {
    const GAP: i64 = 1 << 10;
    let mut rng = Rng::with_seed(2);
    let point = |number: usize| {
        if number < h {
            return curve(number as i64 * GAP);
        }
        let [x, y] = curve(rng.i64(1..h as i64) * GAP);
        [x - rng.i64(1..GAP), y - rng.i64(1..GAP)]
    };
    shuffled((0..n).map(point).map(|point| vec![point]).collect())
}

/// The inputs that show what each method profits from, by name.
pub fn for_methods(curve: Curve, n: usize) -> [(&'static str, Sequence); 3] {
    [
        ("few runs", interleaved(curve, n, 2).concat()),
        ("small output", scattered(curve, n, 4).concat()),
        ("short certificate", stretches(curve, n, 1 << (n.ilog2() / 2 - 3)).concat()),
    ]
}
