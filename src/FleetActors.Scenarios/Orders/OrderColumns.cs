namespace FleetActors.Scenarios;

/// <param name="Time">One column, a date and a time of day, or none.</param>
/// <param name="Quantity">One column, or none if every line counts.</param>
/// <param name="Order">One column, or none if each line is an order. In requests mode it only fills in blank times.</param>
/// <param name="Due">Like the time.</param>
internal sealed record OrderColumns(int[] Sku, int[] Time, int[] Quantity, int[] Order, int[] Due)
{
    public IEnumerable<int> All => [.. Sku, .. Time, .. Quantity, .. Order, .. Due];

    /// <summary>Null unless the user names the SKU, and every column by its position.</summary>
    public static OrderColumns? ByPosition(OrderOptions options) =>
        options.Sku is null || TableRow.Positions(options.Named) is null ? null
        : new OrderColumns(At(options.Sku), At(options.Time), At(options.Quantity), At(options.Order), At(options.Due));

    public string SkuIn(TableRow row) =>
        Sku is [var only] ? Skus.FromCell(row[only])
        : Sku.All(column => row[column] == "") ? "" : string.Join(" / ", Sku.Select(column => row[column])).Trim();

    public bool LacksTime(TableRow row) => Time is [var day, ..] && row[day] == "" && row[Time[^1]] == "";

    public string Describe(Table table, bool hasOrders)
    {
        string Names(int[] columns) => string.Join(" and ", columns.Select(table.NameOf));
        return $"SKU from {Names(Sku)}, {(Time is [] ? "no time column" : $"time from {Names(Time)}")}, " +
            (Quantity is [] ? "no quantity column (every line counts)" : $"quantity from {Names(Quantity)}") + (!hasOrders ? "" :
            $", {(Order is [] ? "no order column (each line is an order)" : $"order from {Names(Order)}")}" +
            $", {(Due is [] ? "no due column" : $"due time from {Names(Due)}")}");
    }

    private static int[] At(string[]? positions) => TableRow.Positions(positions ?? [])!;
}
