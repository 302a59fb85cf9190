// The page's few kinds of control. Their styles are in styles/controls.css.
import { Store } from "../model/store.ts";
import { type Attributes, type Child, h, icon } from "./dom.ts";

export const ICONS = {
  close: "M6 6l12 12M18 6L6 18",
  previous: "M14.5 6l-6 6 6 6",
  next: "M9.5 6l6 6-6 6",
  play: "M8 5.5v13l10.5-6.5z",
  pause: "M8.5 6v12M15.5 6v12",
  stepBack: "M7 6v12M18 6.5v11L10 12z",
  stepForward: "M17 6v12M6 6.5v11l8-5.5z",
  reset: "M5 5v5h5M5.3 10a7.2 7.2 0 1 1 .3 5",
};

export function button(label: string, onclick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  return h("button", { type: "button", class: "button", "data-key": label, onclick, ...attributes }, label);
}

export function iconButton(
  label: string,
  path: string,
  onclick: () => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  const named = { "aria-label": label, title: label, "data-key": label };
  return h(
    "button",
    { type: "button", class: "button quiet round", ...named, onclick, ...attributes },
    icon(path),
  );
}

export function toggle(label: string, on: boolean, change: (on: boolean) => void): HTMLButtonElement {
  return button(label, () => change(!on), { "aria-pressed": on });
}

/** One choice among a few, side by side. */
export function segmented<T extends string | number>(
  label: string,
  options: readonly (readonly [T, Child])[],
  chosen: T,
  choose: (value: T) => void,
): HTMLElement {
  const segment = ([value, text]: readonly [T, Child]): HTMLElement =>
    h(
      "button",
      {
        type: "button",
        "aria-pressed": value === chosen,
        "data-key": `${label} ${value}`,
        onclick: () => choose(value),
      },
      text,
    );
  return h("div", { class: "segmented", role: "group", "aria-label": label }, options.map(segment));
}

/** A slider from 0 to 1, unless `attributes` say otherwise. */
export function slider(
  label: string,
  value: number,
  change: (value: number) => void,
  attributes: Attributes = {},
): HTMLInputElement {
  const range = { type: "range", min: 0, max: 1, step: 0.01, ...attributes };
  const input = h("input", { "aria-label": label, "data-key": label, ...range, value });
  input.addEventListener("input", () => change(input.valueAsNumber));
  return input;
}

/** A control with a small caption before it. The control carries its own accessible name. */
export function field(caption: string, ...control: Child[]): HTMLElement {
  return h("div", { class: "field" }, h("span", { class: "caption" }, caption), control);
}

/** Announces each dialog that opens or closes. */
export const dialogs = new Store<object>({});

/** Opens a modal dialog, which leaves the document when it closes. */
export function openDialog(title: string, ...content: Child[]): HTMLDialogElement {
  const dialog: HTMLDialogElement = h(
    "dialog",
    {
      "aria-label": title,
      onclose: () => {
        dialog.remove();
        dialogs.set({});
      },
      onclick: (event) => {
        if (event.target === dialog) dialog.close();
      },
    },
    h(
      "header",
      {},
      h("h2", {}, title),
      iconButton("Close", ICONS.close, () => dialog.close()),
    ),
    h("div", { class: "dialog-body" }, content),
  );
  document.body.append(dialog);
  dialog.showModal();
  dialogs.set({});
  return dialog;
}
