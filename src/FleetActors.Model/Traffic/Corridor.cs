namespace FleetActors.Model;

/// <summary>The cells that a robot looks at before a trip. Each failure widens them, until they are the whole grid.</summary>
internal static class Corridor
{
    private const int Margin = 3;

    /// <summary>Over a longer trip, looking at every cell between the ends would cost more than it gains.</summary>
    private const int MostCellsInBox = 400;

    public static Patch[] Of(Grid grid, Cell from, Cell to, int failures)
    {
        var box = Box(grid, from, to, Margin << Math.Min(failures, 12));
        if (failures > 0 || (box.High.X - box.Low.X + 1) * (box.High.Y - box.Low.Y + 1) <= MostCellsInBox)
        {
            return [box];
        }

        return
        [
            Box(grid, from, from, Margin), Box(grid, to, to, Margin),
            .. Lines(from.Y, to.Y, box.Low.Y, box.High.Y).Select(y => new Patch(new(box.Low.X, y), new(box.High.X, y), IsColumn: false)),
            .. Lines(from.X, to.X, box.Low.X, box.High.X).Select(x => new Patch(new(x, box.Low.Y), new(x, box.High.Y), IsRow: false)),
        ];
    }

    public static bool IsWhole(Grid grid, Patch[] patches) => patches[0] == Box(grid, default, default, grid.Length + grid.Width);

    private static Patch Box(Grid grid, Cell a, Cell b, int margin) => new(
        new Cell(Math.Max(0, Math.Min(a.X, b.X) - margin), Math.Max(0, Math.Min(a.Y, b.Y) - margin)),
        new Cell(Math.Min(grid.Length - 1, Math.Max(a.X, b.X) + margin), Math.Min(grid.Width - 1, Math.Max(a.Y, b.Y) + margin)));

    /// <summary>The lines through both ends, and the lanes near those and near the middle.</summary>
    private static IEnumerable<int> Lines(int from, int to, int low, int high) => Enumerable.Range(low, high - low + 1).Where(line =>
        line == from || line == to
        || (Lanes.IsLane(line) && Math.Min(Math.Abs(line - ((from + to) / 2)), Math.Min(Math.Abs(line - from), Math.Abs(line - to))) <= Margin));
}
