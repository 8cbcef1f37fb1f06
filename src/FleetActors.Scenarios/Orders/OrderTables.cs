namespace FleetActors.Scenarios;

/// <summary>Finds where the order lines are in a file: the sheets, and the header if there is one.</summary>
internal sealed class OrderTables(TableFile file, OrderOptions options)
{
    /// <summary>If no row has the wanted headings it is the likeliest table, whose columns will then be asked for.</summary>
    public Table[] Find() =>
        (OrderColumns.ByPosition(options) is { } positions ? ByPosition(positions)
            : options.Header == HeaderRow.No ? options.Named.All(name => TableRow.Position(name) is not null) ? Headless()
                : throw new BadInputException(
                    $"{file.Name}: with --header no, give each column by its position, as in --sku-column 1 --time-column 2.")
            : file.Headed(row => IsHeader(row) && (options.Time is not null || ColumnRole.Time.IsIn(row))) ?? file.Headed(IsHeader))
        ?? [file.Likeliest()];

    private bool IsHeader(TableRow row) =>
        row.Named(options.Named) is not null && (options.Sku is not null || (ColumnRole.Sku.IsIn(row) && !TableSample.HasTime(row)));

    /// <summary>Dates below the first row, or in it, tell whether it is a header.</summary>
    private Table[] Guessed() => file.Likeliest() is var table && table.Rows.Take(1).Any(row => TableSample.HasTime(row)) ? [table]
        : throw new BadInputException($"{file.Name}: the first row could be a header or an order. Add --header yes or --header no.");

    private Table[]? Headless() => file.ByPosition(sheet => sheet.Top is [var first, ..] ? Table.Headless(sheet, first) : null);

    private Table[]? ByPosition(OrderColumns columns)
    {
        int[] all = [.. columns.All];
        bool Reaches(TableRow row) => row.Cells.Length > all.Max();
        bool IsData(TableRow row) => columns.SkuIn(row) != ""
            && (columns.Time.Any(column => TableSample.IsTime(row[column]))
                || columns.Time.Concat(columns.Quantity).Any(column => Numbers.Either(row[column]) is not null));
        Table? Below(Sheet sheet, Func<TableRow, bool> isHeader) =>
            sheet.Top.Where(isHeader).Select(row => new Table(sheet, row)).FirstOrDefault();

        return options.Header switch
        {
            HeaderRow.No => Headless(),
            HeaderRow.Yes => file.ByPosition(sheet => Below(sheet, row => Reaches(row) && row.Width == sheet.Top[^1].Width))
                ?? file.ByPosition(sheet => Below(sheet, Reaches)),
            _ when columns.Time is not [] || columns.Quantity is not [] => file.ByPosition(sheet => Table.From(sheet, all, IsData)),
            _ => file.Headed(row => Reaches(row) && ColumnRole.Count(row.Cells) > 0 && !TableSample.HasTime(row))
                ?? Guessed(),
        };
    }
}
