// A piece of work: its progress, its Stop button and its outcome, all in one place on the page.

const POLL_MILLISECONDS = 200;
const SPEAK_MILLISECONDS = 5000;
const UNREACHABLE =
  "Wastesheets does not answer. Its window may have been closed. Start it again, and load this page again.";

const held = new Set();
const works = new Map();

export class Refusal extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

export function say(text) {
  document.querySelector("#spoken").textContent = text;
}

export function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

export function message(tone, lead, text) {
  const box = element("p", { className: `message ${tone}` }, element("strong", {}, lead), ` ${text}`);
  box.dataset.say = "";
  return box;
}

// Speaks an outcome, moves the focus to it if the user is waiting, and starts its download.
export function announce(place, isWaiting) {
  if (isWaiting) place.querySelector("[data-focus]")?.focus();
  const parts = [...place.querySelectorAll("[data-say]")].map((part) => part.textContent);
  say(parts.join(" ").replace(/\s+/g, " ").trim());
  place.querySelector("[data-save]")?.click();
}

// A browser says nothing useful when a download fails, so the server is asked for the file first.
export async function followHeld(link, event) {
  if (link.isChecked) return;
  event.preventDefault();
  const holder = link.closest(".message, .actions");
  if (holder.nextElementSibling?.matches(".failed")) holder.nextElementSibling.remove();
  try {
    await ask(link.href.replace(/\/[^/]*$/, ""));
    link.isChecked = true;
    link.click();
    link.isChecked = false;
  } catch (error) {
    holder.after(message("error failed", "Not downloaded.", reasonOf(error)));
    say(holder.nextElementSibling.textContent);
  }
}

const reasonOf = (error) => (error instanceof Refusal ? error.message : UNREACHABLE);

export function endWorksIn(place) {
  for (const [other, work] of works) {
    if (!place.contains(other)) continue;
    work.isReplaced = true;
    work.end();
    works.delete(other);
  }
}

export function forget(id) {
  if (held.delete(id)) fetch(`/held/${id}`, { method: "DELETE", keepalive: true }).catch(() => {});
}

export function forgetAll() {
  [...held].forEach(forget);
}

async function ask(address, options) {
  const response = await fetch(address, options);
  if (!response.ok) throw new Refusal(await response.text(), response.status);
  return response.json();
}

export class Work {
  // `origin` is the control that takes the focus back when the Stop button goes.
  constructor(place, origin) {
    endWorksIn(place);
    works.set(place, this);
    Object.assign(this, { place, origin, held: [], spokenAt: -Infinity });
    this.stopping = new AbortController();
    place.replaceChildren(document.querySelector("#working").content.cloneNode(true));
    place.querySelector("button").addEventListener("click", () => {
      this.show(message("note", "Stopped.", ""));
      this.end();
    });
  }

  get isEnded() {
    return this.stopping.signal.aborted;
  }

  end() {
    this.stopping.abort();
    this.held.forEach(forget);
  }

  async do(steps) {
    try {
      await steps(this);
    } catch (error) {
      if (!this.isEnded) this.show(message("error", "Not done.", reasonOf(error)));
    }
  }

  ask(address, options) {
    return ask(address, { ...options, signal: this.stopping.signal });
  }

  // This request is never cut short, or the server would hold something whose id is unknown.
  async hold(address, body) {
    const { id } = await ask(address, { method: "POST", body });
    held.add(id);
    this.held.push(id);
    if (this.isEnded) forget(id);
    this.stopping.signal.throwIfAborted();
    return id;
  }

  tell(doing, done = 0, count = 0) {
    const bar = this.place.querySelector("progress");
    const text = count > 1 ? `${doing}: ${done} of ${count} files done…` : `${doing}…`;
    this.place.querySelector("span").textContent = text;
    if (count > 1 && done) Object.assign(bar, { max: count, value: done });
    else bar.removeAttribute("value");
    if (performance.now() - this.spokenAt > SPEAK_MILLISECONDS) {
      this.spokenAt = performance.now();
      say(text);
    }
  }

  // Gives the outcome, as a piece of the page.
  async run(doing, fields) {
    this.tell(doing);
    const id = await this.hold("/runs", fields);
    for (;;) {
      const { html, done, count } = await this.ask(`/runs/${id}`);
      if (html) return document.createRange().createContextualFragment(html);
      this.tell(doing, done, count);
      await new Promise((wake) => setTimeout(wake, POLL_MILLISECONDS));
    }
  }

  // Someone who has gone on to type elsewhere is not pulled away.
  get hasFocus() {
    const { activeElement, body } = document;
    return [this.origin, body].includes(activeElement) || this.place.contains(activeElement);
  }

  show(content) {
    const { place, origin, hasFocus } = this;
    if (place.contains(document.activeElement)) origin.focus();
    place.replaceChildren(content);
    announce(place, hasFocus);
  }
}
