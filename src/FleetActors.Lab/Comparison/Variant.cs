namespace FleetActors.Lab;

/// <summary>One policy at one value of each swept key.</summary>
/// <param name="Overrides">Loading the scenario with these gives the variant.</param>
/// <param name="Saturated">Requests come as fast as they are served, so throughput is the measure.</param>
internal sealed record Variant(
    string Policy, OrderedDictionary<string, string> Swept, ScenarioOverrides Overrides,
    int Robots, TrafficKind Traffic, bool Saturated, Period Period)
{
    /// <summary>The digging floor of each phase under the first seed, or none.</summary>
    public double[] Floors { get; init; } = [];

    public Site Site { get; init; } = Site.Unknown;

    /// <summary>Kept if it lists orders, whose file is slow to read.</summary>
    public Scenario? Loaded { get; init; }

    /// <summary>Set for a library user's policy. It gives a scenario under a fresh instance.</summary>
    public Func<Scenario, Scenario>? InstallOwn { get; init; }

    public string Name => Swept.Count == 0 ? Policy : $"{Policy} at {Words.List(Swept.Select(key => $"{key.Key}={key.Value}"))}";

    /// <summary>Such as "storage policy lcp and 12 robots".</summary>
    public string InWords(bool withPolicy)
    {
        List<string> parts = withPolicy || Swept.Count == 0 ? [$"storage policy {Policy}"] : [];
        parts.AddRange(Swept.Select(key => key.Key.Split('.') is [var things, "count"]
            && int.TryParse(key.Value, out var count) ? Words.Count(count, things[..^1]) : $"{key.Key} = {key.Value}"));
        return Words.And(parts);
    }
}
