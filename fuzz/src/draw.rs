//! Turns the fuzzer's bytes into choices and points. A few bytes can stand for thousands of points.

use crate::oracle::Exact;

pub trait Coordinate: Exact + Default {
    const SCALAR: u32;
    const EXTREMES: [Self; 8];
    /// What a live object holds for such points.
    type Held: Coordinate;

    /// An integer under a map that `warp` picks: exact, rounded, or near the ends of the type's range.
    fn warped(value: i64, warp: u8) -> Self;
    fn from_bits(bits: u64) -> Self;
    fn held(self) -> Self::Held;
    fn approximate(self) -> f64;
}

macro_rules! coordinate {
    ($type:ty, $scalar:expr, $held:ty, $extremes:expr, $warped:expr) => {
        impl Coordinate for $type {
            const SCALAR: u32 = $scalar;
            const EXTREMES: [Self; 8] = $extremes;
            type Held = $held;

            fn warped(value: i64, warp: u8) -> Self {
                $warped(value as Self, warp)
            }
            fn from_bits(bits: u64) -> Self {
                Self::from_le_bytes(*bits.to_le_bytes().first_chunk().unwrap())
            }
            fn held(self) -> $held {
                self.into()
            }
            fn approximate(self) -> f64 {
                self as f64
            }
        }
    };
    (float $type:ty, $scalar:expr) => {
        coordinate!(
            $type,
            $scalar,
            f64,
            [
                -0.0,
                Self::MAX,
                Self::MIN,
                Self::MIN_POSITIVE,
                Self::from_bits(1),
                Self::INFINITY,
                -Self::INFINITY,
                Self::NAN
            ],
            |value: Self, warp| match warp % 8 {
                1 => value * 0.1,
                2 => value * 0.3 + 1e5,
                3 => value * Self::from_bits(1),
                4 => value * (Self::MAX / 1e8),
                5 => 1.0 + value * Self::EPSILON,
                6 => value * Self::MIN_POSITIVE.sqrt() / 1e3,
                _ => value,
            }
        );
    };
    (integer $type:ty, $scalar:expr, $held:ty) => {
        coordinate!(
            $type,
            $scalar,
            $held,
            [0, 1, -1, Self::MAX, Self::MIN, Self::MAX - 1, Self::MIN + 1, Self::MAX / 1023],
            |value: Self, warp| match warp % 8 {
                1 => value.saturating_mul(Self::MAX / 127),
                2 => value.saturating_mul(Self::MAX / 20_000_003),
                3 => value.saturating_add(Self::MAX - 100),
                4 => value.saturating_add(Self::MIN / 512),
                _ => value,
            }
        );
    };
}

coordinate!(float f64, 0);
coordinate!(float f32, 1);
coordinate!(integer i32, 2, f64);
coordinate!(integer i64, 3, i64);

pub struct Draw<'a> {
    bytes: std::slice::Iter<'a, u8>,
    /// The oracle is slow, so one input gets only so many points.
    points_left: usize,
    warps: [u8; 2],
}

impl<'a> Draw<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        let mut draw = Self { bytes: bytes.iter(), points_left: 0, warps: [0; 2] };
        draw.points_left = match draw.byte() {
            0..224 => 100,
            224..248 => 600,
            248..254 => 9000,
            _ => 24_000,
        };
        draw.warps = [draw.byte(), draw.byte()];
        draw
    }

    /// Zero once the bytes have run out.
    pub fn byte(&mut self) -> u8 {
        self.bytes.next().copied().unwrap_or(0)
    }

    pub fn below(&mut self, limit: usize) -> usize {
        let low = usize::from(self.byte());
        (if limit > 256 { low | usize::from(self.byte()) << 8 } else { low }) % limit
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == odds - 1
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn point<S: Coordinate>(&mut self) -> [S; 2] {
        self.warps.map(|warp| match self.byte() {
            byte @ 0..160 => S::warped(i64::from(byte % 8) - 3, warp),
            160..240 => S::warped((self.byte() as i8).into(), warp),
            byte @ 240..248 => S::EXTREMES[usize::from(byte % 8)],
            _ => S::from_bits(u64::from_le_bytes(std::array::from_fn(|_| self.byte()))),
        })
    }

    pub fn points<S: Coordinate>(&mut self) -> Vec<[S; 2]> {
        let mut points = Vec::new();
        for _ in 0..self.below(8) {
            let (step, count) = (self.below(10), self.below(self.points_left + 1));
            let before = points.len();
            let random = &mut fastrand::Rng::with_seed(self.byte().into());
            match step {
                0..=2 => points.extend((0..count.min(random.usize(1..12))).map(|_| self.point::<S>())),
                3 | 4 => points.extend(self.figure::<S>(count, random)),
                5 => points.extend_from_within(..count.min(before)),
                8 | 9 => self.disturb(&mut points[count % (before + 1) / 2..], random),
                6 => random.shuffle(&mut points[count % (before + 1)..]),
                _ => points[count % (before + 1)..].reverse(),
            }
            self.points_left -= points.len() - before;
        }
        points
    }

    /// Leaves the points nearly in their order.
    fn disturb<S: Coordinate>(&mut self, points: &mut [[S; 2]], random: &mut fastrand::Rng) {
        let (kind, size, len) = (self.below(5), 1 + self.below(200), points.len());
        let pieces: Vec<_> = (0..=len / size).map(|_| random.usize(..)).collect();
        let mut placed: Vec<_> = (0..len)
            .map(|at| match kind {
                0 => (at + random.usize(..size), points[at]),
                1 => (if random.usize(..=size) == 0 { random.usize(..len) } else { at }, points[at]),
                2 => (random.usize(..=size % 20), points[at]),
                3 => (pieces[at / size], points[at]),
                _ => (at, points[at - usize::from(random.usize(..=size) == 0).min(at)]),
            })
            .collect();
        placed.sort_by_key(|&(place, _)| place);
        points.iter_mut().zip(placed).for_each(|(slot, (_, point))| *slot = point);
    }

    fn figure<S: Coordinate>(&mut self, count: usize, random: &mut fastrand::Rng) -> Vec<[S; 2]> {
        let (kind, size, signs) = (self.below(8), 1i64 << self.below(24), self.byte());
        let (shift, noise) = ([self.byte() as i8, self.byte() as i8], self.pick(&[0, 0, 1, 3, 100]));
        let (count, period) = (count as i64, 1 + i64::from(self.byte()));
        let coarseness = self.pick(&[1, 1, 3, 50]);
        let polar = |turns: f64, radius: f64| {
            let (sine, cosine) = (turns * std::f64::consts::TAU).sin_cos();
            [(cosine * radius) as i64, (sine * radius) as i64]
        };
        let place = |at: i64| {
            let along = at as f64 / count as f64;
            let mut point = match kind {
                0 => [at / period, at % period],
                1 => [at, at * (period % 4)],
                2 => [at - count / 2, (at - count / 2).pow(2)],
                3 => polar(along, size as f64),
                4 => polar(along * period as f64, size as f64 * along),
                5 => polar(random.f64(), size as f64 * random.f64().sqrt()),
                6 => polar(along * period as f64, size as f64),
                _ => [random.i64(-size..=size), random.i64(-size..=size)],
            };
            point = point.map(|value| value / coarseness);
            point.rotate_left(usize::from(signs >> 2 & 1));
            [0, 1].map(|axis| {
                let value = if signs >> axis & 1 == 0 { point[axis] } else { -point[axis] };
                S::warped(value + i64::from(shift[axis]) + random.i64(0..=noise), self.warps[axis])
            })
        };
        (0..count).map(place).collect()
    }

    /// Ascending offsets up to `count`, at least one.
    pub fn offsets(&mut self, count: usize) -> Vec<usize> {
        let most = self.pick(&[12, 12, 60]);
        let mut offsets: Vec<_> = (0..self.below(most)).map(|_| self.below(count + 1)).collect();
        offsets.push(count);
        offsets.extend((!self.one_in(4)).then_some(0));
        offsets.sort();
        offsets
    }
}
