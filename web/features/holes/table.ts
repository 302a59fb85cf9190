// A sortable table that makes only the rows in sight, so its length does not matter.
import { type Child, fill, h } from "../../ui/dom.ts";

export interface Column {
  title: string;
  /** A track of a CSS grid. */
  width: string;
  cell(index: number): Child;
  /** What to sort by, greatest first. */
  key?(index: number): number;
}

/** Browsers cap an element's height. Past this, a pixel of scrolling is more than a pixel of rows. */
const MOST_PIXELS = 8_000_000;

let tables = 0;

export class Table {
  readonly element: HTMLElement;
  readonly #id = `holes-row-${++tables}`;
  readonly #head = h("div", { role: "row" });
  readonly #rows = h("div", { class: "rows", role: "rowgroup" });
  readonly #runway = h("div", { role: "presentation" }, this.#rows);
  readonly #scroller = h("div", { class: "scroller", role: "presentation", tabindex: -1 }, this.#runway);
  readonly #pick: (index: number) => void;
  #columns: Column[] = [];
  #sort = { column: -1, sign: 1 };
  /** The indices, as they are listed. */
  #order: Uint32Array = new Uint32Array();
  #chosen: number | undefined;

  constructor(label: string, pick: (index: number) => void) {
    this.#pick = pick;
    const attributes = { class: "long-table", role: "grid", "aria-label": label, tabindex: 0 };
    this.element = h(
      "div",
      { ...attributes, onkeydown: (event) => this.#step(event) },
      this.#head,
      this.#scroller,
    );
    this.#scroller.addEventListener("scroll", () => this.redraw());
    new ResizeObserver(() => this.#reveal()).observe(this.#scroller);
  }

  /** Lists the first `count` indices. */
  list(columns: Column[], count: number): void {
    this.#columns = columns;
    this.element.style.setProperty("--columns", columns.map(({ width }) => width).join(" "));
    this.element.ariaRowCount = String(count + 1);
    this.#order = new Uint32Array(count).map((_, index) => index);
    const { column, sign } = this.#sort;
    const key = columns[column]?.key;
    if (key) {
      const keys = Float64Array.from(this.#order, key);
      this.#order.sort((a, b) => sign * (keys[b] - keys[a]) || a - b);
    }
    fill(
      this.#head,
      columns.map((column, n) => this.#header(column, n)),
    );
    this.#scroller.scrollTop = 0;
    this.#reveal();
  }

  choose(index: number | undefined): void {
    if (index === this.#chosen) return;
    this.#chosen = index;
    this.#reveal();
  }

  redraw(): void {
    const { row, sight, stretch } = this.#measure();
    const top = this.#scroller.scrollTop * stretch;
    const first = Math.floor(top / row);
    const indices = [...this.#order.subarray(first, first + Math.ceil(sight / row) + 1)];
    this.#rows.style.translate = `0 ${this.#scroller.scrollTop - (top - first * row)}px`;
    fill(
      this.#rows,
      indices.map((index, n) => this.#row(index, first + n)),
    );
    if (indices.includes(this.#chosen ?? -1)) this.element.setAttribute("aria-activedescendant", this.#id);
    else this.element.removeAttribute("aria-activedescendant");
  }

  /** The heights of a row and of the window on the rows, and how much faster the rows move than the scroll bar. */
  #measure(): { row: number; sight: number; stretch: number } {
    const [row, sight] = [this.#head.getBoundingClientRect().height || 28, this.#scroller.clientHeight];
    const full = row * this.#order.length;
    this.#runway.style.height = `${Math.min(full, MOST_PIXELS)}px`;
    return { row, sight, stretch: Math.max(1, (full - sight) / (MOST_PIXELS - sight)) };
  }

  #reveal(): void {
    const [{ row, sight, stretch }, place] = [this.#measure(), this.#order.indexOf(this.#chosen ?? -1)];
    const top = this.#scroller.scrollTop * stretch;
    if (place >= 0)
      this.#scroller.scrollTop = Math.min(place * row, Math.max(top, (place + 1) * row - sight)) / stretch;
    this.redraw();
  }

  #header({ title, key }: Column, column: number): HTMLElement {
    const sign = this.#sort.column === column ? this.#sort.sign : 0;
    const onclick = (): void => {
      this.#sort = { column, sign: -sign || 1 };
      this.list(this.#columns, this.#order.length);
    };
    return h(
      "span",
      { role: "columnheader", "aria-sort": sign === 0 ? undefined : sign > 0 ? "descending" : "ascending" },
      key ? h("button", { type: "button", "data-key": title, onclick }, title) : title,
    );
  }

  #row(index: number, place: number): HTMLElement {
    const chosen = index === this.#chosen;
    return h(
      "div",
      {
        role: "row",
        id: chosen ? this.#id : undefined,
        "aria-rowindex": place + 2,
        "aria-selected": chosen,
        onclick: () => this.#pick(index),
      },
      this.#columns.map(({ cell }) => h("span", { role: "gridcell" }, cell(index))),
    );
  }

  #step(event: KeyboardEvent): void {
    const count = this.#order.length;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, End: count, Home: -count }[
      event.key
    ];
    if (step === undefined || count === 0) return;
    event.preventDefault();
    const place = this.#order.indexOf(this.#chosen ?? -1) + step;
    this.#pick(this.#order[Math.max(0, Math.min(count - 1, place))]);
  }
}
