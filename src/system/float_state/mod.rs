//! The host may have set another rounding mode, flush-to-zero or traps. The predicates need none of them.
#![allow(unsafe_code)]

cfg_select! {
    all(target_arch = "x86", not(target_feature = "sse2")) => {
        compile_error!("synhull needs SSE2: the x87 rounds twice, which would make its predicates inexact");
    }
    any(target_arch = "x86", target_arch = "x86_64") => {
        mod x86;
        use x86 as processor;
    }
    target_arch = "aarch64" => {
        mod aarch64;
        use aarch64 as processor;
    }
    target_family = "wasm" => {
        /// WebAssembly has no settings and no flags.
        mod processor {
            pub struct State;

            pub fn set_default() -> State {
                State
            }

            pub fn restore(_: &State) {}
        }
    }
    _ => {
        mod fenv;
        use fenv as processor;
    }
}

/// While this lives, arithmetic is as IEEE 754 has it by default. Afterwards the host's settings and its
/// exception flags are as they were.
pub struct DefaultFloatState(processor::State);

impl DefaultFloatState {
    #[inline]
    pub fn enter() -> Self {
        Self(processor::set_default())
    }
}

impl Drop for DefaultFloatState {
    #[inline]
    fn drop(&mut self) {
        processor::restore(&self.0);
    }
}
