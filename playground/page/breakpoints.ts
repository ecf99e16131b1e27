// The gutter in which breakpoints are set. They move with their lines as the text changes.

import { type EditorState, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { type EditorView, GutterMarker, gutter, keymap, lineNumbers } from "@codemirror/view";

const dot = new (class extends GutterMarker {
  override elementClass = "breakpoint";
})();

/** It holds the start of a line. */
const toggled = StateEffect.define<number>();

const dots = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(before, { changes, effects, state }) {
    let after = before.map(changes);
    for (const effect of effects) {
      if (effect.is(toggled)) {
        const others = after.update({ filter: (from) => state.doc.lineAt(from).from !== effect.value });
        after = others.size < after.size ? others : after.update({ add: [dot.range(effect.value)] });
      }
    }
    return after;
  },
});

function toggle(view: EditorView, { from }: { from: number }): boolean {
  view.dispatch({ effects: toggled.of(from) });
  return true;
}

export const breakpointGutter = [
  dots,
  gutter({ class: "breakpoints", markers: (view) => view.state.field(dots), renderEmptyElements: true, domEventHandlers: { click: toggle } }),
  lineNumbers({ domEventHandlers: { click: toggle } }),
  keymap.of([{ key: "F9", run: (view) => toggle(view, view.state.doc.lineAt(view.state.selection.main.head)) }]),
];

export function breakpointLines(state: EditorState): number[] {
  const lines = [];
  for (const cursor = state.field(dots).iter(); cursor.value !== null; cursor.next()) {
    lines.push(state.doc.lineAt(cursor.from).number);
  }
  return lines;
}
