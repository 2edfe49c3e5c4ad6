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

export function message(tone, lead, text) {
  const box = document.createElement("p");
  const strong = document.createElement("strong");
  box.className = `message ${tone}`;
  box.dataset.say = "";
  strong.textContent = lead;
  box.append(strong, ` ${text}`);
  return box;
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
    for (const [other, work] of works) if (place.contains(other)) work.end();
    works.set(place, this);
    Object.assign(this, { place, origin, runs: [], spokenAt: -Infinity });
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
    this.runs.forEach(forget);
    works.delete(this.place);
  }

  async do(steps) {
    try {
      await steps(this);
    } catch (error) {
      const why = error instanceof Refusal ? error.message : UNREACHABLE;
      if (!this.isEnded) this.show(message("error", "Not done.", why));
    }
  }

  ask(address, options) {
    return ask(address, { ...options, signal: this.stopping.signal });
  }

  // This request is never cut short, or the server would hold something whose id is unknown.
  async hold(address, body) {
    const { id } = await ask(address, { method: "POST", body });
    held.add(id);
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

  async run(doing, fields) {
    this.tell(doing);
    const id = await this.hold("/runs", new URLSearchParams(fields));
    this.runs.push(id);
    for (;;) {
      const { html, done, count } = await this.ask(`/runs/${id}`);
      if (html) return this.show(document.createRange().createContextualFragment(html));
      this.tell(doing, done, count);
      await new Promise((wake) => setTimeout(wake, POLL_MILLISECONDS));
    }
  }

  show(content) {
    const { place, origin } = this;
    const hadFocus = place.contains(document.activeElement);
    place.replaceChildren(content);
    if (hadFocus) origin.focus();
    // Someone who has gone on to type elsewhere is not pulled away.
    if ([origin, document.body].includes(document.activeElement)) {
      place.querySelector("[data-focus]")?.focus();
    }
    const parts = [...place.querySelectorAll("[data-say]")].map((part) => part.textContent);
    say(parts.join(" ").replace(/\s+/g, " ").trim());
    place.querySelector("[data-save]")?.click();
  }
}
