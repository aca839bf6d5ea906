/** The tiles of an Atlas, with what drawing needs worked out once. Positions are metres from the atlas's origin. */
class Network {
  constructor(atlas) {
    const tiles = atlas.bed.length;
    Object.assign(this, { atlas, tiles, bed: atlas.bed, distance: atlas.distance });
    this.elementOf = new Int32Array(tiles);

    // A tile of a channel lies between one face and the next. Any other is a polygon, whose corners begin here in the list.
    this.start = new Int32Array(tiles);
    this.sides = new Int32Array(tiles);
    this.areas = new Float64Array(tiles);
    this.normalX = new Float32Array(atlas.face_x.length);
    this.normalY = new Float32Array(atlas.face_x.length);
    this.channelTiles = atlas.channels.map(() => []);
    this.elements = [];

    const next = { tile: 0, face: 0, polygon: 0, corner: 0 };
    atlas.element_end.forEach((end, index) => {
      const channel = atlas.element_channel[index];
      const name = channel < 0 ? atlas.names[index] : atlas.channels[channel];
      const element = { name, channel, kind: atlas.kinds[atlas.element_kind[index]], first: next.tile, end };
      this.elementOf.fill(index, next.tile, end);
      if (channel < 0) this.#addArea(element, next);
      else this.#addLine(element, next);
      this.elements.push(element);
      next.tile = end;
    });

    this.channelTiles.forEach(list => list.sort((a, b) => this.distance[a] - this.distance[b]));
    const lengths = this.elements.filter(element => element.channel >= 0).map(element => element.length).sort((a, b) => a - b);
    this.usualLength = lengths[lengths.length >> 1] ?? Infinity;
    this.bounds = this.#bounds();

    // About how far apart the channels are.
    const { west, east, south, north } = this.bounds;
    this.spacing = Math.max(east - west, north - south) ** 2 / lengths.reduce((sum, length) => sum + length, 0);
    this.sample = this.#sampleByArea();
  }

  /** The middle of an element, in the scenario's own coordinates. */
  placeOf(index) {
    const { atlas } = this;
    const { first, end, channel } = this.elements[index];
    const start = this.start[(first + end) >> 1];
    const [x, y] = channel < 0 ? [atlas.vertex_x[atlas.corners[start]], atlas.vertex_y[atlas.corners[start]]] : [atlas.face_x[start], atlas.face_y[start]];
    return { x: x + atlas.origin_x, y: y + atlas.origin_y };
  }

  #addLine(element, next) {
    const { face_x: x, face_y: y } = this.atlas;
    const [first, last] = [next.face, next.face + element.end - element.first];
    element.length = 0;
    for (let face = first; face <= last; face++) {
      const [before, after] = [Math.max(first, face - 1), Math.min(last, face + 1)];
      const chord = Math.hypot(x[after] - x[before], y[after] - y[before]) || 1;
      this.normalX[face] = (y[before] - y[after]) / chord;
      this.normalY[face] = (x[after] - x[before]) / chord;
      if (face < last) {
        const tile = element.first + face - first;
        this.start[tile] = face;
        this.channelTiles[element.channel].push(tile);
        const length = Math.hypot(x[after] - x[face], y[after] - y[face]);
        this.areas[tile] = length * this.atlas.face_width[face];
        element.length += length;
      }
    }
    next.face = last + 1;
  }

  #addArea(element, next) {
    const { vertex_x: x, vertex_y: y, corners, sides } = this.atlas;
    const shore = new Map();
    let area = 0;
    for (let tile = element.first; tile < element.end; tile++) {
      const [start, length] = [next.corner, sides[next.polygon++]];
      [this.start[tile], this.sides[tile]] = [start, length];
      for (let side = 0; side < length; side++) {
        const [a, b] = [corners[start + side], corners[start + (side + 1) % length]];
        this.areas[tile] += (x[a] - x[b]) * (y[a] + y[b]) / 2;

        // A side inside the area is met twice, once each way.
        if (!shore.delete(b * x.length + a)) shore.set(a * x.length + b, Math.hypot(x[a] - x[b], y[a] - y[b]));
      }
      area += this.areas[tile] = Math.abs(this.areas[tile]);
      next.corner += length;
    }

    let perimeter = 0;
    shore.forEach(length => { perimeter += length; });
    element.breadth = 2 * area / perimeter;
    element.tileSize = Math.sqrt(area / (element.end - element.first));
  }

  #sampleByArea(size = 4000) {
    const share = this.areas.reduce((sum, area) => sum + area, 0) / size;
    const sample = [];
    let covered = 0;
    this.areas.forEach((area, tile) => {
      for (covered += area; (sample.length + 0.5) * share < covered;) sample.push(tile);
    });
    return sample;
  }

  #bounds() {
    const { face_x, face_y, face_width, vertex_x, vertex_y } = this.atlas;
    const banks = (centres, normals) => [-0.5, 0.5].map(side => centres.map((centre, face) => centre + side * face_width[face] * normals[face]));
    const [west, east] = extent([vertex_x, ...banks(face_x, this.normalX)]);
    const [south, north] = extent([vertex_y, ...banks(face_y, this.normalY)]);
    return { west, east, south, north };
  }
}
