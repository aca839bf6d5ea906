/** One run's readings, laid out as in GaugeHistory: each slot of time has the lowest and highest reading of each series. */
class Readings {
  errors = new Map();

  constructor(gauges) {
    this.gauges = gauges;
    this.slotLength = gauges.list.length * gauges.quantities.length * 4;
    this.numbers = new Float32Array(gauges.slots * this.slotLength).fill(NaN);
  }

  add({ first_slot, numbers, errors }) {
    this.numbers.set(numbers, first_slot * this.slotLength);
    this.errors = new Map(errors.map(error => [error.gauge, error]));
    return this;
  }

  series(gauge, quantity) {
    const { quantities } = this.gauges;
    const [x, y] = [[], []];
    for (let at = (gauge * quantities.length + quantities.indexOf(quantity)) * 4; at < this.numbers.length; at += this.slotLength) {
      for (const point of this.numbers[at] < this.numbers[at + 2] ? [at, at + 2] : [at + 2, at]) {
        if (Number.isFinite(this.numbers[point + 1]) && this.numbers[point] !== x.at(-1)) {
          x.push(this.numbers[point]);
          y.push(this.numbers[point + 1]);
        }
      }
    }
    return { x, y };
  }
}

/** A chart for each gauge, a page at a time, with a line for each run. A run has a name, a colour and its readings. */
class GaugePanel {
  static #PAGE = 12;
  static #OBSERVED = { name: "Observed", colour: "var(--soft)", style: "dots" };

  #charts = [];
  #pager = new Pager(byId("gauge-pager"), GaugePanel.#PAGE, () => this.draw());

  constructor(runs) {
    this.runs = runs;
    this.gauges = runs[0].readings.gauges;
    this.end = Math.max(...runs.map(run => run.readings.gauges.end));
    const { list, quantities } = this.gauges;
    this.quantity = list.find(gauge => gauge.observed)?.observed.quantity ?? "depth";
    byId("gauges").hidden = list.length === 0;
    byId("gauge-search").hidden = list.length <= GaugePanel.#PAGE;
    byId("gauge-search").oninput = () => this.draw();
    byId("gauge-note").textContent = this.gauges.count > list.length
      ? `Only the first ${count(list.length)} of ${count(this.gauges.count)} gauges are here. gauges.csv has them all.` : "";
    choices(byId("gauge-quantity"), Object.fromEntries(quantities.map(key => [key, QUANTITIES[key].name])), this.quantity, chosen => {
      this.quantity = chosen;
      this.draw();
    });
    this.draw();
  }

  mark(time) {
    this.#charts.forEach(chart => chart.mark(time));
  }

  draw() {
    const { list } = this.gauges;
    const found = range(list.length).filter(index => includesText(list[index].name, byId("gauge-search").value));
    this.#pager.show(found.length);
    const shown = found.slice(this.#pager.first, this.#pager.first + GaugePanel.#PAGE);
    if (this.#charts.length === 0) {
      this.#charts = range(Math.min(list.length, GaugePanel.#PAGE)).map(() => new Chart());
      put(byId("gauge-charts"), this.#charts.map(chart => chart.figure));
    }

    this.#charts.forEach((chart, place) => { chart.figure.hidden = place >= shown.length; });
    shown.forEach((gauge, place) => this.#charts[place].show(this.#content(gauge)));
    const observed = shown.some(gauge => list[gauge].observed?.quantity === this.quantity);
    put(byId("gauge-key"), (observed || this.runs.length > 1) && this.runs.map(keyEntry), observed && keyEntry(GaugePanel.#OBSERVED));
  }

  #content(gauge) {
    const { name, observed } = this.gauges.list[gauge];
    const [x, y] = [{ ...timeAxis(this.end), range: [0, this.end] }, QUANTITIES[this.quantity]];
    const lines = this.runs.map(run => ({ ...run, ...run.readings.series(gauge, this.quantity) }));
    const isObserved = observed?.quantity === this.quantity;
    const [low, high] = extent([lines[0].y]);
    const peak = Math.abs(low) > Math.abs(high) && this.quantity !== "level" ? low : high;
    return {
      title: name, x, y,
      series: isObserved ? [{ ...GaugePanel.#OBSERVED, x: observed.x, y: observed.y }, ...lines] : lines,
      aside: lines.length === 1 && low <= high && `peak ${measure(peak, y.unit)} at ${number(lines[0].x[lines[0].y.indexOf(peak)] / x.size)} ${x.unit}`,
      remark: isObserved ? this.#fit(gauge, y.unit) : observed && `Its observations are of ${observed.quantity}.`,
    };
  }

  #fit(gauge, unit) {
    const fits = this.runs.map(run => ({ name: run.name, ...run.readings.errors.get(gauge) })).filter(fit => fit.count > 0);
    if (fits.length === 0) return "No observation falls in the time simulated.";
    if (this.runs.length > 1) return `RMSE (${unit}): ${fits.map(fit => `${fit.name} ${number(fit.rmse, 2)}`).join(" · ")}`;
    const [{ rmse, bias, nse }] = fits;
    return `RMSE ${number(rmse, 2)} ${unit} · bias ${number(bias, 2)} ${unit} · NSE ${number(nse, 2)}`;
  }
}
