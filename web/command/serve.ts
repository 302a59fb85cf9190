// Serves a folder of static files to this computer only or, when asked, to the local network.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { extname, join, sep } from "node:path";

const USUAL_PORT = 4146;

const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
};

export async function respond(
  folder: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { allow: "GET, HEAD" }).end();
    return;
  }
  try {
    const path = decodeURIComponent((request.url ?? "/").split("?")[0]);
    const file = join(folder, path.endsWith("/") ? `${path}index.html` : path);
    if (!file.startsWith(join(folder, sep))) throw new Error("outside the folder");
    const body = await readFile(file);
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, {
      "content-type": type,
      "content-length": body.length,
      "cache-control": "no-cache",
    });
    response.end(body);
  } catch {
    response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
  }
}

async function listen(folder: string, port: number, lan: boolean): Promise<Server> {
  const server = createServer((request, response) => respond(folder, request, response));
  await once(server.listen(port, lan ? "0.0.0.0" : "127.0.0.1"), "listening");
  return server;
}

/** Without a port, takes the usual one, or any if that is in use. */
export async function serve(folder: string, port: string | undefined, lan: boolean = false): Promise<Server> {
  if (!port) return listen(folder, USUAL_PORT, lan).catch(() => listen(folder, 0, lan));
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`PORT must be a number from 0 to 65535, not "${port}".`);
  }
  return listen(folder, Number(port), lan).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === "EADDRINUSE" ? "it is in use" : error.message;
    throw new Error(`Cannot serve on port ${port}: ${cause}. Set PORT to another.`);
  });
}

/** Where the page can be opened. Those that other devices can reach come first. */
export function addresses(server: Server): string[] {
  const { address, port } = server.address() as AddressInfo;
  const interfaces = address === "0.0.0.0" ? Object.values(networkInterfaces()).flat() : [];
  const outer = interfaces.flatMap((one) => (one?.family === "IPv4" && !one.internal ? one.address : []));
  return [...outer, "127.0.0.1"].map((host) => `http://${host}:${port}/`);
}
