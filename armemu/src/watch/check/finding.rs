//! What the checker is asked to look for, and what it finds, as values.

use std::fmt;

/// A kind of mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Tag {
    /// A return with r4 to r11 changed
    CalleeSaved,
    /// A use of r1 to r3, r12 or the flags after a library call
    CallerSaved,
    /// A return with sp changed
    StackBalance,
    /// A return to somewhere else than after the call
    ReturnAddress,
    /// A call with sp not a multiple of 4
    StackAlignment,
    /// Bytes that were never written decide a branch, an address or output
    #[cfg_attr(feature = "cli", value(alias = "uninitialized"))]
    Uninitialised,
    /// An access outside a heap block, or a free of what is not one
    HeapBounds,
    /// An access to a block that has been freed
    UseAfterFree,
    /// A second free of a block
    DoubleFree,
    /// An access to memory that is not mapped, or does not permit it
    BadAddress,
    /// An access past the end of the stack
    StackOverflow,
    /// Execution runs into a literal pool, a string or other data
    ExecutedData,
}

/// The name that `--allow` takes.
impl fmt::Display for Tag {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::CalleeSaved => "callee-saved",
            Self::CallerSaved => "caller-saved",
            Self::StackBalance => "stack-balance",
            Self::ReturnAddress => "return-address",
            Self::StackAlignment => "stack-alignment",
            Self::Uninitialised => "uninitialised",
            Self::HeapBounds => "heap-bounds",
            Self::UseAfterFree => "use-after-free",
            Self::DoubleFree => "double-free",
            Self::BadAddress => "bad-address",
            Self::StackOverflow => "stack-overflow",
            Self::ExecutedData => "executed-data",
        })
    }
}

/// The checker's settings. The default looks for every kind of mistake.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Checks {
    /// The kinds of mistake to let pass.
    pub allowed: Vec<Tag>,
    /// Fill in [`Report::leaks`](crate::Report::leaks).
    pub leaks: bool,
    /// Go on for a while after a [`Tag::CalleeSaved`] or a [`Tag::StackAlignment`], and list those in
    /// [`Report::findings`](crate::Report::findings), once for each place.
    pub keep_going: bool,
}

impl Checks {
    pub(super) fn forbid(&self, tag: Tag) -> bool {
        !self.allowed.contains(&tag)
    }
}

/// A mistake. [`Program::explain`](crate::Program::explain) tells how it came about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// Its kind.
    pub tag: Tag,
    /// What went wrong, in one line.
    pub message: String,
    /// The instruction that did it. For a mistake that shows inside the library, it is the call.
    pub(super) place: Place,
    /// The instructions that led to it.
    pub(super) related: Vec<Place>,
    /// Further facts.
    pub(super) notes: Vec<String>,
    /// The rule that was broken, and the usual cure.
    pub(super) help: String,
    /// The address of the program's own instruction that did it, and then that of each call in
    /// progress, innermost first.
    pub backtrace: Vec<u32>,
}

/// An instruction, and its part in a mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Place {
    /// Its address.
    pub(super) address: u32,
    /// What it did, such as "the block was freed here".
    pub(super) label: String,
}

/// The blocks from one place that were still allocated when the program exited.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Leak {
    /// How many there are.
    pub blocks: u64,
    /// Their total size.
    pub bytes: u64,
    /// The address of the call that allocated them, and then those of its nearest callers.
    pub backtrace: Vec<u32>,
}

impl Finding {
    pub(super) fn new(tag: Tag, message: String, address: u32, label: impl Into<String>) -> Self {
        let label = label.into();
        Self {
            tag,
            message,
            place: Place { address, label },
            related: Vec::new(),
            notes: Vec::new(),
            help: String::new(),
            backtrace: Vec::new(),
        }
    }

    /// Adds a related place, if it is known and not yet named.
    pub(super) fn see(self, address: Option<u32>, label: impl Into<String>) -> Self {
        let is_there = |place: &Place| Some(place.address) == address;
        let is_new = !is_there(&self.place) && !self.related.iter().any(is_there);
        self.see_again(address.filter(|_| is_new), label)
    }

    /// Adds a related place, if it is known.
    pub(super) fn see_again(mut self, address: Option<u32>, label: impl Into<String>) -> Self {
        let label = label.into();
        self.related
            .extend(address.map(|address| Place { address, label }));
        self
    }

    pub(super) fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub(super) fn help(mut self, help: impl Into<String>) -> Self {
        self.help = help.into();
        self
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "[{}] {}", self.tag, self.message)
    }
}
