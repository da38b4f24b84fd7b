// Moves the bar while the sheets are printed, and shows the outcome once they are.
const bar = document.getElementById("printing");
const PAUSE_MILLIS = 700;

async function follow() {
  try {
    const reply = await fetch(bar.dataset.source, { redirect: "manual" });
    const job = reply.ok ? await reply.json() : null;
    if (job ? !job.running : reply.status < 500) {
      location.replace(bar.dataset.page);
      return;
    }
    if (job) bar.value = job.percent;
  } catch {
    // The connection may come back; the run goes on without this page.
  }
  setTimeout(follow, PAUSE_MILLIS);
}

follow();
