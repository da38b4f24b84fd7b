// The answer fields of the task on this page.
const SHOWN = 'page-shown';

export class Fields {
  #form;
  #texts;

  /** onTyped gets a field's name and text; isUnsaved tells by name whether the server still lacks it. */
  constructor(form, onTyped, isUnsaved) {
    this.#form = form;
    this.task = Number(form.dataset.task);
    this.#texts = new Map(Object.entries(JSON.parse(form.elements[SHOWN].value)));
    const notice = ({ name, value, type, checked }) => {
      if (!isAnswer(name) || (type === 'radio' && !checked) || this.#texts.get(name) === value) return;
      this.#texts.set(name, value);
      onTyped(name, value);
    };
    form.addEventListener('input', (event) => notice(event.target));
    form.addEventListener('change', (event) => notice(event.target));
    // Something can have been typed before this script ran.
    this.noticeAll = () => [...form.elements].filter((control) => control.matches('input, select')).forEach(notice);

    // The server takes from the form only what differs from this list: here, just what it still lacks.
    form.addEventListener('formdata', ({ formData }) => {
      this.noticeAll();
      formData.set(SHOWN, JSON.stringify(Object.fromEntries([...formData].filter(([name]) => isAnswer(name) && !isUnsaved(name)))));
    });
    // Fields that come with another primary system hold what the server has.
    form.addEventListener('sheet:laid-out', ({ detail }) => {
      const fresh = JSON.parse(detail.page.getElementsByName(SHOWN)[0].value);
      Object.keys(fresh).filter((name) => !this.#texts.has(name)).forEach((name) => this.#texts.set(name, fresh[name]));
    });
  }

  /** The task and the step of a field, in the words of the page. */
  placeOf(name) {
    const control = [...this.#form.elements].find((one) => one.name === name);
    const step = control?.closest('.step')?.querySelector('.asked, legend')?.cloneNode(true);
    step?.querySelectorAll('.visually-hidden').forEach((hidden) => hidden.remove());
    return [document.querySelector('h1'), step].filter(Boolean).map((part) => part.textContent.trim()).join(' · ');
  }

  /** Puts a text into a field without its counting as typed. */
  show(name, text) {
    const controls = [...this.#form.elements].filter((control) => control.name === name);
    if (this.#texts.get(name) === text || controls.some((control) => control.readOnly || control.disabled)) return;
    this.#texts.set(name, text);
    if (controls.length === 0) {
      this.#form.querySelector('.unshown').append(Object.assign(document.createElement('input'), { type: 'hidden', name, value: text }));
    }
    for (const control of controls) {
      if (control.type === 'radio') control.checked = control.value === text;
      else control.value = text;
      ['input', 'change'].forEach((type) => control.dispatchEvent(new Event(type, { bubbles: true })));
    }
  }
}

/** The form's own parameters have a hyphen or a leading underscore. */
function isAnswer(name) {
  return Boolean(name) && !name.includes('-') && !name.startsWith('_');
}
