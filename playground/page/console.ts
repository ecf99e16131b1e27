// The pane below the editor: what the program has printed, and how things stand.

import { byId, element } from "./dom";

/** Laying out more text than this would make the page slow, so the middle is left out. */
const MOST_CHARACTERS = 40_000;
const MOST_LINES = 2000;

function shortened(text: string): string {
  const lines = text.split("\n");
  if (text.length <= MOST_CHARACTERS && lines.length <= MOST_LINES) {
    return text;
  }
  const first = lines.slice(0, MOST_LINES / 2).join("\n").slice(0, MOST_CHARACTERS / 2);
  const last = lines.slice(-MOST_LINES / 2).join("\n").slice(-MOST_CHARACTERS / 2);
  return `${first}\n… ${(text.length - first.length - last.length).toLocaleString("en")} characters are not shown …\n${last}`;
}

export class Console {
  private readonly pane = byId("output", HTMLPreElement);
  private readonly status = byId("status", HTMLSpanElement);
  private decoder = new TextDecoder();
  private printed = "";
  private explanation = "";
  private isStale = false;

  /** Replaces all that is shown. */
  show(printed: string, explanation = ""): void {
    [this.printed, this.explanation, this.decoder] = [printed, explanation, new TextDecoder()];
    this.draw();
  }

  print(bytes: Uint8Array): void {
    this.printed += this.decoder.decode(bytes, { stream: true });
    if (!this.isStale) {
      this.isStale = true;
      setTimeout(() => this.draw(), 50);
    }
  }

  /** Adds the toolchain's words below the program's. */
  explain(explanation: string): void {
    this.show(this.printed, explanation);
  }

  say(words: string, tone: "" | "good" | "bad" = ""): void {
    [this.status.textContent, this.status.className] = [words, tone];
  }

  private draw(): void {
    this.isStale = false;
    const explanation = element("span", "explanation", shortened(this.explanation));
    this.pane.replaceChildren(element("span", "printed", shortened(this.printed)), explanation);
    this.pane.scrollTop = this.explanation === "" ? this.pane.scrollHeight : explanation.offsetTop - 48;
  }
}
