//! Other files: `.include` reads one as source, and `.incbin` as data.

use super::*;
use crate::assemble::MAX_OUTPUT_BYTES;

/// The files that `.incbin` has read. Each is kept once, however often it is used.
#[derive(Default)]
pub(super) struct Binaries {
    by_name: FxHashMap<String, Text>,
    total_size: usize,
}

impl Parser<'_> {
    /// Handles the directive `name`, if it belongs here.
    pub(super) fn include_directive(&mut self, name: &str, start: Span) -> Option<Parsed> {
        match name {
            ".include" => Some(self.include_source(start)),
            ".incbin" => Some(self.include_binary(start)),
            _ => None,
        }
    }

    fn include_source(&mut self, start: Span) -> Parsed {
        let name = self.file_name()?;
        let (bytes, call) = (self.read(&name, start)?, self.since(start));
        let size = bytes.len();
        let file = match Source::checked(&name, bytes) {
            Ok(file) => Arc::new(file),
            Err(refusal) => {
                self.charge(size, call)?;
                let reason = format!("cannot read {name}: {refusal}");
                return Err(Error::new(Problem::Stated(reason), Some(call)));
            }
        };
        if self.state.encoding_warning.is_none() {
            self.state.encoding_warning = Warning::about_encoding(&file);
        }
        // This marks the line in the including file, for the listing.
        self.program.push(Statement::Blank);
        self.attribute_to(call);
        self.program.switch_file(Some(file.clone()));
        let origin = Origin {
            included: Some(file.clone()),
            ..Origin::default()
        };
        let result = self.descend(&file, origin, call);
        self.program.switch_file(self.origin.included.clone());
        result
    }

    // binary = name [ "," skip [ "," count ] ]
    fn include_binary(&mut self, start: Span) -> Parsed {
        let name = self.file_name()?;
        let whole = self.binary_file(name, start)?;
        let size = self.program.bytes(whole).len() as i64;
        let skip = self
            .optional(|parser| parser.constant(0, size))?
            .unwrap_or(0);
        let count = match self.optional(|parser| parser.constant(0, size - skip))? {
            // To GNU as, a count of zero is no count.
            None | Some(0) => size - skip,
            Some(count) => count,
        };
        let part = whole.slice(skip as u32, count as u32);
        self.program.push(Statement::Bytes(part));
        Ok(())
    }

    fn binary_file(&mut self, name: String, start: Span) -> Parsed<Text> {
        if let Some(&text) = self.state.binaries.by_name.get(&name) {
            return Ok(text);
        }
        let bytes = self.read(&name, start)?;
        self.state.binaries.total_size += bytes.len();
        if self.state.binaries.total_size > MAX_OUTPUT_BYTES {
            self.give_up();
            return Err(self.error_since(start, Problem::TooLarge));
        }
        let text = self.program.text(bytes);
        self.state.binaries.by_name.insert(name, text);
        Ok(text)
    }

    fn file_name(&mut self) -> Parsed<String> {
        Ok(String::from_utf8_lossy(&self.string()?).into_owned())
    }

    fn read(&mut self, name: &str, start: Span) -> Parsed<Vec<u8>> {
        (self.reader)(name).map_err(|reason| self.error_since(start, Problem::Stated(reason)))
    }
}
