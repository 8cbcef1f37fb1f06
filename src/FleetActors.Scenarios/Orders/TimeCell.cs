using System.Globalization;
using System.Text.RegularExpressions;

namespace FleetActors.Scenarios;

/// <summary>A time cell split in two. The date stays text, because only the whole file can tell 1/2 from 2/1.</summary>
/// <param name="Date">Empty for a time of day alone.</param>
/// <param name="Micros">From midnight, in UTC if there is a zone. Null for a date alone.</param>
internal readonly partial record struct TimeCell(string Date, long? Micros, bool Zoned)
{
    private const int Longest = 80;

    /// <summary>In hours. CST, IST and BST each stand for several zones.</summary>
    private static readonly Dictionary<string, int> Zones =
        new[] { ("PST", -8), ("PDT", -7), ("MST", -7), ("MDT", -6), ("EST", -5), ("EDT", -4), ("CET", 1), ("CEST", 2), ("JST", 9) }
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null if the time of day is impossible. A second cell, if not empty, overrides any time in the first.</summary>
    public static TimeCell? Parse(string date, string time) => (Parse(date), Parse(DateSpellings.OfClock(time))) switch
    {
        ({ } day, _) when time == "" => day,
        ({ } day, { Micros: not null } clock) => date == "" ? null : clock with { Date = day.Date },
        _ => null,
    };

    private static TimeCell? Parse(string written)
    {
        if (written.Length > Longest)
        {
            return null;
        }

        var text = DateSpellings.OfStamp(written);
        var match = Clock().Match(text);
        if (!match.Success)
        {
            return new TimeCell(text, null, false);
        }

        int Part(string name) =>
            match.Groups[name] is { Success: true } part ? int.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : 0;
        var hour = Part("h");
        var half = match.Groups["half"].Value.ToUpperInvariant();

        // A spreadsheet's [h]:mm:ss counts on past midnight.
        var isElapsed = match.Index == 0 && match.Groups["s"].Success;
        if (hour > (half != "" ? 12 : isElapsed ? int.MaxValue : 23))
        {
            return null;
        }

        hour = half == "" ? hour : (hour % 12) + (half == "P" ? 12 : 0);
        var zone = (((Part("zh") * 60) + Part("zm")) * (match.Groups["sign"].Value == "-" ? -1 : 1))
            + (Zones.GetValueOrDefault(match.Groups["zone"].Value) * 60);
        var seconds = (((hour * 60L) + Part("m") - zone) * 60) + Part("s");
        var fraction = int.Parse(match.Groups["f"].Value.PadRight(6, '0'), CultureInfo.InvariantCulture);
        return new TimeCell(text[..match.Index], (seconds * 1_000_000) + fraction, match.Groups["zone"].Success);
    }

    [GeneratedRegex(
        """
        (?n) (^|,?\s+|T) (?<h>[0-9]{1,5}) [:h] (?<m>[0-5][0-9]) (:(?<s>[0-5][0-9]) ([.,](?<f>[0-9]{1,6})[0-9]*)?)?
        \s* ((?<half>[AP])\.?\s?M\.? | Uhr)?
        \s* (?<zone>Z|UTC|GMT|[PME][SD]T|CES?T|JST|(UTC|GMT)?(?<sign>[-+])(?<zh>[01][0-9])(:?(?<zm>[0-5][0-9]))?)? $
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Clock();
}
