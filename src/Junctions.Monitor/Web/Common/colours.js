// Each ramp changes steadily in lightness, or does so on each side of its middle, and none sets red against green.
const RAMPS = {
  water: ["#e4f4c1", "#9bd8b8", "#4bb8c4", "#2489bd", "#26549f", "#1d2a72"],
  height: ["#46186a", "#404688", "#2b748e", "#1f9f88", "#6ccb5f", "#f6e626"],
  heat: ["#fdf0ae", "#fdb56b", "#ee6f55", "#bb3a77", "#74207f", "#301462"],
  split: ["#1f5aa0", "#5b9fd0", "#b8d8ea", "#f3f0e8", "#fbca8b", "#e5842e", "#a34608"],
};

const SERIES_COLOURS = 6;
const seriesColour = index => `var(--series-${index % SERIES_COLOURS})`;
const themeColour = name => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
const channelsOf = hex => [1, 3, 5].map(at => parseInt(hex.slice(at, at + 2), 16));
const mix = (from, to, share) => from.map((value, channel) => Math.round(value + share * (to[channel] - value)));

/** The colour a share of the way along a ramp, as red, green and blue. */
function rampColour(ramp, share) {
  const at = share * (ramp.length - 1);
  const stop = Math.min(Math.floor(at), ramp.length - 2);
  return mix(channelsOf(ramp[stop]), channelsOf(ramp[stop + 1]), at - stop);
}
