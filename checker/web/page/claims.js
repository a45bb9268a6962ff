// Submitted figures: entering one beside a value, and its audit.
import { put, remove, textOf } from "./design.js";
import { h, linkButton } from "./dom.js";
import { ask, question, review } from "./review.js";
import { edit, store } from "./store.js";
import { badge, block } from "./widgets.js";

export const claimsOn = step => review.result.claims.filter(claim => claim.steps.includes(step.id));

export const dropClaim = claim => review.state === "current" && edit(job => remove(job.design, ["claims", claim.position], 0));

/** Tries the figure first, so that one that cannot be read is refused beside its box and stops nothing else. With no server it is kept untried. */
export async function submitFigure(step, { value, source = "", item = "" }) {
  const stated = { of: step.of, value: value.trim(), case: step.case, item: item.trim(), source: source.trim() };
  const claim = new Map(Object.entries(stated).filter(([, text]) => text));
  const isSame = other => ["of", "case", "item"].every(key => textOf(other.get?.(key)) === textOf(claim.get(key)));
  const withClaim = design => {
    const claims = [design.get("claims") ?? []].flat();
    const place = claims.findIndex(isSame);
    return put(design, ["claims"], place < 0 ? [...claims, claim] : claims.with(place, new Map([...claims[place], ...claim])));
  };
  const job = { ...question().job, design: withClaim(new Map(store.job.design)) };
  const { problems } = await ask("review", { job }).catch(refusal => (refusal.unreachable ? {} : refusal));
  if (problems) throw new Error(problems.map(problem => problem.text).join(" "));
  edit(job => withClaim(job.design));
}

export const auditNote = claim =>
  h(".audit",
    h("p", badge(claim.finding), ` Submitted ${claim.submitted}`, claim.source && ` (${claim.source})`, `; computed ${claim.computed}. `, linkButton("Remove", () => dropClaim(claim))),
    h("p.hint", claim.text));

export function claimBlock(step) {
  if (!step.figures) return null;
  const fault = h("p.mark.faulty", { role: "alert" });
  function onsubmit(event) {
    event.preventDefault();
    submitFigure(step, Object.fromEntries(new FormData(event.target))).catch(error => (fault.textContent = error.message));
  }
  const box = (name, label, more) => h("input", { name, placeholder: label, "aria-label": label, ...more });
  const form = h("form.row", { onsubmit, autocomplete: "off" },
    box("value", "Submitted figure", { required: true, placeholder: step.status ? "Ratio as submitted" : `As submitted${step.unit && `, … ${step.unit}`}` }),
    step.is_list && box("item", "Position in the list", { required: true, type: "number", min: 1, max: step.figures }),
    box("source", "Sheet or page"),
    h("button", "Audit"));
  return block("Submitted figure", claimsOn(step).map(auditNote), form, fault);
}
