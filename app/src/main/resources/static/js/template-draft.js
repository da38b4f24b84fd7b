// Keeps the unsaved text of a template in this tab, so that it is there again after a link, Back or a reload.
import { askBeforeLeaving } from './leaving.js';

const source = document.getElementById('source');
const form = source.form;
const version = form.elements._seen;
const restored = document.getElementById('restored');
const PREFIX = `template-draft ${source.dataset.account} `;
const key = PREFIX + form.getAttribute('action');
const shownIsSaved = source.dataset.saved === 'true';
let unsaved = false;
let leaving = false;

/** The storage can be switched off or full. The question before leaving is then all that protects the text. */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

const draftAt = (name) => withStorage((storage) => JSON.parse(storage.getItem(name)));
const forget = (name) => withStorage((storage) => storage.removeItem(name));

/** With its version, so that a colleague's change since then is still noticed. */
function keep() {
  unsaved = !shownIsSaved || source.value !== source.defaultValue;
  if (unsaved) withStorage((storage) => storage.setItem(key, JSON.stringify({ text: source.value, version: version?.value })));
  else forget(key);
}

function restore() {
  leaving = false;
  if (shownIsSaved) {
    // A new template's draft lies under another address than the saved one.
    const names = withStorage((storage) => Object.keys(storage)) ?? [];
    names.filter((name) => name.startsWith(PREFIX) && draftAt(name)?.text === source.defaultValue).forEach(forget);
  }
  const draft = draftAt(key);
  if (!draft) return;
  if (draft.text !== source.value) {
    source.value = draft.text;
    if (version && draft.version) version.value = draft.version;
    restored.hidden = false;
  }
  source.dispatchEvent(new Event('input'));
}

// The browser would put an older text back by itself, and would ask to send the form again on Back or a reload.
source.autocomplete = 'off';
history.replaceState(null, '', location.href);

source.addEventListener('input', keep);
form.addEventListener('submit', () => {
  keep();
  leaving = true;
});
restored.querySelector('button').addEventListener('click', () => {
  forget(key);
  leaving = true;
  location.reload();
});
askBeforeLeaving(() => unsaved && !leaving);
addEventListener('pageshow', (event) => event.persisted && restore());
restore();
