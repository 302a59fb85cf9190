// The choices for a file of values: a threshold, a band or labels, and whether to invert.

import type { Selection, Side } from "../../model/state.ts";
import { segmented, toggle } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import type { Filter, Histogram, Rule, SourceInfo } from "../../wasm/readers/readers.js";
import type { Reader } from "../../worker/reader.ts";
import { BandPicker } from "./band.ts";
import { LabelPicker } from "./labels.ts";
import type { Choose, Panel } from "./panel.ts";
import { ThresholdPicker } from "./threshold.ts";

export type VolumeInfo = SourceInfo & { histogram: Histogram; rule: Rule };

type Mode = "threshold" | "band" | "label";

const MODES = [
  ["threshold", "Threshold"],
  ["band", "Band"],
  ["label", "Label"],
] as const;

const modeOf = ({ kind }: Filter): Mode =>
  kind === "above" || kind === "below" ? "threshold" : kind === "band" ? kind : "label";

/** From Otsu's threshold to halfway up the rest of the histogram, in numbers as round as that threshold. */
function usualBand({ otsu, start, width, counts, integer }: Histogram): [number, number] {
  const high = (otsu + start + width * counts.length) / 2;
  const round = integer ? Math.floor(high) + 0.5 : Number(high.toPrecision(4));
  return [otsu, round > otsu ? round : otsu + Math.max(width, Math.abs(otsu) / 1000)];
}

export class VolumePanel implements Panel {
  readonly element: HTMLElement;
  readonly #info: VolumeInfo;
  readonly #choose: Choose;
  readonly #switches = h("div", { class: "switches" });
  readonly #threshold: ThresholdPicker;
  readonly #band: BandPicker;
  readonly #labels: LabelPicker;
  /** The last rule of each mode, to come back to. */
  readonly #rules: Record<Mode, Filter>;
  #drawn: string = "";

  constructor(side: Side, reader: Reader, info: VolumeInfo, choose: Choose) {
    this.#info = info;
    this.#choose = choose;
    this.#threshold = new ThresholdPicker(side, reader, info, choose);
    this.#band = new BandPicker(choose);
    this.#labels = new LabelPicker(info.labels, choose);
    this.#rules = {
      threshold: { kind: "above", value: info.histogram.otsu },
      band: { kind: "band", value: usualBand(info.histogram) },
      label: { kind: "nonzero" },
    };
    const parts = [this.#switches, this.#threshold.element, this.#band.element, this.#labels.element];
    this.element = h(
      "section",
      { class: "values stack", "aria-label": "Which voxels make the picture" },
      parts,
    );
  }

  update({ rule = this.#info.rule, invert = false }: Selection): void {
    const mode = modeOf(rule);
    this.#rules[mode] = rule;
    const isMask = this.#info.kind === "mask";
    this.#threshold.element.hidden = isMask || mode !== "threshold";
    this.#band.element.hidden = isMask || mode !== "band";
    if (rule.kind === "band") this.#band.update(rule.value, invert);
    this.#labels.element.hidden = isMask || mode !== "label";
    if (!isMask && (rule.kind === "above" || rule.kind === "below")) this.#threshold.update(rule, invert);
    else this.#threshold.rest();

    // Results arrive at any time, and must not replace a button that is being pressed.
    const drawn = JSON.stringify([mode === "label" || isMask ? rule : mode, invert]);
    if (drawn === this.#drawn) return;
    this.#drawn = drawn;
    this.#labels.update(rule, invert);
    fill(
      this.#switches,
      isMask
        ? h("p", { class: "phrase" }, this.#describeMask(rule, invert))
        : segmented("Select by", MODES, mode, (mode) => this.#choose({ rule: this.#rules[mode] })),
      toggle("Invert", invert, (invert) => this.#choose({ invert })),
    );
  }

  close(): void {
    this.#threshold.rest();
  }

  #describeMask(rule: Filter, invert: boolean): string {
    const [yes, no] = {
      nonzero: ["that are not zero", "that are zero"],
      above: ["above", "up to"],
      below: ["below", "from"],
      label: ["equal to", "other than"],
      labels: ["among", "other than"],
      band: ["between", "not between"],
    }[rule.kind];
    return `The voxels ${invert ? no : yes}${"value" in rule ? ` ${[rule.value].flat().join(" and ")}` : ""}`;
  }
}
