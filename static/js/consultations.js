// Small comforts of stages, consultations and questions. The pages work without them.

// One box ticks all the others in its part of a form.
for (const all of document.querySelectorAll("[data-tick-all]")) {
  const part = all.closest("[data-ticks]");
  const boxes = [...part.querySelectorAll("input[type=checkbox][name]")];
  const reflect = () => (all.checked = boxes.length > 0 && boxes.every((box) => box.checked));
  all.addEventListener("input", () => boxes.forEach((box) => (box.checked = all.checked)));
  part.addEventListener("change", reflect);
  reflect();
}

for (const offer of document.querySelectorAll("[data-if-question]")) {
  const remark = document.getElementById(offer.dataset.ifQuestion);
  remark?.addEventListener("input", () => (offer.hidden = !remark.value.includes("?")));
}

// This field stands inside the self-saving form, but belongs to another.
document.querySelector("[data-plain]")?.addEventListener("input", (event) => event.stopPropagation());

let sending = null;
document.addEventListener("submit", (event) => (sending = event.defaultPrevented ? null : event.target));
addEventListener("pageshow", () => (sending = null));
addEventListener("beforeunload", (event) => {
  const isUnsent = (field) => field.type === "textarea" && field.value !== field.defaultValue;
  const forms = [...document.querySelectorAll("form[data-warns-of-unsent]")].filter((form) => form !== sending);
  if (forms.some((form) => [...form.elements].some(isUnsent))) event.preventDefault();
});

// When an answer cannot be sent in place, a plain post either works or says why not.
document.addEventListener("htmx:responseError", ({ detail: { elt } }) => {
  if (!elt.matches(".question-card form")) return;
  sending = elt;
  elt.submit();
});
document.addEventListener("htmx:sendError", ({ detail: { elt } }) => {
  elt.querySelector(".problem[hidden]")?.removeAttribute("hidden");
});
