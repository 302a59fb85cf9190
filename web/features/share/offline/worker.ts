// The service worker, which keeps one release whole for offline use. scripts/site.ts fills in the two constants.
declare const RELEASE: string;
declare const FILES: string[];

// TypeScript cannot load its service worker types beside the DOM's.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(name: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

/** How long a poor connection may delay the page before the kept copy is shown. */
const PATIENCE_MS = 4000;

// Other sites, and other copies of this one, may share the host.
const { scope } = self.registration;
const PREFIX = `voxcup ${scope} `;
const CACHE = PREFIX + RELEASE;

async function install(): Promise<void> {
  // The names under assets/ change with their contents, so what the page has just fetched will do.
  const requests = FILES.map(
    (file) => new Request(file, { cache: file.startsWith("assets/") ? "force-cache" : "reload" }),
  );
  await (await caches.open(CACHE)).addAll(requests);
  await self.skipWaiting();
}

/** The release before this one stays, because a tab that is still open may yet ask for its files. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The network comes first, so that a new release shows on the next visit. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  const kept = await caches.match(scope, { cacheName: CACHE, ignoreVary: true });
  if (!kept) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  const usable = (response: Response): Response => (response.status >= 500 ? kept : response);
  return Promise.race([fresh.then(usable, () => kept), late]);
}

async function asset(request: Request): Promise<Response> {
  const own = await caches.match(request, { cacheName: CACHE, ignoreVary: true });
  return own ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const [path] = request.url.slice(scope.length).split(/[?#]/);
  if (request.mode === "navigate" && ["", "index.html"].includes(path)) event.respondWith(page(request));
  else if (path.startsWith("assets/") || FILES.includes(path)) event.respondWith(asset(request));
});

export type {};
