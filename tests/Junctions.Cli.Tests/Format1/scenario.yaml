# Every kind of element. The folder beside this holds its first ten seconds, as format 1 stored them.
format: 1
time: {end: 10}
numerics: {cell_size: 5, mesh_size: 2}
physics: {manning: 0.02}
initial: {depth: 1}
output: {every: 5, fields_every: 10}
nodes:
  inlet: {at: [-30, 0], boundary: {type: discharge, value: 4}}
  meshed: {at: [0, 0], method: mesh}
  single: {at: [20, 20]}
  point: {at: [20, -20], method: psfp}
  shore: {at: [40, 20], basin: lake}
  above: {at: [40, -20]}
  pond: {at: [50, -20], storage: [[0, 20], [2, 30]], initial: {depth: 0.2}}
channels:
  feed: {from: inlet, to: meshed, width: 4, lateral: 0.1}
  left: {from: meshed, to: single, width: 4}
  right: {from: meshed, to: point, width: 4}
  top: {from: single, to: shore, width: 4}
  bottom: {from: point, to: above, section: {shape: trapezoid, width: 3, side_slope: 1}}
basins:
  lake: {outline: [[40, 12], [50, 12], [50, 28], [40, 28]], mesh_size: 4}
structures:
  spill: {type: weir, from: above, to: pond, crest: 0.9, width: 2}
gauges:
  meshed: {node: meshed}
  single: {node: single}
  point: {node: point}
  lake: {at: [45, 20]}
  pond: {node: pond}
