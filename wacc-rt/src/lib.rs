//! The runtime library of WACC programs on ARM Linux.
