//! Live hulls and fronts: after any sequence of calls, each is the oracle's result for its whole stream.

use crate::c::{self, *};
use crate::draw::{Coordinate, Draw};
use crate::layout::Laid;
use crate::request::{Request, is_finite};
use crate::{measuring, oracle, overlapping};

struct Object<H> {
    request: Request,
    handle: Live,
    stream: Vec<[H; 2]>,
}

impl<H> Drop for Object<H> {
    fn drop(&mut self) {
        unsafe { (self.request.calls.free)(self.handle) };
    }
}

impl<H: Coordinate> Object<H> {
    fn new(request: Request) -> Self {
        let mut handle = std::ptr::null_mut();
        c::expect(unsafe { (request.calls.new)(H::SCALAR, &request.options, &mut handle) }, &[OK]);
        Self { request, handle, stream: Vec::new() }
    }

    fn add<S: Coordinate<Held = H>>(&mut self, draw: &mut Draw) {
        let points = draw.points::<S>();
        if draw.one_in(3) {
            return points.iter().for_each(|point| _ = self.add_point(point.map(S::held)));
        }
        let laid = Laid::new(&points, draw);
        let status = unsafe { (self.request.calls.add)(self.handle, &laid.view) };
        if !self.request.was_refused(status, &points, 0) {
            c::expect(status, &[OK]);
            self.stream.extend(points.iter().map(|point| point.map(S::held)));
        }
    }

    /// Whether it was kept.
    fn add_point(&mut self, point: [H; 2]) -> bool {
        let (mut kept, is_refused) = (0, self.request.refuses(&point));
        let status = unsafe { (self.request.calls.add_point)(self.handle, point.as_ptr().cast(), &mut kept) };
        c::expect(status, &[if is_refused { ERROR_COORDINATE } else { OK }]);
        self.stream.extend((!is_refused).then_some(point));
        kept == 1
    }

    fn absorb(&mut self, other: Self, draw: &mut Draw) {
        let status = if draw.one_in(2) {
            unsafe { (self.request.calls.absorb)(self.handle, other.handle) }
        } else {
            let ((members, positions), seen) = (other.read(), other.stream.len() as u64);
            let laid = Laid::new(&members, draw);
            unsafe { (self.request.calls.absorb_members)(self.handle, &laid.view, positions.as_ptr(), seen) }
        };
        c::expect(status, &[OK]);
        self.stream.extend(&other.stream);
    }

    /// The members and their positions, which must be the oracle's.
    fn read(&self) -> (Vec<[H; 2]>, Vec<u64>) {
        let (mut count, mut seen, calls) = (0, 0, self.request.calls);
        c::expect(unsafe { (calls.count)(self.handle, &mut count, &mut seen) }, &[OK]);
        let (mut members, mut positions) = (vec![[H::default(); 2]; count], vec![0; count]);
        let status = unsafe {
            (calls.read)(self.handle, members.as_mut_ptr().cast(), positions.as_mut_ptr(), count, &mut count)
        };
        c::expect(status, &[OK]);
        let right = self.request.answer(&self.stream);
        assert_eq!(positions, Vec::from_iter(right.iter().map(|&at| at as u64)));
        assert_eq!(members, Vec::from_iter(right.iter().map(|&at| self.stream[at])));
        assert_eq!(seen, self.stream.len() as u64);
        (members, positions)
    }

    /// A point is outside if it would join the result, and on the boundary if it would only tie.
    fn locate(&self, members: &[[H; 2]], point: [H; 2], draw: &mut Draw) {
        let (laid, mut location) = (Laid::new(&[point], draw), u8::MAX);
        c::expect(unsafe { (self.request.calls.locate)(self.handle, &laid.view, &mut location) }, &[OK]);
        let joins = |request: Request| request.answer(&[members, &[point]].concat()).contains(&members.len());
        let is_on_an_edge = || self.request.is_hull && joins(self.request.with(KEEP_COLLINEAR));
        let right =
            if joins(self.request) { 0 } else { 2 - u8::from(members.contains(&point) || is_on_an_edge()) };
        assert_eq!(location, right, "{point:?} in {members:?}");
    }

    fn extreme(&self, members: &[[H; 2]], toward: [H; 2]) {
        let (mut found, mut position) = ([H::default(); 2], 0);
        let (direction, xy) = (toward.as_ptr().cast(), found.as_mut_ptr().cast());
        c::expect(unsafe { synhull_live_hull_extreme(self.handle, direction, xy, &mut position) }, &[OK]);
        let (mut exact, _) = oracle::integers(&[members, &[toward]].concat());
        let (_, [dx, dy]) = exact.pop().unwrap();
        let furthest = exact.iter().min_by_key(|(_, [x, y])| (-(x * &dx + y * &dy), x, y));
        assert_eq!(furthest.map(|&(at, _)| members[at]), (position != u64::MAX).then_some(found));
    }

    fn query(&mut self, point: [H; 2], draw: &mut Draw) {
        let (members, _) = self.read();
        if is_finite(&point) {
            self.locate(&members, point, draw);
            if self.request.is_hull {
                self.extreme(&members, point);
                c::expect(unsafe { synhull_live_hull_measure(self.handle, &mut [0; _]) }, &[OK]);
            } else {
                let mut area = 0.0;
                c::expect(
                    unsafe { synhull_live_front_hypervolume(self.handle, point.as_ptr().cast(), &mut area) },
                    &[OK],
                );
                assert!(area >= 0.0, "a hypervolume of {area} for {members:?} from {point:?}");
            }
        }
        let position = self.stream.len() as u64;
        assert_eq!(self.add_point(point), self.read().1.contains(&position));
    }
}

/// Two hulls that may share points of their streams, and so touch, nest or nearly coincide.
pub fn overlap<S: Coordinate>(draw: &mut Draw) {
    let [mut first, mut second] =
        [(); 2].map(|()| Object::new(Request::new(true, CLOCKWISE | SKIP_NAN, &[0], draw)));
    first.add::<S>(draw);
    if draw.one_in(2) {
        for &point in first.stream.iter().step_by(1 + draw.below(3)) {
            second.add_point(point);
        }
    }
    second.add::<S>(draw);
    let members = [first.read().0, second.read().0];
    overlapping::intersection(first.request, [first.handle, second.handle], &members, draw);
}

pub fn stream<S: Coordinate>(draw: &mut Draw) {
    let request = Request::new(draw.one_in(2), CLOCKWISE | MINIMIZE_X | MINIMIZE_Y | SKIP_NAN, &[0], draw);
    let mut object = Object::new(request);
    for _ in 0..draw.below(8) {
        if draw.one_in(3) {
            let mut other = Object::new(request);
            other.add::<S>(draw);
            object.absorb(other, draw);
        } else {
            object.add::<S>(draw);
        }
    }
    object.query(draw.point::<S>().map(S::held), draw);
    let figures = if request.is_hull { measuring::live_hull::<S> } else { measuring::live_front::<S> };
    figures(request, object.handle, &object.read().0, draw);
}
