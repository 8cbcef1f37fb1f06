using System.Runtime.InteropServices;

namespace FleetActors.Model;

/// <summary>A place on the grid, counted from 0. Cells sort by x, then y, which is the order of stack ids.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Cell
{
    public Cell(int x, int y) => Packed = (x << 16) | (y & 0xFFFF);

    public int X => Packed >> 16;

    public int Y => (short)Packed;

    internal int Packed { get; init; }

    /// <summary>Manhattan distance in cells.</summary>
    public int DistanceTo(Cell other) => Math.Abs(X - other.X) + Math.Abs(Y - other.Y);

    public override string ToString() => $"[{X}, {Y}]";
}
