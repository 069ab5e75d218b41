//! Helpers as pthreads.
#![allow(unsafe_code)]

use super::MOST_THREADS;
use std::mem::MaybeUninit;
use std::ptr::{null, null_mut};

/// The helpers inherit the caller's floating-point state.
pub fn run_together(helpers: usize, body: &(dyn Fn() + Sync)) {
    extern "C" fn enter(body: *mut libc::c_void) -> *mut libc::c_void {
        // SAFETY: this is the address of `run_together`'s `body`, which outlives the join.
        let body = unsafe { *body.cast::<&(dyn Fn() + Sync)>() };
        body();
        null_mut()
    }

    let _uncancellable = Uncancellable::enter();
    let mut handles = [MaybeUninit::<libc::pthread_t>::uninit(); MOST_THREADS];
    let (mut every_signal, mut host_signals) = (MaybeUninit::uninit(), MaybeUninit::uninit());
    let mut started = 0;
    // SAFETY: each set is written before it is read, and each thread is joined below. Helpers start
    // with signals blocked, so that the host's handlers never run on a thread it does not know.
    unsafe {
        libc::sigfillset(every_signal.as_mut_ptr());
        for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGFPE, libc::SIGILL] {
            libc::sigdelset(every_signal.as_mut_ptr(), fault);
        }
        libc::pthread_sigmask(libc::SIG_BLOCK, every_signal.as_ptr(), host_signals.as_mut_ptr());
        let argument = (&raw const body).cast_mut().cast();
        while started < helpers
            && libc::pthread_create(handles[started].as_mut_ptr(), null(), enter, argument) == 0
        {
            started += 1;
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, host_signals.as_ptr(), null_mut());
    }
    body();
    for handle in &handles[..started] {
        // SAFETY: `pthread_create` filled in this handle, and it is joined once.
        unsafe { libc::pthread_join(handle.assume_init(), null_mut()) };
    }
}

/// While this lives, a request to cancel the thread waits. Otherwise `pthread_join` would act on it, and unwind
/// through the call while the helpers still run.
struct Uncancellable(libc::c_int);

impl Uncancellable {
    fn enter() -> Self {
        const DISABLE: libc::c_int = if cfg!(target_vendor = "apple") { 0 } else { 1 };
        Self(Self::set(DISABLE))
    }

    /// Returns the state before.
    fn set(state: libc::c_int) -> libc::c_int {
        unsafe extern "C" {
            fn pthread_setcancelstate(state: libc::c_int, before: *mut libc::c_int) -> libc::c_int;
        }
        let mut before = state;
        // SAFETY: it writes one integer, and is no cancellation point.
        unsafe { pthread_setcancelstate(state, &mut before) };
        before
    }
}

impl Drop for Uncancellable {
    fn drop(&mut self) {
        Self::set(self.0);
    }
}
