namespace FleetActors.Scenarios;

/// <summary>Decides which column of an order table is which. What the user names holds; the rest goes by headings and cells.</summary>
internal sealed class OrderColumnChoice
{
    /// <summary>Most lines of an order file are for fewer units than this.</summary>
    private const int UsualUnits = 100;

    private readonly TableSample sample;
    private readonly OrderOptions options;
    private readonly Doubts doubts;
    private readonly TimeColumnChoice times;
    private readonly List<int> taken = [];

    private OrderColumnChoice(Table table, OrderOptions options)
    {
        this.options = options;
        sample = new TableSample(table);
        doubts = new Doubts(sample);
        times = new TimeColumnChoice(sample, options.TimeUnit, doubts);
    }

    private Table Table => sample.Table;

    /// <summary>The columns with no meaning so far, whose headings do not rule one out.</summary>
    private IEnumerable<int> Unexplained => sample.Columns.Except(taken).Where(column => !sample.Headings[column].Mentions(
        Term.Other | Term.Total | Term.Status | Term.Date | Term.Time | Term.Line | Term.Stock | Term.Sku | Term.Product | Term.Item));

    /// <param name="note">Takes what the user may want to know, once for all files.</param>
    public static OrderColumns Of(Table table, OrderOptions options, DecimalMark mark, Action<string> note) =>
        new OrderColumnChoice(table, options).Choose(mark, note);

    private OrderColumns Choose(DecimalMark mark, Action<string> note)
    {
        var sku = Named(options.Sku, "--sku-column");
        var time = Named(options.Time, "--time-column");
        var quantity = Named(options.Quantity, "--quantity-column");
        var order = Named(options.Order, "--order-column");
        var due = Named(options.Due, "--due-column");
        if (time is not null && times.Overlooked(time, [.. taken]) is { } overlooked)
        {
            note(overlooked);
        }

        due ??= Take(times.Due([.. taken]));
        quantity ??= Take(HeadedQuantity());

        // A SKU such as 20240101 is no date, and a due time of day may share the order's date.
        int[] shared = options.Due is not null && due is [var day, _] ? [day] : [];
        time ??= Take(times.Time([.. taken.Except(shared), .. ColumnRole.Sku.In(sample.Headings).Take(1)]));
        order ??= Take(HeadedOrder(time));
        sku ??= Take(new SkuColumn(sample, order, [.. taken]).Find(doubts, column => $"Add --sku-column {column}"));
        order = order is [] && options.Order is null ? Take(UnheadedOrder(time)) : order;
        if (quantity is [] && options.Quantity is null)
        {
            DoubtQuantity();
        }

        if (due is [] && options.Due is null && sample.Columns.Except(taken).Where(MayBeDue).ToList() is [var later, ..])
        {
            note($"{Table.NameOf(later)} is not read. If it holds due times, add --due-column {later + 1}.");
        }

        var columns = new OrderColumns(sku, time, quantity, order, due);
        DoubtSpellings(columns, mark);
        doubts.Refuse();
        Table.RefuseTwins(options.HasOrders ? columns.All : columns.All.Except(order), options.Named);
        return columns;
    }

    private int[] Take(int[] columns)
    {
        taken.AddRange(columns);
        return columns;
    }

    /// <summary>Null if the user has left it open.</summary>
    private int[]? Named(string[]? names, string flag) => names is null ? null : Take([.. names.SelectMany(name =>
        (TableRow.Position(name) ?? Table.Header.Column(name)) is not { } column
            ? doubts.Add($"No column is headed {Words.Quote(name)}. Correct {flag}.")
        : column >= sample.Headings.Length && Table.Sheet.Top.All(row => row.Width <= column)
            ? doubts.Add($"The table has no column {column + 1}. Correct {flag}, counting from 1.")
        : [column])]);

    private bool MayBeDue(int column) => sample.IsDated(column) && sample.Headings[column] is var heading
        && heading.Mentions(Term.Delivered | Term.Shipped | Term.Due) && !heading.Mentions(Term.Paid | Term.Other);

    private int[] HeadedQuantity()
    {
        int[] headed = [.. ColumnRole.Quantity.In(sample.Headings).Except(taken)];

        // Beside "5 pcs", a refusal of the line is better than counting it as one. "EA" is the name of a unit.
        bool IsPlain(Heading heading) => ColumnRole.Quantity.IsFirst(heading) && heading.Bare != "UNITS";
        return [.. headed.Where(column => sample.ContentOf(column) is Content.Numbers or Content.Codes or Content.Dates)
            .Concat(headed.Where(column => IsPlain(sample.Headings[column]))).Take(1)];
    }

    /// <summary>Counting returns as requests, or a line of 20 units as one, would give a plausible wrong answer.</summary>
    private void DoubtQuantity()
    {
        bool Matters(int column) => Table.Header[column] != "" && !sample.Headings[column].Has(Term.Number | Term.Code)
            && sample.WholeNumbers(column) is { } numbers && numbers.Any(number => number is < 0 or > 1)
            && numbers.Order().ElementAt(numbers.Length / 2) is > 0 and <= UsualUnits
            && (options.HasOrders || numbers.Min() <= 0)
            && !numbers.SequenceEqual(numbers.Select((_, row) => numbers[0] + row));
        var suspects = Unexplained.Where(Matters).OrderBy(column => !sample.Headings[column].Mentions(Term.Quantity));
        if (suspects.ToList() is [var suspect, ..])
        {
            doubts.Add($"{Table.NameOf(suspect)} may hold quantities. If so, add --quantity-column {suspect + 1}. " +
                "To count every line as one, add --quantity-column none.");
        }
    }

    private int[] HeadedOrder(int[] time)
    {
        // Shopify and Odoo call an order's number its name.
        var names = sample.Columns.Where(column => sample.Headings[column].Terms == Term.Name && !sample.Headings[column].IsOfLine
            && sample.ContentOf(column) is Content.Codes or Content.Numbers && sample.Headings.Any(heading => heading.IsOfLine));

        // A number that comes back on other days counts something else, such as one customer's orders.
        return [.. ColumnRole.Order.In(sample.Headings).Concat(names).Except(taken)
            .Where(column => sample.HoldsNames(column) || sample.ContentOf(column) is Content.Dates or Content.Nothing)
            .OrderBy(column => sample.ContentOf(column) == Content.Nothing)
            .ThenBy(column => ColumnRole.Order.Rank(sample.Headings[column]) ?? int.MaxValue)
            .ThenBy(column => !KeepsToOneTime(column, time)).Take(1)];
    }

    /// <summary>A column that binds lines as their times do. To fill in blank times, it need not be the order's number.</summary>
    private int[] UnheadedOrder(int[] time)
    {
        var hasBlanks = time is not [] && sample.Rows.Any(row => row[time[0]] == "");
        var hasClock = time is [_, _] || (time is [var only] && sample.ContentOf(only) is Content.Stamps or Content.Clocks);
        bool Binds(int column) =>
            sample.Rows.Where(row => row[time[0]] != "").Select(row => row[column]).ToHashSet() is { Count: > 1 } timed
            && sample.Rows.All(row => timed.Contains(row[column]));
        bool MayBe(int column) => sample.HoldsNames(column) && sample.ContentOf(column) != Content.Words
            && sample.Cells(column).Distinct().Count() < sample.Cells(column).Length && KeepsToOneTime(column, time)
            && ((options.HasOrders && sample.Headings[column].Mentions(Term.Order))
                || ((hasBlanks || (options.HasOrders && hasClock)) && Binds(column)));
        int[] suspect = [.. Unexplained.Where(MayBe).OrderBy(column => !sample.Headings[column].Mentions(Term.Order)).Take(1)];
        if (options.HasOrders && suspect is [var number])
        {
            doubts.Add($"{Table.NameOf(number)} may hold order numbers. If so, add --order-column {number + 1}. " +
                "To make each line an order, add --order-column none.");
        }

        return suspect;
    }

    private bool KeepsToOneTime(int column, int[] time) => time is not [var day, ..]
        || sample.Rows.Where(row => row[column] != "" && row[day] != "").GroupBy(row => row[column]).ToList() is var orders
        && orders.Count(lines => lines.DistinctBy(row => row[day]).Count() > 1) * 10 <= orders.Count;

    /// <summary>What reading the rows would refuse next is told now, so that one more try is enough.</summary>
    private void DoubtSpellings(OrderColumns columns, DecimalMark mark)
    {
        var isOfRun = columns.Time is [var first, ..] && Table.Header.Column(OrderExport.TimeHeading) == first;
        if (options.TimeUnit is null && !isOfRun && columns.Time is [var time, ..] && sample.ContentOf(time) == Content.Numbers)
        {
            doubts.Add($"{Table.NameOf(time)} holds plain numbers such as {Words.Quote(sample.Cells(time)[0])}. As times, they need " +
                "--time-unit: seconds for Unix time, days for serial dates.");
        }

        if (!doubts.Any)
        {
            return;
        }

        if (options.HasOrders && columns.Quantity is [var quantity])
        {
            doubts.Try(() => Numbers.MarkOf(Table, quantity, mark));
        }

        int[] dated = [.. columns.Time.Take(1).Concat(columns.Due.Take(1)).Where(sample.IsDated)];
        doubts.Try(() => OrderDates.Check(Table, dated, options.DateOrder));
    }
}
