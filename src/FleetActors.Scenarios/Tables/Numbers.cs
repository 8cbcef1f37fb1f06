using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace FleetActors.Scenarios;

internal enum DecimalMark
{
    Auto,
    Point,
    Comma,
}

/// <summary>Numbers as spreadsheets write them: either decimal mark, grouped thousands, percentages, (negatives).</summary>
internal static partial class Numbers
{
    /// <summary>Null unless the text is a finite number under this mark. Zero has no sign.</summary>
    public static double? Parse(string text, DecimalMark mark)
    {
        text = Ascii.IsValid(text) ? text : string.Concat(text.Select(Letters.Narrow));
        if (long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        var pointed = mark != DecimalMark.Comma ? text
            : string.Concat(text.Select(c => c switch { ',' => '.', '.' => ',', _ => c }));
        var bare = pointed.Replace('\u2212', '-').TrimEnd('%').TrimEnd();
        var plain = Grouped().Replace(bare, thousands => string.Concat(thousands.Value.Where(char.IsAsciiDigit)));
        const NumberStyles Styles = NumberStyles.Float | NumberStyles.AllowParentheses | NumberStyles.AllowTrailingSign;
        return double.TryParse(plain, Styles, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? (number == 0 ? 0 : number) / (text.EndsWith('%') ? 100 : 1)
            : null;
    }

    /// <summary>For when the mark cannot matter, as for the sign.</summary>
    public static double? Either(string text) => Parse(text, DecimalMark.Point) ?? Parse(text, DecimalMark.Comma);

    /// <summary>The one mark that reads a whole column, which is refused if both do and they disagree.</summary>
    public static DecimalMark MarkOf(Table table, int column, DecimalMark given)
    {
        if (given != DecimalMark.Auto)
        {
            return given;
        }

        // SAP writes every quantity with three decimals.
        if (TableRow.Bare(table.Header[column]) is "KWMENG" or "LFIMG" or "LABST"
            && table.Rows.Select(row => row[column]).FirstOrDefault(cell => cell != "") is [.., var written and ('.' or ','), _, _, _])
        {
            return written == '.' ? DecimalMark.Point : DecimalMark.Comma;
        }

        // A workbook's true numbers have a point, whatever its text cells have.
        if (table.Sheet is Worksheet && table.Rows.Any(row => row[column].Contains('.') && !row[column].Contains(',')))
        {
            return DecimalMark.Point;
        }

        TableRow? doubtful = null;
        foreach (var row in table.Rows)
        {
            var point = Parse(row[column], DecimalMark.Point);
            var comma = Parse(row[column], DecimalMark.Comma);
            if (point.HasValue != comma.HasValue)
            {
                return point.HasValue ? DecimalMark.Point : DecimalMark.Comma;
            }

            // Where commas part the cells, a point is a decimal point.
            doubtful ??= point != comma && (table.Sheet.Delimiter?.Text != "," || row[column].Contains(',')) ? row : null;
        }

        return doubtful is not { } first ? DecimalMark.Point
            : throw first.Error(
                $"{Words.Quote(first[column])} could hold thousands or decimals. Add --decimal-mark point or --decimal-mark comma.");
    }

    /// <summary>Null unless the text is a whole number from 0 to the most.</summary>
    public static int? Units(string text, DecimalMark mark, int most) =>
        Parse(text, mark) is >= 0 and var number && number <= most && double.IsInteger(number) ? (int)number : null;

    public static int Whole(TableRow row, int column, string what, int least, int most) =>
        Parse(row[column], DecimalMark.Point) is { } number && double.IsInteger(number) && number >= least && number <= most
        && !(row[column].Contains('.') && Parse(row[column], DecimalMark.Comma) is not null)
            ? (int)number
            : throw row.Error($"{what} must be a whole number from {least} to {most}, but is {Words.Quote(row[column])}.");

    [GeneratedRegex(@"(?<=^[-+(]?)[1-9][0-9]{0,2}([,'’\s][0-9]{3})+(?![0-9])")]
    private static partial Regex Grouped();
}
