//! Seeded inputs, chosen to reach every path and to be rich in ties.

use fastrand::Rng;
use std::f64::consts::TAU;

pub type Cloud = Vec<[f64; 2]>;

/// A few points on a tiny grid, with both zeros, and sometimes sorted.
pub fn grid(rng: &mut Rng, most: usize) -> Cloud {
    let sides = [rng.i32(1..7), rng.i32(1..7)];
    let mut points: Cloud =
        (0..rng.usize(..=most)).map(|_| sides.map(|side| f64::from(rng.i32(-side..side)))).collect();
    points
        .as_flattened_mut()
        .iter_mut()
        .filter(|value| **value == 0.0 && rng.bool())
        .for_each(|zero| *zero = -0.0);
    if rng.u8(..3) == 0 {
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
    }
    points
}

pub fn polar(radius: f64, turns: f64) -> [f64; 2] {
    [radius * (TAU * turns).cos(), radius * (TAU * turns).sin()]
}

/// Each takes a random source, the point's place from 0 to 1, and its index.
type Shape = (&'static str, fn(&mut Rng, f64, usize) -> [f64; 2]);

pub const SHAPES: [Shape; 26] = [
    ("square", |rng, _, _| [rng.f64(), rng.f64()]),
    ("disk", |rng, _, _| polar(rng.f64().sqrt(), rng.f64())),
    ("heavy tails", |rng, _, _| polar(1.0 / (1.0 - rng.f64()), rng.f64())),
    ("thin, tilted and far", |rng, _, _| {
        let t = rng.f64();
        [1e9 + t, 1e9 - 0.7 * t + 1e-5 * rng.f64()]
    }),
    ("clusters", |rng, _, index| {
        polar(1.0, (index % 5) as f64 / 5.0).map(|centre| centre + 1e-7 * rng.f64())
    }),
    ("one point", |_, _, _| [0.3, 0.7]),
    ("a column", |rng, _, _| [2.0, rng.f64()]),
    ("a row", |rng, _, _| [rng.f64(), -1.0]),
    ("a diagonal", |rng, _, _| {
        let t = rng.f64().ln();
        [t, -2.0 * t]
    }),
    ("a rounded line", |rng, _, _| {
        let t = rng.f64();
        [t, 0.1 - t / 3.0]
    }),
    ("a coarse grid", |rng, _, _| [f64::from(rng.u8(..4)), f64::from(rng.u8(..9))]),
    ("a circle", |_, t, _| polar(1.0, t + 0.3)),
    ("a circle backwards, twice", |_, t, _| polar(1.0, (-2.0 * t).fract())),
    ("a shuffled circle", |rng, _, _| polar(1.0, rng.f64())),
    ("arcs among noise", |rng, t, index| {
        if index / 700 % 3 == 0 { polar(1.0 - 1e-3 * rng.f64(), rng.f64()) } else { polar(1.0, t) }
    }),
    ("overlapping rings", |_, t, _| {
        let [x, y] = polar(1.0, 7.0 * t);
        [x + 0.01 * (7.0 * t).floor(), y]
    }),
    ("a spiral", |_, t, _| polar(1.0 + t, 9.0 * t)),
    ("interleaved fronts", |_, t, _| {
        let x = (3.0 * t).fract() + 1e-9 * t;
        [x, -x * x]
    }),
    ("a sorted front with ties", |rng, _, index| {
        let x = (index / 2) as f64;
        [x, -x * x - f64::from(rng.u8(..9) / 8)]
    }),
    ("a skewed front", |rng, _, _| {
        let t = rng.f64();
        [(60.0 * t).exp(), -t]
    }),
    ("a front with few values", |rng, _, _| {
        let x = f64::from(rng.u16(..1500));
        [x, -x * x]
    }),
    ("one stand-in value", |rng, t, _| {
        if (t - 0.37).abs() < 2e-4 { [-9999.0; 2] } else { [rng.f64() - 74.0, rng.f64() + 40.0] }
    }),
    ("tails on both axes", |rng, _, _| [(); 2].map(|()| (20.0 * (rng.f64() + rng.f64() - 1.0)).exp())),
    ("cost and delay", |rng, _, _| {
        let cost = (40.0 * (rng.f64() - 0.5)).exp();
        [-cost, -(1.0 + rng.f64()) / cost]
    }),
    ("ten levels", |rng, _, _| {
        let x = f64::from(rng.u8(..10));
        [x, 0.5 * rng.f64() - x]
    }),
    ("steadily better", |rng, t, _| [t + 0.01 * rng.f64(), t + 0.01 * rng.f64()]),
];

pub fn generate(shape: &Shape, rng: &mut Rng, count: usize) -> Cloud {
    (0..count).map(|index| shape.1(rng, index as f64 / count as f64, index)).collect()
}

pub fn named(name: &str, count: usize) -> Cloud {
    generate(SHAPES.iter().find(|shape| shape.0 == name).unwrap(), &mut Rng::with_seed(1), count)
}

/// Rounded to integers up to `reach` in size.
pub fn snapped(points: &[[f64; 2]], reach: f64) -> Vec<[i64; 2]> {
    let largest =
        points.as_flattened().iter().fold(f64::MIN_POSITIVE, |largest, value| largest.max(value.abs()));
    points.iter().map(|point| point.map(|value| (value / largest * reach).round() as i64)).collect()
}

/// Values at the ends of the range of doubles.
pub fn extreme_floats(rng: &mut Rng, count: usize) -> [Cloud; 5] {
    let mut cloud =
        |value: fn(&mut Rng) -> f64| (0..count).map(|_| [value(rng), value(rng)]).collect::<Cloud>();
    let mut ulp_grid = cloud(|rng| 0.5 + f64::from(rng.u8(..16)) * f64::EPSILON / 2.0);
    ulp_grid.extend([[12.0; 2], [24.0; 2]]);
    [
        ulp_grid,
        cloud(|rng| f64::from(rng.i8(-8..=8)) / 8.0 * f64::MAX),
        cloud(|rng| f64::from(rng.i8(-40..=40)) * f64::from_bits(1)),
        cloud(|rng| f64::from_bits(rng.u64(..f64::INFINITY.to_bits()) | rng.u64(..2) << 63)),
        cloud(|rng| (rng.f64() - 0.5) * 1e-160),
    ]
}

/// Values at the ends of the range of 64-bit integers.
pub fn extreme_integers(rng: &mut Rng, count: usize) -> [Vec<[i64; 2]>; 5] {
    let mut cloud = |point: fn(&mut Rng) -> [i64; 2]| (0..count).map(|_| point(rng)).collect();
    [
        cloud(|rng| {
            [(); 2].map(|()| [i64::MIN, i64::MIN + 1, -1, 0, i64::MAX - 1, i64::MAX][rng.usize(..6)])
        }),
        cloud(|rng| [rng.i64(i64::MIN + 2..i64::MAX - 2); 2].map(|along| along + rng.i64(-1..2))),
        cloud(|rng| [i64::MAX - rng.i64(0..300), i64::MIN + rng.i64(0..300)]),
        cloud(|rng| [rng.i64(..), rng.i64(..)]),
        // Doubles hold these exactly, but for a rare stray.
        cloud(|rng| [(); 2].map(|()| (rng.i64(-4..4) << 59) + i64::from(rng.u8(..40) == 0))),
    ]
}

/// Lattice points on a long edge and as near to it as they can be, beyond a corner of their bounding box.
pub fn near_an_edge(rng: &mut Rng, span: i64) -> Cloud {
    // The cross product of these two is 1.
    let (mut step, mut aside) = ([1, 1], [0, 1]);
    while 2 * step[0].max(step[1]) < span / 8 {
        let sum = [step[0] + aside[0], step[1] + aside[1]];
        (step, aside) = (sum, if rng.bool() { aside } else { step });
    }
    let (start, mut points) =
        ([1, span / 8], vec![[0, 0], [span - 1, 0], [span - 1, 5 * step[1] + span / 8]]);
    for _ in 0..rng.usize(3..12) {
        let (along, across) = (rng.i64(1..4), [0, 0, 0, 1, -1][rng.usize(..5)]);
        points.push([0, 1].map(|axis| start[axis] + along * step[axis] + across * aside[axis]));
    }
    rng.shuffle(&mut points);
    let (signs, swap) = ([(); 2].map(|()| [1.0, -1.0][rng.usize(..2)]), rng.usize(..2));
    points.iter().map(|point| [0, 1].map(|axis| signs[axis] * point[axis ^ swap] as f64)).collect()
}

/// Two columns as a table has them: counts, flags, decimals and times, often related, and often sorted by one.
pub fn table(rng: &mut Rng, count: usize) -> Cloud {
    let kinds: [fn(f64, f64) -> f64; 7] = [
        |value, _| f64::from(u8::from(value > 0.5)),
        |value, _| (3.0 * value).round().clamp(-4.0, 7.0),
        |value, _| (40.0 * value).round() / 10.0,
        |value, _| (2.0 * value).exp().floor(),
        |value, _| value,
        |_, t| (12.0 * t).floor(),
        |_, t| 1.7e9 + (86_400.0 * t).round(),
    ];
    let (columns, signs) =
        ([(); 2].map(|()| kinds[rng.usize(..7)]), [(); 2].map(|()| [1.0, -1.0][rng.usize(..2)]));
    let shared = [0.0, 0.5, 0.95, 1.0][rng.usize(..4)];
    let mut normal = || rng.f64() + rng.f64() + rng.f64() - 1.5;
    let mut points: Cloud = (0..count)
        .map(|row| {
            let (common, t) = (normal(), row as f64 / count as f64);
            [0, 1].map(|axis| {
                signs[axis] * columns[axis](2.0 * (shared * common + (1.0 - shared) * normal()), t)
            })
        })
        .collect();
    if let axis @ ..2 = rng.usize(..5) {
        points.sort_by(|a, b| a[axis].total_cmp(&b[axis]));
    }
    points
}
