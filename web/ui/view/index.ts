export { DEFAULT_CAMERA } from "../../model/view.ts";
export { COLOURS, cellColour, generatorColour } from "./palette.ts";
export { cellsLeft, stepped } from "./timeline.ts";
export type * from "./types.ts";
export { View } from "./view.ts";
