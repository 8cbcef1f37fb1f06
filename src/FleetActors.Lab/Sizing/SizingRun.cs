using FleetActors.Journal;

namespace FleetActors.Lab;

/// <summary>How a run ended, from best to worst.</summary>
internal enum SizingStatus
{
    Ok,
    Overloaded,

    /// <summary>Stopped early, because the mean over the seeds could no longer meet a target.</summary>
    Hopeless,
    Deadlock,

    /// <summary>The loader did not accept the design, so nothing was simulated.</summary>
    Refused,
}

/// <summary>One design under one seed.</summary>
/// <param name="Values">One for each target. None unless the run came to its end.</param>
/// <param name="Shortfall">The worst of the targets'. That of a hopeless run is the larger the sooner it was stopped.</param>
internal sealed record SizingRun(long Seed, SizingStatus Status, double[] Values, double Shortfall)
{
    /// <summary>That of the same scenario under fleetsim run, unless the run was stopped.</summary>
    public string? Digest { get; init; }

    public BottleneckFinding? Finding { get; init; }

    /// <summary>The place of the target that stopped the run.</summary>
    public int? StoppedBy { get; init; }

    public string? Refusal { get; init; }

    public static SizingRun Refused(long seed, string why) =>
        new(seed, SizingStatus.Refused, [], double.PositiveInfinity) { Refusal = why };

    /// <param name="seeds">How many runs make the mean. Null never stops early.</param>
    public static SizingRun Of(Scenario scenario, Target[] targets, int? seeds, CancellationToken stop)
    {
        var watches = seeds is not null && DemandProfile.Most(scenario) is { } arrivals
            ? Array.ConvertAll(targets, target => DeadlineWatch.For(target, seeds.Value, scenario.Fulfilment is not null, arrivals))
            : [];
        var fold = new RunFold { Frame = RunFrame.Of(scenario) };
        if (Simulate(scenario, fold, watches, stop) is { } missed)
        {
            var least = targets[missed].Shortfall(targets[missed].HopelessBeyond(seeds!.Value));
            return new(scenario.Seed, SizingStatus.Hopeless, [], least * (1 + (scenario.Duration.Seconds / (1 + fold.Now.Seconds))))
            {
                Finding = fold.End(new RunEnding(Outcome.Interrupted, 0)).BottleneckEvidence,
                StoppedBy = missed,
            };
        }

        var summary = fold.End(new RunEnding(fold.Diagnose() is null ? Outcome.Completed : Outcome.Deadlock, 0));
        if (summary.Requests.Total == 0)
        {
            return Refused(scenario.Seed, $"no request arrives under seed {scenario.Seed}, which leaves nothing to judge by");
        }

        var values = Array.ConvertAll(targets, target => target.ValueIn(summary));
        var shortfall = targets.Zip(values, (target, value) => target.Shortfall(value)).Max();
        SizingRun run = summary.Outcome == Outcome.Deadlock ? new(scenario.Seed, SizingStatus.Deadlock, [], double.PositiveInfinity)
            : summary.Overloaded && scenario.Demand.Backlog is null ? new(scenario.Seed, SizingStatus.Overloaded, values, 1 + shortfall)
            : new(scenario.Seed, SizingStatus.Ok, values, shortfall);
        return run with { Digest = summary.Digest, Finding = summary.BottleneckEvidence };
    }

    /// <returns>The place of the watch that stopped the run, if one did.</returns>
    private static int? Simulate(Scenario scenario, RunFold fold, DeadlineWatch?[] watches, CancellationToken stop)
    {
        foreach (var (events, next) in FoldedRun.Steps(scenario, fold, stop))
        {
            Array.ForEach(watches, watch => watch?.Add(events));
            var goesOn = next < SimTime.Never && fold.Stall is null;
            if (goesOn && Array.FindIndex(watches, watch => watch?.IsHopeless == true) is >= 0 and var missed)
            {
                return missed;
            }
        }

        return null;
    }
}
