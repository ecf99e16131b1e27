//! The listing: each line of the source beside its offset and its bytes.

use std::fmt::Write;

use super::*;
use wacc_source::printable_lines;

/// A long run of data is cut short after this many rows.
const MOST_DATA_ROWS: usize = 8;

impl Assembler<'_> {
    /// Code shows as words and data as bytes, before relocation. What a macro or an included file
    /// makes is listed at the line that called for it.
    pub(crate) fn listing(&self, source: &Source) -> String {
        let mut placed = self.placed_by_line(source).peekable();
        let mut listing = String::new();
        for (number, text) in (1..).zip(source.text().lines()) {
            let on_this_line = std::iter::from_fn(|| placed.next_if(|&(line, _)| line <= number));
            let mut rows = on_this_line.flat_map(|(_, item)| self.rows(item));
            let text = printable_lines(text);
            let first = format!("{number:5}  {:21}  {text}", rows.next().unwrap_or_default());
            let _ = writeln!(listing, "{}", first.trim_end());
            for row in rows {
                let _ = writeln!(listing, "       {row}");
            }
        }
        listing
    }

    /// The statements that took room, in the order of the source, each with its line there.
    fn placed_by_line(&self, source: &Source) -> impl Iterator<Item = (usize, Placed)> {
        let mut placed: Vec<_> = self.placed.iter().collect();
        placed.sort_by_key(|placed| placed.statement);
        let (mut line, mut next) = (1, 0);
        placed.into_iter().map(move |&item| {
            let is_in_main = |&index: &usize| self.program.included_file(index).is_none();
            if let Some(index) = (next..=item.statement).rfind(is_in_main)
                && let Some((_, number)) = self.program.line(index, source)
            {
                line = number;
            }
            next = item.statement + 1;
            (line, item)
        })
    }

    fn rows(
        &self,
        Placed {
            statement,
            place,
            size,
        }: Placed,
    ) -> Vec<String> {
        let start = place.offset as usize;
        let Some(bytes) = self.sections[place.section]
            .bytes
            .get(start..start + size as usize)
        else {
            return vec![format!("{start:08x}")];
        };
        let is_code = self.program.statements()[statement].is_instruction();
        let row = |(index, chunk): (usize, &[u8])| {
            let shown = match chunk.try_into() {
                _ if index == MOST_DATA_ROWS => "...".to_owned(),
                Ok(word) if is_code => format!("{:08x}", u32::from_le_bytes(word)),
                _ => chunk
                    .iter()
                    .map(|byte| format!("{byte:02x}"))
                    .collect::<Vec<_>>()
                    .join(" "),
            };
            format!("{:08x}  {shown}", start + 4 * index)
        };
        bytes
            .chunks(4)
            .enumerate()
            .take(MOST_DATA_ROWS + 1)
            .map(row)
            .collect()
    }
}
