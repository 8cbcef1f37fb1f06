using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using FleetActors.Scenarios;

namespace FleetActors.Cli.Tests;

[Collection(Fuzzer.Collection)]
public sealed class TableFuzzTests : InputFolder
{
    private const int MostMegabytes = 1000;
    private const string InOrders = "fulfilment.mode = orders, ";
    private const string InStock = InOrders + "stock { units-per-bin = 3, cover = 2d }, ";

    private static readonly (string Key, string Text)[] Tables =
    [
        ("demand.orders", Clean),
        ("demand.orders", "March\n\nItem;Date;Time;Units\n\"a;b\";13/03/24;8:00 PM +01:00;1,5\n=c;14/03/24;9:00:01.5Z;2\n"),
        ("demand.orders", "time_us,sku\n0,a\n1000000,b\n2000000,'-a\n"),
        ("demand.orders", "sku\tqty\na\t1\nb\t(2)\nc\t1 000\nTotal\t3\n"),
        ("demand.orders", "sku,date\na,12 Mar 2024\nb,13 Mar 2024\nb,13 Mar 2024\n"),
        ("demand.orders", "Order,Order Date,Order Lines/Product,Item\nS1,2024-03-12 08:00,a,10\n,,b,20\nS2,2024-03-13 9:00,a,10\n"),
        ("demand.orders", "注文番号,商品コード,数量,注文日,時刻\n1,a,2,令和6年3月12日,午後 2:05\n2,b,1,2024年3月13日(水),8時5分\n"),
        ("demand.orders", "|VBELN|MATNR|ERDAT|ERZET|\n|------------|\n|1|a|20240312|080000|\n|2|b|12. März 2024|26:00:00|\n"),
        ("demand.popularity-file", "bin,weight\n1,0.5\n2,25%\n7,1e-3\n"),
        ("demand.popularity-file", "sku;picks\na;1,5\n\"b\nc\";2\nd;0\n"),
        ("bins.layout", "x,y,level,bin\n0,0,1,3\n0,0,2,1\n1,1,1,2\n2,1,1,4\n"),
        ($"{InOrders}demand.orders", "order,sku,qty,date,due\nA,a,2,2024-03-12 08:00,2024-03-13\nA,b,1,2024-03-12 08:01,17:00\n"),
        ($"{InStock}demand.orders", "time_us,order,sku,quantity,due_us,run_start\n5,'=1,a,2,90,2024-03-12\n7,,b,1,,2024-03-12\n"),
        ($"{InOrders}stock.file", "sku,quantity,units_per_bin\na,10,4\n\"b,c\",3,\nA,1,4\n"),
        ($"{InStock}stock.file", "Item;On hand\n7;2,0\n=c;0\nd;5\n"),
    ];

    private static readonly string[] Options =
    [
        "orders.bad-lines = skip", "orders.time-unit = days", "orders.time-column = none", "orders.header = yes",
        "orders.date-order = year-first", "orders { sku-column = 1, time-column = 2 }", "orders { sku-column = [1, 2], header = no }",
        "files.decimal-mark = comma", "files.encoding = shift_jis", "files.popularity-columns = [2, 1]", "demand.per-minute = 0.000001",
        "orders.blank-times = above", "orders.blank-times = skip", "orders.time-column = [2, 3]", "orders.header = no",
        "orders.order-column = 1", "orders.due-column = 5", "files.stock-columns = [2, 1]", "start = 2024-03-12 07:00",
    ];

    private static readonly byte[][] Tokens =
    [
        [0xFF, 0xFE], [0xC3],
        .. (",~;~\t~|~\"~\"\"~\n~\r~\0~ ~'~-~.~:~/~%~=~0~9~1e308~1e-320~NaN~99999999999999999999~0001-01-01~9999-12-31 23:59~24:00"
            + "~sku~date~total~\uFEFF~\u001A~\u0085~٣~😀~<c r=\"XFD9\"/>~&#0;").Split('~').Select(Encoding.UTF8.GetBytes),
    ];

    [Fact]
    public void A_mutated_text_table_loads_or_is_refused() => Fuzzer.Run(500, MostMegabytes, random =>
    {
        var (key, text) = random.Pick(Tables);
        var bytes = random.Mutate(random.Next(10) == 0 ? Encoding.Unicode.GetBytes(text) : Encoding.UTF8.GetBytes(text), Tokens);
        return Case(key, Save("table.csv", bytes), Encoding.UTF8.GetString(bytes).Replace("\n", "\\n"), random);
    });

    [Fact]
    public void A_mutated_workbook_loads_or_is_refused()
    {
        var day = new DateTime(2024, 3, 12);
        (string Key, byte[] Bytes)[] books =
        [
            ("demand.orders", Book(["sku", "qty", "date"], ["Ä", 1, day], [7, 1.5, day.AddHours(12)], [true, 1, day.AddDays(1)])),
            ("demand.popularity-file", Book(["sku", "weight"], ["a", 0.5], [12, 2])),
            ("bins.layout", Book(["x", "y", "level", "bin"], [0, 0, 1, 2], [1, 1, 1, 1])),
            ($"{InOrders}stock.file", Book(["sku", "quantity", "units per bin"], ["a", 9, 4], [12, 2, 1])),
        ];
        Fuzzer.Run(200, MostMegabytes, random =>
        {
            var (key, bytes) = random.Pick(books);
            var mutated = random.Next(4) == 0 ? random.Mutate(bytes, Tokens) : WithMutatedPart(bytes, random);
            return Case(key, Save("table.xlsx", mutated), "a workbook", random);
        });
    }

    /// <summary>The archive stays sound, so that the mutation reaches the cells.</summary>
    private static byte[] WithMutatedPart(byte[] book, Random random)
    {
        using var bytes = new MemoryStream();
        bytes.Write(book);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            var name = random.Pick("worksheets/sheet1", "worksheets/sheet1", "sharedStrings", "styles", "workbook");
            using var part = zip.GetEntry($"xl/{name}.xml")!.Open();
            var xml = new byte[part.Length];
            part.ReadExactly(xml);
            bool StartsValue(int i) => xml[i - 1] is (byte)'>' or (byte)'"' && char.IsAsciiLetterOrDigit((char)xml[i]);
            var at = random.Pick(Enumerable.Range(1, xml.Length - 1).Where(StartsValue).ToArray());
            part.SetLength(0);
            part.Write(random.Next(4) == 0 ? random.Mutate(xml, Tokens) : [.. xml[..at], .. random.Pick(Tokens), .. xml[(at + 1)..]]);
        }

        return bytes.ToArray();
    }

    private static (string, Action[]) Case(string key, string file, string content, Random random)
    {
        string[] sets =
        [
            "grid { length = 5, width = 4, height = 3 }, bins.count = auto, robots.count = 2, workstations.count = 1",
            $"{key} = \"{file.Replace('\\', '/')}\"",
            .. random.GetItems(Options, random.Pick(0, 0, 1, 2)),
        ];
        return ($"{key}, {Words.List(sets[2..])}: {content}",
            [() => ScenarioFuzzTests.Exercise(ScenarioLoader.Load(null, new() { Sets = sets }))]);
    }

    private byte[] Book(params XLCellValue[][] rows) => File.ReadAllBytes(Save("sound.xlsx", book => Sheet(book, "S", rows)));
}
