// The editor: the text, its errors with their fixes, and the marks that other parts put on its lines.

import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, type Text, Transaction } from "@codemirror/state";
import { Decoration, EditorView, keymap } from "@codemirror/view";
import { breakpointGutter, breakpointLines } from "./breakpoints";
import { colours, languages } from "./highlighting";
import type { Language, Message, Position, Span } from "./protocol";

export interface Mark {
  line: number;
  className: string;
  /** Words to show after the line. */
  remark?: string;
}

export interface Listeners {
  changed(): void;
  /** The pointer or the cursor is now on this line. */
  pointedAt(line: number): void;
}

type Layer = "colours" | "pointer" | "place";

function offsetOf(text: Text, { line, column }: Position): number {
  const { from, text: characters } = text.line(Math.min(line, text.lines));
  return from + Array.from(characters).slice(0, column - 1).join("").length;
}

function diagnostic(text: Text, { severity, message, place, notes, fixes }: Message): Diagnostic {
  const range = ({ start, end }: Span) => ({ from: offsetOf(text, start), to: offsetOf(text, end) });
  const actions = fixes.map(({ title, edits }) => ({
    name: title,
    apply(view: EditorView) {
      // A fix is for the text that was checked.
      if (view.state.doc.eq(text)) {
        view.dispatch({ changes: edits.map((edit) => ({ ...range(edit), insert: edit.replacement })) });
      }
      view.focus();
    },
  }));
  return { ...range(place), severity, actions, message: [message, place.label, ...notes].filter(Boolean).join("\n") };
}

export class Editor {
  private readonly view: EditorView;
  private readonly language = new Compartment();
  private readonly layers: Record<Layer, Compartment> = { colours: new Compartment(), pointer: new Compartment(), place: new Compartment() };

  constructor(parent: HTMLElement, listeners: Listeners) {
    const pointAt = (view: EditorView, offset: number) => listeners.pointedAt(view.state.doc.lineAt(offset).number);
    // Ctrl+Enter is the page's own.
    const keys = defaultKeymap.filter(({ key }) => key !== "Mod-Enter");
    this.view = new EditorView({
      parent,
      extensions: [
        [breakpointGutter, history(), bracketMatching(), colours, this.language.of([])],
        Object.values(this.layers).map((layer) => layer.of([])),
        keymap.of([...keys, ...historyKeymap, ...searchKeymap, ...lintKeymap, indentWithTab]),
        EditorView.contentAttributes.of({ "aria-label": "Program" }),
        EditorView.domEventHandlers({ mousemove: (event, view) => pointAt(view, view.posAtCoords(event, false)) }),
        EditorView.updateListener.of(({ docChanged, selectionSet, view }) => {
          // The listeners may change the editor, which cannot be done in the middle of a change.
          if (docChanged) {
            queueMicrotask(listeners.changed);
          } else if (selectionSet) {
            queueMicrotask(() => pointAt(view, view.state.selection.main.head));
          }
        }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    const { doc, selection } = this.view.state;
    const anchor = Math.min(selection.main.head, this.view.state.toText(insert).length);
    // One undo brings back the text that was replaced, if there was any.
    const annotations = [isolateHistory.of("full"), Transaction.addToHistory.of(doc.length > 0)];
    this.view.dispatch({ changes: { from: 0, to: doc.length, insert }, selection: { anchor }, annotations });
  }

  get breakpoints(): number[] {
    return breakpointLines(this.view.state);
  }

  setLanguage(language: Language): void {
    this.view.dispatch({ effects: this.language.reconfigure(languages[language]) });
  }

  showMessages(messages: Message[]): void {
    const { state } = this.view;
    this.view.dispatch(setDiagnostics(state, messages.map((message) => diagnostic(state.doc, message))));
  }

  /** Replaces the marks of one layer. They last until the text changes. */
  mark(layer: Layer, marks: Mark[]): void {
    const { doc } = this.view.state;
    const ranges = marks
      .filter(({ line }) => line >= 1 && line <= doc.lines)
      .map(({ line, className, remark }) => {
        const attributes: Record<string, string> = remark === undefined ? {} : { "data-remark": remark };
        return Decoration.line({ class: className, attributes }).range(doc.line(line).from);
      });
    const decorations = EditorView.decorations.compute(["doc"], (state) => Decoration.set(state.doc === doc ? ranges : [], true));
    this.view.dispatch({ effects: this.layers[layer].reconfigure(decorations) });
  }

  reveal(line: number): void {
    const { doc } = this.view.state;
    this.view.dispatch({ effects: EditorView.scrollIntoView(doc.line(Math.max(1, Math.min(line, doc.lines))).from, { yMargin: 48 }) });
  }
}
