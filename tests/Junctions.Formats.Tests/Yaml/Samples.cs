using System.Collections;
using System.Globalization;
using System.Reflection;

namespace Junctions.Tests.Yaml;

internal static class Samples
{
    public const string Tee = """
        format: 1
        time: {end: 12}
        numerics: {cell_size: 0.1}
        initial: {depth: 0.16}
        nodes:
          inlet: {at: [-5, 0], boundary: {type: discharge, value: 0.01}}
          fork: {at: [0, 0]}
          north: {at: [0, 6], boundary: {type: open}}
          south: {at: [0, -6]}
        channels:
          parent: {from: inlet, to: fork, width: 0.4}
          left: {from: fork, to: north, width: 0.32}
          right: {from: fork, to: south, width: 0.3}
        gauges:
          g: {channel: parent, distance: 3.5}

        """;

    /// <summary>Gives every property of the model a value other than its default.</summary>
    public const string Everything = """
        format: 1
        name: "Rhône: #1, {all}"
        crs: EPSG:32606
        time: {end: 1.5h, cfl: 0.8, start: 2024-03-01 06:00, stepping: local}
        numerics: {cell_size: 5, order: 3, method: full-2d, mesh_size: 2, low_froude: false, transverse: drop}
        physics: {gravity: 9.8, manning: 0.02, friction: depth}
        initial: {level: 1, discharge: 0.5}
        output: {every: 5min, fields_every: 90s}
        nodes:
          a: {at: [0, 1], bed: 0.5, boundary: {type: wave, depth: 1, velocity: {gaussian: {peak: 0.4, at: 3, sigma: 1, base: 0.1}}}}
          b: {at: [100, 0], inflow: [[0, 1], [1h, 2]], method: mesh, mesh_size: 1, rim: 9, initial: {depth: 1}}
          c: {at: [200, 0], boundary: {type: level, value: {sine: {mean: 1, amplitude: 0.5, period: 12h, phase: 1}}, flap: true}}
          d: {at: [100, 100], boundary: {type: state, depth: 1, velocity: 2}}
          e: {at: [100, -100], boundary: {type: discharge, value: 1, depth: 0.2}}
          f: {at: [0, 100], boundary: {type: normal, slope: 0.001}}
          g: {at: [0, -100], boundary: {type: rating, table: [[0, 0], [1, 5]]}}
          h: {at: [200, 100], basin: lake}
          "null": {at: [200, -100], boundary: open}
          pond: {at: [300, 0], storage: [[0, 10], [2, 50]], boundary: wall}
          out.fall: {at: [400, 0], boundary: {type: free}}
        channels:
          ab:
            from: a
            to: b
            width: 3
            via: [[50, 5]]
            length: 120
            bed: [[0, 0.5], [120, 0]]
            manning: 0.03
            cell_size: 2
            lateral: 0.1
            offset: [1, -1]
            initial: [{until: 50, depth: 1, velocity: 0.1}, {level: 1}]
            barrels: 2
            losses: [[0, 0.5]]
            flap: true
            reaches: [{name: upper, until: 60, node: manhole, rim: 4, manning: 0.01}, {name: lower, until: 120}]
          bc: {from: b, to: c, section: {shape: trapezoid, width: 2, side_slope: [1, 2], height: 3}}
          bd: {from: b, to: d, section: [{at: 0, shape: rectangle, width: 2, height: 2}, {at: 50, shape: box, width: 2, height: 1}]}
          be: {from: b, to: e, section: {shape: circle, diameter: 1}}
          bf: {from: b, to: f, section: {shape: table, points: [[0, 2], [1, 0], [3, 2]], roughness: [[0, 2], [1, 1]]}}
          bg: {from: b, to: g, section: {shape: trapezoid, width: 0, side_slope: 1.5}}
          bh: {from: b, to: h, width: 1}
          "=1+1": {from: b, to: "null", width: 1}
        basins:
          lake:
            outline: [[200, 50], [300, 50], [300, 150], [200, 150]]
            holes: [[[240, 90], [260, 90], [250, 110]]]
            bed: [[200, 50, 1], [300, 50, -1], [250, 150, 0]]
            mesh_size: 10
            manning: 0.04
            initial: {level: 1}
          yard: {outline: [[0, 500], [10, 500], [10, 510]], bed: 2}
        structures:
          weir: {type: weir, from: c, to: pond, crest: 1, width: 2, side_slope: 1, height: 1, coefficient: 1.8, flap: true}
          gate: {type: gate, from: c, to: pond, sill: 0.1, width: 1, opening: 0.3, coefficient: 0.6}
          hole: {type: orifice, from: pond, to: out.fall, sill: 0.1, diameter: 0.3, opening: 0.5, bottom: true, coefficient: 0.65}
          slot: {type: orifice, from: pond, to: out.fall, sill: 0, width: 1, height: 0.2}
          p1: {type: pump, from: pond, to: c, rate: 0.1, start_level: 1, stop_level: 0.5, running: false}
          p2: {type: pump, from: pond, to: c, level_curve: [[0, 0], [1, 1]]}
          p3: {type: pump, from: pond, to: c, head_curve: [[0, 1], [5, 0]]}
        gauges:
          one: {channel: ab, distance: 10, observed: {quantity: level, rows: [[1, 2], [0, 1]]}}
          two: {node: b}
          three: {structure: weir}
          four: {at: [220, 70]}

        """;

    public static Problem[] Problems(string text, params string[] overrides) =>
        [.. Assert.Throws<ScenarioException>(() => ScenarioFile.Parse(text, overrides)).Problems];

    /// <summary>Every public value in a model, by reflection, since records compare their lists by reference.</summary>
    public static IEnumerable<(PropertyInfo? Property, string Value)> Flatten(object? value, PropertyInfo? property = null) => value switch
    {
        null => [],
        DateTime date => [(property, date.ToString("O", CultureInfo.InvariantCulture))],
        IConvertible plain => [(property, plain.ToString(CultureInfo.InvariantCulture))],
        IEnumerable items => items.Cast<object>().SelectMany(item => Flatten(item, property)),
        _ => value.GetType().GetProperties().SelectMany(inner => Flatten(inner.GetValue(value), inner)).Prepend((property, value.GetType().Name)),
    };
}
