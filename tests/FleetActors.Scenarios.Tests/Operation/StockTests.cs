namespace FleetActors.Scenarios.Tests;

public sealed class StockTests : ScenarioFolder
{
    private const string InOrders = "fulfilment.mode = orders";

    /// <summary>Two days, in which 30 nuts and 3 bolts are ordered.</summary>
    private const string Sales = "order,sku,qty,date\nA,nut,10,2024-03-12 08:00\nA,bolt,3,2024-03-12 08:00\nB,nut,20,2024-03-13 16:00\n";

    /// <summary>1,440 orders a day of one line each, three quarters of them for SKU 1.</summary>
    private const string Generated =
        $"{InOrders}, fulfilment.lines-per-order = 1, demand {{ per-minute = 1, popularity = [3, 1] }}, stock.units-per-bin = 100\n";

    [Theory]
    [InlineData("")]
    [InlineData("start = 2024-03-01")]
    [InlineData("duration = 1h")]
    public void The_cover_is_so_many_days_of_the_files_mean_demand(string change)
    {
        var loaded = LoadOrders(Sales, $"{InOrders}, stock {{ units-per-bin = 10, cover = 3d }}, {change}");

        // 5 full bins of nuts and 1 of bolts, one more for every four of them, and one to spare.
        Assert.Equal([new(45, 10), new(5, 10)], Stock(loaded).Levels);
        Assert.Equal(0, Stock(loaded).ReservedBins);
        Assert.Equal(8, loaded.Scenario.Bins.Count);
        Assert.Contains("Stock: 50 units of 2 SKUs fill 6 bins, and 2 are empty.", loaded.Notes);
    }

    [Fact]
    public void Empty_bins_are_kept_for_the_largest_order_that_can_lack_stock()
    {
        var loaded = LoadOrders(Sales, $"{InOrders}, stock {{ units-per-bin = 4, cover = 1d }}");

        Assert.Equal([new(15, 4), new(2, 4)], Stock(loaded).Levels);
        Assert.Equal(5, Stock(loaded).ReservedBins);
        Assert.Equal(5 + 5 + 1 + 1, loaded.Scenario.Bins.Count);
    }

    [Theory]
    [InlineData("stock.cover = 1d", 1080, 360, 20)]
    [InlineData("stock.cover = 1d, demand.scale = 1.5", 1620, 540, 30)]
    [InlineData("stock { cover = 2d, orders-a-day = 10 }", 15, 5, 4)]
    [InlineData("stock.cover = 0s", 0, 0, 2)]
    public void The_cover_of_generated_orders_follows_their_rate_and_popularity(string hocon, int first, int second, int bins)
    {
        var loaded = Load(Generated + hocon);

        Assert.Equal([new(first, 100), new(second, 100)], Stock(loaded).Levels);
        Assert.Equal(bins, loaded.Scenario.Bins.Count);
        Assert.InRange(loaded.Scenario.Grid.CellCount, 1, 24);
    }

    [Fact]
    public void Too_few_bins_are_refused_with_the_number_that_is_enough()
    {
        var message = Refusal(() => Load(Generated + "stock.cover = 1d, bins.count = 15"));

        Assert.Contains("line 2: bins.count gives 15 bins, but the stock needs 16: 1,440 units of 2 SKUs fill 15 bins", message);
        Assert.Equal(16, Load(Generated + "stock.cover = 1d, bins.count = 16").Scenario.Bins.Count);
    }

    [Fact]
    public void Where_the_skus_follow_the_bins_the_remedy_fixes_their_number()
    {
        const string Site = $"{InOrders}, stock {{ units-per-bin = 100, cover = 1d }}, bins.count = 20";

        Assert.Contains("Set bins.count = auto and stock.skus = 10,", Refusal(() => Load(Site)));
        Assert.Equal(10, Stock(Load(Site, "bins.count = auto", "stock.skus = 10")).Levels.Length);
    }

    [Theory]
    [InlineData("sku,quantity,units_per_bin\nspare,7,\nNUT,1000,500\nnut,200,\n")]
    [InlineData("Stock list\n\nItem No.;Units/Bin;On hand\r\nspare;;7,0\r\nnut;500,0;1.200\r\n")]
    [InlineData("Ware\tLeft\tper bin\nspare\t7\nnut\t1200\t500", "files.stock-columns = [Ware, Left]")]
    public void A_stock_file_gives_the_levels_and_adds_the_skus_that_nobody_orders(string csv, params string[] sets)
    {
        var loaded = WithStock(csv, ["stock.units-per-bin = 2", .. sets]);

        Assert.Equal(["nut", "bolt", "spare"], loaded.Scenario.Bins.Labels);
        Assert.Equal([new(1200, 500), new(0, 2), new(7, 2)], Stock(loaded).Levels);
        Assert.Contains(loaded.Notes, note => note.Contains("The stock file lacks 1 SKU of the orders, such as 'bolt'."));
    }

    [Fact]
    public void With_no_units_per_bin_a_sku_has_one_bin() =>
        Assert.Equal([new(new SkuId(1), 900), new(new SkuId(2), 4)], Stock(WithStock("bolt,4\nnut,900")).Opening());

    [Fact]
    public void A_scenario_can_list_its_stock() => Assert.Equal(
        [new(0, 3), new(9, 4), new(5, 3)], Stock(Load($"{InOrders}, stock {{ units-per-bin = 3, file = [[3, 5], [2, 9, 4]] }}")).Levels);

    [Theory]
    [InlineData("sku,quantity\nnut,1.5", "line 2: the quantity must be a whole number from 0 to 1,000,000,000, but is '1.5'")]
    [InlineData("sku,quantity\nnut,-1", "line 2: the quantity must be")]
    [InlineData("sku,quantity\nnut,", "line 2: the quantity must be")]
    [InlineData("sku,quantity\nnut,3000000000", "line 2: the quantity must be")]
    [InlineData("sku,quantity\nnut,1000000000\nnut,1", "line 3: 'nut' has over 1,000,000,000 units")]
    [InlineData("sku;quantity\nnut;1,200", "line 2: '1,200' could hold thousands or decimals")]
    [InlineData("sku;quantity;units_per_bin\nnut;5;1,000", "line 2: '1,000' could hold thousands or decimals")]
    [InlineData("sku,quantity,units_per_bin\nnut,5,0", "line 2: the units per bin must be a whole number from 1")]
    [InlineData("sku,quantity,units_per_bin\nnut,5,2\nnut,5,3", "line 3: 'nut' has 2 units per bin in an earlier row")]
    [InlineData("sku,quantity\n,5", "line 2: the SKU is missing")]
    [InlineData("sku,quantity\nnut,5\nTotal,5", "line 3: 'Total' looks like a sum")]
    public void A_wrong_stock_file_is_refused_with_its_line(string csv, string expected) =>
        Assert.Contains("stock.csv, " + expected, Refusal(() => WithStock(csv)));

    private static StockSettings Stock(LoadedScenario loaded) => loaded.Scenario.Fulfilment!.Stock!;

    private LoadedScenario WithStock(string csv, params string[] sets) =>
        LoadOrders(Sales, [InOrders, $"stock.file = \"{Save("stock.csv", csv).Replace('\\', '/')}\"", .. sets]);
}
