namespace FleetActors.Analysis;

/// <summary>Follows how much work waits, and how many robots are free, from one event to the next.</summary>
/// <param name="clock">The time of day at time 0.</param>
internal sealed class LoadWatch(Setup setup, SimTime clock)
{
    /// <summary>Between two jobs a robot is idle for its messages, so a fleet has none to spare if only one in so many is.</summary>
    private const int RobotsForEachIdle = 20;

    private readonly PeakHourWatch peak = new(setup.Workstations.Length, clock);
    private readonly Dictionary<Cell, (SimTime FreeSince, double BusyS, double InLineS)> workstations = [];
    private readonly HashSet<RobotId> charging = [];
    private readonly HashSet<RobotId> tooLow = [];
    private Roster roster = new([], SimTime.Zero);
    private SimTime now;
    private SimTime lastArrival;
    private Presentations atLastArrival;
    private int robots;
    private int working;
    private long open;
    private long unassigned;

    public QueueTimes Queues { get; } = new();

    /// <summary>With the drain.</summary>
    public Presentations All { get; private set; }

    /// <summary>Up to the last arrival so far. If no bin had come by then, the drain is all there is to measure.</summary>
    public Presentations BeforeDrain => atLastArrival.Count > 0 ? atLastArrival : All;

    /// <summary>Seconds within the shifts in which there was work.</summary>
    public double WorkingTimeS { get; private set; }

    /// <summary>The processing time of the workstation that had most.</summary>
    public double BusiestWorkstationS => workstations.Values.Select(one => one.BusyS).DefaultIfEmpty().Max();

    /// <summary>The workstation at which requests have stood in line longest, and for how many seconds in all.</summary>
    public (Cell At, double Seconds) LongestLine =>
        workstations.Select(one => (one.Key, one.Value.InLineS)).DefaultIfEmpty().MaxBy(one => (one.InLineS, one.Key.Packed));

    /// <summary>Seconds within the shifts up to the last arrival.</summary>
    public double DemandTimeS => InShifts(SimTime.Zero, lastArrival);

    public PeakHour? Peak => peak.Report();

    /// <summary>With the time since the last event.</summary>
    public Presentations AllAt(SimTime time) => open > 0 && time > now ? All.After((time - now).Seconds, robots) : All;

    public void Apply(in SimEvent e)
    {
        switch (e.Kind)
        {
            case EventKind.Moved or EventKind.Lifted or EventKind.Placed or EventKind.Blocked or EventKind.Freed: return;
            case var _ when e.Time > now: PassTo(e.Time); break;
        }

        switch (e.Kind)
        {
            case EventKind.Rostered: roster = Roster.Of(e); break;
            case EventKind.Deployed: robots++; break;
            case EventKind.Retired: OnRetired(e); break;
            case EventKind.Requested: OnRequested(); break;
            case EventKind.Joined: unassigned--; break;
            case EventKind.Assigned: OnAssigned(e); break;
            case EventKind.Idle: working -= charging.Count > 0 && charging.Remove(e.Robot) ? 0 : 1; break;
            case EventKind.Waiting when (Resource)e.Tag == Resource.Charger: tooLow.Add(e.Robot); break;
            case EventKind.Released: OnPresented(); break;
            case EventKind.Served or EventKind.Shipped: open--; break;
            case EventKind.Ordered: OnArrival(); break;
        }
    }

    public void OnServed(in SimEvent e, in RequestRecord request)
    {
        var (freeSince, busy, waited) = workstations.GetValueOrDefault(e.At);
        var processing = (e.Time - e.Start).Seconds;
        var inLine = InShifts(request.RequestedAt + request.Retrieval, e.Start);
        workstations[e.At] = (e.Time, busy + processing, waited + inLine);
        peak.OnServed(e);
        Queues.Requests++;
        Queues.InService += (request.Retrieval - request.Waiting).Seconds + processing;
        Queues.InLine += inLine;
        Queues.ForBins += InShifts(SimTime.Max(freeSince, request.RequestedAt), e.Start);
    }

    public void OnOrder(OrderRecord order)
    {
        if (order is { InStockAt: { } inStock, OpenedAt: { } opened, ShippedAt: { } shipped })
        {
            Queues.OrdersForStock += InShifts(order.OrderedAt, inStock);
            Queues.OrdersForPlace += InShifts(inStock, opened);
            Queues.OrdersOpen += InShifts(opened, shipped);
        }
    }

    private double InShifts(SimTime from, SimTime until) => until > from ? roster.OpenBetween(from, until).Seconds : 0;

    private void PassTo(SimTime time)
    {
        peak.Pass(now, time, working, robots);
        if (open > 0)
        {
            var seconds = (time - now).Seconds;
            var inShifts = InShifts(now, time);
            var isStretched = (robots - working - charging.Count - tooLow.Count) * RobotsForEachIdle <= robots;
            All = All.After(seconds, robots);
            WorkingTimeS += inShifts;
            Queues.ForFleet += isStretched ? unassigned * inShifts : 0;
            Queues.ForChargers += isStretched ? Ratio.Of(unassigned * inShifts * tooLow.Count, robots) : 0;
            Queues.HeldBack += isStretched ? 0 : unassigned * inShifts;
        }

        now = time;
    }

    private void OnArrival()
    {
        open++;
        atLastArrival = All;
        lastArrival = now;
    }

    private void OnRequested()
    {
        peak.OnRequested();
        unassigned++;
        if (setup.HasOrders)
        {
            open++;
        }
        else
        {
            OnArrival();
        }
    }

    private void OnPresented()
    {
        peak.OnPresented();
        All = All with { Count = All.Count + 1 };
    }

    private void OnAssigned(in SimEvent e)
    {
        tooLow.Remove(e.Robot);
        unassigned -= (JobKind)e.Tag == JobKind.Retrieval ? 1 : 0;
        working += (JobKind)e.Tag == JobKind.Charge && charging.Add(e.Robot) ? 0 : 1;
    }

    private void OnRetired(in SimEvent e)
    {
        tooLow.Remove(e.Robot);
        robots--;
    }
}
