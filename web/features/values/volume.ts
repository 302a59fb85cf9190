// The choices for a file of values: a threshold or a label, and whether to invert.

import type { Selection, Side } from "../../model/state.ts";
import { segmented, toggle } from "../../ui/controls.ts";
import { fill, h } from "../../ui/dom.ts";
import type { Histogram, Rule, SourceInfo } from "../../wasm/readers/readers.js";
import type { Reader } from "../../worker/reader.ts";
import { LabelPicker } from "./labels.ts";
import type { Choose, Panel } from "./panel.ts";
import { ThresholdPicker } from "./threshold.ts";

export type VolumeInfo = SourceInfo & { histogram: Histogram; rule: Rule };

type Mode = "threshold" | "label";

const MODES = [
  ["threshold", "Threshold"],
  ["label", "Label"],
] as const;

const modeOf = ({ kind }: Rule): Mode => (kind === "above" || kind === "below" ? "threshold" : "label");

export class VolumePanel implements Panel {
  readonly element: HTMLElement;
  readonly #info: VolumeInfo;
  readonly #choose: Choose;
  readonly #switches = h("div", { class: "switches" });
  readonly #threshold: ThresholdPicker;
  readonly #labels: LabelPicker;
  /** The last rule of each mode, to come back to. */
  readonly #rules: Record<Mode, Rule>;
  #drawn: string = "";

  constructor(side: Side, reader: Reader, info: VolumeInfo, choose: Choose) {
    this.#info = info;
    this.#choose = choose;
    this.#threshold = new ThresholdPicker(side, reader, info, choose);
    this.#labels = new LabelPicker(info.labels, choose);
    this.#rules = { threshold: { kind: "above", value: info.histogram.otsu }, label: { kind: "nonzero" } };
    const parts = [this.#switches, this.#threshold.element, this.#labels.element];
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
    this.#labels.element.hidden = isMask || mode !== "label";
    if (!isMask && (rule.kind === "above" || rule.kind === "below")) this.#threshold.update(rule, invert);
    else this.#threshold.rest();

    // Result arrive at any time, and must not replace a button that is being pressed.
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

  #describeMask(rule: Rule, invert: boolean): string {
    const [yes, no] = {
      nonzero: ["that are not zero", "that are zero"],
      above: ["above", "up to"],
      below: ["below", "from"],
      label: ["equal to", "other than"],
    }[rule.kind];
    return `The voxels ${invert ? no : yes}${"value" in rule ? ` ${rule.value}` : ""}`;
  }
}
