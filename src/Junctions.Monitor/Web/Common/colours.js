// Each ramp changes steadily in lightness, or does so on each side of its middle, and none sets red against green.
// Their ends stop short of black and white, so that they show on a light page and on a dark one.
const RAMPS = {
  water: ["#d9efb4", "#8fd3b8", "#45b5c4", "#2390c2", "#2764b0", "#2f3b9c"],
  height: ["#542c8c", "#3f5399", "#2a7b92", "#1fa188", "#6ccb5f", "#efdf26"],
  heat: ["#fbe48f", "#fcb061", "#f07655", "#cb4572", "#942d88", "#55289a"],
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
