// The rows of a summary.

export type Row = [label: string, ...lines: string[]];

export function grouped(n: number): string {
  return n.toLocaleString("en-US");
}
