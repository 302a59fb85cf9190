/** The colours that the canvas and the text share. A face turned to the light shows its colour exactly. */

import type { CellPalette, Theme } from "../../model/view.ts";

export type { CellPalette, Theme };

// Each has a contrast of at least 4.5 with its theme's background, so it can colour a name in the text.
const GENERATORS: Record<Theme, string[]> = {
  light: ["#c2410c", "#1368ce", "#0b7a5c", "#8a3fd1", "#8a6a00", "#0e7490", "#a8324a", "#55700f"],
  dark: ["#ff9448", "#5cb0ff", "#3fd6a4", "#c39bff", "#e3c545", "#4fd4e8", "#ff8fa0", "#acd45a"],
};
const CAVITIES: Record<Theme, string[]> = {
  light: ["#0b7a6e", "#6d4bd1", "#8a6a00", "#4d6a8a"],
  dark: ["#45d6c2", "#b3a0ff", "#e3c545", "#9dbbdc"],
};
const PIECES: Record<Theme, string[]> = {
  light: ["#5b54c9", "#9a5b13", "#2f7a35", "#a8327f"],
  dark: ["#a9a4ff", "#e8b068", "#7fd486", "#f590d0"],
};
const CELLS: Record<CellPalette, Record<Theme, string[]>> = {
  paper: {
    light: ["#16181d", "#2a62d9", "#3fa653", "#e04a3f"],
    dark: ["#f1f2f4", "#5b8fff", "#4dbb63", "#ea5a4f"],
  },
  safe: {
    light: ["#16181d", "#0b5cad", "#6cc0ee", "#e69f00"],
    dark: ["#f1f2f4", "#3f7fe0", "#8fd3f7", "#e69f00"],
  },
};

/** A cycle and its dual cocycle share a colour. */
export function generatorColour(degree: number, index: number, theme: Theme): string {
  const colours = (degree === 0 ? PIECES : degree === 1 ? GENERATORS : CAVITIES)[theme];
  return colours[index % colours.length] as string;
}

/** The colour of a maximal cell. Vertices are black, and white on a dark background. */
export function cellColour(dimension: number, palette: CellPalette, theme: Theme): string {
  return CELLS[palette][theme][Math.min(dimension, 3)] as string;
}

export const COLOURS = {
  light: {
    /** The canvas is transparent: this is what the page puts behind it, and what a capture gets. */
    background: "#f7f6f3",
    ink: "#1b1e24",
    voxel: "#b4c3dc",
    /** The body, when it is only the backdrop of highlights. */
    muted: "#dcdfe6",
    cut: "#f8c66d",
    product: "#c4128a",
    loop: "#7a2fd0",
    freeFace: "#ffd21f",
    coface: "#8a3fd1",
  },
  dark: {
    background: "#12151b",
    ink: "#eceef2",
    voxel: "#93a7ca",
    muted: "#69748a",
    cut: "#e8b65f",
    product: "#ff66c9",
    loop: "#d0a8ff",
    freeFace: "#ffe14d",
    coface: "#b27dff",
  },
} as const;
