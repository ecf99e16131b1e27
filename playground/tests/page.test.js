// Uses each part of the page as a visitor would.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { ADDRESS, launch, move, sees, visit } from "./browser.js";

const browser = await launch();
after(() => browser.close());

const trial = (name, work, use) => test(name, () => visit(browser, work, use));
const lines = (page) => page.locator(".cm-line").allTextContents();
const variable = (page, name) => page.locator(".frame.running > .cell", { hasText: name }).locator(".value").textContent();

async function fromMenu(page, item) {
  await page.click("[popovertarget=more]");
  await page.click(item);
}

async function run(page, status) {
  await page.click("#run");
  await sees(page, "#status", status);
  await sees(page, "#run", "Run");
  return page.textContent("#output .printed");
}

trial("a newcomer's program runs", {}, async (page) => {
  assert.equal(await run(page, "Exit code 0"), "9\n4\n1\n");
});

trial("an error is marked as one types, and its fix mends it", { source: "" }, async (page) => {
  await page.click(".cm-content");
  await page.keyboard.type("begin int total = 7; println totl end");
  await sees(page, ".cm-lintRange-error", "totl");
  await page.keyboard.press("Control+Shift+KeyM");
  await page.click(".cm-diagnosticAction");
  assert.equal(await run(page, "Exit code 0"), "7\n");
});

trial("formatted work survives a reload", { source: "begin println 1+2 end" }, async (page) => {
  await fromMenu(page, "#format");
  await sees(page, "#status", "Formatted");
  await page.reload();
  await page.waitForSelector("#run:enabled");
  assert.deepEqual(await lines(page), ["begin", "  println 1 + 2", "end", ""]);
});

trial("a link carries the work, and runs nothing", { source: "begin int n = 0; read n; exit n + 1 end", input: "41" }, async (page) => {
  await fromMenu(page, "#share");
  await sees(page, "#status", "link");
  const link = await page.textContent("#output");
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(link);
  await page.waitForSelector("#run:enabled");
  await page.waitForTimeout(500);
  assert.equal(await page.textContent("#status"), "");
  await run(page, "Exit code 42");
});

trial("work that a link has replaced can be brought back", { source: "begin exit 1 end" }, async (page) => {
  await page.goto("about:blank");
  await page.goto(`${ADDRESS}#source=other`);
  await sees(page, ".cm-line", "other");
  await page.locator(".cm-content").press("Control+z");
  assert.deepEqual(await lines(page), ["begin exit 1 end"]);
});

trial("the edition decides what is valid", { source: 'begin println len "four" end' }, async (page) => {
  await run(page, "has errors");
  await page.click("[popovertarget=more]");
  await page.selectOption("#edition", "2015");
  assert.equal(await run(page, "Exit code 0"), "4\n");
});

trial("markup stays text", { source: 'begin print "<img src=x onerror=alert(1)>" end' }, async (page) => {
  assert.equal(await run(page, "Exit code 0"), "<img src=x onerror=alert(1)>");
  await page.click("#show-compiler");
  await sees(page, "#listing", "<img src=x");
  assert.equal(await page.locator("img[src=x]").count(), 0);
});

trial("a run-time error is marked on its line", { source: "begin\n  int[] a = [1];\n  println a[1]\nend" }, async (page) => {
  await run(page, "Exit code 255");
  await sees(page, ".culprit", "println a[1]");
});

trial("the checker finds a clobbered register in assembly", {}, async (page) => {
  await page.selectOption("#example", { label: "clobbered.s" });
  await fromMenu(page, "#checked");
  await run(page, "Exit code");
  await sees(page, "#output .explanation", "r4");
  await page.waitForSelector(".culprit");
});

trial("output comes as it is printed, and Stop ends a loop", { source: "begin println 5; while true do skip done end" }, async (page) => {
  await page.click("#run");
  await sees(page, "#output", "5");
  assert.equal(await page.textContent("#run"), "Stop");
  await run(page, /^Stopped$/);
});

trial("endless printing is stopped", { source: "begin while true do println 123456789 done end" }, async (page) => {
  await run(page, "has printed 1 MiB");
});

trial("endless allocation is stopped", { source: "begin pair(int, pair) p = null; while true do p = newpair(1, p) done end" }, async (page) => {
  await run(page, "Exit code");
  await sees(page, "#output", "memory");
});

trial("deep nesting is refused", { source: `begin println ${"(".repeat(5000)}1${")".repeat(5000)} end` }, async (page) => {
  await run(page, "has errors");
  await sees(page, "#output", "more than 200 levels");
});

trial("the download is an ARM executable", {}, async (page) => {
  const [download] = await Promise.all([page.waitForEvent("download"), fromMenu(page, "#download")]);
  const elf = readFileSync(await download.path());
  assert.deepEqual([elf.toString("latin1", 0, 4), elf.readUInt16LE(16), elf.readUInt16LE(18)], ["\x7fELF", 2, 40]);
});

trial("the compiler shows each stage", { source: "begin\n  int n = 0;\n  read n;\n  println n * (2 + 5)\nend" }, async (page) => {
  await page.click("#show-compiler");
  await page.locator('#listing [data-line="4"]').first().hover();
  await sees(page, ".cm-line.pointed.colour-4", "println");
  await page.locator(".cm-line", { hasText: "read n" }).hover();
  await sees(page, "#listing .pointed.colour-3", "bl");
  await page.click("[value=tokens]");
  await sees(page, '#listing [data-line="3"]', "read");
  await page.click("[value=tree]");
  await sees(page, "#listing", "Read");
  await page.click("[value=passes]");
  const passes = await page.locator("#pass option").allTextContents();
  await page.selectOption("#pass", { index: passes.findIndex((name, index) => index > 0 && !name.includes("no change")) });
  await page.waitForSelector("#listing .removed");
});

const CYCLE = `begin
  pair(int, pair) a = newpair(1, null);
  pair(int, pair) b = newpair(2, a);
  snd a = b;
  int n = 5;
  n = 6;
  free a;
  println n
end`;

trial("the debugger goes both ways, and draws the heap", { source: CYCLE }, async (page) => {
  await page.click("#show-debugger");
  await sees(page, ".cm-line.current", "newpair(1");
  await page.locator(".cm-lineNumbers .cm-gutterElement", { hasText: /^6$/ }).click();
  await move(page, "#continue");
  await sees(page, ".cm-line.current", "n = 6");
  assert.equal(await page.locator(".block").count(), 2);
  assert.equal(await page.locator(".memory svg path").count(), 4);
  await move(page, "#step");
  await sees(page, ".frame .changed", "6");
  await move(page, "#step");
  assert.equal(await page.locator(".block.freed").count(), 1);
  await move(page, "#continue");
  assert.equal(await page.textContent("#output"), "6\n");
  await move(page, "#back-continue");
  assert.deepEqual([await variable(page, /^n/), await page.textContent("#output")], ["5", ""]);
  await page.selectOption("#stride", "instruction");
  await move(page, "#back");
  await sees(page, ".registers .changed", "pc");
  await page.locator("#time").press("Home");
  await sees(page, "#status", "After 0 of");
});

const TREE = `begin
  pair(int, pair) leaf = newpair(1, null);
  pair(pair, pair) children = newpair(leaf, null);
  pair(int, pair) root = newpair(2, children);
  leaf = null;
  children = null;
  free root
end`;

trial("the picture follows pairs whose types are erased", { source: TREE }, async (page) => {
  await page.click("#show-debugger");
  await sees(page, ".cm-line.current", "leaf");
  await page.locator(".cm-lineNumbers .cm-gutterElement", { hasText: /^7$/ }).click();
  await move(page, "#continue");
  assert.equal(await page.locator(".block").count(), 3);
});
