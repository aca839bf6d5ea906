# The paper's test 1: a subcritical wave steepens into a bore as it divides at a tee.
#   junctions compare examples/paper/test1-tee-wave.yaml --out out
# The paper gives no dimensions in its text, so these are ours.
format: 1
name: test1-tee-wave
time: {end: 12}
numerics: {cell_size: 0.02}
initial: {depth: 0.16}
output: {every: 0.05}
nodes:
  inlet: {at: [-5, 0], boundary: {type: wave, depth: 0.16, velocity: {gaussian: {peak: 0.4, at: 3, sigma: 1}}}}
  fork: {at: [0, 0]}
  left_end: {at: [0, 6], boundary: {type: open}}
  right_end: {at: [0, -6], boundary: {type: open}}
channels:
  parent: {from: inlet, to: fork, width: 0.4}
  left: {from: fork, to: left_end, width: 0.32}
  right: {from: fork, to: right_end, width: 0.32}
gauges:
  parent: {channel: parent, distance: 3.5}
  left: {channel: left, distance: 2}
  right: {channel: right, distance: 2}
