// The states of the browser's latest history entries, so that Back restores even what no link can hold.
import { SIDES, type Source, type State } from "./state.ts";

const MOST_ENTRIES = 16;
const MOST_BYTES = 2 ** 28;

/** What a source keeps in memory, and about how many bytes that is. A dropped file stays on disk. */
function held(source: Source | undefined): [object, number][] {
  if (source?.kind === "picture") return [[source.picture, source.picture.data.length]];
  if (source?.kind === "complex") return [[source.complex, 100 * source.complex.facets.length]];
  return [];
}

export class Visited {
  /** From the oldest. */
  readonly #states = new Map<string, State>();
  readonly #budget: number;

  constructor(budget: number = MOST_BYTES) {
    this.#budget = budget;
  }

  get(entry: string): State | undefined {
    return this.#states.get(entry);
  }

  /** The latest stays whatever it weighs: it is on screen. */
  set(entry: string, state: State): void {
    this.#states.delete(entry);
    this.#states.set(entry, state);
    for (const old of [...this.#states.keys()].slice(0, -1)) {
      if (this.#states.size > MOST_ENTRIES || this.#bytes() > this.#budget) this.#states.delete(old);
    }
  }

  #bytes(): number {
    const spaces = new Map(
      [...this.#states.values()].flatMap((state) => SIDES.flatMap((side) => held(state[side]?.source))),
    );
    return [...spaces.values()].reduce((sum, bytes) => sum + bytes, 0);
  }
}
