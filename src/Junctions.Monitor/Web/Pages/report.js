// The report of one run.

function reportLayers(network, { frames, peak_depth: peaks, arrival }, time) {
  const layers = waterLayers(network);
  if (frames.length === 0) return layers;
  return {
    ...layers,
    change: {
      name: "Change", unit: "m", ramp: RAMPS.split.toReversed(), middle: 0, remark: "How far the water has risen since the start.",
      value: (frame, tile) => frame.depth[tile] > WET ? frame.depth[tile] - frames[0].depth[tile] : NaN,
    },
    peak: {
      name: "Peak depth", unit: "m", ramp: RAMPS.water, timeless: true, blank: "Never wet", remark: "The greatest depth in the whole run.",
      value: (_, tile) => peaks[tile] > WET ? peaks[tile] : NaN,
    },
    arrival: {
      name: "Arrival", unit: time.unit, ramp: RAMPS.heat.toReversed(), timeless: true, blank: "No rise",
      remark: "When the water had first made a tenth of its rise.", value: (_, tile) => arrival[tile] / time.size,
    },
  };
}

/** The frame with most water that is both far from its start and still changing, which makes the best first picture. */
function liveliestFrame(frames) {
  const stride = Math.ceil(frames[0].depth.length / 5000);
  const changes = frames.map(({ depth }, index) => {
    const [start, before] = [frames[0].depth, frames[Math.max(0, index - 1)].depth];
    let sum = 0;
    for (let tile = 0; tile < depth.length; tile += stride) sum += Math.sqrt(Math.abs((depth[tile] - start[tile]) * (depth[tile] - before[tile]))) || 0;
    return sum;
  });
  return changes.indexOf(Math.max(...changes));
}

function startPlayer(frames, first, show) {
  const [slider, button] = [byId("slider"), byId("play")];
  let timer = null;
  const go = index => show(frames[slider.value = index]);
  const pause = () => {
    timer = clearInterval(timer);
    button.textContent = "Play";
  };
  const play = () => {
    if (slider.value === slider.max) go(0);
    timer = setInterval(() => slider.value === slider.max ? pause() : go(slider.valueAsNumber + 1), clamp(8000 / frames.length, 40, 400));
    button.textContent = "Pause";
  };

  slider.max = frames.length - 1;
  slider.oninput = () => { pause(); go(slider.valueAsNumber); };
  button.onclick = () => timer ? pause() : play();
  button.hidden = slider.hidden = byId("rescale-label").hidden = frames.length < 2;
  go(first);
}

function showRecord(summary, data) {
  const { settings = {}, volume, warnings = [] } = summary;
  const given = (value, show) => value == null ? null : show(value);
  put(byId("figures"), facts([
    ["Simulated", duration(summary.simulated_seconds)],
    ["Greatest depth", given(data.greatest_depth, depth => `${number(depth)} m`)],
    ["Cells", given(summary.cells, count)],
    ["Steps", given(summary.steps, count)],
    ["Time to solve", duration(summary.solve_seconds)],
    ["Volume error", number(volume?.error, 2)],
  ]));
  put(byId("settings"), facts([
    ["Junction method", summary.method], ["Order", summary.order],
    ["Cell size", given(settings.cell_size, metres)], ["Mesh size", given(settings.mesh_size, metres)],
    ["Time stepping", given(settings.stepping, stepping => `${stepping}, CFL ${settings.cfl}`)],
    ["Low-Froude correction", settings.low_froude ? "on" : "off"], ["Transverse momentum", settings.transverse],
    ["Manning's n, unless given", settings.manning], ["Friction radius from", settings.friction],
    ["Gravity", given(settings.gravity, gravity => `${gravity} m/s²`)], ["Coordinates", data.crs],
  ]));
  put(byId("run"), facts([
    ["Version", summary.version], ["Engine", summary.engine], ["Processes", summary.nodes], ["Actors", given(summary.actors, count)],
    ["Cell updates", given(summary.cell_updates, large)], ["Time to set up", duration(summary.setup_seconds)],
    ["Recoveries", summary.recoveries], ["Resumed from", given(summary.resumed_from, duration)],
    ["Gauge interval", given(settings.every, duration)], ["Frames here", `${data.frames.length} of ${data.frames_stored}`],
    ["State hash", given(summary.state_sha256, hash => html("span", { title: hash }, `${hash.slice(0, 16)}…`))],
  ]));
  if (volume) drawBalance(volume, "At the end");

  const more = summary.warning_count - warnings.length;
  byId("warnings").hidden = warnings.length === 0;
  put(byId("warning-list"), [...warnings, more > 0 && `${count(more)} more are in summary.json.`].map(text => text && html("li", {}, text)));
}

function showOutcome(summary, map) {
  if (!summary) return showState("unfinished", "The run was still going, or had been killed, when this report was made. It shows what was written.");
  const { status, failure, simulated_seconds: reached, settings } = summary;
  if (failure) {
    map.alert([{ ...failure, name: "Failed here", tone: "bad" }]);
    showState(status, failure.message, failure.x != null && html("button", { click: () => map.goTo(failure) }, "Show me"));
  } else {
    showState(status, status === "interrupted" && `The run was interrupted after ${duration(reached)} of ${duration(settings?.end)}.`);
  }
}

openPage(data => {
  const { summary, frames } = data;
  const network = new Network(data.network);
  const time = timeAxis(data.gauges.end);
  showName(data.name ?? "Results");
  put(byId("subtitle"),
    plural(data.network.channels.length, "channel"), summary && ` · ${summary.method} method, order ${summary.order}`,
    summary?.warning_count > 0 && [" · ", html("a", { href: "#warnings" }, plural(summary.warning_count, "warning"))]);
  byId("record").hidden = !summary;
  if (summary) showRecord(summary, data);

  const readings = new Readings(data.gauges).add(data.readings);
  const gauges = new GaugePanel([{ name: "Simulated", colour: seriesColour(0), style: "line", readings }]);
  const profile = new Profile(network, frames, data.peak_depth);
  const { west, east, south, north } = network.bounds;
  byId("pictures").classList.toggle("tall", profile.exists && east - west < 1.7 * (north - south));
  const map = new NetworkMap(network, reportLayers(network, data, time), data.gauges.list, profile);
  map.span = frames;
  byId("rescale").onchange = event => {
    map.span = event.target.checked ? null : frames;
    map.rescale();
  };
  showOutcome(summary, map);
  if (frames.length === 0) return;

  startPlayer(frames, summary?.failure ? frames.length - 1 : liveliestFrame(frames), frame => {
    byId("slider").ariaValueText = byId("clock").value = `t = ${number(frame.time / time.size)} ${time.unit}`;
    map.show(frame);
    gauges.mark(frame.time);
  });
  if (summary?.failure) profile.choose(data.network.channels.indexOf(summary.failure.element));
});
