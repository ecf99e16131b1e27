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

/// A character that is pasted from a PDF where plain ASCII was meant.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lookalike {
    /// The character itself.
    pub character: char,
    /// What it is called, such as "no-break space".
    pub name: &'static str,
    /// The text that it stands for, which is empty if it should just go.
    pub replacement: String,
}

impl Lookalike {
    /// What is known of `character`, if it is a lookalike.
    pub fn of(character: char) -> Option<Self> {
        if character.is_ascii() {
            return None;
        }
        let listed = LOOKALIKES.iter().find(|entry| entry.0 == character);
        let (name, replacement) = match (listed, character) {
            (Some(&(_, name, plain)), _) => (name, plain.to_owned()),
            (None, '\u{ff01}'..='\u{ff5e}') => {
                let plain = char::from_u32(u32::from(character) - FULL_WIDTH_OFFSET)?;
                ("full-width form", plain.to_string())
            }
            _ if character.is_whitespace() => ("typographic space", " ".to_owned()),
            _ => return None,
        };
        Some(Self {
            character,
            name,
            replacement,
        })
    }

    /// The lookalike that a byte which is not UTF-8 is in Windows-1252, and so in Latin-1.
    pub fn of_byte(byte: u8) -> Option<Self> {
        Self::of(match byte {
            0x91 => '\u{2018}',
            0x92 => '\u{2019}',
            0x93 => '\u{201c}',
            0x94 => '\u{201d}',
            0x96 => '\u{2013}',
            0x97 => '\u{2014}',
            0xa0.. => byte.into(),
            _ => return None,
        })
    }
}
