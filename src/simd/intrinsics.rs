//! The two instructions that the portable vector layer lacks.
#![allow(unsafe_code)]

use fearless_simd::prelude::*;

/// For each lane, the entry that the low bits of its index name. `table.len()` is a power of two.
#[inline(always)]
pub fn gather_wrapping<S: Simd>(table: &[u64], indices: S::u64s) -> S::u64s {
    assert!(!table.is_empty());
    let (simd, indices) = (indices.token(), indices & (table.len() as u64 - 1));
    #[cfg(target_arch = "x86_64")]
    // SAFETY: the mask keeps each index within the table. The token proves that the CPU has the
    // instruction, and that the vector is as wide as the intrinsic's.
    unsafe {
        use std::arch::x86_64::*;
        use std::mem::transmute_copy;
        let entries = table.as_ptr().cast();
        match simd.level() {
            fearless_simd::Level::Avx512(_) => {
                // Given a constant, the compiler makes this mask from the last one, and on AMD each
                // gather then waits for the one before.
                let all_lanes = std::ptr::read_volatile(&u8::MAX);
                let gathered = _mm512_mask_i64gather_epi64::<8>(
                    _mm512_setzero_si512(),
                    all_lanes,
                    transmute_copy(&indices),
                    entries,
                );
                return transmute_copy(&gathered);
            }
            fearless_simd::Level::Avx2(_) => {
                return transmute_copy(&_mm256_i64gather_epi64::<8>(entries, transmute_copy(&indices)));
            }
            _ => {}
        }
    }
    S::u64s::from_fn(
        simd,
        #[inline(always)]
        |lane| table[indices[lane] as usize & (table.len() - 1)],
    )
}

/// Hints that `address`, which need not be valid, will soon be used.
#[inline(always)]
pub fn prefetch<E>(address: *const E) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch reads nothing that the program can see and never faults.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}
