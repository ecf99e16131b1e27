// Small helpers for the document. Text only ever enters it as text nodes, never as HTML.

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new Error(`the page has no ${kind.name} called ${id}`);
  }
  return found;
}

export const button = (id: string): HTMLButtonElement => byId(id, HTMLButtonElement);
export const select = (id: string): HTMLSelectElement => byId(id, HTMLSelectElement);

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function press(toggle: HTMLButtonElement, isPressed: boolean): void {
  toggle.setAttribute("aria-pressed", String(isPressed));
}

export const hexadecimal = (word: number): string => word.toString(16).padStart(8, "0");
