//! Every link within the project leads somewhere, and the README leads to every page.

use std::path::Path;

use crate::page::{self, Page};
use crate::{ROOT, Verdict, assert_all};

#[test]
fn every_link_resolves() {
    let mut verdicts = Vec::new();
    for page in Page::all() {
        for link in page.links().filter(|link| !link.contains("://")) {
            verdicts.push((format!("{}: {link}", page.name), follow(&page, link)));
        }
    }
    assert_all("links", verdicts);
}

fn follow(page: &Page, link: &str) -> Verdict {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = match file {
        "" => page.name.clone().into(),
        _ => Path::new(&page.name).with_file_name(file),
    };
    if !Path::new(ROOT).join(&target).exists() {
        return Err("there is no such file".into());
    }
    let has_heading = || (Page::read(target.to_str().unwrap()).anchors()).any(|it| it == anchor);
    if anchor.is_empty() || has_heading() {
        Ok(())
    } else {
        Err("there is no such heading".into())
    }
}

#[test]
fn the_readme_lists_every_page() {
    let readme = Page::read("README.md");
    for name in page::entries("docs").filter(|name| name.ends_with(".md")) {
        let is_listed = readme.prose().contains(&format!("](docs/{name}) |"));
        assert!(is_listed, "the README's table lacks docs/{name}");
    }
}
