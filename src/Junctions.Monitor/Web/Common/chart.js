/**
 * A line chart in SVG. A series has a name, lists x and y, a colour, a style (line, dashed or dots), and perhaps a floor to
 * shade down to. An axis has a name and a unit, and may have a range and the size of its unit.
 */
class Chart {
  static #resizes = new ResizeObserver(entries => entries.forEach(entry => entry.target.chart.#draw()));

  #picture = svg("svg", { role: "img", pointermove: event => this.#point(event), pointerleave: hideTip });
  #caption = html("figcaption");
  #remark = html("p", { class: "note" });
  #cursor = svg("line", { class: "cursor", visibility: "hidden" });
  #content;
  #plot;
  #cursorAt = NaN;

  figure = html("figure", {}, this.#caption, this.#picture, this.#remark);

  constructor() {
    this.#picture.chart = this;
    Chart.#resizes.observe(this.#picture);
  }

  show(content) {
    this.#content = content;
    put(this.#caption, html("b", {}, content.title), content.aside && note(content.aside));
    put(this.#remark, content.remark);
    this.#picture.setAttribute("aria-label", `${content.title}: ${withUnit(content.y)} against ${withUnit(content.x)}`);
    this.#draw();
  }

  /** Marks one value of x with an upright line. */
  mark(x) {
    this.#cursorAt = x;
    if (!this.#plot || !Number.isFinite(x)) return;
    const { across, top, bottom } = this.#plot;
    fill(this.#cursor, { x1: across(x), x2: across(x), y1: top, y2: bottom, visibility: "visible" }, []);
  }

  #draw() {
    const { width, height } = this.#picture.getBoundingClientRect();
    if (!this.#content || width === 0) return;
    const { x, y, series } = this.#content;
    const [first, last] = x.range[1] > x.range[0] ? x.range : [x.range[0], x.range[0] + 1];
    const [least, most] = roomy(...(y.range ?? extent(series.map(line => line.y))));
    const margin = 0.06 * (most - least);
    const [low, high] = [least === 0 ? 0 : least - margin, most + margin];

    const yTicks = ticks(low, high, 6);
    const [left, right, top, bottom] = [26 + 6.6 * Math.max(...yTicks.map(tick => tick.label.length)), width - 12, 6, height - 33];
    const size = x.size ?? 1;
    const xTicks = ticks(first / size, last / size, Math.max(2, (right - left) / 50));
    const across = value => left + (value - first) / (last - first) * (right - left);
    const up = value => bottom - (value - low) / (high - low) * (bottom - top);
    this.#plot = { across, up, left, right, top, bottom, first, last };

    put(this.#picture,
      yTicks.map(({ value, label }) => [
        svg("line", { class: "grid", x1: left, x2: right, y1: up(value), y2: up(value) }),
        svg("text", { x: left - 6, y: up(value) + 4, "text-anchor": "end" }, label)]),
      xTicks.map(({ value, label }) => [
        svg("line", { class: "grid", x1: across(value * size), x2: across(value * size), y1: top, y2: bottom + 3 }),
        svg("text", { x: across(value * size), y: bottom + 15, "text-anchor": "middle" }, label)]),
      svg("text", { x: (left + right) / 2, y: height - 3, "text-anchor": "middle" }, withUnit(x)),
      svg("text", { transform: `translate(10 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, withUnit(y)),
      series.map(line => this.#paths(line)),
      this.#cursor);
    this.mark(this.#cursorAt);
  }

  #paths({ x, y, colour, style, floor }) {
    const { across, up, right, bottom } = this.#plot;
    const known = range(x.length).filter(index => Number.isFinite(y[index]) && across(x[index]) <= right + 1);
    if (known.length === 0) return null;
    const place = (index, height) => `${across(x[index]).toFixed(1)} ${height.toFixed(1)}`;
    const points = known.map(index => place(index, up(y[index])));
    const path = (kind, d) => svg("path", { class: kind, style: `--colour: ${colour}`, d });
    const under = floor && known.map(index => place(index, floor === "axis" ? bottom : up(floor[index]))).reverse();
    return [
      under && path("shade", `M${points.join("L")}L${under.join("L")}Z`),
      style === "dots" ? path(points.length < 30 ? "dots few" : "dots", `M${points.join("h0M")}h0`) : path(style, `M${points.join("L")}h0`)];
  }

  #point(event) {
    const { x, y, series } = this.#content;
    const { left, right, first, last } = this.#plot;
    const at = first + clamp((event.clientX - this.#picture.getBoundingClientRect().left - left) / (right - left), 0, 1) * (last - first);
    const nearest = line => line.x.reduce((best, value, index) => Math.abs(value - at) < Math.abs(line.x[best] - at) ? index : best, 0);
    const lead = series.find(line => line.style !== "dots" && line.x.length > 0);
    if (!lead) return;
    const near = line => line === lead || Math.abs(line.x[nearest(line)] - lead.x[nearest(lead)]) <= 0.02 * (last - first);
    showTip(event, `${x.name} ${number(lead.x[nearest(lead)] / (x.size ?? 1), 4)} ${x.unit}`,
      series.filter(near).map(line => [keyEntry(line), measure(line.y[nearest(line)], y.unit)]));
  }
}
