// Connects the view to the state and the results.

import { current, onResults, results, shown } from "../../model/results.ts";
import { spotlight } from "../../model/spotlight.ts";
import { SIDES, state } from "../../model/state.ts";
import { drawing, editing } from "../../ui/drawing.ts";
import { slot } from "../../ui/layout.ts";
import type { Camera, Focus, Pick, Theme } from "../../ui/view/index.ts";
import { DEFAULT_CAMERA, View } from "../../ui/view/index.ts";
import { paneOf } from "./panes.ts";

const dark = matchMedia("(prefers-color-scheme: dark)");
const theme = (): Theme => (dark.matches ? "dark" : "light");

function pick(picked: Pick): void {
  const [{ editTool }, { lit }] = [editing.get(), spotlight.get()];
  if (editTool) editTool.onPick(picked);
  else if (lit?.onPick) lit.onPick(picked.vertex);
  else addWaypoint(picked);
}

function addWaypoint(picked: Pick): void {
  const { loop } = state.get();
  const side = shown()[picked.pane]?.side;
  if (!loop || !side) return;
  const before = loop.side === side ? loop.waypoints : [];
  state.set({ loop: { side, waypoints: [...before, picked.vertex] } });
}

/** While the next picture is being read, the last one stays exactly as it was. */
function waiting(): boolean {
  return SIDES.some((side) => results.get()[side] && !current(side));
}

/** The keys of the results on the canvas. */
let drawn = "";

async function showPanes(view: View): Promise<void> {
  const { editTool } = editing.get();
  const { loop, stage } = state.get();
  const { lit } = spotlight.get();
  view.setTool(editTool?.tool ?? (lit?.onPick || (loop && stage === "cycles") ? "vertex" : "none"));
  const wanted = shown()
    .map(({ found }) => found.key)
    .join();
  slot("canvas").classList.toggle("stale", waiting() || wanted !== drawn);
  if (waiting()) return;
  const panes = shown().map(async ({ side, found }) => ({
    ...(await paneOf(side, found, theme())),
    grid: editTool?.grid,
  }));
  drawing.set({ busy: true });
  const reports = await view.show(panes);
  // A new request stops the scenes of the last, which is not a failure to report.
  if (!reports || waiting()) return;
  drawn = wanted;
  slot("canvas").classList.remove("stale");
  drawing.set({ busy: false, reports });
  fly(view, lit?.focus);
}

/** The last focus that the camera went to, and where it was before the first. */
let flight: { to: string; from: Camera | null } | undefined;

function fly(view: View, focus?: Focus): void {
  const [to, before] = [JSON.stringify(focus), flight];
  if (to === before?.to) return;
  flight = focus && { to, from: before ? before.from : state.get().camera };
  // Whoever has framed the picture afresh meanwhile is not overruled.
  if (focus || state.get().camera) state.set({ camera: focus ? view.cameraOn(0, focus) : before?.from });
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
  drawing.set({ view: mounted });
  mounted.setCamera(camera ?? DEFAULT_CAMERA);

  const draw = (): void => void showPanes(mounted);
  const restyle = (): void => {
    const { look, collapse } = state.get();
    mounted.setLook({ ...look, collapse, theme: theme() });
  };

  state.watch(["look", "collapse"], restyle);
  onResults(["camera"], () => {
    if (waiting() || camera === state.get().camera) return;
    camera = state.get().camera;
    mounted.setCamera(camera ?? DEFAULT_CAMERA, true);
  });
  onResults(["stage", "generators", "product", "loop", "pulls", "look"], draw);
  editing.subscribe(draw);
  spotlight.subscribe(draw);
  dark.addEventListener("change", () => {
    restyle();
    draw();
  });
}
