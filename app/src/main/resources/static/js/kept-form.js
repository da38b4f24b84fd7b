// Asks before this page is left, since it holds the only copy of what was typed.
import { askBeforeLeaving } from './leaving.js';

const form = document.getElementById('kept');
let unsaved = form.dataset.unsaved === 'true';

// A kept field can have any name, also one that hides a method of the form.
document.addEventListener('submit', (event) => (unsaved &&= event.target !== form));
askBeforeLeaving(() => unsaved);
