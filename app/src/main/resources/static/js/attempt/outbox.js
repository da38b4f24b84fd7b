// The texts that the server has not yet acknowledged. They are copied to localStorage, one item for each field, so
// they outlast a reload or a crash, and two tabs never overwrite each other's.
export class Outbox {
  #prefix;
  #entries = new Map();
  #now;
  #latest = 0;

  /** Whether the browser keeps the copies. If it does not, they last only as long as the page. */
  durable = true;

  /** The name tells one user's attempt from all others. serverNow sets the clock by which entries are ordered. */
  constructor(name, serverNow) {
    this.#prefix = `hyperstat.unsaved.${name}.`;
    // The server read its clock after the page was asked for, so this one never lags it, and what is typed after a form
    // was sent always counts as later. One of the browser's clocks can be set back, and the other stops in sleep.
    const asked = performance.getEntriesByType('navigation')[0]?.requestStart ?? 0;
    const askedByDate = Date.now() - (performance.now() - asked);
    this.#now = () => Math.round(serverNow + Math.max(performance.now() - asked, Date.now() - askedByDate));
    this.#withStorage((storage) => {
      for (const key of Object.keys(storage).filter((one) => one.startsWith(this.#prefix))) {
        const entry = JSON.parse(storage.getItem(key));
        this.#entries.set(key, entry);
        this.notAfter(entry.at);
      }
    });
  }

  get entries() {
    return [...this.#entries.values()];
  }

  find(task, field) {
    return this.#entries.get(this.#key(task, field));
  }

  /** Makes sure that whatever is typed from now on counts as later than that time. */
  notAfter(time) {
    this.#latest = Math.max(this.#latest, time);
  }

  /** place names the field for people, in case the text never arrives. */
  put(task, field, text, place) {
    this.#latest = Math.max(this.#latest + 1, this.#now());
    const entry = { task, field, text, place, at: this.#latest };
    this.#entries.set(this.#key(task, field), entry);
    this.#withStorage((storage) => storage.setItem(this.#key(task, field), JSON.stringify(entry)));
    return entry;
  }

  /** Takes over what another tab has typed, so that it is sent even if that tab is closed. */
  adopt(entry) {
    this.notAfter(entry.at);
    if (this.find(entry.task, entry.field)?.at > entry.at) return false;
    this.#entries.set(this.#key(entry.task, entry.field), entry);
    return true;
  }

  /** Drops the entry, unless the field has been typed in again. */
  remove({ task, field, at }) {
    const key = this.#key(task, field);
    if (this.#entries.get(key)?.at === at) this.#entries.delete(key);
    this.#withStorage((storage) => {
      if (JSON.parse(storage.getItem(key))?.at === at) storage.removeItem(key);
    });
  }

  #key(task, field) {
    return `${this.#prefix}${task}.${field}`;
  }

  #withStorage(action) {
    try {
      action(localStorage);
    } catch {
      this.durable = false;
    }
  }
}
