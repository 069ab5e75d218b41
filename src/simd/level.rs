//! The instruction sets, and the choice among them.
//!
//! `fearless_simd::Level::new` waits on a lock, which a `fork` can leave taken. The standard library's detection
//! uses only atomics, so the tokens are made from that.
#![allow(unsafe_code)]

use std::sync::atomic::{AtomicU8, Ordering};

/// An instruction set that this CPU is known to have.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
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

/// The token, if the CPU has these features. It compiles only if they are all that the token stands for.
#[cfg(target_arch = "x86_64")]
macro_rules! detect {
    ($token:ident: $($feature:tt)*) => {{
        $(#[target_feature(enable = $feature)])*
        fn token() -> fearless_simd::$token {
            fearless_simd::$token::assume_supported()
        }
        // SAFETY: each feature has just been detected.
        ($(std::arch::is_x86_feature_detected!($feature))&&*).then(|| Level::$token(unsafe { token() }))
    }};
}

impl Level {
    /// The levels that this CPU can run, slowest first.
    pub fn available() -> impl Iterator<Item = Self> {
        let levels = [
            #[cfg(not(target_feature = "simd128"))]
            Some(Self::Scalar(fearless_simd::Fallback::new())),
            #[cfg(target_feature = "simd128")]
            fearless_simd::Level::baseline().as_wasm_simd128().map(Self::Simd128),
            #[cfg(target_arch = "x86_64")]
            detect!(Avx2: "avx2" "bmi1" "bmi2" "cmpxchg16b" "f16c" "fma" "fxsr" "lzcnt" "movbe" "popcnt" "xsave"),
            #[cfg(target_arch = "x86_64")]
            detect!(Avx512: "adx" "aes" "avx512bitalg" "avx512bw" "avx512cd" "avx512dq" "avx512f" "avx512ifma"
                "avx512vbmi" "avx512vbmi2" "avx512vl" "avx512vnni" "avx512vpopcntdq" "bmi1" "bmi2" "cmpxchg16b"
                "fma" "fxsr" "gfni" "lzcnt" "movbe" "pclmulqdq" "popcnt" "rdrand" "rdseed" "sha" "vaes"
                "vpclmulqdq" "xsave" "xsavec" "xsaveopt" "xsaves"),
            #[cfg(target_arch = "aarch64")]
            fearless_simd::Level::baseline().as_neon().map(Self::Neon),
        ];
        levels.into_iter().flatten()
    }

    /// The level that `SYNHULL_SIMD` named when first asked, if the CPU has it, or else the fastest. Threads that ask
    /// at once each find it out, so none waits.
    #[inline]
    pub fn chosen() -> Self {
        const UNKNOWN: u8 = u8::MAX;
        static CHOSEN: AtomicU8 = AtomicU8::new(UNKNOWN);
        #[cold]
        fn choose() -> Level {
            let named = Level::available().find(|level| environment_names(level.name()));
            let level = named.or(Level::available().last()).expect("a level that every CPU has");
            // SAFETY: a level is its tag, since tokens are empty.
            CHOSEN.store(unsafe { std::mem::transmute::<Level, u8>(level) }, Ordering::Relaxed);
            level
        }
        match CHOSEN.load(Ordering::Relaxed) {
            UNKNOWN => choose(),
            // SAFETY: this is the tag of an available level.
            tag => unsafe { std::mem::transmute::<u8, Self>(tag) },
        }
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
