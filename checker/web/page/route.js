// The place in the page is in its address, so that Back, Forward and a reload all work.
import { keyOf } from "./design.js";

export const here = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export const address = place => `#${new URLSearchParams(place)}`;

export const fieldAddress = path => address({ view: "design", at: keyOf(path) });

/** The same form as the links in a formula. */
export const stepAddress = step => address({ step });

export const currentView = () => here().view ?? (here().step ? "findings" : "");

export function go(hash) {
  if (location.hash !== hash) history.pushState(null, "", hash);
  dispatchEvent(new Event("hashchange"));
}

export function currentPath() {
  try {
    return [...JSON.parse(here().at)];
  } catch {
    return null;
  }
}
