// How the values in a link are spelt. Reading checks them, because anyone can write a link.
import type { Point } from "../../library/types.ts";

export interface Spelling<T> {
  write(value: T): string;
  /** Throws an `Unexpected`. */
  read(text: string): T;
}

/** Its message is what should have stood there. */
export class Unexpected extends Error {}

export function readValue<T>(name: string, text: string, spelling: Spelling<T>): T {
  try {
    return spelling.read(text);
  } catch (error) {
    if (!(error instanceof Unexpected)) throw error;
    throw new Error(`This link has ${name}=${text.slice(0, 40)}, where ${error.message} should stand.`);
  }
}

export function oneOf<const T extends string | number>(choices: readonly T[]): Spelling<T> {
  return {
    write: String,
    read(text: string): T {
      const choice = choices.find((candidate) => String(candidate) === text);
      if (choice === undefined) throw new Unexpected(`one of ${choices.join(", ")}`);
      return choice;
    },
  };
}

/** With `decimals`, written no more exactly than that. */
export function real(min: number = -Infinity, max: number = Infinity, decimals?: number): Spelling<number> {
  return {
    write: (value: number): string =>
      String(decimals === undefined ? value : Number(value.toFixed(decimals))),
    read(text: string): number {
      const value = /^[-+.\de]+$/i.test(text) ? Number(text) : Number.NaN;
      if (Number.isFinite(value) && value >= min && value <= max) return value;
      throw new Unexpected(Number.isFinite(max) ? `a number from ${min} to ${max}` : "a number");
    },
  };
}

export function whole(min: number = 0, max: number = 2 ** 31 - 1): Spelling<number> {
  return {
    write: String,
    read(text: string): number {
      if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
      throw new Unexpected(`a whole number from ${min} to ${max}`);
    },
  };
}

/** A bare name counts as 1. */
export const flag: Spelling<boolean> = {
  write: (on) => (on ? "1" : "0"),
  read: (text) => text === "" || oneOf([0, 1]).read(text) === 1,
};

export function list<T>(item: Spelling<T>, separator: string = ","): Spelling<T[]> {
  return {
    write: (values: T[]): string => values.map((value) => item.write(value)).join(separator) || "none",
    read: (text: string): T[] =>
      text === "none" ? [] : text.split(separator).map((part) => item.read(part)),
  };
}

/** The comma-separated parts of a value that has the given form. */
export function parts(text: string, form: string, least: number, most: number = least): string[] {
  const found = text.split(",");
  if (found.length < least || found.length > most) throw new Unexpected(form);
  return found;
}

export function triple(item: Spelling<number>): Spelling<Point> {
  return {
    write: list(item).write,
    read: (text: string): Point => parts(text, "three numbers", 3).map((part) => item.read(part)) as Point,
  };
}

export const words: Spelling<string> = { write: String, read: String };

export function prose(most: number): Spelling<string> {
  return {
    write: String,
    read(text: string): string {
      if (text.length > most) throw new Unexpected(`at most ${most} characters`);
      return text;
    },
  };
}
