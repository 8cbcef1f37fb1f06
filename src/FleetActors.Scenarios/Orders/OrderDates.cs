using System.Globalization;

namespace FleetActors.Scenarios;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>The distinct dates of the order files, under every order of day and month that still reads them all.</summary>
internal sealed class OrderDates(DateOrder? given)
{
    private static readonly string[] Unambiguous =
    [
        "yyyy/M/d", "yyyyMMdd", "d/MMM/yyyy", "d/MMM/yy", "d/MMMM/yyyy", "MMM/d/yyyy", "MMMM/d/yyyy", "yyyy/MMM/d",
        "ddd/d/MMM/yyyy", "dddd/d/MMMM/yyyy", "dddd/MMMM/d/yyyy",
    ];

    private static readonly string[][] FormatsByOrder =
        [[.. Unambiguous, "d/M/yyyy", "d/M/yy"], [.. Unambiguous, "M/d/yyyy", "M/d/yy"], [.. Unambiguous, "yy/M/d"]];

    private readonly Dictionary<string, int> indexes = [];
    private readonly List<(string Text, string Where, int?[] DayByOrder)> dates = [];
    private DateOrder[] possible = given is { } order ? [order] : Enum.GetValues<DateOrder>();

    /// <summary>Once the days are known: whether they are the true dates, and not just as far apart.</summary>
    public bool AreCertain { get; private set; }

    /// <summary>The date's index, or null if it is no date in any order still possible.</summary>
    public int? Add(string text, TableRow row)
    {
        if (indexes.TryGetValue(text, out var index))
        {
            return index;
        }

        int?[] days = [.. DayByOrder(text)];
        var left = Array.FindAll(possible, order => days[(int)order] is not null);
        if (left.Length == 0)
        {
            return null;
        }

        possible = left;
        dates.Add((text, row.Where, days));
        return indexes[text] = dates.Count - 1;
    }

    /// <summary>Refuses the dates in these columns of one table, if they could be read two ways.</summary>
    public static void Check(Table table, int[] columns, DateOrder? given)
    {
        var dates = new OrderDates(given);
        foreach (var row in table.Rows)
        {
            foreach (var stamp in columns.Select(column => TimeCell.Parse(row[column], "")).Where(stamp => stamp is { Date: not "" }))
            {
                dates.Add(stamp!.Value.Date, row);
            }
        }

        if (dates.dates is not [])
        {
            dates.Days([0], _ => { });
        }
    }

    public static bool IsDate(string text) => DayByOrder(text).Any(day => day is not null);

    /// <summary>Why a date was refused.</summary>
    public string Expectation => possible.Length == FormatsByOrder.Length ? "such as 2024-03-31 14:05"
        : $"in {string.Join(" or ", possible.Select(Words.Of))} order, " +
            (given is null ? "like those above it" : "as --date-order says");

    /// <summary>The day number at each index. Only the gaps between days matter, so orders that agree on them are one.</summary>
    /// <param name="ofOrders">The indexes of the dates on which orders come. The others are due dates.</param>
    public int[] Days(int[] ofOrders, Action<string> note)
    {
        // Nobody writes the month or a short year first with points.
        var dotted = possible.Contains(DateOrder.DayFirst) && dates.All(date => date.Text.Contains('.'));
        var orders = dotted ? [DateOrder.DayFirst] : possible;
        int Day(int index, DateOrder order) => dates[index].DayByOrder[(int)order]!.Value;
        for (var i = 1; i < dates.Count; i++)
        {
            if (orders.Any(order => Day(i, order) - Day(0, order) != Day(i, orders[0]) - Day(0, orders[0])))
            {
                var sets = orders.Select(order => $"--date-order {Words.Of(order)}");
                throw new BadInputException($"{dates[i].Where}: the date {Words.Quote(dates[i].Text)} is ambiguous, and no " +
                    $"other line settles it. Add {string.Join(" or ", sets)}.");
            }
        }

        if (orders is [var only] && dates.Any(date => date.DayByOrder.Distinct().Count() > 1))
        {
            note($"Dates are read {Words.Of(only)}.");
        }

        int[] days = [.. Enumerable.Range(0, dates.Count).Select(i => Day(i, orders[0]))];
        AreCertain = dates[0].Text != "" && orders.All(order => Day(0, order) == days[0]);
        if (AreCertain)
        {
            int[] busy = [.. ofOrders.Select(index => days[index]).Distinct()];
            note(FormattableString.Invariant($"The orders run from {DateOnly.FromDayNumber(busy.Min()):O} to ") +
                FormattableString.Invariant($"{DateOnly.FromDayNumber(busy.Max()):O}, on {Words.Count(busy.Length, "day")}."));
        }

        return days;
    }

    private static IEnumerable<int?> DayByOrder(string text)
    {
        var parts = string.Join('/', text.Split(['/', '-', '.', ',', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(DateSpellings.OfPart).Where(part => part != ""));
        return FormatsByOrder.Select(formats => text == "" ? 0
            : DateOnly.TryParseExact(parts, formats, CultureInfo.InvariantCulture, default, out var date) ? date.DayNumber : (int?)null);
    }
}
