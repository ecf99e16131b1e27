//! The listing: each line of the source beside its offset and its bytes.

use std::fmt::Write;

use super::*;

/// A long run of data is cut short after this many rows.
const MOST_DATA_ROWS: usize = 8;

impl Assembler<'_> {
    /// Code shows as words and data as bytes, before relocation. What a macro or an included file
    /// makes is listed at the line that called for it.
    pub(crate) fn listing(&self, source: &Source) -> String {
        let mut rows: BTreeMap<usize, Vec<String>> = BTreeMap::new();
        let mut placed = self.placed.clone();
        placed.sort_by_key(|placed| placed.statement);
        let (mut line, mut next) = (1, 0);
        for item in placed {
            let in_main =
                (next..=item.statement).rfind(|&index| self.program.included_file(index).is_none());
            line = in_main
                .and_then(|index| self.program.line(index, source))
                .map_or(line, |found| found.1);
            next = item.statement + 1;
            rows.entry(line).or_default().extend(self.rows(item));
        }
        let mut listing = String::new();
        for (number, text) in (1..).zip(source.text().lines()) {
            let mut rows = rows.remove(&number).unwrap_or_default().into_iter();
            let first = format!("{number:5}  {:21}  {text}", rows.next().unwrap_or_default());
            let _ = writeln!(listing, "{}", first.trim_end());
            for row in rows {
                let _ = writeln!(listing, "       {row}");
            }
        }
        listing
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
