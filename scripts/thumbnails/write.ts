// Writes the gallery's images into web/public/, unless they are up to date.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import sharp from "sharp";
import { EXAMPLES } from "../../web/model/examples/examples.ts";
import { thumbnail } from "./thumbnail.ts";

const FOLDER = "web/public/thumbnails";
const STAMP = "node_modules/.voxcup-thumbnails";
/** Twice the size of a card, for dense screens. They are drawn at twice that again, to smooth their edges. */
const [WIDTH, HEIGHT] = [420, 280];

function fingerprint(): string {
  const hash = createHash("sha256").update(readFileSync("web/ui/view/palette.ts"));
  for (const folder of ["scripts/thumbnails", "web/model/examples"]) {
    for (const file of readdirSync(folder).sort()) hash.update(readFileSync(`${folder}/${file}`));
  }
  return hash.digest("hex");
}

export async function writeThumbnails(): Promise<void> {
  if (existsSync(FOLDER) && existsSync(STAMP) && readFileSync(STAMP, "utf8") === fingerprint()) return;
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const example of EXAMPLES) {
    for (const theme of ["light", "dark"] as const) {
      const { pixels, width, height } = await thumbnail(example, theme, 2 * WIDTH, 2 * HEIGHT);
      await sharp(pixels, { raw: { width, height, channels: 4 } })
        .resize(WIDTH, HEIGHT)
        .webp({ quality: 88 })
        .toFile(`${FOLDER}/${example.name}-${theme}.webp`);
    }
  }
  writeFileSync(STAMP, fingerprint());
}
