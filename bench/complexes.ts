// Big abstract complexes: each family at about 200,000 simplices and at ten times as many.
import type { Analysis, Complex } from "../web/library/types.ts";
import { timeRing } from "./measure.ts";
import { memory, ratio, table, time } from "./report.ts";

type Facets = number[][];

const AXIS_ORDERS = ["012", "021", "102", "120", "201", "210"].map((order) => [...order].map(Number));

/** The same for everyone, from 0 to 1. */
function random(n: number): number {
  const mixed = Math.imul(n ^ (n >>> 15), 0x2c1b3c6d);
  return (Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >>> 0) / 2 ** 32;
}

function torus(side: number): Facets {
  const vertex = (x: number, y: number): number => (x % side) * side + (y % side);
  return Array.from({ length: 2 * side * side }, (_, n) => {
    const [turn, x, y] = [n % 2, Math.floor(n / 2 / side), Math.floor(n / 2) % side];
    return [vertex(x, y), vertex(x + turn, y + 1 - turn), vertex(x + 1, y + 1)];
  });
}

/** Six tetrahedra to each small cube. With a `period` of `side`, opposite faces are glued. */
function cube(side: number, period: number = side + 1): Facets {
  const vertex = (point: number[]): number => point.reduce((sum, n) => sum * period + (n % period), 0);
  return Array.from({ length: 6 * side ** 3 }, (_, n) => {
    const point = [side * side, side, 1].map((stride) => Math.floor(n / 6 / stride) % side);
    const climb = (axis: number): number => {
      point[axis]++;
      return vertex(point);
    };
    return [vertex(point), ...AXIS_ORDERS[n % 6].map(climb)];
  });
}

/** The surface between the inner points of a grid at which `holds` and the rest, by marching tetrahedra. */
function levelSet(side: number, holds: (point: number[], vertex: number) => boolean): Facets {
  const period = side + 1;
  const inside = Array.from({ length: period ** 3 }, (_, vertex) => {
    const point = [period * period, period, 1].map((stride) => Math.floor(vertex / stride) % period);
    return point.every((n) => n > 0 && n < side) && holds(point, vertex);
  });
  return cube(side).flatMap((tetrahedron) => {
    const [ins, outs] = [true, false].map((wanted) => tetrahedron.filter((v) => inside[v] === wanted));
    const crossings = ins.flatMap((a) => outs.map((b) => a * inside.length + b));
    return crossings.length === 0 ? [] : crossings.slice(2).map((_, n) => crossings.slice(n, n + 3));
  });
}

function gyroid(side: number): Facets {
  return levelSet(side, (point) => {
    const waves = point.map((n, axis) => Math.sin(0.7 * n) * Math.cos(0.7 * point[(axis + 1) % 3]));
    return waves[0] + waves[1] + waves[2] > 0;
  });
}

function foam(side: number): Facets {
  return levelSet(side, (_, vertex) => random(vertex) < 0.5);
}

/** With its vertices renamed, and its facets listed, in a random order. */
function shuffled(facets: Facets): Facets {
  const inRandomOrder = <T>(items: T[]): T[] => {
    for (let n = items.length - 1; n > 0; n--) {
      const other = Math.floor(random(n) * (n + 1));
      [items[n], items[other]] = [items[other], items[n]];
    }
    return items;
  };
  const names = new Map(inRandomOrder([...new Set(facets.flat())]).map((vertex, name) => [vertex, name]));
  // Made afresh in their new order, the facets lie in memory as those read from a file do.
  return inRandomOrder(facets).map((facet) => facet.map((vertex) => names.get(vertex) ?? vertex));
}

/** Each with the sides that give the two sizes. */
const FAMILIES: [string, (side: number) => Facets, number[]][] = [
  ["torus", torus, [183, 578]],
  ["torus, shuffled", (side): Facets => shuffled(torus(side)), [183, 578]],
  ["gyroid surface, shuffled", (side): Facets => shuffled(gyroid(side)), [27, 59]],
  ["surface of noise", foam, [21, 45]],
  ["solid cube", cube, [20, 43]],
  ["solid 3-torus, shuffled", (side): Facets => shuffled(cube(side, side)), [20, 43]],
];

function simplices({ cells }: Analysis): number {
  return cells.reduce((sum, count) => sum + count);
}

export async function complexes({ runs }: { runs: number }): Promise<void> {
  const row = table("Abstract complexes", [
    "Complex",
    "Simplices",
    "Betti numbers",
    "Entries of M",
    "Over Z/2",
    "Over Z",
    "Peak memory",
    "Growth of simplices, and of time",
  ]);
  for (const [name, build, sides] of FAMILIES) {
    const [small, large] = sides.map((side): Complex => ({ facets: build(side) }));
    const before = await timeRing(small, runs);
    const [binary, whole] = [await timeRing(large, runs), await timeRing(large, runs, { ring: "Z" })];
    const { analysis } = binary;
    row(
      name,
      simplices(analysis).toLocaleString("en-US"),
      analysis.betti.join(", "),
      analysis.cup.length.toLocaleString("en-US"),
      time(binary.seconds),
      time(whole.seconds),
      memory(Math.max(binary.megabytes, whole.megabytes)),
      `${ratio(simplices(analysis), simplices(before.analysis))}, ${ratio(binary.seconds, before.seconds)}`,
    );
  }
}
