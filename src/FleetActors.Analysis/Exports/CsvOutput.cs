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
    private readonly char[] digits = new char[SecondsText.Longest];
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

    /// <summary>With a decimal point even if it is whole, as the times have.</summary>
    public void Real(double? value) =>
        Field(value?.ToString(value % 1 == 0 && Math.Abs(value.Value) < 1e15 ? "F1" : "R", CultureInfo.InvariantCulture));

    public void Seconds(SimTime? value) => Field(value is { } time ? SecondsText.Of(time, digits) : []);

    public void EndRow()
    {
        text.Write('\n');
        inRow = false;
    }

    public void Dispose() => text.Dispose();

    private int Format(long number)
    {
        number.TryFormat(digits, out var length, provider: CultureInfo.InvariantCulture);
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
