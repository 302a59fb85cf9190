// The size and type of raw data, with a slice that follows what is typed.
import type { Point } from "../../library/types.ts";
import { slider } from "../../ui/controls.ts";
import { h } from "../../ui/dom.ts";
import type { Layout } from "../../worker/reader.ts";
import { drawSlice, rawBytes, TYPES, type TypeName, widthOf } from "./slice.ts";

const grouped = (n: number): string => n.toLocaleString("en");

/** A cube that fits the length, or else square slices of the usual sizes. */
function likely(length: number): { size: Point; type: TypeName } {
  const types = ["uint8", "uint16", "float32"] as const;
  for (const type of types) {
    const side = Math.round(Math.cbrt(length / widthOf(type)));
    if (side ** 3 * widthOf(type) === length) return { size: [side, side, side], type };
  }
  const side = [512, 256, 128, 64].find((side) => length % side ** 2 === 0) ?? Math.round(Math.cbrt(length));
  return { size: [side, side, Math.max(1, Math.floor(length / side ** 2))], type: "uint8" };
}

function menu(label: string, options: [value: string, text: string][], chosen: string): HTMLSelectElement {
  const option = ([value, text]: [string, string]): HTMLElement =>
    h("option", { value, selected: value === chosen }, text);
  return h("select", { "aria-label": label }, options.map(option));
}

export function rawForm(
  files: File[],
  length: number,
  given: Layout,
  answer: (layout: Layout) => void,
): HTMLFormElement {
  const usual = likely(length);
  const sides = (given.size ?? usual.size).map((value) =>
    h("input", { type: "number", min: 1, step: 1, required: true, inputmode: "numeric", value }),
  );
  const type = menu(
    "Type",
    Object.keys(TYPES).map((name) => [name, name]),
    given.type ?? usual.type,
  );
  const endian = menu(
    "Byte order",
    [
      ["little", "Little-endian"],
      ["big", "Big-endian"],
    ],
    given.endian ?? "little",
  );
  const canvas = h("canvas", { role: "img", "aria-label": "A slice of the data" });
  const depth = slider("Slice", 0.5, () => undefined);
  const preview = h("div", { class: "raw-slice" }, canvas, depth);
  const verdict = h("p", { role: "status" });
  const submit = h("button", { class: "button primary" }, "Open");
  const bytes = rawBytes(files, length);
  void bytes.then((found) => preview.toggleAttribute("hidden", !found));

  const layout = (): { size: Point; type: TypeName; endian: "little" | "big" } => ({
    size: sides.map((side) => side.valueAsNumber) as Point,
    type: type.value as TypeName,
    endian: endian.value as "little" | "big",
  });
  let latest = 0;
  const update = (changed?: EventTarget | null): void => {
    const [turn, width] = [++latest, widthOf(layout().type)];
    const slices = length / (sides[0].valueAsNumber * sides[1].valueAsNumber * width);
    // The depth follows from the rest, unless it is being typed.
    if (changed !== sides[2] && Number.isInteger(slices)) sides[2].valueAsNumber = slices;
    const needed = layout().size.reduce((product, side) => product * side, width);
    const isTyped = sides.every((side) => side.validity.valid);
    submit.disabled = !isTyped || needed !== length;
    endian.disabled = width === 1;
    verdict.textContent = submit.disabled
      ? `The file has ${grouped(length)} bytes${isTyped ? `, and this takes ${grouped(needed)}` : ""}.`
      : `This takes all ${grouped(length)} bytes of the file.`;
    if (!sides[0].validity.valid || !sides[1].validity.valid) return;
    void bytes.then(
      (found) => found && drawSlice(canvas, found, layout(), depth.valueAsNumber, () => turn === latest),
    );
  };
  update(given.size && sides[2]);

  const labelled = (caption: string, control: HTMLElement): HTMLElement =>
    h("label", {}, h("span", { class: "caption" }, caption), control);
  return h(
    "form",
    {
      class: "raw",
      oninput: ({ target }) => update(target === depth ? sides[2] : target),
      onsubmit: (event) => {
        event.preventDefault();
        answer(layout());
      },
    },
    h(
      "div",
      { class: "raw-fields" },
      ["Width", "Height", "Slices"].map((caption, axis) => labelled(caption, sides[axis])),
      labelled("Type", type),
      labelled("Byte order", endian),
    ),
    preview,
    h("footer", {}, verdict, submit),
  );
}
