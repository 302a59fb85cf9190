// The persistence diagram and the barcode of a file's values, tied to the threshold.
import { barLines } from "../../library/holes-csv.ts";
import { barAt, ROW } from "../../library/persistence.ts";
import type { Bar, Generator } from "../../library/types.ts";
import { type Barcode, barcodeOf, bettiAt, type Cut, directionOf, isBlack } from "../../model/barcode.ts";
import { results } from "../../model/results.ts";
import { NOTHING_CHOSEN, state } from "../../model/state.ts";
import { button } from "../../ui/controls.ts";
import { h } from "../../ui/dom.ts";
import { feature, grouped, tint } from "../../ui/notation.ts";
import { generatorColour } from "../../ui/view/palette.ts";
import { placeOfBar } from "./bar.ts";
import { Diagram } from "./diagram.ts";
import { type Place, showPlace } from "./place.ts";
import { type Column, Table } from "./table.ts";
import { brief, Kinds, type Plan, type Shown, saveCsv, type View } from "./view.ts";

/** The threshold now chosen. A rule of another kind gives none, and then values fall. */
function cutOf({ file }: Shown): Cut {
  const { source } = state.get().first;
  const { rule = file?.made.rule, invert = false } = (source.kind === "file" && source.selection) || {};
  if (rule?.kind === "above" || rule?.kind === "below") return { kind: rule.kind, value: rule.value, invert };
  return { kind: "above", value: Number.NaN, invert: false };
}

function moveThreshold({ kind, value, invert }: Cut, hole: Generator | null): void {
  const { first } = state.get();
  if (first.source.kind !== "file") return;
  const selection = { ...first.source.selection, rule: { kind, value }, invert: invert || undefined };
  state.set({ first: { ...first, source: { ...first.source, selection } }, ...NOTHING_CHOSEN, hole });
}

export function barsPlan(found: Shown): Plan<Barcode> | undefined {
  const { file, counts } = found;
  if (!file?.info.histogram || file.info.kind === "mask") return undefined;
  const direction = directionOf(cutOf(found));
  return {
    inputs: [file.reader, direction, counts.adjacency],
    doing: "Following every hole through every threshold",
    shared: true,
    start: () => barcodeOf(file.reader, direction, counts.adjacency ?? 14),
    view: (barcode) => new Bars(found, barcode),
  };
}

const HINT: Place = {
  words:
    "As the threshold moves, each hole is born at one value and dies at another. Long bars, far from the " +
    "diagonal, are features; short ones are noise. Choose one to go to it, or drag the knob on the diagonal.",
};

class Bars implements View {
  readonly element: HTMLElement;
  readonly #barcode: Barcode;
  /** The least and the greatest value at which anything happens. */
  readonly #range: [number, number];
  readonly #kinds: Kinds;
  readonly #table = new Table("Barcode", (index) => this.#pick(index));
  readonly #diagram: Diagram;
  readonly #alive = h("p", { class: "caption", "data-testid": "bars-alive" });
  #found: Shown;
  #cut: Cut;
  #degree: number | undefined;
  #shown: { key: string; place: Place } = { key: "", place: HINT };

  constructor(found: Shown, barcode: Barcode) {
    this.#found = found;
    this.#barcode = barcode;
    this.#cut = cutOf(found);
    const finite = barcode.levels.filter(Number.isFinite);
    const ends = [finite.at(0) ?? 0, finite.at(-1) ?? 1];
    this.#range = [Math.min(...ends), Math.max(...ends)];
    this.#kinds = new Kinds(
      barcode.rows.map((rows) => rows.length / ROW),
      () => this.update(),
    );
    this.#diagram = new Diagram(barcode, this.#range, {
      pick: (index): void => this.#pick(index),
      drag: (value): void => this.update(value),
      drop: (value): void => moveThreshold({ ...this.#cut, value }, null),
    });
    this.element = h(
      "div",
      { class: "holes-view" },
      h(
        "div",
        { class: "spread" },
        this.#kinds.element,
        button("CSV", () => this.#save(), { title: "Save every bar as CSV" }),
      ),
      h("div", { class: "side-by-side" }, this.#table.element, this.#diagram.canvas),
      this.#alive,
    );
  }

  /** `dragged` is the threshold while the diagram's knob is held. */
  update(dragged?: number): void {
    this.#found = results.get().first as Shown;
    this.#cut = { ...cutOf(this.#found), ...(dragged !== undefined && { value: dragged }) };
    const [{ degree, index }, cut] = [this.#kinds.update(), this.#cut];
    const rows = this.#barcode.rows[degree];
    this.element.style.setProperty("--at", this.#percent(cut.value));
    if (degree !== this.#degree) this.#table.list(this.#columns(degree), rows.length / ROW);
    this.#degree = degree;
    this.#table.choose(index);
    this.#table.redraw();
    this.#diagram.show(degree, index, cut.value, (n) => this.#isAlive(rows, n, cut));

    const alive = bettiAt(this.#barcode, cut)[degree];
    const before = state.get().first.operations.length > 0 ? ", before the picture is changed further" : "";
    this.#alive.textContent = Number.isNaN(cut.value)
      ? "No threshold is chosen. A bar or the knob sets one."
      : `At the threshold ${brief(cut.value, 4)}${before}: ${grouped(alive)} ${feature(degree, alive)}, in colour.`;

    const key = JSON.stringify([degree, index, this.#found.key]);
    if (key !== this.#shown.key) {
      const place =
        index === undefined ? HINT : placeOfBar(this.#found, { degree, index }, barAt(rows, index));
      this.#shown = { key, place };
    }
    showPlace(this.#shown.place);
  }

  #isAlive(rows: Float64Array, index: number, cut: Cut): boolean {
    return (
      isBlack(rows[ROW * index], cut, this.#barcode) && !isBlack(rows[ROW * index + 1], cut, this.#barcode)
    );
  }

  /** A bar that never ends runs to the end of the range. */
  #ends({ birth, death }: Bar): [number, number] {
    const clamped = (value: number): number => Math.max(this.#range[0], Math.min(this.#range[1], value));
    return [clamped(birth), clamped(death ?? this.#range[this.#barcode.direction === "above" ? 0 : 1])];
  }

  #percent(value: number): string {
    return `${(100 * (value - this.#range[0])) / (this.#range[1] - this.#range[0] || 1)}%`;
  }

  #columns(degree: number): Column[] {
    const rows = this.#barcode.rows[degree];
    const [birth, death] = [0, 1].map(
      (column) =>
        (n: number): number =>
          rows[ROW * n + column],
    );
    const bar = (n: number): HTMLElement => {
      const [from, to] = this.#ends(barAt(rows, n)).sort((a, b) => a - b);
      const line = h("i", {
        style: `left: ${this.#percent(from)}; right: calc(100% - ${this.#percent(to)})`,
      });
      const track = h("span", { class: this.#isAlive(rows, n, this.#cut) ? "track alive" : "track" }, line);
      return tint(track, (theme) => generatorColour(degree, 0, theme));
    };
    const never = this.#barcode.direction === "above" ? -Infinity : Infinity;
    const dies = (n: number): number => (Number.isNaN(death(n)) ? never : death(n));
    return [
      { title: "Birth", width: "4em", cell: (n): string => brief(birth(n), 4), key: birth },
      {
        title: "Death",
        width: "4.4em",
        cell: (n): string => (Number.isNaN(death(n)) ? "never" : brief(death(n), 4)),
        key: dies,
      },
      { title: "Length", width: "1fr", cell: bar, key: (n): number => -n },
    ];
  }

  /** Chooses a bar, and if it is not alive moves the threshold to its middle, so that there is something to see. */
  #pick(index: number): void {
    const degree = this.#degree ?? 0;
    const rows = this.#barcode.rows[degree];
    const [from, to] = this.#ends(barAt(rows, index));
    const middle = (from + to) / 2;
    const cuts = [this.#cut.value, Number(middle.toPrecision(4)), middle, to, from].map((value) => ({
      ...this.#cut,
      value,
    }));
    const cut = cuts.find((cut) => !Number.isNaN(cut.value) && this.#isAlive(rows, index, cut));
    if (cut && cut !== cuts[0]) moveThreshold(cut, { degree, index });
    else this.#kinds.pick(index);
  }

  #save(): void {
    const bars = this.#barcode.rows.map((rows) =>
      Array.from({ length: rows.length / ROW }, (_, n) => barAt(rows, n)),
    );
    saveCsv(this.#found, "bars", barLines(bars));
  }
}
