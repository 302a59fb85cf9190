// Links, scene files, embedding and offline use: the parts that every visit needs.

import { h } from "../page/dom.ts";
import { addOpener } from "../page/drop.ts";
import { findings, settled } from "../page/findings.ts";
import { addAction, showError, slot } from "../page/layout.ts";
import { open, type Side, state } from "../page/state.ts";
import { followAddress, urlOf } from "./address.ts";
import { writeLink } from "./link/link.ts";
import { isScene, readScene } from "./link/scene.ts";
import { packer } from "./packer.ts";
import { portableState } from "./portable.ts";
import "./share.css";

async function openScene([file, ...others]: File[], side: Side): Promise<boolean> {
  if (others.length > 0 || !(await isScene(file).catch(() => false))) return false;
  const scene = await readScene(file, packer);
  if (side === "second") open(scene.first, side);
  else state.set({ ...scene, embed: state.get().embed });
  return true;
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
  findings.subscribe(update);
  slot("canvas").after(link);
}

/** Waits for the first picture, so that fetching the rest of the site does not delay it. */
function keepForOffline(): void {
  const stop = findings.subscribe(() => {
    if (!settled()) return;
    stop();
    // Service workers are missing over plain HTTP, and forbidden in sandboxed frames.
    const register = async (): Promise<unknown> => navigator.serviceWorker.register("./offline.js");
    if (import.meta.env.PROD && !state.get().embed) register().catch(() => undefined);
  });
}

/** Resolves once the state is what the address says. */
export async function mountShare(): Promise<void> {
  addAction("share", "Share", () =>
    import("./dialog.ts").then(({ openShare }) => openShare()).catch(showError),
  );
  addOpener(openScene);
  mountWayOut();
  keepForOffline();
  await followAddress();
}
