//! Pthread keys, and the hook that gives them back. Each unsafe function needs a key from `create`.

use super::keyed::release_keys;
use libc::{c_void, pthread_key_t};

pub fn create(owns_values: bool) -> Option<usize> {
    let mut key = 0;
    // SAFETY: the destructor is the C library's own, which outlives this one.
    let status = unsafe { libc::pthread_key_create(&mut key, owns_values.then_some(libc::free)) };
    (status == 0).then_some(key as usize)
}

pub unsafe fn delete(key: usize) {
    // SAFETY: the caller's promise.
    unsafe { libc::pthread_key_delete(key as pthread_key_t) };
}

pub unsafe fn get(key: usize) -> *mut c_void {
    // SAFETY: the caller's promise.
    unsafe { libc::pthread_getspecific(key as pthread_key_t) }
}

pub unsafe fn set(key: usize, value: *const c_void) -> bool {
    // SAFETY: the caller's promise.
    unsafe { libc::pthread_setspecific(key as pthread_key_t, value) == 0 }
}

extern "C" fn on_unload() {
    release_keys();
}

#[cfg(not(target_vendor = "apple"))]
#[used]
#[unsafe(link_section = ".fini_array")]
static ON_UNLOAD: extern "C" fn() = on_unload;

/// Apple's linker has given up terminators. As C++ does, a library registers one when it is loaded.
#[cfg(target_vendor = "apple")]
#[used]
#[unsafe(link_section = "__DATA,__mod_init_func,mod_init_funcs")]
static ON_LOAD: extern "C" fn() = {
    unsafe extern "C" {
        static __dso_handle: u8;
        fn __cxa_atexit(hook: extern "C" fn(*mut c_void), argument: *mut c_void, library: *const u8) -> i32;
    }
    extern "C" fn hook(_: *mut c_void) {
        on_unload();
    }
    extern "C" fn register() {
        // SAFETY: the handle names this library, so the hook runs before its code goes.
        unsafe { __cxa_atexit(hook, std::ptr::null_mut(), &raw const __dso_handle) };
    }
    register
};
