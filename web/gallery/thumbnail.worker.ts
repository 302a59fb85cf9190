// Draws thumbnails off the main thread.
import { transfer } from "comlink";
import type { Theme } from "../ui/view/palette.ts";
import { serve } from "../worker/serve.ts";
import { findExample } from "./examples.ts";
import { thumbnail } from "./thumbnail.ts";

const service = {
  start: (): Promise<void> => Promise.resolve(),

  draw(name: string, theme: Theme, width: number, height: number): ImageData {
    const example = findExample(name);
    if (!example) throw new Error(`There is no example called “${name}”.`);
    const { pixels } = thumbnail(example, theme, width, height);
    return transfer(new ImageData(pixels, width, height), [pixels.buffer]);
  },
};

export type ThumbnailService = typeof service;

serve(service);
