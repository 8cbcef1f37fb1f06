namespace FleetActors.Scenarios;

/// <param name="Time">One column, or a date and a time of day.</param>
/// <param name="Quantity">One column, or none if every line counts.</param>
internal sealed record OrderColumns(int[] Sku, int[] Time, int[] Quantity)
{
    private static readonly string[] Stamps =
        [OrderExport.TimeHeading, "timestamp", "date time", "order timestamp", "order date time", "ordered at", "created at"];

    private static readonly string[] Dates = ["order date", "date", "invoice date", "pick date", "datum", "day", "ship date"];

    private static readonly string[] Clocks =
        ["order time", "time", "invoice time", "pick time", "time of day", "uhrzeit", "zeit"];

    private static readonly string[] Quantities =
    [
        "quantity", "qty", "order quantity", "order qty", "quantity ordered", "qty ordered", "pick quantity", "pick qty",
        "pcs", "pieces", "units", "menge", "anzahl",
    ];

    public IEnumerable<int> All => [.. Sku, .. Time, .. Quantity];

    /// <summary>Null unless the row is a header with a SKU and a time.</summary>
    public static OrderColumns? In(Row row, OrderOptions options)
    {
        var sku = options.Sku is null ? Usual(row, [.. Skus.Headings, "bin", "bin id"]) : Named(row, options.Sku);
        if (sku is not [_, ..])
        {
            return null;
        }

        var time = options.Time is not null ? Named(row, options.Time)
            : Usual(row, Stamps) is [var stamp] ? [stamp] : [.. Usual(row, Dates), .. Usual(row, Clocks)];
        var quantity = options.Quantity is null ? Usual(row, Quantities) : Named(row, options.Quantity);
        return time is [_, ..] && quantity is not null ? new OrderColumns(sku, time, quantity) : null;
    }

    public static string Wanted(OrderOptions options)
    {
        static string Name(string[]? names, string usual) => names is null ? usual : Words.List(names.Select(Words.Quote));
        return $"{Name(options.Sku, "a SKU")} and {Name(options.Time, "a date or time")}" +
            (options.Quantity is [var quantity] ? $" and {Words.Quote(quantity)}" : "");
    }

    public string SkuIn(Row row) =>
        Sku is [var only] ? Skus.FromCell(row[only])
        : Sku.All(column => row[column] == "") ? "" : string.Join(" / ", Sku.Select(column => row[column])).Trim();

    public string Describe(Row header)
    {
        string Names(int[] columns) => string.Join(" and ", columns.Select(column => Words.Quote(header[column])));
        return $"SKU from {Names(Sku)}, time from {Names(Time)}, " +
            (Quantity is [] ? "no quantity column (every line counts)" : $"quantity from {Names(Quantity)}");
    }

    private static int[] Usual(Row row, string[] names) => row.Column(names) is { } column ? [column] : [];

    private static int[]? Named(Row row, string[] names) =>
        names.SelectMany(name => Usual(row, [name])).ToArray() is var found && found.Length == names.Length ? found : null;
}
