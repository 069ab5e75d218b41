//! The few instructions that the portable vector layer lacks, or has only in a slower form.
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

/// The lanes whose bits are set, moved to the front. The other lanes hold anything.
#[inline(always)]
pub fn compress<S: Simd>(values: S::f64s, lanes: u64) -> S::f64s {
    let simd = values.token();
    #[cfg(target_arch = "x86_64")]
    if let fearless_simd::Level::Avx512(_) = simd.level() {
        use std::mem::transmute_copy;
        // SAFETY: the token proves that the CPU has the instruction, and that the vector is as wide as its.
        return unsafe {
            let values = transmute_copy(&values);
            transmute_copy(&std::arch::x86_64::_mm512_mask_compress_pd(values, lanes as u8, values))
        };
    }
    if S::f64s::LEN == 2 {
        let first = std::hint::select_unpredictable(lanes & 1 == 1, values[0].to_bits(), values[1].to_bits());
        return S::f64s::from_slice(simd, &[f64::from_bits(first), values[1]]);
    }
    let halves = S::u32s::from_slice(simd, &HALVES_OF_FOUR[lanes as usize % 16]);
    permute::<S>(values.bitcast(), halves).bitcast()
}

/// For each set of four lanes, where the halves of those lanes lie.
static HALVES_OF_FOUR: [[u32; 8]; 16] = {
    let (mut table, mut entry) = ([[0; 8]; 16], 0);
    while entry < 16 * 8 {
        let (lanes, half) = (entry / 8, entry % 8);
        if lanes >> (half / 2) & 1 == 1 {
            let before = (lanes & ((1usize << (half / 2)) - 1)).count_ones() as usize;
            table[lanes][2 * before + half % 2] = half as u32;
        }
        entry += 1;
    }
    table
};

/// In each lane, the value of the lane that `sources` names there.
#[inline(always)]
pub fn permute<S: Simd>(values: S::u32s, sources: S::u32s) -> S::u32s {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: the token proves that the CPU has the instruction, and that the vector is as wide as its.
    unsafe {
        use std::arch::x86_64::*;
        use std::mem::transmute_copy as cast;
        match values.token().level() {
            fearless_simd::Level::Avx512(_) => {
                return cast(&_mm512_permutexvar_epi32(cast(&sources), cast(&values)));
            }
            fearless_simd::Level::Avx2(_) => {
                return cast(&_mm256_permutevar8x32_epi32(cast(&values), cast(&sources)));
            }
            _ => {}
        }
    }
    let bytes = sources * 0x0404_0404 + u32::from_ne_bytes([0, 1, 2, 3]);
    values.swizzle_dyn(bytes.to_bytes())
}

/// The lesser and the greater in each lane. WebAssembly's own `min` and `max` order zeros and pass NaN on, which
/// takes x86 eight instructions for one.
#[cfg(target_feature = "simd128")]
#[inline(always)]
pub fn bounds<S: Simd>(a: S::f64s, b: S::f64s) -> [S::f64s; 2] {
    use std::arch::wasm32::{f64x2_pmax, f64x2_pmin};
    use std::mem::transmute_copy as cast;
    // SAFETY: the module's one level has vectors as wide as these.
    unsafe { [cast(&f64x2_pmin(cast(&b), cast(&a))), cast(&f64x2_pmax(cast(&b), cast(&a)))] }
}

#[cfg(not(target_feature = "simd128"))]
#[inline(always)]
pub fn bounds<S: Simd>(a: S::f64s, b: S::f64s) -> [S::f64s; 2] {
    // The plain forms give `b` for a NaN on x86, and NaN on Arm.
    if cfg!(target_arch = "aarch64") { [a.min_precise(b), a.max_precise(b)] } else { [a.min(b), a.max(b)] }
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

/// Aligns the caller's frame, so that the vectors that a loop has no registers for do not straddle cache lines.
#[inline(always)]
pub fn align_spills() {
    #[repr(align(64))]
    struct Anchor(#[expect(dead_code)] u8);
    std::hint::black_box(&mut Anchor(0));
}
