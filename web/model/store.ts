/** An immutable value that announces its changes. */
export class Store<T extends object> {
  #value: T;
  readonly #listeners = new Set<() => void>();

  constructor(value: T) {
    this.#value = value;
  }

  get(): Readonly<T> {
    return this.#value;
  }

  set(patch: Partial<T>): void {
    this.#value = { ...this.#value, ...patch };
    for (const listener of this.#listeners) listener();
  }

  /** Calls `listener` after every change. Returns a function that unsubscribes. */
  subscribe(listener: (value: Readonly<T>) => void): () => void {
    const notify = (): void => listener(this.#value);
    this.#listeners.add(notify);
    return (): void => void this.#listeners.delete(notify);
  }

  /** Calls `listener` now, and again whenever one of `keys` holds another object or value. */
  watch(keys: readonly (keyof T)[], listener: (value: Readonly<T>) => void): () => void {
    let seen = this.#value;
    const unsubscribe = this.subscribe((value) => {
      const changed = keys.some((key) => value[key] !== seen[key]);
      seen = value;
      if (changed) listener(value);
    });
    listener(seen);
    return unsubscribe;
  }
}
