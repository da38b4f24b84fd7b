// Changes the primary system without leaving the page. The form is sent just as its buttons would send it, and the
// parts that follow the choice are taken from the answer.
import { enableHotspots } from './hotspots.js';

const ORDER = 'sheet-order';
const VARYING = 'sheet-fields';

// One change at a time, since each starts from the text that the one before has left.
let queue = Promise.resolve();
let waiting = 0;

export function pickRedundants(step) {
  const field = step.querySelector('.typed-choice input');
  const parts = step.closest('.parts');
  const keep = `KEEP ${step.dataset.step}`;
  let sent = null;
  const send = (order) => {
    sent = order === keep ? field.value : null;
    waiting += 1;
    parts.toggleAttribute('data-waiting', true);
    queue = queue
      .then(() => follow(step, field, order))
      .then(() => report(step, ''), () => report(step, step.closest('.exercise').dataset.failure))
      .then(() => parts.toggleAttribute('data-waiting', --waiting > 0));
  };

  step.addEventListener('click', (event) => {
    const hotspot = event.target.closest('.picker [data-release]');
    const button = hotspot ? candidate(step, hotspot) : event.target.closest(`button[name="${ORDER}"]`);
    if (!button || button.closest('.check')) return;
    event.preventDefault();
    send(button.value);
  });
  field.addEventListener('change', () => {
    // After Enter, leaving the field reports the same text again; that must not replace the field being entered.
    if (field.value !== sent) send(keep);
  });
  field.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    send(keep);
  });
  enableHotspots(step.querySelector('.picker svg'));
  markHotspots(step);
}

async function follow(step, field, order) {
  const typed = field.value;
  const body = new URLSearchParams(new FormData(field.form));
  body.set(ORDER, order);
  const response = await fetch(field.form.getAttribute('action') ?? '', { method: 'POST', body });
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  const freshField = page.getElementById(field.id);
  if (!freshField) throw new Error(`no sheet in the answer, status ${response.status}`);

  const restoreFocus = rememberFocus(step, field);
  step.querySelectorAll('[data-varies]').forEach((old) => {
    const fresh = page.getElementById(old.id);
    if (!old.isEqualNode(fresh)) old.replaceWith(fresh);
  });
  replaceFollowingParts(step, freshField.closest('.exercise'));
  field.readOnly = freshField.readOnly;
  field.ariaInvalid = freshField.getAttribute('aria-invalid');
  if (field.value === typed && typed !== freshField.value) change(field, freshField.value);
  restoreFocus();
  markHotspots(step);
  const announcement = step.querySelector('.announcement');
  announcement.textContent = `${announcement.dataset.words} ${field.value}`;
  step.dispatchEvent(new CustomEvent('sheet:laid-out', { bubbles: true, detail: { page } }));
}

function replaceFollowingParts(step, freshSheet) {
  const sheet = step.closest('.exercise');
  const following = `.part[data-follows="${step.dataset.step}"]`;
  // What the page holds now counts: the student may have typed on while the server was asked.
  const texts = new Map(
    [...sheet.querySelectorAll(`${following} :is(input, select), .unshown input`)]
      .filter((control) => control.name && (control.type !== 'radio' || control.checked))
      .map((control) => [control.name, control.value]),
  );
  sheet.querySelectorAll(following).forEach((part) => part.remove());
  let before = step.closest('.part');
  for (const part of [...freshSheet.querySelectorAll('.part')]) {
    if (part.matches(following)) before.after(part);
    before = document.getElementById(part.id) ?? before;
  }

  const unshown = sheet.querySelector('.unshown');
  const names = freshSheet.querySelector(`[name="${VARYING}"]`);
  texts.delete(VARYING);
  names.value = [...new Set([...names.value.split(' '), ...texts.keys()])].join(' ');
  unshown.replaceChildren(names);
  for (const [name, text] of texts) {
    const controls = [...sheet.querySelectorAll(`.parts [name="${CSS.escape(name)}"]`)];
    if (controls.length === 0) {
      unshown.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value: text }));
    }
    for (const control of controls) {
      if (control.type === 'radio') control.checked = control.value === text;
      else if (control.value !== text) change(control, text);
    }
  }
}

function change(control, text) {
  control.value = text;
  control.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Gives a function that puts the focus back on the control that had it, or on the choice if that control is gone. */
function rememberFocus(step, field) {
  const focused = document.activeElement;
  const { name, value, type, selectionStart, selectionEnd } = focused;
  return () => {
    if (focused.isConnected) return;
    const namesakes = [...step.closest('.exercise').querySelectorAll(`.parts [name="${CSS.escape(name ?? '')}"]`)];
    const successor = namesakes.find((control) => control.value === value);
    (successor ?? field).focus({ preventScroll: true });
    if (type === 'text') successor?.setSelectionRange(selectionStart, selectionEnd);
  };
}

function candidate(step, hotspot) {
  return step.querySelector(`.candidates [data-release="${CSS.escape(hotspot.dataset.release)}"]`);
}

function markHotspots(step) {
  step.querySelectorAll('.picker [data-release]').forEach((hotspot) => {
    hotspot.setAttribute('aria-checked', candidate(step, hotspot)?.getAttribute('aria-pressed') ?? false);
  });
}

function report(step, failure) {
  step.querySelector('.failure')?.remove();
  if (!failure) return;
  const notice = Object.assign(document.createElement('p'), { className: 'failure notice problem', role: 'alert', textContent: failure });
  step.querySelector('.typed-choice').before(notice);
}
