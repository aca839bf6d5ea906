// The junction methods side by side.

// A method has the same colour in every comparison.
const METHOD_COLOURS = { "full-2d": "var(--ink)", cell: seriesColour(0), mesh: seriesColour(1), psfp: seriesColour(2), mixed: seriesColour(3) };

openPage(({ name, methods }) => {
  const reference = methods.find(method => method.status === "completed");
  const look = method => ({ name: method.method, colour: METHOD_COLOURS[method.method], style: method === reference ? "dashed" : "line" });
  showName(name ?? "Comparison");
  byId("subtitle").textContent = reference ? `Junction methods against ${reference.method}` : "No method completed";
  if (reference && reference.method !== "full-2d") showState("warning", `full-2d gave no result, so errors are against ${reference.method}.`);

  const worst = Math.max(...methods.map(method => method.depth_error ?? 0)) || 1;
  const figures = method => [
    method === reference ? "reference" : [bar([[method.depth_error / worst, look(method).colour]]), percent(method.depth_error, 1)],
    method === reference ? "–" : `${number(method.largest_depth_difference, 2)} m`,
    method === reference ? "–" : percent(method.discharge_error, 1),
    count(method.cells), count(method.steps), duration(method.solve_seconds), `${number(method.speed_up, 2)}×`,
  ];
  put(byId("methods"),
    html("tr", {}, ["Method", "Depth error", "At worst", "Discharge error", "Cells", "Steps", "Time to solve", "Speed-up"]
      .map((head, column) => html("th", { class: column === 0 && "text" }, head))),
    methods.map(method => html("tr", {},
      html("td", { class: "text" }, swatch(look(method).colour, look(method).style),
        method.gauges ? html("a", { href: `${encodeURIComponent(method.method)}/report.html` }, method.method) : method.method),
      method.status === "completed" ? figures(method).map(cell => html("td", {}, cell))
        : html("td", { class: "text", colspan: 7 }, pill(method.status), " ", method.reason))));

  // The reference is drawn last, over the rest.
  const runs = methods.filter(method => method.gauges).reverse()
    .map(method => ({ ...look(method), readings: new Readings(method.gauges).add(method.readings) }));
  if (runs.length > 0) new GaugePanel(runs);
});
