// Times the built page, and with a folder as its argument saves pictures of it there.

import { launch, move, sees, visit } from "./tests/browser.js";

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1].toFixed(0);
const browser = await launch();
const [folder] = process.argv.slice(2);

const helper = (n) => `  int f${n}(int a, int[] b) is
    int sum = 0;
    while a < len b do
      sum = sum + b[a] * ${n};
      a = a + 1
    done;
    if sum > 0 then println "more" else skip fi;
    return sum
  end

`;
const source = `begin\n${Array.from({ length: 100 }, (_, n) => helper(n)).join("")}  println totl\nend\n`;

/** Notes when the page is ready, and how long each check takes from question to answer. */
function addStopwatches() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (question) {
    const start = performance.now();
    if (question[0] === "check") {
      this.addEventListener("message", () => performance.measure("check", { start }), { once: true });
    }
    postMessage.call(this, question);
  };
}

const [ready, checks] = [[], []];
for (let round = 0; round < 5; round += 1) {
  await visit(browser, { source }, async (page) => {
    ready.push(await page.evaluate(() => performance.now()));
    await page.waitForTimeout(1000);
    await page.evaluate(addStopwatches);
    await page.locator(".cm-content").press("Space");
    const check = await page.waitForFunction(() => performance.getEntriesByName("check")[0]?.duration);
    checks.push(await check.jsonValue());
  });
}
console.log(`ready in ${median(ready)} ms; 1,000 lines checked in ${median(checks)} ms`);

const LOOKS = { light: { viewport: { width: 1180, height: 690 } }, dark: { colorScheme: "dark" }, tablet: { viewport: { width: 820, height: 1100 } } };
for (const [look, options] of folder === undefined ? [] : Object.entries(LOOKS)) {
  const tour = async (page) => {
    await page.click("#run");
    await sees(page, "#status", "Exit");
    await page.screenshot({ path: `${folder}/run-${look}.png` });
    await page.click("#show-compiler");
    await page.locator('#listing [data-line="12"]').first().hover();
    await page.screenshot({ path: `${folder}/compiler-${look}.png` });
    await page.click("#show-debugger");
    await sees(page, "#status", "After");
    await page.locator(".cm-lineNumbers .cm-gutterElement", { hasText: /^5$/ }).click();
    for (let call = 0; call < 3; call += 1) {
      await move(page, "#continue");
    }
    await page.screenshot({ path: `${folder}/debugger-${look}.png` });
  };
  await visit(browser, {}, tour, options);
}
await browser.close();
