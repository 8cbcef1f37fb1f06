namespace FleetActors.Analysis;

/// <summary>Keeps the lowest backlog in equal slices of the time from the first request to the last.</summary>
internal sealed class BacklogWatch
{
    private const int MostSlices = 4096;

    private readonly List<SimTime> changes = [];
    private List<BacklogSlice> slices = [];
    private SimTime width = new(1_000_000);
    private SimTime first;

    /// <summary>The requests of the first instant. Saturated demand keeps that many open on purpose.</summary>
    private long opening;
    private long peak;
    private long last;

    public Backlog Report => new(peak, last);

    /// <param name="unserved">Not counting the request that arrives.</param>
    public void OnRequested(SimTime now, long unserved)
    {
        first = slices.Count == 0 ? now : first;
        opening += now == first ? 1 : 0;
        last = unserved + 1;
        peak = Math.Max(peak, unserved + 1);
        for (; now - first >= width * MostSlices; width *= 2)
        {
            slices = [.. slices.Chunk(2).Select(pair => new BacklogSlice(pair.Min(s => s.Lowest), pair.Sum(s => s.Arrivals)))];
        }

        // Between two arrivals the backlog only falls, so this is its lowest since the last one.
        while (width * slices.Count <= now - first)
        {
            slices.Add(new BacklogSlice(unserved, 0));
        }

        slices[^1] = new BacklogSlice(Math.Min(slices[^1].Lowest, unserved), slices[^1].Arrivals + 1);
    }

    /// <summary>A phase of demand begins, or the fleet shrinks.</summary>
    public void OnChange(SimTime now) => changes.Add(now);

    /// <param name="inHand">How many requests can be worked on at once: the robots and the workstations.</param>
    /// <param name="forks">Further changes, of which no event tells.</param>
    public bool IsOverloaded(int inHand, Period period, params SimTime[] forks)
    {
        int[] cuts = [.. changes.Concat(forks).Select(SliceAt).Where(cut => cut > 0 && cut < slices.Count).Distinct().Order()];
        return new Overload(slices, cuts, opening, inHand, day: SimTime.FromHours(24).Seconds / width.Seconds)
            .Touches(SliceAt(period.From), SliceAt(period.Until));
    }

    private int SliceAt(SimTime time) => (int)Math.Clamp(Math.Floor((time.Seconds - first.Seconds) / width.Seconds), 0, slices.Count);
}

internal readonly record struct BacklogSlice(long Lowest, long Arrivals);

/// <summary>Requests that had arrived and were not yet served.</summary>
internal readonly record struct Backlog(long Peak, long AtLastRequest);
