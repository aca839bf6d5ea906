// What is drawn over the water: gauges, places to look at, and the scale bar. All of it is in CSS pixels.

const MOST_GAUGES_MARKED = 300;

/** An arrow beside the channel whose profile is on show, the way that its distances run. */
function drawCourse(pen, viewport, network, channel) {
  const { scale, left, top } = viewport.view();
  const { atlas, normalX, normalY, start } = network;
  const faces = network.channelTiles[channel].map(tile => start[tile]);
  const last = faces.at(-1) + 1;
  const beside = face => {
    const away = atlas.face_width[face] * scale / 2 + 6;
    return [left + scale * atlas.face_x[face] + away * normalX[face], top - scale * atlas.face_y[face] - away * normalY[face]];
  };
  const [[x, y], aheadX, aheadY] = [beside(last), normalY[last], normalX[last]];

  Object.assign(pen, { strokeStyle: themeColour("soft"), lineWidth: 1, lineJoin: "round" }).beginPath();
  [...faces, last].forEach(face => pen.lineTo(...beside(face)));
  pen.setLineDash([2, 3]);
  pen.stroke();
  pen.setLineDash([]);
  pen.beginPath();
  for (const side of [-3, 3]) {
    pen.moveTo(x, y);
    pen.lineTo(x - 6 * aheadX + side * aheadY, y - 6 * aheadY - side * aheadX);
  }
  pen.stroke();
}

function drawMarks(pen, viewport, network, gauges, alerts) {
  const { scale, left, top } = viewport.view();
  const { width, height } = viewport;
  const [ink, land] = [themeColour("ink"), themeColour("land")];
  const place = mark => ({ ...mark, x: left + scale * (mark.x - network.atlas.origin_x), y: top - scale * (mark.y - network.atlas.origin_y) });
  const inView = ({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height;

  // The zoom buttons are there first.
  const taken = [{ x: width - 34, y: 0, width: 34, height: 96 }];
  pen.font = `600 11.5px ${getComputedStyle(document.body).fontFamily}`;
  Object.assign(pen, { textBaseline: "middle", lineJoin: "round" });

  const stroke = (colour, lineWidth) => Object.assign(pen, { strokeStyle: colour, lineWidth }).stroke();
  const ring = (x, y, radius) => { pen.beginPath(); pen.arc(x, y, radius, 0, 2 * Math.PI); };
  const write = (text, x, y, colour) => {
    Object.assign(pen, { strokeStyle: land, lineWidth: 3, fillStyle: colour }).strokeText(text, x, y);
    pen.fillText(text, x, y);
  };

  // A label takes the first free corner of its mark, or is left out.
  const label = ({ name, x, y }, gap, colour) => {
    const text = name.length > 32 ? `${name.slice(0, 31)}…` : name;
    const size = { width: pen.measureText(text).width, height: 13 };
    const free = box => inView(box) && inView({ x: box.x + box.width, y: box.y + box.height }) && !taken.some(other =>
      box.x < other.x + other.width && other.x < box.x + box.width && box.y < other.y + other.height && other.y < box.y + box.height);
    const box = [y - gap - size.height, y + gap].flatMap(y => [{ x: x + gap, y, ...size }, { x: x - gap - size.width, y, ...size }]).find(free);
    if (!box) return;
    taken.push(box);
    write(text, box.x, box.y + size.height / 2, colour);
  };

  for (const alert of alerts.map(place).filter(inView)) {
    ring(alert.x, alert.y, 11);
    stroke(land, 5);
    stroke(themeColour(alert.tone), 2.5);
    label(alert, 10, themeColour(alert.tone));
  }

  const visible = gauges.map(place).filter(inView);
  const marked = visible.length <= MOST_GAUGES_MARKED ? visible : [];
  for (const { x, y } of marked) {
    ring(x, y, 3);
    Object.assign(pen, { fillStyle: land }).fill();
    stroke(ink, 1.3);
    taken.push({ x: x - 3, y: y - 3, width: 6, height: 6 });
  }
  marked.forEach(gauge => label(gauge, 4, ink));

  const length = roundStep(50 / scale, 1);
  pen.beginPath();
  [[0, -4], [0, 0], [length * scale, 0], [length * scale, -4]].forEach(([x, y]) => pen.lineTo(12 + x, height - 11 + y));
  stroke(land, 3);
  stroke(ink, 1.2);
  write(metres(length), 18 + length * scale, height - 13, ink);
}
