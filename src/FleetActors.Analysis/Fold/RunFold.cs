namespace FleetActors.Analysis;

/// <summary>Folds a run's events into its summary. A live run and a replay both use it, so they cannot disagree.</summary>
/// <param name="sink">Receives every request once, in order of arrival.</param>
/// <param name="charted">The time to gather a report's figures for, or null if no report is wanted.</param>
/// <param name="orders">Receives every order once: as it ships, or else at the end.</param>
internal sealed class RunFold(RequestSink? sink = null, Period? charted = null, Action<OrderRecord>? orders = null)
{
    private readonly EventDigest digest = new();
    private Watchdog? watchdog;

    /// <summary>Null for a fold whose peak hour and overload nobody reads.</summary>
    public RunFrame? Frame { get; init; }

    /// <summary>Null until the first event.</summary>
    public WarehouseFold? Warehouse { get; private set; }

    /// <summary>Null until the first event, and if no report is wanted.</summary>
    public ReportStatistics? Statistics { get; private set; }

    /// <summary>Set by the event after which the run cannot finish. No later event is taken.</summary>
    public Stall? Stall { get; private set; }

    public long Events { get; private set; }

    /// <summary>The time of the last event.</summary>
    public SimTime Now { get; private set; }

    public static Summary Replay(
        JournalReader journal, RequestSink? sink = null, Action<Stall>? diagnosed = null, Action<OrderRecord>? shipped = null,
        RunFrame? frame = null) =>
        journal.Fold(() => Fold(journal, new RunFold(sink, orders: shipped) { Frame = frame }, diagnosed));

    /// <returns>How many of the events were taken.</returns>
    public int Add(ReadOnlySpan<SimEvent> events)
    {
        if (events.IsEmpty)
        {
            return 0;
        }

        var warehouse = Warehouse ??= Open(events[0]);
        var now = Now;
        var taken = 0;
        watchdog ??= new Watchdog(warehouse);
        while (taken < events.Length && Stall is null)
        {
            ref readonly var e = ref events[taken++];
            Invariant.Holds(e.Time >= now, "time never runs backwards");
            now = e.Time;
            digest.Add(e);
            Statistics?.Before(e, warehouse);
            warehouse.Apply(e);
            Stall = watchdog.Apply(e);
        }

        Now = now;
        Events += taken;
        return taken;
    }

    /// <summary>Once there are no more events: why the run did not finish, or null if it did.</summary>
    public Stall? Diagnose() => Stall ?? (Warehouse is { Finished: false } ? watchdog!.OfSilence(Now) : null);

    public Summary End(RunEnding ending)
    {
        Warehouse?.Requests.HandOverTheRest();
        Warehouse?.Orders?.HandOverTheRest();
        Statistics?.End(Now, Warehouse!);
        var summary = new Summary
        {
            Outcome = ending.Outcome,
            Digest = digest.ToHex(),
            Events = Events,
            SimulatedS = Now.Seconds,
            WallS = ending.WallMillis / 1e3,
            Cluster = ending.Cluster,
        };
        return Warehouse is null ? summary : summary.WithFiguresOf(Warehouse, Now);
    }

    private static Summary Fold(JournalReader journal, RunFold fold, Action<Stall>? diagnosed)
    {
        foreach (var batch in journal.Batches())
        {
            fold.Add(batch);
        }

        if (journal.Ending.Outcome == Outcome.Deadlock && fold.Diagnose() is { } stall)
        {
            diagnosed?.Invoke(stall);
        }

        return fold.End(journal.Ending);
    }

    private WarehouseFold Open(in SimEvent first)
    {
        Invariant.Holds(first.Kind == EventKind.Setup, "a run starts with its set-up");
        var setup = (Setup)first.Detail!;
        Statistics = charted is { } period ? new ReportStatistics(setup, period) : null;
        return Statistics is null
            ? new WarehouseFold(setup, sink, null, orders, Frame)
            : new WarehouseFold(setup, sink + Statistics.OnRequest, Statistics.TimeUse, orders + Statistics.OnOrder, Frame);
    }
}
