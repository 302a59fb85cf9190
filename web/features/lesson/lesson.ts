// Presents the lesson that the state names, and turns its pages.
import "./lesson.css";
import { findLesson, LESSONS } from "../../model/lessons/lessons.ts";
import { type Lesson, type Step, stateOf } from "../../model/lessons/step.ts";
import { current, onResults } from "../../model/results.ts";
import { SIDES, type State, state } from "../../model/state.ts";
import { thumbnail } from "../../ui/cards.ts";
import { ICONS, iconButton, openDialog } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { addAction, setMode, showError, slot } from "../../ui/layout.ts";
import { pause, play } from "../../ui/playback.ts";
import { sentence, stated } from "./words.ts";

const FULL_SCREEN = "M4 9V4h5M4 4l6 6M20 15v5h-5M20 20l-6-6M15 4h5v5M20 4l-6 6M9 20H4v-5M4 20l6-6";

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

/** The user's own work, put aside for the lesson. */
let interrupted: State | null = null;

function place(): { lesson: Lesson; step: number } | null {
  const at = state.get().lesson;
  const lesson = at && findLesson(at.name);
  return at && lesson?.steps[at.step] ? { lesson, step: at.step } : null;
}

function goTo(lesson: Lesson, step: number): void {
  pause();
  state.set(stateOf(lesson, step, state.get()));
  if (!lesson.steps[step].play) return;
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) state.set({ collapse: 1 });
  else play();
}

function turn(by: number): void {
  const at = place();
  if (!at) return;
  const step = Math.min(Math.max(at.step + by, 0), at.lesson.steps.length - 1);
  if (step !== at.step) goTo(at.lesson, step);
}

function start(lesson: Lesson): void {
  const now = state.get();
  interrupted = SIDES.some((side) => now[side] && now[side].source.kind !== "example") ? now : null;
  goTo(lesson, 0);
}

/** The last scene stays to be explored, unless there is work to go back to. */
function leave(): void {
  state.set({ ...interrupted, lesson: null });
  interrupted = null;
  if (document.fullscreenElement) void document.exitFullscreen();
}

function toggleFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  else if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(showError);
}

function onKey(event: KeyboardEvent): void {
  if (!place() || event.ctrlKey || event.metaKey || event.altKey) return;
  // Space belongs to a focused button.
  if (
    event.key === " " &&
    event.target instanceof HTMLButtonElement &&
    event.target.matches(":focus-visible")
  )
    return;
  if (event.key in TURNS) turn(event.key === " " && event.shiftKey ? -1 : TURNS[event.key]);
  else if (event.key === "Escape") leave();
  else if (event.key.toLowerCase() === "f") toggleFullScreen();
  else return;
  event.preventDefault();
}

function facts({ fact, pictures }: Step): Child {
  return pictures.map((_, k) => {
    const found = current(SIDES[k]);
    const whose = pictures.length > 1 && h("span", { class: "whose" }, `${found?.title}: `);
    return h("p", {}, fact && found?.analysis && [whose, stated(fact, found.analysis)]);
  });
}

function navigation(lesson: Lesson, step: number): Child {
  const dot = ({ title }: Step, k: number): HTMLElement =>
    h("button", {
      type: "button",
      class: "dot",
      "aria-label": `Step ${k + 1}: ${title}`,
      "aria-current": k === step && "step",
      "data-key": k,
      onclick: () => goTo(lesson, k),
    });
  const last = lesson.steps.length - 1;
  return [
    iconButton("Leave the lesson", ICONS.close, leave),
    h(
      "div",
      { class: "pages" },
      iconButton("Previous step", ICONS.previous, () => turn(-1), { "aria-disabled": step === 0 }),
      lesson.steps.map(dot),
      iconButton("Next step", ICONS.next, () => turn(1), { "aria-disabled": step === last }),
    ),
    iconButton("Full screen", FULL_SCREEN, toggleFullScreen, { disabled: !document.fullscreenEnabled }),
  ];
}

function chooseLesson(): void {
  const card = (lesson: Lesson): HTMLElement => {
    const choose = (): void => {
      dialog.close();
      start(lesson);
    };
    return h(
      "button",
      { type: "button", class: "example", onclick: choose },
      thumbnail(lesson.cover),
      h("strong", {}, lesson.title),
      h("span", { class: "caption" }, lesson.summary),
    );
  };
  const keys =
    "Turn the pages with the arrow keys, Space or a clicker. F fills the screen, and Escape leaves.";
  const dialog = openDialog(
    "Lessons",
    h("div", { class: "shelf" }, LESSONS.map(card)),
    h("p", { class: "caption" }, keys),
  );
}

export function mountLessons(): void {
  const results = h("div", { class: "facts", "data-testid": "facts" });
  const words = h("div", { class: "words", "aria-live": "polite" });
  const pages = h("nav", { "aria-label": "Steps" });
  const panel = h("div", { class: "lesson", tabindex: -1 }, results, words, pages);

  const action = addAction("lessons", "Lessons", chooseLesson);
  // Before the canvas, which would orbit by the arrows.
  addEventListener("keydown", onKey, { capture: true });
  state.watch(["lesson"], ({ lesson: wanted }) => {
    const at = place();
    if (!at) {
      if (panel.isConnected) {
        setMode(null);
        action.focus();
      }
      panel.remove();
      if (wanted) state.set({ lesson: null });
      return;
    }
    const { title, text } = at.lesson.steps[at.step];
    fill(words, h("h2", {}, title), h("p", {}, sentence(text)));
    fill(pages, navigation(at.lesson, at.step));
    if (panel.isConnected) return;
    setMode("lesson");
    fill(slot("mode"), panel);
    panel.focus();
  });
  onResults(["lesson", "product"], () => {
    const at = place();
    fill(results, at && facts(at.lesson.steps[at.step]));
  });
}
