//! The helpers for 64-bit integers, apart from division, and those behind gcc's `__builtin_`s of bits.

helpers! {
    __aeabi_lmul | __muldi3(left: u64, right: u64) -> u64 = left.wrapping_mul(right);
    __aeabi_llsl | __ashldi3(value: u64, count: u32) -> u64 = value.unbounded_shl(count);
    __aeabi_llsr | __lshrdi3(value: u64, count: u32) -> u64 = value.unbounded_shr(count);
    __aeabi_lasr | __ashrdi3(value: i64, count: u32) -> i64 = value.unbounded_shr(count);
    __aeabi_lcmp(left: i64, right: i64) -> i32 = left.cmp(&right) as i32;
    __aeabi_ulcmp(left: u64, right: u64) -> i32 = left.cmp(&right) as i32;

    __popcountsi2(value: u32) -> u32 = value.count_ones();
    __popcountdi2(value: u64) -> u32 = value.count_ones();
    __paritysi2(value: u32) -> u32 = value.count_ones() % 2;
    __paritydi2(value: u64) -> u32 = value.count_ones() % 2;
    __clzsi2(value: u32) -> u32 = value.leading_zeros();
    __clzdi2(value: u64) -> u32 = value.leading_zeros();
    __ctzsi2(value: u32) -> u32 = value.trailing_zeros();
    __ctzdi2(value: u64) -> u32 = value.trailing_zeros();
    __ffssi2 | ffs(value: u32) -> u32 = if value == 0 { 0 } else { value.trailing_zeros() + 1 };
    __ffsdi2(value: u64) -> u32 = if value == 0 { 0 } else { value.trailing_zeros() + 1 };
    __clrsbsi2(value: i32) -> u32 = (value ^ value >> 31).leading_zeros() - 1;
    __clrsbdi2(value: i64) -> u32 = (value ^ value >> 63).leading_zeros() - 1;
    __bswapsi2(value: u32) -> u32 = value.swap_bytes();
    __bswapdi2(value: u64) -> u64 = value.swap_bytes();
}
