namespace FleetActors.Analysis;

/// <summary>Evenly spaced readings. When they become too many, every other one goes and the step doubles.</summary>
internal sealed class TimeSeries
{
    private const int MostReadings = 200;

    /// <summary>Doubling it leads to whole hours.</summary>
    private SimTime step = SimTime.FromHours(1.0 / 1024);
    private long peakBacklog;

    public List<RunningTotals> Readings { get; private set; } = [];

    /// <summary>When the next reading is due. It is taken after all events of that time.</summary>
    public SimTime Next => step * Readings.Count;

    public void CatchUp(SimTime now, WarehouseFold warehouse)
    {
        while (Next < now)
        {
            Read(Next, warehouse);
            if (Readings.Count > MostReadings)
            {
                var halved = Readings.Skip(1).Chunk(2).Select(pair => pair[1] with { PeakBacklog = pair.Max(at => at.PeakBacklog) });
                Readings = [Readings[0], .. halved];
                step *= 2;
            }
        }
    }

    public void Read(SimTime now, WarehouseFold warehouse)
    {
        var reading = RunningTotals.Of(warehouse, now) with { PeakBacklog = peakBacklog };
        Readings.Add(reading);
        peakBacklog = reading.Arrived - reading.Served;
    }

    /// <summary>A long service belongs to every step that it covers.</summary>
    public void OnServed(in SimEvent e, Setup setup)
    {
        for (var i = Readings.Count - 1; i >= 0 && Readings[i].TimeS > e.Start.Seconds; i--)
        {
            Readings[i] = Readings[i].With(e, setup);
        }
    }

    /// <param name="backlog">With the request that arrives.</param>
    public void OnRequested(long backlog) => peakBacklog = Math.Max(peakBacklog, backlog);
}
