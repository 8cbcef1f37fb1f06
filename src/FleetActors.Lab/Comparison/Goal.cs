namespace FleetActors.Lab;

/// <summary>What the variants of a comparison are ranked by.</summary>
internal sealed record Goal(string Measure, string Noun, bool MoreIsBetter)
{
    public static Goal Retrieval { get; } = new(Analysis.Measure.Retrieval, "mean retrieval time", MoreIsBetter: false);

    public static Goal Throughput { get; } = new(Analysis.Measure.Throughput, "throughput", MoreIsBetter: true);

    public static Goal OrdersOnTime { get; } = new(Analysis.Measure.OnTime, "share of orders on time", MoreIsBetter: true);

    /// <summary>Under saturated demand all times follow from the backlog, those of orders too.</summary>
    public static Goal Of(Variant variant) => variant.Saturated ? Throughput : variant.Site.HasOrders ? OrdersOnTime : Retrieval;

    /// <summary>The variants that can be ranked by it. Overloaded ones have their orders on time, and count only if all are.</summary>
    public IEnumerable<VariantResult> Ranked(IEnumerable<VariantResult> all) => all
        .Where(result => Of(result.Variant) == this && result.MeanOf(Measure) is not null)
        .GroupBy(result => result.Status).MinBy(same => same.Key) ?? Enumerable.Empty<VariantResult>();

    /// <summary>Of equals, the one with the shortest lead time. Null if none can be ranked.</summary>
    public VariantResult? Best(IEnumerable<VariantResult> all) => Ranked(all).MinBy(result =>
        (result.MeanOf(Measure) * (MoreIsBetter ? -1 : 1), result.MeanOf(Analysis.Measure.LeadTime) ?? double.MaxValue));
}
