//! Each thread's last error message.

use std::ffi::{CStr, c_char};
use std::fmt::Display;
use std::io::Write;

type Buffer = [u8; 256];

/// Writes as much of the message as fits, and ends it.
fn format(message: &dyn Display, buffer: &mut Buffer) {
    buffer.fill(0);
    let _truncated = write!(&mut buffer[..size_of::<Buffer>() - 1], "{message}");
}

pub use storage::{get, set};

/// Pthread keys, because the first touch of a `thread_local!` in a library loaded by `dlopen` kills the
/// process if memory has run out.
#[cfg(unix)]
mod storage {
    use super::*;
    use std::sync::atomic::{AtomicUsize, Ordering};

    /// A key that is made when first needed.
    struct Key {
        /// The key plus one, or 0.
        stored: AtomicUsize,
        destructor: Option<unsafe extern "C" fn(*mut libc::c_void)>,
    }

    /// Its destructor is libc's own, which outlives this library.
    static BUFFER: Key = Key { stored: AtomicUsize::new(0), destructor: Some(libc::free) };
    /// Points to a fixed text while there is no memory for a buffer. It never points to the buffer, which a
    /// thread that is ending may have freed already.
    static FALLBACK: Key = Key { stored: AtomicUsize::new(0), destructor: None };

    impl Key {
        fn existing(&self) -> Option<libc::pthread_key_t> {
            self.stored.load(Ordering::Acquire).checked_sub(1).map(|key| key as libc::pthread_key_t)
        }

        fn value(&self) -> *mut libc::c_void {
            // SAFETY: the key was made by `store`.
            self.existing().map_or(std::ptr::null_mut(), |key| unsafe { libc::pthread_getspecific(key) })
        }

        fn store(&self, value: *const libc::c_void) -> bool {
            let mut key = 0;
            // SAFETY: a key is deleted here only if another thread's was published first.
            unsafe {
                if self.existing().is_none()
                    && libc::pthread_key_create(&mut key, self.destructor) == 0
                    && self
                        .stored
                        .compare_exchange(0, key as usize + 1, Ordering::AcqRel, Ordering::Acquire)
                        .is_err()
                {
                    libc::pthread_key_delete(key);
                }
                self.existing().is_some_and(|key| libc::pthread_setspecific(key, value) == 0)
            }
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
            std::ptr::null()
        } else {
            fallback.as_ptr()
        };
        // Stored either way, so that the key exists before memory runs out.
        FALLBACK.store(fallback.cast());
    }

    /// A process has few keys, so a library that is loaded again and again must give them back.
    #[used]
    #[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".fini_array"))]
    static ON_UNLOAD: extern "C" fn() = {
        extern "C" fn release() {
            let buffer = BUFFER.value();
            // SAFETY: each key is unpublished before it is deleted, and the buffer is this thread's own.
            unsafe {
                for key in [&FALLBACK, &BUFFER] {
                    if let Some(key) = key.stored.swap(0, Ordering::AcqRel).checked_sub(1) {
                        libc::pthread_key_delete(key as libc::pthread_key_t);
                    }
                }
                libc::free(buffer);
            }
        }
        release
    };
}

#[cfg(not(unix))]
mod storage {
    use super::*;
    use std::cell::RefCell;

    thread_local!(static BUFFER: RefCell<Buffer> = const { RefCell::new([0; _]) });

    pub fn get() -> *const c_char {
        BUFFER.with(|buffer| buffer.as_ptr().cast_const().cast())
    }

    pub fn set(message: &dyn Display, _: &'static CStr) {
        BUFFER.with_borrow_mut(|buffer| format(message, buffer));
    }
}
