// The Share dialog: the link, its QR code, the iframe snippet and the scene file.

import { writeLink } from "../../model/link/link.ts";
import { writeScene } from "../../model/link/scene.ts";
import { MOST_CAPTION, MOST_TITLE } from "../../model/link/settings.ts";
import { results, shown } from "../../model/results.ts";
import { type State, state } from "../../model/state.ts";
import { button, openDialog } from "../../ui/controls.ts";
import { type Child, fill, h, save } from "../../ui/dom.ts";
import { showError } from "../../ui/layout.ts";
import { urlOf } from "./address.ts";
import { packer } from "./packer.ts";
import { portableState } from "./portable.ts";
import { QR_LIMIT, qrCode } from "./qr.ts";

/** Beyond this, chat programs begin to cut. */
const SAFE_LENGTH = 2000;

const IS_LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

function caption(...text: Child[]): HTMLElement {
  return h("p", { class: "caption" }, text);
}

function section(title: string, ...content: Child[]): HTMLElement {
  return h("section", { class: "stack" }, h("h3", {}, title), content);
}

function titleOfView(): string {
  return (
    state.get().title ??
    shown()
      .map(({ found }) => found.title)
      .join(" and ")
  );
}

/** A line of text with its button. Where the clipboard is closed to scripts, the text is left selected. */
function copyable(text: string, name: string, label: string, primary: boolean): HTMLElement {
  const field = h("input", { type: "text", readonly: true, value: text, "aria-label": name });
  field.addEventListener("focus", () => field.select());
  const status = h("span", { class: "visually-hidden", role: "status" });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      status.textContent = "Copied";
    } catch {
      field.select();
      status.textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
    }
    control.textContent = status.textContent;
  };
  const onblur = (): void => control.replaceChildren(label);
  const control = button(label, copy, { class: primary ? "button primary" : "button", onblur });
  return h("div", { class: "copyable" }, field, control, status);
}

function linkNotes(url: string, { first, second }: State): string[] {
  const kinds = [first, second].map((subject) => subject?.source.kind);
  const notes = ["It opens exactly this view."];
  if (kinds.includes("picture") || kinds.includes("complex")) {
    notes.push(
      "The picture is packed inside the link: nothing is uploaded, and whoever has the link has the picture.",
    );
  }
  if (url.length > SAFE_LENGTH) {
    notes.push(`Some chat programs will cut its ${url.length.toLocaleString("en")} characters short.`);
  }
  return notes;
}

function loopbackWarning(): HTMLElement {
  return h(
    "p",
    { class: "note" },
    "This address works only on this computer, so the link and its QR code will not open on a phone. For a class, run ",
    h("code", {}, "npx voxcup --lan"),
    " and share from the address that it prints.",
  );
}

/** The words go into the state, so the view behind the dialog shows them as they are typed. */
function wordFields(): HTMLElement {
  const field = (name: "title" | "caption", label: string, maxlength: number): HTMLElement => {
    const attributes = { type: "text", maxlength, "aria-label": label, placeholder: `${label} (optional)` };
    const input = h("input", { ...attributes, value: state.get()[name] ?? "" });
    input.addEventListener("input", () => state.set({ [name]: input.value.trim() || null }));
    return input;
  };
  return h(
    "div",
    { class: "stack" },
    field("title", "Title", MOST_TITLE),
    field("caption", "Caption", MOST_CAPTION),
  );
}

function roomCode(url: string): HTMLElement {
  if (url.length > QR_LIMIT) return caption("The link is too long for a QR code.");
  const enlarge = (): void => openDialog("Scan to open this view", qrCode(url)).classList.add("room");
  const code = h(
    "button",
    { type: "button", "aria-label": "Enlarge the QR code", onclick: enlarge },
    qrCode(url),
  );
  return h(
    "div",
    { class: "room-code" },
    code,
    !IS_LOOPBACK && caption("For the room: click the code to fill the screen with it."),
  );
}

function snippet(url: string): string {
  const title = `Voxcup: ${titleOfView()}`.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const style = "width:100%;height:600px;border:0";
  return `<iframe src="${url}" title="${title}" style="${style}" loading="lazy" allow="fullscreen"></iframe>`;
}

async function saveScene(): Promise<void> {
  const portable = portableState("pack");
  if (!portable) return;
  const text = await writeScene(portable, packer);
  save(`${portable.first.source.name}.voxcup`, new Blob([text], { type: "application/octet-stream" }));
}

function sceneButton(primary: boolean): HTMLElement {
  const pack = async (): Promise<void> => {
    control.textContent = "Packing…";
    await saveScene().catch((error: unknown) => {
      control.closest("dialog")?.close();
      showError(error);
    });
    control.textContent = "Save scene file";
  };
  const control = button("Save scene file", pack, { class: primary ? "button primary" : "button" });
  return h("div", { class: "copyable" }, caption("Dropped on this page, it reopens this view."), control);
}

async function contents(portable: State): Promise<Child> {
  const { fragment, absent } = await writeLink(portable, packer);
  if (absent.length > 0) {
    const verb = absent.length > 1 ? "are" : "is";
    return [
      h("p", {}, `${absent.join(" and ")} ${verb} too big for a link. Send a scene file instead.`),
      sceneButton(true),
    ];
  }
  const url = urlOf(fragment);
  const embedded = urlOf((await writeLink({ ...portable, embed: true }, packer)).fragment);
  return [
    section(
      "Link",
      copyable(url, "Link", "Copy link", true),
      caption(linkNotes(url, portable).join(" ")),
      IS_LOOPBACK && loopbackWarning(),
      roomCode(url),
    ),
    section("Embed in a page", copyable(snippet(embedded), "Embed code", "Copy embed code", false)),
    section("Scene file", sceneButton(false)),
  ];
}

export function openShare(): void {
  const body = h("div", { class: "share" }, caption("There is no picture to share yet."));
  // A lesson has words of its own.
  const dialog = openDialog("Share", !state.get().lesson && wordFields(), body);
  let [begun, latest] = [false, 0];
  const draw = async (): Promise<void> => {
    const portable = portableState();
    if (!portable) return;
    const [turn, first] = [++latest, !begun];
    begun = true;
    if (first) fill(body, caption("Packing the picture…"));
    const content = await contents(portable).catch((error: Error) =>
      h("p", { role: "alert" }, error.message),
    );
    if (turn !== latest) return;
    fill(body, content);
    if (first) body.querySelector<HTMLElement>(".primary")?.focus();
  };
  const stops = [results.subscribe(() => begun || draw()), state.watch(["title", "caption"], draw)];
  dialog.addEventListener("close", () => {
    for (const stop of stops) stop();
  });
}
