// Where a result came from, in words, for exports.
import { stated } from "./file.ts";
import type { Result } from "./results.ts";

/** The rule that made a file's picture, such as "above 77.5". */
export function ruleOf({ request, file }: Result): string {
  const { source } = request.subject;
  if (source.kind !== "file" || !file) return "";
  const { rule, resolution, invert, ...rest } = stated(source, file);
  const settings = Object.entries({ resolution, ...rest }).filter(([, value]) => value !== undefined);
  const parts = [
    rule && Object.values(rule).join(" "),
    invert && "inverted",
    ...settings.map((setting) => setting.join(" ")),
  ];
  return parts.filter(Boolean).join(", ");
}

/** The title names the file or the example, and what was done to it. */
export function sourceOf(found: Result): string {
  return [found.title, ruleOf(found)].filter(Boolean).join("; ");
}
