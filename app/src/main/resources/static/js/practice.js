// Practice stores nothing, so a plain link to the other language or to other options would drop the answers. This takes them along.
const form = document.querySelector('form.practice');

for (const link of document.querySelectorAll('a.language, a.same-exercise')) {
  link.addEventListener('click', (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const carrier = Object.assign(document.createElement('button'), { hidden: true, formAction: link.href });
    // Marks are shown again in the other language. Other options have other steps, which nobody has asked to check.
    const marksAgain = link.matches('.language') && form.querySelector('[data-verdict]');
    if (!marksAgain) Object.assign(carrier, { name: 'sheet-order', value: 'KEEP' });
    form.append(carrier);
    form.requestSubmit(carrier);
  });
}
