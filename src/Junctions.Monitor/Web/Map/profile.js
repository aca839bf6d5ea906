/** The bed, the water and the discharge along one channel. */
class Profile {
  static #MOST_LISTED = 200;
  static #WATER = { name: "Water", colour: seriesColour(0), style: "line" };
  static #PEAK = { name: "Peak level", colour: seriesColour(1), style: "dashed" };
  static #BED = { name: "Bed", colour: "var(--bed)", style: "line", floor: "axis" };

  #levels = new Chart();
  #flows = new Chart();
  #frame;
  #flowRange;

  /** Called when another channel is chosen. */
  onchoice = () => {};

  /** A finished run gives its frames and peak depths, which keep the axes still while it plays. */
  constructor(network, frames, peaks) {
    Object.assign(this, { network, frames, peaks });
    this.channels = range(network.channelTiles.length).filter(channel => network.channelTiles[channel].length > 0);
    this.exists = this.channels.length > 0;
    byId("profile").hidden = !this.exists;
    if (!this.exists) return;

    put(byId("profile-charts"), this.#levels.figure, this.#flows.figure);
    put(byId("profile-key"), [Profile.#WATER, peaks && Profile.#PEAK, Profile.#BED].filter(Boolean).map(keyEntry));
    byId("channel").onchange = event => this.choose(Number(event.target.value));
    byId("channel-search").hidden = this.channels.length <= Profile.#MOST_LISTED;
    byId("channel-search").oninput = () => this.choose(this.#found()[0] ?? -1);
    const length = channel => network.distance[network.channelTiles[channel].at(-1)] - network.distance[network.channelTiles[channel][0]];
    this.choose(this.channels.reduce((longest, channel) => length(channel) > length(longest) ? channel : longest));
  }

  choose(channel) {
    if (channel < 0) return;
    this.channel = channel;
    const tiles = this.network.channelTiles[channel];
    this.#flowRange = this.frames && extent([[0], ...this.frames.map(frame => tiles.map(tile => frame.discharge[tile]))]);
    const listed = new Set([...this.#found().slice(0, Profile.#MOST_LISTED), channel]);
    put(byId("channel"), [...listed].map(value => html("option", { value }, this.network.atlas.channels[value]))).value = channel;
    this.show(this.#frame);
    this.onchoice();
  }

  show(frame) {
    this.#frame = frame;
    if (!frame || !this.exists) return;
    const { network, peaks } = this;
    const along = read => network.channelTiles[this.channel].map(read);
    const [distances, bed] = [along(tile => network.distance[tile]), along(tile => network.bed[tile])];
    const line = (look, read) => ({ ...look, x: distances, y: along(read) });
    const [size, unit] = distances.at(-1) > 5000 ? [1000, "km"] : [1, "m"];
    const halfTile = (distances.at(-1) - (distances.at(-2) ?? 0)) / 2;
    const x = { name: "Distance", unit, size, range: [Math.max(0, distances[0] - 1.01 * halfTile), distances.at(-1) + 1.01 * halfTile] };
    const name = network.atlas.channels[this.channel];
    this.#levels.show({
      title: `Levels along ${name}`, x, y: QUANTITIES.level,
      series: [
        line({ ...Profile.#WATER, floor: bed }, tile => network.bed[tile] + frame.depth[tile]),
        peaks && line(Profile.#PEAK, tile => network.bed[tile] + peaks[tile]),
        line(Profile.#BED, tile => network.bed[tile]),
      ].filter(Boolean),
    });
    const flow = line({ ...Profile.#WATER, name: "Discharge" }, tile => frame.discharge[tile]);
    const y = { ...QUANTITIES.discharge, range: this.#flowRange ?? extent([[0], flow.y]) };
    this.#flows.show({ title: `Discharge along ${name}`, x, y, series: [flow] });
  }

  #found() {
    return this.channels.filter(channel => includesText(this.network.atlas.channels[channel], byId("channel-search").value));
  }
}
