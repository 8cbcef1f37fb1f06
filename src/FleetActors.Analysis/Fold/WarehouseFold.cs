namespace FleetActors.Analysis;

/// <summary>The warehouse as its events show it. Each event goes to the parts that it concerns.</summary>
internal sealed class WarehouseFold(
    Setup setup, RequestSink? sink, TimeUseChart? chart = null, Action<OrderRecord>? orders = null, RunFrame? frame = null)
{
    public Setup Setup => setup;

    public RequestTracker Requests { get; } = new(setup, sink);

    /// <summary>Null without orders.</summary>
    public OrderTracker? Orders => setup.HasOrders ? field ??= new(orders + Load.OnOrder) : null;

    public LoadWatch Load { get; } = new(setup, frame?.Clock ?? SimTime.Zero);

    public FleetActivity Fleet { get; } = new(setup);

    public TimeUseTracker TimeUse { get; } = new(setup, chart);

    public LayerCompleteness Completeness { get; } = new(setup);

    public StarvationWatch Starvation { get; } = new();

    public TrafficLosses Traffic { get; } = new();

    /// <summary>Indexed by <see cref="PlacementRule"/>.</summary>
    public long[] Placements { get; } = new long[EventSchema.Rules.Length];

    /// <summary>Summed over the workstations.</summary>
    public SimTime Processing { get; private set; }

    public bool Finished { get; private set; }

    /// <summary>Workstations call only a few bins at a time, so with orders it is those that queue.</summary>
    private BacklogWatch Backlog => Orders?.Backlog ?? Requests.Backlog;

    public bool IsOverloaded(Period period) =>
        Backlog.IsOverloaded((Orders?.MostInHand ?? Fleet.Robots) + setup.Workstations.Length, period, frame?.Starts ?? []);

    public void Apply(in SimEvent e)
    {
        Load.Apply(e);
        switch (e.Kind)
        {
            case EventKind.Grouped: Completeness.OnGrouped(e, Requests.Arrived); break;
            case EventKind.Shifted: Backlog.OnChange(e.Time); break;
            case EventKind.Stocked: Completeness.OnStocked(e); break;
            case EventKind.Deployed: OnDeployed(e); break;
            case EventKind.Retired: OnRetired(e); break;
            case EventKind.Requested: Requests.OnRequested(e); break;
            case EventKind.Joined: Requests.OnJoined(e); break;
            case EventKind.Assigned: OnAssigned(e); break;
            case EventKind.Moved: Fleet.OnMoved(e); break;
            case EventKind.Lifted: Fleet.OnGripped(e); break;
            case EventKind.Collected: OnCollected(e); break;
            case EventKind.Placed: OnPlaced(e); break;
            case EventKind.Dug: Requests.OnDug(e); break;
            case EventKind.Released: OnReleased(e); break;
            case EventKind.Served: OnServed(e); break;
            case EventKind.Decided: Placements[e.Tag]++; break;
            case EventKind.Blocked: Fleet.SetBlocker(e.At, e.Robot); break;
            case EventKind.Freed: Fleet.SetBlocker(e.At, null); break;
            case EventKind.Idle: Fleet.OnIdle(e); break;
            case EventKind.Hindered: Traffic.OnHindered(e); break;
            case EventKind.Finished: Finished = true; break;
            case >= EventKind.Filled: Orders?.Apply(e); break;
        }

        TimeUse.Apply(e);
    }

    private void OnRetired(in SimEvent e)
    {
        Fleet.OnRetired(e);
        Backlog.OnChange(e.Time);
    }

    private void OnDeployed(in SimEvent e)
    {
        Fleet.OnDeployed(e);
        Starvation.OnDeployed();
        Traffic.OnDeployed();
    }

    private void OnAssigned(in SimEvent e)
    {
        Fleet.OnAssigned(e);
        if ((JobKind)e.Tag == JobKind.Retrieval)
        {
            Requests.OnAssigned(e);
            Starvation.OnAssigned(e.Request);
        }
    }

    private void OnPlaced(in SimEvent e)
    {
        Fleet.OnGripped(e);
        if ((Handling)e.Tag == Handling.Target)
        {
            Completeness.OnStored(e.Bin, e.At, Requests.Arrived);
        }
    }

    private void OnReleased(in SimEvent e)
    {
        Fleet.OnGripped(e);
        Requests.OnReleased(e);
    }

    private void OnCollected(in SimEvent e)
    {
        Fleet.OnGripped(e);
        Requests.OnCollected(e);
    }

    private void OnServed(in SimEvent e)
    {
        Processing += e.Time - e.Start;
        Load.OnServed(e, Requests.OnServed(e, Orders?.LastSku));
    }
}
