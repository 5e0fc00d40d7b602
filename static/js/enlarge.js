// Opens a sketch or a drawing sheet over the whole window, where it can be zoomed and moved about.

const ZOOM_STEP = 1.4;
const MOST_ZOOM = 16;
/** In pixels. A drawing opens whole, or larger than the window if its letters would be smaller than this. */
const LEGIBLE_LETTER = 16;

const dialog = document.getElementById("enlarged");
const picture = dialog.querySelector(".picture");
const drawingOf = (figure) => figure.querySelector("svg[viewBox]");
let opener;
let wholeWidth;

function addButtons() {
  for (const figure of document.querySelectorAll("figure:has(svg[viewBox]):not(:has(.enlarge))")) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "link enlarge" });
    button.textContent = dialog.dataset.enlarge;
    button.ariaLabel = `${dialog.dataset.enlarge}: ${drawingOf(figure).ariaLabel}`;
    (figure.querySelector("figcaption") ?? figure).append(" ", button);
  }
}

/** Sets the drawing's width, and keeps the middle of the view on the same spot. */
function resize(width) {
  const across = (picture.scrollLeft + picture.clientWidth / 2) / picture.scrollWidth;
  const down = (picture.scrollTop + picture.clientHeight / 2) / picture.scrollHeight;
  picture.firstElementChild.style.width = `${Math.min(Math.max(width, wholeWidth), MOST_ZOOM * wholeWidth)}px`;
  picture.scrollTo(across * picture.scrollWidth - picture.clientWidth / 2, down * picture.scrollHeight - picture.clientHeight / 2);
}

function usualLetter(svg) {
  const sizes = [...svg.querySelectorAll("text")].map((text) => parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b));
  return sizes.sort((a, b) => a - b)[Math.floor(0.75 * sizes.length)] ?? LEGIBLE_LETTER;
}

function enlarge(figure) {
  const svg = drawingOf(figure).cloneNode(true);
  const { width, height } = svg.viewBox.baseVal;
  opener = figure.querySelector(".enlarge");
  document.getElementById("enlarged-caption").textContent = svg.ariaLabel;
  picture.replaceChildren(svg);
  dialog.showModal();
  wholeWidth = Math.floor(Math.min(picture.clientWidth, (picture.clientHeight * width) / height));
  resize(wholeWidth);
  resize((wholeWidth * LEGIBLE_LETTER) / usualLetter(svg));
}

document.addEventListener("click", ({ target }) => {
  const figure = target.closest("figure :is(svg, .enlarge)")?.closest("figure");
  if (figure) enlarge(figure);
  if (target.dataset?.zoom) {
    const factor = target.dataset.zoom === "in" ? ZOOM_STEP : 1 / ZOOM_STEP;
    resize(picture.firstElementChild.getBoundingClientRect().width * factor);
  }
});

// A finger scrolls by itself, but a mouse must drag.
picture.addEventListener("pointermove", ({ pointerType, buttons, movementX, movementY }) => {
  if (pointerType === "mouse" && buttons === 1) picture.scrollBy(-movementX, -movementY);
});

dialog.addEventListener("close", () => {
  picture.replaceChildren();
  opener.focus({ preventScroll: true });
});

document.addEventListener("htmx:afterRequest", addButtons);
addButtons();
