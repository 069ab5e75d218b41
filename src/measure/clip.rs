//! The area that two small hulls share, in plain doubles: Sutherland and Hodgman's clipping, with a bound on its error.
//!
//! However two edges lie, rounding moves no part of the outline further than a few roundings of the hulls' reach from a
//! corner of the first. So the area is off by at most that distance times the perimeter.

use super::form::Segment;
use super::real::{is_moderate, power_of_two};
use super::ring::Ring;
use crate::geometry::{Coord, Point, max_of};

/// The time goes by the product of the two sizes. Beyond this sum of them, the exact pass is as fast.
const MOST_CORNERS: usize = 60;
/// Each cut adds a corner, unless rounding has made the outline waver.
const ROOM: usize = 64;
const TOLERANCE: f64 = power_of_two(-40);

pub type Outline = [Point<f64>; ROOM];

/// `None` if the hulls are large, or the error could pass the tolerance.
#[inline(always)]
pub fn area<T: Coord>(
    [subject, cutter]: [Ring<'_, T>; 2],
    boxes: [Segment<T>; 2],
    room: &mut [Outline; 2],
) -> Option<f64> {
    if subject.len() + cutter.len() > MOST_CORNERS {
        return None;
    }
    let origin = subject.at(0);
    let offsets = boxes.as_flattened().iter().map(|corner| corner.minus(origin));
    let reach = offsets.fold(0.0, |reach, Point { x, y }| max_of(max_of(x.abs(), y.abs()), reach));
    let [mut outline, mut next] = room.each_mut();
    outline.iter_mut().zip(subject.0).for_each(|(slot, corner)| *slot = corner.minus(origin));
    let mut len = subject.len();
    for [start, end] in (0..cutter.len()).map(|start| cutter.edge(start)) {
        let along = end.minus(start);
        len = cut(&outline[..len], start.minus(origin), along, next);
        if !(3..ROOM).contains(&len) || !is_moderate(along.x.abs() + along.y.abs()) {
            return None;
        }
        std::mem::swap(&mut outline, &mut next);
    }
    let (mut doubled_area, mut perimeter, mut last) = (0.0, 0.0, outline[len - 1]);
    for &corner in &outline[..len] {
        let edge = corner.minus(std::mem::replace(&mut last, corner));
        doubled_area += corner.minus(outline[0]).cross(edge);
        perimeter += edge.x.abs() + edge.y.abs();
    }
    // In roundings of the reach: 16 for a corner's side of a line, 8 for each cut across an edge, and 8 for the sum.
    let drift = (24 + 8 * cutter.len()) as f64 * (f64::EPSILON / 2.0) * reach;
    let area = doubled_area / 2.0;
    (is_moderate(reach) && drift * perimeter < TOLERANCE * area).then_some(area)
}

/// Writes the part of the outline that lies left of a line, and returns its length, which may be more than fits.
#[inline(always)]
fn cut(outline: &[Point<f64>], start: Point<f64>, along: Point<f64>, part: &mut Outline) -> usize {
    let mut last = outline[outline.len() - 1];
    let (mut last_height, mut len) = (along.cross(last.minus(start)), 0);
    // Both points are always written, and only the length tells whether they stay, so that nothing branches.
    for &corner in outline {
        let height = along.cross(corner.minus(start));
        let step = corner.minus(last).scaled(last_height / (last_height - height));
        part[len % ROOM] = Point { x: last.x + step.x, y: last.y + step.y };
        len += usize::from((last_height < 0.0) != (height < 0.0));
        part[len % ROOM] = corner;
        len += usize::from(height >= 0.0);
        (last, last_height) = (corner, height);
    }
    len
}
