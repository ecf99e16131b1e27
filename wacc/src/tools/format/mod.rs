//! The formatter, which has one style.
//!
//! It only changes the white space between tokens, so it cannot lose a comment or alter the tree.
//! All that comes before the outer `begin`, where the test header is, stays byte for byte.

mod lines;
#[cfg(test)]
mod tests;
mod words;
mod wrap;

use wacc_source::Source;

use crate::analysis::{Rejection, parse};
use crate::edition::Edition;

/// The formatted file. It is bytes, because a comment may hold any, and it keeps CRLF line ends.
pub fn format(source: &Source, edition: Edition) -> Result<Vec<u8>, Rejection> {
    let tree = parse(source, edition)?;
    let header = &source.bytes()[..tree.span.start as usize];
    let header = match header.iter().rposition(|&byte| byte == b'\n') {
        Some(last_line_end) if header.contains(&b'#') => &header[..=last_line_end],
        _ => &[],
    };
    let first_line = source.text().split('\n').next().unwrap_or_default();
    let line_end = if first_line.ends_with('\r') {
        "\r\n"
    } else {
        "\n"
    };

    let words = words::words(source, tree.span.start);
    let mut page = wrap::Page::new(header, line_end);
    for line in lines::lines(&words, &tree) {
        page.write(line);
    }
    Ok(page.finish())
}
