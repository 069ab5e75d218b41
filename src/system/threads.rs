//! Threads that live for one call. A thread that cannot start leaves its work to the others.

use crate::error::Result;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// More threads than this only queue for memory.
pub const MOST_THREADS: usize = 128;

/// Runs `work` on every job, on at most `threads` threads counting the caller's. Fails if any job does.
pub fn for_each<J: Send>(
    threads: usize,
    jobs: &mut [J],
    work: impl Fn(&mut J) -> Result<()> + Sync,
) -> Result<()> {
    share_out(threads, jobs, &work)
}

/// Takes the work by reference, so that its code is not copied into both paths.
#[inline(never)]
fn share_out<J: Send>(
    threads: usize,
    jobs: &mut [J],
    work: &(dyn Fn(&mut J) -> Result<()> + Sync),
) -> Result<()> {
    let helpers = threads.min(jobs.len()).min(MOST_THREADS).saturating_sub(1);
    if helpers == 0 {
        return jobs.iter_mut().try_for_each(work);
    }
    let queue = Mutex::new(jobs.iter_mut());
    let (outcome, panic) = (Mutex::new(Ok(())), Mutex::new(None));
    let drain = || std::iter::from_fn(|| lock(&queue).next()).try_for_each(work);
    run_together(helpers, &|| match catch_unwind(AssertUnwindSafe(drain)) {
        Ok(Ok(())) => {}
        Ok(error) => *lock(&outcome) = error,
        Err(payload) => *lock(&panic) = Some(payload),
    });
    if let Some(payload) = lock(&panic).take() {
        resume_unwind(payload);
    }
    *lock(&outcome)
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Uses pthreads directly, because `std::thread` aborts when one of its own allocations fails.
/// The helpers inherit the caller's floating-point state. `body` must not unwind.
#[cfg(unix)]
#[allow(unsafe_code)]
fn run_together(helpers: usize, body: &(dyn Fn() + Sync)) {
    use std::mem::MaybeUninit;
    use std::ptr::{null, null_mut};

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
#[cfg(unix)]
struct Uncancellable(libc::c_int);

#[cfg(unix)]
#[allow(unsafe_code)]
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

#[cfg(unix)]
impl Drop for Uncancellable {
    fn drop(&mut self) {
        Self::set(self.0);
    }
}

#[cfg(not(unix))]
fn run_together(helpers: usize, body: &(dyn Fn() + Sync)) {
    std::thread::scope(|scope| {
        for _ in 0..helpers {
            drop(std::thread::Builder::new().spawn_scoped(scope, body));
        }
        body();
    });
}
