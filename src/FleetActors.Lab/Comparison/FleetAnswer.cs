namespace FleetActors.Lab;

/// <summary>The smallest fleet of a sweep whose 95th-percentile retrieval time, averaged over the seeds, meets the target.</summary>
/// <param name="Swept">The other swept keys.</param>
/// <param name="Robots">Null if no fleet does.</param>
/// <param name="Supported">Whether its whole interval meets the target. Null with one seed or no such fleet.</param>
internal sealed record FleetAnswer(string Policy, OrderedDictionary<string, string> Swept, int? Robots, bool? Supported, string Text)
{
    public static FleetAnswer[] Of(VariantResult[] variants, double targetS) =>
    [
        .. variants.GroupBy(result => (result.Variant with { Swept = OtherKeys(result) }).Name)
            .Select(fleets => Of(fleets.Key, [.. fleets.OrderBy(result => result.Variant.Robots)], targetS)),
    ];

    private static FleetAnswer Of(string name, VariantResult[] rising, double targetS)
    {
        var goal = $"retrieves 95% of bins within {targetS:0.###} s";
        var at = Array.FindIndex(rising, f => P95(f)?.Mean <= targetS);
        if (rising.All(fleet => P95(fleet) is null && fleet.Status == RunStatus.Ok))
        {
            return new(rising[0].Policy, OtherKeys(rising[0]), null, null,
                $"Under {name}, there is nothing to judge the fleets by: a run has no request in the measured time.");
        }

        if (at < 0)
        {
            var best = rising.Where(fleet => P95(fleet) is not null).MinBy(fleet => P95(fleet)!.Mean);
            var nearest = best is null ? "" : $" The nearest is {Fleet(best)}, with {Seconds(P95(best)!)}.";
            return new(rising[0].Policy, OtherKeys(rising[0]), null, null, $"Under {name}, no fleet tried {goal}.{nearest}");
        }

        var p95 = P95(rising[at])!;
        var safe = Array.Find(rising, fleet => P95(fleet)?.High <= targetS);
        var support = p95.High is null ? "One seed cannot say how sure that is."
            : p95.High <= targetS ? "The whole interval meets the target."
            : "The interval reaches past the target, so add seeds" + (safe is null ? "." : $" or take {Fleet(safe)}.");
        var smaller = at == 0 ? " No smaller fleet was tried."
            : P95(rising[at - 1])?.Low <= targetS ? $" More seeds might show that {Fleet(rising[at - 1])} will do." : "";
        var larger = rising[at..].FirstOrDefault(fleet => !(P95(fleet)?.Mean <= targetS)) is { } worse
            ? $" A larger fleet, {Fleet(worse)}, misses it." : "";
        return new(
            rising[0].Policy, OtherKeys(rising[0]), rising[at].Variant.Robots, p95.High is null ? null : p95.High <= targetS,
            $"Under {name}, the smallest fleet that {goal} is {Fleet(rising[at])}. "
            + $"Its 95th percentile is {Seconds(p95)}. {support}{smaller}{larger}");
    }

    private static OrderedDictionary<string, string> OtherKeys(VariantResult result) =>
        new(result.Swept.Where(k => k.Key != Study.FleetKey));

    private static Estimate? P95(VariantResult fleet) => fleet.Measures.GetValueOrDefault(Measure.RetrievalP95)?.Value;

    private static string Fleet(VariantResult fleet) => Words.Count(fleet.Variant.Robots, "robot");

    private static string Seconds(Estimate p95) =>
        $"{p95.Mean:N1} s" + (p95.Low is null ? "" : $" (95% interval {p95.Low:N1} to {p95.High:N1})");
}
