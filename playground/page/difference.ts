// Compares two listings, line by line.

export interface Change {
  text: string;
  kind: "same" | "added" | "removed";
}

/** The table has a cell for each pair of lines, so past this all the middle counts as changed. */
const MOST_CELLS = 4_000_000;

/** Passes renumber values and blocks, which is no change worth marking. */
const essence = (line: string): string => line.replace(/(\b[vb]|%)\d+/g, "$1");

export function difference(before: string[], after: string[]): Change[] {
  const [old, next] = [before.map(essence), after.map(essence)];
  let [start, oldEnd, end] = [0, old.length, next.length];
  while (start < Math.min(oldEnd, end) && old[start] === next[start]) {
    start += 1;
  }
  while (start < Math.min(oldEnd, end) && old[oldEnd - 1] === next[end - 1]) {
    [oldEnd, end] = [oldEnd - 1, end - 1];
  }

  // For each pair of places in the middle, how many lines the rests have in common.
  const [height, width] = [oldEnd - start + 1, end - start + 1];
  const table = new Uint16Array(height * width <= MOST_CELLS ? height * width : 0);
  const place = (row: number, column: number): number => (row - start) * width + column - start;
  const common = (row: number, column: number): number => table[place(row, column)] ?? 0;
  for (let row = oldEnd - 1; row >= start && table.length > 0; row -= 1) {
    for (let column = end - 1; column >= start; column -= 1) {
      const withoutOne = Math.max(common(row + 1, column), common(row, column + 1));
      table[place(row, column)] = old[row] === next[column] ? common(row + 1, column + 1) + 1 : withoutOne;
    }
  }

  const changes: Change[] = [];
  for (let [row, column] = [0, 0]; row < old.length || column < next.length; ) {
    const isOutside = row < start || (row >= oldEnd && column >= end);
    if (isOutside || (row < oldEnd && column < end && old[row] === next[column])) {
      changes.push({ text: after[column] ?? "", kind: "same" });
      [row, column] = [row + 1, column + 1];
    } else if (column >= end || (row < oldEnd && common(row + 1, column) >= common(row, column + 1))) {
      changes.push({ text: before[row] ?? "", kind: "removed" });
      row += 1;
    } else {
      changes.push({ text: after[column] ?? "", kind: "added" });
      column += 1;
    }
  }
  return changes;
}
