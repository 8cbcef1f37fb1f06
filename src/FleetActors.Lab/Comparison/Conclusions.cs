namespace FleetActors.Lab;

/// <summary>A comparison in words, for the terminal and the report. A point is the policies at one value of each swept key.</summary>
internal static class Conclusions
{
    private const int MostNamed = 4;

    public static IEnumerable<string> Answers(VariantResult[][] points)
    {
        var goal = Goal.Of(points[0][0].Variant);
        VariantResult[] all = [.. points.SelectMany(point => point)];
        VariantResult[] ranked = [.. goal.Ranked(all)];
        if (goal.Best(ranked) is not { } best)
        {
            return [$"No variant has a {goal.Noun} to report."];
        }

        var headline = (best.Status == RunStatus.Ok ? "" : "Every variant is overloaded, so none is to be recommended. ")
            + Headline(goal, best, ranked, best.Variant.InWords(withPolicy: points[0].Length > 1))
            + (ranked.Length < all.Count(result => result.MeanOf(goal.Measure) is not null) ? " Overloaded variants are left out." : "")
            + (ranked.Length == 1 || points.Length == 1 || points[0].Length == 1 ? "" : MostOftenBest(points, goal));
        (string Measure, string Noun)[] contrasts =
            goal == Goal.OrdersOnTime ? [(goal.Measure, goal.Noun), (Measure.LeadTime, "mean lead time")] : [(goal.Measure, goal.Noun)];
        var baseline = points[0][0].Policy + (points.Any(point => point[0].Status == RunStatus.Overloaded) ? " (overloaded)" : "");
        return points[0].Skip(1)
            .SelectMany(_ => contrasts, (other, by) =>
                Against(baseline, [.. ranked.Where(r => r.Policy == other.Policy)], by.Measure, by.Noun, points.Length))
            .OfType<string>()
            .Prepend(headline);
    }

    public static IEnumerable<string> Cautions(VariantResult[][] points)
    {
        VariantResult[] all = [.. points.SelectMany(point => point)];
        string?[] cautions =
        [
            Naming(all.Where(result => result.Status == RunStatus.Deadlock), "Deadlocked, so not averaged",
                "Run such a seed with fleetsim run for the diagnosis."),
            Naming(all.Where(result => result.Status == RunStatus.Overloaded), "Overloaded, so no times are averaged",
                "Demand outruns the warehouse."),
            Cause(all),
            Naming(all.Where(result => result.Status == RunStatus.Ok && !result.Measures.ContainsKey(Measure.Retrieval)),
                "A run has no request in the measured time", "Measure for longer."),
            Naming(points.SelectMany(point => point.Where(result => MetOtherDemand(result, point[0]))),
                "The requests differ from the first policy's", "Disturbances that follow the layout do that."),
            all.Any(result => result.Variant.Traffic == TrafficKind.Free && result.Swept.ContainsKey(Study.FleetKey))
                ? "Traffic is free: robots drive through each other, which flatters large fleets. Add --set traffic=reserved." : null,
            all.Any(result => result.Variant.Saturated)
                ? "Demand is saturated, so throughput is the measure. Waiting and retrieval times follow from the chosen backlog." : null,
            points.Length > 1 && points.DistinctBy(point => string.Concat(point.Select(result => result.Runs[0].Digest))).Count() == 1
                ? "The swept values changed nothing: all give the same events." : null,
            all[0].Runs.Length == 1 ? "One seed gives no intervals, so a difference may be chance. Use --seeds 5 or more." : null,
        ];
        return cautions.OfType<string>();
    }

    /// <summary>That of the first overloaded run, and of the first with another key to change.</summary>
    private static string? Cause(VariantResult[] all) => all
        .SelectMany(result => result.Runs, (result, run) => (result.Variant.Name, Run: run))
        .Where(one => one.Run is { Status: RunStatus.Overloaded, Bottleneck.Resource: not Bottleneck.None })
        .DistinctBy(one => one.Run.Bottleneck.Key).Take(2)
        .Select(one => $"Under {one.Name}, seed {one.Run.Seed}: {one.Run.Bottleneck.Sentence}").ToList() is [_, ..] causes
            ? string.Join(' ', causes)
            : null;

    private static string Headline(Goal goal, VariantResult best, VariantResult[] ranked, string design)
    {
        if (goal == Goal.OrdersOnTime)
        {
            return OrdersHeadline(best, ranked, design);
        }

        var value = best.MeanOf(goal.Measure);
        if (goal == Goal.Retrieval)
        {
            return ranked.Length == 1 ? $"With {design}, a bin reaches its workstation in {value:N1} s on average."
                : $"Bins reach the workstations soonest with {design}: in {value:N1} s on average.";
        }

        var rate = $"{value:N1} {(best.Variant.Site.HasOrders ? "picks" : "requests")} an hour";
        return (ranked.Length == 1 ? $"Working flat out with {design}, the warehouse serves {rate}."
                : $"Working flat out, the warehouse serves most with {design}: {rate}.")
            + (best.MeanOf(Measure.Presentations) is not { } presented ? ""
                : $" In a working hour it presents {presented:N1} bins, or {best.MeanOf(Measure.PresentationsPerRobot):N1} a robot.");
    }

    private static string OrdersHeadline(VariantResult best, VariantResult[] ranked, string design)
    {
        var share = best.MeanOf(Measure.OnTime)!.Value;
        var onTime = NumberText.Percent(ComparisonTable.RoundedDown(share, 3));
        var lead = best.MeanOf(Measure.LeadTime) is { } seconds ? $"{seconds / 60:N1} min" : null;
        var equals = ranked.Count(result => result.MeanOf(Measure.OnTime) == share);
        var then = lead is null ? "" : $" Their mean lead time is {lead}.";
        return ranked.Length == 1 ? $"With {design}, {onTime} of orders ship on time.{then}"
            : equals == 1 ? $"The most orders ship on time with {design}: {onTime}.{then}"
            : $"{onTime} of orders ship on time in {(equals == ranked.Length ? "all" : $"the best {equals} of")} {ranked.Length} variants"
                + (lead is null ? "." : $", and soonest with {design}: a mean lead time of {lead}.");
    }

    /// <summary>A tie is nobody's win.</summary>
    private static string MostOftenBest(VariantResult[][] points, Goal goal)
    {
        var (policy, wins) = points.Where(point => goal.Best(point) == goal.Best(point.Reverse()))
            .Select(goal.Best).Where(best => best?.Status == RunStatus.Ok).CountBy(best => best!.Policy)
            .DefaultIfEmpty().MaxBy(p => p.Value);
        return wins == 0 ? ""
            : $" Policy {policy} is the best at {(wins == points.Length ? "each" : wins)} of the {points.Length} settings tried.";
    }

    private static string? Against(string baseline, VariantResult[] results, string measure, string noun, int points)
    {
        // A percent of a percentage would be misread, so a share changes by points.
        var isShare = measure == Measure.OnTime;
        string Signed(double change) => isShare ? $"{100 * change:+0.00;-0.00;0.00}" : $"{change:+0.0;-0.0;0.0}%";
        var unit = isShare ? " percentage points" : "";
        Estimate[] changes = [.. results.Select(result => result.Measures.GetValueOrDefault(measure))
            .Select(contrast => isShare ? contrast?.Difference : contrast?.Percent).OfType<Estimate>()];
        if (changes is not [var first, ..])
        {
            return null;
        }

        var where = points == 1 ? ""
            : changes.Length == points ? " over the sweep" : $" at {changes.Length} of the {points} swept settings";
        if (changes.All(change => change is { Mean: 0, Low: null or 0 }))
        {
            return $"Against {baseline}, {results[0].Policy} leaves the {noun} as it is{where}.";
        }

        var start = $"Against {baseline}, {results[0].Policy} changes the {noun} by";
        var unsure = changes.Count(p => p.Low <= 0 && p.High >= 0);
        if (points == 1)
        {
            return $"{start} {Signed(first.Mean)}{unit}" + (first is { Low: { } low, High: { } high }
                ? $" (95% interval {Signed(low)} to {Signed(high)}){(unsure > 0 ? ", which may be chance" : "")}." : ".");
        }

        var range = changes.Length == 1 ? Signed(first.Mean) : $"{Signed(changes.Min(p => p.Mean))} to {Signed(changes.Max(p => p.Mean))}";
        return $"{start} {range}{unit}{where}."
            + (first.Low is null ? "" : unsure == 0 ? " No 95% interval includes zero."
                : $" At {Words.Count(unsure, "setting")} that may be chance.");
    }

    private static bool MetOtherDemand(VariantResult result, VariantResult baseline) =>
        !result.Variant.Saturated && result.Status != RunStatus.Deadlock && baseline.Status != RunStatus.Deadlock
        && !result.Runs.Select(run => run.Demand).SequenceEqual(baseline.Runs.Select(run => run.Demand));

    private static string? Naming(IEnumerable<VariantResult> results, string what, string advice)
    {
        string[] names = [.. results.Select(result => result.Variant.Name)];
        var more = names.Length > MostNamed ? $"; and {names.Length - MostNamed} more" : "";
        return names is [] ? null : $"{what}: {string.Join("; ", names.Take(MostNamed))}{more}. {advice}";
    }
}
