//! An allocator that counts what this thread takes, and can be made to fail.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[derive(Clone, Copy, Default)]
pub struct Usage {
    pub allocations: usize,
    pub bytes: isize,
    pub peak: isize,
    /// The number of the first allocation to fail. All later ones fail too.
    pub fail_from: Option<usize>,
}

thread_local!(static USAGE: Cell<Usage> = const { Cell::new(Usage { allocations: 0, bytes: 0, peak: 0, fail_from: None }) });

struct Meter;

#[global_allocator]
static METER: Meter = Meter;

// SAFETY: every block comes from, and goes back to, the system's allocator.
unsafe impl GlobalAlloc for Meter {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let usage = USAGE.get();
        if usage.fail_from.is_some_and(|first| usage.allocations >= first) {
            return std::ptr::null_mut();
        }
        let bytes = usage.bytes + layout.size() as isize;
        USAGE.set(Usage { allocations: usage.allocations + 1, bytes, peak: usage.peak.max(bytes), ..usage });
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        USAGE.set(Usage { bytes: USAGE.get().bytes - layout.size() as isize, ..USAGE.get() });
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(block, layout) }
    }
}

pub fn measure<R>(fail_from: Option<usize>, call: impl FnOnce() -> R) -> (R, Usage) {
    USAGE.set(Usage { fail_from, ..Usage::default() });
    (call(), USAGE.take())
}
