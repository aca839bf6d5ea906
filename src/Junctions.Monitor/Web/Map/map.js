/** The network coloured by one layer of one frame, with its long profile. */
class NetworkMap {
  static #SHADES = 255;
  static #SETTLING_MILLISECONDS = 90;

  #canvas = byId("canvas");
  #picture = document.createElement("canvas");
  #raster;
  #image;
  #settling;
  #scale;
  #alerts = [];

  /** The frames that a layer's colours must span, or null to fit them to the frame on show. */
  span = null;
  frame = null;

  constructor(network, layers, gauges, profile) {
    Object.assign(this, { network, layers, gauges, profile, layer: layers.depth });
    this.viewport = new Viewport(this.#canvas, network.bounds, {
      moved: () => this.#move(),
      pointed: event => this.#describe(event),
      picked: event => profile.choose(network.elements[network.elementOf[this.#describe(event)]]?.channel ?? -1),
    });
    choices(byId("layers"), Object.fromEntries(Object.entries(layers).map(([key, { name }]) => [key, name])), "depth", key => {
      this.layer = layers[key];
      this.rescale();
    });
    profile.onchoice = () => this.#draw();
    this.#lay();
    new ResizeObserver(() => requestAnimationFrame(() => this.#resize())).observe(this.#canvas);
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.paint();
    matchMedia("print").onchange = () => this.paint();
  }

  show(frame) {
    this.frame = frame;
    if (this.span && this.#scale) this.paint();
    else this.rescale();
    this.profile.show(frame);
  }

  /** Rings some places. Each has x, y, a name and a tone. */
  alert(places) {
    this.#alerts = places.filter(place => place.x != null);
    this.#draw();
  }

  goTo({ x, y }) {
    const { atlas, usualLength, bounds } = this.network;
    this.viewport.goTo(x - atlas.origin_x, y - atlas.origin_y, Math.min(3 * usualLength, (bounds.north - bounds.south) / 2));
    byId("map").scrollIntoView({ block: "nearest", behavior: "smooth" });
  }

  rescale() {
    const frames = this.layer.timeless || !this.span ? [this.frame] : this.span;
    this.#scale = this.frame && !this.layer.classes ? scaleOf(this.layer, frames, this.network) : null;
    this.paint();
  }

  paint() {
    const { layer, frame, network } = this;
    const pack = ([red, green, blue]) => 0xff000000 | blue << 16 | green << 8 | red;
    const themed = name => pack(channelsOf(themeColour(name)));
    const colours = new Uint32Array(network.tiles).fill(themed("dry"));
    if (this.#scale || layer.classes) {
      const { low, high, ramp } = this.#scale ?? {};
      const top = NetworkMap.#SHADES;
      const shades = layer.classes ? layer.classes.map((_, index) => themed(`series-${index % SERIES_COLOURS}`))
        : range(top + 1).map(shade => pack(rampColour(ramp, shade / top)));
      let blanks = false;
      for (let tile = 0; tile < network.tiles; tile++) {
        const value = layer.value(frame, tile);
        if (Number.isNaN(value)) blanks = true;
        else colours[tile] = shades[layer.classes ? value : Math.round(top * clamp((value - low) / (high - low), 0, 1))];
      }
      drawLegend(layer, this.#scale, blanks);
    }

    this.#raster.paint(this.#image, colours, themed("bank"));
    this.#picture.getContext("2d").putImageData(this.#image, 0, 0);
    this.#draw();
    byId("map-note").textContent = [
      !frame && "No frame of the water has come yet.",
      layer.remark,
      this.#raster.widened && "The narrowest channels are drawn wider.",
      network.tiles < network.atlas.cells && `The map shows ${count(network.tiles)} of ${count(network.atlas.cells)} cells.`,
      this.profile.channels.length > 1 && "Click a channel for its long profile.",
    ].filter(Boolean).join(" ");
  }

  #resize() {
    if (this.#canvas.clientWidth !== this.viewport.width || this.#canvas.clientHeight !== this.viewport.height) this.#lay();
  }

  // Two pixels to a CSS pixel, whatever the screen, which smooths the edges on a coarse one.
  #lay() {
    const { viewport } = this;
    const density = 2;
    viewport.measure();
    const [width, height] = [Math.max(1, viewport.width * density), Math.max(1, viewport.height * density)];
    if (this.#image?.width !== width || this.#image.height !== height) {
      for (const canvas of [this.#canvas, this.#picture]) Object.assign(canvas, { width, height });
      this.#image = new ImageData(width, height);
    }
    this.#raster = new Raster(this.network, viewport.view(density), width, height, density);
    this.paint();
  }

  // While the view moves, the last picture is slid and stretched. It is laid out again once the view rests.
  #move() {
    this.#draw();
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => this.#lay(), NetworkMap.#SETTLING_MILLISECONDS);
  }

  #draw() {
    const pen = this.#canvas.getContext("2d");
    const { view: laid, density, width, height } = this.#raster;
    const now = this.viewport.view(density);
    const stretch = now.scale / laid.scale;
    pen.resetTransform();
    Object.assign(pen, { fillStyle: themeColour("land") }).fillRect(0, 0, width, height);
    pen.drawImage(this.#picture, now.left - stretch * laid.left, now.top - stretch * laid.top, stretch * width, stretch * height);
    pen.scale(density, density);
    if (this.profile.channels.length > 1) drawCourse(pen, this.viewport, this.network, this.profile.channel);
    drawMarks(pen, this.viewport, this.network, this.gauges, this.#alerts);
  }

  /** Shows the values under the pointer, and returns its tile. */
  #describe(event) {
    const { network, frame } = this;
    const { density } = this.#raster;
    const tile = this.#raster.tileNear(event.offsetX * density, event.offsetY * density, (event.pointerType === "touch" ? 16 : 6) * density);
    if (tile < 0 || !frame) {
      hideTip();
      return tile;
    }

    const { name, kind, channel, first, end } = network.elements[network.elementOf[tile]];
    const read = layer => {
      const value = layer.value(frame, tile);
      return Number.isNaN(value) ? null : layer.classes?.[value] ?? measure(value, layer.unit);
    };
    showTip(event, kind === "pool" && end - first > 1 ? `One of the pools and structures at ${name}` : `${name} (${kind})`, [
      channel >= 0 && ["Distance", measure(network.distance[tile], "m")],
      ["Bed", measure(network.bed[tile], "m")],
      channel >= 0 && ["Discharge", measure(frame.discharge[tile], "m³/s")],
      ...Object.values(this.layers).map(layer => [layer.name, read(layer)]),
    ]);
    return tile;
  }
}
