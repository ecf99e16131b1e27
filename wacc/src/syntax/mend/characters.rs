//! The characters that typesetters and word processors put in the place of ASCII.

use wacc_source::Lookalike;

/// The ASCII text that `character` stands for, if it is a lookalike.
pub(in crate::syntax) fn replacement(character: char) -> Option<String> {
    Lookalike::of(character).map(|lookalike| lookalike.replacement)
}

/// `text` with its lookalikes replaced, if that leaves only ASCII.
pub(super) fn in_ascii(text: &str) -> Option<String> {
    let plain = |character: char| {
        replacement(character).or_else(|| character.is_ascii().then(|| character.to_string()))
    };
    text.chars().map(plain).collect()
}

/// The character's code point, with its name where we know one.
pub(in crate::syntax) fn describe(character: char) -> String {
    let code = format!("U+{:04X}", u32::from(character));
    match Lookalike::of(character) {
        Some(Lookalike { name, .. }) => format!("{code} ({name})"),
        None if character == armasm::source::SUBSTITUTE => "a byte that is not UTF-8".to_owned(),
        None if character.is_alphanumeric() => format!("{code} (`{character}`)"),
        None => code,
    }
}
