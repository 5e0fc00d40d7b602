// Marks on a table's rows and charts of a size follow the entries. They are fetched apart from the recheck, one at a
// time, and only while they are in view.

const PAUSE = 350;
const LIVE = "[data-marks], [data-chart]";
const inView = new Set();
/** The hints that were worked out for the entries as they stand. */
const current = new Set(document.querySelectorAll("[data-chart], [data-marks]:has(.trial span)"));
let edits = 0;
let timer = null;
let busy = false;

function show(hint, { html, marks }) {
  if (hint.dataset.chart) {
    const focused = hint.querySelector(":focus")?.value;
    hint.innerHTML = html;
    [...hint.querySelectorAll("button")].find((button) => button.value === focused)?.focus();
  } else {
    // Marks make the rows higher, which must not push the row that the student is looking at out of view.
    const frame = hint.getBoundingClientRect();
    const topOf = (row) => row.getBoundingClientRect().top - hint.getBoundingClientRect().top;
    const visible = [...hint.querySelectorAll("tbody tr")].filter((row) => topOf(row) >= 0 && topOf(row) < frame.height);
    const anchor = visible.find((row) => row.querySelector(":checked")) ?? visible[visible.length >> 1];
    const before = anchor && topOf(anchor);
    for (const radio of hint.querySelectorAll("input")) radio.closest("tr").querySelector(".trial").innerHTML = marks[radio.value] ?? "";
    if (anchor) hint.scrollTop += topOf(anchor) - before;
    hint.parentElement.querySelector(".marks-note").innerHTML = html;
  }
}

async function refresh() {
  const hint = [...inView].find((each) => each.isConnected && !current.has(each));
  if (busy || !hint || !["idle", "saved"].includes(document.getElementById("save-status").dataset.state)) return;
  busy = true;
  const editsBefore = edits;
  const reply = await fetch(hint.dataset.marks ?? hint.dataset.chart).then((response) => response.json()).catch(() => null);
  busy = false;
  if (edits === editsBefore) {
    current.add(hint);
    // No marks are better than old ones.
    show(hint, reply ?? { html: "", marks: {} });
    hint.classList.remove("stale");
  }
  refreshSoon(0);
}

function refreshSoon(pause) {
  clearTimeout(timer);
  timer = setTimeout(refresh, pause);
}

const observer = new IntersectionObserver((changes) => {
  for (const { target, isIntersecting } of changes) inView[isIntersecting ? "add" : "delete"](target);
  refreshSoon(0);
});
const watch = (within) => within.querySelectorAll(LIVE).forEach((hint) => observer.observe(hint));
watch(document);
document.addEventListener("replaced", ({ target }) => watch(target));

// A reply may also bring a checked answer, an undone entry or a teammate's edit, so any reply outdates the hints.
document.addEventListener("htmx:afterRequest", () => {
  edits++;
  current.clear();
  for (const hint of document.querySelectorAll(LIVE)) hint.classList.add("stale");
  refreshSoon(PAUSE);
});
