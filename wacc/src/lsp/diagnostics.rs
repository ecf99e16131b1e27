//! The compiler's errors and warnings as the protocol has them, and their fixes as code actions.

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionOrCommand, CodeActionParams,
    DiagnosticRelatedInformation, DiagnosticSeverity, DiagnosticTag, NumberOrString,
    PublishDiagnosticsParams, Range,
};

use super::document::Document;
use crate::diagnostics::{Code, Diagnostic, Edit, Fix, Label, Severity};

pub(super) fn publication(document: &Document) -> PublishDiagnosticsParams {
    let diagnostics = document.model().diagnostics.iter();
    PublishDiagnosticsParams {
        uri: document.uri.clone(),
        diagnostics: diagnostics.map(|it| convert(document, it)).collect(),
        version: Some(document.version),
    }
}

/// The fixes of the diagnostics on the lines that `params` selects, since a cursor is seldom on
/// the very spot.
pub(super) fn quick_fixes(
    document: &Document,
    params: &CodeActionParams,
) -> Vec<CodeActionOrCommand> {
    let is_wanted =
        |kind: &CodeActionKind| [CodeActionKind::QUICKFIX, CodeActionKind::EMPTY].contains(kind);
    if (params.context.only.as_ref()).is_some_and(|kinds| !kinds.iter().any(is_wanted)) {
        return Vec::new();
    }
    let is_selected = |Range { start, end }| {
        start.line <= params.range.end.line && params.range.start.line <= end.line
    };
    (document.model().diagnostics.iter())
        .filter(|diagnostic| is_selected(document.text.range(diagnostic.primary.span)))
        .flat_map(|diagnostic| {
            (diagnostic.fixes.iter()).map(|fix| action(document, diagnostic, fix))
        })
        .map(CodeActionOrCommand::CodeAction)
        .collect()
}

fn action(document: &Document, diagnostic: &Diagnostic, fix: &Fix) -> CodeAction {
    let convert_edit = |edit: &Edit| document.edit(edit.span, &edit.replacement);
    let edits = fix.edits.iter().map(convert_edit).collect();
    CodeAction {
        title: fix.title.clone(),
        kind: Some(CodeActionKind::QUICKFIX),
        diagnostics: Some(vec![convert(document, diagnostic)]),
        edit: Some(document.workspace_edit(edits)),
        is_preferred: Some(diagnostic.fixes.len() == 1),
        ..CodeAction::default()
    }
}

fn convert(document: &Document, diagnostic: &Diagnostic) -> lsp_types::Diagnostic {
    let mut lines = vec![diagnostic.message.clone(), diagnostic.primary.text.clone()];
    lines.extend(diagnostic.notes.iter().map(|note| format!("note: {note}")));
    lines.extend((diagnostic.fixes.iter()).map(|fix| format!("help: {}", fix.title)));
    lines.retain(|line| !line.is_empty());
    let related = |label: &Label| DiagnosticRelatedInformation {
        location: document.location(label.span),
        message: label.text.clone(),
    };
    lsp_types::Diagnostic {
        range: document.text.range(diagnostic.primary.span),
        severity: Some(match diagnostic.severity() {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
        }),
        code: Some(NumberOrString::String(diagnostic.code.name().to_owned())),
        source: Some("wacc".to_owned()),
        message: lines.join("\n"),
        related_information: Some(diagnostic.related.iter().map(related).collect()),
        tags: is_needless(diagnostic.code).then(|| vec![DiagnosticTag::UNNECESSARY]),
        ..lsp_types::Diagnostic::default()
    }
}

/// Whether the editor should fade the code out.
fn is_needless(code: Code) -> bool {
    use Code::{UnreachableCode, UnusedFunction, UnusedParameter, UnusedVariable};
    matches!(
        code,
        UnusedVariable | UnusedParameter | UnusedFunction | UnreachableCode
    )
}
