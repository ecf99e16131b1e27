//! The floating-point helpers of the ARM run-time ABI. Numbers come and go as bits in core
//! registers, whichever convention the caller uses for its own functions.

use core::cmp::Ordering::{self, Equal, Greater, Less};

use crate::libc::float::{Double, Float, Single};

pub(super) fn double(bits: u64) -> Double {
    Float(bits)
}

pub(super) fn single(bits: u32) -> Single {
    Float(bits.into())
}

helpers! {
    __aeabi_dadd(x: u64, y: u64) -> u64 = double(x).add(double(y)).0;
    __aeabi_dsub(x: u64, y: u64) -> u64 = double(x).add(double(y).negate()).0;
    __aeabi_drsub(x: u64, y: u64) -> u64 = double(x).negate().add(double(y)).0;
    __aeabi_dmul(x: u64, y: u64) -> u64 = double(x).multiply(double(y)).0;
    __aeabi_ddiv(x: u64, y: u64) -> u64 = double(x).divide(double(y)).0;
    __aeabi_dneg(x: u64) -> u64 = double(x).negate().0;

    __aeabi_fadd(x: u32, y: u32) -> u32 = single(x).add(single(y)).0 as u32;
    __aeabi_fsub(x: u32, y: u32) -> u32 = single(x).add(single(y).negate()).0 as u32;
    __aeabi_frsub(x: u32, y: u32) -> u32 = single(x).negate().add(single(y)).0 as u32;
    __aeabi_fmul(x: u32, y: u32) -> u32 = single(x).multiply(single(y)).0 as u32;
    __aeabi_fdiv(x: u32, y: u32) -> u32 = single(x).divide(single(y)).0 as u32;
    __aeabi_fneg(x: u32) -> u32 = single(x).negate().0 as u32;

    __aeabi_dcmpeq(x: u64, y: u64) -> bool = order_doubles(x, y) == Some(Equal);
    __aeabi_dcmplt(x: u64, y: u64) -> bool = order_doubles(x, y) == Some(Less);
    __aeabi_dcmpgt(x: u64, y: u64) -> bool = order_doubles(x, y) == Some(Greater);
    __aeabi_dcmple(x: u64, y: u64) -> bool = order_doubles(x, y).is_some_and(Ordering::is_le);
    __aeabi_dcmpge(x: u64, y: u64) -> bool = order_doubles(x, y).is_some_and(Ordering::is_ge);
    __aeabi_dcmpun(x: u64, y: u64) -> bool = order_doubles(x, y).is_none();

    __aeabi_fcmpeq(x: u32, y: u32) -> bool = order_singles(x, y) == Some(Equal);
    __aeabi_fcmplt(x: u32, y: u32) -> bool = order_singles(x, y) == Some(Less);
    __aeabi_fcmpgt(x: u32, y: u32) -> bool = order_singles(x, y) == Some(Greater);
    __aeabi_fcmple(x: u32, y: u32) -> bool = order_singles(x, y).is_some_and(Ordering::is_le);
    __aeabi_fcmpge(x: u32, y: u32) -> bool = order_singles(x, y).is_some_and(Ordering::is_ge);
    __aeabi_fcmpun(x: u32, y: u32) -> bool = order_singles(x, y).is_none();

    __aeabi_d2f(x: u64) -> u32 = double(x).to_single().0 as u32;
    __aeabi_d2iz(x: u64) -> i32 = clamp_signed(double(x).to_signed());
    __aeabi_d2uiz(x: u64) -> u32 = clamp_unsigned(double(x).to_unsigned());
    __aeabi_d2lz(x: u64) -> i64 = double(x).to_signed();
    __aeabi_d2ulz(x: u64) -> u64 = double(x).to_unsigned();
    __aeabi_i2d(x: i32) -> u64 = Double::from_signed(x.into()).0;
    __aeabi_ui2d(x: u32) -> u64 = Double::from_unsigned(x.into()).0;
    __aeabi_l2d(x: i64) -> u64 = Double::from_signed(x).0;
    __aeabi_ul2d(x: u64) -> u64 = Double::from_unsigned(x).0;

    __aeabi_f2d(x: u32) -> u64 = single(x).to_double().0;
    __aeabi_f2iz(x: u32) -> i32 = clamp_signed(single(x).to_signed());
    __aeabi_f2uiz(x: u32) -> u32 = clamp_unsigned(single(x).to_unsigned());
    __aeabi_f2lz(x: u32) -> i64 = single(x).to_signed();
    __aeabi_f2ulz(x: u32) -> u64 = single(x).to_unsigned();
    __aeabi_i2f(x: i32) -> u32 = Single::from_signed(x.into()).0 as u32;
    __aeabi_ui2f(x: u32) -> u32 = Single::from_unsigned(x.into()).0 as u32;
    __aeabi_l2f(x: i64) -> u32 = Single::from_signed(x).0 as u32;
    __aeabi_ul2f(x: u64) -> u32 = Single::from_unsigned(x).0 as u32;
}

fn order_doubles(x: u64, y: u64) -> Option<Ordering> {
    double(x).compare(double(y))
}

fn order_singles(x: u32, y: u32) -> Option<Ordering> {
    single(x).compare(single(y))
}

fn clamp_signed(value: i64) -> i32 {
    value.clamp(i32::MIN.into(), i32::MAX.into()) as i32
}

fn clamp_unsigned(value: u64) -> u32 {
    value.try_into().unwrap_or(u32::MAX)
}

/// Exports comparisons that keep r0 to r3, set Z only for "equal", and clear C only for "less".
macro_rules! export_comparisons {
    ($($($name:ident)|+ ($x:ident, $y:ident: $type:ty) = $order:expr;)*) => {$(
        const _: () = {
            extern "C" fn rank($x: $type, $y: $type) -> i32 {
                $order.unwrap_or(Greater) as i32 + 1
            }
            $(trampoline!(
                $name = rank,
                "mov r12, sp",
                "bic sp, sp, #7",
                "push {{r0-r3, r12, lr}}",
                "bl {}",
                "cmp r0, #1",
                "pop {{r0-r3, r12, lr}}",
                "mov sp, r12",
                "bx lr"
            );)+
        };
    )*};
}

export_comparisons! {
    __aeabi_cdcmpeq | __aeabi_cdcmple(x, y: u64) = order_doubles(x, y);
    __aeabi_cdrcmple(x, y: u64) = order_doubles(y, x);
    __aeabi_cfcmpeq | __aeabi_cfcmple(x, y: u32) = order_singles(x, y);
    __aeabi_cfrcmple(x, y: u32) = order_singles(y, x);
}
