// Keeps the files of the hosted edition, so that it starts without a network.
//
// The kept runs are in the browser's other storage, which an update never touches. A tab that is open
// needs no file again, so a new edition can take over at once, and shows at the next start.

/// <reference lib="webworker" />
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** One server may hold the page in several folders. */
const CACHE_PREFIX = `hadronbox ${worker.registration.scope} `;
const CACHE = CACHE_PREFIX + EDITION.version;

/** If any file fails to come, the edition before stays. */
async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll(EDITION.files.map((file) => new Request(file, { cache: "no-cache" })));
  await worker.skipWaiting();
}

async function removeOlderEditions() {
  const names = await caches.keys();
  const older = names.filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);

  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const name = request.url.replace(/[?#].*/, "").replace(worker.registration.scope, "");
  const file = ["", "hadronbox.html"].includes(name) ? "index.html" : name;
  const kept = EDITION.files.includes(file) && (await caches.match(file, { cacheName: CACHE }));

  // Some servers redirect index.html to its folder, and a browser opens no page from such an answer.
  return kept ? new Response(kept.body, kept) : fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(removeOlderEditions()));
worker.addEventListener("fetch", (event) => {
  if (event.request.url.startsWith(worker.registration.scope)) {
    event.respondWith(answer(event.request));
  }
});
