// Numbers the lines of a template, and puts the cursor on the line of a fault.
const source = document.getElementById('source');
const gutter = document.querySelector('.gutter');
const faulty = Number(source.dataset.line ?? 0);

function number() {
  gutter.textContent = source.value.split('\n').map((line, index) => index + 1).join('\n');
  gutter.scrollTop = source.scrollTop;
}

gutter.hidden = false;
number();
source.addEventListener('input', number);
source.addEventListener('scroll', () => { gutter.scrollTop = source.scrollTop; });

if (faulty > 0) {
  const lines = source.value.split('\n');
  const end = lines.slice(0, faulty).join('\n').length;
  source.setSelectionRange(end, end);
  source.focus({ preventScroll: true });
  source.scrollTop = (source.scrollHeight * faulty) / lines.length - source.clientHeight / 2;
}
