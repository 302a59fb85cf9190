// One place of a picture: its marks in the 3D view, and under that a few words and three slices.
import type { Point } from "../../library/types.ts";
import { type Spotlight, setSpotlight } from "../../model/spotlight.ts";
import { segmented } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { slot } from "../../ui/layout.ts";
import type { Reader } from "../../worker/reader.ts";
import { type Cutting, type Grey, Slices } from "./slices.ts";
import { type Shown, unitOf } from "./view.ts";

export interface Place {
  title?: string;
  words: Child;
  light?: Spotlight;
  slices?: {
    found: Shown;
    /** The voxels to cut through, by name. The first is shown first. */
    through: [name: string, at: Point][];
    reach: number;
    balls?: Cutting["balls"];
    tint?: Cutting["tint"];
    opacity?: number;
  };
}

const MASK = "#4f9bff";

const greys = new WeakMap<Reader, Promise<Grey | undefined>>();
const slices = new Slices();
let latest: Place | null = null;

function greyOf({ file }: Shown): Promise<Grey | undefined> {
  const histogram = file?.info.kind !== "mask" && file?.info.histogram;
  if (!file || !histogram) return Promise.resolve(undefined);
  const { start, width, counts } = histogram;
  const range: [number, number] = [start, start + width * counts.length];
  // The mask alone is still worth seeing.
  const grey =
    greys.get(file.reader) ??
    file.reader.values().then(
      ({ size, data }) => ({ size, data, range }),
      () => undefined,
    );
  greys.set(file.reader, grey);
  return grey;
}

function draw(place: Place, chosen: number): void {
  const cuts = place.slices?.found.space.grid === "bcc" ? undefined : place.slices;
  const names = cuts?.through.map(([name], n) => [n, name] as const) ?? [];
  const words = h(
    "div",
    { class: "stack", role: "status" },
    place.title && h("h2", {}, place.title),
    h("p", { class: place.title ? "" : "caption" }, place.words),
    names.length > 1 &&
      h(
        "div",
        {},
        segmented("Slices through", names, chosen, (n) => draw(place, n)),
      ),
  );
  fill(slot("place"), words, cuts && slices.element);
  if (!cuts) return;
  const { found, through, reach, balls = [], tint, opacity } = cuts;
  const mask = (voxel: number): string | undefined => (found.space.data[voxel] ? MASK : undefined);
  const cutting = {
    picture: found.space,
    at: through[chosen][1],
    reach,
    balls,
    unit: unitOf(found),
    tint: tint ?? mask,
    opacity,
  };
  void greyOf(found).then((grey) => place === latest && slices.show({ ...cutting, grey }));
}

export function showPlace(place: Place | null): void {
  if (place === latest) return;
  latest = place;
  setSpotlight(place?.light ?? null);
  if (place) draw(place, 0);
  else fill(slot("place"));
}
