/** Versions to undo and redo. The oldest are forgotten once they weigh more than `budget` together. */
export class History<T> {
  #versions: T[] = [];
  #at: number = -1;

  constructor(
    readonly weigh: (version: T) => number,
    readonly budget: number,
  ) {}

  get present(): T | undefined {
    return this.#versions[this.#at];
  }

  /** Whether there is a version one step back (−1) or forward (1). */
  has(step: -1 | 1): boolean {
    return this.#versions[this.#at + step] !== undefined;
  }

  go(step: -1 | 1): void {
    if (this.has(step)) this.#at += step;
  }

  clear(): void {
    this.#versions = [];
    this.#at = -1;
  }

  push(version: T): void {
    this.#versions = [...this.#versions.slice(0, this.#at + 1), version];
    let weight = this.#versions.reduce((sum, kept) => sum + this.weigh(kept), 0);
    // However big the picture, its last edit can be undone.
    while (weight > this.budget && this.#versions.length > 2)
      weight -= this.weigh(this.#versions.shift() as T);
    this.#at = this.#versions.length - 1;
  }
}
