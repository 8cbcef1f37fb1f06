namespace FleetActors.Scenarios;

/// <summary>An order line as it is read.</summary>
/// <param name="Order">Null in requests mode.</param>
internal readonly record struct ReadLine(SimTime At, string Sku, int Units = 1, ReadOrder? Order = null);

/// <param name="number">Null if the line is an order by itself.</param>
internal sealed class ReadOrder(string? number)
{
    public string? Number => number;

    public SimTime At { get; set; } = SimTime.Never;

    public SimTime? Due { get; set; }
}

/// <summary>What orders mode takes from each line beside its time and SKU: its order, its units and its due time.</summary>
internal sealed class OrderDetails(OrderDates dates)
{
    /// <summary>Lines of one number that are further apart than this may be of two orders.</summary>
    private static readonly SimTime LongestEntry = SimTime.FromHours(12);

    private readonly Dictionary<string, ReadOrder> byNumber = [];
    private readonly List<Detail> details = [];
    private Detail pending;

    /// <summary>Reads a line, which counts only once it is kept. Says what is wrong with it, if anything.</summary>
    public string? Read(TableRow row, OrderColumns columns, TimeColumns times, DecimalMark quantityMark)
    {
        var written = columns.Quantity is [var column] ? row[column] : "1";
        var number = columns.Order is [var cell] && row[cell] != "" ? Skus.FromCell(row[cell]) : null;
        if (Numbers.Units(written, quantityMark, Limits.UnitsInLine) is not { } units)
        {
            return $"the quantity {Words.Quote(written)} is not a whole number up to {Words.Number(Limits.UnitsInLine)}. " +
                "Correct it, count each line as one unit with --quantity-column none";
        }

        if (number is not null && Skus.Problem(number) is { } problem)
        {
            return problem.Replace("SKUs", "orders").Replace("SKU", "order number").Replace("--sku-column", "--order-column");
        }

        var order = number is null ? new ReadOrder(null) : byNumber.GetValueOrDefault(number) ?? (byNumber[number] = new ReadOrder(number));
        pending = new Detail(row.File, row.Line, order, units);
        return columns.Due.All(due => row[due] == "") ? null : ReadDue(row, columns.Due, times);
    }

    public void Keep() => details.Add(pending);

    /// <summary>An order arrives with its first line, and is due with its most urgent. Its lines stand together.</summary>
    /// <param name="micros">The time of each line that was kept.</param>
    public ReadLine[] Lines(long[] micros, List<string> skus, OrderTimes times, Action<string> note)
    {
        foreach (var (detail, time) in details.Zip(micros))
        {
            detail.Order.At = SimTime.Min(detail.Order.At, new SimTime(time));
        }

        Tell(note, details.Where((detail, line) => new SimTime(micros[line]) - detail.Order.At >= LongestEntry),
            $"that came {Durations.Format(LongestEntry)} or more after the first of their order. They arrive with that one. " +
            "If order numbers are used again, make them unique.");
        Tell(note, details.Where(detail => byNumber.Count > 0 && detail.Order.Number is null),
            "with no order number. Each is an order by itself.");
        SetDueTimes(times, note);
        return [.. details.Index().GroupBy(line => line.Item.Order).OrderBy(order => order.Key.At.Micros).SelectMany(order => order
            .GroupBy(line => skus[line.Index], line => line.Item, Skus.Comparer)
            .Select(same => new ReadLine(order.Key.At, same.Key, Sum(same), order.Key)))];
    }

    /// <summary>Notes the lines that were read in a way that the user may not expect.</summary>
    private static void Tell(Action<string> note, IEnumerable<Detail> lines, string what)
    {
        if (lines.Count() is > 0 and var count)
        {
            note($"Found {Words.Count(count, "line")} (first at {lines.First().Row.Where}) {what}");
        }
    }

    private static int Sum(IEnumerable<Detail> lines) => lines.Sum(line => (long)line.Units) is <= Limits.UnitsInLine and var units
        ? (int)units
        : throw lines.Last().Row.Error($"the order has over {Words.Count(Limits.UnitsInLine, "unit")} of this SKU. Count it in packs.");

    /// <summary>A date alone is the end of that day, and a time of day alone is the next such time.</summary>
    private static SimTime DueOf(Detail detail, bool areDates, OrderTimes times)
    {
        var origin = new SimTime(times.Origin);
        if (detail.Unit is not null)
        {
            return new SimTime(detail.Micros!.Value) + (areDates ? SimTime.Day : SimTime.Zero) - origin;
        }

        if (times.IsPaced || (detail.Date is not null && !times.AreDated))
        {
            throw detail.Error($"the line has a due time, but the orders have no {(times.IsPaced ? "times" : "dates")}. Add them");
        }

        if (detail.Micros is not null && times.AreZoned is { } zoned && zoned != detail.IsZoned)
        {
            throw detail.Error("only one of the due time and the order's time has a time zone. Write them both one way");
        }

        if (detail.Date is { } date)
        {
            return (SimTime.Day * times.Days[date]) + (areDates || detail.Micros is null ? SimTime.Day : new(detail.Micros.Value)) - origin;
        }

        var ordered = (detail.Order.At + origin + SimTime.Day).OfDay();
        if (!detail.IsZoned && detail.Micros >= SimTime.Day.Micros)
        {
            // Hours past 24 count from the same midnight as the orders' own.
            return new SimTime(detail.Micros.Value) + (times.AreDated ? detail.Order.At - ordered : SimTime.Zero - origin);
        }

        return detail.Order.At + (new SimTime(detail.Micros!.Value) + (SimTime.Day * 2) - ordered).OfDay();
    }

    private static string TooEarly(SimTime by, OrderTimes times) => $"the due time is {Durations.Format(by)} before its order" +
        (times.AreSpread ? ", whose time of day may come from --working-hours. End those earlier" : ". Correct it");

    private void SetDueTimes(OrderTimes times, Action<string> note)
    {
        var withDue = details.FindAll(detail => detail.Date is not null || detail.Micros is not null);

        // Databases export a date as midnight of that day.
        var areDates = withDue.TrueForAll(detail => detail.IsClock || detail.IsMidnight);
        foreach (var detail in withDue)
        {
            var due = DueOf(detail, areDates, times);
            var allowed = due - detail.Order.At;
            detail.Order.Due = allowed < SimTime.Zero ? throw detail.Error(TooEarly(detail.Order.At - due, times))
                : allowed > Limits.Duration ? throw detail.Error("the due time is over a century after its order. Correct it")
                : SimTime.Min(due, detail.Order.Due ?? due);
        }

        Tell(note, withDue.Where(detail => !detail.IsClock && (areDates || detail.Micros is null)),
            "with a due date and no time of day, or only midnight. Each is due at the end of that day.");
        Tell(note, withDue.Where(detail => detail.IsClock && detail.Micros < (detail.Order.At.Micros + times.Origin) % SimTime.Day.Micros),
            "with a due time of day before the order's. Each is due on the next day.");
        Tell(note, details.Where(detail => withDue.Count > 0 && detail.Order.Due is null),
            "of orders with no due time. They go by fulfilment.due-after and cut-offs.");
    }

    private string? ReadDue(TableRow row, int[] columns, TimeColumns times)
    {
        var text = string.Join(' ', columns.Select(column => row[column])).Trim();
        if (times.Unit is { } unit)
        {
            pending = pending with { Micros = OrderTimes.MicrosOf(text, times.Mark, unit), Unit = unit };
            return pending.Micros is null ? $"the due time {Words.Quote(text)} is not a number of {Words.Of(unit)}. Correct it" : null;
        }

        var stamp = TimeCell.Parse(row[columns[0]], columns is [_, var clock] ? row[clock] : "");
        var date = stamp is { Date: not "" } ? dates.Add(stamp.Value.Date, row) : null;
        pending = pending with { Date = date, Micros = stamp?.Micros, IsZoned = stamp?.Zoned == true };
        return stamp is { Date: "" } || date is not null ? null
            : Numbers.Either(text) is null
                ? $"the due time {Words.Quote(text)} is not a date and time {dates.Expectation}. Correct it, or set --due-column"
            : $"the due time {Words.Quote(text)} is a plain number. Write it as a date, add --time-unit if the orders' times are " +
                "numbers too (days for serial dates), add --due-column none";
    }

    /// <param name="Date">The index of the due date.</param>
    /// <param name="Micros">The due time: of day, or as the plain number that the orders' times are too.</param>
    private readonly record struct Detail(
        string File, int Line, ReadOrder Order, int Units,
        int? Date = null, long? Micros = null, TimeUnit? Unit = null, bool IsZoned = false)
    {
        public TableRow Row => new(File, Line, []);

        /// <summary>Whether the due time is a time of day alone.</summary>
        public bool IsClock => Date is null && Unit is null;

        public bool IsMidnight => Unit is null ? Micros is null or 0 : Unit == TimeUnit.Days && Micros % SimTime.Day.Micros == 0;

        public BadInputException Error(string problem) => Row.Error($"{problem}, or add --due-column none.");
    }
}
