/** The part of the map in view, moved by mouse, fingers, keys and buttons. Its pixels are CSS pixels. */
class Viewport {
  static #MARGIN = 34;
  static #MOST_ZOOM = 1e5;

  #pointers = new Map();
  #travel = 0;
  zoom = 1;

  /** The listener hears of moved(), pointed(event) and picked(event). */
  constructor(canvas, bounds, listener) {
    Object.assign(this, { canvas, bounds, listener });
    this.#centre();
    fill(canvas, {
      pointerdown: event => this.#press(event),
      pointermove: event => this.#move(event),
      pointerup: event => this.#pointers.delete(event.pointerId) && this.#travel < 5 && listener.picked(event),
      pointercancel: event => this.#pointers.delete(event.pointerId),
      pointerleave: event => event.pointerType === "mouse" && hideTip(),
      dblclick: event => this.#zoomBy(2, event.offsetX, event.offsetY),
      wheel: event => this.#wheel(event),
      keydown: event => this.#key(event),
    }, []);
    byId("zoom-in").onclick = () => this.#zoomBy(2);
    byId("zoom-out").onclick = () => this.#zoomBy(0.5);
    byId("zoom-fit").onclick = () => this.#zoomBy(0);
  }

  /** Takes the canvas's size, and gives a long, flat network a low map. */
  measure() {
    const { west, east, south, north } = this.bounds;
    const margins = 2 * Viewport.#MARGIN;
    this.width = this.canvas.clientWidth;
    this.canvas.style.maxHeight = `${Math.round(Math.max(200, (this.width - margins) * (north - south) / (east - west || 1) + 1.5 * margins))}px`;
    this.height = this.canvas.clientHeight;
    this.wholeScale = Math.min((this.width - margins) / (east - west || 1), (this.height - margins) / (north - south || 1));
  }

  /** The scale and the place of the origin, in pixels this many times finer. */
  view(density = 1) {
    const scale = this.wholeScale * this.zoom * density;
    return { scale, left: this.width * density / 2 - scale * this.x, top: this.height * density / 2 + scale * this.y };
  }

  goTo(x, y, span) {
    Object.assign(this, { x, y, zoom: clamp(this.height / span / this.wholeScale, 1, Viewport.#MOST_ZOOM) });
    this.#moved();
  }

  #centre() {
    const { west, east, south, north } = this.bounds;
    [this.x, this.y] = [(west + east) / 2, (south + north) / 2];
  }

  #moved() {
    const { west, east, south, north } = this.bounds;
    [this.x, this.y] = [clamp(this.x, west, east), clamp(this.y, south, north)];
    this.canvas.classList.toggle("zoomed", this.zoom > 1);
    hideTip();
    this.listener.moved();
  }

  #shift(right, down) {
    const { scale } = this.view();
    [this.x, this.y] = [this.x - right / scale, this.y + down / scale];
  }

  #pan(right, down) {
    this.#shift(right, down);
    this.#moved();
  }

  #zoomBy(factor, x = this.width / 2, y = this.height / 2) {
    this.#shift(this.width / 2 - x, this.height / 2 - y);
    this.zoom = clamp(this.zoom * factor, 1, Viewport.#MOST_ZOOM);
    this.#shift(x - this.width / 2, y - this.height / 2);
    if (this.zoom === 1) this.#centre();
    this.#moved();
  }

  #press(event) {
    if (event.button !== 0) return;
    this.canvas.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
    this.#travel = this.#pointers.size > 1 ? Infinity : 0;
  }

  #move(event) {
    const before = this.#pointers.get(event.pointerId);
    if (!before) return this.listener.pointed(event);
    const [x, y] = [event.offsetX, event.offsetY];
    const other = [...this.#pointers.values()].find(place => place !== before);
    this.#pointers.set(event.pointerId, [x, y]);
    this.#travel += Math.hypot(x - before[0], y - before[1]);
    const apart = (fromX, fromY) => Math.hypot(fromX - other[0], fromY - other[1]) || 1;
    if (other) this.#zoomBy(apart(x, y) / apart(...before), ...other);
    else if (this.#travel >= 5) this.#pan(x - before[0], y - before[1]);
  }

  // Until the map has been clicked, the wheel scrolls the page past it.
  #wheel(event) {
    if (!event.ctrlKey && document.activeElement !== this.canvas) return;
    event.preventDefault();
    this.#zoomBy(Math.exp(-clamp(event.deltaY * (event.deltaMode ? 30 : 1), -200, 200) / 300), event.offsetX, event.offsetY);
  }

  #key(event) {
    const pan = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }[event.key];
    const factor = { "+": 2, "=": 2, "-": 0.5, 0: 0 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || (!pan && factor === undefined)) return;
    event.preventDefault();
    if (pan) this.#pan(...pan);
    else this.#zoomBy(factor);
  }
}
