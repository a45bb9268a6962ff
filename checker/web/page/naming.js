// Asks for the mark of an element, or the name of an entry such as a load case.
import { suggest } from "./controls.js";
import { rename, valueAt } from "./design.js";
import { formDialog, labelled } from "./dialogs.js";
import { h } from "./dom.js";
import { edit, store } from "./store.js";

export const nameBox = (value = "") => h("input", { name: "name", value, required: true, maxlength: 80, pattern: ".*\\S.*" });

export function unusedName(path, typed) {
  const name = typed.trim();
  if (valueAt(store.job.design, path)?.has?.(name)) throw new Error(`“${name}” is in use. Choose another.`);
  return name;
}

/** `named` gets a name that the mapping at `path` does not have yet. */
export function askName(title, path, named, { value = "", offered = [], action = "Add", note = "" } = {}) {
  const box = suggest(nameBox(value), () => offered);
  formDialog(title, [labelled("Name", box), note && h("p.hint", note)], action, fields => {
    const name = unusedName(path, fields.name);
    return () => named(name);
  });
  box.select();
}

export function renameEntry(path, renamed) {
  const above = path.slice(0, -1);
  const named = name => {
    edit(job => rename(job.design, path, name));
    renamed([...above, name]);
  };
  const note = "Fields, submitted figures and decisions that name it are not changed.";
  askName(`Rename ${path.at(-1)}`, above, named, { value: path.at(-1), action: "Rename", note });
}
