// Puts the extension and the packages that it uses into one file, with their licences beside it.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const read = (path) => readFileSync(path, "utf8");
buildSync({ entryPoints: ["src/extension.ts"], outdir: "out", bundle: true, minify: true, platform: "node", external: ["vscode"] });

const packages = Object.entries(JSON.parse(read("package-lock.json")).packages);
const notices = packages
  .filter(([path, { dev }]) => path !== "" && !dev)
  .map(([path]) => `${path.split("node_modules/").at(-1)}\n${read(`${path}/${readdirSync(path).find((name) => /^licen[cs]e/i.test(name))}`)}`);
writeFileSync("out/NOTICES", [read("../../LICENSE"), ...notices].join("\n\n"));
mkdirSync("../../target/vscode", { recursive: true });
