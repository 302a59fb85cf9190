// The ways to turn a lesson's pages: keys, swipes and buttons.
import { type Lesson, orderOf } from "../../model/lessons/step.ts";
import { ICONS, iconButton } from "../../ui/controls.ts";
import { type Child, h } from "../../ui/dom.ts";
import { showError } from "../../ui/layout.ts";

export interface Commands {
  turn(by: number): void;
  goTo(lesson: Lesson, step: number): void;
  leave(): void;
  share(): void;
}

const FULL_SCREEN = "M4 9V4h5M4 4l6 6M20 15v5h-5M20 20l-6-6M15 4h5v5M20 4l-6 6M9 20H4v-5M4 20l6-6";
const SHARE = "M12 15V4M8 7.5l4-4 4 4M8 11H5v9h14v-9h-3";
/** A swipe goes at least this many pixels. */
const SWIPE = 45;

/** Presenters' clickers send Page Up and Page Down, or the arrows. */
const TURNS: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  " ": 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Backspace: -1,
  Home: -Infinity,
  End: Infinity,
};

export function hint(): string {
  return matchMedia("(pointer: coarse)").matches
    ? "Swipe the words to turn the pages, and drag a picture to turn it round."
    : "Turn the pages with the arrow keys, Space or a clicker. F fills the screen, and Escape leaves.";
}

function toggleFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  else if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(showError);
}

/** Whether a key belongs to what has the focus. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (key === " " && target.matches("button:focus-visible")) return true;
  return Boolean(
    target.closest("dialog") ?? (key.startsWith("Arrow") && target.closest(".handles, input, select")),
  );
}

export function onKey(event: KeyboardEvent, { turn, leave }: Commands): void {
  if (event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
  if (event.key in TURNS) turn(event.key === " " && event.shiftKey ? -1 : TURNS[event.key]);
  else if (event.key === "Escape") leave();
  else if (event.key.toLowerCase() === "f") toggleFullScreen();
  else return;
  event.preventDefault();
}

export function listenToSwipes(panel: HTMLElement, { turn }: Commands): void {
  let start: PointerEvent | undefined;
  panel.addEventListener("pointerdown", (event) => {
    start = event.pointerType !== "mouse" && !(event.target instanceof HTMLInputElement) ? event : undefined;
  });
  panel.addEventListener("pointerup", ({ pointerId, clientX, clientY }) => {
    if (start?.pointerId !== pointerId) return;
    const [across, down] = [clientX - start.clientX, clientY - start.clientY];
    if (Math.abs(across) > Math.max(SWIPE, 1.5 * Math.abs(down))) turn(-Math.sign(across));
  });
}

export function navigation(lesson: Lesson, step: number, { turn, goTo, leave, share }: Commands): Child {
  const order = orderOf(lesson);
  const dot = (number: number, place: number): HTMLElement =>
    h("button", {
      type: "button",
      class: "dot",
      "aria-label": `Step ${place + 1}: ${lesson.steps[number].title}`,
      "aria-current": number === step && "step",
      "data-key": `step ${number}`,
      onclick: () => goTo(lesson, number),
    });
  return [
    iconButton("Leave the lesson", ICONS.close, leave),
    h(
      "div",
      { class: "pages" },
      iconButton("Previous step", ICONS.previous, () => turn(-1), { "aria-disabled": step === order[0] }),
      h("span", { class: "dots" }, order.map(dot)),
      h("span", { class: "caption count" }, `${order.indexOf(step) + 1} of ${order.length}`),
      iconButton("Next step", ICONS.next, () => turn(1), { "aria-disabled": step === order.at(-1) }),
    ),
    h(
      "div",
      { class: "pages" },
      iconButton("Share this step", SHARE, share),
      document.fullscreenEnabled && iconButton("Full screen", FULL_SCREEN, toggleFullScreen),
    ),
  ];
}
