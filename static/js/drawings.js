// Pages, zoom and pins of the drawings on a submission's page. Without it, the pages are shown one under another.
//
// A pinned comment is a self-saving field whose name says where the pin is: see projects/models/drawing_comments.py.

const ZOOM_STEP = 1.5;
const LARGEST_ZOOM = 12;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const newPin = document.getElementById("new-pin");

const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const serialOf = (item) => Number(item.dataset.pin.split(":")[1]);
const markOf = (item) => document.getElementById(`mark-${item.dataset.pin}`);
const comments = () => [...document.querySelectorAll(".pinned-comments > li:not([hidden])")];

function shape(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

function putAt(mark, { x, y }) {
  mark.setAttribute("x", `${x / 10}%`);
  mark.setAttribute("y", `${y / 10}%`);
}

/** Pins are numbered through all the drawings, in the order in which they were made. */
function renumber() {
  comments()
    .sort((first, second) => serialOf(first) - serialOf(second))
    .forEach((item, index) => {
      item.querySelector(".pin-number b").textContent = index + 1;
      markOf(item).querySelector("text").textContent = index + 1;
    });
}

function write(item, text) {
  const field = item.querySelector("textarea");
  if (field.value === text) return;
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

/** The emptied field stays in the form, where the script that saves it expects it. */
function remove(item) {
  write(item, "");
  markOf(item).remove();
  item.hidden = true;
  renumber();
}

class Viewer {
  zoom = 1;
  /** While a pin is being placed: where the cross is, and the comment that is being moved, if any. */
  placing = null;
  cross = shape("svg", { class: "cross" }, shape("path", { d: "M-16 0H-4M4 0H16M0-16V-4M0 4V16" }));

  constructor(element) {
    this.element = element;
    this.viewport = element.querySelector(".viewport");
    this.papers = [...element.querySelectorAll(".paper")];
    element.querySelector(".new-pin")?.remove();
    for (const paper of this.papers) paper.style.setProperty("--ratio", paper.dataset.ratio);
    const commented = this.papers.findIndex((paper) => paper.querySelector(".pin"));
    this.turnTo(Math.max(commented, 0));

    element.addEventListener("click", (event) => this.click(event));
    element.addEventListener("focusin", ({ target }) => target.closest("[data-pin]") && this.show(target.closest("[data-pin]")));
    this.viewport.addEventListener("keydown", (event) => this.press(event));
    this.viewport.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    this.viewport.addEventListener("pointermove", (event) => this.drag(event));
  }

  turnTo(index) {
    this.index = clamp(index, 0, this.papers.length - 1);
    this.paper = this.papers[this.index];
    for (const paper of this.papers) paper.hidden = paper !== this.paper;
    this.element.querySelector("[data-page-number]")?.replaceChildren(this.index + 1);
    if (this.placing) this.paper.querySelector("svg").append(this.cross);
  }

  middle() {
    const { left, top } = this.viewport.getBoundingClientRect();
    return { clientX: left + this.viewport.clientWidth / 2, clientY: top + this.viewport.clientHeight / 2 };
  }

  /** The place on the sheet, in thousandths, that is under a point of the window. */
  placeAt({ clientX, clientY }) {
    const { left, top, width, height } = this.paper.getBoundingClientRect();
    return { x: clamp((1000 * (clientX - left)) / width, 0, 1000), y: clamp((1000 * (clientY - top)) / height, 0, 1000) };
  }

  scrollTo({ x, y }, { clientX, clientY } = this.middle()) {
    const { left, top, width, height } = this.paper.getBoundingClientRect();
    this.viewport.scrollBy(left + (x * width) / 1000 - clientX, top + (y * height) / 1000 - clientY);
  }

  /** Keeps the place under the pointer, or else the cross or the middle, in view. */
  zoomBy(factor, pointer) {
    const place = pointer ? this.placeAt(pointer) : (this.placing ?? this.placeAt(this.middle()));
    this.zoom = clamp(this.zoom * factor, 1, LARGEST_ZOOM);
    this.viewport.style.setProperty("--zoom", this.zoom);
    this.viewport.classList.toggle("zoomed", this.zoom > 1);
    this.scrollTo(place, pointer);
  }

  wheel(event) {
    if (!event.ctrlKey) return;
    event.preventDefault();
    this.zoomBy(ZOOM_STEP ** (-clamp(event.deltaY, -100, 100) / 100), event);
  }

  drag({ buttons, pointerType, movementX, movementY }) {
    if (buttons === 1 && pointerType === "mouse" && !this.placing) this.viewport.scrollBy(-movementX, -movementY);
  }

  show(item) {
    const [page, x, y] = item.dataset.pin.split(":").slice(3).map(Number);
    for (const each of this.element.querySelectorAll(".current")) each.classList.remove("current");
    for (const each of [item, markOf(item)]) each.classList.add("current");
    this.turnTo(page - 1);
    this.scrollTo({ x, y });
  }

  click(event) {
    const { target } = event;
    const item = target.closest("[data-pin]");
    if (target.dataset.action) {
      this.act(target.dataset.action, item);
    } else if (this.placing && target.closest(".paper")) {
      this.pin(this.placeAt(event));
    } else if (target.closest(".pin")) {
      const comment = comments().find((each) => markOf(each) === target.closest(".pin"));
      (comment.querySelector("textarea") ?? comment.querySelector("a")).focus();
    } else if (target.closest(".pin-number")) {
      event.preventDefault();
      this.show(item);
      this.viewport.scrollIntoView({ block: "nearest" });
    }
  }

  act(action, item) {
    ({
      previous: () => this.turnTo(this.index - 1),
      next: () => this.turnTo(this.index + 1),
      in: () => this.zoomBy(ZOOM_STEP),
      out: () => this.zoomBy(1 / ZOOM_STEP),
      fit: () => this.zoomBy(0),
      add: () => this.setPlacing(this.placing ? null : this.placeAt(this.middle())),
      move: () => {
        const [x, y] = item.dataset.pin.split(":").slice(4).map(Number);
        this.setPlacing({ x, y, moved: item });
      },
      remove: () => {
        remove(item);
        this.viewport.focus({ preventScroll: true });
      },
    })[action]();
  }

  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const action = { "+": "in", "=": "in", "-": "out", 0: "fit", PageUp: "previous", PageDown: "next" }[event.key];
    if (action) this.act(action);
    else if (this.placing && event.key in ARROWS) this.moveCross(ARROWS[event.key], event.shiftKey);
    else if (this.placing && event.key === "Enter") this.pin(this.placing);
    else if (this.placing && event.key === "Escape") this.setPlacing(null);
    else if (newPin && event.key === "Enter") this.act("add");
    else return;
    event.preventDefault();
  }

  setPlacing(placing) {
    this.placing = placing;
    this.viewport.classList.toggle("placing", Boolean(placing));
    this.element.querySelector("[data-action=add]").ariaPressed = Boolean(placing);
    this.element.querySelector(".placing-help").hidden = !placing;
    this.cross.remove();
    if (!placing) return;
    putAt(this.cross, placing);
    this.paper.querySelector("svg").append(this.cross);
    this.viewport.focus({ preventScroll: true });
    this.viewport.scrollIntoView({ block: "nearest" });
  }

  moveCross([across, down], finely) {
    const step = Math.max((finely ? 4 : 40) / this.zoom, 1);
    this.placing.x = clamp(this.placing.x + across * step, 0, 1000);
    this.placing.y = clamp(this.placing.y + down * step, 0, 1000);
    putAt(this.cross, this.placing);
    this.scrollTo(this.placing);
  }

  pin({ x, y }) {
    const { moved } = this.placing;
    this.setPlacing(null);
    const serial = moved ? serialOf(moved) : newPin.dataset.serial++;
    const key = ["pin", serial, this.element.dataset.drawing, this.index + 1, Math.round(x), Math.round(y)].join(":");
    const list = this.element.querySelector(".pinned-comments");
    // A pin that is moved back to where it once was takes up its old field.
    const item = list.querySelector(`[data-pin="${key}"]`) ?? this.blankComment(key);
    if (item !== moved) {
      list.insertBefore(item, moved ?? null).hidden = false;
      const mark = shape("svg", { class: "pin", id: `mark-${key}` }, shape("circle", { r: 12 }), shape("text", {}));
      putAt(mark, { x, y });
      this.paper.querySelector("svg").append(mark);
      if (moved) {
        write(item, moved.querySelector("textarea").value);
        remove(moved);
      }
      renumber();
    }
    item.querySelector("textarea").focus();
  }

  blankComment(key) {
    const holder = document.createElement("template");
    holder.innerHTML = newPin.innerHTML.replaceAll(newPin.dataset.blank, key);
    return holder.content.firstElementChild;
  }
}

const started = new WeakSet();
function startViewers() {
  for (const element of document.querySelectorAll(".viewer:has(.paper)")) {
    if (!started.has(element)) new Viewer(element);
    started.add(element);
  }
}
// A drawing that was still being prepared arrives later.
document.addEventListener("htmx:afterSwap", startViewers);
startViewers();
