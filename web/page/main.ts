import { mountEditor } from "../editor/editor.ts";
import { mountExport } from "../export/export.ts";
import { mountGallery } from "../gallery/gallery.ts";
import { mountLessons } from "../lesson/lesson.ts";
import { mountShare } from "../share/share.ts";
import { mountValues } from "../values/values.ts";
import { mountPage } from "./page.ts";
import { state } from "./state.ts";

state.watch(["embed"], ({ embed }) => document.body.toggleAttribute("data-embed", embed));

// The link, and then any unsaved edits, decide the state before work on it begins.
await mountShare();
await mountEditor();

mountPage();
mountValues();
mountGallery();
mountLessons();
mountExport();
