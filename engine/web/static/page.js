// What each control of the page does.

import { dropped, listen, pick, send } from "./files.js";
import { attach, fieldAt, sendAttached, togglePanel, watchStartForm } from "./forms.js";
import { openMap } from "./map.js";
import { showReport } from "./report.js";
import { Refusal, Work, announce, endWorksIn, followHeld, forget, forgetAll, message, say } from "./work.js";

const find = (selector) => document.querySelector(selector);
const [zone, choose, gwp] = ["#drop", "#choose", "#gwp"].map(find);
const [auditing, audited, leftOut] = ["#auditing", "#audited", "#left-out"].map(find);

// The audit on screen: the fields that asked for it, and the ids under which the server holds it.
let current = null;

function auditFiles(coming) {
  leftOut.replaceChildren();
  audit(auditing, choose, async (work) => {
    auditing.scrollIntoView({ block: "nearest" });
    const leaveOut = (error) => leftOut.append(message("warning", "Left out.", error.message));
    const uploads = await send(work, await coming, leaveOut);
    if (!uploads) throw new Refusal("No file could be audited.");
    return new URLSearchParams({ task: "audit", uploads });
  });
}

// The audit on screen stays until another is done, so a stray file or a failure costs nothing.
async function audit(place, origin, ask) {
  const work = new Work(place, origin);
  await work.do(async () => {
    const fields = await ask(work);
    fields.set("gwp", gwp.value);
    const content = await work.run("Auditing", fields);
    if (content.querySelector("[data-audit]")) replaceAudit(work, fields, content);
    else work.show(content);
  });
  if (place !== auditing || work.isReplaced) return;
  if (current && auditing.firstChild) {
    gwp.value = current.fields.get("gwp");
    auditing.append(message("note", "The audit below is the earlier one.", "It has not changed."));
  }
  if (leftOut.firstChild) say(`${find("#spoken").textContent} ${leftOut.textContent}`);
}

function replaceAudit(work, fields, content) {
  const ids = [fields.get("uploads"), ...work.held.splice(0)];
  const isWaiting = work.hasFocus;
  current?.ids.filter((id) => !ids.includes(id)).forEach(forget);
  current = { fields, ids };
  endWorksIn(audited);
  if (work.place === auditing) auditing.replaceChildren();
  audited.replaceChildren(content);
  showReport(audited, takeDrops);
  announce(audited, isWaiting);
}

function markDropPlace(place) {
  document.querySelectorAll(".over").forEach((other) => other === place || other.classList.remove("over"));
  place?.classList.add("over");
  document.body.classList.toggle("dragging", Boolean(place));
}

// The whole page takes a drop, as a browser would leave the page to open a file that missed.
function takeDrops(page) {
  const acts = {
    dragenter: (field) => markDropPlace(field ?? zone),
    dragover: (field) => markDropPlace(field ?? zone),
    dragleave: (_, event) => event.relatedTarget || page !== document || markDropPlace(null),
    drop(field, event) {
      markDropPlace(null);
      take(field)(dropped(event.dataTransfer));
    },
  };
  for (const [type, act] of Object.entries(acts)) {
    page.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      act(fieldAt(event.target), event);
    });
  }
}

const take = (field) => (field ? (coming) => attach(field, coming) : auditFiles);

document.addEventListener("click", (event) => {
  const control = event.target.closest("[data-pick], [data-opens], [data-held]");
  if (!control) return;
  if (control.dataset.pick) pick(control, take(control.closest(".file-field")));
  else if (control.dataset.opens) togglePanel(control);
  else followHeld(control, event);
});

document.addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  const fields = new URLSearchParams(new FormData(form, submitter));
  const place = form.nextElementSibling;
  event.preventDefault();
  if (fields.get("task") === "audit") return audit(place, submitter, () => fields);
  new Work(place, submitter).do(async (work) => {
    fields.set("gwp", gwp.value);
    await sendAttached(work, form, fields);
    work.show(await work.run(form.dataset.doing, fields));
    place.querySelectorAll("form.map").forEach(openMap);
  });
});

gwp.addEventListener("change", () => current && audit(auditing, gwp, () => new URLSearchParams(current.fields)));
for (const input of document.querySelectorAll("input[type=file]")) listen(input, take(input.closest(".file-field")));
takeDrops(document);
watchStartForm(find("#new"));
window.addEventListener("pagehide", (event) => event.persisted || forgetAll());
