export type { CellPalette, Theme } from "./palette.ts";
export { COLOURS, cellColour, generatorColour } from "./palette.ts";
export { cellsLeft, DEFAULT_CAMERA, DEFAULT_LOOK, stepped } from "./settings.ts";
export type * from "./types.ts";
export { View } from "./view.ts";
