// Colours for the two languages. They only have to look right, as the core decides what is valid.

import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Language } from "./protocol";

/** The first pattern that matches names the style. */
function colouring(comment: string, rules: [RegExp, string | null][]): Extension {
  return StreamLanguage.define({
    languageData: { commentTokens: { line: comment } },
    token(stream) {
      const rule = rules.find(([pattern]) => stream.match(pattern));
      if (rule === undefined) {
        stream.next();
      }
      return rule?.[1] ?? null;
    },
  });
}

const QUOTED = /^("(\\.|[^"\\])*"?|'(\\.|[^'\\])'?)/;

export const languages: Record<Language, Extension> = {
  wacc: colouring("#", [
    [/^#.*/, "comment"],
    [QUOTED, "string"],
    [/^(\d+|true|false|null)\b/, "number"],
    [/^(int|bool|char|string|pair)\b/, "typeName"],
    [/^(begin|end|is|skip|read|free|return|exit|print|println|if|then|else|fi|while|do|done)\b/, "keyword"],
    [/^(newpair|call|fst|snd|len|ord|chr)\b/, "keyword"],
    [/^\w+/, null],
  ]),
  assembly: colouring("@", [
    [/^(@|\/\/).*/, "comment"],
    [QUOTED, "string"],
    [/^[\w.$]+:/, "typeName"],
    [/^#?-?\d\w*/, "number"],
    [/^(r\d+|sp|lr|pc|fp|ip|[sd]\d+)\b/, null],
    [/^\.?[a-z][\w.]*(?=\s+[^\s@]|$)/i, "keyword"],
    [/^[\w.$]+/, null],
  ]),
};

export const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, color: "var(--faint)" },
    { tag: tags.string, color: "var(--string)" },
    { tag: tags.number, color: "var(--number)" },
    { tag: tags.typeName, color: "var(--type)" },
    { tag: tags.keyword, color: "var(--keyword)" },
  ]),
);
