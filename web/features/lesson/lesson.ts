// The way into the lessons. Their player is loaded when one is first wanted.
import { allLessons } from "../../model/lessons/catalogue.ts";
import { state } from "../../model/state.ts";
import { addAction, setMode, showError } from "../../ui/layout.ts";

export function mountLessons(share: () => void): void {
  let loaded: Promise<() => void> | undefined;
  const load = (): Promise<() => void> => {
    loaded ??= Promise.all([import("./player.ts"), allLessons()]).then(
      ([{ mountPlayer }, lessons]) => mountPlayer(lessons, share, action),
      (error) => {
        loaded = undefined;
        setMode(null);
        throw error;
      },
    );
    return loaded;
  };
  const action = addAction("lessons", "Lessons", () =>
    load()
      .then((choose) => choose())
      .catch(showError),
  );
  state.watch(["lesson"], ({ lesson }) => {
    if (!lesson || loaded) return;
    setMode("lesson");
    load().catch(showError);
  });
}
