// The panel that takes the place of the numbers: its tabs, and the wait for each view's work.
import "./holes.css";
import type { Job } from "../../model/job.ts";
import { onResults, results } from "../../model/results.ts";
import { type HolesTab, state } from "../../model/state.ts";
import { button, ICONS, iconButton, segmented } from "../../ui/controls.ts";
import { type Child, fill, h } from "../../ui/dom.ts";
import { slot } from "../../ui/layout.ts";
import { barsPlan } from "./bars.ts";
import { differencesPlan } from "./differences.ts";
import { areComparable } from "./mount.ts";
import { showPlace } from "./place.ts";
import { sizesPlan } from "./sizes.ts";
import { capital, type Plan, type Shown, type View } from "./view.ts";

const TITLES: Record<HolesTab, string> = { sizes: "Holes", bars: "Persistence", differences: "Differences" };

interface Work {
  plan: Plan;
  job: Job<unknown>;
  view?: View;
}

const same = (a: unknown[], b: unknown[]): boolean => a.every((input, n) => input === b[n]);

/** What each tab would do, for the tabs that make sense now. */
function plans(): Partial<Record<HolesTab, Plan>> {
  const { first, second } = results.get();
  if (!first || !("data" in first.space)) return {};
  return {
    sizes: sizesPlan(first as Shown),
    bars: barsPlan(first as Shown),
    differences: areComparable() ? differencesPlan(first as Shown, second as Shown) : undefined,
  };
}

class Panel {
  readonly #head = h("header", { class: "holes-head" });
  readonly #body = h("div", { class: "holes-body" });
  readonly #meter = h("progress", { "aria-label": "Progress" });
  readonly #works = new Map<HolesTab, Work>();
  #drawn: { head?: string; body?: unknown[] } = {};

  draw(): void {
    const [{ holes }, offered] = [state.get(), plans()];
    const tabs = (Object.keys(offered) as HolesTab[]).filter((tab) => offered[tab]);
    const tab = holes && !document.body.dataset.mode ? (tabs.includes(holes) ? holes : tabs[0]) : undefined;
    for (const [name, { plan, job }] of this.#works) {
      if (tab && same(plan.inputs, offered[name]?.inputs ?? [])) continue;
      this.#works.delete(name);
      if (!plan.shared) job.cancel();
    }
    const plan = tab && offered[tab];
    if (!tab || !plan) {
      this.#close();
      return;
    }
    const opening = !this.#head.isConnected;
    if (opening) fill(slot("holes"), this.#head, this.#body);
    // Without a threshold to show under it, a view has more room.
    this.#body.classList.toggle("roomy", !offered.bars || tab === "differences");
    document.body.dataset.holes = tab;
    this.#drawHead(tabs, tab);
    this.#drawBody(tab, this.#works.get(tab) ?? this.#start(tab, plan));
    // The button that opened the panel has gone from under the keyboard and the finger.
    if (opening && navigator.userActivation?.isActive) {
      this.#head.querySelector("button")?.focus({ preventScroll: true });
      slot("holes").scrollIntoView({ block: "nearest" });
    }
  }

  #close(): void {
    if (!this.#head.isConnected) return;
    const hadFocus = slot("holes").contains(document.activeElement);
    delete document.body.dataset.holes;
    this.#drawn = {};
    fill(slot("holes"));
    showPlace(null);
    if (hadFocus) document.querySelector<HTMLElement>('.results [data-key^="Where "]')?.focus();
  }

  #start(tab: HolesTab, plan: Plan): Work {
    const work = { plan, job: plan.start() };
    this.#works.set(tab, work);
    work.job.subscribe(() => queueMicrotask(() => this.draw()));
    return work;
  }

  #drawHead(tabs: HolesTab[], tab: HolesTab): void {
    const title = results.get().first?.title;
    const head = JSON.stringify([title, tabs, tab]);
    if (head === this.#drawn.head) return;
    this.#drawn.head = head;
    const options = tabs.map((name) => [name, TITLES[name]] as const);
    fill(
      this.#head,
      iconButton("Back to the numbers", ICONS.previous, () => state.set({ holes: null, hole: null })),
      h("h2", { title }, title),
      tabs.length > 1 && segmented("View", options, tab, (holes) => state.set({ holes, hole: null })),
    );
  }

  #drawBody(tab: HolesTab, work: Work): void {
    const { status } = work.job.get();
    if (status.kind === "running") this.#meter.value = status.share;
    if (status.kind === "done") work.view ??= work.plan.view(status.value);
    if (!same([work, status.kind], this.#drawn.body ?? [])) {
      this.#drawn.body = [work, status.kind];
      fill(this.#body, work.view?.element ?? h("div", { class: "holes-wait" }, this.#wait(tab, work)));
      if (!work.view) showPlace(null);
    }
    work.view?.update();
  }

  #wait(tab: HolesTab, { plan, job }: Work): Child {
    const { status } = job.get();
    if (status.kind === "running") {
      return [
        h("p", { role: "status" }, `${plan.doing}…`),
        this.#meter,
        button("Cancel", () => job.cancel()),
      ];
    }
    const again = button("Start again", () => {
      this.#works.delete(tab);
      this.draw();
    });
    const failed = status.kind === "failed";
    return [
      h("p", { role: failed ? "alert" : "status" }, failed ? capital(status.reason) : "Cancelled."),
      again,
    ];
  }
}

export function mountPanel(): void {
  const panel = new Panel();
  onResults(["holes", "hole", "least"], () => panel.draw());
  // A lesson or the editor has the picture to itself.
  new MutationObserver(() => panel.draw()).observe(document.body, { attributeFilter: ["data-mode"] });
}
