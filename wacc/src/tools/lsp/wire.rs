//! JSON-RPC as the protocol frames it.
//!
//! `lsp_server`'s own reader gives up at the first malformed message, and cannot answer one that
//! has no id. Here only a broken frame is fatal, since the next one cannot then be found.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{ErrorCode, ResponseError};
use serde_json::{Value, json};

/// What a frame holds.
pub(super) enum Incoming {
    Request {
        id: Value,
        method: String,
        params: Value,
    },
    Notification {
        method: String,
        params: Value,
    },
    /// The server asks nothing, so an answer means nothing to it.
    Response,
    Malformed {
        id: Value,
        error: ResponseError,
    },
}

/// The body of the next frame, or `None` at the end of the input.
pub(crate) fn read(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let mut length = None;
    loop {
        let mut line = String::new();
        if input.read_line(&mut line)? == 0 {
            return Ok(None);
        }
        match line.split_once(':') {
            Some((name, value)) if name.eq_ignore_ascii_case("Content-Length") => {
                length = value.trim().parse::<u64>().ok();
            }
            Some(_) => {}
            None => break,
        }
    }
    let length = length.ok_or_else(|| io::Error::other("a message has no valid Content-Length"))?;
    // The buffer grows with what arrives, so a wrong length cannot exhaust memory.
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body)?;
    Ok((body.len() as u64 == length).then_some(body))
}

pub(crate) fn write(output: &mut impl Write, message: &Value) -> io::Result<()> {
    let body = message.to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

pub(super) fn decode(body: &[u8]) -> Incoming {
    let malformed = |id, code, reason: &str| Incoming::Malformed {
        id,
        error: error(code, reason),
    };
    let invalid = |id, reason| malformed(id, ErrorCode::InvalidRequest, reason);
    let mut fields = match serde_json::from_str(&well_formed(body)) {
        Ok(Value::Object(fields)) => fields,
        Ok(_) => return invalid(Value::Null, "a message is an object"),
        Err(reason) => return malformed(Value::Null, ErrorCode::ParseError, &reason.to_string()),
    };
    let params = fields.remove("params").unwrap_or_default();
    match (fields.remove("id"), fields.remove("method")) {
        (_, None) if fields.contains_key("result") || fields.contains_key("error") => {
            Incoming::Response
        }
        (Some(id), _) if !id.is_number() && !id.is_string() => {
            invalid(Value::Null, "an id is a number or a string")
        }
        (Some(id), Some(Value::String(method))) => Incoming::Request { id, method, params },
        (None, Some(Value::String(method))) => Incoming::Notification { method, params },
        (id, _) => invalid(id.unwrap_or_default(), "a request names its method"),
    }
}

/// `body` with U+FFFD for whatever is not Unicode. An editor that keeps UTF-16 may send half of a
/// surrogate pair, as an escape or as three bytes. U+FFFD is as long as that in every encoding, so
/// positions still agree.
fn well_formed(body: &[u8]) -> String {
    let mut mended = Vec::with_capacity(body.len());
    let mut rest = body;
    while !rest.is_empty() {
        let (length, is_lone) = match (escaped_unit(rest), rest) {
            (Some(0xd800..0xdc00), _)
                if matches!(escaped_unit(&rest[6..]), Some(0xdc00..0xe000)) =>
            {
                (12, false)
            }
            (Some(0xd800..0xe000), _) => (6, true),
            (_, [0xed, 0xa0..0xc0, 0x80..0xc0, ..]) => (3, true),
            (_, [b'\\', _, ..]) => (2, false),
            _ => (1, false),
        };
        let (piece, after) = rest.split_at(length);
        mended.extend(if is_lone {
            "\u{fffd}".as_bytes()
        } else {
            piece
        });
        rest = after;
    }
    String::from_utf8_lossy(&mended).into_owned()
}

/// The UTF-16 code unit of the `\u` escape that `json` starts with.
fn escaped_unit(json: &[u8]) -> Option<u16> {
    let digits = json.strip_prefix(br"\u")?.get(..4)?;
    u16::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
}

pub(super) fn error(code: ErrorCode, message: impl ToString) -> ResponseError {
    ResponseError {
        code: code as i32,
        message: message.to_string(),
        data: None,
    }
}

pub(super) fn response(id: Value, outcome: Result<Value, ResponseError>) -> Value {
    match outcome {
        Ok(result) => json!({ "jsonrpc": "2.0", "id": id, "result": result }),
        Err(error) => json!({ "jsonrpc": "2.0", "id": id, "error": error }),
    }
}

pub(super) fn notification<N: lsp_types::notification::Notification>(params: Value) -> Value {
    json!({ "jsonrpc": "2.0", "method": N::METHOD, "params": params })
}
