# The paper's appendix A: a subcritical wave at a fork whose arms turn by 15 degrees.
#   junctions compare examples/paper/fork-15.yaml --out out
# The depth and the wave are the paper's. The lengths and the wider arms' widths are ours.
format: 1
name: fork-15
time: {end: 12}
numerics: {cell_size: 0.02}
initial: {depth: 0.16}
output: {every: 0.05}
nodes:
  inlet: {at: [-5, 0], boundary: {type: wave, depth: 0.16, velocity: {gaussian: {peak: 0.4, at: 3, sigma: 1}}}}
  fork: {at: [0, 0]}
  left_end: {at: [5.795555, 1.552914], boundary: {type: open}}
  right_end: {at: [5.795555, -1.552914], boundary: {type: open}}
channels:
  parent: {from: inlet, to: fork, width: 0.4}
  left: {from: fork, to: left_end, width: 0.3}
  right: {from: fork, to: right_end, width: 0.3}
gauges:
  parent: {channel: parent, distance: 3.5}
  left: {channel: left, distance: 2}
  right: {channel: right, distance: 2}
