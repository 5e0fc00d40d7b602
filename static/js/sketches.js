// Keeps the sketches in step with the reader: the focused field's dimension is lit, and its section's sketch is in view.

import { nameOf } from "./fields.js";

const beside = document.querySelector(".sketches .beside");

/** Scrolls the sketches alone. They are a column on a wide screen, and a row on a narrow one. */
function bringIntoView(figure) {
  if (!figure) return;
  const [inner, outer] = [figure, beside].map((each) => each.getBoundingClientRect());
  const isCutOff = inner.top < outer.top || inner.bottom > outer.bottom || inner.left < outer.left || inner.right > outer.right;
  if (isCutOff) beside.scrollBy(inner.left - outer.left, inner.top - outer.top);
}

function light() {
  const key = nameOf(document.activeElement)?.replace(/^answer:/, "");
  for (const mark of document.querySelectorAll("[data-fields]")) {
    mark.classList.toggle("lit", mark.dataset.fields.split(" ").includes(key));
  }
}

document.addEventListener("focusin", () => {
  light();
  bringIntoView(beside.querySelector(".lit")?.closest("figure"));
});
document.addEventListener("focusout", () => setTimeout(light));
document.addEventListener("htmx:afterRequest", light);

const sections = new IntersectionObserver(
  (entries) => {
    const section = entries.findLast((entry) => entry.isIntersecting)?.target;
    if (section) bringIntoView(beside.querySelectorAll("figure")[section.dataset.sketch]);
  },
  { rootMargin: "-30% 0px -69%" },
);
for (const section of document.querySelectorAll("[data-sketch]")) sections.observe(section);
