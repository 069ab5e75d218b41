//! The state of SSE and of the x87. A write that changes it costs far more than a read, and one that changes
//! nothing in SSE costs less.

use std::arch::asm;

/// In 32 bits the x87 converts wide integers. There and in MinGW, the C library's functions use it too.
const USES_X87: bool = cfg!(any(target_arch = "x86", all(windows, target_env = "gnu")));

const SSE_FLAGS: u32 = 0x3f;
const SSE_DEFAULT_CONTROLS: u32 = 0x1f80;
const X87_FLAGS: u16 = 0x3f;
/// In the status word: a trap waits for the next x87 instruction.
const X87_PENDING: u16 = 0x8080;
const X87_DEFAULT_CONTROLS: u16 = 0x37f;

pub struct State {
    sse: u32,
    x87: Option<X87>,
}

#[derive(Clone, Copy, PartialEq)]
struct X87 {
    controls: u16,
    status: u16,
}

#[inline]
pub fn set_default() -> State {
    let host = State { sse: read_sse(), x87: USES_X87.then(read_x87) };
    if host.sse & !SSE_FLAGS != SSE_DEFAULT_CONTROLS {
        write_sse(host.sse & SSE_FLAGS | SSE_DEFAULT_CONTROLS);
    }
    if let Some(x87) = host.x87 {
        change_x87(x87, X87 { controls: X87_DEFAULT_CONTROLS, status: x87.status & X87_FLAGS });
    }
    host
}

#[inline]
pub fn restore(host: &State) {
    write_sse(host.sse);
    if let Some(x87) = host.x87.filter(|_| USES_X87) {
        change_x87(read_x87(), x87);
    }
}

#[inline]
fn read_sse() -> u32 {
    let mut state = 0;
    // SAFETY: writes four bytes to `state`.
    unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut state, options(nostack)) };
    state
}

#[inline]
fn write_sse(state: u32) {
    // SAFETY: the state is the default or the host's own, and no arithmetic of ours runs under the host's.
    unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const state, options(nostack)) };
}

#[inline]
fn read_x87() -> X87 {
    let mut words = [0u16; 2];
    // SAFETY: writes two bytes to each of the words.
    unsafe { asm!("fnstcw [{0}]", "fnstsw [{0} + 2]", in(reg) &raw mut words, options(nostack)) };
    X87 { controls: words[0], status: words[1] & (X87_FLAGS | X87_PENDING) }
}

#[inline]
fn change_x87(from: X87, to: X87) {
    // The status can only be written as part of the whole environment, in which these are words 0 and 2.
    if from.status != to.status {
        let mut environment = [0u16; 14];
        // SAFETY: the environment has 28 bytes. Storing it masks every trap, so loading it sets off none.
        unsafe {
            asm!("fnstenv [{}]", in(reg) &raw mut environment, options(nostack));
            environment[0] = to.controls;
            environment[2] = environment[2] & !(X87_FLAGS | X87_PENDING) | to.status;
            asm!("fldenv [{}]", in(reg) &raw const environment, options(nostack));
        }
    } else if from.controls != to.controls {
        // SAFETY: as in `write_sse`. One of the two states is ours, so no trap is pending.
        unsafe { asm!("fldcw [{}]", in(reg) &raw const to.controls, options(nostack)) };
    }
}
