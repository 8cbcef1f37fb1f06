using System.Globalization;
using System.Text.Json;

namespace FleetActors.Scenarios;

/// <summary>Pieces of messages, the same in every locale.</summary>
internal static class Words
{
    private const int LongestQuote = 120;

    /// <summary>Users' text, without the control characters that a terminal would obey.</summary>
    public static string Plain(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format ? '?' : c));

    public static string Quote(string text) => $"'{Plain(text.Length > LongestQuote ? text[..LongestQuote] + "..." : text)}'";

    public static string List(IEnumerable<string> items) => string.Join(", ", items);

    public static string And(IEnumerable<string> items) =>
        items.ToArray() is [_, _, ..] all ? $"{List(all[..^1])} and {all[^1]}" : string.Concat(items);

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Reads back as the same number.</summary>
    public static string Exact(IFormattable number) => number.ToString(null, CultureInfo.InvariantCulture);

    /// <summary>LeastLoaded is written least-loaded.</summary>
    public static string Of<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());
}
