// Keeps the sample variant in step with the task's settings. The form is sent as its own buttons would send it.
const form = document.querySelector('.task-editor');
const state = document.getElementById('preview-state');
let latest = 0;

form.querySelector('.settings').addEventListener('change', () => refresh('preview'));
document.getElementById('another').addEventListener('click', (event) => {
  event.preventDefault();
  refresh('another');
});

async function refresh(then) {
  const request = ++latest;
  const body = new URLSearchParams(new FormData(form));
  body.set('then', then);
  state.textContent = '';
  document.getElementById('preview').toggleAttribute('data-waiting', true);
  const html = await fetch(form.action, { method: 'POST', body }).then((response) => response.text()).catch(() => '');
  if (request !== latest) return;
  const page = new DOMParser().parseFromString(html, 'text/html');
  const fresh = page.getElementById('preview');
  state.textContent = fresh ? state.dataset.done : state.dataset.failed;
  state.classList.toggle('visually-hidden', Boolean(fresh));
  if (!fresh) return;
  document.getElementById('preview').replaceWith(fresh);
  for (const id of ['prescribing', 'renewing']) document.getElementById(id).hidden = page.getElementById(id).hidden;
  // Replaced only if the family offers other values, since the focus may be in them.
  const [shown, offered] = [document, page].map((root) => root.getElementById('options'));
  if (shown.textContent !== offered.textContent) shown.replaceWith(offered);
  form.querySelectorAll('.step-names').forEach((list) => {
    const options = page.getElementById(list.id);
    if (options.textContent === list.textContent) return;
    const chosen = list.value;
    list.replaceChildren(...options.children);
    list.value = chosen;
  });
}
