import { mountAbout } from "./about.ts";
import { mountCanvas } from "./canvas.ts";
import { mountCompare } from "./compare.ts";
import { mountDrop } from "./drop.ts";
import { startInquiries } from "./inquiry.ts";
import { mountOverlays } from "./overlays.ts";
import { mountResults } from "./results/results.ts";
import { mountStages } from "./stages/stages.ts";

/** Starts work on whatever the state holds, and shows it. */
export function mountPage(): void {
  startInquiries();
  mountCanvas();
  mountOverlays();
  mountResults();
  mountStages();
  mountDrop();
  mountCompare();
  mountAbout();
}
