//! The life of the server, and messages that break the rules.

use serde_json::{Value, json};

use crate::editor::{Editor, URI, command};

fn code(response: Value) -> i64 {
    response["error"]["code"].as_i64().expect("an error")
}

#[test]
fn requests_are_served_only_between_initialize_and_shutdown() {
    let mut editor = Editor::spawn(&mut command());
    assert_eq!(code(editor.request("shutdown", Value::Null)), -32002);
    editor.notify("textDocument/didOpen", json!({}));
    let greeting = editor.request("initialize", json!({ "capabilities": {} }));
    assert_eq!(
        greeting["result"]["capabilities"]["positionEncoding"],
        "utf-16"
    );
    assert_eq!(code(editor.request("initialize", json!({}))), -32600);
    let farewell = editor.request("shutdown", Value::Null);
    assert_eq!(farewell.get("result"), Some(&Value::Null));
    assert_eq!(code(editor.ask_with("hover", json!({}))), -32600);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_code(false), Some(0));
}

#[test]
fn leaving_without_shutdown_is_a_failure() {
    let mut editor = Editor::new();
    editor.notify("exit", Value::Null);
    assert_eq!(editor.exit_code(false), Some(1));
    assert_eq!(Editor::new().exit_code(true), Some(1));
}

#[test]
fn a_broken_frame_ends_the_server() {
    let mut editor = Editor::new();
    editor.write(b"Content-Length: many\r\n\r\n");
    assert_eq!(editor.exit_code(false), Some(1));
    let mut editor = Editor::new();
    editor.write(b"Content-Length: 18446744073709551615\r\n\r\n{");
    assert_eq!(editor.exit_code(true), Some(1));
}

#[test]
fn bad_messages_get_errors_and_the_server_carries_on() {
    let mut editor = Editor::new();
    for (body, id, expected) in [
        ("{oops", Value::Null, -32700),
        (&"[".repeat(100_000), Value::Null, -32700),
        ("[]", Value::Null, -32600),
        (r#"{"id":{},"method":"shutdown"}"#, Value::Null, -32600),
        (r#"{"id":7,"method":3}"#, json!(7), -32600),
        (
            r#"{"id":9876543210,"method":"$/dance"}"#,
            json!(9876543210_u64),
            -32601,
        ),
        (
            r#"{"id":8,"method":"textDocument/hover","params":[1]}"#,
            json!(8),
            -32602,
        ),
    ] {
        editor.send(body);
        let response = editor.receive();
        assert_eq!(response.get("id"), Some(&id));
        assert_eq!(code(response), expected);
    }
    assert_eq!(code(editor.ask_with("documentSymbol", json!({}))), -32602);
    editor.send(r#"{"id":1,"result":null}"#);
    editor.notify("$/cancelRequest", json!({ "id": 1 }));
    editor.notify("textDocument/didChange", json!({}));
    assert_eq!(editor.receive()["method"], "window/logMessage");
    assert!(editor.open("begin skip end").is_empty());
    let negative = json!({ "position": { "line": -1, "character": 0 } });
    assert_eq!(code(editor.ask_with("hover", negative)), -32602);
}

#[test]
fn closing_a_document_clears_its_diagnostics() {
    let mut editor = Editor::new();
    assert_eq!(editor.open("begin exit true end").len(), 1);
    editor.notify(
        "textDocument/didClose",
        json!({ "textDocument": { "uri": URI } }),
    );
    assert_eq!(
        editor.receive()["params"],
        json!({ "uri": URI, "diagnostics": [] })
    );
}

#[test]
fn the_edition_comes_from_the_editor_or_else_the_command_line() {
    let options = |edition: Value| json!({ "initializationOptions": { "edition": edition } });
    let is_2015 = |command: &mut _, edition| {
        let mut editor = Editor::with(command, options(edition));
        editor
            .open("begin string s = \"a\"; exit len s end")
            .is_empty()
    };
    assert!(!is_2015(&mut command(), Value::Null));
    assert!(is_2015(command().arg("--edition=2015"), Value::Null));
    assert!(is_2015(command().env("WACC_EDITION", "2015"), Value::Null));
    assert!(is_2015(&mut command(), json!(2015)));
    assert!(!is_2015(command().arg("--edition=2015"), json!("2020")));
    let refusal = Editor::spawn(&mut command()).request("initialize", options(json!(1999)));
    assert_eq!(code(refusal), -32602);
}

#[test]
fn a_uri_comes_back_as_it_was_sent() {
    let mut editor = Editor::new();
    let text = "begin int x = 1; int x = 2; int total = x; exit totl end";
    let place = json!({ "line": 0, "character": text.find("total") });
    for uri in [
        "file:///lab[1]/a b.wacc",
        "file:///café%.wacc",
        "C:\\a.wacc",
    ] {
        let document = json!({ "uri": uri, "languageId": "wacc", "version": 1, "text": text });
        let params = json!({
            "textDocument": document,
            "position": place,
            "range": { "start": place, "end": place },
            "context": { "includeDeclaration": true, "diagnostics": [] },
            "newName": "sum",
            "contentChanges": [{ "text": text }],
        });
        let mut notify = |method: &str| {
            editor.notify(&format!("textDocument/{method}"), params.clone());
            editor.receive()["params"].take()
        };
        assert_eq!(notify("didOpen")["uri"], uri);
        let related = &notify("didChange")["diagnostics"][0]["relatedInformation"];
        assert_eq!(related[0]["location"]["uri"], uri);
        let mut ask = |feature: &str| {
            editor.request(&format!("textDocument/{feature}"), params.clone())["result"].take()
        };
        assert_eq!(ask("definition")["uri"], uri);
        assert_eq!(ask("references")[0]["uri"], uri);
        assert_eq!(ask("documentSymbol")[0]["location"]["uri"], uri);
        assert!(ask("rename")["changes"][uri].is_array());
        assert!(ask("codeAction")[0]["edit"]["changes"][uri].is_array());
        editor.notify("textDocument/didClose", params);
        assert_eq!(editor.receive()["params"]["uri"], uri);
    }
}

#[test]
fn text_that_is_not_unicode_keeps_its_columns() {
    let mut editor = Editor::new();
    for (odd, units) in [
        (&br"\ud800"[..], 1),
        (br"\uDC00\ud800", 2),
        (br"\ud800\ud83d\ude00", 3),
        (br"\ud800\u0041", 2),
        (br"\\ud800", 6),
        (b"\xed\xa0\x80", 1),
        (b"\xe9", 1),
    ] {
        let start = br#"{"method":"textDocument/didOpen","params":{"textDocument":
            {"uri":"a","version":1,"text":"begin skip #"#;
        let body = [start, odd, br#""}}}"#].concat();
        editor.write(format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes());
        editor.write(&body);
        assert_eq!(editor.receive()["params"]["uri"], "a");
        let params = json!({ "textDocument": { "uri": "a" } });
        let tokens = editor.request("textDocument/semanticTokens/full", params);
        let comment_length = &tokens["result"]["data"][12];
        assert_eq!(*comment_length, 1 + units, "{}", odd.escape_ascii());
    }
}

#[test]
fn code_actions_and_preparing_are_only_for_editors_that_declare_them() {
    let offers = |features: Value| {
        let params = json!({ "capabilities": { "textDocument": features } });
        Editor::spawn(&mut command()).request("initialize", params)["result"]["capabilities"].take()
    };
    let plain = offers(json!({ "codeAction": {}, "rename": { "prepareSupport": false } }));
    assert_eq!(plain.get("codeActionProvider"), None);
    assert_eq!(plain["renameProvider"], true);
    let full = offers(json!({
        "codeAction": { "codeActionLiteralSupport": {} },
        "rename": { "prepareSupport": true },
    }));
    assert_eq!(full["codeActionProvider"]["codeActionKinds"][0], "quickfix");
    assert_eq!(full["renameProvider"]["prepareProvider"], true);

    let mut editor = Editor::with(&mut command(), json!({ "capabilities": {} }));
    let found = editor.open("begin int x = 1 end");
    let actions = editor.ask_with("codeAction", json!({ "range": found[0]["range"] }));
    assert_eq!(actions["result"], json!([]));
}

#[test]
fn the_editor_may_name_its_process() {
    for flag in [&["--clientProcessId=1"][..], &["--clientProcessId", "1"]] {
        let mut editor = Editor::with(command().args(flag), json!({}));
        assert!(editor.open("begin skip end").is_empty());
    }
}
