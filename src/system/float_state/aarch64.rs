//! FPCR and FPSR. A write costs far more than a read, so they are written only if they differ.

use std::arch::asm;

#[derive(Clone, Copy, PartialEq)]
pub struct State {
    controls: u64,
    flags: u64,
}

#[inline]
pub fn set_default() -> State {
    let host = read();
    change(host, State { controls: 0, ..host });
    host
}

#[inline]
pub fn restore(host: &State) {
    change(read(), *host);
}

#[inline]
fn read() -> State {
    let (controls, flags);
    // SAFETY: reads two registers.
    unsafe { asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) controls, out(reg) flags, options(nostack)) };
    State { controls, flags }
}

#[inline]
fn change(from: State, to: State) {
    if from != to {
        // SAFETY: the state is the default or the host's own, and no arithmetic of ours runs under the host's.
        unsafe { asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) to.controls, in(reg) to.flags, options(nostack)) };
    }
}
