namespace FleetActors.Model;

[MemoryPackable]
internal sealed partial record DemandState(RandomStream Arrivals, RandomStream Bins)
{
    public int Issued { get; set; }

    public static DemandState Initial(long seed) => new(RandomStream.Named(seed, "arrivals"), RandomStream.Named(seed, "bins"));
}

/// <summary>When requests arrive and which bins they ask for. Nothing that a policy does changes the sequence of bins.</summary>
internal sealed class Demand(DemandSettings settings, DemandState state)
{
    private readonly double[] cumulative = settings.Orders is null ? Cumulate(settings.Popularity) : [];

    /// <summary>Requests that a saturated demand keeps unserved, or 0.</summary>
    public int Backlog => settings.Backlog ?? 0;

    public SimTime NextArrival(SimTime now)
    {
        if (Backlog > 0)
        {
            return SimTime.Never;
        }

        if (settings.Orders is { } orders)
        {
            return state.Issued < orders.Length ? SimTime.Max(now, orders[state.Issued].At) : SimTime.Never;
        }

        var gap = state.Arrivals.Exponential(60 / settings.PerMinute);
        return gap < SimTime.Never.Seconds ? now + SimTime.FromSeconds(gap) : SimTime.Never;
    }

    /// <summary>Null when a list of orders has run out.</summary>
    public (RequestId Id, BinId Bin)? Take() =>
        state.Issued >= settings.Orders?.Length ? null : (new RequestId(state.Issued), NextBin(state.Issued++));

    private static double[] Cumulate(double[] weights)
    {
        var sum = 0.0;
        return [.. weights.Take(Array.FindLastIndex(weights, weight => weight > 0) + 1).Select(weight => sum += weight)];
    }

    private BinId NextBin(int request)
    {
        if (settings.Orders is { } orders)
        {
            return orders[request].Bin;
        }

        var (drawn, low, high) = (state.Bins.Fraction() * cumulative[^1], 0, cumulative.Length - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = cumulative[middle] > drawn ? (low, middle) : (middle + 1, high);
        }

        return new BinId(low + 1);
    }
}
