// Pictures and complexes as text. This can take seconds, so the page runs it in a worker.
import type { Complex, Picture, Point } from "../../library/types.ts";
import { checkComplex } from "../../library/validate.ts";
import { fromBase64, toBase64 } from "./base64.ts";
import { packVoxels, unpackVoxels } from "./voxels.ts";

const MAX_VOXELS = 2 ** 28;
const MAX_COMPLEX_BYTES = 2 ** 28;

async function deflate(text: string): Promise<Uint8Array> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let length = 0;
  const guard = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk: Uint8Array, controller: TransformStreamDefaultController<Uint8Array>): void {
      length += chunk.length;
      if (length > MAX_COMPLEX_BYTES) throw new Error("it is over the limit of 256 MiB");
      controller.enqueue(chunk);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream.pipeThrough(guard)).text();
}

export const packer = {
  /** Null if the text would be longer than `limit`. */
  async pack(space: Picture | Complex, limit: number): Promise<string | null> {
    if ("data" in space) return packVoxels(space.size, space.data, limit);
    const text = toBase64(
      await deflate(JSON.stringify({ facets: space.facets, positions: space.positions })),
    );
    return text.length <= limit ? text : null;
  },

  async unpackVoxels(size: Point, text: string): Promise<Uint8Array> {
    if (size.reduce((product, side) => product * Math.max(side, 1), 1) > MAX_VOXELS) {
      throw new Error(`This link’s picture, ${size.join(" × ")}, is over the limit of 2²⁸ voxels.`);
    }
    if (!/^[\w-]+$/.test(text) || text.length % 4 === 1)
      throw new Error("This link’s voxels cannot be read.");
    return unpackVoxels(size, text);
  },

  async unpackComplex(text: string): Promise<Complex> {
    try {
      return checkComplex(JSON.parse(await inflate(fromBase64(text))));
    } catch (error) {
      throw new Error(`This link’s complex cannot be read: ${(error as Error).message || "it is damaged"}`);
    }
  },
};

export type Packer = typeof packer;
