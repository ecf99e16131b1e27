//! The tests of the library and of the command. Those against GNU as are in the `tests` crate.

mod command;
mod errors;
mod files;
mod limits;
mod round_trip;
mod saved;
mod views;

use armasm::source::Source;

/// The file `N.s` includes the one before it, down to `1.s`.
fn read_included(name: &str) -> Result<Vec<u8>, String> {
    Ok(match (name, name.trim_end_matches(".s").parse::<u32>()) {
        ("faulty.s", _) => "nop\nmvo r0, r1\nb 1f\n".into(),
        ("endless.s", _) => ".include \"endless.s\"\n".into(),
        ("mebibyte.bin", _) => vec![1; 1 << 20],
        (_, Ok(1)) => "nop".into(),
        (_, Ok(number)) => format!(".include \"{}.s\"", number - 1).into(),
        _ => return Err(format!("cannot read {name}")),
    })
}

fn translate(source: &Source) -> armasm::Translation {
    armasm::translate(source, Default::default(), &mut read_included)
}

/// The object for assembly that is known to be good.
fn object(text: impl Into<Vec<u8>>) -> Vec<u8> {
    translate(&Source::new("test.s", text)).object.unwrap()
}

/// The errors as the user sees them, or nothing if there are none.
fn messages(text: impl Into<Vec<u8>>) -> String {
    let source = Source::new("test.s", text);
    let errors = translate(&source).object.err().unwrap_or_default();
    armasm::render(&errors, &source, false)
}
