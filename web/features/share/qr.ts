import { encode } from "uqr";

/** What the largest QR code holds at the lowest level of error correction. */
export const QR_LIMIT = 2953;

/** Black on white in either theme, since not every camera reads an inverted code. */
export function qrCode(text: string): SVGSVGElement {
  const { size, data } = encode(text, { ecc: "L", boostEcc: true, border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", `0 0 ${size} ${size}`);
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", "QR code of the link");
  svg.classList.add("qr");
  svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", squares.join(""));
  return svg;
}
