// What each control of the page does.

import { dropped, named, send } from "./files.js";
import { Refusal, Work, forget, forgetAll, message, say } from "./work.js";

const DRAGGING = ["dragenter", "dragover"];

const showDragging = (is) => document.body.classList.toggle("dragging", is);
const find = (selector) => document.querySelector(selector);
const [picker, choose, gwp] = ["#files", "#choose", "#gwp"].map(find);
const [audited, leftOut] = ["#audited", "#left-out"].map(find);

let uploads = null;
let areSent = false;

function auditFiles(coming) {
  forget(uploads);
  areSent = false;
  leftOut.replaceChildren();
  new Work(audited, choose).do(async (work) => {
    audited.scrollIntoView({ block: "nearest" });
    const files = await coming.catch(() => {
      throw new Refusal("That folder cannot be read. Choose its workbooks with the button.");
    });
    uploads = await work.hold("/uploads");
    const leaveOut = (why) => leftOut.append(message("warning", "Left out.", why));
    areSent = (await send(work, uploads, files, leaveOut)) > 0;
    if (areSent) await audit(work);
    else work.show(message("error", "Not done.", "No file could be audited."));
    if (leftOut.firstChild) say(`${find("#spoken").textContent} ${leftOut.innerText}`);
  });
}

async function audit(work) {
  await work.run("Auditing", { task: "audit", uploads, gwp: gwp.value });
  const frame = audited.querySelector("iframe");
  frame?.addEventListener("load", () => {
    if (!frame.contentDocument) return;
    fit(frame);
    // A file dropped in the frame would go with the frame, so the page covers it to take the drop.
    onFiles(frame.contentDocument, DRAGGING, () => showDragging(true));
    onFiles(frame.contentDocument, ["drop"], () => showDragging(false));
  });
}

// The report then scrolls with the page. That of very many files sizes itself by its frame.
function fit(frame) {
  const report = frame.contentDocument;
  if (report.querySelector(".brief")) return;
  const resize = () => (frame.style.height = `${report.documentElement.offsetHeight + 4}px`);
  new ResizeObserver(resize).observe(report.documentElement);
  resize();
}

function onFiles(page, types, act) {
  for (const type of types) {
    page.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      act(event);
    });
  }
}

function showNeededFields() {
  const options = find("#new-forms").selectedOptions[0].dataset.options.split(" ");
  for (const group of document.querySelectorAll("#new fieldset")) {
    group.hidden = group.disabled = !options.includes(group.dataset.option);
  }
}

choose.addEventListener("click", () => picker.click());
picker.addEventListener("change", () => {
  if (picker.files.length) auditFiles(Promise.resolve([...picker.files].map(named)));
  picker.value = ""; // So that the same file, once mended, can be chosen again.
});
gwp.addEventListener("change", () => areSent && new Work(audited, choose).do(audit));

// The whole page takes a drop, as a browser would leave the page to open a file that missed.
onFiles(document, DRAGGING, () => showDragging(true));
onFiles(document, ["dragleave"], (event) => event.relatedTarget || showDragging(false));
onFiles(document, ["drop"], (event) => {
  showDragging(false);
  auditFiles(dropped(event.dataTransfer));
});

document.addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  const fields = new FormData(form, submitter);
  event.preventDefault();
  new Work(form.nextElementSibling, submitter).do((work) => work.run(form.dataset.doing, fields));
});

find("#new-forms").addEventListener("change", showNeededFields);
window.addEventListener("pageshow", showNeededFields);
window.addEventListener("pagehide", (event) => event.persisted || forgetAll());
