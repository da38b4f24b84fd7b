// Lets a tutor type sheet after sheet on the number pad: Enter goes to the next field, and in the last one it saves.
const form = document.getElementById("transcript");

function visit(field) {
  field.focus();
  field.select();
}

if (form) {
  const fields = [...form.querySelectorAll("input:not([type=hidden])")];
  const [student, firstAnswer] = fields;
  let unsaved = false;

  visit(form.querySelector("[aria-invalid]") ?? (student.value ? firstAnswer : student));
  form.addEventListener("keydown", (event) => {
    const index = fields.indexOf(event.target);
    if (index < 0 || event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    if (event.ctrlKey || event.metaKey || (index === fields.length - 1 && !event.shiftKey)) {
      form.requestSubmit();
    } else {
      visit(fields[Math.max(0, index + (event.shiftKey ? -1 : 1))]);
    }
  });
  student.addEventListener("input", () => {
    const known = [...student.list.options].find((option) => option.value === student.value.trim());
    document.getElementById("student-notes").textContent = known?.textContent ?? "";
  });
  form.addEventListener("input", () => (unsaved = true));
  form.addEventListener("submit", () => (unsaved = false));
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
} else {
  // The next number is offered; typing or scanning another replaces it.
  document.querySelector("#sheet[autofocus]")?.select();
}
