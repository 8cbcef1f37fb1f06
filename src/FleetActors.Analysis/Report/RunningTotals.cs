namespace FleetActors.Analysis;

/// <summary>The warehouse's running totals at one moment. An action that is under way then is added once it has ended.</summary>
/// <param name="Served">Whole requests, for the backlog.</param>
internal readonly record struct RunningTotals(
    double TimeS, long Arrived, long Served, double BusyS, double InServiceS, double ProcessingS,
    double DeliveryS, double GripperS, double LostS, long Distance)
{
    /// <summary>In a timeline, the most requests open at once since the reading before.</summary>
    public long PeakBacklog { get; init; }

    /// <summary>The shares that were done of the services under way.</summary>
    private double PartlyServed { get; init; }

    public static RunningTotals Of(WarehouseFold warehouse, SimTime now) => new(
        now.Seconds, warehouse.Requests.Arrived, warehouse.Requests.Served.Count,
        warehouse.Fleet.BusyUntil(now).Seconds, warehouse.Fleet.SecondsInService(now), warehouse.Processing.Seconds,
        warehouse.Fleet.Delivery.Seconds, warehouse.Fleet.Gripper.Seconds, warehouse.Traffic.Lost.Seconds,
        warehouse.Completeness.Distance);

    /// <summary>The services, each for the share of it that is done.</summary>
    public double Services() => Served + PartlyServed;

    /// <summary>With the part before this moment of an action that has ended since.</summary>
    public RunningTotals With(in SimEvent action, Setup setup)
    {
        var start = action.Kind == EventKind.Moved ? action.Start - (setup.Turn * action.Tag) : action.Start;
        var before = TimeS - start.Seconds;
        return before <= 0 ? this : action.Kind switch
        {
            EventKind.Served => this with
            {
                ProcessingS = ProcessingS + before,
                PartlyServed = PartlyServed + (before / (action.Time - start).Seconds),
            },
            EventKind.Moved => this with { DeliveryS = DeliveryS + before },
            EventKind.Lifted or EventKind.Placed or EventKind.Released or EventKind.Collected => this with { GripperS = GripperS + before },
            EventKind.Hindered => this with { LostS = LostS + before },
            _ => this,
        };
    }

    /// <summary>What was added between the two moments.</summary>
    public RunningTotals Since(RunningTotals start) => new(
        TimeS - start.TimeS, Arrived - start.Arrived, Served - start.Served,
        BusyS - start.BusyS, InServiceS - start.InServiceS, ProcessingS - start.ProcessingS,
        DeliveryS - start.DeliveryS, GripperS - start.GripperS, LostS - start.LostS, Distance - start.Distance)
    {
        PartlyServed = PartlyServed - start.PartlyServed,
    };
}
