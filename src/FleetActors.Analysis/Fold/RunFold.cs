namespace FleetActors.Analysis;

/// <summary>Folds a run's events into its summary. A live run and a replay both use it, so they cannot disagree.</summary>
/// <param name="sink">Receives every request once, in order of arrival.</param>
internal sealed class RunFold(RequestSink? sink = null)
{
    private readonly EventDigest digest = new();

    /// <summary>Null until the first event.</summary>
    public Warehouse? Warehouse { get; private set; }

    public long Events { get; private set; }

    /// <summary>The time of the last event.</summary>
    public SimTime Now { get; private set; }

    public static Summary Replay(JournalReader journal, RequestSink? sink = null)
    {
        var fold = new RunFold(sink);
        foreach (var batch in journal.Batches())
        {
            fold.Add(batch);
        }

        return fold.End(journal.Ending);
    }

    public void Add(ReadOnlySpan<SimEvent> events)
    {
        if (events.IsEmpty)
        {
            return;
        }

        var (warehouse, now) = (Warehouse ??= Open(events[0]), Now);
        foreach (ref readonly var e in events)
        {
            Invariant.Holds(e.Time >= now, "time never runs backwards");
            now = e.Time;
            digest.Add(e);
            warehouse.Apply(e);
        }

        (Now, Events) = (now, Events + events.Length);
    }

    public Summary End(RunEnding ending)
    {
        Warehouse?.Requests.HandOverTheRest();
        var summary = new Summary
        {
            Outcome = ending.Outcome,
            Digest = digest.ToHex(),
            Events = Events,
            SimulatedS = Now.Seconds,
            WallS = ending.WallMillis / 1e3,
        };
        return Warehouse is null ? summary : summary.WithFiguresOf(Warehouse, Now);
    }

    private Warehouse Open(in SimEvent first)
    {
        Invariant.Holds(first.Kind == EventKind.Setup, "a run starts with its set-up");
        return new Warehouse((Setup)first.Detail!, sink);
    }
}
