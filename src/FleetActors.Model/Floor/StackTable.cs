namespace FleetActors.Model;

/// <summary>A short list of bins for every cell, all in one array, because a large grid has millions of them.</summary>
[MemoryPackable]
internal sealed partial record StackTable(int Width, int Height, BinId[] Slots, byte[] Counts)
{
    public ReadOnlySpan<BinId> this[Cell at] => Slots.AsSpan(IndexOf(at) * Height, Counts[IndexOf(at)]);

    public static StackTable Empty(Grid grid) =>
        new(grid.Width, grid.Height, new BinId[grid.CellCount * grid.Height], new byte[grid.CellCount]);

    public StackTable Copy() => this with { Slots = [.. Slots], Counts = [.. Counts] };

    public void Set(Cell at, ReadOnlySpan<BinId> bins)
    {
        var slots = Slots.AsSpan(IndexOf(at) * Height, Height);
        bins.CopyTo(slots);
        slots[bins.Length..].Clear();
        Counts[IndexOf(at)] = (byte)bins.Length;
    }

    public void Add(Cell at, BinId bin) => Slots.AsSpan(IndexOf(at) * Height, Height)[Counts[IndexOf(at)]++] = bin;

    public void Remove(Cell at, BinId bin)
    {
        var bins = Slots.AsSpan(IndexOf(at) * Height, Counts[IndexOf(at)]--);
        var place = bins.IndexOf(bin);
        bins[(place + 1)..].CopyTo(bins[place..]);
        bins[^1] = BinId.None;
    }

    private int IndexOf(Cell at) => (at.X * Width) + at.Y;
}
