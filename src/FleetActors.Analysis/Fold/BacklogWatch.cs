namespace FleetActors.Analysis;

/// <summary>
/// Tells whether the warehouse keeps up. It looks at the lowest backlog in each quarter of the time from the first request to
/// the last, so a rush that clears overnight does not count, however high it was.
/// </summary>
internal sealed class BacklogWatch
{
    private const int MostSlices = 256;

    /// <summary>A backlog of so many requests for each robot and workstation need not grow to be an overload.</summary>
    private const int StandingFactor = 5;

    private readonly List<long> lowest = [];
    private long sliceMicros = 1_000_000;
    private SimTime first;
    private long arrivals;

    /// <summary>The requests of the first instant. Saturated demand keeps that many open on purpose.</summary>
    private long opening;
    private long peak;
    private long last;

    /// <param name="unserved">Not counting the request that arrives.</param>
    public void OnRequested(SimTime now, long unserved)
    {
        first = arrivals++ == 0 ? now : first;
        opening += now == first ? 1 : 0;
        (last, peak) = (unserved + 1, Math.Max(peak, unserved + 1));
        for (; (now - first).Micros >= sliceMicros * MostSlices; sliceMicros *= 2)
        {
            long[] halved = [.. lowest.Chunk(2).Select(pair => pair.Min())];
            lowest.Clear();
            lowest.AddRange(halved);
        }

        // Between two arrivals the backlog only falls, so this is its lowest since the last one.
        while (lowest.Count * sliceMicros <= (now - first).Micros)
        {
            lowest.Add(unserved);
        }

        lowest[^1] = Math.Min(lowest[^1], unserved);
    }

    public Backlog Report => new(peak, last);

    /// <param name="inHand">How many requests can be worked on at once: the robots and the workstations.</param>
    public bool IsOverloaded(int inHand)
    {
        if (lowest.Count < 4)
        {
            return false;
        }

        var (second, third, fourth) = (LowestOfQuarter(1), LowestOfQuarter(2), LowestOfQuarter(3));
        var standing = Math.Min(third, fourth) - opening;

        // Chance alone moves the queue of n requests by about the root of n.
        var grows = second < third && third < fourth && fourth - second > Math.Sqrt(arrivals);

        // One trip serves all who wait for its bin, so too small a fleet can level off at a backlog of hours.
        var staysHigh = standing > StandingFactor * inHand && fourth >= 0.8 * third;
        return standing > inHand && (grows || staysHigh);
    }

    private long LowestOfQuarter(int quarter) => lowest[(quarter * lowest.Count / 4)..((quarter + 1) * lowest.Count / 4)].Min();
}

/// <summary>Requests that had arrived and were not yet served.</summary>
internal readonly record struct Backlog(long Peak, long AtLastRequest);
