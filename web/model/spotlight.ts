// What a feature shows in the 3D view in place of what the stage would.
import type { Result } from "./results.ts";
import type { Side } from "./state.ts";
import { Store } from "./store.ts";
import type { Body, Focus, Highlight, Pane, Point, Theme } from "./view.ts";

export interface Spotlight {
  /** Replace the stage's `own` marks on a side, unless they are undefined. */
  marks?(side: Side, theme: Theme, own: Highlight[]): Highlight[] | undefined;
  /** For marks that take time to make. */
  pane?(side: Side, found: Result, theme: Theme, marks: Highlight[]): Promise<Partial<Pane>>;
  body?: Body;
  /** The camera flies to each new one, and back when there is none. */
  focus?: Focus;
  /** Hears of clicks on the body, at the vertex nearest to each. */
  onPick?(vertex: Point): void;
}

export const spotlight = new Store<{ lit: Spotlight | null }>({ lit: null });

export function setSpotlight(lit: Spotlight | null): void {
  if (lit !== spotlight.get().lit) spotlight.set({ lit });
}
