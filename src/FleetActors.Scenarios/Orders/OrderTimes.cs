namespace FleetActors.Scenarios;

/// <summary>In microseconds.</summary>
internal enum TimeUnit : long
{
    Microseconds = 1,
    Milliseconds = 1_000,
    Seconds = 1_000_000,
    Minutes = 60_000_000,
    Days = 86_400_000_000,
}

/// <summary>Gathers the time of each order line, and turns them into simulated times once all are known.</summary>
internal sealed class OrderTimes(OrderOptions options, OrderDates dates)
{
    private const long Untimed = long.MinValue;

    private readonly List<(int Date, long Micros)> lines = [];
    private (Form Form, string Where)? first;
    private ((string, string) Cells, TimeCell? Stamp) latest;
    private bool? zoned;

    private enum Form
    {
        RunTime,
        PlainNumber,
        TimeOfDay,
        Date,
        Missing,
    }

    public bool IsPaced => first?.Form == Form.Missing;

    public bool AreDated => first?.Form == Form.Date;

    /// <summary>Whether they count from the start of a run.</summary>
    public bool AreOfRun => first?.Form == Form.RunTime;

    /// <summary>Null unless some have a time of day.</summary>
    public bool? AreZoned => zoned;

    /// <summary>Once the times are known: the number of each date's day.</summary>
    public int[] Days { get; private set; } = [0];

    /// <summary>Once the times are known: time 0, as the file counts.</summary>
    public long Origin { get; private set; }

    /// <summary>Once the times are known: the date and time of the first order, as far as the file tells.</summary>
    public SimTime? Start =>
        Date ?? (first?.Form is Form.Date or Form.TimeOfDay ? Dates.Monday + (new SimTime(Origin) + SimTime.Day).OfDay() : null);

    /// <summary>Once the times are known: whether the start has a made-up date, because the file tells only its time of day.</summary>
    public bool IsDateMadeUp => Date is null && Start is not null;

    /// <summary>Once the times are known: whether some were spread over the working hours.</summary>
    public bool AreSpread { get; private set; }

    private SimTime? Date => first?.Form switch
    {
        Form.Date when dates.AreCertain && new SimTime(Origin) is { Micros: >= 0 } date && date <= Dates.Latest => date,
        Form.PlainNumber when options.TimeUnit == TimeUnit.Days => Since(Dates.SerialEpoch, years: 90),
        Form.PlainNumber => Since(Dates.UnixEpoch, years: 20),
        _ => null,
    };

    /// <summary>Adds the row's time, or says what is wrong with it.</summary>
    public string? Add(TableRow row, TimeColumns columns) =>
        columns.Indexes is [] ? Keep(row, Form.Missing, 0, 0)
        : columns.Unit is { } unit ? AddNumber(row, columns, unit) : AddStamp(row, columns.Indexes);

    /// <summary>In the order they were added. Time 0 is the first order, unless the file holds a run's own times.</summary>
    public long[] Micros(Action<string> note)
    {
        if (IsPaced)
        {
            var rate = options.PerMinute;
            note($"The lines have no times, so they arrive in file order, evenly at {Words.Exact(rate)} a minute (demand.per-minute). " +
                "Real orders bunch, and wait longer.");
            return [.. Enumerable.Range(0, lines.Count).Select(i => (long)Math.Round(i * (double)TimeUnit.Minutes / rate))];
        }

        int[] used = [.. lines.Select(line => line.Date).Distinct()];
        Days = first?.Form is Form.Date or Form.TimeOfDay ? dates.Days(used, note) : Days;
        SpreadUntimed(used.Length, note);
        var micros = lines.Select(line => (Days[line.Date] * (long)TimeUnit.Days) + line.Micros).ToArray();
        Origin = first?.Form == Form.RunTime ? 0 : micros.Min();
        if (first?.Form == Form.PlainNumber && options.TimeUnit == TimeUnit.Days && micros.All(time => time % (long)TimeUnit.Days == 0))
        {
            note("The times are whole days, so each day's lines arrive together at midnight. Written as dates, they would be spread.");
        }

        return Array.ConvertAll(micros, time => time - Origin);
    }

    /// <summary>Null unless the text is a number of that unit from 0 up.</summary>
    public static long? MicrosOf(string text, DecimalMark mark, TimeUnit unit) =>
        Numbers.Parse(text, mark) is not { } number || number < 0 || number * (long)unit > SimTime.Never.Micros ? null

        // A spreadsheet's fraction of a day is a rounded clock time.
        : (long)(unit == TimeUnit.Days ? Math.Round(number * 86_400) * 1e6 : Math.Round(number * (long)unit));

    /// <summary>Beside a serial date.</summary>
    private static long? TimeOfDay(string text, DecimalMark mark) => text == "" ? 0
        : Numbers.Parse(text, mark) is >= 0 and < 1 ? MicrosOf(text, mark, TimeUnit.Days)
        : TimeCell.Parse(DateSpellings.OfClock(text), "") is { Date: "", Zoned: false } clock ? clock.Micros : null;

    /// <summary>A number is a date if it is so many years past the epoch, and within two centuries of it.</summary>
    private SimTime? Since(SimTime epoch, int years) =>
        new SimTime(Origin).Days / 365 is var past && past >= years && past < 200 ? epoch + new SimTime(Origin) : null;

    private string? AddNumber(TableRow row, TimeColumns columns, TimeUnit unit)
    {
        var text = row[columns.Indexes[0]];
        var clock = columns.Indexes is [_, var second] ? row[second] : "";
        if (TimeOfDay(clock, columns.Mark) is not { } ofDay)
        {
            return $"the time of day {Words.Quote(clock)} is neither such as 14:05 nor a fraction of a day. Correct it";
        }

        return MicrosOf(text, columns.Mark, unit) is { } micros
            ? Keep(row, columns.RunTime ? Form.RunTime : Form.PlainNumber, 0, clock == "" ? micros : micros - (micros % (long)unit) + ofDay)
            : $"the time {Words.Quote(text)} is not a number of {Words.Of(unit)} from 0 up. Correct it";
    }

    private string? AddStamp(TableRow row, int[] columns)
    {
        // The lines of one order share their time, so it is parsed once.
        var cells = (Date: row[columns[0]], Time: columns is [_, var clock] ? row[clock] : "");
        latest = cells == latest.Cells ? latest : (cells, TimeCell.Parse(cells.Date, cells.Time));
        if (latest.Stamp is not { } stamp || dates.Add(stamp.Date, row) is not { } date)
        {
            var text = string.Join(' ', columns.Select(column => row[column]));
            return Numbers.Either(text) is null
                ? $"{Words.Quote(text)} is not a date and time {dates.Expectation}. Correct it, or set --time-column"
                : $"the time {Words.Quote(text)} is a plain number. Add --time-unit (seconds for Unix time, days for serial dates)";
        }

        if (stamp.Micros is not null && (zoned ??= stamp.Zoned) != stamp.Zoned)
        {
            throw row.Error("some times have a time zone and some have none. Write them all one way.");
        }

        return Keep(row, stamp.Date == "" ? Form.TimeOfDay : Form.Date, date, stamp.Micros ?? Untimed);
    }

    private string? Keep(TableRow row, Form form, int date, long micros)
    {
        var (expected, where) = first ??= (form, row.Where);
        if (form != expected)
        {
            static string Name(Form form) => (form == Form.Missing ? "" : "a ") + Words.Of(form);
            throw row.Error($"the time is {Name(form)}, but at {where} it is {Name(expected)}. Write them all one way.");
        }

        lines.Add((date, micros));
        return null;
    }

    private void SpreadUntimed(int dateCount, Action<string> note)
    {
        // Databases export a date as midnight of that day.
        var allMidnight = dateCount > 1 && lines.All(line => line.Micros is 0 or Untimed);
        var untimed = Enumerable.Range(0, lines.Count).Where(i => allMidnight || lines[i].Micros == Untimed).ToList();
        var (from, to) = options.WorkingHours;
        var start = from.Ticks / TimeSpan.TicksPerMicrosecond;
        var span = (to - from).Ticks / TimeSpan.TicksPerMicrosecond;
        foreach (var day in untimed.GroupBy(i => Days[lines[i].Date]))
        {
            var count = day.Count();
            foreach (var (rank, i) in day.Index())
            {
                lines[i] = (lines[i].Date, start + (span * rank / count));
            }
        }

        AreSpread = untimed.Count > 0;
        if (AreSpread)
        {
            note($"Spread {Words.Count(untimed.Count, "line")} with no time of day evenly over " +
                FormattableString.Invariant($"{from:HH:mm} to {to:HH:mm} of their day, in file order (--working-hours)."));
        }
    }
}
