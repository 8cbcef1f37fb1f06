using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;

namespace FleetActors.Scenarios;

/// <summary>Reads the sheets of an xlsx file, within limits on what it unpacks to.</summary>
internal static class Workbook
{
    private const long HarmlessBytes = 10_000_000;

    // The library asks for Windows-1252 as soon as it starts.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static TableFile Read(string name, ArraySegment<byte> bytes, TableOptions options)
    {
        MemoryStream Open() => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
        try
        {
            using var zip = new ZipArchive(Open());
            CheckSize(name, zip, bytes.Count);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(Open());
            var sheets = Sheets(name, reader, options, CountsFrom1904(zip));
            return new TableFile(name, sheets, options.DecimalMark) { SheetsAreNamed = options.Sheets is not null };
        }
        catch (Exception e) when (e is not (BadInputException or OutOfMemoryException))
        {
            // A damaged part fails in the library with nearly any type of exception.
            throw new BadInputException(
                $"{name} is not an xlsx workbook, or is damaged. Unpack it if it is an archive; save a spreadsheet as CSV or xlsx.");
        }
    }

    /// <summary>The stated sizes can be trusted, because .NET unpacks no more of an entry than it states.</summary>
    private static void CheckSize(string name, ZipArchive zip, long bytes)
    {
        var unpacked = zip.Entries.Sum(entry => (double)Math.Max((ulong)entry.Length, (ulong)entry.CompressedLength));
        if (unpacked > Math.Clamp(bytes * Limits.UnpackedRatio, HarmlessBytes, Limits.UnpackedMegabytes * 1_000_000L))
        {
            throw new BadInputException($"{name} unpacks to {Words.Number((long)(unpacked / 1e6))} MB. The limit is " +
                $"{Words.Number(Limits.UnpackedMegabytes)} MB, and {Limits.UnpackedRatio} times the file's size. Save the table as CSV.");
        }
    }

    /// <summary>The library knows, and does not tell.</summary>
    private static bool CountsFrom1904(ZipArchive zip)
    {
        using var part = zip.GetEntry("xl/workbook.xml")?.Open();
        using var xml = part is null ? null : XmlReader.Create(part);
        while (xml?.Read() == true)
        {
            if (xml.LocalName == "workbookPr")
            {
                return xml.GetAttribute("date1904") is "1" or "true";
            }
        }

        return false;
    }

    private static Sheet[] Sheets(string name, IExcelDataReader reader, TableOptions options, bool isMac)
    {
        if (reader.ResultsCount > Limits.Sheets)
        {
            throw new BadInputException($"{name} is over the limit of {Limits.Sheets} sheets. Save the table on its own.");
        }

        var sheets = new List<Sheet>();
        var titles = new List<string>();
        var cells = 0L;
        do
        {
            titles.Add(reader.Name);
            if (options.Sheets?.Any(wanted => Same(wanted, reader.Name)) ?? reader.VisibleState == "visible")
            {
                // One far cell makes every row wide, at no cost in the file's size.
                cells += (long)reader.RowCount * Math.Max(reader.FieldCount, 1);
                sheets.Add(cells <= Limits.WorkbookCells && reader.FieldCount <= Limits.Columns
                    ? new Worksheet(name, reader, options.DecimalMark, isMac)
                    : throw new BadInputException($"{name} spans over {Words.Count(Limits.WorkbookCells, "cell")}, empty ones " +
                        "included. Delete what lies beyond the table, or save it as CSV."));
            }
        }
        while (reader.NextResult());

        return options.Sheets?.FirstOrDefault(wanted => !titles.Exists(title => Same(wanted, title))) is { } missing
            ? throw new BadInputException(
                $"{name} has no sheet {Words.Quote(missing)}. Name one of: {Words.List(titles.Select(Words.Quote))}.")
            : [.. sheets];
    }

    private static bool Same(string one, string other) => one.Trim().Equals(other.Trim(), StringComparison.OrdinalIgnoreCase);
}
