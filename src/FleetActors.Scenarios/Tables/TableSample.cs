namespace FleetActors.Scenarios;

/// <summary>What most cells of a column are.</summary>
internal enum Content
{
    Nothing,

    /// <summary>Dates, with no time of day or only midnight.</summary>
    Dates,

    /// <summary>Dates with a time of day.</summary>
    Stamps,
    Clocks,
    Numbers,

    /// <summary>Other text with digits.</summary>
    Codes,
    Words,
}

/// <summary>The headings and first rows of a table, by which its columns are judged.</summary>
internal sealed class TableSample
{
    private const int MostRows = 1000;
    private const int CellsJudged = 50;

    private readonly Dictionary<int, Content> contents = [];
    private readonly Dictionary<int, string[]> cells = [];
    private readonly Lazy<HashSet<int>> filled;

    public TableSample(Table table)
    {
        Table = table;
        Rows = [.. table.Rows.Take(MostRows)];
        var width = Rows.Append(table.Header).Max(row => row.Cells.Length);
        Headings = [.. Enumerable.Range(0, width).Select(column => new Heading(table.Header[column]))];
        filled = new(() => [.. table.Rows.SelectMany(row => Enumerable.Range(0, row.Cells.Length).Where(column => row[column] != ""))]);
    }

    public Table Table { get; }

    public TableRow[] Rows { get; }

    /// <summary>One for each column, an empty one if there is no header.</summary>
    public Heading[] Headings { get; }

    public IEnumerable<int> Columns => Enumerable.Range(0, Headings.Length);

    public static Content ContentOf(string cell) =>
        !cell.Any(char.IsDigit) ? Content.Words
        : Numbers.Either(cell) is not null && !(cell.Length is 8 or 14 && cell[..2] is "19" or "20") ? Content.Numbers
        : TimeCell.Parse(cell, "") switch
        {
            { Date: "" } => Content.Clocks,
            { } stamp when OrderDates.IsDate(stamp.Date) => stamp.Micros is null or 0 ? Content.Dates : Content.Stamps,
            _ => Numbers.Either(cell) is null ? Content.Codes : Content.Numbers,
        };

    public static bool IsTime(string cell) => ContentOf(cell) is Content.Dates or Content.Stamps or Content.Clocks;

    /// <summary>Such a row is an order, and no header.</summary>
    public static bool HasTime(TableRow row) => row.Cells.Any(IsTime);

    public Content ContentOf(int column) => contents.TryGetValue(column, out var content) ? content : contents[column] = Judge(column);

    public bool IsDated(int column) => ContentOf(column) is Content.Dates or Content.Stamps;

    /// <summary>The cells that are not empty, from further down if the first rows have none.</summary>
    public string[] Cells(int column) => cells.GetValueOrDefault(column) ?? (cells[column] =
    [
        .. (Rows.Any(row => row[column] != "") ? Rows : Rows.Length == MostRows && filled.Value.Contains(column) ? Table.Rows : [])
            .Select(row => row[column]).Where(cell => cell != "").Take(MostRows),
    ]);

    /// <summary>Null unless the column has cells, and all are whole numbers.</summary>
    public double[]? WholeNumbers(int column) =>
        Cells(column).Select(cell => Numbers.Either(cell) ?? double.NaN).ToArray() is [_, ..] numbers && numbers.All(double.IsInteger)
            ? numbers
            : null;

    /// <summary>Whether it can name things: text, or numbers with no fractions.</summary>
    public bool HoldsNames(int column) => ContentOf(column) is Content.Codes or Content.Words
        || (ContentOf(column) == Content.Numbers && Cells(column).All(cell => !(Numbers.Either(cell) % 1 > 0)));

    private Content Judge(int column)
    {
        var counts = Cells(column).Take(CellsJudged).CountBy(ContentOf).ToDictionary();
        var dated = counts.GetValueOrDefault(Content.Dates) + counts.GetValueOrDefault(Content.Stamps);
        return counts.Count == 0 ? Content.Nothing
            : dated * 2 >= counts.Values.Sum() ? counts.ContainsKey(Content.Stamps) ? Content.Stamps : Content.Dates
            : counts.OrderBy(count => count.Key).MaxBy(count => count.Value).Key;
    }
}
