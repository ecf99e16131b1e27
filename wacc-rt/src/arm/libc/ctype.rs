//! `<ctype.h>`: its functions, and the ways to the tables that glibc's macros read in their place.

use crate::libc::characters::{self, CLASSES, LOWER_CASE, ORIGIN, UPPER_CASE, look_up};

static CLASSES_ORIGIN: &u16 = &CLASSES[ORIGIN];
static UPPER_CASE_ORIGIN: &i32 = &UPPER_CASE[ORIGIN];
static LOWER_CASE_ORIGIN: &i32 = &LOWER_CASE[ORIGIN];

helpers! {
    __ctype_b_loc() -> &'static &'static u16 = &CLASSES_ORIGIN;
    __ctype_toupper_loc() -> &'static &'static i32 = &UPPER_CASE_ORIGIN;
    __ctype_tolower_loc() -> &'static &'static i32 = &LOWER_CASE_ORIGIN;

    isalnum(character: i32) -> u32 = test(character, characters::ALPHANUMERIC);
    isalpha(character: i32) -> u32 = test(character, characters::ALPHABETIC);
    isblank(character: i32) -> u32 = test(character, characters::BLANK);
    iscntrl(character: i32) -> u32 = test(character, characters::CONTROL);
    isdigit(character: i32) -> u32 = test(character, characters::DIGIT);
    isgraph(character: i32) -> u32 = test(character, characters::GRAPHIC);
    islower(character: i32) -> u32 = test(character, characters::LOWER);
    isprint(character: i32) -> u32 = test(character, characters::PRINTABLE);
    ispunct(character: i32) -> u32 = test(character, characters::PUNCTUATION);
    isspace(character: i32) -> u32 = test(character, characters::SPACE);
    isupper(character: i32) -> u32 = test(character, characters::UPPER);
    isxdigit(character: i32) -> u32 = test(character, characters::HEX_DIGIT);
    isascii(character: u32) -> u32 = (character < 128).into();

    toascii(character: u32) -> u32 = character % 128;
    tolower(character: i32) -> i32 = look_up(&LOWER_CASE, character).unwrap_or(character);
    toupper(character: i32) -> i32 = look_up(&UPPER_CASE, character).unwrap_or(character);
}

/// As in glibc, a yes is the class's bit, and not 1.
fn test(character: i32, class: u16) -> u32 {
    (look_up(&CLASSES, character).unwrap_or(0) & class).into()
}
