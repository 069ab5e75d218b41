//! C's types. Bare WebAssembly has no C library, so there `libc` defines none.
#![allow(non_camel_case_types)]

cfg_select! {
    target_os = "unknown" => {
        pub use std::ffi::{c_int, c_void};
        pub type ptrdiff_t = isize;
        pub type size_t = usize;
    }
    _ => {
        pub use libc::{c_int, c_void, ptrdiff_t, size_t};
    }
}
