//! The one way in from C: sets the floating-point state, catches panics, and turns errors into statuses.

use super::types::*;
use crate::Error;
use crate::system::float_state::DefaultFloatState;
use crate::system::thread_text;
use std::ffi::CStr;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// The library's errors, and those that only a C caller can cause.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Library(#[from] Error),
    #[error("`{0}` is null")]
    Null(&'static str),
    #[error("`{0}` is not aligned for its type")]
    Misaligned(&'static str),
    #[error("`{0}` would be longer than the address space")]
    TooLong(&'static str),
    #[error("{0} {1} is unknown")]
    Unknown(&'static str, u32),
    #[error("flag {0} is unknown or is not meant for this call")]
    Flag(u32),
    #[error("options.size is {0}, but must be at least 16: set it to sizeof(synhull_options)")]
    OptionsSize(u32),
    #[error("byte {0} of the options is not zero, but this version knows no option there")]
    UnknownOption(usize),
    #[error("internal error, which is a bug in synhull")]
    Panic,
}

pub type Outcome<T = ()> = Result<T, Failure>;

#[inline(always)]
pub fn guard(call: impl FnOnce() -> Outcome) -> synhull_status {
    let _state = DefaultFloatState::enter();
    catching(call)
}

/// Not inlined, so that no arithmetic moves across the changes of state around it.
#[inline(never)]
fn catching(call: impl FnOnce() -> Outcome) -> synhull_status {
    catch_unwind(AssertUnwindSafe(|| call().map_or_else(report, |()| SYNHULL_OK)))
        .unwrap_or_else(report_panic)
}

#[cold]
#[inline(never)]
fn report_panic(_: Box<dyn std::any::Any + Send>) -> synhull_status {
    report(Failure::Panic)
}

#[cold]
#[inline(never)]
fn report(failure: Failure) -> synhull_status {
    let status = match &failure {
        Failure::Library(Error::NotANumber { .. } | Error::Infinite { .. }) => SYNHULL_ERROR_COORDINATE,
        Failure::Library(Error::Capacity { .. }) => SYNHULL_ERROR_CAPACITY,
        Failure::Library(Error::Sequence { .. } | Error::BrokenPromise) => SYNHULL_ERROR_SEQUENCE,
        Failure::Library(Error::Certificate { .. }) => SYNHULL_ERROR_CERTIFICATE,
        Failure::Library(Error::Memory) => SYNHULL_ERROR_MEMORY,
        Failure::Panic => SYNHULL_ERROR_INTERNAL,
        _ => SYNHULL_ERROR_ARGUMENT,
    };
    thread_text::set(&failure, status_text(status));
    status
}

pub fn status_text(status: synhull_status) -> &'static CStr {
    match status {
        SYNHULL_OK => c"success",
        SYNHULL_ERROR_ARGUMENT => c"invalid argument",
        SYNHULL_ERROR_COORDINATE => c"unusable coordinate",
        SYNHULL_ERROR_CAPACITY => c"output too short",
        SYNHULL_ERROR_SEQUENCE => c"a part is not a hull or a front",
        SYNHULL_ERROR_MEMORY => c"out of memory",
        SYNHULL_ERROR_INTERNAL => c"internal error",
        SYNHULL_ERROR_CERTIFICATE => c"invalid certificate",
        _ => c"unknown status",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status() {
        assert_eq!(guard(|| panic!("on purpose")), SYNHULL_ERROR_INTERNAL);
        // SAFETY: the last error is always a C string.
        assert!(unsafe { CStr::from_ptr(thread_text::get()) }.to_bytes().starts_with(b"internal error"));
    }
}
