//! A static linker for ARM ELF objects, with the WACC runtime built in.
//!
//! [`link`] is the whole pipeline, and each phase is a module. No phase changes what an earlier one
//! decided, the same inputs give the same bytes, and nothing here touches a file.
//!
//! The runtime is one more object, placed last, with names of its own: a symbol that an input
//! defines wins for the inputs, while the runtime goes on using its own. Its code lies between
//! the symbols `__runtime_start` and `__runtime_end`, which every executable lists. Just before
//! it, at the local symbol `__end_of_code`, is an undefined instruction that ends the inputs' code.
//!
//! ```
//! use armasm::source::Source;
//! use armlink::{Input, Options};
//!
//! let link = |text: &str| {
//!     let program = armasm::parse(&Source::new("prog.s", text)).unwrap();
//!     let object = armasm::assemble(&program).unwrap();
//!     armlink::link(&[Input { name: "prog.o", bytes: &object }], &Options::default())
//! };
//!
//! let executable = link(".global main\nmain: b putchar").unwrap();
//! assert!(executable.bytes.starts_with(b"\x7fELF"));
//!
//! let errors = link(".global main\nmain: b putchr").unwrap_err();
//! assert!(errors[0].to_string().starts_with("undefined symbol `putchr`"));
//! assert_eq!(errors[0].hint().unwrap().to_string(), "did you mean `putchar`?");
//! ```
#![forbid(unsafe_code)]
#![cfg_attr(not(test), warn(clippy::disallowed_methods))]

mod attributes;
mod collect;
mod duplicates;
mod error;
mod guard;
mod initialisers;
mod layout;
mod lines;
mod map;
mod misaligned;
mod model;
mod read;
mod reference;
mod relocate;
mod resolve;
mod runtime;
mod undefined;
mod write;

pub use error::{Error, Hint, Location, SourceLine};

use model::Origin;

/// Where a program starts unless it is told otherwise.
const START: &str = "_start";

/// A relocatable ELF object.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a> {
    /// What errors and the map call it.
    pub name: &'a str,
    /// The whole file.
    pub bytes: &'a [u8],
}

/// How to link. Start from the default, which suits a program with a `main`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The symbol at which the program starts.
    pub entry: String,
    /// Whether the runtime supplies the symbols that no input defines.
    pub runtime: bool,
    /// Whether to make [`Executable::map`].
    pub map: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            entry: START.to_owned(),
            runtime: true,
            map: false,
        }
    }
}

/// A linked program.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Executable {
    /// A static EABI5 executable for ARM Linux.
    pub bytes: Vec<u8>,
    /// Where everything went, for people to read, if it was asked for.
    pub map: Option<String>,
}

/// Links objects into an executable, or gives every error of the first phase that has any.
pub fn link(inputs: &[Input], options: &Options) -> Result<Executable, Vec<Error>> {
    let mut objects = read::read_all(inputs, Origin::User)?;
    duplicates::discard(&mut objects);
    objects.0.push(guard::object());
    if options.runtime {
        let runtime = runtime::suited_to(&objects);
        objects
            .0
            .extend(read::read_all(&[runtime], Origin::Runtime)?.0);
    }
    let names = resolve::resolve(&mut objects, &options.entry)?;
    let live = collect::live_sections(&objects, &names);
    undefined::check(&objects, &names, &live)?;
    misaligned::check(&objects, &names, &live)?;
    let layout = layout::lay_out(&objects, &names, &live).map_err(|error| vec![error])?;
    let contents = relocate::fill_sections(&objects, &names, &layout)?;
    Ok(Executable {
        bytes: write::write(&objects, &names, &layout, &contents).map_err(|error| vec![error])?,
        map: options.map.then(|| map::describe(&objects, &layout)),
    })
}
