// The place beside the 3D view, for a figure or a table.
import "./method.css";
import { type Child, fill, h } from "../../ui/dom.ts";
import { slot } from "../../ui/layout.ts";

/** An element of `host` for as long as `signal` allows. */
export function lend(
  host: HTMLElement,
  signal: AbortSignal,
  name: string,
  ...children: Child[]
): HTMLElement {
  const element = host.appendChild(h("div", { class: name }));
  fill(element, children);
  signal.addEventListener("abort", () => element.remove());
  return element;
}

export function openBoard(signal: AbortSignal): HTMLElement {
  return lend(slot("board"), signal, "board");
}
