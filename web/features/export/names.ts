/** A name that every file system accepts, from a title that may hold anything. */
export function stemOf(title: string): string {
  const words = title.replace(/(\.[a-z]\w{1,5}){1,2}(?=,|$)/gi, "").match(/[\p{L}\p{N}_]+/gu);
  return [...(words ?? ["picture"]).join("-").toLowerCase()].slice(0, 60).join("");
}
