export { cellColour, COLOURS, generatorColour } from "./palette";
export type { CellPalette, Theme } from "./palette";
export { cellsLeft, DEFAULT_CAMERA, DEFAULT_LOOK, stepped } from "./settings";
export type * from "./types";
export { View } from "./view";
