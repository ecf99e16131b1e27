//! Lines and columns, in every way that a file can be saved.

use serde_json::{Value, json};

use crate::editor::{Editor, URI, command, list};

#[test]
fn positions_refer_to_the_editors_text() {
    let mut editor = Editor::new();
    for mark in ["", "\u{feff}"] {
        for line_end in ["\n", "\r\n", "\r"] {
            let saved = |text: &str| format!("{mark}{}", text.replace('\n', line_end));
            editor.open(&saved(
                "begin int x = 1; # é😀\n  print \"😀é\"; exit $x\nend",
            ));
            let references = editor.ask("references");
            let expected = "begin int <x> = 1; # é😀\n  print \"😀é\"; exit <x>\nend";
            assert_eq!(editor.marked(list(&references)), saved(expected));
        }
    }
}

#[test]
fn columns_count_what_was_negotiated() {
    for (encoding, column) in [("utf-8", 28), ("utf-16", 25), ("utf-32", 24)] {
        let general = json!({ "positionEncodings": ["ebcdic", encoding, "utf-16"] });
        let initialize = json!({ "capabilities": { "general": general } });
        let mut editor = Editor::with(&mut command(), initialize);
        editor.open("begin print \"😀é\"; int[] aa = [] end");
        let start = json!({ "line": 0, "character": column });
        let range = editor.ask_with("prepareRename", json!({ "position": start }));
        assert_eq!(range["result"]["start"], start, "{encoding}");
    }
}

#[test]
fn positions_out_of_range_are_clamped() {
    let mut editor = Editor::new();
    editor.open("begin int x = 1; # 😀\r\nexit x\r\n");
    let at = |line: u32, character: u32| json!({ "line": line, "character": character });
    let insert = |at: Value, text| json!({ "range": { "start": at, "end": at }, "text": text });
    let changes = [
        insert(at(0, 20), "é"),
        insert(at(1, u32::MAX), "+x"),
        insert(at(99, 0), "end"),
    ];
    let document = json!({ "uri": URI, "version": 1 });
    let params = json!({ "textDocument": document, "contentChanges": changes });
    editor.notify("textDocument/didChange", params);
    assert_eq!(editor.receive()["params"]["diagnostics"], json!([]));
    let range = editor.ask_with("prepareRename", json!({ "position": at(1, 99) }));
    assert_eq!(
        range["result"],
        json!({ "start": at(1, 7), "end": at(1, 8) })
    );
}

#[test]
fn every_feature_survives_damaged_programs() {
    const PROGRAM: &str = "begin\r\n # adds\n int f(int a, pair(int, pair) p) is\n \
        if a > 0 then int b = fst p; return b else return a fi end\n int[] c = [1, 2];\n \
        while true do c[0] = call f(c[1], null) done; print \"x\" end";
    const DEBRIS: [&str; 14] = [
        "", "", "", "😀", "\r", "\0", "\u{feff}", "#", "\"", "(", " end ", " int g(", " is ", ";",
    ];
    let mut random = fastrand::Rng::with_seed(6);
    let mut editor = Editor::new();
    for _ in 0..300 {
        let mut text = PROGRAM.to_owned();
        for debris in [random.choice(DEBRIS), random.choice(DEBRIS), Some("$")] {
            let start = text.floor_char_boundary(random.usize(..=text.len()));
            let end = text.floor_char_boundary(start + random.usize(..5).pow(2));
            text.replace_range(start..end, debris.unwrap());
        }
        for diagnostic in editor.open(&text) {
            editor.slice(&diagnostic["range"]);
        }
        for symbol in list(&editor.ask("documentSymbol")) {
            let extent = editor.slice(&symbol["location"]["range"]);
            assert!(
                extent.contains(symbol["name"].as_str().unwrap()),
                "{text:?}"
            );
        }
        for feature in [
            "hover",
            "completion",
            "references",
            "semanticTokens/full",
            "formatting",
        ] {
            editor.ask(feature);
        }
        let renamed = editor.ask_with("rename", json!({ "newName": "fresh" }));
        assert_eq!(
            renamed["result"].is_null(),
            editor.ask("definition").is_null(),
            "{text:?}"
        );
    }
}
