using System.Text.RegularExpressions;

namespace FleetActors.Cli.Tests;

public sealed class ExportOrdersTests : IDisposable
{
    private const string OtherDesign = "--policy immediate --set robots.count=3 --journal none";

    private readonly WorkingFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Generated_demand_arrives_on_another_design_at_the_same_times_with_its_bins_as_SKUs()
    {
        folder.Do("run --hours 1 --out first");

        folder.Do("export first --orders --out demand.csv");
        folder.Do($"run --orders demand.csv {OtherDesign} --out second");

        Assert.InRange(Arrivals("first", "bin").Length, 200, 400);
        Assert.Equal(Arrivals("first", "bin"), Arrivals("second", "sku"));
    }

    [Fact]
    public void An_order_files_demand_arrives_on_another_design_with_the_same_times_and_SKUs()
    {
        File.WriteAllText(folder.PathOf("sales.csv"), "time,sku\n08:00,=1+1\n08:05,größe\n08:05,007\n08:05:01.25,größe\n");
        folder.Do("run --orders sales.csv --out first");

        folder.Do("export first --orders --out demand.csv");
        folder.Do($"run --orders demand.csv {OtherDesign} --out second");

        Assert.Equal([("0.0", "'=1+1"), ("300.0", "größe"), ("300.0", "007"), ("301.25", "größe")], Arrivals("second", "sku"));
    }

    [Fact]
    public void A_run_of_orders_from_a_file_gives_the_same_digest_from_its_export()
    {
        RunSales();

        folder.Do("export first --orders --out demand.csv");
        folder.Do("run site.conf --orders demand.csv --journal none --out second");

        Assert.Equal(
            """
            time_us,order,sku,quantity,due_us,run_start
            0,'=1+1,nut,3,3600000000,2024-03-12 08:00:00
            0,'=1+1,'-bolt,1,3600000000,2024-03-12 08:00:00
            300000000,"A,2",nut,2,14400000000,2024-03-12 08:00:00

            """.ReplaceLineEndings("\n"),
            folder.Read("demand.csv"));
        Assert.Equal(Digest("first"), Digest("second"));
    }

    [Fact]
    public void Shipments_have_the_users_order_numbers_as_text_and_their_dates()
    {
        RunSales();

        folder.Do("export first --shipments --out shipments.csv");

        var rows = File.ReadAllLines(folder.PathOf("shipments.csv"));
        Assert.Equal(3, rows.Length);
        Assert.Single(rows, row => Regex.IsMatch(row, @"^0,'=1\+1,2,4,0.0,3600.0,.*,2024-03-12 08:00:00,2024-03-12 09:00:00,"));
        Assert.Single(rows, row => Regex.IsMatch(row, "^1,\"A,2\",1,2,300.0,14400.0,.*,2024-03-12 08:05:00,2024-03-12 12:00:00,"));
    }

    [Fact]
    public void Generated_orders_come_back_with_their_lines_due_times_and_calendar()
    {
        folder.Do("run --hours 0.05 --set fulfilment.mode=orders --set start=2026-11-27T06:30 --out first");
        folder.Do("export first --orders --out demand.csv");

        folder.Do("run --orders demand.csv --set fulfilment.mode=orders --set fulfilment.due-after=1m --out second");
        folder.Do("export second --orders --out again.csv");

        Assert.EndsWith(",2026-11-27 06:30:00\n", folder.Read("demand.csv"));
        Assert.Equal(folder.Read("demand.csv"), folder.Read("again.csv"));
    }

    [Fact]
    public void A_fork_with_more_demand_keeps_the_stock_and_the_calendar()
    {
        RunSales();

        folder.Do("fork first --at 1m --set demand.scale=1.2 --set stock.lead-time=1m --out second");
        folder.Do("export second --orders --out demand.csv");

        Assert.StartsWith("0,'=1+1,nut,3,3600000000,2024-03-12 08:00:00", File.ReadAllLines(folder.PathOf("demand.csv"))[1]);
    }

    private void RunSales()
    {
        File.WriteAllText(folder.PathOf("site.conf"), """
            fulfilment { mode = orders, cut-offs = ["12:00"] }, stock { units-per-bin = 4, cover = 3d }, battery.endurance = 1h
            workstations { count = 2, shifts = [["08:02", "16:00"]] }, robots.count = 2
            """);
        File.WriteAllText(folder.PathOf("sales.csv"), """
            Order No;SKU;Qty;Date;Due
            =1+1;nut;3;12.03.2024 08:00;09:00
            A,2;nut;2;12.03.2024 08:05;
            =1+1;-bolt;1;12.03.2024 08:01;
            """);
        folder.Do("run site.conf --orders sales.csv --out first");
    }

    private string? Digest(string run) => folder.Summary(run).GetProperty("digest").GetString();

    private (string Time, string Name)[] Arrivals(string run, string nameColumn)
    {
        var rows = Array.ConvertAll(File.ReadAllLines(folder.PathOf($"{run}/requests.csv")), line => line.Split(','));
        return [.. rows.Skip(1).Select(row => (row[rows[0].IndexOf("requested_s")], row[rows[0].IndexOf(nameColumn)]))];
    }
}
