//! The host may have set another rounding mode, flush-to-zero or traps. The predicates need none of them.

/// While this lives, arithmetic is as IEEE 754 has it by default. Afterwards the host's settings and its
/// exception flags are as they were.
pub struct DefaultFloatState(registers::State);

impl DefaultFloatState {
    #[inline]
    pub fn enter() -> Self {
        let host = registers::read();
        if registers::with_default_controls(host) != host {
            registers::write(registers::with_default_controls(host));
        }
        Self(host)
    }
}

impl Drop for DefaultFloatState {
    #[inline]
    fn drop(&mut self) {
        if registers::read() != self.0 {
            registers::write(self.0);
        }
    }
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod registers {
    use std::arch::asm;

    /// MXCSR. The x87 unit is never used.
    pub type State = u32;

    pub fn with_default_controls(state: State) -> State {
        const EXCEPTION_FLAGS: State = 0x3f;
        const ALL_TRAPS_MASKED: State = 0x1f80;
        state & EXCEPTION_FLAGS | ALL_TRAPS_MASKED
    }

    pub fn read() -> State {
        let mut state = 0;
        // SAFETY: writes four bytes to `state`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut state, options(nostack)) };
        state
    }

    pub fn write(state: State) {
        // SAFETY: the state is the default or the host's own, and no arithmetic of ours runs under the host's.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const state, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
mod registers {
    use std::arch::asm;

    /// FPCR and FPSR.
    pub type State = (u64, u64);

    pub fn with_default_controls((_, flags): State) -> State {
        (0, flags)
    }

    pub fn read() -> State {
        let (controls, flags);
        // SAFETY: reads two registers.
        unsafe { asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) controls, out(reg) flags, options(nostack)) };
        (controls, flags)
    }

    pub fn write((controls, flags): State) {
        // SAFETY: the state is the default or the host's own, and no arithmetic of ours runs under the host's.
        unsafe { asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) controls, in(reg) flags, options(nostack)) };
    }
}

#[cfg(not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")))]
compile_error!("synhull cannot guard against the host's floating-point state on this architecture");
