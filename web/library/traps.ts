// What to say when a wasm module stops dead. Its memory cannot be trusted afterwards.

const OUT_OF_MEMORY =
  "The computation stopped, most likely for lack of memory: WebAssembly has 4 GiB at most. Try a smaller picture.";

/** The message for a trap, or nothing for an ordinary error. Names, unlike classes, survive a worker's boundary. */
export function trapMessage(error: unknown): string | undefined {
  const { name, message } = Object(error) as Error;
  if (name === "Panic")
    return `This is a fault in Voxcup, not in your input. It ${message.replaceAll("\n", " ")}`;
  return name === "RuntimeError" || name === "RangeError" ? OUT_OF_MEMORY : undefined;
}
