//! Turns the bytes that a terminal sends into keys, and loses none of them.
//!
//! The terminal libraries drop what they have read ahead, or the key after a byte that is not
//! UTF-8. Here such a byte becomes a private character, from which [`bytes_of`] gets it back.

use std::collections::VecDeque;
use std::io::{self, Bytes, Read};
use std::iter::Peekable;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

const ESCAPE: u8 = 0x1b;

/// A stray byte is this plus its value, which is in a plane that Unicode leaves to private use.
const STRAY_BYTES: u32 = 0x10_fe00;

pub(super) struct Keys<Input: Read> {
    bytes: Peekable<Bytes<Input>>,
    /// Characters that have been decoded and not yet taken.
    decoded: VecDeque<char>,
}

impl<Input: io::BufRead> Keys<Input> {
    pub(super) fn new(input: Input) -> Self {
        Self {
            bytes: input.bytes().peekable(),
            decoded: VecDeque::new(),
        }
    }

    /// The next key, or `None` at the end of the input.
    pub(super) fn next_key(&mut self) -> io::Result<Option<KeyEvent>> {
        let Some(character) = self.next_character()? else {
            return Ok(None);
        };
        Ok(Some(match u8::try_from(character) {
            Ok(b'\r' | b'\n') => KeyCode::Enter.into(),
            Ok(b'\t') => KeyCode::Tab.into(),
            Ok(0x7f) => KeyCode::Backspace.into(),
            Ok(ESCAPE) => self.escape_sequence(),
            Ok(byte @ ..b' ') => {
                let letter = char::from(byte ^ 0x40).to_ascii_lowercase();
                KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL)
            }
            _ => KeyCode::Char(character).into(),
        }))
    }

    pub(super) fn next_character(&mut self) -> io::Result<Option<char>> {
        if self.decoded.is_empty() {
            let mut bytes = Vec::from_iter(self.bytes.next().transpose()?);
            let is_unfinished =
                |bytes: &[u8]| str::from_utf8(bytes).is_err_and(|it| it.error_len().is_none());
            while is_unfinished(&bytes)
                && let Some(byte) = self.next_if(|byte| matches!(byte, 0x80..0xc0))
            {
                bytes.push(byte);
            }
            let stray = |&byte| char::from_u32(STRAY_BYTES + u32::from(byte));
            match str::from_utf8(&bytes) {
                Ok(text) => self.decoded.extend(text.chars()),
                Err(_) => self.decoded.extend(bytes.iter().filter_map(stray)),
            }
        }
        Ok(self.decoded.pop_front())
    }

    /// The key that an escape starts. No control character is taken for a part of it.
    fn escape_sequence(&mut self) -> KeyEvent {
        use KeyCode::{Backspace, Char, Delete, Down, End, Esc, Home, Left, Right, Up};
        let with_alt = |code| KeyEvent::new(code, KeyModifiers::ALT);
        match self.next_if(|byte| matches!(byte, b' '..=0x7f)) {
            Some(b'[' | b'O') => {}
            Some(0x7f) => return with_alt(Backspace),
            Some(byte) => return with_alt(Char(byte.into())),
            None => return Esc.into(),
        }
        let next_parameter = || self.next_if(|byte| matches!(byte, b' '..b'@'));
        let parameters: Vec<u8> = std::iter::from_fn(next_parameter).collect();
        let last = self.next_if(|byte| byte.is_ascii_graphic());
        match (&parameters[..], last.unwrap_or_default()) {
            (_, b'A') => Up.into(),
            (_, b'B') => Down.into(),
            ([] | b"1", b'C') => Right.into(),
            ([] | b"1", b'D') => Left.into(),
            (_, b'C') => with_alt(Right),
            (_, b'D') => with_alt(Left),
            (_, b'H') | (b"1" | b"7", b'~') => Home.into(),
            (_, b'F') | (b"4" | b"8", b'~') => End.into(),
            (b"3", b'~') => Delete.into(),
            _ => Esc.into(),
        }
    }

    fn next_if(&mut self, is_wanted: impl Fn(u8) -> bool) -> Option<u8> {
        let is_wanted = |next: &io::Result<u8>| next.as_ref().is_ok_and(|&byte| is_wanted(byte));
        self.bytes.next_if(is_wanted)?.ok()
    }
}

/// The bytes that were typed to make `text`.
pub(super) fn bytes_of(text: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    for character in text.chars() {
        match u8::try_from(u32::from(character).wrapping_sub(STRAY_BYTES)) {
            Ok(stray @ 0x80..) => bytes.push(stray),
            _ => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
        }
    }
    bytes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_bytes_come_back_as_they_were_typed() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..1000 {
            let alphabet = b"a\r\x80\x9f\xa9\xc3\xe9\xed\xf0\xff";
            let typed = Vec::from_iter((0..8).map(|_| *random.choice(alphabet).unwrap()));
            let mut keys = Keys::new(&typed[..]);
            let text: String = std::iter::from_fn(|| keys.next_character().unwrap()).collect();
            assert_eq!(bytes_of(&text), typed);
        }
    }

    #[test]
    fn nothing_swallows_the_end_of_a_line() {
        use KeyCode::{Char, Delete, Enter, Esc, Up};
        let mut keys = Keys::new(&b"\x1b[A\x1b[3~\xc3\xa9\x1b\r\x1b[1\n\xe9\r"[..]);
        let codes = Vec::from_iter(std::iter::from_fn(|| Some(keys.next_key().unwrap()?.code)));
        let stray = Char('\u{10fee9}');
        assert_eq!(
            codes,
            [Up, Delete, Char('é'), Esc, Enter, Esc, Enter, stray, Enter]
        );
    }
}
