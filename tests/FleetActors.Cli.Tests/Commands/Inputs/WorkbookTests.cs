using System.IO.Compression;
using ClosedXML.Excel;

namespace FleetActors.Cli.Tests;

public sealed class WorkbookTests : InputFolder
{
    private static readonly DateTime Day = new(2024, 3, 12);
    private static readonly XLCellValue[] Header = ["SKU", "Qty", "Date"];
    private static readonly XLCellValue[][] Lines = [["Ä", 1, Day.AddHours(8)], [7, 1.5, Day.AddHours(12)], ["7", 1, Day.AddHours(32)]];

    [Fact]
    public void The_orders_are_found_below_a_title_on_whichever_sheet_has_them()
    {
        var loaded = Orders(Save("o.xlsx", book =>
        {
            Sheet(book, "Cover", ["Made for the board"]);
            Sheet(book, "Old", Header, Lines[0]).Hide();
            Sheet(book, "Lines", [["March"], [], Header, .. Lines]).Cell("F4").Value = "a remark";
        }));

        Assert.Equal(CleanDigest(), Digest(loaded));
        Assert.Contains("Passed over 'Cover'", loaded.Notes[0]);
        Assert.Contains("sheet 'Lines', header on line 3", loaded.Notes[1]);
    }

    [Theory]
    [InlineData("h:mm")]
    [InlineData("[h]:mm:ss")]
    public void The_date_and_the_time_can_be_two_cells(string format) => Assert.Equal(CleanDigest(), Digest(Orders(Save("o.xlsx", book =>
        Sheet(book, "S", ["sku", "date", "time"], ["Ä", Day, 0], [7, Day, 4 / 24.0], [7, Day.AddDays(1), 0])
            .Range("C2:C4").Style.NumberFormat.Format = format))));

    [Fact]
    public void Elapsed_times_count_on_past_24_hours() => Assert.Equal(CleanDigest(), Digest(Orders(Save("o.xlsx", book =>
        Sheet(book, "S", ["sku", "time"], ["Ä", 20 / 24.0], [7, 1], [7, 44 / 24.0])
            .Range("B2:B4").Style.NumberFormat.Format = "[h]:mm:ss"))));

    [Theory]
    [InlineData(31, null, false)]
    [InlineData(57, null, true)]
    [InlineData(0, "yyyy\"年\"m\"月\"d\"日\"", false)]
    [InlineData(0, "[$-411]ggge\"年\"m\"月\"d\"日\";@", false)]
    public void East_Asian_formats_are_dates(int builtIn, string? custom, bool isMac)
    {
        var day = Day.ToOADate() - (isMac ? 1462 : 0);
        var loaded = Orders(Save("o.xlsx", book =>
        {
            book.Use1904DateSystem = isMac;
            var sheet = Sheet(book, "S", ["sku", "日付", "時刻"], ["Ä", day, 8 / 24.0], [7, day, 0.5], [7, day + 1, 8 / 24.0]);
            var dates = sheet.Range("B2:B4").Style.NumberFormat;
            _ = custom is null ? dates.SetNumberFormatId(builtIn) : dates.SetFormat(custom);
            sheet.Range("C2:C4").Style.NumberFormat.NumberFormatId = 32;
        }));

        Assert.Equal(CleanDigest(), Digest(loaded));
        Assert.Contains("The orders run from 2024-03-12 to 2024-03-13, on 2 days.", loaded.Notes);
    }

    [Fact]
    public void Date_cells_with_no_time_are_spread_and_need_no_header() => Assert.Equal(CleanDigest(), Digest(Orders(
        Save("o.xlsx", book => Sheet(book, "S", ["Ä", Day], [7, Day], [7, Day.AddDays(1)])), "--sku-column 1 --time-column 2")));

    [Fact]
    public void Several_sheets_of_orders_must_be_chosen()
    {
        var file = Save("o.xlsx", book =>
        {
            Sheet(book, "Tue", Header, Lines[0], Lines[1]);
            Sheet(book, "Wed", Header, Lines[2]);
            Sheet(book, "Notes", ["none"]);
        });

        Assert.Contains("'Tue', 'Wed' could each be meant. Choose with --sheet", Refusal(() => Orders(file)));
        Assert.Contains("no sheet 'Thu'. Name one of: 'Tue', 'Wed'", Refusal(() => Orders(file, "--sheet Thu")));
        Assert.Contains("not in 'Notes'", Refusal(() => Orders(file, "--sheet Tue --sheet Notes")));
        Assert.Single(Orders(file, "--sheet wed").Scenario.Demand.Listed!);
        Assert.Equal(CleanDigest(), Digest(Orders(file, "--sheet Tue --sheet Wed")));
    }

    [Fact]
    public void A_folder_can_mix_workbooks_and_text()
    {
        Save("days/1.xlsx", book => Sheet(book, "S", Header, Lines[0], Lines[1]));
        Save("days/~$1.xlsx", [1, 0, 2]);

        Assert.Equal(CleanDigest(), Digest(Orders(Path.GetDirectoryName(Save("days/2.csv", "sku,date\n7,2024-03-13 08:00"))!)));
    }

    [Fact]
    public void A_numeric_sku_keeps_its_digits_and_the_zeros_that_it_shows()
    {
        var file = Save("o.xlsx", book =>
            Sheet(book, "S", ["sku"], [4006381333931], [7], [7], [1.25]).Cell("A4").Style.NumberFormat.Format = "000");

        Assert.Equal(["4006381333931", "7", "007", "1.25"], Orders(file).Scenario.Bins.Labels);
    }

    [Fact]
    public void A_numeric_sku_of_16_digits_has_lost_some() => Assert.Contains(
        "sheet 'S', line 2: a spreadsheet has rounded the SKU",
        Refusal(() => Orders(Save("o.xlsx", book => Sheet(book, "S", ["sku"], [1234567890123456])))));

    [Fact]
    public void A_zip_bomb_is_refused_by_its_unpacked_size() =>
        Assert.Contains("unpacks to 20 MB. The limit is", Refusal(() => Orders(Save("o.xlsx", Zip(20_000_000)))));

    [Fact]
    public void A_far_cell_is_refused_before_the_empty_ones_are_read() => Assert.Contains(
        "spans over 100,000,000 cells",
        Refusal(() => Orders(Save("o.xlsx", book => Sheet(book, "S", Header).Cell(1_000_000, 16_000).Value = 1))));

    [Fact]
    public void Another_archive_or_half_a_workbook_is_refused()
    {
        var whole = File.ReadAllBytes(Save("whole.xlsx", book => Sheet(book, "S", Header)));

        Assert.All(
            [Zip(10), whole[..^100]], bytes => Assert.Contains("not an xlsx workbook", Refusal(() => Orders(Save("o.xlsx", bytes)))));
    }

    private static byte[] Zip(int zeros)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var entry = zip.CreateEntry("xl/sharedStrings.xml").Open())
        {
            entry.Write(new byte[zeros]);
        }

        return bytes.ToArray();
    }
}
