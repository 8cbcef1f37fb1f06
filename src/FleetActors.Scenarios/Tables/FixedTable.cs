namespace FleetActors.Scenarios;

/// <summary>The two keys under "files" that say where a kind of table is. Null means auto.</summary>
internal sealed class FixedKeys(ScenarioKeys keys, string kind, params string[] columns)
{
    public string[] Names => columns;

    public string[]? Sheet { get; } = keys[$"files.{kind}-sheet"].Names(1, 1, "a sheet's name");

    public string[]? Columns { get; } = keys[$"files.{kind}-columns"]
        .Names(columns.Length, columns.Length, $"a list of headings or positions: [{Words.List(columns)}]");

    public string SheetFlag => $"--set files.{kind}-sheet=NAME";

    public string ColumnsFlag(IEnumerable<string> given) => $"--set \"files.{kind}-columns=[{Words.List(given)}]\"";
}

/// <summary>A popularity, layout or stock file: one table with a fixed set of columns, of which all but a SKU hold numbers.</summary>
internal sealed record FixedTable(TableFile File, Table Table, int[] Columns)
{
    /// <param name="roles">For each column the roles that it may have, the better first.</param>
    public static FixedTable Find(ScenarioDraft draft, Setting path, FixedKeys keys, params ColumnRole[][] roles)
    {
        var file = draft.Open(path, keys.Sheet).Take(2).ToList() is [var only] ? only : throw path.MustBe("one file, not a folder");
        if (file.IsEmpty)
        {
            throw new BadInputException($"{file.Name} is empty. It needs a header row with {Words.List(keys.Names)}, and rows below it.");
        }

        var named = keys.Columns;
        var positions = named is null ? null : TableRow.Positions(named);
        bool IsHeader(TableRow row) => named is null ? roles.All(any => any.Any(role => role.IsIn(row))) : row.Named(named) is not null;

        // Only a file that starts with its data is taken in the usual order. Unknown headings could mean any other.
        Table? Bare(Sheet sheet) =>
            named is null && sheet.Top is [var first, ..] && first.Cells.Length == roles.Length && IsNumber(first.Cells[^1])
                ? Table.Headless(sheet, first) : null;

        var tables = positions is null ? file.Headed(IsHeader) ?? file.ByPosition(Bare)
            : file.ByPosition(sheet => Table.From(sheet, positions, row => IsNumber(row[positions[^1]])));
        var table = tables?[0] ?? file.Likeliest();
        var columns = tables is null || (named is null && table.Headed) ? Choose(new TableSample(table), keys, roles)
            : positions ?? (named is null ? [.. Enumerable.Range(0, roles.Length)] : table.Header.Named(named)!);
        file.CheckSheets(tables ?? [table], keys.SheetFlag, draft.Note);
        table.RefuseTwins(columns, named ?? []);
        return new FixedTable(file, table, columns);
    }

    private static bool IsNumber(string text) => Numbers.Either(text) is not null;

    private static int[] Choose(TableSample sample, FixedKeys keys, ColumnRole[][] roles)
    {
        var doubts = new Doubts(sample);
        if (keys.Columns is { } named)
        {
            doubts.Add($"Found no {Words.List(named.Select(Words.Quote))} with numbers below. Correct {keys.ColumnsFlag(keys.Names)}.");
            doubts.Refuse();
        }

        // In stock? holds 1 or 0, and a count beside it is the better column.
        int[] Headed(ColumnRole role) => role == ColumnRole.Sku ? [] : [.. role.In(sample.Headings)
            .OrderBy(column => sample.ContentOf(column) != Content.Numbers).ThenBy(column => sample.Table.Header[column].EndsWith('?'))];
        var columns = Array.ConvertAll(roles, any => any.SelectMany(Headed).Take(1).ToArray());
        string Known(int i) => columns[i] is [var known] ? Words.Exact(known + 1) : keys.Names[i].ToUpperInvariant();
        string Remedy(int column, string given) => "Add " + keys.ColumnsFlag(columns.Select((_, i) => i == column ? given : Known(i)));

        // In a stock file, a bin is where the goods are.
        int[] taken = [.. columns.SelectMany(found => found), .. sample.Columns.Where(column => sample.Headings[column].Has(Term.Bin))];
        foreach (var i in Enumerable.Range(0, roles.Length).Where(i => columns[i] is []))
        {
            columns[i] = roles[i].Contains(ColumnRole.Sku)
                ? new SkuColumn(sample, [], taken).Find(doubts, likeliest => Remedy(i, likeliest))
                : doubts.Add($"No heading names the {keys.Names[i]}. {Remedy(i, "COLUMN")}, with its heading or position.");
        }

        doubts.Refuse();
        return Array.ConvertAll(columns, found => found[0]);
    }
}
