using Junctions.Networks;

namespace Junctions.Formats.Results;

/// <summary>An element as <c>results.nc</c> holds it. A line's centres are the midpoints of its faces.</summary>
/// <param name="Name">The scenario's.</param>
/// <param name="Kind">Of element.</param>
/// <param name="Cells">In its shape.</param>
/// <param name="Channel">That it lies along, if its shape is a line.</param>
/// <param name="Read">Makes its shape afresh, since all the shapes of a large network take gigabytes.</param>
internal sealed record StoredElement(string Name, ElementKind Kind, int Cells, int? Channel, Func<Shape> Read)
{
    public StoredElement(string name, ElementKind kind, Shape shape)
        : this(name, kind, shape.Beds.Length, (shape as LineShape)?.Channel, () => shape)
    {
    }

    public Shape Shape => Read();
}
