// What was read, and which voxels became black.
import type { Analysis, Reading } from "../../library/types.ts";
import type { Job } from "../arguments.ts";
import { grouped, type Row } from "./rows.ts";

/** Such as "above 77.5". */
export function describeRule(reading: Reading): string | undefined {
  const rule = reading.rule ?? reading.wideRule;
  if (!rule || rule.kind === "nonzero") return rule && "that are not zero";
  if (rule.kind === "band") return `above ${rule.value[0]} and below ${rule.value[1]}`;
  return `${rule.kind.startsWith("label") ? "equal to" : rule.kind} ${[rule.value].flat().join(" or ")}`;
}

export function inputRows(job: Job, read: Reading, { size, voxels }: Analysis): Row[] {
  const [{ format, notes, parts, part }, rule] = [read, describeRule(read)];
  const { paths, operations, reading } = job;
  const rows: Row[] = [
    ["File", `${paths[0]}${paths.length > 1 ? ` and ${paths.length - 1} more` : ""} (${format})`],
  ];
  if (parts && part !== undefined) rows.push(["Part", parts[part]]);
  if (notes.length > 0) rows.push(["Note", ...notes]);
  if (rule) {
    const chosen = (reading.above ?? reading.below ?? reading.label) !== undefined;
    rows.push(["Black", `values ${rule}${chosen ? "" : " (the default: see --above, --below, --label)"}`]);
  }
  if (operations.length > 0)
    rows.push([
      "Then",
      operations.join(", ").replace("complement", job.flat ? "complement in its plane" : "$&"),
    ]);
  if (size) rows.push(["Picture", `${size.join(" × ")}, ${grouped(voxels ?? 0)} black`]);
  return rows;
}
