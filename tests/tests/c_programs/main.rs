//! Objects from gcc and GNU as, linked by `armlink` with our C library, against GNU ld and glibc.

#![cfg(unix)]

mod formats;
mod library;
mod numbers;
mod objects;
mod tools;
