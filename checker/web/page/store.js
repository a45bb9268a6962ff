// The open job: its design, decisions, own comments and previous round. Every change is written to the browser's storage at once.
import { decode, encode, textOf, valueAt } from "./design.js";

const PREFIX = "kingpost.job.";
const UNDO_STEPS = 100;

/** Emits `edit` for a change that the view made itself, and `replace` where the whole view must be drawn anew. */
export const events = new EventTarget();
export const store = { id: null, job: null, unsaved: false, undone: [], done: [] };
let lastGroup = null;

export const preference = name => localStorage.getItem(`kingpost.${name}`);
export const prefer = (name, value) => localStorage.setItem(`kingpost.${name}`, value);

export const projectName = job => textOf(valueAt(job.design, ["project", "name"])) || "Untitled project";

export const roundOf = job => (job.previous?.round ?? 0) + 1;

export function savedJobs() {
  const keys = Object.keys(localStorage).filter(key => key.startsWith(PREFIX));
  const jobs = keys.map(key => ({ id: key.slice(PREFIX.length), job: decode(localStorage.getItem(key)) }));
  return jobs.sort((a, b) => b.job.saved - a.job.saved);
}

export function resume(id) {
  const text = localStorage.getItem(PREFIX + id);
  Object.assign(store, { id: text && id, job: text && decode(text), unsaved: false, undone: [], done: [] });
  sessionStorage.setItem("kingpost.open", id);
  lastGroup = null;
  events.dispatchEvent(new Event("replace"));
}

export const resumeLast = () => resume(sessionStorage.getItem("kingpost.open") ?? savedJobs()[0]?.id);

export function begin(parts) {
  const job = { doubts: [], decisions: [], comments: [], previous: null, record: null, ...parts };
  Object.assign(store, { id: crypto.randomUUID(), job, undone: [], done: [] });
  sessionStorage.setItem("kingpost.open", store.id);
  save("replace");
}

export function discard(id) {
  localStorage.removeItem(PREFIX + id);
  records("readwrite", shelf => shelf.delete(IDBKeyRange.bound(`${id}/`, `${id}/~`)));
  if (id === store.id) resume(null);
}

/** Changes in a row with the same `group`, such as the keystrokes in one field, are undone as one. */
export function edit(change, { group = null, redraw = false } = {}) {
  if (group === null || group !== lastGroup) store.done = [...store.done.slice(1 - UNDO_STEPS), encode(store.job)];
  lastGroup = group;
  store.undone = [];
  change(store.job);
  save(redraw ? "replace" : "edit");
}

export const undo = () => travel(store.done, store.undone);
export const redo = () => travel(store.undone, store.done);

function travel(from, to) {
  if (!from.length) return;
  to.push(encode(store.job));
  store.job = decode(from.pop());
  lastGroup = null;
  save("replace");
}

function save(event) {
  store.job.saved = Date.now();
  try {
    localStorage.setItem(PREFIX + store.id, encode(store.job));
    store.unsaved = false;
  } catch {
    store.unsaved = true;
  }
  events.dispatchEvent(new Event(event));
}

// Another tab has changed this job. Going on from an older copy would write over its edits.
addEventListener("storage", event => event.key === PREFIX + store.id && resume(store.id));
addEventListener("beforeunload", event => store.unsaved && event.preventDefault());

/** The record of a previous round is too large for local storage, so the job holds only its key. */
export async function keepRecord(text) {
  const key = `${store.id}/${crypto.randomUUID()}`;
  await records("readwrite", shelf => shelf.put(text, key));
  return key;
}

export const keptRecord = key => records("readonly", shelf => shelf.get(key));

function records(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("kingpost");
    opening.onupgradeneeded = () => opening.result.createObjectStore("records");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("records", mode);
      const asked = act(transaction.objectStore("records"));
      transaction.oncomplete = () => resolve(asked.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}
