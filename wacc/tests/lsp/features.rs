//! Each feature, on whole programs and half-typed ones. `$` is the cursor.

use serde_json::{Value, json};

use crate::editor::{Editor, URI, command, list};

#[test]
fn a_diagnostic_has_its_code_place_and_related_places() {
    let mut editor = Editor::new();
    let found = editor.open("begin int x = 1; bool x = true; print x end");
    assert_eq!(
        editor.marked(&found),
        "begin int x = 1; bool <x> = true; print x end"
    );
    assert_eq!(found[0]["code"], "duplicate-variable");
    assert_eq!(found[0]["severity"], 1);
    let related = &found[0]["relatedInformation"][0]["location"];
    assert_eq!(
        related["range"]["start"],
        editor.position("begin int ".len())
    );
}

#[test]
fn a_warning_fades_its_place_and_its_fix_clears_it() {
    let mut editor = Editor::new();
    let found = editor.open("begin int x = 1 end");
    assert_eq!(editor.marked(&found), "begin int <x> = 1 end");
    assert_eq!(found[0]["code"], "unused-variable");
    assert_eq!(found[0]["severity"], 2);
    assert_eq!(found[0]["tags"], json!([1]));
    let request = json!({ "range": found[0]["range"], "context": { "diagnostics": [] } });
    let actions = editor.ask_with("codeAction", request);
    let edits = &actions["result"][0]["edit"]["changes"][URI];
    assert!(editor.apply(edits).is_empty());
    assert_eq!(editor.text, "begin int _x = 1 end");
}

#[test]
fn quick_fixes_mend_the_program() {
    let mut editor = Editor::new();
    for (broken, mended) in [
        ("begin skip\r\nskip end", "begin skip;\r\nskip end"),
        (
            "begin int total = 1; exit totl end",
            "begin int total = 1; exit total end",
        ),
    ] {
        let found = editor.open(broken);
        let request = |only| json!({ "range": found[0]["range"], "context": { "diagnostics": [], "only": [only] } });
        assert_eq!(
            editor.ask_with("codeAction", request("refactor"))["result"],
            json!([])
        );
        let actions = editor.ask_with("codeAction", request("quickfix"));
        assert!(
            editor
                .apply(&actions["result"][0]["edit"]["changes"][URI])
                .is_empty()
        );
        assert_eq!(editor.text, mended);
    }
}

#[test]
fn hover_describes_names_expressions_and_keywords() {
    let mut editor = Editor::new();
    for (text, expected) in [
        (
            "begin\n# Doubles.\nint f(int n) is return n end int x = call $f(",
            "# Doubles.\nint f(int n)",
        ),
        (
            "# Program:\nbegin pair(int, pair)[] ps = []; print ps$",
            "pair(int, pair)[] ps",
        ),
        ("begin int x = 1; begin char x = 'a'; $x end end", "char x"),
        ("begin int x = 1; begin char x = 'a' end; $x end", "int x"),
        ("begin int x = 1; if x $< 2 then", "bool"),
        (
            "begin exit $ord 'a' end",
            "int\n\nThe ASCII code of a `char`.",
        ),
    ] {
        editor.open(text);
        assert_eq!(editor.ask("hover")["contents"]["value"], expected, "{text}");
    }
    editor.open("begin exit $missing end");
    assert_eq!(editor.ask("hover"), Value::Null);
}

#[test]
fn definition_and_references_follow_the_scopes() {
    let mut editor = Editor::new();
    for expected in [
        "begin int x(int <x>) is int x = $<x>; return x end int x = call x(1) end",
        "begin int <x>(int x) is return x end int x = call $<x>(1); call <x>(x) end",
        "begin int <x> = 1; begin int x = <x>; exit x end; $<x> = ; <x> end",
    ] {
        editor.open(&expected.replace(['<', '>'], ""));
        let all = editor.ask("references");
        assert_eq!(editor.marked(list(&all)), expected.replace('$', ""));
        assert_eq!(editor.ask("definition"), all[0]);
        assert_eq!(editor.ask("documentHighlight")[1]["range"], all[1]["range"]);
        let uses = json!({ "context": { "includeDeclaration": false } });
        assert_eq!(
            list(&editor.ask_with("references", uses)["result"]),
            &list(&all)[1..]
        );
    }
}

#[test]
fn rename_changes_one_meaning() {
    let mut editor = Editor::new();
    editor.open("begin int f() is return 1 end int $x = call f(); begin int x = x; exit x end end");
    let response = editor.ask_with("rename", json!({ "newName": "f" }));
    editor.apply(&response["result"]["changes"][URI]);
    let expected =
        "begin int f() is return 1 end int f = call f(); begin int x = f; exit x end end";
    assert_eq!(editor.text, expected);
}

#[test]
fn rename_refuses_what_would_break_the_program() {
    let mut editor = Editor::new();
    for (text, new_name, reason) in [
        ("begin int $a = 1 end", "len", "is a keyword"),
        ("begin int $a = 1 end", "", "is not a name"),
        ("begin int $a = 1 end", "2b", "is not a name"),
        ("begin int $a = 1 end", " b", "is not a name"),
        ("begin int $a = 1 end", "bé", "is not a name"),
        ("begin $skip end", "b", "no declared variable"),
        ("begin int $a = 1; int b = 2 end", "b", "already declared"),
        (
            "begin int $a = 1; int b = 2; print end",
            "b",
            "already declared",
        ),
        (
            "begin int f(int $a, int b) is exit 1 end skip end",
            "b",
            "already declared",
        ),
        (
            "begin int $f() is exit 1 end int g() is exit 1 end skip end",
            "g",
            "already declared",
        ),
        (
            "begin int $a = 1; begin int b = 2;\nexit a end end",
            "b",
            "`a` on line 2",
        ),
        (
            "begin int b = 1; begin int $a = 2; exit b end end",
            "b",
            "`b` on line 1",
        ),
        ("begin int $a = 1; exit b end", "b", "`b` on line 1"),
    ] {
        editor.open(text);
        let response = editor.ask_with("rename", json!({ "newName": new_name }));
        let message = response["error"]["message"].as_str().unwrap_or_default();
        assert!(message.contains(reason), "{text}: {response}");
    }
}

#[test]
fn completion_offers_what_fits_in_the_middle_of_typing() {
    let mut editor = Editor::new();
    for (text, names, keyword) in [
        ("be$", "", "begin"),
        ("begin int a = 1;\n  $\nend", "a", "while"),
        ("begin int a = 1;\n  whil$\nend", "a", "while"),
        ("begin int a = 1\n  $\nend", "a", "while"),
        ("begin int first = 1; print fi$ end", "first", "len"),
        ("begin int a = 1; int b = $\n int c = 2 end", "a", "newpair"),
        ("begin int a = 1; int b = a + $; int c = 2 end", "a", "ord"),
        (
            "begin int a = 1; if true then int b = 2 else print $ fi end",
            "a",
            "true",
        ),
        (
            "begin int a = 1; while true do int b = 2; int a = 3; read $",
            "a b",
            "fst",
        ),
        ("begin int a = 1; begin int b = 2 end; $ end", "a", "if"),
        (
            "begin int f(int n) is\n  $\nend int a = 1 end",
            "n",
            "return",
        ),
        ("begin int f(int n) is int m = n; return $", "m n", "len"),
        ("begin int f(int n) is return n end$", "", "end"),
        ("begin int f(int n) is return n end $ end", "", "int"),
        (
            "begin int f() is exit 1 end int a = 1; a = $ end",
            "a f",
            "call",
        ),
        (
            "begin int f() is int a = call $ end int g() is exit 1 end skip end",
            "f g",
            "",
        ),
        (
            "begin int f(int n) is exit n end int a = 1; a = call f(a, $",
            "a",
            "true",
        ),
        ("begin int f(int n, $", "", "bool"),
        ("begin int a = 1; pair(int, $ end", "", "pair"),
        ("begin int a = 1; if a > 1 t$ end", "", "then"),
        ("begin int a = 1; int[] $ end", "", ""),
        ("begin int a = 1; # a$\n end", "", ""),
        ("begin int a = 1; print \"a$\" end", "", ""),
    ] {
        editor.open(text);
        let items = editor.ask("completion");
        let labels = |keywords: bool| -> Vec<&str> {
            let wanted = list(&items)
                .iter()
                .filter(|item| (item["kind"] == 14) == keywords);
            wanted.map(|item| item["label"].as_str().unwrap()).collect()
        };
        assert_eq!(labels(false).join(" "), names, "{text}");
        match keyword {
            "" => assert!(labels(true).is_empty(), "{text}"),
            _ => assert!(labels(true).contains(&keyword), "{text}"),
        }
    }
}

#[test]
fn symbols_nest_where_the_editor_allows() {
    let text = "begin int f(int n) is int m = n; return m end bool b = end";
    let features = json!({ "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } });
    let initialize = json!({ "capabilities": { "textDocument": features } });
    let mut editor = Editor::with(&mut command(), initialize);
    editor.open(text);
    let outline = editor.ask("documentSymbol");
    assert_eq!(
        editor.marked(list(&outline)),
        "begin <int f(int n) is int m = n; return m end> <bool b => end"
    );
    assert_eq!(
        editor.slice(&outline[0]["children"][1]["selectionRange"]),
        "m"
    );

    let mut editor = Editor::new();
    editor.open(text);
    let flat = editor.ask("documentSymbol");
    let names = list(&flat)
        .iter()
        .map(|it| [&it["name"], &it["containerName"]]);
    let expected = json!([["f", null], ["n", "f"], ["m", "f"], ["b", null]]);
    assert_eq!(json!(Vec::from_iter(names)), expected);
}

#[test]
fn semantic_tokens_classify_a_broken_file() {
    let mut editor = Editor::spawn(&mut command());
    let greeting = editor.request("initialize", json!({}));
    let legend = &greeting["result"]["capabilities"]["semanticTokensProvider"]["legend"];
    editor.open("begin # 😀\r\n int f(int n) is char c = '😀'; exit n + 1");
    let data = editor.ask("semanticTokens/full")["data"].take();
    let data: Vec<usize> = serde_json::from_value(data).unwrap();
    let (mut line, mut column) = (0, 0);
    let mut seen = Vec::new();
    for &[lines, columns, length, class, modifiers] in data.as_chunks().0 {
        line += lines;
        column = if lines == 0 {
            column + columns
        } else {
            columns
        };
        let at = |character| json!({ "line": line, "character": character });
        let text = editor.slice(&json!({ "start": at(column), "end": at(column + length) }));
        let class = legend["tokenTypes"][class].as_str().unwrap();
        seen.push(format!("{text}:{class}{}", "*".repeat(modifiers)));
    }
    let expected = "begin:keyword # 😀:comment int:type f:function* int:type n:parameter* \
        is:keyword char:type c:variable* =:operator '😀':string exit:keyword n:parameter \
        +:operator 1:number";
    assert_eq!(seen.join(" "), expected);
}

#[test]
fn formatting_keeps_the_line_ends_and_spares_broken_files() {
    let mut editor = Editor::new();
    for (mark, line_end) in [("", "\n"), ("\u{feff}", "\r\n"), ("", "\r")] {
        let saved = |text: &str| format!("{mark}{}", text.replace('\n', line_end));
        editor.open(&saved("# 😀\nbegin\nexit   1+2 end"));
        let edits = editor.ask("formatting");
        assert_eq!(edits[0]["range"]["start"]["line"], 2);
        editor.apply(&edits);
        assert_eq!(editor.text, saved("# 😀\nbegin\n  exit 1 + 2\nend\n"));
        assert_eq!(editor.ask("formatting"), json!([]));
    }
    editor.open("begin exit   1+ end");
    assert_eq!(editor.ask("formatting"), Value::Null);
}
