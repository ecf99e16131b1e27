// Draws the frames and the heap: boxes for what there is, and arrows for what points at what.

import { element } from "./dom";
import type { Block, Cell, Frame, Moment } from "./protocol";

/** A chain that is longer than this goes on in a new row, so a long list reads like text. */
const LONGEST_ROW = 4;

/** Where a chain of pairs goes on from this block. */
function next({ cells }: Block): number | null {
  const isPair = cells.length <= 2 && cells[0]?.name !== "0";
  return (isPair ? cells.at(-1)?.target : null) ?? null;
}

export class MemoryPicture {
  readonly root = element("div", "memory");
  private readonly pointers: [from: HTMLElement, address: number][] = [];
  private readonly boxes = new Map<number, HTMLElement>();
  private readonly blocks: Map<number, Block>;
  /** The pair that comes before a block in a chain. */
  private readonly previous: Map<number | null, number>;

  /** What differs from `before` is marked. */
  constructor(
    moment: Moment,
    private readonly before: Moment | undefined,
    showsWords: boolean,
  ) {
    this.blocks = new Map(moment.blocks.map((block) => [block.address, block]));
    this.previous = new Map(moment.blocks.toReversed().map((block) => [next(block), block.address]));
    const frames = moment.frames.toReversed().map((frame) => this.frame(frame, frame === moment.frames[0], showsWords));
    const more = moment.hiddenFrames > 0 ? [element("p", "more", `and ${moment.hiddenFrames} more calls`)] : [];
    const heap = element("div", "heap", element("h3", "", "Heap"));
    // Each row's pointers add to the list, so what they lead to comes in later rows.
    for (const [, address] of this.pointers) {
      heap.append(...this.chain(this.headOf(address)));
    }
    this.root.append(element("div", "stack", element("h3", "", "Stack"), ...more, ...frames), heap);
  }

  /** It must be in the document, as the arrows follow the boxes. */
  drawArrows(): void {
    this.root.querySelector("svg")?.remove();
    const origin = this.root.getBoundingClientRect();
    const margin = this.root.lastElementChild?.getBoundingClientRect().left ?? 0;
    const paths = this.pointers.flatMap(([pointer, address]) => {
      const box = this.boxes.get(address);
      return box === undefined ? [] : [arrow(pointer.getBoundingClientRect(), box.getBoundingClientRect(), margin, origin)];
    });
    const drawing = document.createElementNS(SVG, "svg");
    drawing.setAttribute("aria-hidden", "true");
    drawing.append(...paths);
    this.root.append(drawing);
  }

  private frame(frame: Frame, isRunning: boolean, showsWords: boolean): HTMLElement {
    const old = this.before?.frames.find((other) => other.depth === frame.depth && other.function === frame.function);
    const title = element("div", "title", frame.function, element("span", "", `line ${frame.line}`));
    const words = showsWords ? [element("div", "words", ...this.cells(frame.words, old?.words))] : [];
    return element("div", isRunning ? "frame running" : "frame", title, ...this.cells(frame.variables, old?.variables), ...words);
  }

  /** A chain is drawn from its first block that has no box yet, so that its arrows point one way. */
  private headOf(address: number): number {
    const seen = new Set<number>();
    for (let at = address; !seen.has(at); ) {
      seen.add(at);
      const before = this.previous.get(at);
      if (before === undefined || this.boxes.has(before)) {
        return at;
      }
      at = before;
    }
    return address;
  }

  /** The rows for the block at `address`, and for those that follow from it by their last pointers. */
  private chain(address: number): HTMLElement[] {
    const rows: HTMLElement[] = [];
    const unplaced = (at: number | null) => (at === null || this.boxes.has(at) ? undefined : this.blocks.get(at));
    for (let block = unplaced(address); block !== undefined; block = unplaced(next(block))) {
      if ((rows.at(-1)?.childElementCount ?? LONGEST_ROW) === LONGEST_ROW) {
        rows.push(element("div", "row"));
      }
      rows.at(-1)?.append(this.box(block));
    }
    return rows;
  }

  private box({ address, kind, cells, hiddenCells, isFreed }: Block): HTMLElement {
    const old = this.before?.blocks.find((other) => other.address === address);
    const parts = element("div", "cells", ...(isFreed ? [element("div", "cell", "freed")] : this.cells(cells, old?.cells)));
    if (hiddenCells > 0) {
      parts.append(element("div", "cell more", `${hiddenCells} more`));
    }
    this.boxes.set(address, parts);
    const box = element("div", isFreed ? "block freed" : "block", element("div", "kind", kind), parts);
    box.title = `${kind} at 0x${address.toString(16)}`;
    return box;
  }

  private cells(cells: Cell[], old: Cell[] | undefined): HTMLElement[] {
    return cells.map(({ name, text, target }) => {
      const isChanged = old !== undefined && old.find((other) => other.name === name)?.text !== text;
      const value = element("span", "value", text);
      if (target !== null && this.blocks.has(target)) {
        const dot = element("span", "dot");
        dot.setAttribute("role", "img");
        dot.setAttribute("aria-label", `points at ${text}`);
        value.replaceChildren(dot);
        this.pointers.push([dot, target]);
      }
      return element("div", isChanged ? "cell changed" : "cell", element("span", "name", name), value);
    });
  }
}

const SVG = "http://www.w3.org/2000/svg";

/** An arrow crosses no box: it keeps to the lanes below the rows, and to the margin beside them. */
function arrow(from: DOMRect, to: DOMRect, margin: number, origin: DOMRect): SVGPathElement {
  const [x, y] = [from.left + from.width / 2, from.top + from.height / 2];
  const [side, middle] = [to.left - 2, to.bottom - 13];
  const intoSide = "m-6,-4 l6,4 l-6,4";
  const isInHeap = x > margin;
  const lane = y + 19;
  const start = isInHeap ? `Q${x},${lane} ${x - 8},${lane} H${margin} C${margin - 22},${lane}` : `C${(x + margin) / 2},${y}`;
  const bend = isInHeap ? margin - 22 : (x + margin) / 2;
  let route = `${start} ${bend},${middle} ${side},${middle} ${intoSide}`;
  if (isInHeap && Math.abs(middle - y) < 8 && side > x && side - x < 90) {
    route = `H${side} ${intoSide}`;
  } else if (to.left > margin + 8) {
    const below = to.bottom + 14;
    route = `${start} ${bend},${below} ${margin},${below} H${to.left + 6} q8,0 8,-13 m-4,6 l4,-6 l4,6`;
  }
  const path = document.createElementNS(SVG, "path");
  path.setAttribute("d", `M${x},${y} ${route}`);
  path.setAttribute("transform", `translate(${-origin.left},${-origin.top})`);
  return path;
}
