using System.Text;

namespace FleetActors.Cli.Tests;

public sealed class OrderFormTests : InputFolder
{
    private const string Headless = "2024-03-12 08:00,Ä,1\n2024-03-12 12:00,7,2\n2024-03-12 13:00,7,-2\n2024-03-13 08:00,7,1";
    private const string Positions = "--time-column 1 --sku-column 2 --quantity-column 3";

    [Theory]
    [InlineData("sku;qty;date\r\nÄ;1,5;12.03.2024 08:00\r\n7;2;12.03.2024 12:00\r\n7;0,5;13.03.2024 08:00", "")]
    [InlineData("sku\tdate\ttime\rÄ\t3/12/2024\t8:00 AM\r7\t3/12/2024\t12:00 PM\r7\t3/13/2024\t8:00 AM", "")]
    [InlineData("Item\n\n SKU , DATE \n,\n ä , 12/03/2024 08:00\n\n7 ,12/03/2024 12:00\n 7,13/03/2024 08:00 ", "")]
    [InlineData("sku,date\n7,2024-03-13 08:00\n7,2024-03-12 12:00\nÄ,2024-03-12 08:00", "")]
    [InlineData("sku,date\nÄ,2024-03-12\n7,2024-03-12\n7,2024-03-13", "")]
    [InlineData("sku,date\nÄ,2024-03-12\n7,2024-03-12\n7,2024-03-13", "--working-hours 06:00-14:00")]
    [InlineData("sku,date\nÄ,01/02/2024 08:00\n7,01/02/2024 12:00\n7,02/02/2024 08:00", "--date-order day-first")]
    [InlineData("a,b,t\nx,S,0\nx,M,240\nx,M,1440", "--sku-column a,b --time-column t --time-unit minutes")]
    [InlineData("a,b,t\nx,S,0\nx,M,240\nx,M,1440", "--sku-column a --sku-column 2 --time-column t --time-unit minutes")]
    [InlineData("sku;t\nÄ;0\n7;240,000\n7;1.440", "--time-column t --time-unit minutes --decimal-mark comma")]
    [InlineData(Clean + "8,1,soon", "--bad-lines skip")]
    [InlineData(Clean, "--sku-column 1")]
    [InlineData(Headless, Positions)]
    [InlineData(Headless, Positions + " --header no")]
    [InlineData("Orders\n\n" + Headless, Positions)]
    [InlineData("x,x,x\n" + Headless, Positions)]
    [InlineData("Orders\n1,2,3\n" + Headless, Positions + " --header yes")]
    [InlineData("12.03.2024;08:00;Ä;1,5\n12.03.2024;12:00;7;1,5\n13.03.2024;08:00;7;1,5", "--time-column 1,2 --sku-column 3")]
    public void Each_form_gives_the_clean_digest(string text, string flags) =>
        Assert.Equal(CleanDigest(), Digest(Orders(Save("o.csv", text), flags)));

    [Fact]
    public void Another_minute_gives_another_digest() =>
        Assert.NotEqual(CleanDigest(), Digest(Orders(Save("o.csv", Clean.Replace("12:00", "12:01")))));

    [Theory]
    [InlineData("utf-8", true, "")]
    [InlineData("utf-16", true, "")]
    [InlineData("utf-16BE", false, "")]
    [InlineData("latin1", false, "")]
    [InlineData("ibm850", false, "--encoding ibm850")]
    public void An_order_file_and_the_scenario_that_names_it_can_have_any_encoding(string name, bool marked, string flags)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] Bytes(string text) => [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(text)];
        Save("ö.csv", Bytes(Clean));

        var loaded = Load(flags, Save("my.conf", Bytes("# Old Mac\rseed = 1\r\ndemand.orders = \"ö.csv\"\r\n")));

        Assert.Equal(["7", "Ä"], loaded.Scenario.Bins.Labels);
        Assert.Equal(CleanDigest(), Digest(loaded));
    }

    [Theory]
    [InlineData("sku\na\nb\nb", "")]
    [InlineData("Item\nSKU;Qty\na;1\nc;0\nb;1\nb;2\nTotal:;4", "")]
    [InlineData("sku,date\na,2024-01-02\nb,2024-01-01\nb,", "--time-column none")]
    [InlineData("a\nb\nb", "--sku-column 1 --header no")]
    [InlineData("ware\na\nb\nb", "--sku-column 1 --header yes")]
    [InlineData("a;1\nb;1\nb;1", "--sku-column 1 --quantity-column 2")]
    public void Lines_with_no_dates_come_evenly_at_the_demand_rate(string text, string flags)
    {
        var paced = Orders(Save("o.csv", text), flags + " --set demand.per-minute=4");

        Assert.Equal(Digest(Orders(Save("timed.csv", "sku,time\na,08:00:00\nb,08:00:15\nb,08:00:30"))), Digest(paced));
        Assert.Contains(paced.Notes, note => note.Contains("evenly at 4 a minute"));
    }

    [Theory]
    [InlineData("sku,Bestelldatum\na,45363", "", "'Bestelldatum' holds plain numbers such as '45363'")]
    [InlineData("sku,x\na,12.03.2024", "", "--time-column none")]
    [InlineData("sku,x\na,1710230400", "", "--time-column 2")]
    [InlineData("Product\nware;n\na;1", "", "Add --sku-column 1 if it is 'ware'")]
    [InlineData(Headless, "", "Add --sku-column 2.")]
    [InlineData(Headless, "--sku-column 2 --header no", "column 1 may hold the orders' times")]
    [InlineData(Headless, "--header no --time-column date", "give each column by its position")]
    [InlineData(Headless, "--sku-column 9 --time-column 1 --header no", "has no column 9")]
    [InlineData(Headless + "\n2024-03-13 09:00,7,7,1", Positions, "line 5: the row has 4 cells, but the first has 3")]
    [InlineData("a\nb", "--sku-column 1", "--header yes or --header no")]
    [InlineData(Clean, "--time-column shipped", "No column is headed 'shipped'")]
    [InlineData(Clean, "--date-order american", "--date-order: orders.date-order must be one of day-first")]
    public void What_is_ambiguous_is_refused_with_the_flag_that_settles_it(string text, string flags, string message) =>
        Assert.Contains(message, Refusal(() => Orders(Save("o.csv", text), flags)));

    [Fact]
    public void A_file_with_no_times_cannot_join_files_that_have_them()
    {
        Save("days/1.csv", Clean);

        Assert.Contains("the time is missing, but at", Refusal(() => Orders(Path.GetDirectoryName(Save("days/2.csv", "sku\na"))!)));
    }

    [Fact]
    public void Orders_given_as_the_scenario_are_refused_with_the_flag() =>
        Assert.Contains("Put --orders before it", Refusal(() => Load("", Save("o.csv", Clean))));

    [Fact]
    public void Too_many_lines_are_refused_before_any_is_read() => Assert.Contains(
        "over the limit of 11,000,000 lines", Refusal(() => Orders(Save("o.csv", Clean + new string('\n', 11_000_000)))));

    [Fact]
    public void The_notes_say_how_the_file_was_read()
    {
        var notes = Orders(Save("o.csv", "Orders\n" + Headless), Positions).Notes;

        Assert.EndsWith("no header, from line 2; SKU from column 2, time from column 1, quantity from column 3.", notes[0]);
        Assert.Contains("The orders run from 2024-03-12 to 2024-03-13, on 2 days.", notes);
    }

    [Fact]
    public void A_sku_stays_text_in_every_csv_and_comes_back_the_same()
    {
        using var folder = new WorkingFolder();
        File.WriteAllText(folder.PathOf("o.csv"), "sku\n=1+1\n<script>\n");

        folder.Do("run --orders o.csv --out run");

        const string Exported = "time_us,sku\n0,'=1+1\n12000000,<script>\n";
        Assert.Equal([Exported, Exported], [folder.Read("run/orders.csv"), folder.Do("export run --orders")]);
        Assert.Equal(["sku", "'=1+1", "<script>"], folder.Read("run/requests.csv").TrimEnd().Split('\n').Select(row => row.Split(',')[2]));
        Assert.Equal(["=1+1", "<script>"], Orders(folder.PathOf("run/orders.csv")).Scenario.Bins.Labels);
    }
}
