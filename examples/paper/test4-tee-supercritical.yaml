# The paper's test 4: a bore, with Froude number 1.135 behind it, at a tee.
#   junctions compare examples/paper/test4-tee-supercritical.yaml --out out
# The paper gives no dimensions in its text, so these are ours.
format: 1
name: test4-tee-supercritical
time: {end: 2}
numerics: {cell_size: 0.02}
initial: {depth: 0.1}
output: {every: 0.05}
nodes:
  inlet: {at: [-3, 0], boundary: {type: state, depth: 0.37713, velocity: 2.18311}}
  fork: {at: [0, 0]}
  left_end: {at: [0, 6], boundary: {type: open}}
  right_end: {at: [0, -6], boundary: {type: open}}
channels:
  parent: {from: inlet, to: fork, width: 0.4, initial: [{until: 1, depth: 0.37713, velocity: 2.18311}]}
  left: {from: fork, to: left_end, width: 0.32}
  right: {from: fork, to: right_end, width: 0.32}
gauges:
  parent: {channel: parent, distance: 1.5}
  left: {channel: left, distance: 2}
  right: {channel: right, distance: 2}
