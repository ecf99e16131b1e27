// Runs the core away from the page, so that the page never waits for it and can always end it.

import * as core from "./core/core.js";
import type { Question, Reply, Services } from "./protocol";

const json = JSON.stringify;
const reply = (message: Reply): void => self.postMessage(message);

/** A message for each line would swamp the page, so after a burst of them the output is gathered. */
class Printer {
  private gathered: number[] = [];
  private credit = 200;
  private lastSent = 0;

  print(bytes: Uint8Array): void {
    bytes.forEach((byte) => this.gathered.push(byte));
    if (this.credit > 0 || performance.now() - this.lastSent > 30) {
      this.credit -= 1;
      this.flush();
    }
  }

  flush(): void {
    reply({ output: Uint8Array.from(this.gathered.splice(0)) });
    this.lastSent = performance.now();
  }
}

let recording: core.Recording | undefined;

const services: Services = {
  start(module) {
    core.initSync({ module });
    return null;
  },
  check: (program) => JSON.parse(core.check(json(program))),
  format: (program) => core.format(json(program)),
  stages: (program) => JSON.parse(core.stages(json(program))),
  build: (program) => core.build(json(program)),
  run(program, input, isChecked) {
    const printer = new Printer();
    const outcome = core.run(json(program), input, isChecked, printer);
    printer.flush();
    return JSON.parse(outcome);
  },
  record(program, input) {
    recording = new core.Recording(json(program), input);
    return JSON.parse(recording.moment());
  },
  go(how, isBackwards, breakpoints) {
    if (recording === undefined) {
      throw new Error("nothing has been recorded");
    }
    recording.go(json(how), isBackwards, Uint32Array.from(breakpoints));
    return JSON.parse(recording.moment());
  },
};

self.addEventListener("message", ({ data: [name, ...rest] }: MessageEvent<Question>) => {
  try {
    reply({ answer: Reflect.apply(services[name], services, rest) });
  } catch (error) {
    // These come from the browser, and leave the core in the middle of its work.
    const isFatal = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    const words = error instanceof Error ? error.message : String(error);
    reply({ refusal: isFatal ? `error: this program is too much for the page (${words})` : words, isFatal });
  }
});
