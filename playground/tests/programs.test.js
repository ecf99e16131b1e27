// Runs the project's test programs through the WebAssembly build, against their headers.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import * as core from "../page/core/core.js";

core.initSync({ module: readFileSync("page/core/core_bg.wasm") });

function header(source) {
  const section = (name) => source.match(new RegExp(`^# ${name}:\\n((#.*\\n)*)`, "m"))?.[1].replace(/^# ?/gm, "").slice(0, -1);
  return { input: source.match(/^# Input: (.*)/m)?.[1] ?? "", output: section("Output"), exitCode: Number(section("Exit") ?? 0) };
}

/** A header has no addresses, nothing from standard error, and before 2023 no last line end. */
function asInHeader(bytes, edition) {
  const text = Buffer.from(bytes).toString().replace(/0x[0-9a-f]+/g, "#addrs#").replace(/^free: .*\n/m, "");
  return edition < "2023" ? text.replace(/\n$/, "") : text;
}

const names = readdirSync("../tests/programs", { recursive: true }).filter((name) => name.endsWith(".wacc"));
assert.notEqual(names.length, 0);

for (const name of names) {
  test(name, () => {
    const source = readFileSync(`../tests/programs/${name}`, "utf8");
    const { input, output, exitCode } = header(source);
    const edition = name.slice(0, 4);
    for (const level of ["0", "1", "2"]) {
      const program = JSON.stringify({ source, language: "wacc", edition, level });
      const printed = [];
      const { ending } = JSON.parse(core.run(program, input, false, { print: (bytes) => printed.push(...bytes) }));
      assert.deepEqual([asInHeader(printed, edition), ending.exitCode], [output, exitCode], `at -O${level}`);
    }
  });
}
