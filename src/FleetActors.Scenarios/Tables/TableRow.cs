namespace FleetActors.Scenarios;

/// <param name="Cells">Trimmed, and never all empty.</param>
/// <param name="Width">The number of cells as written, with the empty ones at the end.</param>
internal readonly record struct TableRow(string File, int Line, string[] Cells, int Width = 0)
{
    private static readonly char[] Padding =
        [.. Enumerable.Range(0, char.MaxValue).Select(code => (char)code).Where(char.IsWhiteSpace), '\uFEFF', '\u200B'];

    public string Where => $"{File}, line {Line}";

    /// <summary>Empty past the end, since many programs leave out trailing empty cells.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>Null if the row is blank, or a line ruled across a printed list.</summary>
    public static TableRow? Of(string file, int line, string[] written)
    {
        var cells = Array.ConvertAll(written, cell =>
            cell is ['\uFEFF' or '\u200B', ..] or [.., '\uFEFF' or '\u200B'] || cell != cell.Trim() ? cell.Trim(Padding) : cell);
        var used = Array.FindLastIndex(cells, cell => cell != "") + 1;
        return used == 0 || (IsRule(cells[used - 1]) && cells.Count(cell => cell != "") == 1) ? null
            : new TableRow(file, line, used == cells.Length ? cells : cells[..used], cells.Length);
    }

    /// <summary>The column that a number from 1 stands for.</summary>
    public static int? Position(string name) =>
        name.All(char.IsAsciiDigit) && int.TryParse(name, out var number) && number is >= 1 and <= Limits.Columns ? number - 1 : null;

    /// <summary>Null unless all the names are positions.</summary>
    public static int[]? Positions(string[] names) =>
        names.All(name => Position(name) is not null) ? Array.ConvertAll(names, name => Position(name)!.Value) : null;

    /// <summary>The columns that the user names, by heading or position. Null unless this row has them all.</summary>
    public int[]? Named(string[] names)
    {
        var row = this;
        var columns = Array.ConvertAll(names, name => Position(name) ?? row.Column(name) ?? int.MaxValue);
        return columns.All(column => column < row.Cells.Length) ? columns : null;
    }

    /// <summary>With the other row's cells in these columns.</summary>
    public TableRow With(IEnumerable<int> columns, TableRow other)
    {
        var cells = Cells;
        var taken = columns.ToList();
        return this with
        {
            Cells = [.. Enumerable.Range(0, taken.Append(cells.Length - 1).Max() + 1)
                .Select(column => taken.Contains(column) ? other[column] : cells.ElementAtOrDefault(column) ?? "")],
        };
    }

    public BadInputException Error(string problem) => new($"{Where}: {problem}");

    /// <summary>The first of the names that heads a column, whatever its case, spaces and punctuation.</summary>
    public int? Column(params string[] names)
    {
        var headings = Array.ConvertAll(Cells, Bare);
        foreach (var name in names.Select(Bare).Where(name => name != ""))
        {
            if (Array.IndexOf(headings, name) is >= 0 and var column)
            {
                return column;
            }
        }

        return null;
    }

    public static string Bare(string heading) => string.Concat(heading.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static bool IsRule(string cell) => cell.Length >= 10 && !cell.AsSpan().ContainsAnyExcept("-|");
}
