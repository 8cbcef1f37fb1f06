namespace FleetActors.Model;

/// <summary>When dug-up bins go back into their stack.</summary>
internal enum ReshuffleTiming
{
    /// <summary>A separate job restores them while the target is delivered.</summary>
    Delayed,

    /// <summary>The digging robot restores them before it delivers.</summary>
    Immediate,
}

/// <summary>A policy is a choice of storage stack and a reshuffle timing.</summary>
internal sealed record Policy(IStoragePolicy Storage, ReshuffleTiming Timing)
{
    public static Policy For(World world, Ledger ledger, RandomStream random) => new(
        world.Scenario.OwnStorage?.Invoke(world, ledger) ?? world.Scenario.Policy switch
        {
            PolicyKind.Lcp => new LayerCompletePolicy(world, ledger),
            _ => new RandomStorage(world.Grid, ledger, random),
        },
        world.Scenario.Policy == PolicyKind.Immediate ? ReshuffleTiming.Immediate : ReshuffleTiming.Delayed);
}
