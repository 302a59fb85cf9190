// Markdown tables, printed a row at a time because a row can take minutes.

function printRow(cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function table(title: string, columns: string[]): (...cells: (string | number)[]) => void {
  console.log(`\n### ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => "---"));
  return (...cells): void => printRow(cells);
}

function rounded(value: number, digits: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: digits });
}

export function time(seconds: number): string {
  return seconds < 1 ? `${rounded(1000 * seconds, 3)} ms` : `${rounded(seconds, 3)} s`;
}

export function memory(megabytes: number): string {
  return `${Math.ceil(megabytes)} MB`;
}

export function ratio(a: number, b: number): string {
  return `${rounded(a / b, 3)}×`;
}
