// The invariants beyond the ring, for a person to read.
import {
  groupName,
  groupSize,
  knotName,
  polynomial,
  presentation,
  tripleProducts,
} from "../../library/groups.ts";
import { terminalName } from "../../library/letters.ts";
import type { Analysis } from "../../library/types.ts";
import type { Group, MasseyEntry } from "../../wasm/analysis/analysis.js";
import { grouped, type Row } from "./rows.ts";

const SHOWN = 12;

function shortened(lines: string[]): string[] {
  if (lines.length <= SHOWN) return lines;
  return [...lines.slice(0, SHOWN), `and ${grouped(lines.length - SHOWN)} more: see --json`];
}

/** A line for each piece that has something to say, the largest groups first. */
function byPiece(groups: Group[], say: (group: Group) => string | undefined): string[] {
  const numbered = groups
    .map((group, n) => ({ group, n }))
    .sort((a, b) => b.group.generators - a.group.generators);
  return shortened(
    numbered.flatMap(({ group, n }) => {
      const line = say(group);
      return line ? [groups.length > 1 ? `piece ${n + 1}: ${line}` : line] : [];
    }),
  );
}

function groupLine(group: Group): string {
  const written =
    group.relatorCount > 0 &&
    presentation(group)
      ?.map(([text]) => text)
      .join("");
  return [written, groupName(group)].filter(Boolean).join(" = ") || `${groupSize(group)}: see --json`;
}

function groupLines(groups: Group[]): string[] {
  if (groups.length === 0) return ["none, as there is no piece"];
  const trivial = groups.filter(({ kind }) => kind === "trivial").length;
  if (trivial < 2) return byPiece(groups, groupLine);
  const others = byPiece(groups, (group) => (group.kind === "trivial" ? undefined : groupLine(group)));
  return [...others, `${grouped(trivial)} pieces: trivial`];
}

function alexanderLines(groups: Group[], { size, betti }: Analysis): string[] {
  const isSolid = size && betti[2] === 0;
  const line = ({ alexander, polynomialOf }: Group): string | undefined => {
    if (!alexander) return undefined;
    if (polynomialOf) return `${polynomial(alexander)} (it has the polynomial of ${knotName(polynomialOf)})`;
    if (alexander.length > 1) return polynomial(alexander);
    return isSolid ? "1 (a solid knot shows in the space around it: try --complement)" : "1";
  };
  return byPiece(groups, line);
}

function equation(entries: MasseyEntry[]): string {
  const factors = entries[0].factors.map((index) => terminalName("cocycle", { degree: 1, index }));
  const terms = entries.map(
    ({ k, c }) =>
      `${c === 1 ? "" : c === -1 ? "-" : `${c} `}${terminalName("cocycle", { degree: 2, index: k })}`,
  );
  return `⟨${factors.join(", ")}⟩ = ${terms.join(" + ").replaceAll("+ -", "- ")}`;
}

export function higherRows(analysis: Analysis): Row[] {
  if (!analysis.higher) return [];
  const { groups, barRanks, massey, masseyRank, leftOut } = analysis.higher;
  const triples = shortened(tripleProducts(massey ?? []).map(equation));
  const rows: Row[] = [
    ["Fundamental group", ...groupLines(groups)],
    ["Alexander polynomial", ...alexanderLines(groups, analysis)],
    ["Bar ranks", `${barRanks.map(grouped).join("; ")} (d1 to d${barRanks.length})`],
    ["Triple products", ...(massey ? [...triples, masseyRank ? `of rank ${masseyRank}` : "zero"] : [])],
    ["Left out", ...leftOut.map(({ reason }) => reason)],
  ];
  return rows.filter((row) => row.length > 1);
}
