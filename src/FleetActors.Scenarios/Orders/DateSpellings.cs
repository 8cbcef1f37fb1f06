using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace FleetActors.Scenarios;

/// <summary>Rewrites the dates and times of other languages and of databases in the spellings that the parsers know.</summary>
internal static partial class DateSpellings
{
    /// <summary>In German, French, Spanish, Italian, Portuguese and Dutch. The first three letters or more stand for the whole.</summary>
    private static readonly string[][] Months = [.. new[]
    {
        "januar janvier enero gennaio janeiro januari", "februar février febrero febbraio fevereiro februari",
        "märz mrz mars marzo março maart mrt", "april avril abril aprile", "mai mayo maggio maio mei", "juni juin junio giugno junho",
        "juli juillet julio luglio julho", "august août agosto augustus", "september septembre septiembre settembre setembro",
        "oktober octobre octubre ottobre outubro", "november novembre noviembre novembro",
        "dezember décembre diciembre dicembre dezembro december",
    }.Select(names => Array.ConvertAll(names.Split(' '), Letters.Fold))];

    /// <summary>SAP writes 09:12:00 as 091200.</summary>
    public static string OfClock(string text) =>
        text.Length == 6 && text.All(char.IsAsciiDigit) && text[..2] is var hour && string.CompareOrdinal(hour, "24") <= 0
            ? $"{hour}:{text[2..4]}:{text[4..]}"
            : text;

    public static string OfStamp(string text) =>
        text.Length == 14 && text.All(char.IsAsciiDigit) ? $"{text[..8]} {OfClock(text[8..])}"
        : Ascii.IsValid(text) ? text
        : OfEastAsian(string.Concat(text.Select(Letters.Narrow)));

    /// <summary>One part of a date: a month in English if it is one, and nothing for the "de" of 12 de marzo.</summary>
    public static string OfPart(string part)
    {
        var word = Letters.Fold(part);
        int[] months = word.Length < 3 ? [] : [.. Enumerable.Range(0, Months.Length)
            .Where(month => Months[month].Any(name => name.StartsWith(word, StringComparison.Ordinal)))];
        var english = CultureInfo.InvariantCulture.DateTimeFormat;
        return word == "DE" ? ""
            : months is [var only] && !english.MonthNames.Contains(part, StringComparer.OrdinalIgnoreCase)
                ? english.AbbreviatedMonthNames[only]
            : part;
    }

    private static string OfEastAsian(string text)
    {
        text = Era().Replace(Weekday().Replace(text, " "), era => Words.Exact((era.Groups["era"].Value == "令和" ? 2018 : 1988)
            + (era.Groups["year"].Success ? int.Parse(era.Groups["year"].ValueSpan, CultureInfo.InvariantCulture) : 1)));
        text = Day().Replace(text, "${y}-${m}-${d} ");
        text = Clock().Replace(text, clock =>
            $"{clock.Groups["h"].Value}:{clock.Groups["m"].Value.PadLeft(2, '0')}:{clock.Groups["s"].Value.PadLeft(2, '0')}");
        return Half().Replace(text, half => $" {half.Groups["clock"].Value} {(half.Groups["pm"].Success ? "PM" : "AM")}").Trim();
    }

    [GeneratedRegex(@"\([月火水木金土日월화수목금토일]\)|[月火水木金土日]曜日|(星期|周|週)[一二三四五六日天]|[월화수목금토일]요일")]
    private static partial Regex Weekday();

    [GeneratedRegex("(?<era>令和|平成)((?<year>[0-9]{1,2})|元)")]
    private static partial Regex Era();

    [GeneratedRegex(@"(?<y>[0-9]{4})\s*[年년]\s*(?<m>[0-9]{1,2})\s*[月월]\s*(?<d>[0-9]{1,2})\s*[日号일]?\s*")]
    private static partial Regex Day();

    [GeneratedRegex(@"(?<h>[0-9]{1,2})\s*[時时点시](\s*(?<m>[0-9]{1,2})\s*[分분](\s*(?<s>[0-9]{1,2})\s*[秒초])?)?")]
    private static partial Regex Clock();

    [GeneratedRegex(@"\s*(上午|午前|오전|(?<pm>下午|午後|오후))\s*(?<clock>[0-9:]+)")]
    private static partial Regex Half();
}
