// Runs the grammar through the tokeniser that VS Code uses.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(readFileSync("grammar.json", "utf8")),
});
const grammar = await registry.loadGrammar("source.wacc");

/** Each coloured token, with the first two words of its innermost scope. */
function colours(text) {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.length > 1)
      .map(({ startIndex, endIndex, scopes }) => `${line.slice(startIndex, endIndex)} ${scopes.at(-1).split(".", 2).join(".")}`);
  });
}

test("each kind of token has its scope", () => {
  assert.deepEqual(colours("int x = call f(12, null) # why"), [
    "int storage.type",
    "= keyword.operator",
    "call keyword.control",
    "f entity.name",
    "12 constant.numeric",
    "null constant.language",
    "# why comment.line",
  ]);
});

test("a keyword inside a name is not one", () => {
  assert.deepEqual(colours("lens iff done_ x1"), []);
});

test("a keyword before a bracket is not a function", () => {
  assert.deepEqual(colours("if (newpair("), ["if keyword.control", "newpair keyword.other"]);
});

test("a string hides comments, shows its escapes, and ends with its line", () => {
  assert.deepEqual(colours('"#\\"\\q\nskip'), [
    '" string.quoted',
    "# string.quoted",
    '\\" constant.character',
    "\\q invalid.illegal",
    "skip keyword.control",
  ]);
});
