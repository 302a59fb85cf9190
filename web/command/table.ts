// Results as the rows of a table: CSV for a spreadsheet, or aligned for a person.
import type { Job } from "./arguments.ts";
import type { Entry } from "./compute.ts";
import { describeRule } from "./summary/input.ts";
import { plain } from "./terminal.ts";

type Cell = string | number | undefined;

const BRIEF = ["file", "label", "voxels", "b0", "b1", "b2", "hb1", "euler", "error"];

/** The same for every row, since rows are printed as they come. */
export function columnsOf({ each, format, options }: Job): string[] {
  const ranks = options.higher ? ["d1", "d2", "d3", "d4"] : [];
  const all = [
    ...["file", "label", "part", "black", "size_x", "size_y", "size_z", "voxels", "adjacency", "ring"],
    ...["b0", "b1", "b2", "higher_betti", "hb1", "euler", ...ranks, "error"],
  ];
  return all.filter(
    (name) =>
      (name !== "label" || each.includes("label")) &&
      (format === "csv" || [...BRIEF, ...ranks].includes(name)),
  );
}

export function cellsOf(entry: Entry, columns: string[]): Cell[] {
  const cells: Record<string, Cell> = { file: entry.file, label: entry.label };
  if ("error" in entry) cells.error = entry.error;
  else {
    const { reading, analysis } = entry;
    const { voxels, adjacency, ring, hb1, euler, betti, size = [] } = analysis;
    const [[b0, b1, b2, ...rest], [size_x, size_y, size_z]] = [betti, size];
    const [d1, d2, d3, d4] = analysis.higher?.barRanks ?? [];
    const part = reading.parts?.[reading.part ?? -1];
    Object.assign(cells, { black: describeRule(reading), size_x, size_y, size_z, voxels, adjacency, ring });
    Object.assign(cells, { b0, b1, b2, higher_betti: rest.join(" "), hb1, euler, d1, d2, d3, d4 });
    // A DICOM series' description is free text, and may tell of its patient.
    cells.part = reading.format === "DICOM" ? reading.part : part;
  }
  return columns.map((name) => cells[name]);
}

export function csvLine(cells: Cell[]): string {
  const written = (cell: Cell): string => {
    if (typeof cell !== "string") return String(cell ?? "");
    // A spreadsheet would run a name such as "=1+1" as a formula.
    const text = plain(cell).replace(/^[=+\-@]/, "'$&");
    return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return `${cells.map(written).join()}\n`;
}

/** Leaves out the columns that have nothing under their title. */
export function aligned(rows: Cell[][]): string {
  const texts = rows.map((cells) => cells.map((cell) => plain(String(cell ?? ""))));
  const columns = [...rows[0].keys()].filter((column) => texts.slice(1).some((cells) => cells[column]));
  const widths = rows[0].map((_, column) =>
    texts.reduce((most, cells) => Math.max(most, cells[column].length), 0),
  );
  const isNumeric = rows[0].map((_, column) => rows.some((cells) => typeof cells[column] === "number"));
  const line = (cells: string[]): string =>
    columns
      .map((column) => cells[column][isNumeric[column] ? "padStart" : "padEnd"](widths[column]))
      .join("  ");
  return texts.map((cells) => `${line(cells).trimEnd()}\n`).join("");
}
