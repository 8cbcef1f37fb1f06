namespace FleetActors.Scenarios;

/// <summary>Reads order files: each line with a positive quantity is one request, or a part of an order.</summary>
internal sealed class OrderReader(ScenarioDraft draft, OrderOptions options, OrderDates dates)
{
    private const string NoTime = "with no time";

    /// <summary>Fewer lines with no time are mistakes, whatever their share.</summary>
    private const int FewestBlankByDesign = 3;

    private readonly OrderTimes orderTimes = new(options, dates);
    private readonly OrderDetails? details = options.HasOrders ? new(dates) : null;
    private readonly List<string> skus = [];
    private readonly Dictionary<string, string> spellings = [];
    private readonly Tallies skipped = [];
    private readonly Tallies found = [];
    private readonly Tallies forms = [];
    private readonly Tallies hints = [];
    private readonly Dictionary<string, (string File, string Reading)> readingsByHeader = [];

    private SimTime? runStart;
    private bool hasFilledTimes;

    /// <summary>Once they are read: the date and time at time 0, if the files tell.</summary>
    public SimTime? Start => orderTimes.AreOfRun ? runStart ?? Dates.Read(draft.Keys["demand.orders-start"]) : orderTimes.Start;

    /// <summary>Whether only the time of day of the start is from the files.</summary>
    public bool IsDateMadeUp => orderTimes.IsDateMadeUp;

    public bool AreZoned => orderTimes.AreZoned == true;

    /// <summary>Once they are read.</summary>
    public OrderFileForm Form => new(orderTimes.IsPaced, orderTimes.AreOfRun, orderTimes.AreDated, orderTimes.AreSpread, hasFilledTimes);

    /// <summary>Sorted by time. Lines of one time stay in file order.</summary>
    public ReadLine[] Read(Setting path)
    {
        foreach (var file in draft.Open(path, options.Sheets))
        {
            Read(file);
        }

        string[] skips = [.. Lines("Skipped", skipped, "")];
        string[] notes =
        [
            .. forms.Select(form => $"Read {form.Value.FirstAt}" +
                $"{(form.Value.Count > 1 ? $" and {Words.Count(form.Value.Count - 1, "more file")}" : "")}: {form.Key}."),
            .. hints.Keys, .. skips, .. Lines("Found", found, " They count."),
        ];
        Array.ForEach(notes, draft.Note);
        if (skus.Count == 0)
        {
            throw path.Error(
                $"holds no line with a SKU, a time and a positive quantity. Check the file. {string.Join(' ', skips)}".Trim());
        }

        if (options.BlankTimes == BlankTimes.Auto && skipped.GetValueOrDefault(NoTime) is var (untimed, first)
            && untimed >= Math.Max(FewestBlankByDesign, skus.Count))
        {
            throw new BadInputException($"{first}: this line and {Words.Number(untimed - 1)} more have no time, which is half of them or " +
                "more. If each has the time of the line above, add --blank-times above. To leave them out, add --blank-times skip.");
        }

        var micros = orderTimes.Micros(draft.Note);
        return micros.Max() < Limits.Duration.Micros
            ? details?.Lines(micros, skus, orderTimes, draft.Note)
                ?? [.. micros.Zip(skus, (time, sku) => new ReadLine(new SimTime(time), sku)).OrderBy(line => line.At.Micros)]
            : throw path.Error($"spans {Durations.Format(Limits.Duration)} or more. " +
                (orderTimes.IsPaced ? "Raise demand.per-minute." : "Look for a mistyped year."));
    }

    private static IEnumerable<string> Lines(string verb, Tallies tallies, string end) =>
        tallies.Select(tally => $"{verb} {Words.Count(tally.Value.Count, "line")} {tally.Key} (first at {tally.Value.FirstAt}).{end}");

    /// <summary>A due time means something only on the clock of the orders' times.</summary>
    private static void RefuseUnrelatedDue(Table table, OrderColumns columns)
    {
        if (columns.Due is not [var due, ..])
        {
            return;
        }

        var lack = columns.Time is [] ? "the orders have no times of their own"
            : table.Header.Column(OrderExport.DueHeading) == due && table.Header.Column(OrderExport.TimeHeading) != columns.Time[0]
                ? $"it counts from the start of a run, and the orders' times are not {OrderExport.TimeHeading}"
            : null;
        if (lack is not null && table.Rows.Any(row => row[due] != ""))
        {
            throw new BadInputException($"{table.Header.File}: {table.NameOf(due)} holds due times, but {lack}. " +
                "Name the orders' times with --time-column, or add --due-column none.");
        }
    }

    /// <summary>Each file is judged by its own cells, and one product must not go by its code in one and by its name in the next.</summary>
    private void RefuseOtherReading(Table table, OrderColumns columns)
    {
        var reading = $"the SKU from {Words.List(columns.Sku.Select(table.NameOf))}" +
            (columns.Time is [var day, ..] ? $" and the time from {table.NameOf(day)}" : "");
        var header = string.Join('\n', table.Header.Cells);
        if (table.Rows.Any() && !readingsByHeader.TryAdd(header, (table.Header.File, reading))
            && readingsByHeader[header] is var earlier && earlier.Reading != reading)
        {
            throw new BadInputException($"{table.Header.File} seems to have {reading}, but {earlier.File}, with the same header, " +
                $"{earlier.Reading}. Name them with --sku-column and --time-column.");
        }
    }

    private void Read(TableFile file)
    {
        if (file.Lines > Limits.OrderLines)
        {
            throw new BadInputException(
                $"{file.Name} is over the limit of {Words.Count(Limits.OrderLines, "line")}. Run a shorter period.");
        }

        if (file.IsEmpty)
        {
            forms.Tally("empty", file.Name);
            return;
        }

        var tables = new OrderTables(file, options).Find();
        var columns = Array.ConvertAll(tables, table => OrderColumnChoice.Of(table, options, file.Mark, hint => hints.Tally(hint, "")));
        file.CheckSheets(tables, "--sheet NAME, once for each sheet to read", draft.Note);
        foreach (var (table, itsColumns) in tables.Zip(columns))
        {
            RefuseUnrelatedDue(table, itsColumns);
            RefuseOtherReading(table, itsColumns);
            Read(file, table, itsColumns);
        }
    }

    private void Read(TableFile file, Table table, OrderColumns columns)
    {
        forms.Tally($"{table.Form}; {columns.Describe(table, options.HasOrders)}", file.Name);
        var times = TimeColumns.Of(table, columns.Time, options.TimeUnit, file.Mark);
        var mark = details is not null && columns.Quantity is [var quantity] ? Numbers.MarkOf(table, quantity, file.Mark) : file.Mark;
        runStart = times.RunTime ? OrderExport.StartIn(table, runStart) : runStart;
        var blanks = new BlankCells(table, columns, options.BlankTimes);
        int[] statuses = [.. table.Header.Cells.Index().Where(cell => new Heading(cell.Item).Has(Term.Status)).Select(cell => cell.Index)];
        foreach (var written in table.Rows)
        {
            var filled = blanks.Fill(written);
            var row = filled ?? written;
            var before = skus.Count;
            if ((table.Overflow(written) ?? Add(row, columns, times, mark, file.IsStored)) is { } problem)
            {
                skipped.Tally(options.BadLines == BadLines.Skip ? "that could not be read"
                    : throw row.Error($"{problem}, or pass over such lines with --bad-lines skip."), row.Where);
            }

            if (skus.Count > before && filled is not null)
            {
                hasFilledTimes = true;
                var source = options.BlankTimes == BlankTimes.Above ? "the line above" : "another line of the order";
                found.Tally($"with a blank time or order number, which {source} gives", row.Where);
            }

            if (skus.Count > before && statuses.Any(column => row[column].Contains("cancel", StringComparison.OrdinalIgnoreCase)))
            {
                found.Tally("marked as cancelled", row.Where);
            }
        }
    }

    /// <summary>Takes or skips the line, or says what is wrong with it.</summary>
    private string? Add(TableRow row, OrderColumns columns, TimeColumns times, DecimalMark quantityMark, bool isStored)
    {
        var sku = columns.SkuIn(row);
        var written = columns.Quantity is [var column] ? row[column] : "1";
        var quantity = Numbers.Either(written);
        var skip = sku == "" ? "with no SKU"
            : (columns.Time is [] || columns.LacksTime(row)) && Skus.IsTotal(sku) ? "with a total"
            : written == "" ? "with no quantity"
            : quantity <= 0 ? "with a quantity of zero or less"
            : columns.LacksTime(row) ? NoTime : null;
        if (skip is not null)
        {
            skipped.Tally(skip, row.Where);
            return null;
        }

        var problem = quantity is null ? $"the quantity {Words.Quote(written)} is not a number. Correct it"
            : (isStored ? null : Skus.Problem(sku)) ?? details?.Read(row, columns, times, quantityMark) ?? orderTimes.Add(row, times);
        if (problem is null)
        {
            details?.Keep();

            // One string for each spelling keeps a long file small.
            skus.Add(skus.Count >= Limits.Orders
                ? throw row.Error($"there are more than {Words.Count(Limits.Orders, "request")}. Run a shorter period.")
                : spellings.TryAdd(sku, sku) ? sku : spellings[sku]);
        }

        return problem;
    }

    /// <summary>How often each thing was met, and where first.</summary>
    private sealed class Tallies : OrderedDictionary<string, (int Count, string FirstAt)>
    {
        public void Tally(string what, string where) =>
            this[what] = TryGetValue(what, out var tally) ? (tally.Count + 1, tally.FirstAt) : (1, where);
    }
}
