//! Merges and certificates: of true parts, of garbage on trust, and with forged proofs.

use crate::c::{self, *};
use crate::draw::{Coordinate, Draw};
use crate::layout::{Laid, Output};
use crate::oracle;
use crate::request::Request;

struct Parts<S> {
    points: Vec<Vec<[S; 2]>>,
    views: Vec<Points>,
    _laid: Vec<Laid>,
}

#[derive(Clone, Default)]
struct Proof {
    blocks: Vec<Block>,
    arguments: Vec<Argument>,
}

fn request(draw: &mut Draw) -> Request {
    let is_hull = draw.one_in(2);
    let flags = CLOCKWISE | UPPER | LOWER | MINIMIZE_X | MINIMIZE_Y;
    Request::new(is_hull, flags, if is_hull { &[0, 1] } else { &[0, 1, 5] }, draw)
}

impl<S: Coordinate> Parts<S> {
    fn new(draw: &mut Draw, part: impl Fn(&mut Draw) -> Vec<[S; 2]>) -> Self {
        let points: Vec<_> = (0..draw.below(10)).map(|_| part(draw)).collect();
        let laid: Vec<_> = points.iter().map(|points| Laid::new(points, draw)).collect();
        Self { points, views: laid.iter().map(|laid| laid.view).collect(), _laid: laid }
    }

    fn answer(&self, request: &Request) -> Vec<Block> {
        let blocks = oracle::blocks(&self.points, &request.answer(&self.points.concat()));
        blocks.iter().map(|block| [block.part, block.start, block.length]).collect()
    }

    fn merge(&self, request: &Request, draw: &mut Draw) -> (Status, usize, Output<Block>) {
        let mut output = Output::new(self.points.iter().map(Vec::len).sum(), [usize::MAX; 3], draw);
        let (parts, count, mut length) = (self.views.as_ptr(), self.views.len(), 0);
        let status = unsafe {
            (request.calls.merge)(
                parts,
                count,
                &request.options,
                output.start(),
                output.capacity,
                &mut length,
            )
        };
        (status, length, output)
    }

    fn certify(&self, request: &Request) -> (Status, Proof) {
        let mut made = std::ptr::null_mut();
        unsafe {
            let status =
                (request.calls.certify)(self.views.as_ptr(), self.views.len(), &request.options, &mut made);
            let proof = made.as_ref().map(|made| Proof {
                blocks: (0..made.block_count).map(|at| *made.blocks.add(at)).collect(),
                arguments: (0..made.argument_count).map(|at| *made.arguments.add(at)).collect(),
            });
            synhull_certificate_free(made);
            assert_eq!(proof.is_some(), status == OK);
            (status, proof.unwrap_or_default())
        }
    }

    fn check(&self, request: &Request, Proof { blocks, arguments }: &Proof) -> Status {
        let (parts, count, check) = (self.views.as_ptr(), self.views.len(), request.calls.check);
        unsafe {
            check(
                parts,
                count,
                &request.options,
                blocks.as_ptr(),
                blocks.len(),
                arguments.as_ptr(),
                arguments.len(),
            )
        }
    }

    fn contain(&self, blocks: &[Block]) -> bool {
        blocks.iter().all(|&[part, start, length]| start + length <= self.points[part].len())
    }
}

impl Proof {
    fn forged(mut self, draw: &mut Draw) -> Self {
        let nudge = |value: &mut usize, draw: &mut Draw| {
            *value = draw.pick(&[value.wrapping_add(1), value.wrapping_sub(1), 0, 1, 2, usize::MAX, 1 << 63]);
        };
        for _ in 0..=draw.below(4) {
            let (block, argument) =
                (draw.below(self.blocks.len().max(1)), draw.below(self.arguments.len().max(1)));
            match (draw.below(8), self.blocks.get_mut(block), self.arguments.get_mut(argument)) {
                (0, Some(block), _) => nudge(&mut block[draw.below(3)], draw),
                (1, Some(_), _) => self.blocks.rotate_left(block),
                (2, _, Some(argument)) => nudge(&mut argument.places[draw.below(8)], draw),
                (3, _, Some(argument)) => argument.kind_and_half[draw.below(2)] = draw.below(5) as u32,
                // These two keep every point accounted for, so that only the geometry can refute them.
                (4, _, Some(&mut Argument { places: [part, start, length, ..], .. })) => {
                    self.arguments.remove(argument);
                    self.blocks.insert(block, [part, start, length]);
                }
                (5, Some(&mut [part, start, length]), _) => {
                    self.blocks.remove(block);
                    let mut places = [part, start, length, 0, 0, 0, 0, start];
                    places[3..7].fill_with(|| draw.below(5));
                    let kind_and_half = [draw.below(4) as u32, draw.below(2) as u32];
                    self.arguments.insert(argument, Argument { kind_and_half, places });
                }
                (6, Some(_), _) => _ = self.blocks.remove(block),
                (_, _, Some(_)) => _ = self.arguments.swap_remove(argument),
                _ => {}
            }
        }
        self
    }
}

fn members(blocks: &[Block]) -> Vec<[usize; 2]> {
    blocks
        .iter()
        .flat_map(|&[part, start, length]| (start..start + length).map(move |at| [part, at]))
        .collect()
}

pub fn valid_parts<S: Coordinate>(draw: &mut Draw) {
    let plain = request(draw);
    let request = plain.with(draw.pick(&[0, TRUST_INPUT]));
    let parts = Parts::new(draw, |draw| plain.members(draw.points::<S>()));
    let right = parts.answer(&request);
    let (status, length, output) = parts.merge(&request, draw);
    output.expect(status, length, &right);
    let (status, proof) = parts.certify(&request);
    c::expect(status, &[OK]);
    assert_eq!(proof.blocks, right);
    c::expect(parts.check(&request, &proof), &[OK]);
    for _ in 0..4 {
        let forgery = proof.clone().forged(draw);
        match parts.check(&request, &forgery) {
            OK => assert_eq!(members(&forgery.blocks), members(&right), "a wrong result was proved"),
            status => c::expect(status, &[ERROR_CERTIFICATE]),
        }
    }
}

pub fn garbage_parts<S: Coordinate>(draw: &mut Draw) {
    let wary = request(draw);
    let parts = Parts::new(draw, |draw| {
        let points = draw.points::<S>();
        let mut part = if draw.one_in(3) { points } else { wary.members(points) };
        if let Some(point) = part.get_mut(draw.below(32)) {
            *point = draw.point();
        }
        part
    });
    let is_true = |part: &Vec<[S; 2]>| {
        !part.iter().any(|point| wary.refuses(point)) && wary.answer(part).into_iter().eq(0..part.len())
    };
    let (status, length, output) = parts.merge(&wary, draw);
    if parts.points.iter().all(is_true) {
        output.expect(status, length, &parts.answer(&wary));
    } else {
        c::expect(status, &[ERROR_COORDINATE, ERROR_SEQUENCE]);
    }

    let trusting = wary.with(TRUST_INPUT);
    let (status, length, output) = parts.merge(&trusting, draw);
    if ![ERROR_COORDINATE, ERROR_SEQUENCE].contains(&status) {
        assert!(parts.contain(output.written(status, length).unwrap_or_default()));
    }
    let (status, proof) = parts.certify(&trusting);
    c::expect(status, &[OK, ERROR_COORDINATE, ERROR_SEQUENCE]);
    assert!(parts.contain(&proof.blocks));
    for proof in [proof.clone(), proof.forged(draw)] {
        c::expect(parts.check(&trusting, &proof), &[OK, ERROR_COORDINATE, ERROR_SEQUENCE, ERROR_CERTIFICATE]);
    }
}
