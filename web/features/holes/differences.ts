// Two pictures of one size, as a segmentation and its truth: the errors in the Betti numbers, the voxels
// that differ, and the places where they change the topology.
import { proxy } from "comlink";
import type { Picture, Point } from "../../library/types.ts";
import { Job } from "../../model/job.ts";
import type { Side } from "../../model/state.ts";
import type { Focus, Highlight, Theme } from "../../model/view.ts";
import { type Child, h } from "../../ui/dom.ts";
import { counted, feature, grouped } from "../../ui/notation.ts";
import { COLOURS, generatorColour } from "../../ui/view/palette.ts";
import type { Comparison, Departure } from "../../wasm/analysis/analysis.js";
import { inHolesWorker } from "../../worker/holes.ts";
import { around, cutOpen, isInFocus, voxelSide } from "./framing.ts";
import { coloured } from "./hole.ts";
import { type Place, showPlace } from "./place.ts";
import { Table } from "./table.ts";
import { brief, capital, Kinds, type Plan, type Shown, type View, written } from "./view.ts";

const NAMES = ["first", "second"];
const colourOf =
  (picture: number) =>
  (theme: Theme): string =>
    generatorColour(1, picture, theme);

const EFFECTS: Record<Departure["change"], string[]> = {
  birth: ["adds a piece", "closes a loop", "seals a cavity"],
  death: ["joins two pieces", "plugs a tunnel", "fills a cavity"],
};

export function differencesPlan(a: Shown, b: Shown): Plan<Comparison> {
  const adjacency = a.counts.adjacency ?? 14;
  return {
    inputs: [a.space, b.space, adjacency],
    doing: "Comparing the pictures",
    start: () =>
      new Job((signal, report) =>
        inHolesWorker((api) => api.compare(a.space, b.space, adjacency, proxy(report)), signal),
      ),
    view: (comparison) => new Differences([a, b], comparison),
  };
}

/** The voxels that `own` has and `other` lacks, of those within the focus if there is one. */
function onlyIn(
  own: Picture,
  other: Picture,
  focus?: Focus,
): { size: Point; data: Uint8Array; origin: Point } {
  const [[nx, ny], sides] = [own.size, own.spacing ?? [1, 1, 1]];
  const bound =
    (sign: number) =>
    (n: number, axis: number): number =>
      Math.max(
        0,
        Math.min(
          n - 1,
          focus ? Math.round(focus.centre[axis] + (sign * focus.radius) / sides[axis]) : sign * n,
        ),
      );
  const origin = own.size.map(bound(-1)) as Point;
  const size = own.size.map(bound(1)).map((last, axis) => last - origin[axis] + 1) as Point;
  const data = new Uint8Array(size[0] * size[1] * size[2]);
  for (let row = 0; row < size[1] * size[2]; row++) {
    const [y, z] = [origin[1] + (row % size[1]), origin[2] + Math.floor(row / size[1])];
    for (let x = 0, at = origin[0] + nx * (y + ny * z); x < size[0]; x++, at++) {
      if (!own.data[at] || other.data[at]) continue;
      data[x + size[0] * row] = Number(!focus || isInFocus(own, focus, [origin[0] + x, y, z]));
    }
  }
  return { size, data, origin };
}

function errors(pair: Shown[], { betti, only }: Comparison): Child {
  const numbers = (values: (string | number)[]): Child => values.map((value) => h("td", {}, value));
  const error = (degree: number): string => {
    const excess = betti[0][degree] - betti[1][degree];
    return (excess > 0 ? "+" : "") + brief(excess);
  };
  const picture = ({ title }: Shown, n: number): Child =>
    h(
      "tr",
      {},
      h("th", { scope: "row", title }, coloured(colourOf(n), capital(NAMES[n])), ` ${title}`),
      numbers([...betti[n], only[n]].map(grouped)),
    );
  const columns = [...[0, 1, 2].map((degree) => feature(degree, 2)), "own voxels"];
  return h(
    "table",
    { class: "errors", "aria-label": "Errors in the Betti numbers" },
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        h("td"),
        columns.map((column) => h("th", { scope: "col" }, column)),
      ),
    ),
    h("tbody", {}, pair.map(picture)),
    h(
      "tfoot",
      { "data-testid": "betti-errors" },
      h("tr", {}, h("th", { scope: "row" }, "First minus second"), numbers([0, 1, 2].map(error)), h("td")),
    ),
  );
}

function summary([a, b]: Shown[], { only, departures }: Comparison): string {
  const moved =
    String(a.space.origin ?? [0, 0, 0]) === String(b.space.origin ?? [0, 0, 0])
      ? ""
      : " Their boxes start at different points, and are laid on each other.";
  if (only[0] + only[1] === 0) return `Identical: every voxel is the same in both.${moved}`;
  const differ = `They differ in ${counted(only[0] + only[1], "voxel")}`;
  if (departures.length === 0) return `${differ}, and none of them changes the topology.${moved}`;
  return `${differ}. In ${counted(departures.length, "place")}, that changes the topology of what they share:${moved}`;
}

class Differences implements View {
  readonly element: HTMLElement;
  readonly #pair: Shown[];
  readonly #byDegree: Departure[][];
  readonly #kinds: Kinds;
  readonly #table = new Table("Places where the topology differs", (index) => this.#kinds.pick(index));
  readonly #overview: Place;
  #degree: number | undefined;
  #shown: { departure?: Departure; place: Place };

  constructor(pair: Shown[], comparison: Comparison) {
    this.#pair = pair;
    this.#byDegree = [0, 1, 2].map((degree) => comparison.departures.filter((own) => own.degree === degree));
    const label = (degree: number, count: number): string =>
      `${capital(feature(degree, 2))}: ${grouped(count)}`;
    this.#kinds = new Kinds(
      this.#byDegree.map(({ length }) => length),
      () => this.update(),
      label,
    );
    const words = [
      "Each picture shows in colour the voxels that only it has: the ",
      coloured(colourOf(0), "first"),
      " on one side, and the ",
      coloured(colourOf(1), "second"),
      " on the other.",
    ];
    this.#overview =
      comparison.only[0] + comparison.only[1] > 0
        ? { words, light: this.#light() }
        : { words: "No voxel differs." };
    this.#shown = { place: this.#overview };
    this.element = h(
      "div",
      { class: "holes-view differences" },
      errors(pair, comparison),
      h("p", { "data-testid": "differences" }, summary(pair, comparison)),
      comparison.departures.length > 0 && [this.#kinds.element, this.#table.element],
    );
  }

  update(): void {
    const { degree, index } = this.#kinds.update();
    const list = this.#byDegree[degree];
    if (degree !== this.#degree) {
      this.#degree = degree;
      const effect = ({ picture, change }: Departure): Child => [
        "The ",
        coloured(colourOf(picture), NAMES[picture]),
        ` ${EFFECTS[change][degree]}`,
      ];
      const columns = [
        { title: "#", width: `${String(list.length).length + 2}ch`, cell: (n: number): Child => n + 1 },
        { title: "Change", width: "1fr", cell: (n: number): Child => effect(list[n]) },
        { title: "Place", width: "8em", cell: (n: number): Child => this.#written(list[n]) },
      ];
      this.#table.list(columns, list.length);
    }
    this.#table.choose(index);
    const departure = list[index ?? -1];
    if (departure !== this.#shown.departure)
      this.#shown = { departure, place: departure ? this.#place(departure) : this.#overview };
    showPlace(this.#shown.place);
  }

  #written({ picture, at }: Departure): string {
    return written(at.map((n, axis) => n + (this.#pair[picture].space.origin?.[axis] ?? 0)));
  }

  #light(focus?: Focus, extra: (theme: Theme) => Highlight[] = () => []): Place["light"] {
    const masks = [0, 1].map((n) => onlyIn(this.#pair[n].space, this.#pair[1 - n].space, focus));
    const marks = (side: Side, theme: Theme): Highlight[] => {
      const n = NAMES.indexOf(side);
      return [
        { mark: { kind: "mask", ...masks[n] }, colour: colourOf(n)(theme), through: !focus },
        ...extra(theme),
      ];
    };
    return { body: "voxels", focus, marks };
  }

  #place(departure: Departure): Place {
    const { picture, change, degree, at } = departure;
    const [a, b] = this.#pair.map(({ space }) => space);
    const side = voxelSide(a);
    const ball = { centre: at, radius: 1.6 * side };
    const focus = cutOpen(a, around(a, [{ centre: at, radius: 3 * side }]), at);
    const colours = [colourOf(0)("dark"), colourOf(1)("dark"), COLOURS.dark.muted];
    return {
      title: `The ${NAMES[picture]} ${EFFECTS[change][degree]}`,
      words: [
        `It has the voxel (${this.#written(departure)}), and the ${NAMES[1 - picture]} has not. The slices mark what only the `,
        coloured(colourOf(0), "first"),
        " has, and what only the ",
        coloured(colourOf(1), "second"),
        " has.",
      ],
      light: this.#light(focus, (theme) => [
        { mark: { kind: "ball", ...ball }, colour: COLOURS[theme].product, through: true },
      ]),
      slices: {
        found: this.#pair[0],
        through: [["Here", at]],
        reach: 12 * side,
        opacity: 0.8,
        balls: [{ ...ball, colour: COLOURS.dark.product }],
        tint: (voxel): string | undefined =>
          colours[Math.sign(a.data[voxel]) + 2 * Math.sign(b.data[voxel]) - 1],
      },
    };
  }
}
