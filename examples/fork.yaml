# A bore meets a lopsided fork. Small enough to try each junction method on:
#   junctions run examples/fork.yaml --out out --method mesh
format: 1
name: fork
time: {end: 10}
numerics: {cell_size: 0.05}
initial: {depth: 0.2}
output: {every: 0.05}
nodes:
  # "state" gives the water outside; "open" lets waves leave.
  inlet: {at: [-4, 0], boundary: {type: state, depth: 0.28, velocity: 0.52}}
  fork: {at: [0, 0]}
  north: {at: [4, 3], boundary: {type: open}}
  south: {at: [1.4, -4.8], boundary: {type: open}}
channels:
  stem: {from: inlet, to: fork, width: 0.6}
  north: {from: fork, to: north, width: 0.45}
  south: {from: fork, to: south, width: 0.3}
gauges:
  stem: {channel: stem, distance: 2.5}
  north: {channel: north, distance: 2}
  south: {channel: south, distance: 2}
