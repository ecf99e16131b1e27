//! The outline of a file: its functions with their variables, then the main body's variables.

use cranelift_entity::SecondaryMap;
use lsp_types::{DocumentSymbol, SymbolKind};
use serde_json::{Value, json};

use super::document::Document;
use crate::sema::typed::{Definition, StatementKind, VariableId};
use crate::syntax::Span;

pub(super) fn symbols(document: &Document, nested: bool) -> Value {
    let outline = outline(document);
    if nested {
        return json!(outline);
    }
    let mut flat = Vec::new();
    for parent in &outline {
        flat.push(flatten(document, parent, None));
        let children = parent.children.iter().flatten();
        flat.extend(children.map(|child| flatten(document, child, Some(parent))));
    }
    Value::Array(flat)
}

fn outline(document: &Document) -> Vec<DocumentSymbol> {
    let program = &document.model().program;
    let mut statements = SecondaryMap::<VariableId, Option<Span>>::new();
    for statement in program.blocks.values().flat_map(|block| &block.statements) {
        if let StatementKind::Declare { variable, .. } = statement.kind {
            statements[variable] = Some(statement.span);
        }
    }
    let variable = |id: VariableId| {
        let extent = statements[id].unwrap_or(program[id].declared_at);
        symbol(document, Definition::Variable(id), extent, None)
    };

    // The variables of each function are consecutive, and those of the main body come last.
    let mut variables = program.variables.keys().peekable();
    let mut outline = Vec::new();
    for (id, function) in &program.functions {
        let extent = function.span;
        let is_inside =
            |&id: &VariableId| (extent.start..=extent.end).contains(&program[id].declared_at.end);
        let own = std::iter::from_fn(|| variables.next_if(is_inside));
        let children = Some(own.filter_map(variable).collect());
        outline.extend(symbol(document, Definition::Function(id), extent, children));
    }
    outline.extend(variables.filter_map(variable));
    outline
}

/// `None` if the name has not been typed yet.
#[expect(deprecated, reason = "the field must be named to be left out")]
fn symbol(
    document: &Document,
    definition: Definition,
    extent: Span,
    children: Option<Vec<DocumentSymbol>>,
) -> Option<DocumentSymbol> {
    let model = document.model();
    let name = model.declared_at(definition);
    (!name.range().is_empty()).then(|| DocumentSymbol {
        name: model.spelling(name).to_owned(),
        detail: Some(model.signature(definition)),
        kind: match definition {
            Definition::Variable(_) => SymbolKind::VARIABLE,
            Definition::Function(_) => SymbolKind::FUNCTION,
        },
        tags: None,
        deprecated: None,
        range: document.text.range(extent),
        selection_range: document.text.range(name),
        children,
    })
}

fn flatten(document: &Document, symbol: &DocumentSymbol, parent: Option<&DocumentSymbol>) -> Value {
    let mut flat = json!({
        "name": symbol.name,
        "kind": symbol.kind,
        "location": { "uri": document.uri, "range": symbol.range },
    });
    if let Some(parent) = parent {
        flat["containerName"] = json!(parent.name);
    }
    flat
}
