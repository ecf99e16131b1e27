//! From a name to its declaration and its uses.

use lsp_types::{DocumentHighlight, Position};

use super::document::{Document, Location};

pub(super) fn definition(document: &Document, position: Position) -> Option<Location> {
    let (_, definition) = document.name_at(position)?;
    Some(document.location(document.model().declared_at(definition)))
}

pub(super) fn references(
    document: &Document,
    position: Position,
    include_declaration: bool,
) -> Option<Vec<Location>> {
    let (_, definition) = document.name_at(position)?;
    let model = document.model();
    let wanted = (model.names.occurrences(definition))
        .filter(|&span| include_declaration || span != model.declared_at(definition));
    Some(wanted.map(|span| document.location(span)).collect())
}

pub(super) fn highlights(
    document: &Document,
    position: Position,
) -> Option<Vec<DocumentHighlight>> {
    let highlight = |Location { range, .. }| DocumentHighlight { range, kind: None };
    let locations = references(document, position, true)?;
    Some(locations.into_iter().map(highlight).collect())
}
