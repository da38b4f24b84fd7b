// Asks before this page is left, since it holds the only copy of what was typed.
const form = document.getElementById('kept');
let unsaved = form.dataset.unsaved === 'true';

// A kept field can have any name, also one that hides a method of the form.
document.addEventListener('submit', (event) => (unsaved &&= event.target !== form));
addEventListener('beforeunload', (event) => unsaved && event.preventDefault());
