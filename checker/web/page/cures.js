// The rechecked cure of a failed finding, and trying it on the design.
import { button, h } from "./dom.js";
import { ask, panel, review } from "./review.js";
import { edit } from "./store.js";
import { fieldLink } from "./widgets.js";

/** Searching costs more than a review does, so it is asked for only once the calculation is on show. */
export function cureBlock(step) {
  if (step.status !== "fail") return null;
  const { edition } = review;
  const { element, refresh } = panel(".cure", () => ask("cure", { about: step.finding }), ({ message, paths, design }) => {
    if (!design) return h("p.hint", "No change of a size, a spacing or a capacity was found that cures it and harms no other check.");
    const apply = () => edition === review.edition && edit(job => (job.design = design));
    return [
      h("", h("p", h("b", "Cure. "), message), h("p.hint", "Applying it changes ", paths.map((path, place) => [place && ", ", fieldLink(path)]), " in this copy. Undo takes it back.")),
      button("Apply the cure", apply),
    ];
  });
  element.append(h("p.hint", "Looking for a cure…"));
  refresh();
  return element;
}
