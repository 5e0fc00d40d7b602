// The self-saving fields of a form. Beside each are two hidden inputs: the stored text and its revision.

// Without JavaScript a button may post a field's text, but it is not the field.
export const nameOf = (element) =>
  element.name?.startsWith("field:") && element.type !== "submit" ? element.name.slice(6) : null;

export class Fields {
  constructor(form) {
    this.form = form;
  }

  #element(kind, name) {
    return this.form.elements.namedItem(`${kind}:${name}`);
  }

  /** A text field, or all the radio buttons of a choice. */
  #controls(name) {
    return [...this.form.elements].filter((element) => nameOf(element) === name);
  }

  isChoice(name) {
    return this.#controls(name)[0].type === "radio";
  }

  names() {
    return new Set([...this.form.elements].map(nameOf).filter(Boolean));
  }

  base(name) {
    return Number(this.#element("base", name).value);
  }

  shownText(name) {
    return this.#element("shown", name).value;
  }

  text(name) {
    return this.#controls(name).find((control) => control.type !== "radio" || control.checked)?.value ?? "";
  }

  setText(name, text) {
    for (const control of this.#controls(name)) {
      if (control.type === "radio") {
        control.checked = control.value === text;
      } else if (control.value !== text) {
        control.value = text;
        if (text) control.closest("details")?.setAttribute("open", "");
      }
    }
  }

  focus(name) {
    const controls = this.#controls(name);
    (controls.find((control) => control.checked) ?? controls[0])?.focus();
  }

  setStored(name, text, revision) {
    if (!this.#element("base", name)) return;
    this.#element("base", name).value = revision;
    this.#element("shown", name).value = text;
  }

  setProblem(name, problem) {
    const note = document.getElementById(`problem-${name}`);
    if (note && note.textContent !== problem) note.textContent = problem;
  }
}
