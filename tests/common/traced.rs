//! Seeded inputs that are in order as real data is: nearly. Each is a curve, spoilt, and then disturbed.

use super::shapes::{Cloud, polar};
use fastrand::Rng;

/// Each takes a place from 0 to 1, and a number that is the same for the whole curve.
type Curve = (&'static str, fn(f64, f64) -> [f64; 2]);

pub const CURVES: [Curve; 8] = [
    ("an oval", |t, start| {
        let [x, y] = polar(1.0, t + start);
        [x + 0.3 * y, 0.6 * y]
    }),
    ("an arc", |t, start| polar(1.0, 0.4 * t + start)),
    ("a flower", |t, start| polar(1.0 + 0.1 * polar(1.0, 7.0 * t)[0], t + start)),
    ("a polygon", |t, start| {
        let corner = |number: f64| polar(1.0, number / 5.0 + start);
        let ([a, b], along) = ([0.0, 1.0].map(|next| corner((5.0 * t).floor() + next)), (5.0 * t).fract());
        [0, 1].map(|axis| a[axis] + along * (b[axis] - a[axis]))
    }),
    ("a box", |t, start| polar(1.5, t + start).map(|value| value.clamp(-1.0, 1.0))),
    ("a parabola", |t, start| [t, (t - start).powi(2)]),
    ("a front", |t, _| [t, 1.0 - t * t]),
    ("a line", |t, _| [t, -t]),
];

type Change = (&'static str, fn(&mut Rng, &mut Cloud));

pub const FLAWS: [Change; 8] = [
    ("exact", |_, _| {}),
    ("as floats", |_, points| {
        points.as_flattened_mut().iter_mut().for_each(|value| *value = (*value as f32).into())
    }),
    ("as pixels", |rng, points| {
        let scale = points.len() as f64 / [2.0, 7.0, 100.0][rng.usize(..3)];
        points.as_flattened_mut().iter_mut().for_each(|value| *value = (*value * scale).round());
    }),
    ("printed", |rng, points| {
        let scale = 10f64.powi(rng.i32(2..7));
        points.as_flattened_mut().iter_mut().for_each(|value| *value = (*value * scale).round() / scale);
    }),
    ("with repeats", |rng, points| {
        let share = [0.002, 0.3, 0.95][rng.usize(..3)];
        (1..points.len()).filter(|_| rng.f64() < share).for_each(|at| points[at] = points[at - 1]);
    }),
    ("with noise in y", |rng, points| {
        let size = 0.1f64.powi(rng.i32(2..9));
        points.iter_mut().for_each(|point| point[1] += size * rng.f64());
    }),
    ("with noise in both", |rng, points| {
        let size = 0.1f64.powi(rng.i32(2..9));
        points.as_flattened_mut().iter_mut().for_each(|value| *value += size * rng.f64());
    }),
    ("twice", |rng, points| {
        let half = points.len() / 2;
        (0..half).for_each(|at| points[at] = points[2 * at]);
        points.copy_within(..half, half);
        if rng.bool() {
            points[half..].reverse();
        }
    }),
];

pub const DISTURBANCES: [Change; 7] = [
    ("in order", |_, _| {}),
    ("sorted by y", |_, points| points.sort_by(|a, b| a[1].total_cmp(&b[1]))),
    ("jittered", |rng, points| {
        let places = rng.usize(2..60);
        sort_by_place(points, |at| at + rng.usize(..places));
    }),
    ("with strays", |rng, points| {
        for _ in 0..=points.len() / [30, 300][rng.usize(..2)] {
            let (a, b) = (rng.usize(..points.len()), rng.usize(..points.len()));
            points.swap(a, b);
        }
    }),
    ("in interleaved runs", |rng, points| {
        let runs = [2, 3, 16, 100][rng.usize(..4)];
        sort_by_place(points, |_| rng.usize(..runs));
    }),
    ("in shuffled pieces", |rng, points| {
        let length = [7, 50, 150, 900][rng.usize(..4)];
        let places: Vec<_> = (0..=points.len() / length).map(|_| rng.usize(..)).collect();
        sort_by_place(points, |at| places[at / length]);
    }),
    ("with one far point", |rng, points| {
        let at = rng.usize(..points.len());
        points[at] = points[at].map(|value| value * [-3.0, 0.0, 1.001, 5000.0][rng.usize(..4)]);
    }),
];

fn sort_by_place(points: &mut Cloud, mut place: impl FnMut(usize) -> usize) {
    let mut placed: Vec<_> = points.iter().enumerate().map(|(at, &point)| (place(at), point)).collect();
    placed.sort_by_key(|&(place, _)| place);
    *points = placed.into_iter().map(|(_, point)| point).collect();
}

/// From any start, in either direction, and perhaps transposed. Successive rounds go through every pair of a
/// flaw and a disturbance.
pub fn generate(rng: &mut Rng, round: usize, count: usize) -> (String, Cloud) {
    let (curve, start) = (CURVES[rng.usize(..CURVES.len())], rng.f64());
    let (flaw, disturbance) = (FLAWS[round % FLAWS.len()], DISTURBANCES[round % DISTURBANCES.len()]);
    let mut points: Cloud = (0..count).map(|at| curve.1(at as f64 / count as f64, start)).collect();
    flaw.1(rng, &mut points);
    disturbance.1(rng, &mut points);
    if rng.bool() {
        points.reverse();
    }
    if rng.u8(..4) == 0 {
        points.iter_mut().for_each(|point| point.reverse());
    }
    (format!("{}, {}, {}", curve.0, flaw.0, disturbance.0), points)
}

pub const ROUNDS: usize = FLAWS.len() * DISTURBANCES.len();
