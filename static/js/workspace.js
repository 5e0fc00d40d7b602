// Small comforts of the student's page. It works without them.

import "./autosave.js";
import "./help.js";
import "./sketches.js";

document.addEventListener("click", ({ target }) => {
  if (target.dataset.sizeOf) {
    const field = document.getElementById(`field-${target.dataset.sizeOf}`);
    field.value = target.textContent;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  } else if (target.matches(".catalogue td")) {
    target.parentElement.querySelector("input")?.click();
  }
});

// Enter in an answer presses its own button, not the form's first.
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches(".answer input")) return;
  event.preventDefault();
  event.target.closest(".answer").querySelector("button").click();
});

document.addEventListener("checked", ({ detail: key }) => {
  const marking = document.getElementById(`marking-${key}`);
  document.getElementById("announcement").textContent = marking?.textContent ?? "";
  // On a phone the verdict would appear under the page's foot.
  marking?.scrollIntoView({ block: "nearest" });
});

function markRefusedFields() {
  for (const field of document.querySelectorAll(".row input[type=text]")) {
    field.ariaInvalid = Boolean(field.closest(".row").querySelector(".feedback.refused, .marking .mark.wrong, [id^=problem-]:not(:empty)"));
  }
}
document.addEventListener("htmx:afterRequest", markRefusedFields);
markRefusedFields();

// A hint was worked out for the entries as they stood.
document.addEventListener("htmx:afterRequest", () => document.getElementById("hint")?.remove());

// The menu is a column on a wide screen, and opens over the page on a narrow one.
const menu = document.getElementById("steps");
function centreOpenStep() {
  const [inner, outer] = [menu.querySelector("[aria-current]"), menu].map((each) => each.getBoundingClientRect());
  menu.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
}
menu.addEventListener("toggle", ({ newState }) => newState === "open" && centreOpenStep());
centreOpenStep();

// A table that is unfolded in the list of decisions opens at its picked row, as a new one does.
document.addEventListener("change", ({ target }) => {
  target.closest(".whole-table")?.nextElementSibling.dispatchEvent(new Event("replaced", { bubbles: true }));
});

// A drawing is uploaded as soon as it is chosen.
document.getElementById("drawings")?.addEventListener("change", ({ target }) => {
  if (!target.files.length) return;
  const status = document.getElementById("uploading");
  status.textContent = status.dataset.text;
  target.form.requestSubmit();
});
