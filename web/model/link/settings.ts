// Everything in the state but the pictures, as parts of a link. A setting at its default is left out.
import {
  type Camera,
  DEFAULT_STATE,
  type Generator,
  HOLES_TABS,
  type Look,
  type Product,
  type Pull,
  SIDES,
  STAGES,
  type State,
  TRIPLE_STEPS,
} from "../state.ts";
import type { Entries } from "./seal.ts";
import {
  flag,
  list,
  oneOf,
  parts,
  prose,
  readValue,
  real,
  type Spelling,
  triple,
  Unexpected,
  whole,
} from "./values.ts";

type Settings = Omit<State, "first" | "second" | "look">;

/** Demands a spelling for every field, so that a new one cannot be left out of links unnoticed. */
type Spellings<T> = { [Name in keyof T]-?: Spelling<NonNullable<T[Name]>> };

export const [MOST_TITLE, MOST_CAPTION] = [120, 600];

const AXES = ["x", "y", "z"] as const;
const index = whole();
const fraction = real(0, 1, 3);
const angle = real(-Infinity, Infinity, 2);
const zoom = real(0.0001, 10_000, 4);
const place = triple(real(-Infinity, Infinity, 4));
const waypoints = list(place, ";");

const generator: Spelling<Generator> = {
  write: ({ degree, index }) => `${degree}.${index}`,
  read(text: string): Generator {
    const [, degree, position] = /^(\d{1,2})\.(\d+)$/.exec(text) ?? [];
    if (!degree) throw new Unexpected("a degree and an index, such as 1.0,");
    return { degree: Number(degree), index: index.read(position) };
  },
};

const pull: Spelling<Pull> = {
  write: ({ side, fence, trail }) => `${side},${fence},${waypoints.write(trail)}`,
  read(text: string): Pull {
    const [side, fence, ...rest] = parts(text, "a side, a fence and its trail", 3, 1000);
    const trail = waypoints.read(rest.join(","));
    return { side: oneOf(SIDES).read(side), fence: oneOf([0, 1]).read(fence), trail };
  },
};

const SETTINGS: Spellings<Settings> = {
  adjacency: oneOf([6, 14, 26]),
  ring: {
    write: String,
    read(text: string): string {
      if (!/^(Z\d{0,10}|Q)$/.test(text)) throw new Unexpected("Z2, Z3, …, Q or Z");
      return text;
    },
  },
  stage: oneOf(STAGES),
  // Enough decimals to name one step among millions.
  collapse: real(0, 1, 7),
  generators: list(generator),
  product: {
    write: ({ left, right, on }) => list(generator).write([left, right]) + (on === undefined ? "" : `,${on}`),
    read(text: string): Product {
      const [left, right, on] = parts(text, "two cocycles, such as 1.0,1.1,", 2, 3);
      return { left: generator.read(left), right: generator.read(right), ...(on && { on: index.read(on) }) };
    },
  },
  loop: {
    write: (loop) => `${loop.side},${waypoints.write(loop.waypoints)}`,
    read(text: string): NonNullable<State["loop"]> {
      const [side, ...rest] = parts(text, "a side and its waypoints", 2, 30_000);
      return { side: oneOf(SIDES).read(side), waypoints: waypoints.read(rest.join(",")) };
    },
  },
  pulls: list(pull, "_"),
  higher: flag,
  beyond: {
    write: ({ side, what, indices }) => [side, what, ...indices].join(),
    read(text: string): NonNullable<State["beyond"]> {
      const [side, what, ...indices] = parts(text, "a side, what is lit and its indices", 4, 11);
      return {
        side: oneOf(SIDES).read(side),
        what: oneOf(["loops", ...TRIPLE_STEPS]).read(what),
        indices: indices.map(index.read),
      };
    },
  },
  holes: oneOf(HOLES_TABS),
  hole: generator,
  least: real(0),
  lesson: {
    write: ({ name, step }) => `${name},${step}`,
    read(text: string): NonNullable<State["lesson"]> {
      const [name, step = "0"] = parts(text, "a lesson and a step", 1, 2);
      return { name, step: index.read(step) };
    },
  },
  camera: {
    write: (camera) =>
      [
        angle.write(camera.yaw),
        angle.write(camera.pitch),
        zoom.write(camera.zoom),
        place.write(camera.pan),
      ].join(),
    read(text: string): Camera {
      const [yaw, pitch, scale, ...pan] = parts(text, "yaw, pitch, zoom and three numbers of pan", 6);
      return {
        yaw: angle.read(yaw),
        pitch: angle.read(pitch),
        zoom: zoom.read(scale),
        pan: place.read(pan.join()),
      };
    },
  },
  embed: flag,
  title: prose(MOST_TITLE),
  caption: prose(MOST_CAPTION),
};

const LOOK: Spellings<Look> = {
  palette: oneOf(["paper", "safe"]),
  shrink: fraction,
  backdrop: oneOf(["voxels", "complex", "thinned"]),
  cocycles: oneOf(["fence", "membrane", "both"]),
  ghost: flag,
  clip: {
    write: ({ axis, at, flip }) => `${AXES[axis]},${fraction.write(at)}${flip ? ",flip" : ""}`,
    read(text: string): NonNullable<Look["clip"]> {
      const [axis, at, flip] = parts(text, "an axis and a fraction, such as z,0.5,", 2, 3);
      const side = flip && { flip: oneOf(["flip"]).read(flip) === "flip" };
      return { axis: AXES.indexOf(oneOf(AXES).read(axis)) as 0 | 1 | 2, at: fraction.read(at), ...side };
    },
  },
};

export const SETTING_NAMES: string[] = [...Object.keys(SETTINGS), ...Object.keys(LOOK)];

function namesOf<T>(spellings: Spellings<T>): (keyof T & string)[] {
  return Object.keys(spellings) as (keyof T & string)[];
}

function write<T>(spellings: Spellings<T>, values: T, defaults: T): Entries {
  return namesOf(spellings).flatMap((name): Entries => {
    const [text, usual] = [values[name], defaults[name]].map((value) =>
      value === null || value === undefined ? null : spellings[name].write(value),
    );
    return text === null || text === usual ? [] : [[name, text]];
  });
}

function read<T>(spellings: Spellings<T>, given: Map<string, string>): Partial<T> {
  const values: Partial<T> = {};
  for (const name of namesOf(spellings)) {
    const text = given.get(name);
    if (text !== undefined) values[name] = readValue(name, text, spellings[name]);
  }
  return values;
}

export function writeSettings(state: State): Entries {
  return [...write<Settings>(SETTINGS, state, DEFAULT_STATE), ...write(LOOK, state.look, DEFAULT_STATE.look)];
}

export function readSettings(given: Map<string, string>, base: State): State {
  return { ...base, ...read(SETTINGS, given), look: { ...base.look, ...read(LOOK, given) } };
}
