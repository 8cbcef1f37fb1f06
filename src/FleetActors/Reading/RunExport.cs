namespace FleetActors;

/// <summary>Writes a journal's events, requests, orders or shipments in the forms of <c>fleetsim export</c>.</summary>
internal static class RunExport
{
    public static void EventLines(JournalReader journal, Stream stream) => EventsJsonLines.Write(journal.Batches(), stream);

    public static void EventTable(JournalReader journal, Stream stream, bool asParquet)
    {
        using var table = TableOn(stream, asParquet);
        EventsTable.Write(journal.Batches(), table);
    }

    public static void RequestTable(JournalReader journal, Stream stream, bool asParquet)
    {
        using var table = TableOn(stream, asParquet);
        RunFold.Replay(journal, new RequestsTable(table, JournalSequences.Skus(journal)).Write);
    }

    public static void Shipments(JournalReader journal, Stream stream, bool asParquet)
    {
        var segments = RunSegments.Of(journal);
        var numbers = OrderNumbers.Of(segments, Events(journal));
        var start = Dates.StartOf(segments[^1].Scenario) ?? Dates.Monday;
        using var table = TableOn(stream, asParquet);
        var shipments = new ShipmentsTable(table, order => numbers.ElementAtOrDefault(order.Value), time => Dates.Format(start + time));
        RunFold.Replay(journal, shipped: shipments.Write);
    }

    public static void RequireOrders(JournalReader journal)
    {
        if (!FulfilmentReader.HasOrders(ScenarioLoader.StoredKeys(journal.Header.Files)))
        {
            throw new BadInputException(
                "This run is of requests, so it has no shipments. Use --requests, or run with fulfilment.mode = orders.");
        }
    }

    /// <summary>A run that goes by the time of day also gives its start, so that the orders meet the same shifts again.</summary>
    public static void Orders(JournalReader journal, Stream stream)
    {
        using var csv = new StreamWriter(stream, leaveOpen: true);
        var segments = RunSegments.Of(journal);
        var scenario = segments[^1].Scenario;
        var demand = scenario.Fulfilment is null
            ? Events(journal).Where(e => e.Kind == EventKind.Requested).Select(e => new TimedRequest(e.Time, e.Bin))
            : OrdersIn(journal, OrderNumbers.Of(segments, Events(journal)));
        var start = scenario is { Fulfilment: null, Workstations.Shifts: [] } ? null : Dates.StartOf(scenario);
        OrderExport.Write(csv, demand, scenario.Bins.Labels, scenario.Fulfilment is not null, start);
    }

    private static IEnumerable<SimEvent> Events(JournalReader journal) => journal.Batches().SelectMany(batch => batch);

    /// <summary>Each line comes as an order of its own, under its order's name.</summary>
    private static IEnumerable<TimedRequest> OrdersIn(JournalReader journal, string?[] numbers)
    {
        var due = SimTime.Zero;
        foreach (var e in Events(journal))
        {
            due = e.Kind == EventKind.Ordered ? e.Start : due;
            if (e is { Kind: EventKind.Line, Goods: var (order, sku, units) })
            {
                var number = numbers.ElementAtOrDefault(order.Value) ?? (numbers is [] ? "" : "#") + Words.Exact(order.Value);
                yield return TimedRequest.Of(e.Time, new CustomerOrder([new OrderLine(sku, units ?? 0)], due - e.Time, number));
            }
        }
    }

    private static ITableOutput TableOn(Stream stream, bool asParquet) => asParquet ? new ParquetOutput(stream) : new CsvOutput(stream);
}
