using System.Globalization;
using ExcelDataReader;

namespace FleetActors.Scenarios;

/// <summary>A sheet of a workbook, with each cell as the text that a clean CSV file would hold.</summary>
internal sealed class Worksheet : Sheet
{
    /// <summary>The serial date of the year 9000.</summary>
    private const double LastDay = 2_593_000;

    /// <summary>A time of day alone is a time on day 0, which in a Mac's workbook is this day. In others it is before 1900.</summary>
    private static readonly DateTime MacDayZero = new(1904, 1, 1);

    private readonly List<TableRow> rows = [];

    /// <summary>Reads the sheet that the reader is at.</summary>
    /// <param name="isMac">Whether its dates count from 1904.</param>
    public Worksheet(string file, IExcelDataReader reader, DecimalMark mark, bool isMac)
    {
        Title = Words.Quote(reader.Name);
        var name = $"{file}, sheet {Title}";
        var cells = new string[reader.FieldCount];
        for (var line = 1; reader.Read(); line++)
        {
            for (var column = 0; column < cells.Length; column++)
            {
                // A cell is often the same as the one above it, and then they share one string.
                var text = Text(reader, column, mark, isMac);
                cells[column] = text == cells[column] ? cells[column] : text;
            }

            if (TableRow.Of(name, line, cells) is { } row)
            {
                rows.Add(row);
            }
        }
    }

    /// <summary>In quotes.</summary>
    public string Title { get; }

    public override string Form => $"sheet {Title}";

    public override IEnumerable<TableRow> Rows(bool strict) => rows;

    private static string Text(IExcelDataReader reader, int column, DecimalMark mark, bool isMac) => reader.GetValue(column) switch
    {
        null => "",
        string text => Letters.Tidy(text.Contains('\r') ? text.Replace("\r\n", "\n").Replace('\r', '\n') : text),
        double days when days is >= 0 and < LastDay && IsEastAsianDate(reader, column) =>
            Date(DateTime.FromOADate(days < 1 || !isMac ? days : days + MacDayZero.ToOADate()), null),
        double number => Number(number, reader.GetNumberFormatString(column), mark),
        DateTime time => Date(time, reader.GetNumberFormatString(column)),
        TimeSpan { Ticks: >= 0 } span => Elapsed(TimeSpan.FromMilliseconds(Math.Round(span.TotalMilliseconds))),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>The built-in formats of these numbers differ by country, so the library takes them for plain numbers.</summary>
    private static bool IsEastAsianDate(IExcelDataReader reader, int column) =>
        reader.GetNumberFormatIndex(column) is (>= 27 and <= 36) or (>= 50 and <= 58)
        || reader.GetNumberFormatString(column)?.Contains("月\"d", StringComparison.Ordinal) == true;

    private static string Elapsed(TimeSpan span) => FormattableString.Invariant($"{(long)span.TotalHours:00}:{span:mm\\:ss\\.fff}");

    private static string Date(DateTime time, string? shown) => time.ToString(DateFormat(time, shown), CultureInfo.InvariantCulture);

    private static string DateFormat(DateTime time, string? shown) =>
        time.Year < 1900 || time.Date == MacDayZero ? "HH:mm:ss.FFF"
        : time == time.Date && shown?.Contains('h', StringComparison.OrdinalIgnoreCase) != true ? "yyyy-MM-dd"
        : "yyyy-MM-dd HH:mm:ss.FFF";

    /// <summary>A spreadsheet keeps 15 digits, so a longer number gets an exponent and is known for a rounded SKU.</summary>
    private static string Number(double number, string? shown, DecimalMark mark)
    {
        var whole = double.IsInteger(number);
        var text = whole && Math.Abs(number) >= 1e15 ? number.ToString("0.0#############E+0", CultureInfo.InvariantCulture)
            : whole && shown is ['0', ..] && !shown.AsSpan().ContainsAnyExcept("0-\\ ")
                ? number.ToString(shown, CultureInfo.InvariantCulture)
            : Words.Exact(number);
        return mark == DecimalMark.Comma ? text.Replace('.', ',') : text;
    }
}
