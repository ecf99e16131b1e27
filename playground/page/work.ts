// The user's work, and where it is kept: in the browser between visits, and in a link.

import type { Program } from "./protocol";

export interface Work extends Program {
  input: string;
}

const KEY = "wacc-playground";

const FIRST: Work = {
  source: `begin
  # A list is a pair of a number and the rest of the list.
  pair(int, pair) push(int number, pair(int, pair) rest) is
    pair(int, pair) list = newpair(number, rest);
    return list
  end

  pair(int, pair) squares = null;
  int[] numbers = [1, 2, 3];
  int i = 0;
  while i < len numbers do
    squares = call push(numbers[i] * numbers[i], squares);
    i = i + 1
  done;

  while squares != null do
    int square = fst squares;
    println square;
    squares = snd squares
  done
end
`,
  input: "",
  language: "wacc",
  edition: "2023",
  level: "2",
};

const encode = (work: Work): string =>
  Object.entries(work)
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join("&");

function decode(text: string): Work | undefined {
  // A `+` is itself, as it is in a program, and not a space.
  const fields = new URLSearchParams(text.replaceAll("+", "%2B"));
  const source = fields.get("source");
  const oneOf = <Choice>(name: string, choices: Choice[], usual: Choice): Choice =>
    choices.find((choice) => choice === fields.get(name)) ?? usual;
  if (source === null) {
    return undefined;
  }
  return {
    source,
    input: fields.get("input") ?? "",
    language: oneOf("language", ["assembly"], FIRST.language),
    edition: oneOf("edition", ["2015", "2020"], FIRST.edition),
    level: oneOf("level", ["0", "1"], FIRST.level),
  };
}

/** The work in the page's address, which is then taken out, so that a reload keeps later changes. */
export function takeLinked(): Work | undefined {
  const work = decode(location.hash.slice(1));
  if (work !== undefined) {
    history.replaceState(null, "", location.href.split("#")[0]);
  }
  return work;
}

export const linkTo = (work: Work): string => `${location.href.split("#")[0]}#${encode(work)}`;

export function restore(): Work {
  try {
    return decode(localStorage.getItem(KEY) ?? "") ?? FIRST;
  } catch {
    return FIRST;
  }
}

/** Tells whether the browser had room, and allowed it. */
export function keep(work: Work): boolean {
  try {
    localStorage.setItem(KEY, encode(work));
    return true;
  } catch {
    return false;
  }
}
