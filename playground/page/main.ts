// Joins the parts of the page. Nothing runs until the user asks for it.

import { CompilerPane } from "./compiler";
import { Console } from "./console";
import { DebuggerPane } from "./debugger";
import { button, byId, press, select } from "./dom";
import { Editor } from "./editor";
import type { Outcome } from "./protocol";
import { Toolchain, core, wordsFor } from "./toolchain";
import { type Work, keep, linkTo, restore, takeLinked } from "./work";

/** The project's examples, which the bundler supplies. */
declare const EXAMPLES: [name: string, text: string][];

/** How long typing must pause before the program is checked, in milliseconds. */
const PAUSE = 200;

type Side = "compiler" | "debugger";

function describe({ ending, isCutOff, mostSteps }: Outcome): string {
  if (isCutOff) {
    return "Stopped: the program has printed 1 MiB";
  }
  return ending.isOutOfSteps ? `Stopped after ${mostSteps.toLocaleString("en")} instructions` : `Exit code ${ending.exitCode}`;
}

class Page {
  private readonly output = new Console();
  private readonly input = byId("input", HTMLTextAreaElement);
  private readonly editor = new Editor(byId("editor", HTMLElement), {
    changed: () => this.changed(),
    pointedAt: (line) => this.side === "compiler" && this.compiler.pointAt(line),
  });
  private readonly compiler = new CompilerPane(this.editor);
  private readonly debugger: DebuggerPane;
  /** One worker serves the editor, and another runs programs, and may be ended at any time. */
  private readonly assistant: Toolchain;
  private readonly runner: Toolchain;
  private side: Side | undefined;
  private isRunning = false;
  private timer = 0;

  constructor(module: WebAssembly.Module) {
    this.assistant = new Toolchain(module);
    this.runner = new Toolchain(module, (bytes) => this.output.print(bytes));
    this.debugger = new DebuggerPane(new Toolchain(module), this.editor, this.output);
    this.listen();
    this.open(restore());
    this.followLink();
    document.querySelectorAll("button").forEach((each) => (each.disabled = false));
  }

  private listen(): void {
    const actions = {
      run: () => this.run(),
      "show-compiler": () => this.showSide(this.side === "compiler" ? undefined : "compiler"),
      "show-debugger": () => this.showSide(this.side === "debugger" ? undefined : "debugger"),
      "show-input": () => this.showInput(this.input.hidden === true),
      format: () => this.attempt(() => this.format()),
      share: () => this.attempt(() => this.share()),
      download: () => this.attempt(() => this.download()),
    };
    Object.entries(actions).forEach(([id, action]) => button(id).addEventListener("click", action));
    for (const field of [select("language"), select("edition"), select("level"), this.input]) {
      field.addEventListener("input", () => this.changed());
    }
    const examples = select("example");
    examples.append(...EXAMPLES.map(([name, text]) => new Option(name, text)));
    examples.addEventListener("change", () => {
      const language = examples.selectedOptions[0]?.text.endsWith(".s") ? "assembly" : "wacc";
      if (examples.value !== "") {
        const input = /^# Input: (.*)/m.exec(examples.value)?.[1] ?? "";
        this.open({ ...this.work, source: examples.value, input, language, edition: "2023" });
      }
    });
    addEventListener("hashchange", () => this.followLink());
    addEventListener("keydown", (event) => this.onKey(event));
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      void this.run();
    } else if (event.key === "F10" && this.side === "debugger") {
      void this.debugger.step(event.shiftKey);
    } else if (event.key === "F5" && this.side === "debugger") {
      void this.debugger.go("continue", event.shiftKey);
    } else {
      return;
    }
    event.preventDefault();
  }

  private get work(): Work {
    const language = select("language").value === "assembly" ? "assembly" : "wacc";
    return { source: this.editor.text, input: this.input.value, language, edition: select("edition").value, level: select("level").value };
  }

  private open({ source, input, language, edition, level }: Work): void {
    [select("language").value, select("edition").value, select("level").value] = [language, edition, level];
    this.showSide(this.side === "debugger" ? undefined : this.side);
    [this.editor.text, this.input.value] = [source, input];
    this.showInput(input !== "" || /^\s*read\s/m.test(source));
    this.changed();
  }

  private followLink(): void {
    const work = takeLinked();
    if (work !== undefined) {
      this.open(work);
    }
  }

  private changed(): void {
    const { work } = this;
    if (!keep(work)) {
      this.output.say("This browser will not keep your work. Copy a link to it.", "bad");
    }
    this.editor.setLanguage(work.language);
    // A recording is of the program as it was.
    if (this.side === "debugger") {
      this.showSide(undefined);
    }
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.examine(), PAUSE);
  }

  private async examine(): Promise<void> {
    const { work } = this;
    const isCurrent = () => this.editor.text === work.source;
    const messages = await this.assistant.ask("check", work).catch(() => []);
    if (isCurrent()) {
      this.editor.showMessages(messages);
    }
    if (this.side === "compiler" && isCurrent()) {
      const isWacc = work.language === "wacc";
      const stages = isWacc ? await this.assistant.ask("stages", work).catch(wordsFor) : "The compiler is for WACC, and this is assembly.";
      if (this.side === "compiler" && isCurrent()) {
        this.compiler.show(stages ?? "");
      }
    }
  }

  private showInput(isShown: boolean): void {
    this.input.hidden = !isShown;
    press(button("show-input"), isShown);
  }

  private showSide(side: Side | undefined): void {
    if (this.side === "debugger") {
      this.output.say("");
    }
    this.side = side;
    for (const each of ["compiler", "debugger"]) {
      byId(each, HTMLElement).hidden = each !== side;
      press(button(`show-${each}`), each === side);
    }
    this.debugger.stop();
    this.compiler.show("");
    if (side === "debugger") {
      this.runner.stop();
      void this.debugger.start(this.work);
    } else if (side === "compiler") {
      void this.examine();
    }
  }

  /** Runs the program, or stops the one that is running. */
  private async run(): Promise<void> {
    if (this.isRunning) {
      return this.runner.stop();
    }
    if (this.side === "debugger") {
      this.showSide(undefined);
    }
    const { work } = this;
    const isChecked = byId("checked", HTMLInputElement).checked;
    [this.isRunning, button("run").textContent] = [true, "Stop"];
    this.output.show("");
    this.output.say("Running…");
    this.editor.mark("place", []);
    try {
      this.conclude(await this.runner.ask("run", work, work.input, isChecked), work);
    } catch (error) {
      const words = wordsFor(error);
      this.output.explain(words ?? "");
      this.output.say(words === undefined ? "Stopped" : "The program has errors", "bad");
    }
    [this.isRunning, button("run").textContent] = [false, "Run"];
  }

  private conclude(outcome: Outcome, { source }: Work): void {
    const { exitCode, explanation, culprit } = outcome.ending;
    this.output.explain(explanation);
    this.output.say(describe(outcome), exitCode === 0 ? "good" : "bad");
    if (culprit !== null && source === this.editor.text) {
      const [line, remark] = culprit;
      this.editor.mark("place", [{ line, className: "culprit", remark }]);
      this.editor.reveal(line);
    }
  }

  /** Does something from the menu, and tells how it went. */
  private async attempt(action: () => Promise<string>): Promise<void> {
    byId("more", HTMLDivElement).hidePopover();
    try {
      this.output.say(await action());
    } catch (error) {
      this.output.show("", wordsFor(error));
      this.output.say("That could not be done", "bad");
    }
  }

  private async format(): Promise<string> {
    const { work } = this;
    if (work.language !== "wacc") {
      return "Only WACC can be formatted";
    }
    const formatted = await this.assistant.ask("format", work);
    if (this.editor.text === work.source && formatted !== work.source) {
      this.editor.text = formatted;
    }
    return "Formatted";
  }

  private async share(): Promise<string> {
    const link = linkTo(this.work);
    this.output.show(link);
    const copy = async () => navigator.clipboard.writeText(link);
    return copy().then(
      () => "The link is on the clipboard",
      () => "Copy the link below",
    );
  }

  private async download(): Promise<string> {
    const executable = await this.assistant.ask("build", this.work);
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([Uint8Array.from(executable)], { type: "application/octet-stream" }));
    link.download = "program";
    link.click();
    return "On the Pi: chmod +x program && ./program";
  }
}

core.then(
  (module) => new Page(module),
  (error: unknown) => new Console().show("", `This browser cannot run the toolchain: ${wordsFor(error)}`),
);
