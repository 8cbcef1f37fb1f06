using System.Buffers;
using System.Globalization;
using System.Text;

namespace FleetActors.Analysis;

/// <summary>Writes RFC 4180 fields in UTF-8, making no string for a number. It leaves the stream open.</summary>
internal sealed class CsvOutput(Stream stream) : ITableOutput
{
    private const string FormulaStarts = "=+-@\t\r\n";

    /// <summary>Some spreadsheets split on semicolons and tabs as well.</summary>
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\t\"\r\n");

    private readonly StreamWriter text = new(stream, new UTF8Encoding(false), bufferSize: 16 * 1024, leaveOpen: true);
    private readonly char[] digits = new char[32];
    private bool inRow;

    public void Row(IEnumerable<string> fields)
    {
        foreach (var field in fields)
        {
            Text(field);
        }

        EndRow();
    }

    public void Begin(IReadOnlyList<Column> columns) => Row(columns.Select(column => column.Name));

    public void Empty() => Field([]);

    public void Numbers(int[] values) => Field($"[{string.Join(' ', values)}]");

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe in front.</summary>
    public void Text(string value)
    {
        if (value.AsSpan().TrimStart(' ') is [var first, ..] && FormulaStarts.Contains(first))
        {
            value = "'" + value;
        }

        Field(value.AsSpan().ContainsAny(NeedsQuotes) ? $"\"{value.Replace("\"", "\"\"")}\"" : value);
    }

    public void Flag(bool value) => Field(value ? "true" : "false");

    public void Number(long? value) => Field(value is { } number ? digits.AsSpan(0, Format(number)) : []);

    public void Real(double? value) => Field(value?.ToString(CultureInfo.InvariantCulture));

    /// <summary>Exact: the microseconds with a point put in, and no trailing zeros.</summary>
    public void Seconds(SimTime? value)
    {
        if (value is not { } time)
        {
            Field([]);
            return;
        }

        var (whole, fraction) = Math.DivRem(time.Micros, 1_000_000);
        var point = Format(whole);
        var length = point + Format(1_000_000 + fraction, point);
        digits[point] = '.';
        Field(digits.AsSpan(0, length).TrimEnd('0').TrimEnd('.'));
    }

    public void EndRow()
    {
        text.Write('\n');
        inRow = false;
    }

    public void Dispose() => text.Dispose();

    private int Format(long number, int at = 0)
    {
        number.TryFormat(digits.AsSpan(at), out var length, provider: CultureInfo.InvariantCulture);
        return length;
    }

    private void Field(ReadOnlySpan<char> value)
    {
        if (inRow)
        {
            text.Write(',');
        }

        text.Write(value);
        inRow = true;
    }
}
