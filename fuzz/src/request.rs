//! A problem with its options, and what the header promises for it.

use crate::c::{self, *};
use crate::draw::{Coordinate, Draw};
use crate::oracle;
use synhull::Outline;

pub const SOLVING_FLAGS: u32 = TRUST_INPUT - 1;
pub const SOLVING_METHODS: &[u32] = &[0, 1, 2, 3, 4, 0, 0, 0];

pub fn is_nan<S: Coordinate>(point: &[S; 2]) -> bool {
    point.iter().any(|value| value.approximate().is_nan())
}

pub fn is_finite<S: Coordinate>(point: &[S; 2]) -> bool {
    point.iter().all(|value| value.approximate().is_finite())
}

#[derive(Clone, Copy)]
pub struct Request {
    pub is_hull: bool,
    pub calls: &'static Calls,
    pub options: Options,
}

impl Request {
    pub fn new(is_hull: bool, allowed_flags: u32, methods: &[u32], draw: &mut Draw) -> Self {
        let chosen = if is_hull {
            draw.pick(&[0, CLOCKWISE, UPPER, LOWER]) | u32::from(draw.byte()) & (KEEP_COLLINEAR | SKIP_NAN)
        } else {
            u32::from(draw.byte()) & (MINIMIZE_X | MINIMIZE_Y | KEEP_DUPLICATES | SKIP_NAN)
        };
        let (method, threads) = (draw.pick(methods), draw.pick(&[0, 1, 3, u32::MAX]));
        let options =
            Options { size: size_of::<Options>() as u32, flags: chosen & allowed_flags, method, threads };
        Self { is_hull, calls: if is_hull { &HULL } else { &FRONT }, options }
    }

    pub fn solving(draw: &mut Draw) -> Self {
        Self::new(draw.one_in(2), SOLVING_FLAGS, SOLVING_METHODS, draw)
    }

    pub fn ranking(draw: &mut Draw) -> Self {
        Self::new(false, MINIMIZE_X | MINIMIZE_Y | SKIP_NAN, &[0], draw)
    }

    pub fn minimize(&self) -> [bool; 2] {
        [self.has(MINIMIZE_X), self.has(MINIMIZE_Y)]
    }

    pub fn has(&self, flag: u32) -> bool {
        self.options.flags & flag != 0
    }

    pub fn with(mut self, flag: u32) -> Self {
        self.options.flags |= flag;
        self
    }

    /// Options that every call must refuse.
    pub fn spoiled(&self, draw: &mut Draw) -> Options {
        let mut options = self.options;
        match draw.below(5) {
            0 => options.size = draw.below(16) as u32,
            1 => options.method = 6 << draw.below(29),
            2 => {
                options.flags |=
                    if self.is_hull { CONVEX << draw.below(23) } else { CONVEX << (1 + draw.below(22)) }
            }
            3 => options.flags |= UPPER | draw.pick(&[LOWER, CLOCKWISE]),
            _ => options.flags |= if self.is_hull { MINIMIZE_X } else { CLOCKWISE } << draw.below(3),
        }
        options
    }

    pub fn refuses<S: Coordinate>(&self, point: &[S; 2]) -> bool {
        if is_nan(point) { !self.has(SKIP_NAN) } else { self.is_hull && !is_finite(point) }
    }

    /// Whether a point is unusable. If so, the call must have named the lowest, counting from `first_index`.
    #[track_caller]
    pub fn was_refused<S: Coordinate>(&self, status: Status, points: &[[S; 2]], first_index: usize) -> bool {
        let Some(at) = points.iter().position(|point| self.refuses(point)) else { return false };
        c::expect(status, &[ERROR_COORDINATE]);
        let (message, index) = (last_error(), (first_index + at).to_string());
        assert!(
            message.split(|c: char| !c.is_ascii_digit()).any(|number| number == index),
            "{index}: {message}"
        );
        true
    }

    pub fn answer<S: Coordinate>(&self, points: &[[S; 2]]) -> Vec<usize> {
        if !self.is_hull {
            return oracle::maxima(points, self.minimize(), self.has(KEEP_DUPLICATES));
        }
        let outline = match self.options.flags & (CLOCKWISE | UPPER | LOWER) {
            CLOCKWISE => Outline::Clockwise,
            UPPER => Outline::Upper,
            LOWER => Outline::Lower,
            _ => Outline::Counterclockwise,
        };
        oracle::hull(points, outline, self.has(KEEP_COLLINEAR))
    }

    /// The result for the usable ones among the points, as points.
    pub fn members<S: Coordinate>(&self, mut points: Vec<[S; 2]>) -> Vec<[S; 2]> {
        points.retain(|point| !self.refuses(point));
        self.answer(&points).into_iter().map(|index| points[index]).collect()
    }
}
