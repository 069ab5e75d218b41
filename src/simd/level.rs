//! The instruction sets, and the choice among them.

use std::sync::atomic::{AtomicU8, Ordering};

/// An instruction set that this CPU is known to have.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    #[cfg(not(target_feature = "simd128"))]
    Scalar(fearless_simd::Fallback),
    /// A WebAssembly module that has these instructions does not load without them, so it needs no other level.
    #[cfg(target_feature = "simd128")]
    Simd128(fearless_simd::WasmSimd128),
    #[cfg(target_arch = "x86_64")]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(fearless_simd::Avx512),
    #[cfg(target_arch = "aarch64")]
    Neon(fearless_simd::Neon),
}

impl Level {
    /// The levels that this CPU can run, slowest first.
    pub fn available() -> impl Iterator<Item = Self> {
        let levels = [
            #[cfg(not(target_feature = "simd128"))]
            Some(Self::Scalar(fearless_simd::Fallback::new())),
            #[cfg(target_feature = "simd128")]
            fearless_simd::Level::new().as_wasm_simd128().map(Self::Simd128),
            #[cfg(target_arch = "x86_64")]
            fearless_simd::Level::new().as_avx2().map(Self::Avx2),
            #[cfg(target_arch = "x86_64")]
            fearless_simd::Level::new().as_avx512().map(Self::Avx512),
            #[cfg(target_arch = "aarch64")]
            fearless_simd::Level::new().as_neon().map(Self::Neon),
        ];
        levels.into_iter().flatten()
    }

    /// The level that `SYNHULL_SIMD` named when first asked, if the CPU has it, or else the fastest.
    #[inline]
    pub fn chosen() -> Self {
        static RANK: AtomicU8 = AtomicU8::new(u8::MAX);
        if RANK.load(Ordering::Relaxed) == u8::MAX {
            let named = Self::available().position(|level| environment_names(level.name()));
            RANK.store(named.unwrap_or(Self::available().count() - 1) as u8, Ordering::Relaxed);
        }
        Self::available().nth(RANK.load(Ordering::Relaxed).into()).expect("the rank of an available level")
    }

    pub fn name(self) -> &'static std::ffi::CStr {
        match self {
            #[cfg(not(target_feature = "simd128"))]
            Self::Scalar(_) => c"scalar",
            #[cfg(target_feature = "simd128")]
            Self::Simd128(_) => c"simd128",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => c"avx2",
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => c"avx512",
            #[cfg(target_arch = "aarch64")]
            Self::Neon(_) => c"neon",
        }
    }
}

/// Whether the lanes are only arrays, so that a trick made for vector instructions would lose.
#[inline(always)]
pub fn is_emulated(simd: impl fearless_simd::Simd) -> bool {
    simd.level().is_fallback()
}

/// Asks libc, because `std::env` allocates.
#[cfg(not(target_os = "unknown"))]
#[cold]
#[allow(unsafe_code)]
fn environment_names(level: &std::ffi::CStr) -> bool {
    // SAFETY: `getenv` takes a C string and returns null or another.
    unsafe {
        let value = libc::getenv(c"SYNHULL_SIMD".as_ptr());
        !value.is_null() && std::ffi::CStr::from_ptr(value) == level
    }
}

#[cfg(target_os = "unknown")]
fn environment_names(_: &std::ffi::CStr) -> bool {
    false
}

/// Evaluates `$body` with `$simd` bound to the level's token and its instructions enabled.
macro_rules! dispatch {
    ($level:expr, $simd:ident => $body:expr) => {
        match $level {
            #[cfg(not(target_feature = "simd128"))]
            $crate::simd::Level::Scalar($simd) => $crate::simd::vectorized!($simd, $body),
            #[cfg(target_feature = "simd128")]
            $crate::simd::Level::Simd128($simd) => $crate::simd::vectorized!($simd, $body),
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Level::Avx2($simd) => $crate::simd::vectorized!($simd, $body),
            #[cfg(target_arch = "x86_64")]
            $crate::simd::Level::Avx512($simd) => $crate::simd::vectorized!($simd, $body),
            #[cfg(target_arch = "aarch64")]
            $crate::simd::Level::Neon($simd) => $crate::simd::vectorized!($simd, $body),
        }
    };
}

/// Evaluates `$body` in a function of its own that has `$simd`'s instructions enabled.
macro_rules! vectorized {
    ($simd:expr, $body:expr) => {
        fearless_simd::Simd::vectorize(
            $simd,
            #[inline(always)]
            || $body,
        )
    };
}

pub(crate) use {dispatch, vectorized};
