// The page's forms: their file fields, the fields that each choice needs, and the panels of a file.

import { endsIn, send } from "./files.js";
import { element, message, say } from "./work.js";

const attached = new WeakMap();
let panels = 0;

const top = ({ name, folder }) => folder.split("/")[0] || name;
const fits = (part, words) =>
  part.dataset.only.split(" ").some((word) => words.includes(word)) && !words.includes(part.dataset.not);

// Statistics add up. In any other field, new files take the place of the old ones.
export async function attach(field, coming) {
  const refused = field.querySelector(".refused");
  const { accept } = field.dataset;
  refused.replaceChildren();
  const refuse = (why) => refused.append(message("warning", "Left out.", why));
  const all = await coming.catch((error) => (refuse(error.message), null));
  const files = (all ?? []).filter(({ name }) => endsIn(name, accept));
  for (const { name } of (all ?? []).filter((one) => !files.includes(one) && !one.folder)) {
    refuse(`${name} does not fit here. Choose a file that ends in ${accept.replaceAll(",", ", ")}.`);
  }
  if (all && !files.length && !refused.firstChild) refuse("That folder has no file that fits here.");
  if (files.length) {
    const many = "many" in field.dataset;
    const added = many ? files.map((one) => ({ ...one, folder: "" })) : files;
    const kept = many ? (attached.get(field) ?? []).filter((old) => !added.some((one) => one.name === old.name)) : [];
    list(field, [...kept, ...added]);
  }
  say(`${files.length ? `Added ${[...new Set(files.map(top))].join(", ")}.` : ""} ${refused.textContent}`);
}

function list(field, files) {
  attached.set(field, files);
  const items = [...Map.groupBy(files, top)].map(([name, own]) => {
    const remove = element("button", { type: "button", ariaLabel: `Remove ${name}` }, "Remove");
    remove.addEventListener("click", () => {
      list(field, files.filter((file) => !own.includes(file)));
      field.querySelector("button").focus();
    });
    return element("li", {}, element("span", {}, own[0].folder ? `${name} (${own.length} files)` : name), remove);
  });
  field.querySelector(".chosen").replaceChildren(...items);
}

// The field that takes a drop: the one under it, or else the form's first that is still empty.
export function fieldAt(target) {
  const fields = [...(target.closest?.("form")?.querySelectorAll(".file-field:enabled") ?? [])];
  return fields.find((field) => field.contains(target)) ?? fields.find((field) => !attached.get(field)?.length) ?? fields[0];
}

// Sends each file field's files. A form is never used without one of them.
export async function sendAttached(work, form, fields) {
  for (const field of form.querySelectorAll(".file-field:enabled")) {
    const files = attached.get(field);
    if (files?.length) fields.set(field.dataset.name, await send(work, files, (error) => { throw error; }));
  }
}

export function watchStartForm(form) {
  const { forms, country, like } = form.elements;
  let asked;

  function show(words) {
    for (const part of form.querySelectorAll("[data-only]")) {
      part.hidden = !fits(part, words);
      for (const control of [part, ...part.querySelectorAll("input, select")]) control.disabled = part.hidden;
    }
  }

  async function update() {
    const query = `${new URLSearchParams({ country: country.value, forms: forms.value })}`;
    if (query === asked) return;
    const chosen = like.value;
    asked = query;
    show([forms.value]);
    const groups = await fetch(`/similar?${query}`).then((answer) => answer.json()).catch(() => ({}));
    if (query !== asked) return;
    const options = (names) => names.map((name) => new Option(name, name, false, name === chosen));
    const lists = Object.entries(groups).map(([label, names]) => element("optgroup", { label }, ...options(names)));
    like.replaceChildren(new Option("None: I will enter them", ""), ...lists);
    show([forms.value, ...(lists.length ? ["similar"] : [])]);
  }

  forms.addEventListener("change", update);
  forms.addEventListener("change", () => (form.querySelector("details").open ||= forms.value !== "sector"));
  country.addEventListener("input", update);
  window.addEventListener("pageshow", update);
  update();
}

// Shows or hides the form of one task under its file. A hidden one keeps its work and its result.
export function togglePanel(button) {
  const row = button.closest("li");
  const panel = row.querySelector(`:scope > [data-task=${button.dataset.opens}]`) ?? newPanel(row, button);
  const wasOpen = button.ariaExpanded === "true";
  for (const other of row.querySelectorAll("[data-opens]")) other.ariaExpanded = other === button && !wasOpen;
  for (const other of row.querySelectorAll(":scope > .panel")) other.hidden = other !== panel || wasOpen;
}

function newPanel(row, button) {
  const task = button.dataset.opens;
  const form = document.querySelector(`#${task}-panel`).content.firstElementChild.cloneNode(true);
  for (const part of form.querySelectorAll("[data-only]")) {
    if (!fits(part, row.dataset.offers.split(" "))) part.remove();
  }
  panels += 1;
  for (const name of ["id", "for", "aria-describedby"]) {
    for (const part of form.querySelectorAll(`[${name}]`)) part.setAttribute(name, `${part.getAttribute(name)}-${panels}`);
  }
  const shared = [...button.form.querySelectorAll("input[type=hidden]")].map((input) => input.cloneNode());
  form.append(...shared, element("input", { type: "hidden", name: "task", value: task }));
  if (form.elements.first) {
    const years = row.dataset.years.split("-");
    [form.elements.first.value, form.elements.last.value] = [years[0], years.at(-1)];
  }
  const panel = element("div", { className: "panel" }, form, element("div", { className: "outcome" }));
  panel.dataset.task = task;
  return row.appendChild(panel);
}
