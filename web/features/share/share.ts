// Links, scene files, embedding and offline use: the parts that every visit needs.

import { writeLink } from "../../model/link/link.ts";
import { isScene, readScene } from "../../model/link/scene.ts";
import { results, settled } from "../../model/results.ts";
import { open, type Side, state } from "../../model/state.ts";
import { h } from "../../ui/dom.ts";
import { addAction, showError, slot } from "../../ui/layout.ts";
import { followAddress, urlOf } from "./address.ts";
import { packer } from "./packer.ts";
import { portableState } from "./portable.ts";
import "./share.css";

/** If the files are a scene, reads it and resolves to what shows it. */
export async function sceneOpener([file, ...others]: File[]): Promise<((side: Side) => void) | null> {
  if (others.length > 0 || !(await isScene(file).catch(() => false))) return null;
  const scene = await readScene(file, packer);
  return (side) =>
    side === "second" ? open(scene.first, side) : state.set({ ...scene, embed: state.get().embed });
}

/** The one way out of an embedded view: the same state, on the whole page. */
function mountWayOut(): void {
  const link = h(
    "a",
    { class: "way-out", target: "_blank", rel: "noopener", href: urlOf("") },
    "Open in Voxcup",
  );
  const update = async (): Promise<void> => {
    const portable = state.get().embed && portableState();
    if (portable) link.href = urlOf((await writeLink({ ...portable, embed: false }, packer)).fragment);
  };
  state.subscribe(update);
  results.subscribe(update);
  slot("canvas").after(link);
}

/** Waits for the first picture, so that fetching the rest of the site does not delay it. */
function keepForOffline(): void {
  const stop = results.subscribe(() => {
    if (!settled()) return;
    stop();
    // Service workers are missing over plain HTTP, and forbidden in sandboxed frames.
    const register = async (): Promise<unknown> => navigator.serviceWorker.register("./offline.js");
    if (import.meta.env.PROD && !state.get().embed) register().catch(() => undefined);
  });
}

export function openShareDialog(): void {
  import("./dialog.ts").then(({ openShare }) => openShare()).catch(showError);
}

/** Resolves once the state is what the address says. */
export async function mountShare(): Promise<void> {
  addAction("share", "Share", openShareDialog);
  mountWayOut();
  keepForOffline();
  await followAddress();
}
