namespace FleetActors.Lab;

/// <summary>Designs, targets and runs as they stand in a sentence.</summary>
internal static class SizingTerms
{
    public static string? Noun(VariedKey key) => key.Name switch
    {
        VariedKey.Robots => "robot",
        VariedKey.Workstations => "workstation",
        VariedKey.Chargers => "charger",
        _ => null,
    };

    public static string Name(DesignSpace space, Design design) => Words.And(space.Keys.Select((key, axis) =>
        Noun(key) is { } noun ? Words.Count(space.Value(design, axis), noun) : $"{key.Name} = {space.Value(design, axis)}"));

    public static string Money(decimal cost) => $"{cost:#,0.##}";

    public static string Price(VariedKey key) => $"{key.Price:#,0.####} a {Noun(key) ?? $"unit of {key.Name}"}";

    /// <summary>What the target asks for.</summary>
    public static string Aim(Target target, bool hasOrders) => target.Kind switch
    {
        TargetKind.OnTime => $"ships {100 * target.Limit:0.###}% of orders on time",
        TargetKind.P95 => $"{(hasOrders ? "ships 95% of orders" : "serves 95% of requests")} within {Figure(target, target.Limit)}",
        _ => $"presents {target.Limit:#,0.#} bins an hour",
    };

    public static string Label(Target target, bool hasOrders) => target.Kind switch
    {
        TargetKind.OnTime => "Orders on time",
        TargetKind.P95 => hasOrders ? "95% shipped within" : "95% served within",
        _ => "Bins an hour",
    };

    /// <summary>All values of one target have the unit that suits its limit.</summary>
    public static (string Name, double Factor) Unit(Target target) => target switch
    {
        { Kind: TargetKind.OnTime } => ("%", 100),
        { Kind: TargetKind.PerHour } => ("", 1),
        { Limit: < 180 } => (" s", 1),
        { Limit: < 3 * 3600 } => (" min", 1 / 60.0),
        _ => (" h", 1 / 3600.0),
    };

    public static string Figure(Target target, double value)
    {
        var (unit, factor) = Unit(target);
        var possible = Math.Clamp(value, 0, target.Kind == TargetKind.OnTime ? 1 : double.MaxValue);
        return target.Kind == TargetKind.OnTime ? $"{possible * factor:F2}{unit}" : $"{possible * factor:#,0.#}{unit}";
    }

    public static string Service(Target[] targets, IEnumerable<double> values) =>
        Words.And(targets.Zip(values, (target, value) => target.Kind switch
        {
            TargetKind.OnTime => $"{Figure(target, value)} on time",
            TargetKind.P95 => $"95% within {Figure(target, value)}",
            _ => $"{Figure(target, value)} bins an hour",
        }));

    public static string Outcome(Target[] targets, SizingRun run) => run.Status switch
    {
        SizingStatus.Ok => Service(targets, run.Values),
        SizingStatus.Overloaded => "overloaded",
        SizingStatus.Hopeless => "too far behind, so stopped early",
        SizingStatus.Deadlock => "deadlocked",
        _ => $"refused, as {run.Refusal!.TrimEnd('.')}",
    };

    /// <summary>A line of progress.</summary>
    public static string Of(SizingProblem problem, SizingJob job, SizingRun run) =>
        $"{Name(problem.Space, job.Design)}{(job.Growth == 0 ? "" : $", {Growth(job.Growth)} more demand")}, seed {run.Seed}: "
        + $"{Outcome(problem.Request.Targets, run)}.";

    public static string Growth(int step) => $"{100 * (SizingJob.Growths[step] - 1):0}%";
}
