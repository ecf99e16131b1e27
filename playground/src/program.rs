//! A program in either language, with the choices that the page offers about it.

use serde::Deserialize;
use serde_json::{Value, json};
use wacc::{OptLevel, Source};
use wasm_bindgen::JsError;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Language {
    Wacc,
    Assembly,
}

#[derive(Deserialize)]
struct Request {
    source: String,
    language: Language,
    edition: String,
    level: String,
}

pub(crate) struct Program {
    pub(crate) source: Source,
    pub(crate) options: wacc::Options,
    language: Language,
}

impl Program {
    pub(crate) fn parse(json: &str) -> Result<Self, JsError> {
        let request: Request = serde_json::from_str(json)?;
        let mut options = wacc::Options::default();
        options.edition = request.edition.parse()?;
        options.level = match request.level.as_str() {
            "0" => OptLevel::O0,
            "1" => OptLevel::O1,
            _ => OptLevel::O2,
        };
        let name = match request.language {
            Language::Wacc => "program.wacc",
            Language::Assembly => "program.s",
        };
        Ok(Self {
            source: Source::new(name, request.source),
            options,
            language: request.language,
        })
    }

    /// In the form of `--message-format json`, of which assembly's have only the main fields.
    pub(crate) fn messages(&self) -> Vec<Value> {
        match self.language {
            Language::Wacc => (wacc::diagnose(&self.source, self.options.edition).iter())
                .filter_map(|message| serde_json::from_str(&message.to_json()).ok())
                .collect(),
            Language::Assembly => {
                let errors = self.assemble().err().unwrap_or_default();
                errors.iter().map(|error| self.message(error)).collect()
            }
        }
    }

    fn message(&self, error: &armasm::Error) -> Value {
        let span = error.span().unwrap_or_default();
        let [start, end] = [span.start, span.end].map(|offset| {
            let position = self.source.position(offset as usize);
            json!({ "line": position.line, "column": position.column })
        });
        json!({
            "severity": "error",
            "message": error.to_string(),
            "place": { "start": start, "end": end, "label": "" },
            "notes": Vec::from_iter(error.help()),
            "fixes": [],
        })
    }

    fn assemble(&self) -> Result<Vec<u8>, Vec<armasm::Error>> {
        let mut options = armasm::Options::default();
        (options.lines, options.functions) = (true, self.options.debug_info);
        let mut reader = |_: &str| Err("the page has no files".to_owned());
        armasm::translate(&self.source, options, &mut reader).object
    }

    pub(crate) fn executable(&self) -> Result<Vec<u8>, JsError> {
        if let Language::Wacc = self.language {
            return Ok(wacc::build(&self.source, self.options)?);
        }
        let render = |errors: Vec<_>| JsError::new(&armasm::render(&errors, &self.source, false));
        let (name, bytes) = ("program.o", &self.assemble().map_err(render)?);
        match armlink::link(
            &[armlink::Input { name, bytes }],
            &armlink::Options::default(),
        ) {
            Ok(executable) => Ok(executable.bytes),
            Err(errors) => {
                let lines = errors.iter().map(|error| format!("error: {error}\n"));
                Err(JsError::new(&String::from_iter(lines)))
            }
        }
    }
}
