// Says that the server is at work, from the moment a slow form is sent until the next page replaces this one.
for (const form of document.querySelectorAll("form[data-slow]")) {
  const state = form.querySelector(".busy");
  form.addEventListener("submit", () => (state.textContent = state.dataset.words));
  // The back button can restore the page as it was left.
  addEventListener("pageshow", () => (state.textContent = ""));
}
