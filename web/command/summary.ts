// The result, for a person to read. Cocycles are numbered from 1, as on the page.
import type { Analysis, Chain, ProductEntry, Reading, Rule } from "../library/types.ts";
import type { Job } from "./arguments.ts";

const SHOWN_PRODUCTS = 20;
const HOLES = [
  ["piece", "pieces"],
  ["tunnel", "tunnels"],
  ["cavity", "cavities"],
];

type Row = [label: string, ...lines: string[]];

function grouped(n: number): string {
  return n.toLocaleString("en-US");
}

function describeRule(rule: Rule): string {
  if (rule.kind === "nonzero") return "values that are not zero";
  return `values ${rule.kind === "label" ? "equal to" : rule.kind} ${rule.value}`;
}

function inputRows(job: Job, { format, rule, notes }: Reading, { size, voxels }: Analysis): Row[] {
  const { paths, operations, reading } = job;
  const rows: Row[] = [
    ["File", `${paths[0]}${paths.length > 1 ? ` and ${paths.length - 1} more` : ""} (${format})`],
  ];
  if (notes.length > 0) rows.push(["Note", ...notes]);
  if (rule) {
    const chosen = (reading.above ?? reading.below ?? reading.label) !== undefined;
    rows.push([
      "Black",
      describeRule(rule) + (chosen ? "" : " (the default: see --above, --below, --label)"),
    ]);
  }
  if (operations.length > 0) rows.push(["Then", operations.join(", ")]);
  if (size) rows.push(["Picture", `${size.join(" × ")}, ${grouped(voxels ?? 0)} black`]);
  return rows;
}

function cocycleName(degree: number, index: number): string {
  return `${"αβγδεζηθ"[degree - 1] ?? `ω${degree}.`}${index + 1}`;
}

function term(c: number, name: string): string {
  return `${c === 1 ? "" : c === -1 ? "-" : `${c} `}${name}`;
}

function equations(products: ProductEntry[]): string[] {
  const sums = new Map<string, string[]>();
  for (const { p, i, q, j, k, c } of products) {
    const left = `${cocycleName(p, i)} ⌣ ${cocycleName(q, j)}`;
    if (!sums.has(left)) sums.set(left, []);
    sums.get(left)?.push(term(c, cocycleName(p + q, k)));
  }
  const lines = [...sums]
    .slice(0, SHOWN_PRODUCTS)
    .map(([left, terms]) => `${left} = ${terms.join(" + ").replaceAll("+ -", "- ")}`);
  if (sums.size > SHOWN_PRODUCTS) lines.push(`and ${grouped(sums.size - SHOWN_PRODUCTS)} more: see --json`);
  return lines;
}

function productLines({ cup, products, betti, size }: Analysis): string[] {
  const lines = equations(products ?? cup.map((entry) => ({ p: 1, q: 1, ...entry })));
  if (lines.length > 0) return lines;
  const solid = size && betti[1] > 0 && betti[2] === 0;
  return [solid ? "zero, as there is no cavity: try --hollow or --complement" : "zero"];
}

function sizeLines(chains: Chain[][]): string[] {
  const lines = chains.flatMap((ofDegree, degree) => {
    const sizes = ofDegree.slice(0, 8).map((chain) => grouped(chain.length));
    return sizes.length > 0
      ? [`degree ${degree}: ${sizes.join("; ")}${ofDegree.length > 8 ? "; …" : ""}`]
      : [];
  });
  return ["cells in each (--json lists them)", ...lines];
}

function resultRows(analysis: Analysis): Row[] {
  const { adjacency, ring, cells, betti, hb1, invariantFactors, cycles, cocycles, size } = analysis;
  const inWords = HOLES.map(([one, many], q) => `${grouped(betti[q])} ${betti[q] === 1 ? one : many}`);
  const rows: Row[] = [
    ...(adjacency ? [["Adjacency", String(adjacency)] as Row] : []),
    ["Ring", ring],
    ["Cells", `${cells.map(grouped).join("; ")} (dimensions 0 to ${cells.length - 1})`],
    ["Betti numbers", betti.join(", ") + (size ? ` (${inWords.join(", ")})` : "")],
    ["Cup product", ...productLines(analysis)],
    ["HB1", String(hb1)],
  ];
  if (invariantFactors) rows.push(["Invariant factors", invariantFactors.join(", ") || "none"]);
  if (cycles && cocycles) rows.push(["Cycles", ...sizeLines(cycles)], ["Cocycles", ...sizeLines(cocycles)]);
  return rows;
}

export function summary(job: Job, reading: Reading, analysis: Analysis): string {
  const groups = [inputRows(job, reading, analysis), resultRows(analysis)];
  const width = Math.max(...groups.flat().map(([label]) => label.length)) + 2;
  const format = ([label, ...lines]: Row): string =>
    lines.map((line, i) => `${(i === 0 ? label : "").padEnd(width)}${line}\n`).join("");
  return groups.map((rows) => rows.map(format).join("")).join("\n");
}
