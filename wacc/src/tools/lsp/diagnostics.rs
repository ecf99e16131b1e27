//! The compiler's errors and warnings as the protocol has them, and their fixes as code actions.

use lsp_types::{CodeActionKind, DiagnosticSeverity, DiagnosticTag, Range};
use serde_json::{Value, json};

use super::document::Document;
use crate::diagnostics::{Code, Diagnostic, Edit, Fix, Label};

pub(super) fn publication(document: &Document) -> Value {
    let diagnostics = document.model().diagnostics.iter();
    let diagnostics: Vec<_> = diagnostics.map(|it| convert(document, it)).collect();
    json!({ "uri": document.uri, "diagnostics": diagnostics, "version": document.version })
}

/// The fixes of the diagnostics on the lines of `selection`, since a cursor is seldom on the very
/// spot. The editor may ask for `only` some kinds of action.
pub(super) fn quick_fixes(
    document: &Document,
    selection: Range,
    only: Option<Vec<CodeActionKind>>,
) -> Vec<Value> {
    let is_wanted =
        |kind: &CodeActionKind| [CodeActionKind::QUICKFIX, CodeActionKind::EMPTY].contains(kind);
    if only.is_some_and(|kinds| !kinds.iter().any(is_wanted)) {
        return Vec::new();
    }
    let is_selected =
        |Range { start, end }| start.line <= selection.end.line && selection.start.line <= end.line;
    (document.model().diagnostics.iter())
        .filter(|diagnostic| is_selected(document.text.range(diagnostic.primary.span)))
        .flat_map(|diagnostic| {
            (diagnostic.fixes.iter()).map(|fix| action(document, diagnostic, fix))
        })
        .collect()
}

fn action(document: &Document, diagnostic: &Diagnostic, fix: &Fix) -> Value {
    let convert_edit = |edit: &Edit| document.edit(edit.span, &edit.replacement);
    let edits = fix.edits.iter().map(convert_edit).collect();
    json!({
        "title": fix.title,
        "kind": CodeActionKind::QUICKFIX,
        "diagnostics": [convert(document, diagnostic)],
        "edit": document.workspace_edit(edits),
        "isPreferred": diagnostic.fixes.len() == 1,
    })
}

fn convert(document: &Document, diagnostic: &Diagnostic) -> Value {
    let mut lines = vec![diagnostic.message.clone(), diagnostic.primary.text.clone()];
    lines.extend(diagnostic.notes.iter().map(|note| format!("note: {note}")));
    lines.extend((diagnostic.fixes.iter()).map(|fix| format!("help: {}", fix.title)));
    lines.retain(|line| !line.is_empty());
    let related =
        |label: &Label| json!({ "location": document.location(label.span), "message": label.text });
    let mut converted = json!({
        "range": document.text.range(diagnostic.primary.span),
        "severity": match diagnostic.code.is_warning() {
            false => DiagnosticSeverity::ERROR,
            true => DiagnosticSeverity::WARNING,
        },
        "code": diagnostic.code.name(),
        "source": "wacc",
        "message": lines.join("\n"),
        "relatedInformation": Vec::from_iter(diagnostic.related.iter().map(related)),
    });
    if is_needless(diagnostic.code) {
        converted["tags"] = json!([DiagnosticTag::UNNECESSARY]);
    }
    converted
}

/// Whether the editor should fade the code out.
fn is_needless(code: Code) -> bool {
    use Code::{UnreachableCode, UnusedFunction, UnusedParameter, UnusedVariable};
    matches!(
        code,
        UnusedVariable | UnusedParameter | UnusedFunction | UnreachableCode
    )
}
