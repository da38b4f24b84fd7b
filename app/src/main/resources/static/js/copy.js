// The clipboard is there only on HTTPS and on localhost; elsewhere the text is selected for copying by hand.
for (const box of document.querySelectorAll(".copyable")) {
  const field = box.querySelector("input");
  const button = box.querySelector("button");
  field.addEventListener("focus", () => field.select());
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    field.select();
    await navigator.clipboard.writeText(field.value);
    button.textContent = button.dataset.copied;
  });
}
