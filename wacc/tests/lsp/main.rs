//! `wacc lsp` as editors meet it, through the protocol. The manual's tests try a real Neovim.

mod editor;
mod features;
mod positions;
mod protocol;

const WACC: &str = env!("CARGO_BIN_EXE_wacc");
