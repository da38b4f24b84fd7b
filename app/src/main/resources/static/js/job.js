// Moves the bar while a job runs, and loads the page again once that has something else to show.
const bar = document.getElementById("job");
const PAUSE_MILLIS = 1000;

async function follow() {
  try {
    const reply = await fetch(location.href, { redirect: "manual" });
    const now = new DOMParser().parseFromString(await reply.text(), "text/html").getElementById("job");
    if (now) {
      bar.value = now.value;
    } else if (reply.status < 500) {
      location.reload();
      return;
    }
  } catch {
    // The connection may come back; the job goes on without this page.
  }
  setTimeout(follow, PAUSE_MILLIS);
}

setTimeout(follow, PAUSE_MILLIS);
