using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace FleetActors.Scenarios;

/// <summary>
/// A delimited file as people save it. The header is the first row that names the wanted columns, under whichever
/// delimiter makes it so; that one search settles the delimiter and passes over any title.
/// </summary>
internal sealed class Table(TextFile file, Delimiter delimiter, Row header)
{
    private static readonly Delimiter[] Delimiters =
        [new(",", "comma"), new(";", "semicolon"), new("\t", "tab"), new("|", "bar")];

    private static readonly char[] Padding =
        [.. Enumerable.Range(0, char.MaxValue).Select(code => (char)code).Where(char.IsWhiteSpace), '\uFEFF', '\u200B'];

    public Row Header => header;

    public bool CommaSeparated => delimiter.Text == ",";

    /// <summary>How it was read, for the notes.</summary>
    public string Form => $"{delimiter.Name}-separated" +
        (file.AssumedEncoding is { } name ? $", not Unicode and so taken as {name} (files.encoding changes that)" : "");

    /// <summary>The rows below the header, without blank ones and repeats of the header.</summary>
    public IEnumerable<Row> Rows => Read(file, delimiter, strict: true)
        .Where(row => row.Line > header.Line
            && !row.Cells.AsSpan().SequenceEqual(header.Cells, StringComparer.OrdinalIgnoreCase));

    public static Table? Find(TextFile file, Func<Row, bool> isHeader) =>
        Delimiters.SelectMany(delimiter => Top(file, delimiter).Where(row => row.Cells.Length > 1 && isHeader(row)).Take(1)
                .Select(row => new Table(file, delimiter, row)))
            .MinBy(table => table.Header.Line);

    /// <summary>A file whose very first row is data, read as if it had these headings.</summary>
    public static Table? Headless(TextFile file, Func<Row, bool> isData, params string[] headings) =>
        Delimiters.Reverse().Where(delimiter => Top(file, delimiter).Take(1).Any(isData))
            .Select(delimiter => new Table(file, delimiter, new Row(file.Name, 0, headings))).FirstOrDefault();

    /// <summary>Shows the likeliest header, so that the user can name its columns.</summary>
    public static BadInputException NoHeader(TextFile file, string wanted, string remedy)
    {
        var rows = Delimiters.SelectMany(delimiter => Top(file, delimiter)).ToList();
        if (rows.Count == 0)
        {
            return new BadInputException($"{file.Name} is empty. It needs a header row with {wanted}, and rows below it.");
        }

        var widest = rows.MaxBy(row => row.Cells.Length);
        return widest.Error($"found no header with {wanted} in {Words.Quote(Words.List(widest.Cells))}. {remedy}");
    }

    /// <summary>More cells than headings mean that an unquoted delimiter has shifted them.</summary>
    public string? Overflow(Row row) => row.Cells.Length <= header.Cells.Length ? null
        : $"the row has {row.Cells.Length} cells, but the header has {header.Cells.Length}. " +
            $"Quote any cell that holds a {delimiter.Name}";

    /// <summary>For files in which every row counts.</summary>
    public IEnumerable<Row> WholeRows() =>
        Rows.Select(row => Overflow(row) is { } problem ? throw row.Error(problem + ".") : row);

    public void RefuseTwins(IEnumerable<int> columns)
    {
        var headings = Array.ConvertAll(header.Cells, Row.Bare);
        foreach (var column in columns.Where(column => headings.Count(heading => heading == headings[column]) > 1))
        {
            throw header.Error($"two columns are named {Words.Quote(header[column])}. Rename the one that does not count.");
        }
    }

    private static IEnumerable<Row> Top(TextFile file, Delimiter delimiter) =>
        Read(file, delimiter, strict: false).Take(Limits.RowsAboveHeader + 1);

    private static IEnumerable<Row> Read(TextFile file, Delimiter delimiter, bool strict)
    {
        var line = 1;
        using var parser = new CsvParser(new StringReader(file.Text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.Text,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,

            // A stray quote, as in 5" nail, is text. One that opens a cell and swallows the next lines would lose them.
            BadDataFound = bad =>
            {
                if (strict && bad.Field.Contains('\n'))
                {
                    throw new Row(file.Name, line, []).Error("a quote is not closed. Close it, or double it if it is text.");
                }
            },
        });
        for (; parser.Read(); line = parser.RawRow + 1)
        {
            if (parser.Count > Limits.Columns)
            {
                throw new Row(file.Name, line, []).Error($"there are over {Limits.Columns} cells. Put each row on its own line.");
            }

            var cells = Array.ConvertAll(parser.Record!, cell => cell.Trim(Padding));
            var used = Array.FindLastIndex(cells, cell => cell != "") + 1;
            if (used > 0)
            {
                yield return new Row(file.Name, line, used == cells.Length ? cells : cells[..used]);
            }
        }
    }
}

internal sealed record Delimiter(string Text, string Name);
