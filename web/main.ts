// Puts the page together. Features do not know of each other, and meet only here.
import { mountAbout } from "./features/about/about.ts";
import { mountCanvas } from "./features/canvas/canvas.ts";
import { mountOverlays } from "./features/canvas/overlays.ts";
import { mountCaption } from "./features/caption/caption.ts";
import { mountCompare } from "./features/compare/compare.ts";
import { mountEditor } from "./features/editor/editor.ts";
import { mountExport } from "./features/export/export.ts";
import { mountGallery } from "./features/gallery/gallery.ts";
import { mountHigher } from "./features/higher/higher.ts";
import { mountHoles } from "./features/holes/mount.ts";
import { mountLessons } from "./features/lesson/lesson.ts";
import { linkingOf, mountLinking } from "./features/linking/linking.ts";
import { mountMethod } from "./features/method/method.ts";
import { mountDrop } from "./features/open/drop.ts";
import { mountReload } from "./features/reload/reload.ts";
import { mountResults } from "./features/results/results.ts";
import { mountShare, openShareDialog, sceneOpener } from "./features/share/share.ts";
import { mountStages } from "./features/stages/stages.ts";
import { mountValues } from "./features/values/values.ts";
import { startComputing } from "./model/compute.ts";
import { addLesson } from "./model/lessons/catalogue.ts";
import { state } from "./model/state.ts";
import { clearError, showError } from "./ui/layout.ts";

state.watch(["embed"], ({ embed }) => document.body.toggleAttribute("data-embed", embed));

addLesson(async () => ({ name: "linking", steps: (await import("./features/higher/steps.ts")).STEPS }));
addLesson(async () => (await import("./features/method/lesson.ts")).LESSON);

// The link, and then a reload's files and edits, decide the state before work on it begins.
await mountShare();
await mountReload();
await mountEditor();
startComputing({ showError, clearError });

mountCaption();
mountCanvas();
mountOverlays();
mountLinking();
mountResults(linkingOf);
mountStages();
mountMethod();
mountDrop(sceneOpener);
mountCompare();
mountAbout();
mountValues();
mountHigher();
mountHoles();
mountGallery();
mountLessons(openShareDialog);
mountExport();
