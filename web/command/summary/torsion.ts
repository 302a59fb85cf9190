import type { Row } from "./rows.ts";

/** Equal orders as a power: Z/2 + (Z/4)^3. */
function group(orders: number[]): string {
  const summands = [...new Set(orders)].map((order) => {
    const count = orders.lastIndexOf(order) - orders.indexOf(order) + 1;
    return count > 1 ? `(Z/${order})^${count}` : `Z/${order}`;
  });
  return summands.join(" + ");
}

export function torsionRows({ torsion }: { torsion?: number[][] }): Row[] {
  if (!torsion) return [];
  const groups = torsion.flatMap((orders, q) => (orders.length > 0 ? [`${group(orders)} in H${q}`] : []));
  if (groups.length === 0) return [["Torsion", "none"]];
  return [["Torsion", groups.join("; "), "(the other rows describe the free part)"]];
}
