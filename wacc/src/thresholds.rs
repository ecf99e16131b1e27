//! The sizes at which the compiler changes its method.
//!
//! No threshold may change what a program does. Few programs are large enough to cross them, so the
//! random tests move them, and send small programs down the rare paths.

/// Where the compiler turns from one method to another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Thresholds {
    /// A variable moves to the stack once this many later ones are in scope with it. Register
    /// allocation takes time for each live value in each block, so their number needs a bound.
    pub(crate) variables_in_scope: usize,
    /// An array literal with this many literal elements is copied from a template in one call.
    pub(crate) template_elements: usize,
    /// Multiplies the size of the largest code that is copied, by inlining or by peeling.
    pub(crate) copying: usize,
    /// After this many sweeps range analysis stops guessing, so the next is sure to be believed.
    pub(crate) hopeful_sweeps: usize,
    /// In a program with more IR values, ranges are not followed across calls.
    pub(crate) whole_program: usize,
    /// In a function with more blocks, no long-lived value is tied to the calling convention. The
    /// allocator settles a clash between two such values one block at a time, which is quadratic.
    /// Nor are jumps threaded or loops unrolled.
    pub(crate) huge_function: usize,
}

impl Default for Thresholds {
    fn default() -> Self {
        Self {
            variables_in_scope: 200,
            template_elements: 12,
            copying: 1,
            hopeful_sweeps: 7,
            whole_program: 5000,
            huge_function: 500,
        }
    }
}

#[cfg(feature = "internals")]
impl Thresholds {
    /// Thresholds that small programs cross. Each is moved or not by a few bits of `choice`.
    pub(crate) fn strained(mut choice: u32) -> Self {
        let mut pick = |values: [usize; 4]| {
            choice = choice.rotate_right(2);
            values[choice as usize % 4]
        };
        let usual = Self::default();
        Self {
            variables_in_scope: pick([usual.variables_in_scope, 0, 2, 6]),
            template_elements: pick([usual.template_elements, 1, 2, 4]),
            copying: pick([usual.copying, 2, 4, 16]),
            hopeful_sweeps: pick([usual.hopeful_sweeps, usual.hopeful_sweeps, 0, 2]),
            whole_program: pick([usual.whole_program, usize::MAX, usize::MAX, 0]),
            huge_function: pick([usual.huge_function, usual.huge_function, 0, 8]),
        }
    }
}
