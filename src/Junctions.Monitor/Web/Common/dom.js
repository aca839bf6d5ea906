// Building the page. Text only ever goes in as text nodes, so no name from a scenario can become markup.

const byId = id => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value != null && value !== false) node.setAttribute(name, value);
  }
  return put(node, children);
}

function put(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(child => child != null && child !== false));
  return node;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const note = text => html("span", { class: "note" }, text);
const swatch = (colour, style = "") => html("i", { class: `swatch ${style}`, style: `--colour: ${colour}` });
const keyEntry = ({ name, colour, style }) => html("span", {}, swatch(colour, style), name);
const bar = parts => html("div", { class: "bar" }, parts.map(([share, colour]) => html("i", { style: `width: ${100 * share}%; --colour: ${colour}` })));

/** The rows of a description list. Those without a value are left out. */
const facts = pairs => pairs.filter(pair => pair?.[1] != null).map(([name, value]) => html("div", {}, html("dt", {}, name), html("dd", {}, value)));

const TONES = {
  good: ["running", "completed", "up", "joined", "recovery"],
  warn: ["recovering", "interrupted", "stalled", "silent", "leaving", "warning", "unfinished", "refused"],
  bad: ["failed", "lost", "disconnected"],
};
const toneOf = state => Object.keys(TONES).find(tone => TONES[tone].includes(state)) ?? "plain";
const pill = state => html("span", { class: "pill", "data-tone": toneOf(state) }, state);

function showName(name) {
  byId("name").textContent = name;
  document.title = `${name} · Junctions`;
}

/** Shows the state beside the name, and a banner if there is a message. */
function showState(state, message, action) {
  const [label, banner] = [byId("status"), byId("banner")];
  if (label) put(label, state).dataset.tone = toneOf(state);
  banner.hidden = !message;
  put(banner, html("span", {}, message), action).dataset.tone = toneOf(state);
}

/** A row of buttons, of which one is pressed. */
function choices(row, names, chosen, choose) {
  const press = pressed => [...row.children].forEach(button => button.setAttribute("aria-pressed", button.value === pressed));
  put(row, Object.entries(names).map(([value, name]) => html("button", { value, click() { press(value); choose(value); } }, name)));
  press(chosen);
}

class Pager {
  first = 0;

  constructor(row, size, turned) {
    const turn = (name, pages) => html("button", { click: () => { this.first += pages * size; turned(); } }, name);
    Object.assign(this, { row, size, back: turn("Previous", -1), label: note(""), next: turn("Next", 1) });
    put(row, this.back, this.label, this.next).hidden = true;
  }

  show(total) {
    this.first = Math.max(0, Math.min(this.first, (Math.ceil(total / this.size) - 1) * this.size));
    const end = Math.min(total, this.first + this.size);
    this.row.hidden = total <= this.size;
    this.label.textContent = `${count(this.first + 1)} to ${count(end)} of ${count(total)}`;
    this.back.disabled = this.first === 0;
    this.next.disabled = end === total;
  }
}

const tip = document.body.appendChild(html("div", { class: "tip", hidden: true }));
const hideTip = () => { tip.hidden = true; };
addEventListener("scroll", hideTip);

function showTip(pointer, title, pairs) {
  put(tip, html("b", {}, title), html("dl", { class: "facts" }, facts(pairs))).hidden = false;
  const beside = (at, size, room) => Math.max(4, at + 14 + size < room ? at + 14 : at - 14 - size);
  tip.style.left = `${beside(pointer.clientX, tip.offsetWidth, document.documentElement.clientWidth)}px`;
  tip.style.top = `${beside(pointer.clientY, tip.offsetHeight, innerHeight)}px`;
}

const includesText = (text, wanted) => text.toLowerCase().includes(wanted.trim().toLowerCase());
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const range = length => Array.from({ length }, (_, index) => index);
