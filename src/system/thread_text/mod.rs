//! One short text for each thread: its last error.
#![allow(unsafe_code)]

use std::fmt::Display;
use std::io::Write;

cfg_select! {
    any(unix, windows) => {
        mod keyed;
        #[cfg_attr(unix, path = "posix.rs")]
        #[cfg_attr(windows, path = "windows.rs")]
        mod keys;
        pub use keyed::{get, set};
    }
    _ => {
        use std::ffi::{CStr, c_char};

        thread_local!(static BUFFER: std::cell::RefCell<Buffer> = const { std::cell::RefCell::new([0; _]) });

        pub fn get() -> *const c_char {
            BUFFER.with(|buffer| buffer.as_ptr().cast_const().cast())
        }

        pub fn set(message: &dyn Display, _fallback: &'static CStr) {
            BUFFER.with_borrow_mut(|buffer| format(message, buffer));
        }
    }
}

type Buffer = [u8; 256];

/// Writes as much of the message as fits, and ends it.
fn format(message: &dyn Display, buffer: &mut Buffer) {
    buffer.fill(0);
    let _truncated = write!(&mut buffer[..size_of::<Buffer>() - 1], "{message}");
}
