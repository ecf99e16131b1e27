// Puts the page, its worker, the core and the examples into one HTML file.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const MOST_BYTES = 6_000_000;
const OUTPUT = "../target/playground";
const read = (path) => readFileSync(path, "utf8");

function bundle(entry, constants = {}) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  const options = { bundle: true, minify: true, write: false, target: "es2022", legalComments: "none" };
  return buildSync({ entryPoints: [entry], define, ...options }).outputFiles[0].text;
}

/** The licences of the packages that are part of the page, which must travel with it. */
function notices() {
  const packages = Object.entries(JSON.parse(read("package-lock.json")).packages);
  const shipped = packages.filter(([path, { dev }]) => path !== "" && !dev).map(([path]) => path);
  const texts = shipped.map((path) => `${path.replace("node_modules/", "")}\n${read(`${path}/LICENSE`)}`);
  return [read("../LICENSE"), ...texts].join("\n\n").replaceAll("--", "- -");
}

const examples = readdirSync("../examples").toSorted().map((name) => [name, read(`../examples/${name}`)]);
const script = bundle("page/main.ts", { WORKER: bundle("page/worker.ts"), EXAMPLES: examples });
const parts = {
  NOTICES: notices(),
  STYLE: bundle("page/style.css"),
  CORE: gzipSync(readFileSync("page/core/core_bg.wasm"), { level: 9 }).toString("base64"),
  SCRIPT: script,
  SCRIPT_HASH: createHash("sha256").update(script).digest("base64"),
};
const page = read("page/index.html").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);

const size = Buffer.byteLength(page);
if (size > MOST_BYTES) {
  throw new Error(`the page has ${size} bytes, and may have ${MOST_BYTES}`);
}
mkdirSync(OUTPUT, { recursive: true });
writeFileSync(`${OUTPUT}/wacc.html`, page);
console.log(`target/playground/wacc.html: ${size} bytes`);
