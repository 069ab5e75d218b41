//! Runs the C suite, and holds the committed header to the generated one.
#![allow(unsafe_code)]

use std::process::Command;
use synhull as _;

const HEADER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/include/synhull.h");

#[link(name = "synhull_c_suite", kind = "static")]
unsafe extern "C" {
    safe fn run_c_suite() -> std::ffi::c_int;
}

#[test]
fn the_c_suite_passes() {
    assert_eq!(run_c_suite(), 0);
}

#[test]
fn the_header_has_not_drifted() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/synhull.h"));
    if std::env::var_os("SYNHULL_WRITE_HEADER").is_some() {
        std::fs::write(HEADER, generated).unwrap();
    }
    assert!(std::fs::read_to_string(HEADER).unwrap() == generated, "run `make header`");
}

#[test]
fn the_header_is_strict_c89_and_cpp98() {
    for (compiler, language, standard) in [("cc", "c", "-std=c89"), ("c++", "c++", "-std=c++98")] {
        let flags =
            ["-x", language, standard, "-pedantic", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", HEADER];
        assert!(Command::new(compiler).args(flags).status().unwrap().success(), "{standard}");
    }
}
