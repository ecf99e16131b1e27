// The pane that shows what each stage of the compiler makes of the program.

import { difference } from "./difference";
import { byId, element, press, select } from "./dom";
import type { Editor } from "./editor";
import type { Stages } from "./protocol";

/** More rows than this would make the page slow. */
const MOST_ROWS = 5000;
const COLOURS = 6;

interface Row {
  text: string;
  className?: string;
  /** The line of the source that it is for. */
  line?: number | null;
}

const colourOf = (line: number): string => `colour-${line % COLOURS}`;
const plain = (text: string): Row[] => text.split("\n").map((row) => ({ text: row }));

export class CompilerPane {
  private readonly listing = byId("listing", HTMLDivElement);
  private readonly pass = select("pass");
  private readonly tabs = [...byId("stages", HTMLDivElement).querySelectorAll("button")];
  private stage = "assembly";
  /** Or why there are none. */
  private stages: Stages | string = "";
  private pointed: number | undefined;

  constructor(private readonly editor: Editor) {
    for (const tab of this.tabs) {
      tab.addEventListener("click", () => {
        this.stage = tab.value;
        this.draw();
      });
    }
    this.pass.addEventListener("change", () => this.draw());
    this.listing.addEventListener("pointerover", ({ target }) => {
      const line = target instanceof HTMLElement ? target.dataset["line"] : undefined;
      if (line !== undefined && this.highlight(Number(line)).length > 0) {
        editor.reveal(Number(line));
      }
    });
  }

  show(stages: Stages | string): void {
    this.stages = stages;
    if (typeof stages !== "string") {
      const chosen = Math.min(Math.max(this.pass.selectedIndex, 0), stages.passes.length - 1);
      const options = stages.passes.map(([name, text], index) => {
        const isIdle = text === stages.passes[index - 1]?.[1];
        return new Option(`${index + 1}. ${name}${isIdle ? " (no change)" : ""}`);
      });
      this.pass.replaceChildren(...options);
      this.pass.selectedIndex = chosen;
    }
    this.draw();
  }

  /** Shows the rows for a line of the source. */
  pointAt(line: number): void {
    this.highlight(line)[0]?.scrollIntoView({ block: "nearest" });
  }

  /** Gives the rows that have just been highlighted. */
  private highlight(line: number): Element[] {
    if (line === this.pointed) {
      return [];
    }
    this.pointed = line;
    this.listing.querySelectorAll(".pointed").forEach((row) => row.classList.remove("pointed"));
    const rows = [...this.listing.querySelectorAll(`[data-line="${line}"]`)];
    rows.forEach((row) => row.classList.add("pointed"));
    this.editor.mark("pointer", rows.length > 0 ? [{ line, className: "pointed" }] : []);
    return rows;
  }

  private rows(stages: Stages): Row[] {
    if (this.stage === "tokens") {
      return plain(stages.tokens).map(({ text }) => ({ text, line: Number.parseInt(text) || null }));
    } else if (this.stage === "tree") {
      return plain(stages.tree);
    } else if (this.stage === "assembly") {
      return stages.assembly.map(([text, line]) => ({ text, line, className: line === null ? "" : colourOf(line) }));
    }
    const [name, after] = stages.passes[this.pass.selectedIndex] ?? ["", ""];
    // These two write the program in a new language.
    const before = ["lower", "select"].includes(name) ? after : stages.passes[this.pass.selectedIndex - 1]?.[1];
    const changes = difference((before ?? "").split("\n"), after.split("\n"));
    return changes.map(({ text, kind }) => ({ text, className: kind }));
  }

  private draw(): void {
    this.tabs.forEach((tab) => press(tab, tab.value === this.stage));
    this.pass.hidden = this.stage !== "passes";
    const all = typeof this.stages === "string" ? plain(this.stages) : this.rows(this.stages);
    const rows = all.length > MOST_ROWS ? [...all.slice(0, MOST_ROWS), { text: `… and ${all.length - MOST_ROWS} more` }] : all;
    this.listing.replaceChildren(
      ...rows.map(({ text, className, line }) => {
        const row = element("div", className ?? "", text);
        if (typeof line === "number") {
          row.dataset["line"] = String(line);
        }
        return row;
      }),
    );
    const coloured = new Set(rows.flatMap(({ line, className }) => (typeof line === "number" && className ? [line] : [])));
    this.editor.mark("colours", [...coloured].map((line) => ({ line, className: colourOf(line) })));
    this.editor.mark("pointer", []);
    this.pointed = undefined;
    this.listing.querySelector(".added, .removed")?.scrollIntoView({ block: "nearest" });
  }
}
