//! Integers wide enough for any product of six differences of coordinates. They live on the stack, because
//! those of `num-bigint` abort when memory runs out, and they pay only for the limbs in use.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

/// A difference of doubles has 2,099 bits in units of the least subnormal.
const LIMBS: usize = 6 * 34;

#[derive(Clone)]
pub struct Big {
    is_negative: bool,
    /// The last limb in use is not zero, and all after it are.
    len: usize,
    limbs: [u64; LIMBS],
}

impl Big {
    pub const ZERO: Self = Self { is_negative: false, len: 0, limbs: [0; LIMBS] };

    /// `digits` times 2 to the `shift`.
    pub fn new(digits: i64, shift: usize) -> Self {
        let (mut big, wide) = (
            Self { is_negative: digits < 0, ..Self::ZERO },
            u128::from(digits.unsigned_abs()) << (shift % 64),
        );
        big.limbs[shift / 64..][..2].copy_from_slice(&[wide as u64, (wide >> 64) as u64]);
        big.trim(shift / 64 + 2);
        big
    }

    /// The size as a rounded value from 1 to 2^64, or 0, and the power of two that it is to be multiplied by.
    pub fn approximate(&self) -> (f64, i32) {
        let limb =
            |from_top: usize| self.len.checked_sub(from_top).map_or(0, |at| u128::from(self.limbs[at]));
        ((limb(1) << 64 | limb(2)) as f64 / (1u128 << 64) as f64, 64 * (self.len as i32 - 1))
    }

    /// Compares without regard to the signs.
    pub fn compare_sizes(&self, other: &Self) -> Ordering {
        let (own, others) = (&self.limbs[..self.len], &other.limbs[..other.len]);
        self.len.cmp(&other.len).then_with(|| own.iter().rev().cmp(others.iter().rev()))
    }

    fn trim(&mut self, len: usize) {
        self.len = self.limbs[..len].iter().rposition(|&limb| limb != 0).map_or(0, |last| last + 1);
    }

    /// Adds `other` as if it had this sign.
    fn plus(&self, other: &Self, is_negative: bool) -> Self {
        let adds = self.is_negative == is_negative;
        let (mut sum, lesser) = match self.compare_sizes(other) {
            Ordering::Less => (Self { is_negative, ..other.clone() }, self),
            _ => (self.clone(), other),
        };
        let (len, mut carry) = (sum.len + 1, 0i128);
        for (limb, &term) in sum.limbs[..len].iter_mut().zip(&lesser.limbs) {
            carry += i128::from(*limb) + if adds { i128::from(term) } else { -i128::from(term) };
            (*limb, carry) = (carry as u64, carry >> 64);
        }
        sum.trim(len);
        sum
    }
}

impl Add for &Big {
    type Output = Big;

    fn add(self, other: Self) -> Big {
        self.plus(other, other.is_negative)
    }
}

impl Sub for &Big {
    type Output = Big;

    fn sub(self, other: Self) -> Big {
        self.plus(other, !other.is_negative)
    }
}

impl Mul for &Big {
    type Output = Big;

    fn mul(self, other: Self) -> Big {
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
