// What scripts add to an attempt: saving as the student types, and the clock. The pages work without them.
import { Autosave } from './autosave.js';
import { Countdown } from './countdown.js';
import { Fields } from './fields.js';
import { Outbox } from './outbox.js';

const ASK_FOR_TIME_MS = 30_000;
// Spread out, as a whole hall can run out of time in the same second.
const ASK_WHEN_OVER_MS = 2000;

const panel = document.getElementById('saving');
const outbox = new Outbox(panel.dataset.store, Number(panel.dataset.now));

if (panel.dataset.open === 'true') keepSaving();
else if (outbox.entries.length > 0) listUnsaved();

function keepSaving() {
  const form = document.getElementById('answers');
  const otherTabs = new BroadcastChannel(panel.dataset.store);
  const autosave = new Autosave(panel.dataset.target, outbox, { changed: report, answered });
  const countdown = new Countdown(panel, timeChanged);
  const fields = form && new Fields(form, typed, (name) => outbox.find(fields.task, name));
  const show = ({ task, field, text }) => fields?.task === task && fields.show(field, text);
  let leaving = false;

  function typed(name, text) {
    otherTabs.postMessage(outbox.put(fields.task, name, text, fields.placeOf(name)));
    autosave.soon();
    report();
  }

  function answered({ open, millisLeft, stored }, sent) {
    if (!open) {
      leaving = true;
      location.assign(panel.dataset.overview);
      return;
    }
    sent.forEach((entry) => outbox.remove(entry));
    stored.forEach((entry) => outbox.notAfter(entry.at));
    stored.filter((entry) => !outbox.find(entry.task, entry.field)).forEach(show);
    countdown.set(millisLeft);
    if (countdown.isOver) autosave.soon(ASK_WHEN_OVER_MS * (1 + 2 * Math.random()));
    // The overview counts the answers, and those that have just arrived are not among them.
    if (!form && sent.length > 0 && !leaving) location.reload();
  }

  function timeChanged() {
    form?.querySelector('.exercise').toggleAttribute('inert', countdown.isOver);
    if (countdown.isOver) autosave.now();
    report();
  }

  function state() {
    if (autosave.failure) return autosave.failure === 'offline' && !outbox.durable ? 'unkept' : autosave.failure;
    if (countdown.isOver) return 'timeUp';
    if (autosave.hasOverlong) return 'tooLong';
    return outbox.entries.length > 0 ? 'saving' : 'saved';
  }

  function report() {
    const line = panel.querySelector('.save-state');
    if (line.dataset.state === state()) return;
    // A screen reader is told of trouble and of its end, but not of every save.
    line.ariaLive = [line.dataset.state, state()].every((one) => one === 'saved' || one === 'saving') ? 'off' : 'polite';
    line.dataset.state = state();
    line.textContent = line.dataset[state()];
    panel.querySelector('.sign-in').hidden = state() !== 'signedOut';
  }

  /** Sent now, the form would end on an error page, or hand in without what still waits here. */
  async function holdBack(event) {
    const waiting = () => autosave.failure || (!form && outbox.entries.length > 0 && !autosave.hasOverlong);
    leaving = !waiting();
    if (leaving) return;
    event.preventDefault();
    leaving = true;
    await autosave.now();
    leaving = false;
    if (!waiting()) setTimeout(() => event.target.requestSubmit(event.submitter));
  }

  (form ?? document.getElementById('hand-in')).addEventListener('submit', holdBack);
  otherTabs.addEventListener('message', ({ data: entry }) => {
    if (outbox.adopt(entry)) show(entry);
    autosave.soon();
    report();
  });
  addEventListener('online', () => autosave.now());
  addEventListener('pagehide', () => leaving || autosave.beforeLeaving());
  addEventListener('pageshow', (event) => event.persisted && location.reload());
  addEventListener('beforeunload', (event) => {
    if (!leaving && outbox.entries.length > 0 && (autosave.failure || !outbox.durable)) event.preventDefault();
  });
  document.addEventListener('visibilitychange', () => (document.hidden ? autosave.now() : autosave.catchUp()));
  setInterval(() => countdown.isCounting && autosave.soon(), ASK_FOR_TIME_MS);

  // The sheet's own scripts must be listening before a field is filled in.
  addEventListener('DOMContentLoaded', () => {
    const waiting = outbox.entries;
    fields?.noticeAll();
    waiting.filter((entry) => outbox.find(entry.task, entry.field) === entry).forEach(show);
    // The page before this one can have saved something while this one was on its way.
    autosave.catchUp();
    countdown.set(panel.dataset.left === undefined ? null : Number(panel.dataset.left));
    report();
  });
}

/** Shows what never reached the server. It stays in the browser, and is put back if the attempt is opened again. */
function listUnsaved() {
  const box = document.getElementById('unsaved');
  const answered = ({ open, stored }, sent) => {
    if (open) {
      sent.forEach((entry) => outbox.remove(entry));
      if (sent.length > 0) location.reload();
      return;
    }
    const isStored = (entry) => stored.some((one) => one.task === entry.task && one.field === entry.field && (one.text === entry.text || one.at > entry.at));
    outbox.entries.filter(isStored).forEach((entry) => outbox.remove(entry));
    const lines = outbox.entries
      .sort((one, other) => one.at - other.at)
      .map(({ place, field, text }) => Object.assign(document.createElement('li'), { textContent: `${place} · ${field}: ${text}` }));
    if (lines.length === 0) return;
    box.querySelector('ul').replaceChildren(...lines);
    box.hidden = false;
  };
  new Autosave(panel.dataset.target, outbox, { changed() {}, answered }).now();
}
