// After a rung of help or a picked formula: say what has appeared, and keep the keyboard in the row.

document.addEventListener("helped", ({ detail: wanted }) => {
  const [key, what] = wanted.split(":");
  const row = document.getElementById(`value-${key}`);
  if (!row) return;
  const refutation = document.getElementById(`option-${key}-${what}`)?.nextElementSibling;
  const shown = refutation ?? row.querySelector(what === "idea" || !row.querySelector(".working") ? ".idea" : ".working .math");
  document.getElementById("announcement").textContent = shown?.ariaLabel ?? shown?.textContent ?? "";
  if (document.activeElement === document.body) row.querySelector(".answer input")?.focus();
});
