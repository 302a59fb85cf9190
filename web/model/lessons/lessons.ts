import { LINKING } from "./linking.ts";
import type { Lesson } from "./step.ts";
import { TORUS_OR_WEDGE } from "./torus-or-wedge.ts";

export const LESSONS: Lesson[] = [TORUS_OR_WEDGE, LINKING];
