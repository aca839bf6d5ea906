# The paper's test 5: a reservoir empties through a dry channel with a 45 degree bend.
#   junctions compare examples/paper/test5-cadam-bend.yaml --out out
# The flume's dimensions are those of Soares-Frazão and Zech (CADAM project). The gauges' places are approximate.
format: 1
name: test5-cadam-bend
time: {end: 40}
numerics: {cell_size: 0.05, mesh_size: 0.05}
physics: {manning: 0.01, friction: depth}
initial: {depth: 0}
output: {every: 0.1}
basins:
  reservoir:
    outline: [[0, 0], [2.39, 0], [2.39, 2.44], [0, 2.44]]
    bed: 0
    mesh_size: 0.1
    initial: {level: 0.58}
nodes:
  gate: {at: [2.39, 0.6925], bed: 0.33, basin: reservoir}
  bend: {at: [6.5375, 0.6925], bed: 0.33}
  outlet: {at: [9.3995, 3.5545], bed: 0.33, boundary: {type: free}}
channels:
  first: {from: gate, to: bend, width: 0.495}
  second: {from: bend, to: outlet, width: 0.495}
gauges:
  G1: {at: [1.59, 0.69]}
  G2: {channel: first, distance: 0.35}
  G3: {channel: first, distance: 1.85}
  G4: {channel: first, distance: 3.35}
  G6: {at: [6.65, 0.80]}
  G8: {channel: second, distance: 0.75}
  G9: {channel: second, distance: 2.25}
