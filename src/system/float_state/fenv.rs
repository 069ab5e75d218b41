//! Any other processor's state, through the C library's `fenv.h`.

use libc::c_int;

/// Room for a `fenv_t`, which has at most 32 bytes in glibc, musl and the BSDs.
#[repr(C, align(16))]
pub struct State([u8; 64]);

unsafe extern "C" {
    fn fegetenv(state: *mut State) -> c_int;
    fn fesetenv(state: *const State) -> c_int;
}

/// The macro `FE_DFL_ENV`.
fn default_state() -> *const State {
    cfg_select! {
        all(
            target_os = "linux",
            not(all(target_env = "gnu", any(target_arch = "powerpc", target_arch = "powerpc64")))
        ) => std::ptr::without_provenance(usize::MAX),
        _ => {{
            unsafe extern "C" {
                static __fe_dfl_env: u8;
            }
            (&raw const __fe_dfl_env).cast()
        }}
    }
}

pub fn set_default() -> State {
    let mut host = State([0; _]);
    // SAFETY: `host` has room for the state, and the other is the C library's own.
    unsafe {
        fegetenv(&mut host);
        fesetenv(default_state());
    }
    host
}

pub fn restore(host: &State) {
    // SAFETY: `fegetenv` wrote this state, and no arithmetic of ours runs under it.
    unsafe { fesetenv(host) };
}
