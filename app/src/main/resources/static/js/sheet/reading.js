// Shows how a number field is read. The server reads it, so the page and the grader cannot disagree.
const PAUSE_MS = 200;
// Enough for the server to see that a text is too long, and short enough for an address.
const SENT_CHARACTERS = 201;

const timers = new WeakMap();

/** Keeps each field's data-value up to date, and sends a "sheet:read" event when it has changed. */
export function readWhileTyping() {
  document.addEventListener('input', ({ target: field }) => {
    if (!field.matches('input[data-number]')) return;
    clearTimeout(timers.get(field));
    timers.set(field, setTimeout(() => read(field), PAUSE_MS));
  });
}

async function read(field) {
  const text = field.value;
  const { unit = '', cause = 'NONE', whole = false, marking = 0 } = field.dataset;
  const query = new URLSearchParams({ text: text.slice(0, SENT_CHARACTERS), unit, cause, whole, marking });
  // Without an answer it is better to say nothing than what was true of the text before.
  const echo = await fetch(`/practice/reading?${query}`)
    .then((response) => (response.ok ? response.json() : null))
    .catch(() => null);
  if (field.value === text) show(field, echo);
}

function show(field, echo) {
  const beside = document.getElementById(`${field.id}-reading`);
  if (!beside) return;
  field.closest('.stretches')?.querySelector('.reading.current')?.classList.remove('current');
  beside.textContent = echo?.words ?? '';
  beside.classList.toggle('current', document.activeElement === field);
  beside.classList.toggle('unreadable', Boolean(echo?.unreadable));
  field.ariaInvalid = echo?.unreadable ? 'true' : null;
  if (!echo || (field.dataset.value !== undefined && Number(field.dataset.value) === echo.value)) return;
  if (echo.value === null) delete field.dataset.value;
  else field.dataset.value = echo.value;
  field.dispatchEvent(new CustomEvent('sheet:read', { bubbles: true }));
}
