using System.Runtime.CompilerServices;

namespace Junctions.Numerics;

/// <summary>Points as vectors.</summary>
internal static class Plane
{
    extension(Point a)
    {
        public double Length
        {
            [MethodImpl(Hot.Inline)]
            get => Math.Sqrt(a.Dot(a));
        }

        public Point Unit => a / a.Length;

        /// <summary>Turned a quarter anticlockwise.</summary>
        public Point Left => new(-a.Y, a.X);

        [MethodImpl(Hot.Inline)]
        public static Point operator +(Point first, Point second) => new(first.X + second.X, first.Y + second.Y);

        [MethodImpl(Hot.Inline)]
        public static Point operator -(Point first, Point second) => new(first.X - second.X, first.Y - second.Y);

        [MethodImpl(Hot.Inline)]
        public static Point operator -(Point vector) => new(-vector.X, -vector.Y);

        [MethodImpl(Hot.Inline)]
        public static Point operator *(double scale, Point vector) => new(scale * vector.X, scale * vector.Y);

        [MethodImpl(Hot.Inline)]
        public static Point operator /(Point vector, double scale) => new(vector.X / scale, vector.Y / scale);

        [MethodImpl(Hot.Inline)]
        public double Dot(Point b) => a.X * b.X + a.Y * b.Y;

        [MethodImpl(Hot.Inline)]
        public double Cross(Point b) => a.X * b.Y - a.Y * b.X;

        /// <summary>Its components along and to the left of a unit axis.</summary>
        public Point Into(Point axis) => new(a.Dot(axis), axis.Cross(a));

        /// <summary>The inverse of <see cref="Into"/>.</summary>
        public Point OutOf(Point axis) => a.X * axis + a.Y * axis.Left;
    }
}
