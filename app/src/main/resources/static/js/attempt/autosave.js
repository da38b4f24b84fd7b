// Sends the outbox to the server, one request at a time, until the server has it all or the attempt is handed in.
const PAUSE_MS = 600;
const RETRY_MS = 3000;
const TIMEOUT_MS = 15_000;
const MAX_LENGTH = 200;

export class Autosave {
  #target;
  #outbox;
  #listener;
  #timer = null;
  #sending = null;
  #wantsAll = false;
  #refused = false;

  /** null while all is well; else 'offline' or 'signedOut'. */
  failure = null;

  /** The listener has changed(), and answered(outcome, sent) for each answer of the server. */
  constructor(target, outbox, listener) {
    this.#target = target;
    this.#outbox = outbox;
    this.#listener = listener;
  }

  get hasOverlong() {
    return this.#outbox.entries.some((entry) => entry.text.length > MAX_LENGTH);
  }

  /** The pause is not begun anew with each key, so steady typing is saved too. */
  soon(delay = PAUSE_MS) {
    this.#timer ??= setTimeout(() => this.now(), delay);
  }

  /** Also asks for everything that is stored, which another tab or device may have changed. */
  catchUp() {
    this.#wantsAll = true;
    this.now();
  }

  /** Resolves when the request has ended, well or not. */
  now() {
    clearTimeout(this.#timer);
    this.#timer = null;
    this.#sending ??= this.#send().finally(() => {
      this.#sending = null;
      if (this.failure) this.soon(RETRY_MS * (0.5 + Math.random()));
      else if (!this.#refused && (this.#wantsAll || this.#sendable().length > 0)) this.soon();
      this.#listener.changed();
    });
    return this.#sending;
  }

  /** For a page that is being left: the request outlives it, and the copies stay until a later page hears back. */
  beforeLeaving() {
    const entries = this.#sendable();
    if (entries.length > 0) navigator.sendBeacon(this.#target, body(entries));
  }

  #sendable() {
    return this.#outbox.entries.filter((entry) => entry.text.length <= MAX_LENGTH);
  }

  async #send() {
    const sent = this.#sendable();
    const all = this.#wantsAll;
    const form = body(sent);
    form.set('all', all);
    try {
      const response = await fetch(this.#target, { method: 'POST', body: form, signal: AbortSignal.timeout(TIMEOUT_MS) });
      if ([401, 403, 404].includes(response.status)) {
        this.failure = 'signedOut';
        if (response.status === 403) await renewToken();
        return;
      }
      if (!response.ok) throw new Error(`status ${response.status}`);
      const outcome = await response.json();
      this.failure = null;
      this.#refused = !outcome.open;
      if (all) this.#wantsAll = false;
      this.#listener.answered(outcome, sent);
    } catch {
      this.failure = 'offline';
    }
  }
}

function body(entries) {
  const form = new URLSearchParams({ _csrf: document.querySelector('[name="_csrf"]').value });
  entries.forEach((entry) => ['task', 'field', 'text', 'at'].forEach((part) => form.append(part, entry[part])));
  return form;
}

/** Signing out, or closing the browser, ends the token that this page was given. */
async function renewToken() {
  const page = new DOMParser().parseFromString(await (await fetch('/login')).text(), 'text/html');
  const token = page.querySelector('[name="_csrf"]').value;
  document.querySelectorAll('[name="_csrf"]').forEach((field) => (field.value = token));
}
