// All the lessons, which are loaded when one is first wanted.
import type { Lesson } from "./step.ts";

/** A whole lesson, or more steps for the end of one that has its name. */
type Addition = Lesson | Pick<Lesson, "name" | "steps">;

const additions: (() => Promise<Addition>)[] = [];

/** For a feature that teaches. Call it before any link is read. */
export function addLesson(load: () => Promise<Addition>): void {
  additions.push(load);
}

export async function allLessons(): Promise<Lesson[]> {
  const [{ LESSONS }, ...added] = await Promise.all([
    import("./lessons.ts"),
    ...additions.map((load) => load()),
  ]);
  const parts = [...LESSONS, ...added];
  const stepsOf = (name: string): Lesson["steps"] =>
    parts.flatMap((part) => (part.name === name ? part.steps : []));
  return parts
    .filter((part) => "title" in part)
    .map((lesson) => ({ ...lesson, steps: stepsOf(lesson.name) }));
}
