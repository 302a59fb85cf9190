// Presents the lesson that the state names.
import "./lesson.css";
import { counts } from "../../model/crossings.ts";
import { type Lesson, orderOf, type Step, stateOf } from "../../model/lessons/step.ts";
import { current, onResults } from "../../model/results.ts";
import { setSpotlight } from "../../model/spotlight.ts";
import { SIDES, type State, state } from "../../model/state.ts";
import { thumbnail } from "../../ui/cards.ts";
import { openDialog } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { setMode, slot } from "../../ui/layout.ts";
import { pause, play } from "../../ui/playback.ts";
import { type Commands, hint, listenToSwipes, navigation, onKey } from "./controls.ts";
import { drawStep, overpasses } from "./drawing.ts";
import { stated } from "./facts.ts";
import type { Page } from "./puncture.ts";
import { sentence } from "./words.ts";

let lessons: Lesson[] = [];
/** The user's own work, put aside for the lesson. */
let interrupted: State | null = null;

function place(): { lesson: Lesson; step: number } | null {
  const at = state.get().lesson;
  const lesson = lessons.find(({ name }) => name === at?.name);
  return at && lesson?.steps[at.step] ? { lesson, step: at.step } : null;
}

function goTo(lesson: Lesson, step: number): void {
  pause();
  state.set(stateOf(lesson, step, state.get()));
}

function turn(by: number): void {
  const at = place();
  if (!at) return;
  const order = orderOf(at.lesson);
  const step = order[Math.min(Math.max(order.indexOf(at.step) + by, 0), order.length - 1)];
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

function facts({ fact, pictures }: Step): Child {
  return pictures.map((_, k) => {
    const found = current(SIDES[k]);
    const whose = pictures.length > 1 && h("span", { class: "whose" }, `${found?.title}: `);
    const all = [fact ?? []]
      .flat()
      .map((one) => found && h("span", { class: "fact" }, stated(one, SIDES[k], found), " "));
    return h("p", {}, fact && found?.analysis && [whose, all]);
  });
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
  const dialog = openDialog(
    "Lessons",
    h("div", { class: "shelf" }, lessons.map(card)),
    h("p", { class: "caption" }, hint()),
  );
}

/** What a step does besides showing its state, whether a turn of the page or a link has led to it. */
function perform(step: Step, page: Page): void {
  const [{ camera }, zoom] = [state.get(), step.portraitZoom];
  const isFramed = camera && camera.zoom === step.show?.camera?.zoom;
  if (zoom && isFramed && matchMedia("(orientation: portrait)").matches)
    state.set({ camera: { ...camera, zoom } });
  if (step.draw) drawStep(step, page);
  step.exhibit?.(page.host, page.signal);
  if (!step.play) return;
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) state.set({ collapse: 1 });
  else play();
}

/** Returns what opens the choice of a lesson. `opener` gets the focus when one ends. */
export function mountPlayer(all: Lesson[], share: () => void, opener: HTMLElement): () => void {
  lessons = all;
  const commands: Commands = { turn, goTo, leave, share };
  const results = h("div", { class: "facts", "data-testid": "facts" });
  const exhibit = h("div");
  const words = h("div", { class: "words", "aria-live": "polite" });
  const pages = h("nav", { "aria-label": "Steps" });
  const panel = h("div", { class: "lesson", tabindex: -1 }, results, exhibit, words, pages);
  let page: AbortController | undefined;

  // Before the canvas, which would orbit by the arrows.
  addEventListener("keydown", (event) => place() && onKey(event, commands), { capture: true });
  listenToSwipes(panel, commands);
  state.watch(["lesson"], ({ lesson: wanted }) => {
    const at = place();
    page?.abort();
    if (page || at) setSpotlight(null);
    if (!at) {
      if (page || wanted) setMode(null);
      if (page) opener.focus();
      page = undefined;
      panel.remove();
      if (wanted) state.set({ lesson: null });
      return;
    }
    const step = at.lesson.steps[at.step];
    const host = h("div", { class: "exhibit" });
    const text = h("p", {}, sentence(step.text));
    const say = (other: string): void => fill(text, sentence(other));
    fill(exhibit, host);
    fill(words, h("h2", {}, step.title), text, at.step === 0 && h("p", { class: "caption hint" }, hint()));
    fill(pages, navigation(at.lesson, at.step, commands));
    if (!page) {
      setMode("lesson");
      fill(slot("mode"), panel);
      panel.focus();
    }
    page = new AbortController();
    // After the other listeners to this change, one of which stops any playback.
    const { signal } = page;
    queueMicrotask(() => signal.aborted || perform(step, { host, say, signal }));
  });
  const restate = (): void => {
    const at = place();
    fill(results, at && facts(at.lesson.steps[at.step]));
  };
  onResults(["lesson", "product"], restate);
  counts.subscribe(restate);
  overpasses.subscribe(restate);
  return chooseLesson;
}
