//! An optimising compiler for the WACC language.
