// The reviewer's own numbered comments, which follow from no finding.
import { signature } from "./decisions.js";
import { formDialog, labelled } from "./dialogs.js";
import { button, capital, h, linkButton, select } from "./dom.js";
import { ask } from "./review.js";
import { catalog } from "./server.js";
import { edit, prefer, store } from "./store.js";

async function record(entry) {
  const { comments } = await ask("comment", entry);
  edit(job => (job.comments = comments));
  prefer("reviewer", entry.by);
}

export function addComment() {
  const text = h("textarea", { name: "text", required: true, rows: 4, maxlength: 2000 });
  const clause = h("input", { name: "clause" });
  function onchange({ target }) {
    const usual = catalog.usual_comments.find(one => one.name === target.value);
    if (usual) [text.value, clause.value] = [usual.text, usual.clause ?? ""];
  }
  const choices = catalog.usual_comments.map(({ name }) => [name, capital(name.replace(/[-_]/g, " "))]);
  const fields = [
    choices.length && labelled("Start from a usual comment", select({ onchange }, [["", "None"], ...choices])),
    labelled("Comment", text),
    h(".row", labelled("Clause (optional)", clause), labelled("Sheet (optional)", h("input", { name: "sheet" }))),
    signature(),
    h("p.hint", "It takes the next number, and keeps the review open until you close it."),
  ];
  formDialog("Add a comment", fields, "Add", record);
}

function closeComment(number) {
  const fields = [labelled("Reason", h("textarea", { name: "reason", required: true, rows: 3, maxlength: 2000 })), signature()];
  formDialog(`Close comment ${number}`, fields, "Record", entry => record({ about: String(number), ...entry }));
}

/** Only a comment of this round can be withdrawn, since the applicant has seen the others. */
export function ownComment({ number, since, state, own }, round) {
  const change = replacement => edit(job => (job.comments = [...(job.comments ?? []).filter(one => one.id !== own.id), ...replacement]));
  const { closed, ...reopened } = own;
  const about = [own.clause, own.sheet && `Sheet ${own.sheet}`, `${own.by}, ${own.date}`].filter(Boolean).join(" · ");
  const canWithdraw = since === round && store.job.comments?.some(one => one.id === own.id);
  return h(`article.comment.${state}`,
    h("span.number", String(number)),
    h("",
      h(".row", h("h3", "Your comment"), closed && h("span.tag", "Closed"), since < round && h("small", `since round ${since}`), canWithdraw && linkButton("Withdraw", () => change([]), { "aria-label": `Withdraw comment ${number}` })),
      h("p", own.text),
      h("p.hint", about),
      closed && h(".ruling.stands", `Closed by ${closed.by} on ${closed.date}: ${closed.reason}`)),
    closed
      ? button("Reopen", () => change([reopened]), { "aria-label": `Reopen comment ${number}` })
      : button("Close", () => closeComment(number), { "aria-label": `Close comment ${number}` }));
}
