//! The right answers, in unbounded integers and by the plainest means. Shares nothing with the library.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use std::collections::BTreeMap;
use synhull::{Block, Outline};

pub type Point = [BigInt; 2];

pub trait Exact: synhull::Scalar + PartialOrd + std::fmt::Debug + 'static {
    /// `None` for NaN. Infinity is a number beyond every other.
    fn exact(self) -> Option<BigRational>;
}

impl Exact for f64 {
    fn exact(self) -> Option<BigRational> {
        let beyond = || BigRational::from(BigInt::from(self.signum() as i8) << 1024);
        (!self.is_nan()).then(|| BigRational::from_float(self).unwrap_or_else(beyond))
    }
}

impl Exact for f32 {
    fn exact(self) -> Option<BigRational> {
        f64::from(self).exact()
    }
}

impl Exact for i64 {
    fn exact(self) -> Option<BigRational> {
        Some(BigInt::from(self).into())
    }
}

impl Exact for i32 {
    fn exact(self) -> Option<BigRational> {
        i64::from(self).exact()
    }
}

/// The points without NaN, with their indices, all multiplied by the power of two that is also returned.
pub fn integers<S: Exact>(points: &[[S; 2]]) -> (Vec<(usize, Point)>, BigInt) {
    let exact: Vec<_> = points
        .iter()
        .enumerate()
        .filter_map(|(index, [x, y])| Some((index, [x.exact()?, y.exact()?])))
        .collect();
    let bits = exact.iter().flat_map(|(_, point)| point).map(|value| value.denom().bits()).max().unwrap_or(1);
    let scaled = |value: BigRational| value.numer() << (bits - value.denom().bits());
    (
        exact.into_iter().map(|(index, point)| (index, point.map(scaled))).collect(),
        BigInt::from(1) << (bits - 1),
    )
}

fn copies<S: Exact>(points: &[[S; 2]]) -> BTreeMap<Point, Vec<usize>> {
    let mut copies = BTreeMap::<_, Vec<_>>::new();
    integers(points).0.into_iter().for_each(|(index, point)| copies.entry(point).or_default().push(index));
    copies
}

pub fn cross([ax, ay]: &Point, [bx, by]: &Point, [cx, cy]: &Point) -> BigInt {
    (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
}

fn turning_left<'a>(points: impl Iterator<Item = &'a Point>, keep_collinear: bool) -> Vec<&'a Point> {
    let mut chain: Vec<&Point> = Vec::new();
    for point in points {
        while let [.., a, b] = chain[..] {
            let turn = cross(a, b, point);
            if turn.is_positive() || keep_collinear && turn.is_zero() {
                break;
            }
            chain.pop();
        }
        chain.push(point);
    }
    chain
}

pub fn hull<S: Exact>(points: &[[S; 2]], outline: Outline, keep_collinear: bool) -> Vec<usize> {
    let copies = copies(points);
    let sorted: Vec<_> = copies.keys().collect();
    let columns = sorted.chunk_by(|a, b| a[0] == b[0]);
    let listed = match outline {
        Outline::Lower => turning_left(columns.map(|column| column[0]), keep_collinear),
        Outline::Upper => turning_left(columns.rev().map(|column| column[column.len() - 1]), keep_collinear)
            .into_iter()
            .rev()
            .collect(),
        _ if sorted.iter().all(|point| cross(sorted[0], sorted[sorted.len() - 1], point).is_zero()) => {
            turning_left(copies.keys(), keep_collinear)
        }
        _ => {
            let mut ring = turning_left(copies.keys(), keep_collinear);
            ring.extend(&turning_left(copies.keys().rev(), keep_collinear)[1..]);
            if outline == Outline::Clockwise {
                ring.reverse();
            }
            ring.pop();
            ring
        }
    };
    listed.into_iter().map(|point| copies[point][0]).collect()
}

pub fn maxima<S: Exact>(points: &[[S; 2]], minimize: [bool; 2], keep_duplicates: bool) -> Vec<usize> {
    let copies = copies(points);
    let merit =
        |point: &Point| [0, 1].map(|axis| if minimize[axis] { -&point[axis] } else { point[axis].clone() });
    let best_first: BTreeMap<_, _> =
        copies.keys().map(|point| (std::cmp::Reverse(merit(point)), point)).collect();
    let (mut front, mut highest) = (Vec::new(), None);
    for (std::cmp::Reverse([_, height]), point) in best_first {
        if highest.as_ref().is_none_or(|highest| height > *highest) {
            front.push(point);
            highest = Some(height);
        }
    }
    front.sort();
    front
        .into_iter()
        .flat_map(|point| copies[point].iter().take(if keep_duplicates { usize::MAX } else { 1 }))
        .copied()
        .collect()
}

/// Indices into the parts laid end to end, as the fewest blocks.
pub fn blocks<S>(parts: &[Vec<S>], indices: &[usize]) -> Vec<Block> {
    let places: Vec<_> = parts
        .iter()
        .enumerate()
        .flat_map(|(part, points)| (0..points.len()).map(move |at| (part, at)))
        .collect();
    let chosen: Vec<_> = indices.iter().map(|&index| places[index]).collect();
    let stretches = chosen.chunk_by(|a, b| (a.0, a.1 + 1) == *b);
    stretches
        .map(|stretch| Block { part: stretch[0].0, start: stretch[0].1, length: stretch.len() })
        .collect()
}
