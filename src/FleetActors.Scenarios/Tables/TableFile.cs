namespace FleetActors.Scenarios;

/// <summary>
/// A file as people save it. The header is the first row that names the wanted columns, in whichever sheet or under
/// whichever delimiter; that one search settles the delimiter, finds the sheet and passes over any title.
/// </summary>
/// <param name="Sheets">A workbook's sheets, or a text under each delimiter.</param>
/// <param name="Lines">Of a text. A workbook has its own limits.</param>
internal sealed record TableFile(string Name, Sheet[] Sheets, DecimalMark Mark, int Lines = 0)
{
    /// <summary>Whether the user chose the sheets, so that each must hold a table.</summary>
    public bool SheetsAreNamed { get; init; }

    /// <summary>Whether it is a run's own copy, which must read as it always has, whatever has been learnt of users' files.</summary>
    public bool IsStored { get; init; }

    public bool IsEmpty => Sheets.All(sheet => sheet.Top is []);

    public bool IsText => Sheets is [DelimitedSheet, ..];

    public static TableFile Of(TextFile file, DecimalMark mark) =>
        new(file.Name, Array.ConvertAll<Delimiter, Sheet>(Delimiter.All, delimiter => new DelimitedSheet(file, delimiter)), mark,
            file.Text.AsSpan().Count('\n'));

    /// <summary>One for a text and one for each sheet that has such a header, or null if there is none.</summary>
    public Table[]? Headed(Func<TableRow, bool> isHeader)
    {
        // Above wider rows, a lone cell is a title.
        bool IsWide(Sheet sheet) => (IsText ? Sheets : [sheet]).Any(s => s.Top.Count(row => row.Cells.Length > 1) * 2 >= s.Top.Length);
        var tables = Sheets
            .SelectMany(sheet => sheet.Top.Where(row => isHeader(row) && (row.Cells.Length > 1 || !IsWide(sheet)))
                .Select(row => new Table(sheet, row)))
            .OrderBy(table => table.Header.Cells.Length == 1).ThenBy(table => table.Header.Line).ToList();
        return Pick(IsText ? tables : Sheets.SelectMany(sheet => tables.Where(table => table.Sheet == sheet).Take(1)));
    }

    /// <summary>With no header to go by, the delimiter is the one that parts the most rows. A comma may be a decimal mark.</summary>
    public Table[]? ByPosition(Func<Sheet, Table?> find) => Pick(
        (IsText ? Sheets.Reverse().OrderByDescending(sheet => sheet.Top.Count(row => row.Width > 1)) : Sheets.AsEnumerable())
            .Select(find).OfType<Table>());

    /// <summary>Refuses to choose among sheets, and says which were not read.</summary>
    /// <param name="flag">What names a sheet.</param>
    public void CheckSheets(Table[] tables, string flag, Action<string> note)
    {
        static string Titles(IEnumerable<Sheet> sheets) => Words.List(sheets.OfType<Worksheet>().Select(sheet => sheet.Title));
        var read = Array.ConvertAll(tables, table => table.Sheet);
        if (tables.Length > 1 && !SheetsAreNamed)
        {
            throw new BadInputException($"{Name}: the sheets {Titles(read)} could each be meant. Choose with {flag}.");
        }

        if (Titles(Sheets.Except(read).Where(sheet => sheet.Top is not [])) is not "" and var others)
        {
            note(SheetsAreNamed ? throw new BadInputException($"{Name}: the columns are not in {others}. Check {flag}.")
                : $"Passed over {others} in {Name}: the columns are not there.");
        }
    }

    /// <summary>For a file with rows and without the wanted headings: the table in which the most rows have one width.</summary>
    public Table Likeliest()
    {
        var (sheet, width, _) = Sheets
            .SelectMany(sheet => sheet.Top.CountBy(row => row.Width).Select(same => (Sheet: sheet, Width: same.Key, Rows: same.Value)))
            .MaxBy(one => (one.Width > 1, one.Rows, one.Width));
        var first = sheet.Top.Where(row => row.Width >= width).OrderBy(row => row.Cells.Length == 1).First();
        return TableSample.HasTime(first) ? Table.Headless(sheet, first) : new Table(sheet, first);
    }

    private Table[]? Pick(IEnumerable<Table> tables) => tables.Take(IsText ? 1 : Limits.Sheets).ToArray() is [_, ..] found ? found : null;
}
