namespace FleetActors.Lab.Tests;

public class ConclusionsTests
{
    [Fact]
    public void Orders_are_ranked_by_the_share_on_time_and_then_told_their_lead_time() => Assert.Equal(
        [
            "The most orders ship on time with storage policy zoned: 99.9%. Their mean lead time is 30.0 min.",
            "Against lcp, zoned changes the share of orders on time by +9.99 percentage points.",
            "Against lcp, zoned changes the mean lead time by +50.0%.",
        ],
        Answers(Run(onTime: 0.9, leadTime: 1200), Run(onTime: 0.9999, leadTime: 1800)));

    [Fact]
    public void Where_as_many_are_on_time_the_lead_time_decides() => Assert.Equal(
        [
            "100.0% of orders ship on time in all 2 variants, and soonest with storage policy zoned: a mean lead time of 15.0 min.",
            "Against lcp, zoned leaves the share of orders on time as it is.",
            "Against lcp, zoned changes the mean lead time by -25.0%.",
        ],
        Answers(Run(onTime: 1, leadTime: 1200), Run(onTime: 1, leadTime: 900)));

    [Fact]
    public void An_overloaded_variant_has_its_orders_on_time_but_no_lead_time() => Assert.Equal(
        [
            "Every variant is overloaded, so none is to be recommended. The most orders ship on time with storage policy lcp: 29.0%.",
            "Against lcp (overloaded), zoned changes the share of orders on time by -9.00 percentage points.",
        ],
        Answers(Run(onTime: 0.29, leadTime: null), Run(onTime: 0.2, leadTime: null)));

    [Fact]
    public void An_overloaded_variant_is_not_the_best_whatever_its_share_on_time() => Assert.Equal(
        ["With storage policy lcp, 80.0% of orders ship on time. Their mean lead time is 20.0 min. Overloaded variants are left out."],
        Answers(Run(onTime: 0.8, leadTime: 1200), Run(onTime: 0.9, leadTime: null)));

    private static IEnumerable<string> Answers(MeasuredRun lcp, MeasuredRun zoned) => Conclusions.Answers(
        [[VariantResult.Of(OfOrders("lcp"), [lcp], null, null!), VariantResult.Of(OfOrders("zoned"), [zoned], [lcp], null!)]]);

    private static Variant OfOrders(string policy) =>
        new(policy, [], new ScenarioOverrides(), 1, TrafficKind.Free, false, Period.Whole)
        {
            Site = Site.Unknown with { HasOrders = true },
        };

    private static MeasuredRun Run(double onTime, double? leadTime) => new(
        1, leadTime is null ? RunStatus.Overloaded : RunStatus.Ok, "", "", 1, null,
        new(Measure.All.ToDictionary(measure => measure.Name, measure => measure.Name == Measure.OnTime ? onTime : leadTime)));
}
