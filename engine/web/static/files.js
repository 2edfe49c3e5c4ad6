// The files of a drop, and their way to the server.

import { Refusal } from "./work.js";

const { workbooks, most } = document.querySelector("#files").dataset;

export const named = (file) => ({ name: file.name, file });

// A drop's items can be read only during its event, so this awaits nothing before it has them.
export async function dropped(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const found = items.map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? within(entry, "") : [named(item.getAsFile())];
  });
  return (await Promise.all(found)).flat();
}

// A subfolder's name goes before its files', which tells one year's workbook from another's.
async function within(folder, prefix) {
  const reader = folder.createReader();
  const found = [];
  for (let some; (some = await promised(reader, "readEntries")).length; ) {
    for (const entry of some.filter(({ name }) => !/^(~\$|\.)/.test(name))) {
      const name = prefix + entry.name;
      if (entry.isDirectory) found.push(...(await within(entry, `${name} - `)));
      else if (isWorkbook(name)) found.push({ name, file: await promised(entry, "file") });
    }
  }
  return found.sort((a, b) => a.name.localeCompare(b.name));
}

const promised = (owner, method) => new Promise((done, failed) => owner[method](done, failed));
const isWorkbook = (name) => workbooks.split(",").some((end) => name.toLowerCase().endsWith(end));

// Gives the number that were sent. `leaveOut` hears why each of the others was not.
export async function send(work, id, files, leaveOut) {
  if (!files.length) throw new Refusal("There is no workbook in what you dropped.");
  if (files.length > most) {
    throw new Refusal(`These are ${files.length} files. Audit at most ${most} at a time.`);
  }
  let sent = 0;
  for (const [index, { name, file }] of files.entries()) {
    work.tell("Reading", index, files.length);
    try {
      await checkReadable(name, file);
      await work.ask(`/uploads/${id}?${new URLSearchParams({ name })}`, { method: "POST", body: file });
      sent += 1;
    } catch (error) {
      if (error.status !== 400) throw error;
      leaveOut(error.message);
    }
  }
  return sent;
}

async function checkReadable(name, file) {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Refusal(`${name} cannot be read. Close it in other programs, and choose it again.`, 400);
  }
}
