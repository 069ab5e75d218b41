//! The C interface: pointers and status numbers on the outside, the safe API within.
//!
//! `include/synhull.h` is generated from this module, doc comments included. Its rules for callers,
//! which are every function's safety contract, are in `preamble.h`.
#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]

mod arguments;
mod guard;

// The header follows the order of these groups.
mod types;

mod solve;

mod measure;

mod merge;

mod certificate;

mod analysis;

mod live;
mod live_hull;

mod live_front;

/// cbindgen:ignore
#[cfg(target_family = "wasm")]
mod wasm;

use std::ffi::c_char;
use types::*;

/// The version of the library that is running, as "major.minor.patch".
#[unsafe(no_mangle)]
pub extern "C" fn synhull_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The vector instructions in use: "avx512", "avx2", "neon" or "scalar". They are the fastest that
/// the CPU has, unless the environment variable SYNHULL_SIMD names another of its levels at the
/// time of the first call.
#[unsafe(no_mangle)]
pub extern "C" fn synhull_simd_level() -> *const c_char {
    crate::simd::Level::chosen().name().as_ptr()
}

/// A fixed text for a status, known or not. Never NULL.
#[unsafe(no_mangle)]
pub extern "C" fn synhull_status_text(status: synhull_status) -> *const c_char {
    guard::status_text(status).as_ptr()
}

/// This thread's last failure, in a sentence; empty before any. Never NULL. Unchanged until this
/// thread's next failing call, or its end: a destructor of thread-specific data must ask anew, and
/// may find it empty.
#[unsafe(no_mangle)]
pub extern "C" fn synhull_last_error() -> *const c_char {
    crate::system::thread_text::get()
}
