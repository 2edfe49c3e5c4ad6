// The form on which a map is confirmed and corrected. `map_form.py` describes its data.

import { SheetPicture, areaOf } from "./sheet.js";
import { element } from "./work.js";

const UNCONFIRMED = "not confirmed";
const EXTRAS = { unit: "Its unit", years: "Its own years", times: "Multiply by" };

let lists = 0;

export function openMap(form) {
  const { form: map, schema, workbook } = JSON.parse(form.dataset.map);
  const part = (name) => form.querySelector(`[data-${name}]`);
  const years = map.about.find(({ key }) => key === "years");
  const views = new Map();
  let current = null;
  delete form.dataset.map;

  const showViewer = () => form.querySelector(".viewer").scrollIntoView({ block: "nearest" });
  const inOrder = () => [...map.about, ...map.rows.flatMap((row) => row.entries), ...map.totals];
  const isOpen = (entry) => Boolean(entry.guess && areaOf(entry.text ?? ""));

  const picture = new SheetPicture(form.querySelector(".picture"), part("tabs"), workbook, (cell, run, headed) => {
    if (!current || !views.get(current).takesCells) return;
    if (["year", "years"].includes(current.key)) current.text = headed?.years ?? run?.years ?? cell;
    else {
      if (run && !years.text) years.text = run.years;
      Object.assign(current, { text: run?.cells ?? cell, years: run && run.years !== years.text ? run.years : "" });
    }
    current.guess = UNCONFIRMED;
    refresh(false);
  });

  function refresh(scrolls = true) {
    const entries = inOrder();
    entries.forEach((entry) => views.get(entry).update());
    const left = entries.filter(isOpen).length;
    const text = current?.text ?? "";
    const unit = current && (current.unit || views.get(current).unit);
    const label = current?.guess && current.guess !== UNCONFIRMED ? ` Its label is “${current.guess}”.` : "";
    const asked = current
      ? [element("strong", {}, views.get(current).title()), text ? `: ${text}${unit ? `, in ${unit}` : ""}.${label}` : ": nothing is chosen."]
      : ["Every entry is confirmed. Fill in any that is empty, and then audit."];
    part("asked").replaceChildren(...asked, left ? ` ${left} to confirm.` : "");
    part("right").hidden = !left;
    part("all").hidden = !left;
    part("left").textContent = left ? `${left} not confirmed. Until all are, what depends on the map is only a warning.` : "";
    picture.show(text, entries.map((entry) => entry.text ?? ""), scrolls);
    form.elements.map.value = JSON.stringify(map);
  }

  function goOn() {
    const entries = inOrder();
    const at = entries.indexOf(current) + 1;
    current = [...entries.slice(at), ...entries.slice(0, at)].find(isOpen) ?? null;
    refresh();
    if (current) showViewer();
    else form.querySelector("button:not([type])").focus();
  }

  function textField(entry, key, label, properties = {}) {
    const input = element("input", { autocomplete: "off", ...properties });
    input.addEventListener("input", () => {
      entry[key] = input.value;
      entry.guess = ""; // What someone has typed is no guess.
      refresh();
    });
    return { input, box: element("label", {}, label, input) };
  }

  // `about` has the label, unit and options of the entry's key. `owner` names its row.
  function entryView(entry, about, owner = () => "") {
    const label = about.label + (about.unit ? ` (${about.unit})` : "");
    const takesCells = Boolean(about.unit || about.isTotal) || ["year", "years"].includes(entry.key);
    const placeholder = about.unit ? "Cells, or a number" : takesCells ? "Cells, such as Data!C1:J1" : "";
    const main = textField(entry, "text", label, { placeholder });
    const extras = Object.entries(EXTRAS).map(([key, name]) => ({ key, ...textField(entry, key, name) }));
    const tick = element("input", { type: "checkbox" });
    const confirmed = element("label", { className: "confirmed" }, tick, "Confirmed");
    const box = element("div", { className: "entry" }, main.box, ...extras.map((extra) => extra.box), confirmed);
    main.box.className = "main";
    if (about.options?.length) {
      const options = element("datalist", { id: `map-list-${(lists += 1)}` }, ...about.options.map((one) => new Option(one)));
      main.input.setAttribute("list", box.appendChild(options).id);
    }
    tick.addEventListener("change", () => {
      entry.guess = tick.checked ? "" : UNCONFIRMED;
      refresh();
    });
    box.addEventListener("focusin", () => {
      current = entry;
      refresh();
    });
    const show = (input, text = "") => input.value === (text ?? "") || (input.value = text ?? "");
    const title = () => [about.isTotal ? schema.totals[entry.key] ?? "A total with no category" : about.label, owner()].filter(Boolean).join(", ");
    function update() {
      const hasCells = Boolean(areaOf(entry.text ?? ""));
      show(main.input, entry.text);
      for (const { key, input, box: own } of extras) {
        show(input, entry[key]);
        const isAsked = key === "unit" && hasCells && (about.unit || about.isTotal);
        own.hidden = !(entry[key] || isAsked || input === document.activeElement);
      }
      extras[0].input.placeholder = about.isTotal ? "Gg" : "The same";
      [confirmed.hidden, tick.checked] = [!hasCells, !entry.guess];
      box.classList.toggle("current", entry === current);
    }
    views.set(entry, { takesCells, title, update, unit: about.isTotal ? "Gg" : about.unit?.replace("a factor", "") });
    return box;
  }

  function rowView(row) {
    const { title, keys } = schema.sets[row.forms].tables[row.table];
    const isName = ({ key, text }) => text && !keys[key]?.unit && key !== "year" && !areaOf(text);
    const owner = () => row.entries.filter(isName).slice(0, 2).map(({ text }) => text).join(", ") || title;
    const view = (entry) => entryView(entry, keys[entry.key] ?? { label: entry.key }, owner);
    const list = element("div", {}, ...row.entries.map(view));
    const unused = Object.keys(keys).filter((key) => !row.entries.some((entry) => entry.key === key));
    const more = element("select", { ariaLabel: `Another input of ${title}` }, new Option("Another input…", ""));
    const add = element("button", { type: "button" }, "Add");
    const remove = element("button", { type: "button" }, "Remove the row");
    const adding = element("div", { className: "actions adding" }, ...(unused.length ? [more, add] : []), remove);
    const box = element("fieldset", {}, element("legend", {}, `${title} (${schema.sets[row.forms].title})`), list, adding);
    more.append(...unused.map((key) => new Option(keys[key].label, key)));
    add.addEventListener("click", () => {
      if (!more.value) return more.focus();
      row.entries.push({ key: more.value });
      more.selectedOptions[0].remove();
      list.appendChild(view(row.entries.at(-1))).querySelector("input").focus();
    });
    remove.addEventListener("click", () => {
      map.rows.splice(map.rows.indexOf(row), 1);
      box.remove();
      goOn();
    });
    return box;
  }

  function totalView(entry) {
    const box = entryView(entry, { label: "Its cells", isTotal: true });
    const names = Object.entries(schema.totals).map(([key, name]) => new Option(name, key, false, key === entry.key));
    const choice = element("select", {}, new Option("Not a total: leave it out", ""), ...names);
    choice.addEventListener("change", () => {
      entry.key = choice.value;
      refresh();
    });
    box.prepend(element("label", { className: "main" }, "Category and gas", choice));
    return box;
  }

  for (const [forms, { title: label, tables }] of Object.entries(schema.sets)) {
    const options = Object.entries(tables).map(([table, { title }]) => new Option(title, `${forms} ${table}`));
    part("tables").append(element("optgroup", { label }, ...options));
  }
  part("add-row").addEventListener("click", () => {
    const [forms, table] = part("tables").value.split(" ");
    const usual = Object.entries(schema.sets[forms].tables[table].keys).filter(([, about]) => about.is_usual);
    map.rows.push({ forms, table, entries: usual.map(([key]) => ({ key })) });
    part("rows").appendChild(rowView(map.rows.at(-1))).querySelector("input, select").focus();
    refresh();
  });
  part("add-total").addEventListener("click", () => {
    map.totals.push({ key: "" });
    part("totals").appendChild(totalView(map.totals.at(-1))).querySelector("select").focus();
  });
  part("right").addEventListener("click", () => {
    if (current) current.guess = "";
    goOn();
  });
  part("all").addEventListener("click", () => {
    inOrder().forEach((entry) => (entry.guess = ""));
    goOn();
  });

  part("about").append(...map.about.map((entry) => entryView(entry, schema.about[entry.key])));
  part("rows").append(...map.rows.map(rowView));
  part("totals").append(...map.totals.map(totalView));
  current = inOrder().find(isOpen) ?? years;
  refresh();
  showViewer();
}
