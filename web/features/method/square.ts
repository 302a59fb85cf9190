// The nine-vertex torus cut open: a flat square whose opposite sides are glued.

import { h } from "../../ui/dom.ts";
import { tint } from "../../ui/notation.ts";
import type { Colour } from "./cells.ts";

/** From the bottom up. The last row and column repeat the first. */
const LABELS = [
  [1, 2, 3, 1],
  [4, 6, 7, 4],
  [5, 8, 9, 5],
  [1, 2, 3, 1],
];
const SIDE = 100;
const MARGIN = 34;

/**
 * How far along an edge, from its lower vertex, the first and the second fence cross it. Placed so, they
 * meet in just the triangles where α⟨v₀,v₁⟩ · β⟨v₁,v₂⟩ is not zero.
 */
const CROSSINGS = [0.62, 0.38];

type Spot = { label: number; x: number; y: number };

/** Some edges, each by its two vertices in order. */
export interface Edges {
  edges: number[][];
  colour: Colour;
  /** Drawn as the line that runs across them. */
  fence?: boolean;
  name?: string;
}

export interface Figure {
  lines?: Edges[];
  triangles?: { vertices: number[]; colour: Colour; strong?: boolean; text?: string }[];
}

function spot(column: number, row: number): Spot {
  return { label: LABELS[row][column], x: SIDE * column, y: SIDE * (3 - row) };
}

/** Each with its corners in the order of their labels. */
const TRIANGLES = [0, 1, 2].flatMap((i) =>
  [0, 1, 2].flatMap((j) =>
    [spot(i, j), spot(i + 1, j + 1)].map((corner) =>
      [corner, spot(i + 1, j), spot(i, j + 1)].sort((a, b) => a.label - b.label),
    ),
  ),
);

function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

function group(kind: string, colour: Colour, children: SVGElement[]): SVGElement {
  const element = svg("g", { class: `tinted ${kind}` }, ...children);
  element.style.cssText = tint(h("span"), colour).style.cssText;
  return element;
}

function line(points: Omit<Spot, "label">[], tag: string = "polyline"): SVGElement {
  return svg(tag, { points: points.map(({ x, y }) => `${x},${y}`).join(" ") });
}

function text({ x, y }: Omit<Spot, "label">, words: string | number): SVGElement {
  return svg("text", { x, y }, String(words));
}

function sidesAmong([u, v, w]: Spot[], edges: number[][]): Spot[][] {
  const sides = [
    [u, v],
    [v, w],
    [u, w],
  ];
  return sides.filter(([a, b]) => edges.some(([from, to]) => from === a.label && to === b.label));
}

function drawEdges({ edges, colour, fence, name }: Edges, n: number): SVGElement {
  const sides = TRIANGLES.map((corners) => sidesAmong(corners, edges));
  if (!fence)
    return group(
      "path",
      colour,
      sides.flat().map((side) => line(side)),
    );
  const t = CROSSINGS[n % 2];
  const crossing = ([a, b]: Spot[]): Spot => ({ ...a, x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
  const pieces = sides.filter((crossed) => crossed.length > 0).map((crossed) => crossed.map(crossing));
  const end = pieces.flat().find(({ x, y }) => x === 0 || y === 0);
  const label = end && name ? [text({ x: end.x || -20, y: end.y || -18 }, name)] : [];
  const posts = pieces.flat().map(({ x, y }) => svg("circle", { cx: x, cy: y, r: 4 }));
  return group("fence", colour, [...pieces.map((piece) => line(piece)), ...posts, ...label]);
}

/** One arrowhead on the bottom and the top, and two on the left and the right. */
function gluing(): SVGElement {
  const heads = [0, 3 * SIDE].flatMap((at) => [
    `M${SIDE / 2 - 4} ${at - 7}l9 7-9 7`,
    ...[0, 9].map((more) => `M${at - 7} ${2.5 * SIDE + more}l7-9 7 9`),
  ]);
  return svg("path", { class: "gluing", d: `M0 0H${3 * SIDE}V${3 * SIDE}H0Z${heads.join("")}` });
}

export function flatSquare({ lines = [], triangles = [] }: Figure): SVGElement {
  const marked = triangles.flatMap(({ vertices, colour, strong, text: words }) =>
    TRIANGLES.filter((corners) => corners.every(({ label }) => vertices.includes(label))).map((corners) => {
      const [x, y] = (["x", "y"] as const).map((axis) => corners.reduce((sum, at) => sum + at[axis], 0) / 3);
      const inside = [line(corners, "polygon"), ...(words ? [text({ x, y }, words)] : [])];
      return group(strong ? "triangle strong" : "triangle", colour, inside);
    }),
  );
  const vertices = LABELS.flatMap((labels, row) => labels.map((_, column) => spot(column, row))).map((at) =>
    svg("g", { class: "vertex" }, svg("circle", { cx: at.x, cy: at.y, r: 13 }), text(at, at.label)),
  );
  const whole = 3 * SIDE + 2 * MARGIN;
  return svg(
    "svg",
    {
      class: "square",
      viewBox: `${-MARGIN} ${-MARGIN} ${whole} ${whole}`,
      role: "img",
      "aria-label": "The torus cut open: a square of 18 triangles, its opposite sides glued",
    },
    svg("g", { class: "mesh" }, ...TRIANGLES.map((corners) => line(corners, "polygon"))),
    ...marked,
    gluing(),
    ...lines.map(drawEdges),
    ...vertices,
  );
}
