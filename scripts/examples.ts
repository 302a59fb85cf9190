// The gallery's examples, built in Node.
import { hollow } from "../web/library/index.ts";
import { analysis } from "../web/library/modules.ts";
import type { Complex, Picture } from "../web/library/types.ts";
import { findExample } from "../web/model/examples/examples.ts";

export async function buildExample(name: string): Promise<Picture | Complex> {
  const example = findExample(name);
  if (!example) throw new Error(`There is no example called “${name}”.`);
  const { fromPoints } = await analysis();
  return example.build({ hollow, fromPoints: async (coordinates, grid) => fromPoints(coordinates, grid) });
}
