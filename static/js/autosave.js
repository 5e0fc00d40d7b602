// Saves a form's fields as they are typed. projects/autosave/edits.py merges them on the server.
//
// One request is under way at a time and carries every unconfirmed edit, so replies cannot cross and a
// failed request is simply sent again.

import { Fields, nameOf } from "./fields.js";
import { csrfToken } from "./site.js";
import { Unsent } from "./unsent.js";

const TYPING_PAUSE = 200;
// After this long without a keystroke, further typing is a new entry for undo. Prose is written with longer pauses.
const ENTRY_PAUSE = { INPUT: 5000, TEXTAREA: 60_000 };
const RETRY_PAUSE = 2000;
const LONGEST_WAIT_TO_LEAVE = 4000;
// Twice the longest remark, since a character may take two units: enough to be refused, little to upload.
const LONGEST_SENT = 20_002;

class Autosave {
  writer = crypto.getRandomValues(new Uint32Array(2)).join("");
  sequence = 0;
  sent = null;
  timer = null;
  receipt = { stored: {} };
  whenIdle = [];
  /** The field and the time of the last keystroke, or null once that entry is over. */
  typing = null;
  /** Answers to commit, each with its text at the moment it was checked. */
  checks = new Map();
  /** The rungs of help and the formulas that were clicked. */
  help = new Set();

  constructor(form) {
    this.form = form;
    this.fields = new Fields(form);
    this.sender = document.getElementById("sender");
    this.status = document.getElementById("save-status");
    this.unsent = new Unsent(this.sender.dataset.scope);

    form.addEventListener("input", (event) => nameOf(event.target) && this.record(nameOf(event.target), this.begins(event)));
    form.addEventListener("beforeinput", ({ target }) => {
      if (target.value && target.selectionEnd - target.selectionStart === target.value.length) this.typing = null;
    });
    form.addEventListener("change", () => (this.typing = null));
    form.addEventListener("click", ({ detail }) => (this.isDoubleClick = detail > 1));
    form.addEventListener("click", ({ target }) => target.dataset.resolve && this.resolve(target));
    this.sender.addEventListener("htmx:configRequest", ({ detail }) => this.fill(detail));
    this.sender.addEventListener("htmx:afterRequest", ({ detail }) => this.finish(detail.xhr));
    document.addEventListener("submit", (event) => this.beforeSubmit(event), true);
    document.addEventListener("click", (event) => this.beforeLink(event));
    addEventListener("online", () => this.send());
    addEventListener("focus", () => this.send());
    addEventListener("beforeunload", (event) => this.unsent.size && !this.unsent.durable && event.preventDefault());
    this.resume();
  }

  /** Takes up what an earlier page left unsent, and what was typed before this script ran. */
  resume() {
    for (const name of this.fields.names()) {
      const text = this.fields.text(name);
      const unticked = !text && this.fields.isChoice(name);
      if (text !== this.fields.shownText(name) && !unticked) this.record(name);
    }
    for (const [name, edit] of this.unsent) this.fields.setText(name, edit.text);
    this.send();
  }

  /** Whether an input begins a new entry, which is undone apart from the last. A pick or a click always does. */
  begins({ target, inputType, timeStamp }) {
    const last = this.typing;
    this.typing = inputType ? { target, timeStamp } : null;
    return !(inputType && last?.target === target && timeStamp - last.timeStamp < ENTRY_PAUSE[target.tagName]);
  }

  record(name, begins = true) {
    const earlier = this.unsent.get(name) ?? { base: this.fields.base(name), writer: this.writer, sequence: 0 };
    this.sequence = Math.max(this.sequence, earlier.sequence) + 1;
    // A beginning that is already on its way to the server must not be told twice.
    begins ||= Boolean(earlier.begins) && earlier !== this.sent?.get(name);
    this.unsent.set(name, { ...earlier, text: this.fields.text(name), sequence: this.sequence, begins });
    if (["idle", "saved"].includes(this.status.dataset.state)) this.show("saving");
    this.sendAfter(TYPING_PAUSE);
  }

  resolve(button) {
    const name = button.closest("[data-field]").dataset.field;
    const stored = this.receipt.stored[name] ?? { text: "", revision: 0 };
    if (button.dataset.resolve === "mine") {
      this.unsent.set(name, { ...this.unsent.get(name), base: stored.revision });
    } else {
      this.unsent.delete(name);
      this.fields.setText(name, stored.text);
      this.fields.setStored(name, stored.text, stored.revision);
    }
    // The reply takes the button away.
    this.fields.focus(name);
    this.send({ evenIfEmpty: true });
  }

  check(key) {
    this.checks.set(key, this.fields.text(`answer:${key}`).slice(0, LONGEST_SENT));
    this.send();
  }

  get isPending() {
    return Boolean(this.unsent.size || this.checks.size || this.help.size);
  }

  sendAfter(pause) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(), pause);
  }

  send({ evenIfEmpty = false } = {}) {
    if (this.sent || !(this.isPending || evenIfEmpty)) return;
    clearTimeout(this.timer);
    this.sent = new Map(this.unsent);
    this.sentChecks = new Map(this.checks);
    this.sentHelp = [...this.help];
    htmx.trigger(this.sender, "save");
  }

  fill(request) {
    for (const name of [...request.formData.keys()]) request.formData.delete(name);
    for (const [name, edit] of this.sent) {
      request.formData.set(`field:${name}`, edit.text.slice(0, LONGEST_SENT));
      request.formData.set(`base:${name}`, edit.base);
      request.formData.set(`writer:${name}`, `${edit.writer}.${edit.sequence}`);
      if (edit.begins) request.formData.set(`begins:${name}`, "");
    }
    for (const [key, text] of this.sentChecks) request.formData.set(`check:${key}`, text);
    for (const wanted of this.sentHelp) request.formData.append("help", wanted);
    request.headers["X-CSRFToken"] = csrfToken();
  }

  finish(xhr) {
    const sent = this.sent;
    this.sent = null;
    const receipt = document.getElementById("receipt");
    if (xhr.status === 200 && receipt.textContent) {
      this.accept(JSON.parse(receipt.textContent), sent);
      receipt.textContent = "";
    } else {
      this.fail(xhr.status);
    }
  }

  accept(receipt, sent) {
    this.receipt = receipt;
    for (const [name, revision] of Object.entries(receipt.saved)) {
      const edit = this.unsent.get(name);
      this.fields.setStored(name, sent.get(name).text, revision);
      if (edit === sent.get(name)) this.unsent.delete(name);
      else if (edit) this.unsent.set(name, { ...edit, base: revision });
    }
    for (const name of this.fields.names()) {
      this.fields.setProblem(name, receipt.problems[name] ?? "");
      // Someone else's change to a field that has no edit here.
      const stored = receipt.stored[name];
      if (stored && !this.unsent.has(name) && stored.text !== this.fields.shownText(name)) {
        this.fields.setText(name, stored.text);
        this.fields.setStored(name, stored.text, stored.revision);
      }
    }
    for (const [key, text] of this.sentChecks) {
      if (this.checks.get(key) === text) this.checks.delete(key);
      this.form.dispatchEvent(new CustomEvent("checked", { detail: key, bubbles: true }));
    }
    for (const wanted of this.sentHelp) {
      this.help.delete(wanted);
      this.form.dispatchEvent(new CustomEvent("helped", { detail: wanted, bubbles: true }));
    }
    const typedSince = [...this.unsent].some(([name, edit]) => edit !== sent.get(name));
    const discardedSince = Object.keys(receipt.problems).some((name) => !this.unsent.has(name));
    if (typedSince || discardedSince || this.checks.size || this.help.size) {
      this.show("saving");
      setTimeout(() => this.send({ evenIfEmpty: true }));
    } else {
      this.rest(this.unsent.size ? "rejected" : "saved");
    }
  }

  fail(status) {
    if (status === 403) fetch(this.sender.dataset.csrfUrl).catch(() => {});
    // A 404 is what another person's sign-in, made in another tab, gets for this work.
    this.rest([401, 404].includes(status) ? "signedOut" : "offline");
    this.sendAfter(RETRY_PAUSE);
  }

  rest(state) {
    this.show(state);
    this.whenIdle.splice(0).forEach((resume) => resume());
  }

  show(state) {
    if (this.status.dataset.state === state) return;
    const words = this.status.firstElementChild;
    this.status.dataset.state = state;
    words.textContent = words.dataset[state];
  }

  /** Resolves when the server has answered for every edit, or has failed to. */
  flush() {
    return new Promise((resume) => {
      this.whenIdle.push(resume);
      this.send();
    });
  }

  async beforeSubmit(event) {
    const { target: form, submitter } = event;
    if (submitter?.id === "save") {
      event.preventDefault();
      this.send();
    } else if (submitter?.name === "check") {
      event.preventDefault();
      this.check(submitter.value);
    } else if (submitter?.name === "help") {
      event.preventDefault();
      // A double click would otherwise land on the next rung's button.
      if (!this.isDoubleClick) this.help.add(submitter.value);
      this.send();
    } else if (this.isPending && !this.leaving) {
      event.preventDefault();
      event.stopPropagation();
      // Of the presses made while the save is under way, only the last counts.
      this.lastSubmit = event;
      await this.flush();
      if (this.lastSubmit !== event) return;
      if (this.unsent.size && (form === this.form || "needsSaved" in form.dataset)) return;
      this.leaving = true;
      form.requestSubmit(submitter);
      this.leaving = false;
    }
  }

  async beforeLink(event) {
    const link = event.target.closest("a[href]");
    const opensElsewhere = link?.target || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!link || opensElsewhere || !this.isPending) return;
    event.preventDefault();
    await Promise.race([this.flush(), new Promise((resume) => setTimeout(resume, LONGEST_WAIT_TO_LEAVE))]);
    // Without a connection the next page would not load either.
    if (this.status.dataset.state !== "offline") location.assign(link.href);
  }
}

const form = document.querySelector("form[data-autosave]");
// htmx binds the sender on DOMContentLoaded, and its listener was added before this one.
if (form) document.addEventListener("DOMContentLoaded", () => new Autosave(form));
