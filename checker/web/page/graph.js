// The dependency graph of one step.
import { labelled, modal } from "./dialogs.js";
import { button, h, select, typeset } from "./dom.js";
import { ask, panel } from "./review.js";

const LEVELS = [["2", "2"], ["3", "3"], ["5", "5"], ["8", "8"], ["1000", "All"]];

export function showGraph(step) {
  const count = h("span.hint");
  const levels = select({ onchange: () => refresh() }, LEVELS, "2");
  const { element, refresh } = panel(".graph", () => ask("graph", { about: step.id, levels: Number(levels.value) }), answer => {
    count.textContent = `${answer.shown} of ${answer.total} steps. Each is computed from those to its right; round ones are inputs. Point at one to see all its links, or choose it to open it.`;
    queueMicrotask(() => element.querySelector(".node").scrollIntoView({ block: "center" }));
    return typeset("", answer.svg);
  });
  const light = ({ target }) => {
    const node = target.closest(".node")?.dataset.node;
    for (const edge of element.querySelectorAll(".edge")) edge.classList.toggle("lit", edge.dataset.ends.split(" ").includes(node));
  };
  element.addEventListener("mouseover", light);
  element.addEventListener("focusin", light);
  element.addEventListener("click", ({ target }) => target.closest("[href]") && dialog.close());
  const close = button("Close", () => dialog.close(), { class: "closing" });
  const dialog = modal("graphing", step.title, h(".row", labelled("Levels", levels), count), close, element);
  refresh();
}
