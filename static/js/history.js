// Keys for undo and redo. The buttons work without this.

const [undo, redo] = ["undo", "redo"].map((id) => document.getElementById(id));
const TAKES_TEXT = "textarea, input:not([type=radio], [type=checkbox], [type=file])";

document.addEventListener("keydown", (event) => {
  // A text field has an undo of its own, and Ctrl with Alt is how Windows types "ż".
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.target.matches(TAKES_TEXT)) return;
  const key = event.key.toLowerCase();
  const button = key === "z" ? (event.shiftKey ? redo : undo) : key === "y" && event.ctrlKey ? redo : null;
  if (!button) return;
  event.preventDefault();
  if (!event.repeat) button.click();
});

// Typing outdates what the buttons and the last message say.
document.addEventListener("input", ({ target }) => {
  if (!undo || !/^field:(remark:|reason:|[^:]*$)/.test(target.name) || target.form !== undo.form) return;
  for (const button of [undo, redo]) {
    button.title = button.ariaLabel;
    button.classList.toggle("idle", button === redo);
  }
  document.querySelector(".moved")?.classList.remove("moved");
});

// The button that was pressed keeps the focus, so that it can be pressed again.
addEventListener("load", () => {
  const pressed = [undo, redo].find((button) => button && document.querySelector(`.moved.${button.id}`));
  if (pressed && document.activeElement === document.body) pressed.focus({ preventScroll: true });
});

// The reason for a choice does not save itself, so leaving it by a link needs a warning. Every button sends it.
const reason = document.getElementById("choice-reason");
const warn = (event) => reason.value.trim() && (reason.value !== reason.defaultValue || !location.search.includes("edit=")) && event.preventDefault();
if (reason) {
  addEventListener("beforeunload", warn);
  reason.form?.addEventListener("submit", () => removeEventListener("beforeunload", warn));
}

// From the history, the way back leads to the step that was open.
const back = document.getElementById("back-to-work");
try {
  if (!back) sessionStorage.setItem("pitchline-step", location.pathname);
  else if (sessionStorage.getItem("pitchline-step")?.startsWith(back.pathname)) back.pathname = sessionStorage.getItem("pitchline-step");
} catch {
  // Without storage it leads to the first unfinished step.
}
