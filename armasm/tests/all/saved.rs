//! Sources as people save them, and as they paste them.

use armasm::source::{Position, Source};

use crate::{messages, object, translate};

/// Each way of saving `text`, and whether GNU as would stumble on it.
fn variants(text: &str) -> Vec<(Vec<u8>, bool)> {
    let crlf = text.replace('\n', "\r\n");
    let utf16 = |mark: &str, unit: fn(u16) -> [u8; 2]| {
        let marked = format!("{mark}{crlf}");
        marked.encode_utf16().flat_map(unit).collect()
    };
    let latin1 = text.chars().map(|letter| letter as u8).collect();
    vec![
        (text.into(), false),
        (crlf.clone().into(), false),
        (text.replace(' ', "\t").into(), false),
        (text.trim_end().into(), false),
        (latin1, false),
        (text.replace('\n', "\r").into(), true),
        (format!("\u{feff}{text}").into(), true),
        (utf16("\u{feff}", u16::to_le_bytes), true),
        (utf16("\u{feff}", u16::to_be_bytes), true),
        (utf16("", u16::to_le_bytes), true),
        (utf16("", u16::to_be_bytes), true),
    ]
}

#[test]
fn every_way_of_saving_gives_the_same_object() {
    let text =
        "@ café\n.macro twice what\n\\what\n\\what\n.endm\nmain: twice nop // né\n.asciz \"hi\"\n";
    for (bytes, warns) in variants(text) {
        let translation = translate(&Source::new("test.s", bytes));
        assert_eq!(translation.warnings.len(), usize::from(warns));
        assert_eq!(translation.object.unwrap(), object(text));
    }
}

#[test]
fn every_way_of_saving_gives_the_same_lines_and_columns() {
    for (bytes, _) in variants(" mvo r0, r1\n\n/* é */ mov r0, r16\n") {
        let report = messages(bytes);
        assert!(
            report.contains("test.s:1:2\n") && report.contains("test.s:3:17\n"),
            "{report}"
        );
    }
}

#[test]
fn a_pasted_character_is_named_with_its_replacement() {
    let pasted =
        "\u{a0}main: nop\nbl\u{a0}puts\n.asciz “hi”\nmov r0, #‘a’\n.word −1\nb main\u{200b}\n";
    let windows_1252 = b".asciz \x93hi\x94\nb\xa0main\ncaf\xe9: nop\n";
    insta::assert_snapshot!(messages([pasted.as_bytes(), windows_1252].concat()));
}

#[test]
fn a_curly_quote_is_named_beside_a_straight_one_too() {
    for text in [".asciz \"hi”\nnop", "mov r0, #'a’", "mov r0, #'’'"] {
        assert!(messages(text).contains("(curly closing"), "{text}");
    }
}

#[test]
fn a_comment_or_a_string_may_hold_any_character() {
    assert_eq!(
        messages("@ “a”\ncafé: # “b”\n.ascii \"“c”\u{a0}\" /* ‘d’ */"),
        ""
    );
}

#[test]
fn bytes_that_are_not_utf8_keep_their_place() {
    let text = b"@ caf\xe9\r\n.ascii \"\xfe\xfd\xfc\" @ \xc3\xa9!";
    let source = Source::new("test.s", text);
    assert_eq!(source.line(1), Some("@ caf\x1a"));
    assert_eq!(
        source.position(text.len() - 1),
        Position {
            line: 2,
            column: 17
        }
    );
    let object = armasm::assemble(&armasm::parse(&source).unwrap()).unwrap();
    assert!(object.windows(3).any(|bytes| bytes == b"\xfe\xfd\xfc"));
}
