# The paper's test 2: the same wave passes a narrower side channel.
#   junctions compare examples/paper/test2-side-wave.yaml --out out
# The paper gives no dimensions in its text, so these are ours.
format: 1
name: test2-side-wave
time: {end: 12}
numerics: {cell_size: 0.02}
initial: {depth: 0.16}
output: {every: 0.05}
nodes:
  inlet: {at: [-5, 0], boundary: {type: wave, depth: 0.16, velocity: {gaussian: {peak: 0.4, at: 3, sigma: 1}}}}
  fork: {at: [0, 0]}
  ahead_end: {at: [6, 0], boundary: {type: open}}
  side_end: {at: [0, 6], boundary: {type: open}}
channels:
  parent: {from: inlet, to: fork, width: 0.4}
  ahead: {from: fork, to: ahead_end, width: 0.4}
  side: {from: fork, to: side_end, width: 0.2}
gauges:
  parent: {channel: parent, distance: 3.5}
  ahead: {channel: ahead, distance: 2}
  side: {channel: side, distance: 2}
