namespace FleetActors.Scenarios;

/// <summary>What the command line changes in a scenario. Its paths are relative to the working directory.</summary>
internal sealed record ScenarioOverrides
{
    /// <summary>KEY=VALUE each. Later ones win, and the named options win over all of them.</summary>
    public IReadOnlyList<string> Sets { get; init; } = [];

    public string? Policy { get; init; }

    public long? Seed { get; init; }

    public double? Hours { get; init; }

    public string? Orders { get; init; }

    public IReadOnlyList<(ReadingFlag Flag, string[] Values)> Reading { get; init; } = [];
}
