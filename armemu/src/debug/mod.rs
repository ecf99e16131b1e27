//! The debugger, in layers that do no I/O of their own.
//!
//! [`session`] runs the program in both directions. [`commands`] turns a line that the user typed
//! into work for the session and text for the user, with the help of [`stack`] and [`expression`].
//! A front end lends them a [`session::Host`], which is their only way to the world outside.
//! Two front ends are here, and each has a channel of its own: [`tui`] the terminal, [`gdb`] a socket.
//! The TUI and the prompt share one [`editor`] for the line being typed.

pub(crate) mod commands;
mod expression;
pub(crate) mod gdb;
pub(crate) mod patient;
pub(crate) mod session;
mod stack;
pub(crate) mod tui;
