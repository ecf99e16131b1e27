// The pane that moves through a recorded run, and shows each moment of it.

import type { Console } from "./console";
import { button, byId, element, hexadecimal, select } from "./dom";
import type { Editor } from "./editor";
import { MemoryPicture } from "./memory";
import type { Moment, Move } from "./protocol";
import { type Toolchain, wordsFor } from "./toolchain";
import type { Work } from "./work";

const REGISTERS = [...Array.from({ length: 13 }, (_, number) => `r${number}`), "sp", "lr", "pc"];

const cell = (name: string, text: string, isChanged: boolean) =>
  element("div", isChanged ? "cell changed" : "cell", element("span", "name", name), element("span", "value", text));

/** The registers, the flags and the nearby instructions. */
function processor({ registers, flags, code }: Moment, before: Moment | undefined): HTMLElement {
  const words = registers.map((value, index) => cell(REGISTERS[index] ?? "", hexadecimal(value), value !== (before?.registers[index] ?? value)));
  const changedFlags = flags ^ (before?.flags ?? flags);
  const bits = ["N", "Z", "C", "V"].map((name, index) => cell(name, String((flags >> (3 - index)) & 1), ((changedFlags >> (3 - index)) & 1) === 1));
  const rows = code.map(([address, text]) => element("div", address === registers[15] ? "current" : "", `${hexadecimal(address)}  ${text}`));
  return element("div", "processor", element("div", "registers", ...words, ...bits), element("div", "listing", ...rows));
}

export class DebuggerPane {
  private readonly pane = byId("moment", HTMLDivElement);
  private readonly slider = byId("time", HTMLInputElement);
  private readonly stride = select("stride");
  private readonly details = document.createElement("details");
  private moments: [now: Moment, before: Moment | undefined] | undefined;
  private picture: MemoryPicture | undefined;
  private isSeeking = false;

  constructor(
    private readonly toolchain: Toolchain,
    private readonly editor: Editor,
    private readonly output: Console,
  ) {
    button("step").addEventListener("click", () => this.step(false));
    button("back").addEventListener("click", () => this.step(true));
    button("continue").addEventListener("click", () => this.go("continue", false));
    button("back-continue").addEventListener("click", () => this.go("continue", true));
    this.slider.addEventListener("input", () => this.seek());
    this.stride.addEventListener("change", () => (this.details.open ||= this.stride.value === "instruction"));
    this.details.append(element("summary", "", "Registers and instructions"), element("div", ""));
    this.details.addEventListener("toggle", () => this.draw());
    new ResizeObserver(() => this.picture?.drawArrows()).observe(this.pane);
  }

  async start(work: Work): Promise<void> {
    this.stop();
    this.details.open ||= work.language === "assembly";
    this.pane.replaceChildren(element("p", "more", "Recording…"));
    await this.arrive(this.toolchain.ask("record", work, work.input));
  }

  stop(): void {
    this.toolchain.stop();
    [this.moments, this.picture] = [undefined, undefined];
    this.editor.mark("place", []);
  }

  step(isBackwards: boolean): Promise<void> {
    const { value } = this.stride;
    return this.go(value === "over" || value === "instruction" ? value : "line", isBackwards);
  }

  async go(how: Move, isBackwards: boolean): Promise<void> {
    if (this.moments !== undefined) {
      await this.arrive(this.toolchain.ask("go", how, isBackwards, this.editor.breakpoints));
    }
  }

  /** Follows the slider, and skips the places that it has already left. */
  private async seek(): Promise<void> {
    if (this.isSeeking) {
      return;
    }
    this.isSeeking = true;
    for (let time = -1; time !== this.slider.valueAsNumber; ) {
      time = this.slider.valueAsNumber;
      await this.go({ time }, false);
    }
    this.isSeeking = false;
  }

  private async arrive(answer: Promise<Moment>): Promise<void> {
    try {
      const moment = await answer;
      this.moments = [moment, this.moments?.[0]];
      this.draw();
    } catch (error) {
      const words = wordsFor(error);
      if (words !== undefined) {
        this.pane.replaceChildren(element("pre", "explanation", words));
      }
    }
  }

  private draw(): void {
    if (this.moments === undefined) {
      return;
    }
    const [moment, before] = this.moments;
    const [first, last] = moment.extent;
    [this.slider.min, this.slider.max] = [String(first), String(last)];
    if (!this.isSeeking) {
      this.slider.valueAsNumber = moment.time;
    }
    this.output.show(moment.output);
    const progress = [moment.time - first, last - first].map((count) => count.toLocaleString("en")).join(" of ");
    this.output.say(moment.ending ?? `After ${progress} instructions`);
    const line = moment.frames[0]?.line;
    this.editor.mark("place", line === undefined ? [] : [{ line, className: "current" }]);
    if (line !== undefined) {
      this.editor.reveal(line);
    }

    this.details.lastElementChild?.replaceWith(processor(moment, before));
    if (!this.details.isConnected) {
      this.pane.replaceChildren(this.details, element("div", ""));
    }
    this.picture = new MemoryPicture(moment, before, this.details.open);
    this.pane.lastElementChild?.replaceWith(this.picture.root);
    this.picture.drawArrows();
  }
}
