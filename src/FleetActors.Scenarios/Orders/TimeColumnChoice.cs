using System.Text.RegularExpressions;

namespace FleetActors.Scenarios;

/// <summary>
/// Finds the orders' times and due times. A heading says what happened, and the cells whether they hold its date, its time of day or both.
/// </summary>
/// <param name="unit">Set if the user says that the times are plain numbers.</param>
internal sealed partial class TimeColumnChoice(TableSample sample, TimeUnit? unit, Doubts doubts)
{
    private const Term NotOfOrder = Term.Due | Term.Other;

    private Table Table => sample.Table;

    /// <param name="taken">The columns that have another meaning.</param>
    public int[] Time(int[] taken)
    {
        int[] open = [.. sample.Columns.Except(taken)];
        if (Table.Header.Column(OrderExport.TimeHeading) is { } micros && open.Contains(micros))
        {
            return [micros];
        }

        int[] headed = [.. ColumnRole.Time.In(sample.Headings).Except(taken).Where(MayHoldTimes).OrderBy(IsBareNumber)];
        if (sample.Rows is [])
        {
            return [.. headed.Take(1)];
        }

        if (unit is not null)
        {
            return OfNumbers(headed, open) ?? Unheaded(open);
        }

        var hasDates = open.Any(IsOfDays);
        var days = Array.FindAll(headed, column => sample.ContentOf(column) != Content.Clocks && !IsSmallNumber(column)
            && !(hasDates && sample.Cells(column).All(cell => DateSpellings.OfClock(cell) != cell)));
        int[] others = [.. open.Except(headed).Where(column => IsOfDays(column) && !Mentions(column, Term.Afterwards))];
        return (days, others) switch
        {
            ([var day, ..], _) when !Mentions(day, Term.Afterwards) => WithClock(day, open),
            ([var day, ..], []) when days.Length == 1 || ColumnRole.Time.IsFirst(sample.Headings[day]) => WithClock(day, open),
            ([], [var day]) when Mentions(day, Term.When | Term.Created) => WithClock(day, open),
            ([], []) when headed is [_, ..] && !hasDates => WithoutDates(headed, open),
            _ => Unheaded(open),
        };
    }

    /// <param name="taken">The columns that have another meaning.</param>
    public int[] Due(int[] taken)
    {
        if (Table.Header.Column(OrderExport.DueHeading) is { } micros)
        {
            return [micros];
        }

        int[] headed = [.. ColumnRole.Due.In(sample.Headings).Except(taken)
            .Where(column => sample.ContentOf(column) is not (Content.Nothing or Content.Words))];
        var clocks = Array.FindAll(headed, column => sample.ContentOf(column) == Content.Clocks);
        return [.. headed.Except(clocks).Take(1), .. clocks.Take(1)];
    }

    /// <summary>What a user who names the times may have overlooked.</summary>
    public string? Overlooked(int[] named, int[] taken)
    {
        int[] open = [.. sample.Columns.Except([.. named, .. taken]).Where(column => !Mentions(column, NotOfOrder))];
        return named switch
        {
            [var clock] when sample.ContentOf(clock) == Content.Clocks && open.Where(sample.IsDated).ToList() is [var day, ..] =>
                $"All lines are on one day, although {Table.NameOf(day)} holds dates. To use them, give {Flag(day, clock)}.",
            [var day] when IsOfWholeDays(day) && Clocks(day, open) is [var clock, ..] =>
                $"The lines have no times of day, although {Table.NameOf(clock)} holds some. To use them, give {Flag(day, clock)}.",
            _ => null,
        };
    }

    private static string Flag(params int[] columns) => $"--time-column {string.Join(',', columns.Select(column => column + 1))}";

    private bool Mentions(int column, Term terms) => sample.Headings[column].Mentions(terms);

    private bool IsOfWholeDays(int column) =>
        unit is null ? sample.ContentOf(column) == Content.Dates : unit == TimeUnit.Days && sample.WholeNumbers(column) is not null;

    private bool IsOfDays(int column) => sample.IsDated(column) && !Mentions(column, NotOfOrder);

    /// <summary>Dates in an unknown spelling must be refused, and not passed over for some later event's.</summary>
    private bool MayHoldTimes(int column) => sample.Rows is [] || sample.ContentOf(column) switch
    {
        Content.Nothing or Content.Words => false,
        Content.Codes or Content.Numbers when ColumnRole.Time.IsFirst(sample.Headings[column]) || LooksLikeTimes(column) => true,
        Content.Codes => false,
        Content.Numbers => Mentions(column, Term.When) && (unit is not null || !IsSmallNumber(column)),
        _ => true,
    };

    private bool IsBareNumber(int column) =>
        sample.ContentOf(column) == Content.Numbers && !LooksLikeTimes(column) && !ColumnRole.Time.IsFirst(sample.Headings[column]);

    /// <summary>An hour, or a day of the week or month: no Unix time or serial date.</summary>
    private bool IsSmallNumber(int column) =>
        sample.ContentOf(column) == Content.Numbers && sample.Cells(column).All(cell => Numbers.Either(cell) is not >= 10_000);

    private bool LooksLikeTimes(int column) => sample.Cells(column).Count(TimeShape().IsMatch) * 2 > sample.Cells(column).Length;

    /// <summary>Whole serial dates take their times of day from another column, as other dates do.</summary>
    private int[]? OfNumbers(int[] headed, int[] open) =>
        headed.OrderBy(column => sample.ContentOf(column) != Content.Numbers).ToList() is not [var day, ..] ? null
        : [day, .. IsOfWholeDays(day) ? Clocks(day, open).Take(1) : []];

    private bool AreOfOneEvent(int day, int clock) => Mentions(day, Term.Afterwards) == Mentions(clock, Term.Afterwards)
        || sample.Headings[clock].Is(Term.Time) || sample.Headings[day].Is(Term.Date);

    /// <summary>The columns that could give the day its time, the most telling and then the nearest first.</summary>
    private int[] Clocks(int day, int[] open)
    {
        var headed = ColumnRole.Time.In(sample.Headings);
        bool IsOfSameDays(int column) => sample.Rows.All(row => row[column].StartsWith(row[day], StringComparison.Ordinal));
        bool Fits(int column) => sample.ContentOf(column) switch
        {
            Content.Clocks => true,
            Content.Stamps => (sample.Headings[column].Has(Term.Time) && !Mentions(column, Term.Date | Term.Afterwards))
                || IsOfSameDays(column),
            Content.Numbers or Content.Codes => sample.Headings[column].Has(Term.Time) && headed.Contains(column),
            _ => false,
        };
        return [.. open.Where(column => column != day && Fits(column) && !Mentions(column, NotOfOrder) && AreOfOneEvent(day, column))
            .OrderBy(column => (uint)Array.IndexOf(headed, column)).ThenBy(column => Math.Abs(column - day - 0.5))];
    }

    private int[] WithClock(int day, int[] open)
    {
        // A column headed as a date takes its time from one headed as a time, even if it has one of its own.
        bool Overrides(int clock) => sample.ContentOf(clock) == Content.Clocks && ColumnRole.Time.IsFirst(sample.Headings[clock])
            && !Mentions(day, Term.Time | Term.Created);
        if (sample.ContentOf(day) == Content.Numbers || Clocks(day, open) is not [var clock, ..]
            || (sample.ContentOf(day) != Content.Dates && !Overrides(clock)))
        {
            return [day];
        }

        var first = sample.Cells(clock)[0];
        if (sample.ContentOf(clock) is Content.Numbers or Content.Codes && TimeCell.Parse("2024-01-01", first) is null)
        {
            doubts.Add($"{Table.NameOf(clock)} may hold the time of day, but {Words.Quote(first)} is none. Write it as 14:05, or " +
                $"add {Flag(day)} to spread each day's lines over the working hours.");
        }
        else if (!Mentions(clock, Term.When | Term.Created))
        {
            doubts.Add($"{Table.NameOf(clock)} may hold the orders' times of day. If so, add {Flag(day, clock)}. If not, add {Flag(day)}.");
        }

        return [day, clock];
    }

    /// <summary>Times of day alone put every line on one day, which is wrong if some column tells the days apart.</summary>
    private int[] WithoutDates(int[] headed, int[] open)
    {
        var time = headed.OrderBy(column => sample.ContentOf(column) != Content.Clocks).First();
        var days = open.Where(column => column != time && !Mentions(column, NotOfOrder) && sample.Cells(column).Distinct().Skip(1).Any()
            && (Mentions(column, Term.Date) || DayWord().IsMatch(Table.Header[column]) || LooksLikeDays(column)));
        if (sample.ContentOf(time) == Content.Clocks && days.ToList() is [var day, ..])
        {
            doubts.Add($"{Table.NameOf(day)} may tell the days apart, but {Words.Quote(sample.Cells(day)[0])} is no date. " +
                $"Write it as 2024-03-31 and add {Flag(day, time)}. To put all lines on one day, add {Flag(time)}.");
        }

        return [time];
    }

    private bool LooksLikeDays(int column) => sample.ContentOf(column) == Content.Codes && LooksLikeTimes(column);

    /// <summary>Pacing a file whose times merely went unrecognised would give a plausible wrong answer.</summary>
    private int[] Unheaded(int[] open)
    {
        bool IsWorded(int column) => TimeWord().IsMatch(Table.Header[column])
            || (Mentions(column, Term.When) && sample.ContentOf(column) is not (Content.Nothing or Content.Words));
        int[] suspects = [.. open.Where(column => sample.IsDated(column) || IsWorded(column) || LooksLikeTimes(column))
            .OrderBy(column => !sample.IsDated(column)).ThenBy(column => Mentions(column, NotOfOrder | Term.Afterwards))
            .ThenBy(column => sample.ContentOf(column) != Content.Clocks).ThenBy(column => !IsWorded(column))];
        if (suspects is not [var likeliest, ..])
        {
            return [];
        }

        int[] time = [likeliest, .. sample.ContentOf(likeliest) == Content.Dates ? Clocks(likeliest, open).Take(1) : []];
        var others = suspects.Except(time).Where(sample.IsDated).Select(column => $"{column + 1}").ToList();
        doubts.Add($"{string.Join(" and ", time.Select(Table.NameOf))} may hold the orders' times. If so, add {Flag(time)}. " +
            (others is [] ? "" : $"There are dates in column {Words.List(others)} too. ") +
            "To pace the lines by the demand rate, add --time-column none.");
        return time;
    }

    [GeneratedRegex(@"dat[aeou]|time|day|zeit|fecha|hora|heure|when|created|^ts$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeWord();

    [GeneratedRegex("day|dow", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DayWord();

    /// <summary>Unix time, a spreadsheet's serial date, or anything with a clock or a year in it.</summary>
    [GeneratedRegex(@"^1[0-9]{9}([0-9]{3}|[.,][0-9]+)?$|^4[0-9]{4}[.,][0-9]{3,}$|[0-9]:[0-5][0-9]|\b20[0-9]{2}[-/年]|[-/ ]20[0-9]{2}$")]
    private static partial Regex TimeShape();
}
