// The files that a review gives.
import { withProgress } from "./dialogs.js";
import { button, fill, h } from "./dom.js";
import { question } from "./review.js";
import { fetched, request } from "./server.js";
import { projectName, roundOf, store } from "./store.js";

const FILES = {
  "Correction letter": { "letter.pdf": "PDF", "letter.docx": "Word", "letter.html": "HTML", "letter.md": "Markdown" },
  "Full review": { "review.pdf": "PDF", "review.html": "HTML" },
  Results: { "results.xlsx": "Workbook", "results.csv": "CSV" },
  Record: { "record.json": "JSON" },
  Design: { "design.yaml": "YAML", "design.xlsx": "Workbook" },
  Decisions: { "decisions.yaml": "YAML" },
};

export function download(file) {
  const project = projectName(store.job).toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join("-").slice(0, 60) ?? "project";
  const name = `${project}-round-${roundOf(store.job)}-${file}`;
  async function save() {
    const href = URL.createObjectURL(await (await request("download", question({ about: file, propose_cures: Boolean(store.job.proposesCures) }))).blob());
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
  return withProgress(`Writing ${file}`, `${file} cannot be written`, save, async () => (await fetched("progress")).stage);
}

export function fillDownloadMenu(menu) {
  const choose = file => {
    menu.hidePopover();
    download(file);
  };
  const row = ([title, files]) =>
    h(".row", h("span", title), Object.entries(files).map(([file, form]) => button(form, () => choose(file), { "aria-label": `${title} as ${form}` })));
  fill(menu, Object.entries(FILES).map(row));
}
