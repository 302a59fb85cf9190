import type { Picture } from "../library/types.ts";

/** A block with a chain of square rings carved out along x. The upright ones are the first cavities. */
export function carvedChain(rings: number): Picture {
  const isOnRing = (n: number, x: number, y: number, z: number) => {
    const [along, across, off] = n % 2 === 1 ? [x - 4 * n - 4, z - 3, y - 3] : [x - 4 * n - 4, y - 3, z - 3];
    return off === 0 && Math.max(Math.abs(along) - 3, Math.abs(across) - 2) === 0;
  };
  const numbers = [...Array(rings).keys()];
  const size: Picture["size"] = [4 * rings + 5, 7, 7];
  const data = new Uint8Array(size[0] * 49).fill(1);
  for (let at = 0; at < data.length; at++) {
    const [x, y, z] = [at % size[0], Math.floor(at / size[0]) % 7, Math.floor(at / size[0] / 7)];
    if (numbers.some((n) => isOnRing(n, x, y, z))) data[at] = 0;
  }
  return { size, data };
}
