// The file behind `#url=`.
import { fileNameOf } from "./link/subject.ts";

const MAX_BYTES = 2 ** 31;

function addressOf(url: string): URL {
  let address: URL;
  try {
    address = new URL(url || "http://", location.href);
  } catch {
    throw new Error(`The link’s url, “${url}”, is not an address.`);
  }
  if (!["http:", "https:"].includes(address.protocol)) {
    throw new Error(`A link can load a file over HTTP or HTTPS only, not ${address.protocol.slice(0, -1)}.`);
  }
  if (address.username || address.password) {
    throw new Error("The link’s url holds a user name or password, and Voxcup sends no credentials.");
  }
  return address;
}

/** Browsers do not tell a script why a request failed, so this gives the likely cause. */
function explainFailure({ host, protocol }: URL): string {
  if (!navigator.onLine) return "you are offline.";
  if (protocol === "http:" && location.protocol === "https:")
    return "a page on HTTPS may not load a file over HTTP.";
  return (
    `either ${host} cannot be reached, or it does not let other sites read its files ` +
    "(CORS: it must send Access-Control-Allow-Origin). Download the file and drop it here instead."
  );
}

function explainStatus(status: number, { host }: URL): string {
  if (status === 404 || status === 410) return `${host} has no such file (${status}, not found).`;
  if (status === 401 || status === 403)
    return `${host} refused (${status}), and Voxcup sends no credentials.`;
  return `${host} answered with the error ${status}.`;
}

export async function download(url: string, signal?: AbortSignal): Promise<File[]> {
  const address = addressOf(url);
  const name = fileNameOf(url);
  const fail = (cause: string): never => {
    signal?.throwIfAborted();
    throw new Error(`Could not load ${name}: ${cause}`);
  };

  const request = fetch(address, { credentials: "omit", referrerPolicy: "no-referrer", signal });
  const response = await request.catch(() => fail(explainFailure(address)));
  if (!response.ok) fail(explainStatus(response.status, address));
  if (response.headers.get("content-type")?.startsWith("text/html")) {
    fail("that address is a web page, not a file. Look there for a “raw” or “download” link.");
  }

  const reader = response.body?.getReader();
  const announced = Number(response.headers.get("content-length"));
  const chunks: BlobPart[] = [];
  for (let length = 0; reader; ) {
    if (Math.max(length, announced) > MAX_BYTES) {
      await reader.cancel();
      fail("it is over the limit of 2 GiB.");
    }
    const { value } = await reader.read().catch(() => fail("the connection broke before the end."));
    if (!value) break;
    chunks.push(value);
    length += value.length;
  }
  return [new File(chunks, name)];
}
