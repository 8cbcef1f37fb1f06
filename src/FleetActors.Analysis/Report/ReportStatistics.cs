namespace FleetActors.Analysis;

/// <summary>
/// Gathers what a report draws and a comparison measures, in memory that does not grow with time. The curves cover the whole
/// run. All else covers the period: the requests that arrived in it, and the part of each action that lies in it.
/// </summary>
internal sealed class ReportStatistics(Setup setup, Period period)
{
    private readonly bool whole = period == Period.Whole;
    private RunningTotals? start = period.From == SimTime.Zero ? default(RunningTotals) : null;
    private RunningTotals? end;
    private Presentations presentedAtStart;
    private Presentations? presentedAtEnd;

    /// <summary>No reading is due before this.</summary>
    private SimTime due;

    /// <summary>That of the last request handed over.</summary>
    private int phase;

    public Setup Setup => setup;

    public RequestStatistics Requests { get; private set; } = new(setup);

    /// <summary>Of the orders that arrived in the period. Runs are not pooled.</summary>
    public OrderStatistics Orders { get; } = new();

    public HeatMaps Maps { get; } = new(setup);

    public TimeSeries Timeline { get; } = new();

    public TimeUseChart TimeUse { get; } = new(period);

    public Trend Trend { get; } = new();

    /// <summary>Those that have begun, from phase 0.</summary>
    public List<PhaseDigging> Phases { get; } = [new(SimTime.Zero)];

    /// <summary>What was done in the period. Known at the end.</summary>
    public RunningTotals Work => end!.Value.Since(start!.Value);

    /// <summary>In the period, without the drain. Known at the end.</summary>
    public Presentations Presented => presentedAtEnd!.Value.Since(presentedAtStart);

    /// <summary>The warehouse has not seen the event yet.</summary>
    public void Before(in SimEvent e, WarehouseFold warehouse)
    {
        if (e.Time >= due)
        {
            TakeReadings(e.Time, warehouse);
        }

        if (!whole)
        {
            start = start?.With(e, setup);
            end = end?.With(e, setup);
        }

        switch (e.Kind)
        {
            case EventKind.Served: Timeline.OnServed(e, setup); break;
            case EventKind.Requested: Timeline.OnRequested(warehouse.Requests.Arrived + 1 - warehouse.Requests.Served.Count); break;
            case EventKind.Shifted: Phases.Add(new PhaseDigging(e.Time)); break;
            case EventKind.Moved when period.Contains(e.Time): Maps.OnMoved(e); break;
            case EventKind.Dug when period.Contains(e.Time): Maps.OnDug(e); break;
            case EventKind.Hindered when period.Contains(e.Time): Maps.OnHindered(e); break;
        }
    }

    public void OnRequest(in RequestRecord request)
    {
        if (request.Stage == RequestStage.Served)
        {
            while (phase + 1 < Phases.Count && Phases[phase + 1].From <= request.RequestedAt)
            {
                phase++;
            }

            Phases[phase].Add(request.RequestedAt, request.Digging.Seconds);
            Trend.Add(request);
            if (!whole && period.Contains(request.RequestedAt))
            {
                Requests.Add(request);
            }
        }
    }

    public void OnOrder(OrderRecord order)
    {
        if (period.Contains(order.OrderedAt))
        {
            Orders.Add(order);
        }
    }

    public void End(SimTime now, WarehouseFold warehouse)
    {
        Requests = whole ? warehouse.Requests.Served : Requests;
        presentedAtStart = start is null ? warehouse.Load.All : presentedAtStart;
        presentedAtEnd = presentedAtEnd?.TimeS < warehouse.Load.BeforeDrain.TimeS ? presentedAtEnd : warehouse.Load.BeforeDrain;
        start ??= RunningTotals.Of(warehouse, period.From);
        end ??= RunningTotals.Of(warehouse, period.Until < SimTime.Never ? period.Until : SimTime.Max(now, period.From));
        Timeline.Read(now, warehouse);
        foreach (var span in warehouse.TimeUse.OpenSpans(now))
        {
            TimeUse.Add(span);
        }
    }

    /// <summary>Pools another seed's run into this one. The curves stay this one's.</summary>
    public void Absorb(ReportStatistics other)
    {
        Requests.Absorb(other.Requests);
        Maps.Absorb(other.Maps);
        TimeUse.Measured.Absorb(other.TimeUse.Measured);
        foreach (var (mine, theirs) in Phases.Zip(other.Phases))
        {
            mine.Absorb(theirs);
        }
    }

    private void TakeReadings(SimTime now, WarehouseFold warehouse)
    {
        Timeline.CatchUp(now, warehouse);
        presentedAtStart = start is null ? warehouse.Load.AllAt(period.From) : presentedAtStart;
        presentedAtEnd ??= now >= period.Until ? warehouse.Load.AllAt(period.Until) : null;
        start ??= now >= period.From ? RunningTotals.Of(warehouse, period.From) : null;
        end ??= now >= period.Until ? RunningTotals.Of(warehouse, period.Until) : null;
        due = SimTime.Min(Timeline.Next + SimTime.Tick, start is null ? period.From : end is null ? period.Until : SimTime.Never);
    }
}
