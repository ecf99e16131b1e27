// The page's side of a worker.

import { byId } from "./dom";
import type { Reply, Services } from "./protocol";

/** The worker's script, which the bundler supplies. */
declare const WORKER: string;

/** What a question is refused with when its worker is ended. */
export class Stopped extends Error {}

async function compileCore(): Promise<WebAssembly.Module> {
  const text = atob(byId("core", HTMLScriptElement).text);
  const packed = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

export const core = compileCore();
const script = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));

/** A worker that starts when it is first asked something, and again after it has been stopped. */
export class Toolchain {
  private worker: Worker | undefined;
  private waiting: { resolve(answer: unknown): void; reject(reason: Error): void }[] = [];

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly onOutput: (bytes: Uint8Array) => void = () => {},
  ) {}

  ask<Name extends keyof Services>(name: Name, ...rest: Parameters<Services[Name]>): Promise<ReturnType<Services[Name]>> {
    const worker = this.worker ?? this.start();
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      worker.postMessage([name, ...rest]);
    });
  }

  /** Ends whatever it is doing at once. */
  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.waiting.splice(0).forEach(({ reject }) => reject(new Stopped()));
  }

  private start(): Worker {
    const worker = new Worker(script);
    this.worker = worker;
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      if (worker === this.worker) {
        this.receive(data);
      }
    });
    // If this fails, so does the question after it, which has someone to tell.
    this.ask("start", this.module).catch(() => {});
    return worker;
  }

  private receive(reply: Reply): void {
    if ("output" in reply) {
      this.onOutput(reply.output);
    } else if ("answer" in reply) {
      this.waiting.shift()?.resolve(reply.answer);
    } else {
      this.waiting.shift()?.reject(new Error(reply.refusal));
      if (reply.isFatal) {
        this.stop();
      }
    }
  }
}

/** The words for a refusal. A question that was stopped has none. */
export function wordsFor(error: unknown): string | undefined {
  if (error instanceof Stopped) {
    return undefined;
  }
  return error instanceof Error ? error.message : String(error);
}
