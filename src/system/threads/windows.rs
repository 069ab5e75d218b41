//! Helpers as Windows threads.
#![allow(unsafe_code)]

use super::MOST_THREADS;
use crate::system::float_state::DefaultFloatState;
use std::ffi::c_void;
use std::ptr::null_mut;

type Handle = *mut c_void;

const INFINITE: u32 = u32::MAX;
/// A stack that cannot grow kills the process, so more than a call needs is committed when the thread is made.
const COMMITTED_STACK: usize = 128 * 1024;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn CreateThread(
        security: *const c_void,
        committed_stack: usize,
        start: extern "system" fn(*mut c_void) -> u32,
        argument: *mut c_void,
        flags: u32,
        id: *mut u32,
    ) -> Handle;
    fn WaitForSingleObject(object: Handle, milliseconds: u32) -> u32;
    fn CloseHandle(object: Handle) -> i32;
}

pub fn run_together(helpers: usize, body: &(dyn Fn() + Sync)) {
    extern "system" fn enter(body: *mut c_void) -> u32 {
        // A new thread does not inherit the caller's state.
        let _state = DefaultFloatState::enter();
        // SAFETY: this is the address of `run_together`'s `body`, which outlives the wait.
        let body = unsafe { *body.cast::<&(dyn Fn() + Sync)>() };
        body();
        0
    }

    let argument = (&raw const body).cast_mut().cast();
    let mut handles = [null_mut(); MOST_THREADS];
    for handle in &mut handles[..helpers] {
        // SAFETY: each thread is waited for below.
        *handle = unsafe { CreateThread(null_mut(), COMMITTED_STACK, enter, argument, 0, null_mut()) };
        if handle.is_null() {
            break;
        }
    }
    body();
    for handle in handles.into_iter().take_while(|handle| !handle.is_null()) {
        // SAFETY: the handle is open, and is closed once.
        unsafe {
            WaitForSingleObject(handle, INFINITE);
            CloseHandle(handle);
        }
    }
}
