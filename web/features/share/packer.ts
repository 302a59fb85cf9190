// The link codec, off the main thread.
import type { Complex, Picture } from "../../library/types.ts";
import { LINK_LIMIT } from "../../model/link/link.ts";
import type { Packer } from "../../model/link/spaces.ts";
import { Channel } from "../../worker/channel.ts";
import type { PackerService } from "./packer.worker.ts";

const channel = new Channel<PackerService>(
  () => new Worker(new URL("./packer.worker.ts", import.meta.url), { type: "module" }),
);

/** The address is rewritten whenever the camera moves, but the picture is packed once. */
const packed = new WeakMap<Picture | Complex, string | null>();

export const packer: Packer = {
  async pack(space: Picture | Complex, limit: number): Promise<string | null> {
    const known = packed.get(space);
    if (known !== undefined && limit === LINK_LIMIT) return known;
    const text = await channel.run((api) => api.pack(space, limit));
    if (limit === LINK_LIMIT) packed.set(space, text);
    return text;
  },
  unpackVoxels: (size, text) => channel.run((api) => api.unpackVoxels(size, text)),
  unpackComplex: (text) => channel.run((api) => api.unpackComplex(text)),
};
