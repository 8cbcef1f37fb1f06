namespace FleetActors.Analysis;

/// <summary>Evenly spaced readings. When they become too many, every other one goes and the step doubles.</summary>
internal sealed class Timeline
{
    private const int MostReadings = 200;

    /// <summary>Doubling it leads to whole hours.</summary>
    private SimTime step = SimTime.FromHours(1.0 / 1024);

    public List<Reading> Readings { get; private set; } = [];

    /// <summary>When the next reading is due. It is taken after all events of that time.</summary>
    public SimTime Next => step * Readings.Count;

    public void CatchUp(SimTime now, Warehouse warehouse)
    {
        while (Next < now)
        {
            Readings.Add(Reading.Of(warehouse, Next));
            if (Readings.Count > MostReadings)
            {
                (Readings, step) = ([.. Readings.Where((_, i) => i % 2 == 0)], step * 2);
            }
        }
    }
}
