// Connects the view to the state and the findings.

import type { PaneReport, Pick, Point, Rect, Status, Theme, Tool } from "../ui/view/index.ts";
import { DEFAULT_CAMERA, View } from "../ui/view/index.ts";
import { current, findings, onFindings, shown } from "./findings.ts";
import { slot } from "./layout.ts";
import { paneOf } from "./panes.ts";
import { SIDES, type Side, state } from "./state.ts";
import { Store } from "./store.ts";

/** Lends the pointer to an editor. */
export interface Brush {
  grid: Point;
  tool: Tool;
  onPick(pick: Pick): void;
}

export const editing = new Store<{ brush: Brush | null }>({ brush: null });

interface Drawing {
  status: Status;
  busy: boolean;
  /** One for each side shown. */
  reports: PaneReport[];
  areas: Rect[];
}

/** What the view says about itself. */
export const drawing = new Store<Drawing>({ status: "loading", busy: false, reports: [], areas: [] });

const dark = matchMedia("(prefers-color-scheme: dark)");
const theme = (): Theme => (dark.matches ? "dark" : "light");

let view: View | undefined;

export function capture(width?: number, height?: number): Promise<Blob> {
  return view ? view.capture(width, height) : Promise.reject(new Error("Nothing is drawn yet."));
}

/** The side whose pane lies under a point of the window. */
export function sideAt(clientX: number, clientY: number): Side {
  const [first, second] = drawing.get().areas;
  if (!first || !second) return "first";
  const host = slot("canvas").getBoundingClientRect();
  const beyond = second.x > first.x ? clientX - host.x >= second.x : clientY - host.y >= second.y;
  return beyond ? "second" : "first";
}

function pick(picked: Pick): void {
  const { brush } = editing.get();
  if (brush) {
    brush.onPick(picked);
    return;
  }
  const { loop } = state.get();
  const side = shown()[picked.pane]?.side;
  if (!loop || !side) return;
  const before = loop.side === side ? loop.waypoints : [];
  state.set({ loop: { side, waypoints: [...before, picked.vertex] } });
}

/** While the next picture is being read, the last one stays exactly as it was. */
function waiting(): boolean {
  return SIDES.some((side) => findings.get()[side] && !current(side));
}

/** The keys of the findings on the canvas. */
let drawn = "";

async function showPanes(view: View): Promise<void> {
  const { brush } = editing.get();
  const { loop, stage } = state.get();
  view.setTool(brush?.tool ?? (loop && stage === "cycles" ? "vertex" : "none"));
  const wanted = shown()
    .map(({ found }) => found.key)
    .join();
  slot("canvas").classList.toggle("stale", waiting() || wanted !== drawn);
  if (waiting()) return;
  const panes = shown().map(({ side, found }) => ({ ...paneOf(side, found, theme()), grid: brush?.grid }));
  drawing.set({ busy: true });
  const reports = await view.show(panes);
  // A new request stops the scenes of the last, which is not a failure to report.
  if (!reports || waiting()) return;
  drawn = wanted;
  slot("canvas").classList.remove("stale");
  drawing.set({ busy: false, reports });
}

export function mountCanvas(): void {
  let camera = state.get().camera;
  const mounted = new View(slot("canvas"), {
    embedded: state.get().embed,
    onCamera: (moved): void => {
      camera = moved;
      state.set({ camera });
    },
    onPick: pick,
    onLayout: (areas): void => drawing.set({ areas }),
    onStatus: (status): void => drawing.set({ status }),
  });
  view = mounted;
  mounted.setCamera(camera ?? DEFAULT_CAMERA);

  const draw = (): void => void showPanes(mounted);
  const restyle = (): void => {
    const { look, collapse } = state.get();
    mounted.setLook({ ...look, collapse, theme: theme() });
  };

  state.watch(["look", "collapse"], restyle);
  onFindings(["camera"], () => {
    if (waiting() || camera === state.get().camera) return;
    camera = state.get().camera;
    mounted.setCamera(camera ?? DEFAULT_CAMERA, true);
  });
  onFindings(["stage", "generators", "product", "loop", "look"], draw);
  editing.subscribe(draw);
  dark.addEventListener("change", () => {
    restyle();
    draw();
  });
}
