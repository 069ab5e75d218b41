//! Integers of up to so many 64-bit limbs. They live on the stack, because those of `num-bigint` abort when memory
//! runs out.

use std::cmp::Ordering;
use std::ops::{Mul, Sub};

#[derive(Clone)]
pub struct Big<const LIMBS: usize> {
    is_negative: bool,
    /// The last limb in use is not zero, and all after it are.
    len: usize,
    limbs: [u64; LIMBS],
}

impl<const LIMBS: usize> Big<LIMBS> {
    const ZERO: Self = Self { is_negative: false, len: 0, limbs: [0; LIMBS] };

    /// `digits` times 2 to the `shift`.
    #[inline(always)]
    pub fn new(digits: i64, shift: usize) -> Self {
        let (mut big, wide) = (
            Self { is_negative: digits < 0, ..Self::ZERO },
            u128::from(digits.unsigned_abs()) << (shift % 64),
        );
        big.limbs[shift / 64..][..2].copy_from_slice(&[wide as u64, (wide >> 64) as u64]);
        big.trim(shift / 64 + 2);
        big
    }

    /// A rounded value, and the power of two that it is to be multiplied by.
    pub fn approximate(&self) -> (f64, i32) {
        let limb =
            |from_top: usize| self.len.checked_sub(from_top).map_or(0, |at| u128::from(self.limbs[at]));
        let size = (limb(1) << 64 | limb(2)) as f64;
        (if self.is_negative { -size } else { size }, 64 * (self.len as i32 - 2))
    }

    fn compare_sizes(&self, other: &Self) -> Ordering {
        let (own, others) = (&self.limbs[..self.len], &other.limbs[..other.len]);
        self.len.cmp(&other.len).then_with(|| own.iter().rev().cmp(others.iter().rev()))
    }

    fn trim(&mut self, len: usize) {
        self.len = self.limbs[..len].iter().rposition(|&limb| limb != 0).map_or(0, |last| last + 1);
    }
}

impl<const LIMBS: usize> Sub for &Big<LIMBS> {
    type Output = Big<LIMBS>;

    fn sub(self, other: Self) -> Big<LIMBS> {
        let adds = self.is_negative != other.is_negative;
        let (mut result, lesser) = match self.compare_sizes(other) {
            Ordering::Less => (Big { is_negative: !other.is_negative, ..other.clone() }, self),
            _ => (self.clone(), other),
        };
        let (len, mut carry) = (result.len + 1, 0i128);
        for (limb, &term) in result.limbs[..len].iter_mut().zip(&lesser.limbs) {
            carry += i128::from(*limb) + if adds { i128::from(term) } else { -i128::from(term) };
            (*limb, carry) = (carry as u64, carry >> 64);
        }
        result.trim(len);
        result
    }
}

impl<const LIMBS: usize> Mul for &Big<LIMBS> {
    type Output = Big<LIMBS>;

    fn mul(self, other: Self) -> Big<LIMBS> {
        let mut product = Big { is_negative: self.is_negative != other.is_negative, ..Big::ZERO };
        for (row, &factor) in self.limbs[..self.len].iter().enumerate() {
            let mut carry = 0;
            for (limb, &term) in product.limbs[row..].iter_mut().zip(&other.limbs[..other.len]) {
                (*limb, carry) = factor.carrying_mul_add(term, *limb, carry);
            }
            product.limbs[row + other.len] = carry;
        }
        product.trim(self.len + other.len);
        product
    }
}

/// The order of two products, with no loop whose length depends on them.
pub fn compare_triple_products(products: [[i128; 3]; 2]) -> Ordering {
    let [(sign, size), (other_sign, other_size)] = products.map(|factors| {
        let [a, b, c] = factors.map(i128::unsigned_abs);
        let (low, high) = a.carrying_mul(b, 0);
        let (low, carry) = low.carrying_mul(c, 0);
        let (middle, high) = high.carrying_mul(c, carry);
        (factors.map(i128::signum).iter().product::<i128>(), [high, middle, low])
    });
    sign.cmp(&other_sign).then(if sign < 0 { other_size.cmp(&size) } else { size.cmp(&other_size) })
}
