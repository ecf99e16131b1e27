//! The characters that typesetters and word processors put in the place of ASCII.

/// Each with its name and the text that it stands for.
const LOOKALIKES: &[(char, &str, &str)] = &[
    ('\u{a0}', "no-break space", " "),
    ('\u{ad}', "soft hyphen", ""),
    ('\u{ac}', "not sign", "!"),
    ('\u{b4}', "acute accent", "'"),
    ('\u{d7}', "multiplication sign", "*"),
    ('\u{f7}', "division sign", "/"),
    ('\u{37e}', "Greek question mark", ";"),
    ('\u{2002}', "en space", " "),
    ('\u{2003}', "em space", " "),
    ('\u{2009}', "thin space", " "),
    ('\u{200b}', "zero-width space", ""),
    ('\u{200c}', "zero-width non-joiner", ""),
    ('\u{200d}', "zero-width joiner", ""),
    ('\u{200e}', "left-to-right mark", ""),
    ('\u{200f}', "right-to-left mark", ""),
    ('\u{2010}', "typographic hyphen", "-"),
    ('\u{2011}', "no-break hyphen", "-"),
    ('\u{2013}', "en dash", "-"),
    ('\u{2014}', "em dash", "-"),
    ('\u{2018}', "curly opening single quote", "'"),
    ('\u{2019}', "curly closing single quote", "'"),
    ('\u{201c}', "curly opening double quote", "\""),
    ('\u{201d}', "curly closing double quote", "\""),
    ('\u{201e}', "low double quote", "\""),
    ('\u{2026}', "ellipsis", "..."),
    ('\u{202f}', "narrow no-break space", " "),
    ('\u{2032}', "prime", "'"),
    ('\u{2033}', "double prime", "\""),
    ('\u{2060}', "word joiner", ""),
    ('\u{2212}', "minus sign", "-"),
    ('\u{2217}', "asterisk operator", "*"),
    ('\u{2227}', "logical and", "&&"),
    ('\u{2228}', "logical or", "||"),
    ('\u{2260}', "not-equal sign", "!="),
    ('\u{2264}', "less-or-equal sign", "<="),
    ('\u{2265}', "greater-or-equal sign", ">="),
    ('\u{2423}', "visible space", " "),
    ('\u{fb00}', "ff ligature", "ff"),
    ('\u{fb01}', "fi ligature", "fi"),
    ('\u{fb02}', "fl ligature", "fl"),
    ('\u{fb03}', "ffi ligature", "ffi"),
    ('\u{fb04}', "ffl ligature", "ffl"),
    ('\u{feff}', "byte-order mark", ""),
];

/// How far above ASCII its full-width copy lies.
const FULL_WIDTH_OFFSET: u32 = 0xfee0;

fn look_up(character: char) -> Option<(&'static str, String)> {
    if character.is_ascii() {
        return None;
    }
    let listed = LOOKALIKES.iter().find(|entry| entry.0 == character);
    match (listed, character) {
        (Some(&(_, name, plain)), _) => Some((name, plain.to_owned())),
        (None, '\u{ff01}'..='\u{ff5e}') => {
            let plain = char::from_u32(u32::from(character) - FULL_WIDTH_OFFSET)?;
            Some(("full-width form", plain.to_string()))
        }
        _ => (character.is_whitespace()).then(|| ("typographic space", " ".to_owned())),
    }
}

/// The ASCII text that `character` stands for, if it is a lookalike.
pub(in crate::syntax) fn replacement(character: char) -> Option<String> {
    look_up(character).map(|(_, plain)| plain)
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
    match look_up(character) {
        Some((name, _)) => format!("{code} ({name})"),
        None if character == armasm::source::SUBSTITUTE => "a byte that is not UTF-8".to_owned(),
        None if character.is_alphanumeric() => format!("{code} (`{character}`)"),
        None => code,
    }
}
