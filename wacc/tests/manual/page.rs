//! As much of Markdown as the manual uses.

use std::fs;
use std::path::Path;

use crate::ROOT;

pub struct Page {
    /// The path from the root of the project.
    pub name: String,
    pub blocks: Vec<Block>,
    /// All that is outside the blocks.
    prose: String,
}

pub struct Block {
    pub line: usize,
    pub language: String,
    /// The text of the comment on the line before.
    pub mark: Option<String>,
    pub text: String,
}

impl Page {
    /// Everything in `docs`, and the README of the project and of each crate.
    pub fn all() -> Vec<Self> {
        let mut names = vec!["README.md".to_owned()];
        names.extend(entries("").map(|folder| format!("{folder}/README.md")));
        names.extend(entries("docs").map(|file| format!("docs/{file}")));
        names.retain(|name| name.ends_with(".md") && Path::new(ROOT).join(name).is_file());
        names.sort();
        names.iter().map(|name| Self::read(name)).collect()
    }

    pub fn read(name: &str) -> Self {
        let text = fs::read_to_string(Path::new(ROOT).join(name)).unwrap();
        Self::parse(name.to_owned(), &text)
    }

    pub fn parse(name: String, text: &str) -> Self {
        let (mut blocks, mut prose, mut mark) = (Vec::new(), String::new(), None);
        let mut lines = text.lines().zip(1..);
        while let Some((line, number)) = lines.next() {
            let content = line.trim();
            if let Some(comment) = content.strip_prefix("<!--") {
                mark = Some(comment.trim_end_matches("-->").trim().to_owned());
            } else if content.starts_with("```") || content.starts_with("~~~") {
                let (fence, language) = content.split_at(3);
                let indent = line.len() - line.trim_start().len();
                let body = (lines.by_ref().map(|(line, _)| line))
                    .take_while(|line| line.trim() != fence)
                    .map(|line| format!("{}\n", line.get(indent..).unwrap_or_default()));
                blocks.push(Block {
                    line: number,
                    language: language.to_owned(),
                    mark: mark.take(),
                    text: body.collect(),
                });
            } else {
                mark = None;
                prose.extend([line, "\n"]);
            }
        }
        Self {
            name,
            blocks,
            prose,
        }
    }

    pub fn prose(&self) -> &str {
        &self.prose
    }

    pub fn code_spans(&self) -> impl Iterator<Item = String> {
        let spans = self.prose.split('`').skip(1).step_by(2);
        spans.map(|span| span.split_whitespace().collect::<Vec<_>>().join(" "))
    }

    /// The targets of the links.
    pub fn links(&self) -> impl Iterator<Item = &str> {
        let outside_code = self.prose.split('`').step_by(2);
        outside_code
            .flat_map(|text| text.split("](").skip(1))
            .filter_map(|rest| Some(rest.split_once(')')?.0))
    }

    /// The anchor of each heading, as GitHub makes it.
    pub fn anchors(&self) -> impl Iterator<Item = String> {
        let headings = self.prose.lines().filter(|line| line.starts_with('#'));
        headings.map(|heading| {
            let mut anchor = heading.trim_start_matches('#').trim().replace(' ', "-");
            anchor.retain(|letter| letter.is_alphanumeric() || "-_".contains(letter));
            anchor.to_lowercase()
        })
    }
}

/// The names in a folder of the project.
pub fn entries(folder: &str) -> impl Iterator<Item = String> {
    let entries = fs::read_dir(Path::new(ROOT).join(folder)).unwrap();
    entries.map(|entry| entry.unwrap().file_name().to_string_lossy().into_owned())
}
