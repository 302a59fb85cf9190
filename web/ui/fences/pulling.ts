// Drags of a fence, as trails in the state. A trail is a leash: going back along it takes it up again.
import { type Pull, type Side, state } from "../../model/state.ts";
import type { Handle, Point } from "../../model/view.ts";
import { drawing } from "../drawing.ts";
import { apart } from "../view/projection.ts";

/** As shares of the picture's radius: how near a trail must come to itself to be cut short, and to its start to end. */
const SLACK = 0.2;
const HOME = 0.04;
/** Each is made again at every move, and is written in the link. */
const MAX_PULLS = 24;
const MAX_POINTS = 60;

/** The drags, while they are ahead of the picture. */
let ahead: Pull[] | undefined;
/** The drag under way, which is among the pulls unless it has not left its start. */
let held: Pull | undefined;

const pulls = (): Pull[] => ahead ?? state.get().pulls;

/** One move is drawn at a time, and always the latest. */
function catchUp(): void {
  if (!ahead || drawing.get().busy) return;
  const next = ahead;
  ahead = undefined;
  state.set({ pulls: next });
}

drawing.subscribe(catchUp);

// Drags belong to one pair of fences.
let before = state.get();
state.subscribe((now) => {
  const old = before;
  before = now;
  if (now.pulls !== old.pulls || now.first !== old.first) ahead = undefined;
  if (now.product !== old.product && now.pulls === old.pulls && now.pulls.length > 0)
    state.set({ pulls: [] });
});

export function pulling(
  side: Side,
  fence: 0 | 1,
  knob: Point,
  radius: number,
): Pick<Handle, "aim" | "grab" | "move"> {
  const last = (): Pull | undefined => pulls().findLast((pull) => pull.side === side && pull.fence === fence);
  const digits = Math.max(2 - Math.floor(Math.log10(radius)), 0);
  const rounded = (point: Point): Point => point.map((x) => Number(x.toFixed(Math.min(digits, 4)))) as Point;
  return {
    aim: (): Point | undefined => last()?.trail.at(-1),
    grab(at): void {
      const tip = last()?.trail.at(-1);
      const resumes = tip && (!at || apart(at, tip) < SLACK * radius);
      held = resumes ? last() : { side, fence, trail: [rounded(at ?? knob)] };
    },
    move(to): void {
      if (!held) return;
      const others = pulls().filter((pull) => pull !== held);
      const near = held.trail.findIndex((point) => apart(point, to) < SLACK * radius);
      const kept = held.trail.slice(0, near < 0 ? MAX_POINTS : near + 1);
      const isHome = apart(kept[0], to) < HOME * radius;
      held = { side, fence, trail: isHome ? kept : [...kept, rounded(to)] };
      ahead = isHome ? others : [...others, held].slice(-MAX_PULLS);
      catchUp();
    },
  };
}
