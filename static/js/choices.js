// Help with choosing: tables, hints that follow the entries, and a phone's keyboard. The page works without it.

import "./catalogues.js";
import "./live_hints.js";
import { Fields } from "./fields.js";

const form = document.getElementById("work");

// A button that adopts a size would post the page. It fills the field instead, which is then saved as if typed.
document.addEventListener("click", (event) => {
  const button = event.target.closest("button[name^='field:']");
  if (!button) return;
  event.preventDefault();
  const [fields, name] = [new Fields(form), button.name.slice("field:".length)];
  fields.setText(name, button.value);
  const controls = [...button.closest(".row").querySelectorAll(`input[name="${button.name}"]`)];
  const control = controls.find((each) => each.checked) ?? controls[0];
  if (button.closest("#hint")) control.focus();
  control.dispatchEvent(new Event("input", { bubbles: true }));
});

// An entry may change what another row needs: the type of a bearing decides its table. Such a row is fetched anew.
let edits = 0;
const isOutdated = (row) => row.dataset.shape !== row.querySelector(":scope > .feedback").dataset.shape;

async function replaceOutdatedRows() {
  const outdated = () => [...document.querySelectorAll(".row[data-shape]")].filter((row) => isOutdated(row) && !row.matches(":focus-within"));
  const isSaved = () => document.getElementById("save-status")?.dataset.state === "saved";
  if (!isSaved() || !outdated().length) return;
  const editsBefore = edits;
  const response = await fetch(location.pathname).catch(() => null);
  const page = new DOMParser().parseFromString(response?.ok ? await response.text() : "", "text/html");
  // What was typed meanwhile is not in this copy, and its own reply starts another round.
  if (edits !== editsBefore || !isSaved()) return;
  for (const row of outdated()) {
    const fresh = page.getElementById(row.id);
    if (!fresh) continue;
    row.replaceWith(fresh);
    fresh.dispatchEvent(new Event("replaced", { bubbles: true }));
  }
}
document.addEventListener("input", () => edits++);
document.addEventListener("htmx:afterRequest", () => setTimeout(replaceOutdatedRows));
document.addEventListener("focusout", () => setTimeout(replaceOutdatedRows));

// A keyboard of digits has no letters and, on some phones, no minus sign, so the field in use offers the full one.
if (matchMedia("(pointer: coarse)").matches) {
  const letters = Object.assign(document.createElement("button"), { type: "button", className: "letters", textContent: "abc" });
  letters.ariaLabel = document.querySelector("script[data-letters]").dataset.letters;
  let field;
  document.addEventListener("focusin", ({ target }) => {
    if (target.inputMode !== "decimal") return;
    field = target;
    field.before(letters);
  });
  letters.addEventListener("click", () => {
    field.inputMode = "text";
    letters.remove();
    // A phone changes its keyboard only when a field gains the focus.
    field.blur();
    field.focus();
  });
}
