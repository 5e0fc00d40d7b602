// Narrows the list of a worksheet's other inputs to those that have every word typed.

const search = document.getElementById("input-search");
const list = document.getElementById("another");
const found = document.getElementById("inputs-found");
const none = list.options[0];
const groups = [...list.querySelectorAll("optgroup")].map((group) => [group, [...group.children]]);

const folded = (text) => text.toLowerCase().replaceAll("ł", "l").normalize("NFD").replace(/\p{M}/gu, "");

search.hidden = false;

search.addEventListener("input", () => {
  const words = folded(search.value).split(/\s+/).filter(Boolean);
  const has = (text) => words.every((word) => folded(text).includes(word));
  // Options are taken out of the list, because Safari shows hidden ones.
  for (const [group, options] of groups) {
    group.replaceChildren(...options.filter((option) => has(`${group.label} ${option.text}`)));
  }
  list.replaceChildren(none, ...groups.map(([group]) => group).filter((group) => group.children.length));
  const matches = [...list.options].slice(1);
  const best = words.length ? (matches.find((option) => has(option.text)) ?? matches[0]) : null;
  (best ?? none).selected = true;
  found.textContent = words.length ? `${found.dataset.label} ${matches.length}` : "";
});

// Enter would otherwise save the whole form.
search.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  if (list.value) search.form.elements.add.click();
});
