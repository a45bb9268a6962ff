// The numbered comments that the letter will hold, and the decisions made.
import { decide, rulingNotes } from "./decisions.js";
import { button, capital, counted, empty, h, linkButton, refill } from "./dom.js";
import { download } from "./downloads.js";
import { addComment, ownComment } from "./own_comments.js";
import { review } from "./review.js";
import { stepAddress } from "./route.js";
import { edit, roundOf, store } from "./store.js";
import { badge, block, fieldLink, whereabouts } from "./widgets.js";

const MOST_NAMED = 4;

export function letterView() {
  const [comments, decisions] = [h(".computed"), h("aside.pane.beside", { "aria-label": "Decisions" })];
  function result() {
    if (review.result) refill(comments, commentList(review.result));
    refill(decisions, decisionList());
  }
  const heading = h("header.heading", h("h1", "Correction letter"), h("span.hint", `Round ${roundOf(store.job)}`), button("Add a comment", addComment), button("Download the letter", () => download("letter.pdf"), { class: "primary" }));
  const onchange = ({ target }) => edit(job => (job.proposesCures = target.checked));
  const proposing = h("label.proposing", h("input", { type: "checkbox", checked: Boolean(store.job.proposesCures), onchange }), " Let the letter propose changes that would pass");
  return { element: h(".auditing", h("section.pane.form", heading, proposing, comments), decisions), route: result, result };
}

function commentList({ comments, findings, rulings, round, note }) {
  if (!comments.length) return empty("No comments", "Nothing fails and nothing is open, so the letter asks for no correction.");
  const byId = new Map(findings.map(one => [one.id, one]));
  const entry = comment => {
    if (comment.own) return ownComment(comment, round);
    const found = comment.state === "resolved" ? [] : comment.findings.map(id => byId.get(id));
    const alike = [...Map.groupBy(found, one => `${one.title} ${one.message} ${one.needs}`).values()];
    const link = (one, place) => [place && "; ", h("a", { href: stepAddress(one.step) }, whereabouts(one))];
    const line = ([one, ...others]) => [
      h("p", one.title !== comment.title && `${one.title}. `, one.message, one.status === "missing" && one.needs.length && [" Needs ", one.needs.map((path, place) => [place && ", ", fieldLink(path)]), "."]),
      h("p.hint", [one, ...others].slice(0, MOST_NAMED).map(link), others.length >= MOST_NAMED && " and others", ` · ${one.clause}`),
    ];
    const notes = rulings.filter(one => one.state !== "superseded" && comment.findings.includes(one.finding));
    const deciding = () => decide(comment.number, `Comment ${comment.number}: ${comment.title}`, found.map(one => one.status));
    return h(`article.comment.${comment.state}`,
      h("span.number", String(comment.number)),
      h("",
        h(".row", h("h3", comment.title), found.length && badge(found[0].status), comment.state !== "open" && h("span.tag", capital(comment.state)), comment.since < round && h("small", `since round ${comment.since}`)),
        alike.slice(0, MOST_NAMED).map(line),
        alike.length > MOST_NAMED && h("p.hint", `And ${counted(alike.slice(MOST_NAMED).flat().length, "more finding")} with the same cause.`),
        rulingNotes([...new Map(notes.map(one => [one.text, one])).values()])),
      found.length && button("Decide", deciding, { name: `decide ${comment.number}`, "aria-label": `Decide comment ${comment.number}` }));
  };
  return [h("p.comment-note", note), comments.map(entry)];
}

/** From the job and not from the result, so that a faulty decision can be withdrawn. */
function decisionList() {
  const { decisions } = store.job;
  if (!decisions.length) return empty("No decisions yet", "Accept, defer, reject or comment on a finding. Decisions are yours: they are kept apart from the design, and change no computed status.");
  const titleOf = id => {
    const finding = review.result?.findings.find(one => one.id === id);
    return finding ? [finding.title, " ", h("small", whereabouts(finding))] : id;
  };
  const entry = (decision, place) =>
    h(".audit",
      h(".row", h("a", { href: stepAddress(decision.finding) }, titleOf(decision.finding)), linkButton("Withdraw", () => edit(job => job.decisions.splice(place, 1), { redraw: true }))),
      review.state === "current" ? rulingNotes([review.result.rulings[place]]) : h("p.hint", `${capital(decision.action)}: ${decision.reason}`));
  return block(counted(decisions.length, "decision"), decisions.map(entry));
}
