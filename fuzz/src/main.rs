//! Drives the C interface with whatever calls the bytes describe, and holds each answer to the oracle's.
#![no_main]

mod c;
mod draw;
#[allow(dead_code)]
#[path = "../../tests/common/figures.rs"]
mod figures;
mod layout;
mod live;
#[path = "../../tests/common/margins.rs"]
mod margins;
mod measuring;
mod merging;
#[allow(dead_code)]
#[path = "../../tests/common/oracle.rs"]
mod oracle;
mod overlapping;
#[path = "../../tests/common/pairs.rs"]
mod pairs;
mod request;
mod solving;

use draw::{Coordinate, Draw};

fn run<S: Coordinate>(draw: &mut Draw) {
    match draw.below(23) {
        0..=2 => solving::solve::<S>(draw),
        3 => solving::batch::<S>(draw),
        4 => solving::chains::<S>(draw),
        5 => solving::ranks::<S>(draw),
        6 => solving::analyze::<S>(draw),
        7 => merging::valid_parts::<S>(draw),
        8 => merging::garbage_parts::<S>(draw),
        9 | 10 => live::stream::<S>(draw),
        11 => measuring::hulls::<S>(draw),
        12 => measuring::garbage_hulls::<S>(draw),
        13 => measuring::crowding::<S>(draw),
        14 => measuring::hypervolume::<S>(draw),
        15 => solving::layers::<S>(draw),
        16 => solving::frontier::<S>(draw),
        17 => solving::group(draw),
        18 | 19 => overlapping::pairs::<S>(draw),
        20 => live::overlap::<S>(draw),
        21 => measuring::defects::<S>(draw),
        _ => measuring::subset::<S>(draw),
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let draw = &mut Draw::new(bytes);
    match draw.below(4) {
        0 => run::<f64>(draw),
        1 => run::<f32>(draw),
        2 => run::<i32>(draw),
        _ => run::<i64>(draw),
    }
});
