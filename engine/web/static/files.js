// The files that are dropped or picked, and their way to the server.

import { Refusal } from "./work.js";

const { accept, dataset } = document.querySelector("#files");

export const endsIn = (name, endings) => endings.split(",").some((end) => name.toLowerCase().endsWith(end));

// A folder may hold anything. Hidden files, lock files and other kinds are passed over.
const isWanted = (path) => endsIn(path, accept) && !/(^|\/)(~\$|\.|__MACOSX)/.test(path);

function placed(file, path) {
  return { file, name: file.name, folder: path.split("/").slice(0, -1).join("/") };
}

// Opens the browser's dialog for files or for a folder, from the input beside the button.
export function pick(button, take) {
  const input = button.closest(".drop").querySelector("input[type=file]");
  input.webkitdirectory = button.dataset.pick === "folder";
  listen(input, take);
  input.click();
}

export function listen(input, take) {
  input.onchange = () => {
    const all = [...input.files].map((file) => placed(file, file.webkitRelativePath));
    if (all.length) take(Promise.resolve(all.filter(({ name, folder }) => !folder || isWanted(`${folder}/${name}`))));
    input.value = ""; // So that the same file can be chosen again, once it is corrected.
  };
}

// A drop's items can be read only during its event, so this awaits nothing before it has them.
export async function dropped(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const found = items.map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? within(entry, entry.name) : [placed(item.getAsFile(), "")];
  });
  try {
    return (await Promise.all(found)).flat();
  } catch {
    throw new Refusal("That folder cannot be read. Choose it with the button.");
  }
}

async function within(folder, path) {
  const reader = folder.createReader();
  const found = [];
  for (let some; (some = await promised(reader, "readEntries")).length; ) {
    for (const entry of some) {
      const inner = `${path}/${entry.name}`;
      if (entry.isDirectory) found.push(...(await within(entry, inner)));
      else if (isWanted(inner)) found.push(placed(await promised(entry, "file"), inner));
    }
  }
  return found;
}

const promised = (owner, method) => new Promise((done, failed) => owner[method](done, failed));

// Gives the id of the uploads, or null if no file was sent. `leaveOut` hears why a file was not.
export async function send(work, files, leaveOut) {
  if (!files.length) throw new Refusal("There is no workbook in what you dropped.");
  if (files.length > dataset.most) {
    throw new Refusal(`These are ${files.length} files. Choose at most ${dataset.most} at a time.`);
  }
  const id = await work.hold("/uploads");
  let sent = 0;
  for (const [index, { name, folder, file }] of files.entries()) {
    work.tell("Reading", index, files.length);
    try {
      await checkReadable(name, file);
      await work.ask(`/uploads/${id}?${new URLSearchParams({ name, folder })}`, { method: "POST", body: file });
      sent += 1;
    } catch (error) {
      if (error.status !== 400) throw error;
      leaveOut(error);
    }
  }
  return sent ? id : null;
}

async function checkReadable(name, file) {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Refusal(`${name} cannot be read, or was changed after you chose it. Choose it again.`, 400);
  }
}
