// Practice stores nothing, so a plain link to the other language would drop the answers. This takes them along.
const form = document.querySelector('form.practice');

document.querySelector('a.language')?.addEventListener('click', (event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const carrier = Object.assign(document.createElement('button'), { hidden: true, formAction: event.currentTarget.href });
  if (!form.querySelector('[data-verdict]')) Object.assign(carrier, { name: 'sheet-order', value: 'KEEP' });
  form.append(carrier);
  form.requestSubmit(carrier);
});
