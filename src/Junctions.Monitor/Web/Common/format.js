// Numbers as people read them.

const QUANTITIES = {
  depth: { name: "Depth", unit: "m" },
  level: { name: "Level", unit: "m" },
  velocity: { name: "Velocity", unit: "m/s" },
  discharge: { name: "Discharge", unit: "m³/s" },
};

const count = value => Math.round(value).toLocaleString("en-US");
const plural = (value, noun) => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;
const withUnit = ({ name, unit }) => unit ? `${name} (${unit})` : name;
const percent = (share, decimals = 0) => share == null ? "–" : `${(100 * share).toFixed(decimals)} %`;

function number(value, digits = 3) {
  if (!Number.isFinite(value)) return "–";
  const size = Math.abs(value);
  const text = size !== 0 && (size < 1e-4 || size >= 1e12) ? value.toExponential(1)
    : size >= 10 ** Math.min(digits, 4) ? count(value) : String(Number(value.toPrecision(digits)));
  return text.replaceAll("-", "−");
}

/** A level far above the datum still shows its millimetres. */
const measure = (value, unit) => `${number(value, unit === "m" && Math.abs(value) >= 10 ? 6 : 4)} ${unit}`.trim();

function scaled(value, units) {
  if (!Number.isFinite(value)) return "–";
  const [size, name] = units.findLast(([size]) => value >= size) ?? units[0];
  return `${number(value / size)} ${name}`.trim();
}

const bytes = value => scaled(value, [[1, "B"], [1e3, "kB"], [1e6, "MB"], [1e9, "GB"]]);
const large = value => scaled(value, [[1, ""], [1e3, "k"], [1e6, "M"], [1e9, "G"]]);
const metres = value => scaled(value, [[1, "m"], [1e3, "km"]]);
const duration = seconds => seconds === 0 ? "0 s"
  : scaled(seconds, [[1e-9, "ns"], [1e-6, "µs"], [1e-3, "ms"], [1, "s"], [60, "min"], [3600, "h"], [86400, "d"]]
    .filter(([size]) => size <= 1 || seconds >= 2 * size));

/** The unit in which to show all the times of a run this long. */
function timeAxis(end) {
  const [size, unit] = end > 10 * 86400 ? [86400, "d"] : end > 3 * 3600 ? [3600, "h"] : end > 600 ? [60, "min"] : [1, "s"];
  return { name: "Time", unit, size };
}

/** A round step that cuts a span into at most about this many parts. */
function roundStep(span, parts) {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * [1, 2, 5, 10].find(factor => factor * power >= 0.999 * span / parts);
}

/** Round values from low to high, with labels that have the same decimals. */
function ticks(low, high, parts) {
  const step = roundStep(high - low, parts);
  const decimals = clamp(-Math.floor(Math.log10(step) + 1e-9), 0, 12);
  const first = Math.ceil(low / step - 1e-6);
  return range(Math.floor(high / step + 1e-6) - first + 1).map(index => {
    const value = (first + index) * step;
    return { value, label: step >= 1e5 ? number(value) : value.toFixed(decimals).replace("-", "−") };
  });
}

/** Widens a range that is too narrow, so that round-off in still water is not drawn as waves. */
function roomy(low, high) {
  if (!(low <= high)) return [0, 1];
  const lacking = Math.max(0, Math.max(1e-3, 2e-5 * Math.abs(high)) - (high - low));
  const below = low >= 0 ? Math.min(low, lacking / 2) : lacking / 2;
  return [low - below, high + lacking - below];
}

function extent(lists) {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    for (const value of list) {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}
