using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using Google.Protobuf;

namespace Junctions.Engine.Wire;

/// <summary>Turns a scenario into Protobuf and back, bit for bit. It follows the model's public properties, so it can miss none.</summary>
internal static class ScenarioCodec
{
    private static readonly ConcurrentDictionary<Type, Layout> Layouts = new();
    private static readonly ConcurrentDictionary<(Type, string), Type> Kinds = new();

    public static byte[] Encode(Scenario scenario) => PartOf(scenario).ToByteArray();

    public static Scenario Decode(ReadOnlySpan<byte> bytes) => (Scenario)ValueOf(Part.Parser.ParseFrom(bytes), typeof(Scenario))!;

    private static Part PartOf(object? value) => value switch
    {
        null => new(),
        double number => new() { Number = number },
        string text => new() { Text = text },
        int or long or bool or Enum => new() { Whole = Convert.ToInt64(value, null) },

        // Only the name and units of the time axis depend on the date, so its kind can be dropped.
        DateTime date => new() { Whole = date.Ticks },
        IEnumerable<Point> points => PairsOf(points),
        IEnumerable<TableRow> rows => PairsOf(rows),
        IEnumerable items => new() { List = true, Parts = { items.Cast<object>().Select(PartOf) } },
        _ => RecordOf(value, LayoutOf(value.GetType())),
    };

    private static Part PairsOf<T>(IEnumerable<T> pairs)
        where T : struct => new() { List = true, Pairs = { MemoryMarshal.Cast<T, double>(pairs.ToArray()).ToArray() } };

    private static Part RecordOf(object record, Layout layout)
    {
        var whole = new Part { Record = record.GetType().Name };
        foreach (var field in layout.Fields)
        {
            if (field.Property.GetValue(record) is var value && !IsSame(value, field.Default))
            {
                var part = PartOf(value);
                part.Name = field.Property.Name;
                whole.Parts.Add(part);
            }
        }

        return whole;
    }

    // Equality would take -0 for 0, so only what is plainly the same counts.
    private static bool IsSame(object? value, object? usual) => (value, usual) switch
    {
        (double a, double b) => BitConverter.DoubleToInt64Bits(a) == BitConverter.DoubleToInt64Bits(b),
        (ICollection a, ICollection b) => a.Count == 0 && b.Count == 0,
        (null or int or long or bool or Enum or string, _) => Equals(value, usual),
        _ => false,
    };

    private static object? ValueOf(Part part, Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return part.ValueCase switch
        {
            Part.ValueOneofCase.Number => part.Number,
            Part.ValueOneofCase.Text => part.Text,
            Part.ValueOneofCase.Whole when type.IsEnum => Enum.ToObject(type, part.Whole),
            Part.ValueOneofCase.Whole when type == typeof(DateTime) => new DateTime(part.Whole),
            Part.ValueOneofCase.Whole => Convert.ChangeType(part.Whole, type, null),
            Part.ValueOneofCase.List => ListOf(part, type.GetElementType() ?? type.GenericTypeArguments[0]),
            Part.ValueOneofCase.Record => RecordOf(part, LayoutOf(KindOf(type, part.Record))),
            _ => null,
        };
    }

    private static Array ListOf(Part list, Type item)
    {
        if (list.Pairs.Count > 0)
        {
            double[] numbers = [.. list.Pairs];
            return item == typeof(Point)
                ? MemoryMarshal.Cast<double, Point>(numbers).ToArray()
                : MemoryMarshal.Cast<double, TableRow>(numbers).ToArray();
        }

        var items = Array.CreateInstance(item, list.Parts.Count);
        for (var index = 0; index < items.Length; index++)
        {
            items.SetValue(ValueOf(list.Parts[index], item), index);
        }

        return items;
    }

    private static object RecordOf(Part whole, Layout layout)
    {
        var record = layout.Blank();
        foreach (var part in whole.Parts)
        {
            var property = Array.Find(layout.Fields, field => field.Property.Name == part.Name)?.Property ?? throw Unknown(part.Name);
            property.SetValue(record, ValueOf(part, property.PropertyType));
        }

        return record;
    }

    // A name from the wire only ever chooses among the model's own kinds of the declared type.
    private static Type KindOf(Type declared, string name) => Kinds.GetOrAdd((declared, name), static key =>
        Array.Find(key.Item1.Assembly.GetExportedTypes(), type => type.Name == key.Item2 && type.IsAssignableTo(key.Item1))
        ?? throw Unknown(key.Item2));

    private static Layout LayoutOf(Type type) => Layouts.GetOrAdd(type, static type => new(type));

    private static InvalidDataException Unknown(string name) => new($"This release knows no '{name}' in a scenario.");

    private sealed record Field(PropertyInfo Property, object? Default);

    private sealed class Layout
    {
        private readonly ConstructorInfo constructor;
        private readonly object?[] arguments;

        public Layout(Type type)
        {
            constructor = type.GetConstructors().MaxBy(made => made.GetParameters().Length)!;
            arguments = [.. constructor.GetParameters().Select(parameter => parameter.HasDefaultValue ? parameter.DefaultValue : null)];
            var blank = Blank();
            Fields =
            [
                .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(property => property.CanWrite)
                    .OrderBy(property => property.Name, StringComparer.Ordinal)
                    .Select(property => new Field(property, property.GetValue(blank))),
            ];
        }

        public Field[] Fields { get; }

        public object Blank() => constructor.Invoke(arguments);
    }
}
