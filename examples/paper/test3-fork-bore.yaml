# The paper's test 3: a bore, with Froude number 0.75 behind it, at a fork whose arms turn by 45 degrees.
#   junctions compare examples/paper/test3-fork-bore.yaml --out out
# The paper gives no dimensions in its text, so these are ours.
format: 1
name: test3-fork-bore
time: {end: 3.5}
numerics: {cell_size: 0.02}
initial: {depth: 0.1}
output: {every: 0.05}
nodes:
  inlet: {at: [-3, 0], boundary: {type: state, depth: 0.23689, velocity: 1.14332}}
  fork: {at: [0, 0]}
  left_end: {at: [4.242641, 4.242641], boundary: {type: open}}
  right_end: {at: [4.242641, -4.242641], boundary: {type: open}}
channels:
  parent: {from: inlet, to: fork, width: 0.4, initial: [{until: 1, depth: 0.23689, velocity: 1.14332}]}
  left: {from: fork, to: left_end, width: 0.32}
  right: {from: fork, to: right_end, width: 0.32}
gauges:
  parent: {channel: parent, distance: 1.5}
  left: {channel: left, distance: 2}
  right: {channel: right, distance: 2}
