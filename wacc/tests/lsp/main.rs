//! `wacc lsp` as editors meet it: through the protocol, and in a real Neovim.

mod editor;
mod features;
mod neovim;
mod positions;
mod protocol;

const WACC: &str = env!("CARGO_BIN_EXE_wacc");
