namespace FleetActors.Lab;

/// <summary>A sizing's conclusions in sentences, the same for the terminal, the report and size.json.</summary>
internal sealed class SizingWords(SizingResult result)
{
    /// <summary>The first is the answer.</summary>
    public string[] Answers => result.Chosen is { } chosen
        ? [Answer(chosen), Confidence(chosen), .. RunnerUp(chosen), .. Growth(), .. Limit()]
        : [$"No design was found in these ranges that {Aim}.", .. Obstacles()];

    public string[] Cautions => [.. AllCautions()];

    public string Method =>
        $"Tried {Words.Number(result.Tried.Count())} of the {Words.Count(Space.Count, "design")} in "
        + $"{Words.And(Space.Keys.Select(key => key.ToString()))}, in {Words.Count(result.Trials.Runs, "run")}"
        + $"{(result.Trials.GrowthRuns > 0 ? $", and {result.Trials.GrowthRuns} more for growth" : "")}. "
        + $"Prices: {Words.List(Space.Keys.Select(SizingTerms.Price))}. "
        + $"The grid is {Scenario.Grid.Length} × {Scenario.Grid.Width} × {Scenario.Grid.Height} with "
        + $"{Words.Count(Scenario.Bins.Count, "bin")}, and the demand lasts {NumberText.Span(Scenario.Duration.Seconds)}.";

    public bool HasOrders => Scenario.Fulfilment is not null;

    private DesignSpace Space => result.Space;

    private Scenario Scenario => (result.Scenario ?? result.Problem.Sample).Scenario;

    private string Aim => Words.And(result.Targets.Select(target => SizingTerms.Aim(target, HasOrders)));

    private string Name(Design design) => SizingTerms.Name(Space, design);

    private string Priced(Trial trial) => $"{Name(trial.Design)} at a cost of {SizingTerms.Money(Space.Cost(trial.Design))}";

    private string Outcome(Trial trial) => trial.Status != SizingStatus.Ok ? SizingTerms.Outcome(result.Targets, trial.Worst)
        : SizingTerms.Service(result.Targets, result.Targets.Select((_, i) => trial.Mean(i)))
            + $" over {Words.Count(trial.Runs.Count, "seed")}";

    private string Answer(Trial chosen) => $"The cheapest design found that {Aim} has {Priced(chosen)}.";

    private string Confidence(Trial chosen)
    {
        if (chosen.Runs.Count == 1)
        {
            return $"It gives {Outcome(chosen)}, which cannot show how much of that is chance. Add --seeds 5.";
        }

        var intervals = result.Targets.Select((target, i) => (Target: target, Value: Estimate.Of(chosen.Values(i)))).ToList();
        var ranges = intervals.Select(one =>
            $"{SizingTerms.Figure(one.Target, one.Value.Low!.Value)} to {SizingTerms.Figure(one.Target, one.Value.High!.Value)}");
        var isSure = intervals.All(one => one.Target.IsMetBy(one.Value.Low!.Value) && one.Target.IsMetBy(one.Value.High!.Value));
        var alone = chosen.Runs.Count(run => result.Targets.Zip(run.Values).All(pair => pair.First.IsMetBy(pair.Second)));
        return $"It gives {Outcome(chosen)} (95% interval {Words.And(ranges)}). " + (isSure
            ? "The whole interval is on target, so that is unlikely to be chance."
            : $"That is a close call: the interval reaches past the target, and {alone} of the {chosen.Runs.Count} runs meet it alone. "
                + "More --seeds narrow it.");
    }

    private IEnumerable<string> RunnerUp(Trial chosen) => result.Tried
        .Where(trial => Space.Cost(trial.Design) < Space.Cost(chosen.Design) && trial.Status != SizingStatus.Refused)
        .OrderBy(trial => trial.Shortfall).Take(1).Select(trial => $"The best cheaper design, {Priced(trial)}, misses: {Outcome(trial)}.");

    private IEnumerable<string> Growth()
    {
        if (result.Growth is not var (holds, fails))
        {
            yield break;
        }

        var room = holds.Growth == 0 ? "It has little room for growth."
            : $"It still meets the target with {SizingTerms.Growth(holds.Growth)} more demand "
                + $"(demand.scale = {result.ScaleOf(holds):0.###}).";
        yield return fails is null ? $"{room} No more was tried."
            : $"{room} With {SizingTerms.Growth(fails.Growth)} more{(holds.Growth == 0 ? " demand" : "")} it misses: {Outcome(fails)}.";
    }

    private IEnumerable<string> Limit() => result.Finding is { Resource: not Bottleneck.None } finding
        ? [$"Its bottleneck: {Words.Of(finding.Resource)}. {finding.Evidence}"]
        : [];

    private IEnumerable<string> Obstacles()
    {
        if (result.Largest is not var (largest, run))
        {
            return [$"Every design tried was {Outcome(result.Tried.Last())}.", "Change the ranges of --vary, or the scenario."];
        }

        var nearest = result.Tried.MinBy(trial => trial.Shortfall)!;
        var isSound = nearest.Status == SizingStatus.Ok && nearest.Design != largest;
        return
        [
            .. isSound ? [$"The nearest has {Name(nearest.Design)}: {Outcome(nearest)}."] : Array.Empty<string>(),
            $"The largest has {Name(largest)}: {SizingTerms.Outcome(result.Targets, run)}.",
            .. Limit(),
            Remedy(largest, run),
        ];
    }

    private string Remedy(Design largest, SizingRun run)
    {
        var key = VariedKey.Behind(run.Finding?.Resource);
        var axis = Array.FindIndex(Space.Keys, varied => varied.Name == key);
        var others = string.Concat((run.Finding?.Key ?? "").Split(" or ").Where(name => name != key).Select(name => $", or change {name}"));
        return run switch
        {
            { Status: SizingStatus.Deadlock } => "Set dispatch.mode = reserve, which cannot deadlock.",
            { Finding: null or { Resource: Bottleneck.None } } =>
                "More of the same is unlikely to help. Ease the target, or change what one order or request takes: "
                + "workstations.processing, "
                + (HasOrders ? "the shifts, fulfilment.due-after or the cut-offs." : "the policy or grid.height."),
            { Finding.Resource: Bottleneck.Traffic } =>
                $"More robots would only be in each other's way. Change {run.Finding.Key}, or ease the target.",
            _ when key is null || !run.Finding.Key.Contains(key, StringComparison.Ordinal) => $"Change {run.Finding.Key} with --set.",
            _ when axis >= 0 && Space.Value(largest, axis) < Space.Keys[axis].High =>
                $"The scenario refuses the larger designs that were tried. Make room for more of {key}, or ease the target.",
            _ when axis >= 0 => $"Widen the range, as in --vary {Space.Keys[axis] with { High = 2 * Space.Keys[axis].High }}{others}.",
            _ => $"Add --vary {key}=LOW..HIGH{others}.",
        };
    }

    private IEnumerable<string> AllCautions()
    {
        foreach (var (axis, key) in Space.Keys.Index().Where(key => result.Chosen is not null && key.Item.Count > 1))
        {
            var value = Space.Value(result.Chosen!.Design, axis);
            if ((value == key.Low && value > 1 && key.Price > 0) || (value == key.High && Space.Keys.Length > 1))
            {
                yield return $"{key.Name} is at an end of its range, so a cheaper design may lie beyond it. Widen --vary {key}.";
            }
        }

        if (Scenario.Traffic == TrafficKind.Free)
        {
            yield return "Robots drive through each other here, which flatters a large fleet. Add --set traffic=reserved.";
        }

        if (Scenario.Demand.Backlog is null && result.Targets.Any(target => target.Kind == TargetKind.PerHour))
        {
            yield return "No more bins are presented than the demand asks for. To size for capacity, add --set demand.backlog=100.";
        }

        if (result.Tried.Count(trial => trial.Status == SizingStatus.Deadlock) is > 0 and var stalled)
        {
            yield return $"{Words.Count(stalled, "design")} deadlocked, and others may under more seeds.";
        }

        if (Scenario.Demand.Listed is not null && result.Chosen is not null)
        {
            yield return "Every seed has the same orders, so the interval does not cover other days' demand.";
        }
    }
}
