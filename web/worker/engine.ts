import type { Remote } from "comlink";
import type { Adjacency, Complex, Picture } from "../library/types.ts";
import { Channel, type Task } from "./channel.ts";
import type { EngineService } from "./engine.worker.ts";

export type Question<T> = Task<EngineService, T>;

export interface Problem {
  space: Picture | Complex;
  adjacency: Adjacency;
  ring: string;
}

/** What each living worker holds. */
const held = new WeakMap<Remote<EngineService>, Problem>();

async function load(api: Remote<EngineService>, problem: Problem): Promise<void> {
  const { space, adjacency, ring } = problem;
  const before = held.get(api);
  held.delete(api);
  if (before?.space !== space || before.adjacency !== adjacency) await api.load(space, adjacency, ring);
  else if (before.ring !== ring) await api.setRing(ring);
  held.set(api, problem);
}

/** The engine in a worker of its own. */
export class Engine extends Channel<EngineService> {
  constructor() {
    super(() => new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" }));
  }

  /** Asks about `problem`, first loading it unless the worker holds it already. */
  ask<T>(problem: Problem, question: Question<T>, signal?: AbortSignal): Promise<T> {
    return this.run(async (api) => {
      await load(api, problem);
      return question(api);
    }, signal);
  }
}
