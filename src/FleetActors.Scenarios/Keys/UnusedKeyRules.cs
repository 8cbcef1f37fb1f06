namespace FleetActors.Scenarios;

/// <summary>The table of when a key has no effect, and why. The first row that applies to a key gives its reason.</summary>
/// <param name="draft">Read to its end.</param>
/// <param name="orderFile">Null if none was read.</param>
internal sealed class UnusedKeyRules(ScenarioDraft draft, Scenario scenario, OrderFileForm? orderFile)
{
    private static readonly string[] Disturbances = ["bursts", "hot-stacks", "breakdowns", "pauses", "slow-grippers"];

    private readonly ScenarioKeys written = draft.Written;

    private bool HasOrders => scenario.Fulfilment is not null;

    private bool IsSaturated => scenario.Demand.Backlog is not null;

    /// <summary>Bursts are generated, even among listed requests.</summary>
    private bool IsAllListed => scenario.Demand.Listed is not null && scenario.Disturbances.Bursts is null;

    /// <summary>It is resolved to none where the orders or the command line override it.</summary>
    private bool HasPopularityFile => !draft.Keys["demand.popularity-file"].Is("none");

    private bool HasLayoutFile => IsFile("bins.layout", unless: "auto");

    private bool HasStockFile => IsFile("stock.file", unless: "none");

    private bool ReadsTables => orderFile is not null || HasPopularityFile || HasLayoutFile || HasStockFile;

    private bool RateSizesStock =>
        scenario.Fulfilment?.Stock is not null && written["stock.file"].Is("none") && written["stock.orders-a-day"].Is("auto");

    private bool UsesZipf => (written["demand.popularity"].Is("zipf") && !HasPopularityFile)
        || written["demand.phases"].Items("a list").Any(phase => ((HoconObject)phase.Value).Fields
            .Any(part => part.Name == "popularity" && new Setting(part.Name, part.Value).Is("zipf")));

    /// <summary>From the command line, it also says how to read the scenario file.</summary>
    private bool EncodingReadsScenario =>
        written["files.encoding"].Precedence == Precedence.CommandLine && written.All.Any(key => key.Precedence == Precedence.File);

    public OrderedDictionary<string, string> Reasons()
    {
        OrderedDictionary<string, string> reasons = [];
        Rule[] rules = [.. OfWarehouse(), .. OfDemand(), .. OfOperation(), .. OfDisturbances(), .. OfFiles()];
        foreach (var rule in rules.Where(rule => rule.Applies))
        {
            Array.ForEach(rule.Keys, key => reasons.TryAdd(key, rule.Why));
        }

        return reasons;
    }

    private static string[] Under(string group, string? but = null) =>
        [.. ScenarioKeys.Names.Where(key => key.StartsWith(group + ".", StringComparison.Ordinal) && key != $"{group}.{but}")];

    private Rule[] OfWarehouse() =>
    [
        new(scenario.Bins.Layout is not null, "bins.layout places every bin", "bins.randomization", "bins.reserve"),
        new(scenario.Dispatch.Jobs == JobOrder.Cheapest, "with dispatch.jobs = cheapest a job always gets the nearest robot",
            "robots.choice"),
        new(!written["workstations.at"].Is("auto") && (scenario.Workstations.Inbound == 0 || IsList("workstations.inbound")),
            "workstations.at says where they stand", "workstations.placing"),
        new(HasOrders, "each order goes to the workstation with the least work", "workstations.choice"),
        new(scenario.Policy != PolicyKind.Lcp, "the policy is not lcp", Under("lcp")),
        new(scenario.RegroupAfter is null, "lcp.popularity is not estimated", "lcp.regroup-after"),
        new(scenario.Traffic == TrafficKind.Free, "traffic is not reserved", "routing.planner"),
    ];

    private Rule[] OfDemand() =>
    [
        new(orderFile is { IsPaced: false }, "the orders have their own times. For more or fewer of them, set demand.scale",
            "demand.per-minute"),
        new(orderFile is null && scenario.Demand.Listed is not null, "demand.requests gives the times", "demand.per-minute"),
        new(IsSaturated && !RateSizesStock, "demand.backlog keeps the warehouse saturated", "demand.per-minute", "demand.scale"),
        new(orderFile is not null, "popularity is counted from the orders",
            "demand.popularity", "demand.zipf-exponent", "demand.popularity-file"),
        new(HasPopularityFile, "demand.popularity-file gives the popularity", "demand.popularity"),
        new(HasPopularityFile && !UsesZipf, "demand.popularity-file gives the popularity", "demand.zipf-exponent"),
        new(!UsesZipf, "demand.popularity is not zipf", "demand.zipf-exponent"),
    ];

    private Rule[] OfOperation() =>
    [
        new(!HasOrders, "fulfilment.mode is not orders", Under("fulfilment", but: "mode")),
        new(IsAllListed, "the orders list their own lines", "fulfilment.lines-per-order"),
        new(IsAllListed && scenario.Demand.Listed!.All(one => one.Order?.Allowed is not null), "every order has its own due time",
            "fulfilment.due-after", "fulfilment.cut-offs"),
        new(scenario.Fulfilment?.Stock is null, "bins are bottomless without stock.units-per-bin or stock.file",
            "stock.cover", "stock.reorder-at", "stock.lead-time", "stock.skus", "stock.orders-a-day"),
        new(!written["stock.file"].Is("none"), "stock.file gives the stock", "stock.cover", "stock.orders-a-day"),
        new(scenario.Battery is null, "battery.endurance is unlimited", Under("battery", but: "endurance")),
    ];

    private Rule[] OfDisturbances() =>
    [
        new(Disturbances.All(IsOff), "every kind of disturbance has every = none", "disturbances.until"),
        .. Disturbances.Select(kind =>
            new Rule(IsOff(kind), $"disturbances.{kind}.every is none", Under($"disturbances.{kind}", but: "every"))),
        new(IsAllListed, "only generated requests go to a hot stack", Under("disturbances.hot-stacks")),
    ];

    private Rule[] OfFiles() =>
    [
        new(orderFile is null, "no order file is read. Add --orders FILE", ["demand.orders-start", .. Under("orders")]),
        new(!HasOrders && orderFile is { IsFilled: false }, "fulfilment.mode is not orders", "orders.order-column"),
        new(!HasOrders, "fulfilment.mode is not orders", "orders.due-column"),
        new(orderFile is { IsPaced: true }, "the order lines have no times", "orders.blank-times"),
        new(orderFile is { IsOfRun: false }, "the order file does not count time_us. Set start", "demand.orders-start"),
        new(orderFile is { IsSpread: false }, "no order line has a date without a time", "orders.working-hours"),
        new(orderFile is { IsDated: false } && !HasOrders, "the order lines have no dates", "orders.date-order"),
        new(orderFile is { IsPaced: true } && !HasOrders, "the order lines have no times", "orders.time-unit"),
        new(orderFile is not null && OrderColumns.ByPosition(new OrderOptions(written)) is null, "no column is given by position",
            "orders.header"),
        new(!HasPopularityFile, "no popularity file is read", "files.popularity-sheet", "files.popularity-columns"),
        new(!HasLayoutFile, "no layout file is read", "files.layout-sheet", "files.layout-columns"),
        new(!HasStockFile, "no stock file is read", "files.stock-sheet", "files.stock-columns"),
        NoSheets("demand.orders", "orders.sheet"),
        NoSheets("demand.popularity-file", "files.popularity-sheet"),
        NoSheets("bins.layout", "files.layout-sheet"),
        NoSheets("stock.file", "files.stock-sheet"),
        new(!ReadsTables && !EncodingReadsScenario, "no table is read", "files.encoding"),
        new(!ReadsTables, "no table is read", "files.decimal-mark"),
    ];

    private Rule NoSheets(string fileKey, string key) => new(!draft.Workbooks.Contains(fileKey), $"{fileKey} is not a workbook", key);

    private bool IsOff(string disturbance) => written[$"disturbances.{disturbance}.every"].Is("none");

    private bool IsList(string key) => written[key].Value is HoconList;

    private bool IsFile(string key, string unless) => !IsList(key) && !written[key].Is(unless);

    /// <param name="Why">It follows "because".</param>
    private sealed record Rule(bool Applies, string Why, params string[] Keys);
}
