const filters = [...document.querySelectorAll(".filter input")];
const applyFilters = () => filters.forEach(box => document.body.classList.toggle(`hide-${box.value}`, !box.checked));
filters.forEach(box => box.addEventListener("change", applyFilters));

// A link may lead into a folded part of the trace, or to a check that the filter hides.
function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return;
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  filters.filter(box => target.closest(`.is-${box.value}`)).forEach(box => (box.checked = true));
  applyFilters();
  target.scrollIntoView();
}
addEventListener("hashchange", reveal);
reveal();

// A printed review always holds every finding.
addEventListener("beforeprint", () => (document.body.className = ""));
addEventListener("afterprint", applyFilters);

// A figure opens beside its sheet as a tree: its step, and under that each step that it read, down to the inputs.
const panel = document.getElementById("panel");
const stepOf = link => /^#s\d+$/.test(link.getAttribute("href")) && document.getElementById(link.hash.slice(1));

function made(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

// An input is a row of a table, or a cell where it varies by load case.
function described(step) {
  if (step.tagName === "TR") {
    const [, title, value, source] = [...step.cells].map(cell => cell.textContent);
    return { title: `${title}: ${value}`, source };
  }
  if (step.tagName === "TD") {
    const table = step.closest("table");
    const title = `${table.rows[0].cells[step.cellIndex].title} in ${step.parentElement.cells[0].textContent}`;
    return { title: `${title}: ${step.textContent}`, source: table.nextElementSibling.nextElementSibling.textContent };
  }
  const result = step.querySelector(".math > b:last-of-type:not(.so)");
  return { title: step.querySelector(".title").textContent + (result ? `: ${result.textContent}` : "") };
}

function grown(step) {
  const { title, source } = described(step);
  if (source !== undefined) return [made("div", "step", title, made("div", "note", source))];
  const copy = step.cloneNode(true);
  copy.removeAttribute("id");
  const place = step.closest("[data-part]").dataset.part;
  const sources = new Set([...copy.querySelectorAll("a")].map(stepOf).filter(Boolean));
  return [made("p", "part", place), copy, ...[...sources].map(branch)];
}

function branch(step) {
  const fold = made("details", "", made("summary", "", described(step).title));
  fold.dataset.step = step.id;
  fold.addEventListener("toggle", () => fold.append(...grown(step)), { once: true });
  return fold;
}

addEventListener("click", event => {
  const link = event.target.closest(".sheet a, .schedule a, .finding a, #panel a");
  const step = link && stepOf(link);
  if (!step) return;
  event.preventDefault();
  if (panel.contains(link)) {
    const fold = link.closest(".step").parentElement.querySelector(`:scope > [data-step="${step.id}"]`);
    fold.open = true;
    fold.scrollIntoView({ block: "nearest" });
    return;
  }
  panel.lastElementChild.replaceChildren(...grown(step));
  panel.hidden = false;
  panel.querySelector("button").focus();
});
panel.querySelector("button").addEventListener("click", () => (panel.hidden = true));
addEventListener("keydown", event => event.key === "Escape" && (panel.hidden = true));
