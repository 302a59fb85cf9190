// The catalogue. A link holds an example's name, so names and what they build are for ever.
import type { Complex, Picture } from "../../library/types.ts";
import type { Look, Source } from "../state.ts";
import { bingComplex, bingPicture } from "./bing.ts";
import * as complexes from "./complexes.ts";
import { KNOTS } from "./knots.ts";
import * as pictures from "./pictures.ts";
import type { Core } from "./voxels.ts";

export interface Example {
  name: string;
  title: string;
  /** What to notice. */
  note: string;
  build(core: Core): Picture | Complex | Promise<Picture>;
  /** For an example with grey values: the file that the page opens. `build` then gives one of its pictures. */
  file?(): Promise<File>;
  /** How to open it, if what matters is inside. */
  look?: "ghost" | "clip";
}

export interface Shelf {
  title: string;
  examples: Example[];
}

export const SHELVES: Shelf[] = [
  {
    title: "Same Betti numbers, different rings",
    examples: [
      {
        name: "torus",
        title: "Torus",
        note: "Hollow, like an inner tube. Its two fences cross once, so their product is not zero.",
        build: pictures.torus,
      },
      {
        name: "wedge",
        title: "Wedge",
        note: "A sphere with two loops. It has the torus’s Betti numbers, but every product is zero.",
        build: pictures.wedge,
      },
      {
        name: "paper-a",
        title: "A: two tori",
        note: "Four tunnels and two cavities. Each cavity carries a product, so HB₁\u00a0=\u00a02.",
        build: pictures.paperA,
      },
      {
        name: "paper-b",
        title: "B: genus 2 and a sphere",
        note: "Four tunnels and two cavities again, but no product reaches the sphere: HB₁\u00a0=\u00a01.",
        build: pictures.paperB,
      },
    ],
  },
  {
    title: "Links, as cavities in a block",
    examples: [
      {
        name: "unlink",
        title: "Block minus the unlink",
        note: "Two rings that lie apart. Their membranes need not meet, and the product is zero.",
        build: pictures.unlink,
        look: "ghost",
      },
      {
        name: "hopf",
        title: "Block minus the Hopf link",
        note: "The unlink’s Betti numbers, but the product is the linking number: 1.",
        build: pictures.hopf,
        look: "ghost",
      },
      {
        name: "link-2",
        title: "Block minus a double link",
        note: "Linking number 2. The product is zero over ℤ/2: change the coefficients to ℚ or ℤ to see it.",
        build: pictures.solomon,
        look: "ghost",
      },
      {
        name: "borromean",
        title: "Block minus the Borromean rings",
        note: "The three hold together, yet no two are linked, so every product is zero.",
        build: pictures.borromean,
        look: "ghost",
      },
    ],
  },
  KNOTS,
  {
    title: "Surfaces and solids",
    examples: [
      {
        name: "sphere",
        title: "Sphere",
        note: "One cavity and no tunnel. Draw any loop on it: it bounds.",
        build: pictures.sphere,
        look: "clip",
      },
      {
        name: "solid-torus",
        title: "Solid torus",
        note: "It collapses to a circle. Hollow it, and a second tunnel and a product appear.",
        build: pictures.solidTorus,
      },
      {
        name: "genus-2",
        title: "Genus 2",
        note: "Two tunnels for each handle. Every product is a multiple of one class, so HB₁\u00a0=\u00a01.",
        build: pictures.genus2,
      },
      {
        name: "genus-3",
        title: "Genus 3",
        note: "Six tunnels. The table counts how their fences cross: it is the intersection form.",
        build: pictures.genus3,
      },
      {
        name: "trefoil",
        title: "Trefoil",
        note: "Knotted, yet it has the ring of the solid torus. Cohomology does not see the knot.",
        build: pictures.trefoil,
      },
      {
        name: "menger",
        title: "Menger sponge",
        note: "Over a thousand tunnels and no cavity, so there is nothing for a product to land on.",
        build: pictures.menger,
      },
      {
        name: "bing-voxels",
        title: "Bing’s house in voxels",
        note: "It has the ring of a point, but watch the collapse get stuck. Algebra finishes the job.",
        build: bingPicture,
        look: "clip",
      },
    ],
  },
  {
    title: "Like a scan",
    examples: [
      {
        name: "bone",
        title: "Spongy bone",
        note: "A made-up micro-CT scan, with noise. Move the threshold, and ask where its holes are and which matter.",
        build: async () => (await import("./bone.ts")).bonePicture(),
        file: async () => (await import("./bone.ts")).boneFile(),
      },
    ],
  },
  {
    title: "The paper’s small examples",
    examples: [
      {
        name: "paper-j",
        title: "J: five BCC points",
        note: "Five truncated octahedra. Their complex is one tetrahedron and one triangle.",
        build: pictures.paperJ,
      },
      {
        name: "paper-torus",
        title: "Nine-vertex torus",
        note: "Eighteen triangles: few enough to check a cup product by hand.",
        build: complexes.nineVertexTorus,
      },
      {
        name: "paper-l1",
        title: "L, for collapsing",
        note: "Two collapses remove both triangles and leave a circle of five edges.",
        build: complexes.collapseL,
      },
      {
        name: "paper-l2",
        title: "L, for algebraic thinning",
        note: "Ten simplices, of which algebra keeps two: a vertex for the piece and an edge for the tunnel.",
        build: complexes.algebraL,
      },
    ],
  },
  {
    title: "Famous complexes",
    examples: [
      {
        name: "projective-plane",
        title: "Projective plane",
        note: "Over ℤ/2 a class has a square that is not zero. Over ℚ it looks like a point. Only the drawing crosses itself.",
        build: complexes.projectivePlane,
      },
      {
        name: "klein-bottle",
        title: "Klein bottle",
        note: "Over ℤ/2 it has the torus’s Betti numbers and HB₁, but some class has a square that is not zero.",
        build: complexes.kleinBottle,
      },
      {
        name: "bing-complex",
        title: "Bing’s house",
        note: "Two rooms, each entered through the other. Contractible, but no edge is free: no collapse can even begin.",
        build: bingComplex,
        look: "clip",
      },
    ],
  },
];

export const EXAMPLES: Example[] = SHELVES.flatMap((shelf) => shelf.examples);

export function findExample(name: string): Example | undefined {
  return EXAMPLES.find((example) => example.name === name);
}

/** An example with grey values is opened as a file. */
export function sourceOfExample(name: string): Source {
  const example = findExample(name);
  return example?.file
    ? { kind: "file", name: example.title, files: [], example: name }
    : { kind: "example", name };
}

/** The look that an example opens with. */
export function suggestedLook(name: string): Pick<Look, "ghost" | "clip"> {
  const look = findExample(name)?.look;
  return { ghost: look === "ghost", clip: look === "clip" ? { axis: 1, at: 0.4, flip: true } : null };
}
