// Uploads a table of answers, and moves a bar while its preview is worked out. The reply has a line for each percent, and then the page.
const form = document.getElementById("upload");
const bar = form.querySelector("progress");
const cutOff = form.querySelector(".notice");

async function follow(reply) {
  const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    text += piece.value;
    const percent = /^(?:(\d+)\n)+/.exec(text);
    if (percent) bar.value = Number(percent[1]);
  }
  return new DOMParser().parseFromString(text.slice(text.indexOf("<")), "text/html");
}

async function upload() {
  const body = new FormData(form);
  body.set("progress", "true");
  const reply = await fetch(form.action, { method: "POST", body, redirect: "manual" });
  if (!reply.ok) {
    // The server has a page that says why, such as the one to sign in.
    form.submit();
    return;
  }
  const page = await follow(reply);
  for (const id of ["lines", "report"]) document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
  document.getElementById("report").scrollIntoView({ block: "start" });
  form.reset();
}

function setBusy(busy) {
  bar.removeAttribute("value");
  bar.parentElement.hidden = !busy;
  form.querySelector("button").disabled = busy;
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  cutOff.hidden = true;
  setBusy(true);
  upload()
    .catch(() => (cutOff.hidden = false))
    .finally(() => setBusy(false));
});
