// The texts that the server has not yet acknowledged. They are copied to localStorage, one item for each field, so
// they outlast a reload or a crash, and two tabs never overwrite each other's.
export class Outbox {
  #prefix;
  #entries = new Map();
  #offset;
  #latest = 0;

  /** Whether the browser keeps the copies. If it does not, they last only as long as the page. */
  durable = true;

  /** The name tells one user's attempt from all others. serverNow sets the clock by which entries are ordered. */
  constructor(name, serverNow) {
    this.#prefix = `hyperstat.unsaved.${name}.`;
    this.#offset = serverNow - Date.now();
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

  put(task, field, text) {
    this.#latest = Math.max(this.#latest + 1, Date.now() + this.#offset);
    const entry = { task, field, text, at: this.#latest };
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
