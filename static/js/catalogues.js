// A table of parts is filtered as you type, and opens at the picked row or else at the first adequate one.

const rowsOf = (entry) => [...entry.querySelectorAll(".catalogue tbody tr")];

/** Evens out case, Polish letters, decimal signs and the ways to write a product, as in Tr36x6. */
const plain = (text) =>
  text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l").replaceAll(",", ".").replace(/[×*]/g, "x");

function textOf(row) {
  const cells = [...row.querySelectorAll("th, td:not(.trial)")].map((cell) => cell.textContent.replace(/\s/g, ""));
  return plain([row.querySelector("input").value, row.dataset.aliases ?? "", ...cells].join(" "));
}

function filter(search) {
  const entry = search.closest(".entry");
  const [rows, words] = [rowsOf(entry), plain(search.value).split(/\s+/).filter(Boolean)];
  for (const row of rows) row.hidden = !words.every((word) => textOf(row).includes(word));
  const [shown, status] = [rows.filter((row) => !row.hidden).length, search.nextElementSibling];
  const count = status.dataset[shown ? "some" : "none"].replace("{shown}", shown).replace("{all}", rows.length);
  status.textContent = words.length ? count : "";
  entry.querySelector(".catalogue").scrollTop = 0;
  open(entry.querySelector(".catalogue"));
}

/** Scrolls the table alone, and leaves one row above in view to show that there are more. */
function open(catalogue) {
  const name = catalogue.closest(".row").querySelector(".feedback").dataset.opensAt;
  catalogue.dataset.openedAt = name ?? "";
  const radio = catalogue.querySelector("input:checked") ?? [...catalogue.querySelectorAll("input")].find((each) => each.value === name);
  const row = radio?.closest("tr");
  if (!row || row.hidden) return;
  const [inner, outer] = [row, catalogue].map((each) => each.getBoundingClientRect());
  const above = radio.checked ? (outer.height - inner.height) / 2 : (catalogue.querySelector("thead")?.offsetHeight ?? 0) + inner.height;
  catalogue.scrollTop += inner.top - outer.top - above;
}

const openAll = (within) => within.querySelectorAll(".row .catalogue").forEach(open);
openAll(document);
document.fonts.ready.then(() => openAll(document));
document.addEventListener("replaced", ({ target }) => openAll(target));

// An entry above the table may have moved its first adequate row.
document.addEventListener("htmx:afterRequest", () => {
  for (const feedback of document.querySelectorAll(".feedback[data-opens-at]")) {
    const catalogue = feedback.parentElement.querySelector(".catalogue");
    if (catalogue && catalogue.dataset.openedAt !== feedback.dataset.opensAt) open(catalogue);
  }
});

document.addEventListener("input", ({ target }) => target.matches(".filter input") && filter(target));

document.addEventListener("keydown", (event) => {
  if (!event.target.matches(".filter input") || !["Enter", "ArrowDown"].includes(event.key)) return;
  event.preventDefault();
  const radios = rowsOf(event.target.closest(".entry")).filter((row) => !row.hidden).map((row) => row.querySelector("input"));
  (radios.find((radio) => radio.checked) ?? radios[0])?.focus();
  if (event.key === "Enter" && radios.length === 1) radios[0].click();
});
