namespace FleetActors.Scenarios;

/// <summary>How one file writes its times.</summary>
/// <param name="Unit">Set if they are plain numbers.</param>
/// <param name="RunTime">Whether they count from the start of a run.</param>
internal sealed record TimeColumns(int[] Indexes, TimeUnit? Unit, DecimalMark Mark, bool RunTime)
{
    public static TimeColumns Of(Table table, int[] indexes, TimeUnit? unit, DecimalMark mark) =>
        indexes is [var first, ..] && TableRow.Bare(table.Header[first]) == TableRow.Bare(OrderExport.TimeHeading)
            ? new(indexes, TimeUnit.Microseconds, DecimalMark.Point, true)
        : unit is null ? new(indexes, null, mark, false)
        : indexes is [] || (indexes is [_, _] && unit != TimeUnit.Days)
            ? throw table.Header.Error("--time-unit needs the time in one column. Name it with --time-column.")
        : new(indexes, unit, Numbers.MarkOf(table, indexes[^1], mark), false);
}
