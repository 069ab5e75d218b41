//! Slots of thread-local storage, and the hook that empties them. Each unsafe function needs a key from `create`.

use super::keyed::{release_buffer, release_keys};
use std::ffi::c_void;

const OUT_OF_INDEXES: u32 = u32::MAX;
const PROCESS_DETACH: u32 = 0;
const THREAD_DETACH: u32 = 3;

#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn TlsAlloc() -> u32;
    fn TlsFree(index: u32) -> i32;
    fn TlsGetValue(index: u32) -> *mut c_void;
    fn TlsSetValue(index: u32, value: *const c_void) -> i32;
}

/// A slot has no destructor: `ON_DETACH` frees what it owns.
pub fn create(_owns_values: bool) -> Option<usize> {
    unsafe extern "C" {
        /// The C runtime's directory of callbacks.
        static _tls_used: u8;
    }
    // SAFETY: both are statics. Reading them keeps a linker from leaving them out.
    unsafe {
        (&raw const ON_DETACH).read_volatile();
        (&raw const _tls_used).read_volatile();
    }
    Some(TlsAlloc()).filter(|&index| index != OUT_OF_INDEXES).map(|index| index as usize)
}

pub unsafe fn delete(key: usize) {
    // SAFETY: the caller's promise.
    unsafe { TlsFree(key as u32) };
}

pub unsafe fn get(key: usize) -> *mut c_void {
    // SAFETY: the caller's promise.
    unsafe { TlsGetValue(key as u32) }
}

pub unsafe fn set(key: usize, value: *const c_void) -> bool {
    // SAFETY: the caller's promise.
    unsafe { TlsSetValue(key as u32, value) != 0 }
}

/// The loader calls what is in this section, in a DLL and in a program alike, and never once the DLL has gone.
#[used]
#[unsafe(link_section = ".CRT$XLB")]
static ON_DETACH: extern "system" fn(*mut c_void, u32, *mut c_void) = {
    extern "system" fn release(_module: *mut c_void, reason: u32, _reserved: *mut c_void) {
        match reason {
            THREAD_DETACH => release_buffer(),
            PROCESS_DETACH => release_keys(),
            _ => {}
        }
    }
    release
};
