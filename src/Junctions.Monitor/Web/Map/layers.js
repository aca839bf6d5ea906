// What a map can be coloured by. A layer gives a tile's value in a frame, or NaN where it has none, which its blank explains.

const WET = 1e-4;

function waterLayers(network) {
  const wet = read => (frame, tile) => frame.depth[tile] > WET ? read(frame, tile) : NaN;
  return {
    depth: { ...QUANTITIES.depth, ramp: RAMPS.water, value: wet((frame, tile) => frame.depth[tile]) },
    level: { ...QUANTITIES.level, ramp: RAMPS.height, value: wet((frame, tile) => network.bed[tile] + frame.depth[tile]) },
    velocity: { ...QUANTITIES.velocity, ramp: RAMPS.heat, value: wet((frame, tile) => Math.abs(frame.velocity[tile])) },
    froude: { name: "Froude", unit: "", ramp: RAMPS.split, middle: 1, value: wet((frame, tile) => frame.froude[tile]) },
  };
}

/**
 * The values at the two ends of a layer's ramp, over some frames. The most extreme hundredth of the water's area may lie beyond
 * each end, or one steep ditch would leave the rest of the map in one colour.
 */
function scaleOf(layer, frames, { tiles, sample }) {
  let [least, most] = [Infinity, -Infinity];
  for (const frame of frames) {
    for (let tile = 0; tile < tiles; tile++) {
      const value = layer.value(frame, tile);
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }

  const some = frames.filter((_, index) => index % Math.ceil(frames.length / 40) === 0);
  const sorted = Float32Array.from(some.flatMap(frame => sample.map(tile => layer.value(frame, tile)))).filter(Number.isFinite).sort();
  const rare = Math.floor(sorted.length / 100);
  const [lower, upper] = [sorted[rare] ?? least, sorted.at(-1 - rare) ?? most];
  let [low, high] = roomy(lower - (lower - least) / 6, upper + (most - upper) / 6);
  const step = roundStep(high - low, 12);
  [low, high] = [Math.floor(low / step + 1e-3) * step, Math.ceil(high / step - 1e-3) * step];

  // A split ramp keeps its middle, or shows only the half that is needed.
  let { ramp } = layer;
  const { middle } = layer;
  const half = ramp.length >> 1;
  if (middle !== undefined && high <= middle) ramp = ramp.slice(0, half + 1);
  else if (middle !== undefined && low >= middle) ramp = ramp.slice(half);
  else if (middle !== undefined) {
    const reach = middle > 0 ? middle : Math.max(-low, high);
    [low, high] = [middle - reach, middle + reach];
  }
  return { low, high, ramp, under: least < low - 0.01 * step, over: most > high + 0.01 * step };
}

function drawLegend(layer, scale, hasBlanks) {
  if (layer.classes) return put(byId("legend"), layer.classes.map((name, index) => keyEntry({ name, colour: seriesColour(index) })));
  const { low, high, ramp, under, over } = scale;

  // An end that is pointed has values beyond it.
  const [from, to] = [under ? "7px" : "0%", over ? "100% - 7px" : "100%"];
  const shape = `polygon(0 50%, ${from} 0, calc(${to}) 0, 100% 50%, calc(${to}) 100%, ${from} 100%)`;
  put(byId("legend"),
    html("b", {}, withUnit(layer)),
    html("div", { class: "ramp" },
      html("div", { style: `height: 100%; background: linear-gradient(to right, ${ramp}); clip-path: ${shape}` }),
      ticks(low, high, high - low < 0.01 ? 4 : 6).map(({ value, label }) => html("span", { style: `left: ${100 * (value - low) / (high - low)}%` }, label))),
    hasBlanks && keyEntry({ name: layer.blank ?? "Dry", colour: "var(--dry)" }));
}
