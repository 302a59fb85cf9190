// The result, for a person to read. Cocycles are numbered from 1, as on the page.
import type { Analysis, Chain, Reading } from "../../library/types.ts";
import type { Job } from "../arguments.ts";
import { higherRows } from "./higher.ts";
import { holesRows } from "./holes.ts";
import { inputRows } from "./input.ts";
import { linkingRows, productLines } from "./product.ts";
import { grouped, type Row } from "./rows.ts";
import { torsionRows } from "./torsion.ts";

const HOLES = [
  ["piece", "pieces"],
  ["tunnel", "tunnels"],
  ["cavity", "cavities"],
];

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
    ...torsionRows(analysis),
    ...linkingRows(analysis),
    ["Cup product", ...productLines(analysis)],
    ["HB1", String(hb1)],
  ];
  if (invariantFactors) rows.push(["Invariant factors", invariantFactors.join(", ") || "none"]);
  const chosen = analysis.generators?.map(
    ({ degree, index, cycle, cocycle }) =>
      `${degree}:${index}: a cycle of ${grouped(cycle.length)} cells, and a cocycle of ${grouped(cocycle.length)}`,
  );
  if (chosen) rows.push(["Generators", "--json lists their cells", ...chosen]);
  if (cycles && cocycles) rows.push(["Cycles", ...sizeLines(cycles)], ["Cocycles", ...sizeLines(cocycles)]);
  return [...rows, ...higherRows(analysis)];
}

export function summary(job: Job, reading: Reading, analysis: Analysis): string {
  const unit = "spacing" in reading.space && reading.space.spacing ? reading.unit : "voxels";
  const groups = [inputRows(job, reading, analysis), [...resultRows(analysis), ...holesRows(analysis, unit)]];
  const width = Math.max(...groups.flat().map(([label]) => label.length)) + 2;
  const format = ([label, ...lines]: Row): string =>
    lines.map((line, i) => `${(i === 0 ? label : "").padEnd(width)}${line}\n`).join("");
  return groups.map((rows) => rows.map(format).join("")).join("\n");
}
