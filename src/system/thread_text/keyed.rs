//! The texts under the system's thread keys. The first touch of a `thread_local!` in a library that was loaded
//! at run time kills the process if memory has run out.

use super::{Buffer, format, keys};
use std::ffi::{CStr, c_char, c_void};
use std::fmt::Display;
use std::ptr::{null, null_mut};
use std::sync::atomic::{AtomicUsize, Ordering};

/// A key that is made when first needed.
struct Key {
    /// The key plus one, or 0.
    stored: AtomicUsize,
    /// Whether its values come from `calloc`, and are freed when their thread ends.
    owns_values: bool,
}

static BUFFER: Key = Key { stored: AtomicUsize::new(0), owns_values: true };
/// Points to a fixed text while there is no memory for a buffer. It never points to the buffer, which a thread
/// that is ending may have freed already.
static FALLBACK: Key = Key { stored: AtomicUsize::new(0), owns_values: false };

impl Key {
    fn existing(&self) -> Option<usize> {
        self.stored.load(Ordering::Acquire).checked_sub(1)
    }

    fn value(&self) -> *mut c_void {
        // SAFETY: the key was made by `store`.
        self.existing().map_or(null_mut(), |key| unsafe { keys::get(key) })
    }

    fn store(&self, value: *const c_void) -> bool {
        if self.existing().is_none()
            && let Some(key) = keys::create(self.owns_values)
            && self.stored.compare_exchange(0, key + 1, Ordering::AcqRel, Ordering::Acquire).is_err()
        {
            // SAFETY: another thread's key was published first, so nobody knows this one.
            unsafe { keys::delete(key) };
        }
        // SAFETY: the key was made above, on this thread or another.
        self.existing().is_some_and(|key| unsafe { keys::set(key, value) })
    }
}

pub fn get() -> *const c_char {
    let text = [&BUFFER, &FALLBACK].into_iter().map(Key::value).find(|text| !text.is_null());
    text.map_or(c"".as_ptr(), |text| text.cast_const().cast())
}

pub fn set(message: &dyn Display, fallback: &'static CStr) {
    // SAFETY: the buffer is null or a `Buffer` that only this thread uses.
    let buffer = unsafe {
        if BUFFER.value().is_null() {
            let buffer = libc::calloc(1, size_of::<Buffer>());
            if !BUFFER.store(buffer) {
                libc::free(buffer);
            }
        }
        BUFFER.value().cast::<Buffer>().as_mut()
    };
    let fallback = if let Some(buffer) = buffer {
        format(message, buffer);
        null()
    } else {
        fallback.as_ptr()
    };
    // Stored either way, so that the key exists before memory runs out.
    FALLBACK.store(fallback.cast());
}

/// Frees this thread's buffer.
pub fn release_buffer() {
    let buffer = BUFFER.value();
    if !buffer.is_null() && BUFFER.store(null()) {
        // SAFETY: it came from `calloc`, and the key has just been cleared.
        unsafe { libc::free(buffer) };
    }
}

/// A process has few keys, so a library that is loaded again and again must give them back.
pub fn release_keys() {
    release_buffer();
    for key in [&FALLBACK, &BUFFER] {
        if let Some(key) = key.stored.swap(0, Ordering::AcqRel).checked_sub(1) {
            // SAFETY: the key has just been unpublished.
            unsafe { keys::delete(key) };
        }
    }
}
