// The reviewer's shortcuts and reusable comments. The page works without them.

const SHORTCUTS_OFF = "pitchline/shortcuts-off";
const overall = document.getElementById("field-comment:overall");
const useShortcuts = document.getElementById("use-shortcuts");
let lastComment = overall;

try {
  useShortcuts.checked = !localStorage.getItem(SHORTCUTS_OFF);
  useShortcuts.addEventListener("change", () => localStorage.setItem(SHORTCUTS_OFF, useShortcuts.checked ? "" : "1"));
} catch {
  // Without storage the choice lasts for this page.
}

const takesText = (element) => element.matches("textarea, select, input:not([type=radio], [type=checkbox])");

document.addEventListener("keydown", (event) => {
  if (takesText(event.target)) {
    if (event.key === "Escape") event.target.blur();
    return;
  }
  if (!useShortcuts.checked || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  const control = document.querySelector(`[data-key="${CSS.escape(event.key)}"]`);
  if (control) control.click();
  else if (event.key === "c" && overall) overall.focus();
  else return;
  event.preventDefault();
});

document.addEventListener("focusin", ({ target }) => {
  if (target.name?.startsWith("field:comment:")) lastComment = target;
});

function addToComment(text) {
  // A pinned comment may have been removed since.
  if (lastComment.closest("[hidden]")) lastComment = overall;
  lastComment.value = [lastComment.value.trimEnd(), text].filter(Boolean).join("\n");
  lastComment.closest("details")?.setAttribute("open", "");
  lastComment.dispatchEvent(new Event("input", { bubbles: true }));
  lastComment.focus();
}

document.addEventListener("click", ({ target }) => {
  const proposed = target.closest("[data-proposed]")?.dataset.proposed;
  if (proposed) document.getElementById("work").elements.grade.value = proposed;
  if ("reuse" in target.dataset) addToComment(target.textContent);
});
