namespace FleetActors.Scenarios;

/// <param name="UnitsPerBin">Null for stock.units-per-bin.</param>
/// <param name="Error">Names the row.</param>
internal sealed record StockRow(string Sku, int Units, int? UnitsPerBin, Func<string, BadInputException> Error);

/// <summary>Rows of "sku,quantity", perhaps with units_per_bin, from a file or from the scenario. Rows of one SKU add up.</summary>
internal static class StockFile
{
    private const string Rule = "a file name, or a list of [SKU number, quantity] or [SKU number, quantity, units per bin]";

    private static readonly string[] PerBinHeadings =
    [
        "units per bin", "units/bin", "per bin", "quantity per bin", "quantity/bin", "qty per bin", "qty/bin", "pcs per bin", "pcs/bin",
        "max per bin", "bin capacity",
    ];

    public static StockRow[] Read(ScenarioDraft draft, Setting key)
    {
        StockRow[] rows = [.. (key.Value is HoconText ? FromFile(draft, key) : key.Items(Rule).Select(Inline))
            .GroupBy(row => row.Sku, Skus.Comparer).Select(same => same.Aggregate(Sum))];
        if (rows.Length == 0)
        {
            throw key.Error("holds no SKU. Add some, or set it to none.");
        }

        if (key.Value is HoconText)
        {
            draft.Keep(key.Key, "stock.csv", writer => Write(writer, rows));
        }

        return rows;
    }

    private static StockRow Inline(Setting item) => item.Items(Rule) is { Length: 2 or 3 } parts
        ? new StockRow(
            Words.Exact(parts[0].Whole(1, Limits.Bins)),
            parts[1].Whole(0, Limits.UnitsInStock),
            parts.ElementAtOrDefault(2)?.Whole(1, Limits.UnitsInStock),
            problem => item.Error($"is wrong: {problem}"))
        : throw item.MustBe(Rule);

    private static IEnumerable<StockRow> FromFile(ScenarioDraft draft, Setting path)
    {
        var (file, table, columns) = FixedTable.Find(draft, path, draft.Tables.Stock, [ColumnRole.Sku], [ColumnRole.Stock]);
        var perBin = table.Header.Column(PerBinHeadings);
        var mark = Numbers.MarkOf(table, columns[1], file.Mark);
        var perBinMark = perBin is null ? mark : Numbers.MarkOf(table, perBin.Value, file.Mark);
        table.RefuseTwins(perBin is null ? [] : [perBin.Value], []);
        draft.Note($"Read {file.Name}: {table.Form}; SKU from {table.NameOf(columns[0])}, quantity from {table.NameOf(columns[1])}" +
            (perBin is null ? ", no units_per_bin column." : $", units per bin from {table.NameOf(perBin.Value)}."));
        foreach (var row in table.WholeRows())
        {
            var sku = Skus.FromCell(row[columns[0]]);
            var problem = sku == "" ? "the SKU is missing. Add it, or remove the row"
                : Skus.IsTotal(sku) ? $"{Words.Quote(sku)} looks like a sum, and would fill bins as a SKU. Remove or rename it"
                : Skus.Problem(sku);
            yield return problem is not null ? throw row.Error(problem + ".") : new StockRow(
                sku,
                Units(row, columns[1], mark, "the quantity", least: 0),
                perBin is { } column && row[column] != "" ? Units(row, column, perBinMark, "the units per bin", least: 1) : null,
                row.Error);
        }
    }

    private static int Units(TableRow row, int column, DecimalMark mark, string what, int least) =>
        Numbers.Units(row[column], mark, Limits.UnitsInStock) is { } units && units >= least ? units
            : throw row.Error($"{what} must be a whole number from {least} to {Words.Number(Limits.UnitsInStock)}, " +
                $"but is {Words.Quote(row[column])}.");

    private static StockRow Sum(StockRow first, StockRow next) =>
        first.UnitsPerBin is not null && next.UnitsPerBin is not null && first.UnitsPerBin != next.UnitsPerBin
            ? throw next.Error($"{Words.Quote(next.Sku)} has {first.UnitsPerBin} units per bin in an earlier row. Make them agree.")
        : (long)first.Units + next.Units > Limits.UnitsInStock
            ? throw next.Error($"{Words.Quote(next.Sku)} has over {Words.Count(Limits.UnitsInStock, "unit")}. Count it in packs.")
        : first with { Units = first.Units + next.Units, UnitsPerBin = first.UnitsPerBin ?? next.UnitsPerBin };

    private static void Write(TextWriter writer, StockRow[] rows)
    {
        writer.Write("sku,quantity,units_per_bin\n");
        Array.ForEach(rows, row => writer.Write(FormattableString.Invariant($"{Skus.ToCell(row.Sku)},{row.Units},{row.UnitsPerBin}\n")));
    }
}
