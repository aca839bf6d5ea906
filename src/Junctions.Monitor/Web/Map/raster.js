/**
 * Which tile covers each pixel of one view. Colouring a frame is then one look-up a pixel however many tiles there are, and so is
 * finding the tile under the pointer. It needs no graphics card.
 */
class Raster {
  static LAND = -1;
  static BANK = -2;

  #x = [];
  #y = [];
  #crossings = [];

  /** The view gives the scale, and the pixel of the origin. Density is pixels to a CSS pixel. */
  constructor(network, view, width, height, density) {
    Object.assign(this, { network, view, width, height, density });
    this.tiles = new Int32Array(width * height).fill(Raster.LAND);
    this.seams = new Uint8Array(width * height);

    // Channels are drawn no thinner than can be seen, and no thicker than keeps them apart.
    this.thinnest = density * clamp(0.5 * network.spacing * view.scale / density, 1, 3);
    this.widened = false;

    // A pool's square only stands for its storage, and would hide the short channels around it.
    const { elements } = network;
    elements.forEach(element => element.kind === "pool" && this.#drawArea(element));
    elements.forEach(element => element.channel < 0 ? this.#padArea(element) : this.#drawLine(element));
    elements.forEach(element => element.channel < 0 && element.kind !== "pool" && this.#drawArea(element));
    if (this.thinnest >= 3 * density) this.#outline();
  }

  /** The tile at a pixel or nearest to it, within some reach, or a negative number. */
  tileNear(x, y, reach) {
    let [best, nearest] = [Raster.LAND, Infinity];
    for (let row = Math.max(0, Math.round(y - reach)); row < Math.min(this.height, y + reach); row++) {
      for (let column = Math.max(0, Math.round(x - reach)); column < Math.min(this.width, x + reach); column++) {
        const [tile, away] = [this.tiles[row * this.width + column], Math.hypot(column - x, row - y)];
        if (tile >= 0 && away < nearest) [best, nearest] = [tile, away];
      }
    }
    return best;
  }

  /** Fills an image from a colour for each tile, packed as its pixels are. */
  paint(image, colours, bank) {
    const { tiles, seams } = this;
    const pixels = new Uint32Array(image.data.buffer);
    for (let at = 0; at < tiles.length; at++) {
      const tile = tiles[at];
      if (tile < 0) pixels[at] = tile === Raster.BANK ? bank : 0;
      else if (seams[at] === 0) pixels[at] = colours[tile];
      else pixels[at] = Raster.#seamColour(colours[tile]);
    }
  }

  // A quarter of the way to black on a light colour, or to white on a dark one, as judged by its green.
  static #seamColour(colour) {
    const darker = colour - ((colour & 0xfcfcfc) >> 2);
    return (colour >> 8 & 0xff) > 110 ? darker : darker + 0x3f3f3f;
  }

  #drawLine({ first, end }) {
    const { atlas, start, normalX, normalY } = this.network;
    const { scale, left, top } = this.view;
    const [x, y] = [this.#x, this.#y];
    for (let tile = first; tile < end; tile++) {
      for (let side = 0; side < 2; side++) {
        const face = start[tile] + side;
        const width = atlas.face_width[face] * scale;
        const half = Math.max(width, this.thinnest) / 2;
        const middleX = left + scale * atlas.face_x[face];
        const middleY = top - scale * atlas.face_y[face];
        this.widened ||= width < this.thinnest;
        x[side] = middleX + half * normalX[face];
        y[side] = middleY - half * normalY[face];
        x[3 - side] = middleX - half * normalX[face];
        y[3 - side] = middleY + half * normalY[face];
      }
      this.#fill(tile, 4);
    }
  }

  // An area too narrow to see gets a spot for each tile, as wide as the channels that meet it.
  #padArea({ first, end, breadth }) {
    if (breadth * this.view.scale * (end - first === 1 ? 2 : 1) >= this.thinnest) return;
    this.widened = true;
    for (let tile = first; tile < end; tile++) {
      const sides = this.#project(tile);
      let [x, y] = [0, 0];
      for (let corner = 0; corner < sides; corner++) {
        x += this.#x[corner] / sides;
        y += this.#y[corner] / sides;
      }
      const half = this.thinnest / 2;
      for (let row = Math.max(0, Math.round(y - half)); row < Math.min(this.height, Math.round(y + half)); row++) this.#span(tile, row, x - half, x + half);
    }
  }

  #drawArea({ first, end }) {
    for (let tile = first; tile < end; tile++) this.#fill(tile, this.#project(tile));
  }

  #project(tile) {
    const { atlas, start, sides } = this.network;
    for (let corner = 0; corner < sides[tile]; corner++) {
      const vertex = atlas.corners[start[tile] + corner];
      this.#x[corner] = this.view.left + this.view.scale * atlas.vertex_x[vertex];
      this.#y[corner] = this.view.top - this.view.scale * atlas.vertex_y[vertex];
    }
    return sides[tile];
  }

  // Takes the pixels whose centres are inside the polygon, so neighbours neither overlap nor leave a gap.
  #fill(tile, corners) {
    const [x, y, crossings] = [this.#x, this.#y, this.#crossings];
    let [top, bottom] = [Infinity, -Infinity];
    for (let corner = 0; corner < corners; corner++) {
      top = Math.min(top, y[corner]);
      bottom = Math.max(bottom, y[corner]);
    }

    for (let row = Math.max(0, Math.floor(top)); row < Math.min(this.height, bottom); row++) {
      const level = row + 0.5;
      let found = 0;
      for (let a = corners - 1, b = 0; b < corners; a = b++) {
        if (y[a] < level === y[b] < level) continue;
        const crossing = x[a] + (level - y[a]) / (y[b] - y[a]) * (x[b] - x[a]);
        let place = found++;
        for (; place > 0 && crossings[place - 1] > crossing; place--) crossings[place] = crossings[place - 1];
        crossings[place] = crossing;
      }
      for (let pair = 0; pair < found; pair += 2) this.#span(tile, row, crossings[pair], crossings[pair + 1]);
    }
  }

  #span(tile, row, from, to) {
    const end = row * this.width + Math.min(this.width, Math.round(to));
    for (let at = row * this.width + Math.max(0, Math.round(from)); at < end; at++) this.tiles[at] = tile;
  }

  // Marks the banks, and the seams between elements and between triangles where these are large enough to show.
  #outline() {
    const { tiles, seams, width, height } = this;
    const { elements, elementOf } = this.network;
    const shows = (size, pixels) => size * this.view.scale > pixels * this.density;
    const compare = (here, there) => {
      const [a, b] = [tiles[here], tiles[there]];
      if (a < 0 || b < 0) {
        if (a >= 0 || b >= 0) tiles[a < 0 ? here : there] = Raster.BANK;
        return;
      }
      const [one, other] = [elements[elementOf[a]], elements[elementOf[b]]];
      if (one === other ? shows(one.tileSize, 5) : shows(one.breadth, 2.5) || shows(other.breadth, 2.5)) seams[here] = 1;
    };

    for (let row = 0; row < height - 1; row++) {
      for (let at = row * width; at < (row + 1) * width - 1; at++) {
        if (tiles[at] !== tiles[at + 1]) compare(at, at + 1);
        if (tiles[at] !== tiles[at + width]) compare(at, at + width);
      }
    }
  }
}
