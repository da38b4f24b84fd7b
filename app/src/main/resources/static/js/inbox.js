// Brings new messages onto the pages of an exam, and dismisses one without leaving the page.
const ASK_MS = 20_000;
// Asking keeps the session alive, so a receipt that is left open must stop at some time.
const ASK_AFTER_HAND_IN_MS = 30 * 60_000;

const inbox = document.getElementById('inbox');
const attempt = document.getElementById('saving')?.dataset ?? {};
const working = attempt.open === 'true';
const dismissed = new Set();

const idOf = (message) => message.dataset.message;

function show(messages) {
  const wanted = messages.filter((message) => !dismissed.has(idOf(message)));
  if (String(wanted.map(idOf)) !== String([...inbox.children].map(idOf))) inbox.replaceChildren(...wanted);
  inbox.querySelectorAll('form').forEach((form) => (form.hidden = false));
}

async function ask() {
  if (!working && performance.now() > ASK_AFTER_HAND_IN_MS) return;
  try {
    const reply = await fetch(inbox.dataset.source, { redirect: 'manual', signal: AbortSignal.timeout(ASK_MS) });
    const fresh = new DOMParser().parseFromString(await reply.text(), 'text/html').getElementById('inbox');
    const known = [...inbox.children].map(idOf).concat([...dismissed]);
    // After the hand-in, a new message means that the rest of the page is out of date too.
    if (!working && [...fresh.children].some((message) => !known.includes(idOf(message)))) location.reload();
    else show([...fresh.children]);
  } catch {
    // The line about saving tells of a lost connection or session. The next round tries again.
  }
}

inbox.addEventListener('submit', (event) => {
  event.preventDefault();
  const form = event.target;
  dismissed.add(idOf(form.closest('[data-message]')));
  fetch(form.action, { method: 'POST', body: new URLSearchParams(new FormData(form)), redirect: 'manual' }).catch(() => {});
  show([...inbox.children]);
});

inbox.classList.toggle('pinned', working);
show([...inbox.children]);
if (attempt.alwaysCounts === 'true') {
  setInterval(ask, ASK_MS);
  document.addEventListener('visibilitychange', () => document.hidden || ask());
}
