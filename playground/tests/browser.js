// Opens the built page from disk in Chromium, with no network.

import assert from "node:assert/strict";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const ADDRESS = pathToFileURL(resolve("../target/playground/wacc.html")).href;

export const launch = () => chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

/** Lends `use` a new visitor's page, opened by a link to `work`, and fails if the page throws or reaches out. */
export async function visit(browser, work, use, options = {}) {
  const context = await browser.newContext({ offline: true, viewport: { width: 1280, height: 760 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
  const link = Object.entries(work).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  try {
    await page.goto(`${ADDRESS}#${link.join("&")}`);
    await page.waitForSelector("#run:enabled");
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}

/** Waits until something that `selector` finds has this text. */
export const sees = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();

/** Presses a button of the debugger, and waits for the moment that it leads to. */
export async function move(page, button) {
  const before = await page.textContent("#status");
  await page.click(button);
  await page.waitForFunction((words) => document.getElementById("status").textContent !== words, before);
}
