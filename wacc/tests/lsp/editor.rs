//! A small editor with one buffer, which counts columns in UTF-16 by its own means.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

pub const URI: &str = "file:///my%20work/caf%C3%A9.wacc";

pub struct Editor {
    server: Child,
    replies: BufReader<ChildStdout>,
    pub text: String,
    cursor: Value,
    version: i32,
}

pub fn command() -> Command {
    let mut command = Command::new(crate::WACC);
    command.args(["lsp", "--stdio"]).env_remove("WACC_EDITION");
    command
}

impl Editor {
    pub fn spawn(command: &mut Command) -> Self {
        let command = command.stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut server = command.spawn().unwrap();
        Editor {
            replies: BufReader::new(server.stdout.take().unwrap()),
            server,
            text: String::new(),
            cursor: Value::Null,
            version: 0,
        }
    }

    pub fn new() -> Self {
        let kinds = json!({ "codeActionKind": { "valueSet": ["quickfix"] } });
        let features = json!({
            "codeAction": { "codeActionLiteralSupport": kinds },
            "rename": { "prepareSupport": true },
        });
        Self::with(
            &mut command(),
            json!({ "capabilities": { "textDocument": features } }),
        )
    }

    pub fn with(command: &mut Command, initialize: Value) -> Self {
        let mut editor = Self::spawn(command);
        assert!(editor.request("initialize", initialize)["result"].is_object());
        editor.notify("initialized", json!({}));
        editor
    }

    pub fn write(&mut self, bytes: &[u8]) {
        let input = self.server.stdin.as_mut().unwrap();
        input.write_all(bytes).unwrap();
    }

    pub fn send(&mut self, body: impl ToString) {
        let body = body.to_string();
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn receive(&mut self) -> Value {
        let mut header = String::new();
        for _ in 0..2 {
            self.replies.read_line(&mut header).unwrap();
        }
        let length = header.strip_prefix("Content-Length: ");
        let length = length.unwrap_or_else(|| panic!("the server died on {:?}", self.text));
        let mut body = vec![0; length.trim().parse().unwrap()];
        self.replies.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "jsonrpc": "2.0", "id": method, "method": method, "params": params }));
        let response = self.receive();
        assert_eq!(response["id"], method, "{response}");
        response
    }

    /// The response to a request about the cursor, with any `extra` parameters.
    pub fn ask_with(&mut self, feature: &str, extra: Value) -> Value {
        let mut params = json!({ "textDocument": { "uri": URI }, "position": self.cursor });
        for (name, value) in extra.as_object().unwrap() {
            params[name] = value.clone();
        }
        self.request(&format!("textDocument/{feature}"), params)
    }

    pub fn ask(&mut self, feature: &str) -> Value {
        let response = self.ask_with(feature, json!({}));
        let result = response.get("result").cloned();
        result.unwrap_or_else(|| panic!("{response}"))
    }

    /// Opens a text in which `$` marks the cursor, and gives its diagnostics.
    pub fn open(&mut self, marked: &str) -> Vec<Value> {
        self.text = marked.replacen('$', "", 1);
        self.cursor = self.position(marked.find('$').unwrap_or(0));
        let document =
            json!({ "uri": URI, "languageId": "wacc", "version": self.version, "text": self.text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        self.diagnostics()
    }

    /// Applies edits here and in the server, and gives the new diagnostics.
    pub fn apply(&mut self, edits: &Value) -> Vec<Value> {
        let mut changes = Vec::new();
        for edit in edits.as_array().unwrap().iter().rev() {
            let range = self.bytes(&edit["range"]);
            (self.text).replace_range(range, edit["newText"].as_str().unwrap());
            changes.push(json!({ "range": edit["range"], "text": edit["newText"] }));
        }
        self.version += 1;
        let document = json!({ "uri": URI, "version": self.version });
        let params = json!({ "textDocument": document, "contentChanges": changes });
        self.notify("textDocument/didChange", params);
        self.diagnostics()
    }

    fn diagnostics(&mut self) -> Vec<Value> {
        let message = self.receive();
        assert_eq!(message["method"], "textDocument/publishDiagnostics");
        assert_eq!(message["params"]["uri"], URI);
        assert_eq!(message["params"]["version"], self.version);
        message["params"]["diagnostics"].as_array().unwrap().clone()
    }

    pub fn position(&self, offset: usize) -> Value {
        let before = self.text[..offset].replace("\r\n", "\n");
        let lines: Vec<&str> = before.split(['\n', '\r']).collect();
        let character = lines[lines.len() - 1].encode_utf16().count();
        json!({ "line": lines.len() - 1, "character": character })
    }

    /// Fails unless both ends of `range` are real places in the text.
    fn bytes(&self, range: &Value) -> std::ops::Range<usize> {
        let offset = |position: &Value| {
            (0..=self.text.len())
                .filter(|&at| self.text.is_char_boundary(at))
                .filter(|&at| {
                    !(self.text[..at].ends_with('\r') && self.text[at..].starts_with('\n'))
                })
                .find(|&at| self.position(at) == *position)
                .unwrap_or_else(|| panic!("{position} is not in {:?}", self.text))
        };
        offset(&range["start"])..offset(&range["end"])
    }

    pub fn slice(&self, range: &Value) -> &str {
        &self.text[self.bytes(range)]
    }

    /// The text, with the `range` of each item between `<` and `>`.
    pub fn marked(&self, items: &[Value]) -> String {
        let mut text = self.text.clone();
        for range in items.iter().rev().map(|item| self.bytes(&item["range"])) {
            text.insert(range.end, '>');
            text.insert(range.start, '<');
        }
        text
    }

    /// The server's exit code. Its input stays open unless `hang_up`.
    pub fn exit_code(mut self, hang_up: bool) -> Option<i32> {
        let _open_input = self.server.stdin.take().filter(|_| !hang_up);
        self.server.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

pub fn list(value: &Value) -> &[Value] {
    value
        .as_array()
        .unwrap_or_else(|| panic!("not a list: {value}"))
}
