namespace FleetActors.Scenarios;

internal enum BlankTimes
{
    /// <summary>A line with no time takes that of its order.</summary>
    Auto,

    /// <summary>A blank time or order number is that of the line above.</summary>
    Above,
    Skip,
}

/// <summary>Many exports write an order's time, and some its number too, on its first line only.</summary>
internal sealed class BlankCells(Table table, OrderColumns columns, BlankTimes rule)
{
    private readonly int[] shared = [.. columns.Time, .. columns.Order];
    private TableRow? above;

    /// <summary>For the lines that have been sorted away from their order's first.</summary>
    private Dictionary<string, TableRow> Timed => field ??= table.Rows.Where(row => !columns.LacksTime(row))
        .DistinctBy(row => row[columns.Order[0]]).ToDictionary(row => row[columns.Order[0]]);

    /// <summary>Takes the rows in file order. Null if the row stays as it is.</summary>
    public TableRow? Fill(TableRow row)
    {
        var source = rule == BlankTimes.Skip || !IsIncomplete(row) || Skus.IsTotal(columns.SkuIn(row)) ? null : SourceOf(row);
        var filled = source is { } from ? row.With(shared.Where(column => row[column] == ""), from) : (TableRow?)null;
        above = columns.LacksTime(filled ?? row) ? null : filled ?? row;
        return filled;
    }

    private bool IsIncomplete(TableRow row) =>
        rule == BlankTimes.Above ? shared.Any(column => row[column] == "") : columns.LacksTime(row);

    private TableRow? SourceOf(TableRow row) =>
        rule == BlankTimes.Above ? above
        : columns.Order is not [var order] ? null
        : above is { } last && last[order] != "" && (row[order] == "" || row[order] == last[order]) ? last
        : row[order] != "" && Timed.TryGetValue(row[order], out var first) ? first
        : null;
}
