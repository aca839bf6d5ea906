using System.Collections;
using System.Reflection;
using Google.Protobuf;
using Junctions.Engine.Wire;

namespace Junctions.Engine.Tests;

public sealed class ScenarioCodecTests
{
    private readonly HashSet<Type> records = [];
    private Random random = new(0);

    [Fact]
    public void Every_property_of_every_kind_in_the_model_survives_the_wire()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            random = new(seed);
            var scenario = (Scenario)Any(typeof(Scenario))!;
            Assert.Equal(Spell(scenario), Spell(ScenarioCodec.Decode(ScenarioCodec.Encode(scenario))));
        }

        Assert.All(new[] { typeof(Series), typeof(Boundary), typeof(Section), typeof(Structure) }.SelectMany(KindsOf), kind => Assert.Contains(kind, records));
        var hidden = records.SelectMany(record => record.GetProperties(BindingFlags.NonPublic | BindingFlags.Instance)).Where(property => property.CanWrite);
        Assert.Equal([nameof(Scenario.Source)], hidden.Select(property => property.Name));
    }

    [Fact]
    public void A_name_on_the_wire_cannot_choose_a_type_that_does_not_belong_there()
    {
        var wrong = new Part { Record = nameof(Scenario), Parts = { new Part { Name = nameof(Scenario.Time), Record = nameof(ScenarioException) } } };
        Assert.Throws<InvalidDataException>(() => ScenarioCodec.Decode(wrong.ToByteArray()));
    }

    private static Type[] KindsOf(Type type) => [.. type.Assembly.GetExportedTypes().Where(kind => !kind.IsAbstract && kind.IsAssignableTo(type))];

    private static IEnumerable<PropertyInfo> PropertiesOf(Type type) => type.GetProperties().Where(property => property.CanWrite);

    private static string Spell(object? value) => value switch
    {
        null => "null",
        DateTime date => FormattableString.Invariant($"{date.Ticks}"),
        IConvertible plain => $"'{plain.ToString(null)}'",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Spell))}]",
        _ => $"{value.GetType().Name}({string.Join(", ", PropertiesOf(value.GetType()).Select(property => Spell(property.GetValue(value))))})",
    };

    private object? Any(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } plain)
        {
            return random.Next(4) == 0 ? null : Any(plain);
        }

        return Type.GetTypeCode(type) switch
        {
            _ when type.IsEnum => Enum.GetValues(type).GetValue(random.Next(Enum.GetValues(type).Length)),
            TypeCode.Double => random.GetItems([0, -0.0, random.NextDouble(), double.Epsilon], 1)[0],
            TypeCode.Int32 => random.Next(-1, 3),
            TypeCode.Boolean => random.Next(2) == 0,
            TypeCode.String => random.GetItems(["", "é河", null], 1)[0],
            TypeCode.DateTime => new DateTime(random.NextInt64(DateTime.MaxValue.Ticks)),
            _ => type.IsGenericType ? AnyList(type.GenericTypeArguments.Single()) : AnyRecord(random.GetItems(KindsOf(type), 1)[0]),
        };
    }

    private Array AnyList(Type item)
    {
        var items = Array.CreateInstance(item, random.Next(4));
        for (var index = 0; index < items.Length; index++)
        {
            items.SetValue(Any(item), index);
        }

        return items;
    }

    private object AnyRecord(Type type)
    {
        records.Add(type);
        var record = System.Runtime.CompilerServices.RuntimeHelpers.GetUninitializedObject(type);
        foreach (var property in PropertiesOf(type))
        {
            property.SetValue(record, Any(property.PropertyType));
        }

        return record;
    }
}
