// The linking graph as a row of white components, with an arc for each link.
import { type Child, h } from "../../ui/dom.ts";
import { name } from "../../ui/notation.ts";
import type { Link } from "../../wasm/engine/engine.js";
import { componentName, wallOf } from "./words.ts";

const MOST_NODES = 5;
const MOST_NODES_WITH_LONG_NAMES = 4;

/** In rem: the height of the row of nodes, and what an arc rises for each node that it passes over. */
const ROW = 2;
const RISE = 1.6;

/** All the components if they are few, and otherwise those near one link. Chains come out in order. */
export function nodesAround(links: Link[], { between }: Link): number[] {
  const most = links.some((link) => link.between[1] >= 100) ? MOST_NODES_WITH_LONG_NAMES : MOST_NODES;
  const isWhole = new Set(links.flatMap((link) => link.between)).size <= most;
  const nodes = [...(isWhole ? (links[0]?.between ?? between) : between)];
  while (nodes.length < most) {
    const fresh = links
      .flatMap(
        ({ between: [a, b] }) =>
          [
            [a, b],
            [b, a],
          ] as const,
      )
      .filter(([, to]) => !nodes.includes(to));
    const beside = (node: number | undefined): number | undefined =>
      fresh.find(([from]) => from === node)?.[1];
    const [after, before] = [beside(nodes.at(-1)), beside(nodes[0])];
    const other = fresh.find(([from]) => isWhole || nodes.includes(from));
    if (after !== undefined) nodes.push(after);
    else if (before !== undefined) nodes.unshift(before);
    else if (other) nodes.push(other[nodes.includes(other[0]) ? 1 : 0]);
    else break;
  }
  return nodes;
}

function styled(element: HTMLElement, properties: Record<string, string | number>): HTMLElement {
  for (const [key, value] of Object.entries(properties)) element.style.setProperty(key, String(value));
  return element;
}

export function graph(
  links: Link[],
  nodes: number[],
  lit: Link | undefined,
  choose: (link: Link) => void,
): Child {
  const shown = links.filter(({ between }) => between.every((component) => nodes.includes(component)));
  const places = (link: Link): number[] => link.between.map((n) => nodes.indexOf(n)).sort((a, b) => a - b);
  const span = (link: Link): number => places(link).reduce((from, to) => to - from);
  const edge = (link: Link): HTMLElement => {
    const [first, second] = link.between.map(componentName);
    const attributes = {
      type: "button",
      class: `link-edge${span(link) > 1 ? " arc" : ""}${link.vanishes ? " vanishes" : ""}`,
      title: "Show two loops that link",
      "aria-label": `Link between ${first} and ${second}, with number ${link.number}`,
      "aria-pressed": link === lit,
      "data-key": `link ${link.between}`,
      onclick: (): void => choose(link),
    };
    return styled(h("button", attributes, h("span", { class: "math" }, link.number)), {
      "--from": places(link)[0] ?? 0,
      "--span": span(link),
      "--rise": `${(span(link) - 1) * RISE}rem`,
    });
  };
  const node = (component: number): Child =>
    h("span", { class: "link-node" }, component === 0 ? "outside" : name("cycle", wallOf(component)));
  const highest = Math.max(...shown.map(span)) - 1;
  const element = h(
    "div",
    { class: "linking-graph", role: "group", "aria-label": "Linking graph" },
    // Wide arcs go underneath, so that the narrow ones can be clicked.
    shown.sort((a, b) => span(b) - span(a)).map(edge),
    nodes.map(node),
  );
  return styled(element, {
    "--nodes": nodes.length,
    "--row": `${ROW}rem`,
    "padding-top": `${highest * RISE}rem`,
  });
}
