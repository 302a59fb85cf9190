// Values that glide to their targets, or jump there if the reader prefers less motion.
import { between } from "./camera.ts";
import type { Camera, Timeline } from "./types.ts";

const GLIDE_SECONDS = 0.6;
/** A lone step of a collapse is slow enough to follow. */
const STEPS_PER_SECOND = 2;
/** A pause this long ends a rush through the steps. */
const CALM_SECONDS = 0.2;

const isStill = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class CameraMotion {
  shown: Camera;
  private from: Camera;
  private share = 1;

  constructor(public target: Camera) {
    this.shown = this.from = target;
  }

  aim(target: Camera, glide: boolean): void {
    this.target = target;
    this.from = this.shown;
    this.share = glide && !isStill() ? 0 : 1;
    if (this.share === 1) this.shown = target;
  }

  /** Whether it is still on its way. */
  advance(seconds: number): boolean {
    const t = Math.min(this.share + seconds / GLIDE_SECONDS, 1);
    this.share = t;
    this.shown = t === 1 ? this.target : between(this.from, this.target, t * t * (3 - 2 * t));
    return t < 1;
  }
}

/**
 * The moment of a collapse that is on screen. When many steps pass in a frame, the cells between a
 * leading and a trailing step are all on their way out, so that each still takes time to go.
 */
export class CollapseMotion {
  private lead: number;
  private trail: number;
  /** Seconds since it last went faster than step by step. */
  private calm = CALM_SECONDS;

  constructor(
    readonly timeline: Timeline,
    position: number,
  ) {
    this.lead = this.trail = this.stepAt(position);
  }

  get time(): number {
    return Math.max(this.lead, this.trail);
  }

  /** Whether the eye can follow one pair. */
  get isCalm(): boolean {
    return this.calm >= CALM_SECONDS;
  }

  get window(): number {
    return 1 + Math.abs(this.lead - this.trail);
  }

  /** Whether it is still on its way. */
  advance(position: number, seconds: number): boolean {
    const target = this.stepAt(position);
    const follow = (from: number, lag: number): number => {
      const gap = Math.abs(target - from);
      const stride = Math.max(gap * (1 - Math.exp(-seconds / lag)), STEPS_PER_SECOND * seconds);
      return stride >= gap || isStill() ? target : from + Math.sign(target - from) * stride;
    };
    const isLone = this.window === 1 && Math.abs(target - this.trail) <= 2;
    this.calm = isLone ? this.calm + seconds : 0;
    this.trail = follow(this.trail, isLone ? 0.5 : 0.2);
    this.lead = isLone || this.timeline.unit === "layer" ? this.trail : follow(this.lead, 0.06);
    return this.lead !== target || this.trail !== target || !this.isCalm;
  }

  private stepAt(position: number): number {
    return Math.round(position * this.timeline.steps);
  }
}
