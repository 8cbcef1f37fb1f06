using System.Buffers;
using System.Text.RegularExpressions;

namespace FleetActors.Scenarios;

/// <summary>SKUs in CSV cells. One that a spreadsheet would run as a formula gets an apostrophe, which reading removes.</summary>
internal static partial class Skus
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\t\n\"");

    private static readonly string[] Totals =
    [
        "TOTAL", "TOTALS", "SUBTOTAL", "GRANDTOTAL", "SUM", "SUMME", "GESAMT", "GESAMTERGEBNIS", "TOTALGENERAL", "TOTALE", "TOTAAL",
        "RAZEM", "ИТОГО", "合計", "合计", "总计", "総計",
    ];

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static string ToCell(string sku)
    {
        var text = LooksLikeFormula(sku) ? "'" + sku : sku;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    public static string FromCell(string cell) => cell.StartsWith('\'') && LooksLikeFormula(cell) ? cell[1..] : cell;

    /// <summary>Whether it heads the row of sums that a report has below its table.</summary>
    public static bool IsTotal(string sku) =>
        sku.Length < 16 && Totals.Contains(Letters.Fold(sku));

    /// <summary>Why the text cannot stand for a bin, if it cannot.</summary>
    public static string? Problem(string sku) =>
        sku.Length > Limits.SkuLength ? $"the SKU is longer than {Limits.SkuLength} characters. Check --sku-column"
        : Rounded().IsMatch(sku) ? $"a spreadsheet has rounded the SKU to {sku}, which merges SKUs. Export the column as text"
        : null;

    private static bool LooksLikeFormula(string text) => text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@', ..];

    /// <summary>As Excel writes it, or as R and Python write a number of 11 digits or more.</summary>
    [GeneratedRegex(@"^[0-9]([.,][0-9]+)?(E\+[0-9]+|e\+[1-9][0-9])$")]
    private static partial Regex Rounded();
}
