namespace FleetActors.Scenarios;

/// <summary>A cell that remembers where it was written, since it can be checked only once the grid has its size.</summary>
internal readonly record struct WrittenCell(Cell Cell, Func<string, BadInputException> Error)
{
    public static WrittenCell Of(Setting setting) => new(setting.Cell(), setting.Error);

    /// <summary>Stops at the first repeat, so that the work is bounded by the size of the largest grid.</summary>
    public static List<WrittenCell> RefuseRepeats(IEnumerable<WrittenCell> cells)
    {
        var seen = new HashSet<Cell>();
        return [.. cells.Select(at => seen.Add(at.Cell) ? at : throw at.Error($"has the cell {at.Cell} twice. Keep one."))];
    }
}
