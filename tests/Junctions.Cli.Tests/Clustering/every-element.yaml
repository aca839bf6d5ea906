# Each kind of junction and a basin, with water moving everywhere from the start.
format: 1
time: {end: 20}
numerics: {cell_size: 2, mesh_size: 1}
physics: {manning: 0.02}
initial: {depth: 1, velocity: 0.3}
output: {every: 2, fields_every: 5}
nodes:
  inlet: {at: [-60, 0], boundary: {type: discharge, value: [[0, 1], [10, 4]]}}
  meshed: {at: [0, 0], method: mesh}
  single: {at: [60, 50]}
  point: {at: [60, -50], method: psfp}
  north: {at: [60, 120], boundary: {type: open}}
  south: {at: [60, -120], boundary: {type: level, value: 0.9}}
  upper: {at: [120, 50], basin: lake}
  lower: {at: [120, -50], basin: lake}
channels:
  feed: {from: inlet, to: meshed, width: 5}
  left: {from: meshed, to: single, width: 4}
  right: {from: meshed, to: point, width: 4}
  up: {from: single, to: north, width: 3}
  down: {from: point, to: south, width: 3}
  top: {from: single, to: upper, width: 4}
  bottom: {from: point, to: lower, width: 4}
basins:
  lake: {outline: [[120, -70], [160, -70], [160, 70], [120, 70]], mesh_size: 1.5, initial: {depth: 0.8}}
gauges:
  fork: {node: meshed}
  top: {channel: top, distance: 50}
  lake: {at: [125, -50]}
