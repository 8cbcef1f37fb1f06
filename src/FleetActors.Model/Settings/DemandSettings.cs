namespace FleetActors.Model;

/// <param name="Popularity">A weight for each bin, from bin 1 on, in any order and on any scale.</param>
internal sealed record DemandSettings(double PerMinute, double[] Popularity)
{
    /// <summary>If set, demand is saturated: a new request arrives whenever fewer than this many are unserved.</summary>
    public int? Backlog { get; init; }

    /// <summary>If set, exactly these requests arrive. They are sorted by time.</summary>
    public Order[]? Orders { get; init; }
}

internal readonly record struct Order(SimTime At, BinId Bin);
