// What was read, and which voxels became black.
import type { Analysis, Reading, Rule } from "../../library/types.ts";
import type { Job } from "../arguments.ts";
import { grouped, type Row } from "./rows.ts";

function describeRule(rule: Rule): string {
  if (rule.kind === "nonzero") return "values that are not zero";
  return `values ${rule.kind === "label" ? "equal to" : rule.kind} ${rule.value}`;
}

export function inputRows(job: Job, { format, rule, notes }: Reading, { size, voxels }: Analysis): Row[] {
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
