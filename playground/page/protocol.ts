// What the page and its workers say to each other. The shapes are those of the Rust types of the same names.

export type Language = "wacc" | "assembly";

export interface Program {
  source: string;
  language: Language;
  edition: string;
  level: string;
}

/** Both count from 1, and a column counts characters. */
export interface Position {
  line: number;
  column: number;
}

export interface Span {
  start: Position;
  end: Position;
}

export interface Message {
  severity: "error" | "warning";
  message: string;
  place: Span & { label: string };
  notes: string[];
  fixes: { title: string; edits: (Span & { replacement: string })[] }[];
}

export interface Stages {
  tokens: string;
  tree: string;
  passes: [name: string, text: string][];
  assembly: [text: string, line: number | null][];
}

export interface Outcome {
  ending: { exitCode: number; explanation: string; culprit: [line: number, words: string] | null; isOutOfSteps: boolean };
  isCutOff: boolean;
  mostSteps: number;
}

export type Move = "line" | "over" | "instruction" | "continue" | { time: number };

export interface Cell {
  name: string;
  text: string;
  target: number | null;
}

export interface Frame {
  function: string;
  line: number;
  depth: number;
  variables: Cell[];
  words: Cell[];
}

export interface Block {
  address: number;
  kind: string;
  cells: Cell[];
  hiddenCells: number;
  isFreed: boolean;
}

export interface Moment {
  time: number;
  extent: [first: number, last: number];
  ending: string | null;
  output: string;
  registers: number[];
  flags: number;
  code: [address: number, text: string][];
  frames: Frame[];
  hiddenFrames: number;
  blocks: Block[];
}

/** What a worker can be asked. Each throws the toolchain's own words if it cannot answer. */
export interface Services {
  start(core: WebAssembly.Module): null;
  check(program: Program): Message[];
  format(program: Program): string;
  stages(program: Program): Stages;
  build(program: Program): Uint8Array;
  run(program: Program, input: string, isChecked: boolean): Outcome;
  record(program: Program, input: string): Moment;
  go(how: Move, isBackwards: boolean, breakpoints: number[]): Moment;
}

export type Question = { [Name in keyof Services]: [Name, ...Parameters<Services[Name]>] }[keyof Services];

/** Answers come in the order of the questions, and output may come before one. */
export type Reply = { answer: unknown } | { refusal: string; isFatal: boolean } | { output: Uint8Array };
