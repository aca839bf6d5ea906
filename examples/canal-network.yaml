# A flood pulse runs down a river, through the canals of a town on both banks, and out to a tidal estuary.
#   junctions run examples/canal-network.yaml --out out
# The place is invented. Lengths are in metres, and discharges in m³/s.
format: 1
name: canal-network
time: {end: 2h}
numerics: {cell_size: 10}
physics: {manning: 0.025}
initial: {level: 0}
output: {every: 30s}

nodes:
  # A node with one channel is an end. It is a wall unless it has a boundary.
  river:
    at: [-600, 40]
    bed: -1.6
    boundary: {type: discharge, value: {gaussian: {base: 15, peak: 85, at: 40min, sigma: 10min}}}
  brook: {at: [420, 800], bed: -0.8, boundary: {type: discharge, value: [[0, 1], [30min, 8], [90min, 1]]}}
  sea: {at: [1800, -60], bed: -3, boundary: {type: level, value: {sine: {mean: 0, amplitude: 0.6, period: 12.42h}}}}
  dock: {at: [1050, -640], bed: -2}
  # A node with two or more channels is a junction, shaped by their widths and bearings.
  west_gate: {at: [0, 0], bed: -2}
  market: {at: [400, 20], bed: -2.2}
  customs: {at: [800, -10], bed: -2.4}
  east_gate: {at: [1200, 0], bed: -2.6}
  mill: {at: [380, 380], bed: -1.6}
  church: {at: [820, 360], bed: -1.8}
  tannery: {at: [420, -340], bed: -1.7}
  wharf: {at: [790, -370], bed: -2}

channels:
  # Flow from "from" to "to" counts as positive. "via" bends the centre line.
  upper_river: {from: river, to: west_gate, width: 40, via: [[-450, 80], [-300, 60], [-150, 5]]}
  old_reach: {from: west_gate, to: market, width: 26, via: [[200, -15]]}
  town_reach: {from: market, to: customs, width: 26, via: [[600, 35]]}
  port_reach: {from: customs, to: east_gate, width: 30, via: [[1000, -25]]}
  estuary: {from: east_gate, to: sea, width: 55, via: [[1400, 20], [1600, -10]]}
  mill_brook: {from: brook, to: mill, width: 10, manning: 0.035, via: [[370, 660], [410, 520]]}
  # Canals that are alike share their keys through an anchor (&) and a merge (<<).
  north_west_moat: {<<: &moat {width: 18, manning: 0.018}, from: west_gate, to: mill, via: [[70, 160], [200, 310]]}
  north_moat: {<<: *moat, from: mill, to: church, via: [[600, 415]]}
  north_east_moat: {<<: *moat, from: church, to: east_gate, via: [[1000, 290], [1130, 150]]}
  south_west_moat: {<<: *moat, from: west_gate, to: tannery, via: [[80, -150], [230, -285]]}
  south_moat: {<<: *moat, from: tannery, to: wharf, via: [[600, -385]]}
  south_east_moat: {<<: *moat, from: wharf, to: east_gate, via: [[980, -300], [1120, -160]]}
  mill_cut: {<<: &cut {width: 12, manning: 0.018}, from: mill, to: market}
  church_cut: {<<: *cut, from: church, to: customs}
  tannery_cut: {<<: *cut, from: market, to: tannery}
  wharf_cut: {<<: *cut, from: customs, to: wharf}
  dock_basin: {from: wharf, to: dock, width: 30, via: [[850, -520]]}

gauges:
  upstream: {channel: upper_river, distance: 300}
  market: {node: market}
  north_moat: {channel: north_moat, distance: 220}
  dock: {node: dock}
  estuary: {channel: estuary, distance: 300}
